// Follows the manual as its readers would. The Rust tests run its `console`, `while` and `analysis` blocks,
// `package.test.js` its JavaScript, and `slides.test.js` its recipes for slides.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { find } from "./support/browsers.js";
import { snippets } from "./support/docs.js";
import { folder, shell } from "./support/installed.js";
import { drive, eventually, scenario, shows } from "./support/lab.js";
import { root } from "./support/server.js";

const PAGES = ["README.md", ...readdirSync(`${root}docs`).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)];
const read = (page) => readFileSync(join(root, page), "utf8");
const write = (name, text) => writeFileSync(join(folder, name), text);
const written = (name) => readFileSync(join(folder, name), "utf8");

write("factorial.while", /\$ cat factorial.while\n([^$]*)/.exec(read("docs/cli.md"))[1]);
shell(snippets("docs/embedding.md", "sh")[0]);

test("every link of the manual leads to a file, and to a heading in it", () => {
  const anchor = (heading) => heading.toLowerCase().replace(/[^\w -]/g, "").trim().replaceAll(" ", "-");
  for (const page of PAGES) {
    for (const [, path, fragment] of read(page).matchAll(/\]\((?!https:)([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(join(root, target)), `${page} links to ${target}`);
      if (fragment) assert.ok(read(target).match(/^#+ .*/gm).map(anchor).includes(fragment), `${page} links to ${target}#${fragment}`);
    }
  }
});

test("every task that the manual names is one of xtask's", () => {
  const usage = execFileSync("cargo", ["xtask", "help"], { cwd: root, encoding: "utf8" });
  const tasks = PAGES.flatMap((page) => read(page).match(/cargo xtask \w+/g) ?? []);
  assert.ok(tasks.includes("cargo xtask serve"));
  assert.deepEqual(tasks.filter((task) => !usage.includes(`${task} `)), []);
});

scenario("the README's first command serves the playground", async ({ open, origins }) => {
  const [program, ...words] = snippets("README.md", "sh")[0].split("#")[0].trim().split(" ");
  const server = spawn(program, words, { cwd: root, env: { ...process.env, PORT: "0" } });
  // A server that fails to build has ended before anything is asked of it.
  const ended = once(server, "exit");
  try {
    let printed = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (printed += text));
    await eventually(() => printed, /http:\S+/);
    const address = /http:\S+/.exec(printed)[0];
    origins.push(new URL(address).origin);
    // A browser may open connections that it does not use, and those must hold no other up.
    for (let idle = 0; idle < 8; idle++) connect(new URL(address).port, "127.0.0.1").on("error", () => {}).unref();
    await shows((await open(address)).region("Trace"), /step 0 of/);
  } finally {
    server.kill();
    await ended;
  }
});

test("the commands for definitions, the package and contributors work", () => {
  write("mine.analysis", snippets("docs/definitions.md", "analysis")[0]);
  assert.match(shell(snippets("docs/definitions.md", "sh")[0]), /READ_entry/);
  write("package.json", "{}");
  shell(`export npm_config_offline=true npm_config_audit=false; ${snippets("docs/api.md", "sh")[0]}`);
  assert.equal(shell(`node --input-type=module --eval 'console.log((await import("whilelab")).run("x := 6 * 7").state.x)'`), "42\n");
  // Cargo would build the command again, with the features of that one package.
  assert.match(shell(snippets("docs/architecture.md", "sh")[0].replace("cargo run -q -p whilelab-cli --", "whilelab")), /VB_entry/);
});

scenario("each example of a link opens with no complaint", async ({ open }) => {
  const fragments = Array.from(read("docs/links.md").matchAll(/`(#(?:code|mode)=[^`]+)`/g), (match) => match[1]);
  assert.ok(fragments.length >= 5);
  for (const fragment of fragments) {
    const { page } = await open(fragment);
    await page.locator(".cm-line .ghost").first().waitFor();
    assert.equal(await page.locator("[role=alert], .problem, .waiting").count(), 0, fragment);
    await page.close();
  }
});

scenario("each piece of HTML shows a playground beside the unpacked site", async ({ host, visit }) => {
  const server = await host({ folder: `${folder}/public_html` });
  for (const snippet of snippets("docs/embedding.md", "html")) {
    write("public_html/index.html", `<!doctype html><meta charset="utf-8">${snippet}`);
    const page = await visit(server.url);
    await shows(drive(page.frameLocator("iframe")).region("Trace"), /step 0 of/);
    await page.close();
  }
});

scenario("a variant is set, answered, handed in and marked", async ({ host, open }) => {
  const server = await host({ folder: `${folder}/public_html/whilelab` });
  const [, keys] = /="https:[^#]*(#[^"]*)" & A2/.exec(read("docs/teaching.md"));
  const lab = await open(`${server.url}${keys}1042`);
  const [onPaper] = shell(/`(whilelab exercise [^`]*)`/.exec(read("docs/teaching.md"))[1]).split("\n//");
  assert.equal((await lab.text()).trim(), onPaper);
  const [{ entry }] = JSON.parse(shell("whilelab exercise --seed 1042 | whilelab analyse - --analysis rd --format json")).rows;
  await lab.field("RD entry(1)").fill(entry.join(", "));
  await lab.press("Hand in");
  write("responses.csv", `Name,Link\nAda,${await lab.field("Link").inputValue()}\n`);
  shell(snippets("docs/teaching.md", "sh")[0]);
  assert.match(written("marks.csv"), /^"Ada","http[^"]+",1,\d+,0,0,0,\d+,0,1042,""/m);
});

scenario("the packed site has the proof and vetting", async ({ host, open }) => {
  const server = await host({ folder: `${folder}/public_html/whilelab` });
  const lab = await open(shell(`whilelab link factorial.while --base ${server.url} --set mode=proof`).trim());
  await shows(lab.region("Proof"), /Every line follows/);
  await lab.press("Design");
  await lab.region("Definition").locator(".cm-line", { hasText: "gen [b]" }).click();
  await lab.page.keyboard.press("Home");
  await lab.page.keyboard.type("#");
  await shows(lab.region("Vetting"), /Unsound/);
});

const writeExports = () => shell(snippets("docs/cli.md", "sh").find((snippet) => snippet.includes("> table.tex")));

test("the commands for exports write their files", () => {
  writeExports();
  const starts = { "proof.tex": /^% Needs/, "graph.svg": /^<svg/, "graph.dot": /^digraph/, "table.csv": /"Block"/ };
  for (const [name, start] of Object.entries(starts)) assert.match(written(name), start);
});

scenario("every LaTeX export compiles, and fits its slide", async ({ open }) => {
  writeExports();
  for (const analysis of ["signs", "intervals", "taint", "use-counts", "rd"]) {
    for (const options of ["--format latex", "--format tikz", "--part equations --format latex"]) {
      shell(`whilelab analyse factorial.while --analysis ${analysis} ${options} >> definitions.tex`);
    }
  }
  const shown = [
    [{ mode: "solve", iteration: 9 }, "The rounds of the iteration"],
    [{ mode: "solve", analysis: "intervals", iteration: 4 }, "The rounds of the iteration"],
    [{ mode: "correctness", scramble: 1 }, "The twin runs"],
    [{ mode: "proof", general: 1 }, "The proof"],
    ...["lemma-1", "lemma-2", "lemma-3", "lemma-4", "lemma-5", "corollary-1", "theorem-1"].map((result) => [{ mode: "proof", result }, "The proof"]),
  ];
  const lab = await open();
  let fromPage = "";
  for (const [keys, subject] of shown) {
    await lab.follow({ code: written("factorial.while"), state: "x=1", ...keys });
    await lab.press("Export");
    await lab.choose("What to export", subject);
    fromPage += await lab.field("Exported text").inputValue();
    await lab.press("Close", lab.dialog);
  }
  write("page.tex", fromPage);
  const inputs = readdirSync(folder).filter((name) => name.endsWith(".tex")).map((name) => `\\input{${name}}`);
  const [slides] = snippets("docs/teaching.md", "latex");
  write("slides.tex", slides);
  write("all.tex", slides.replace("graphicx", "graphicx,tikz").replace("\\input{table.tex}", inputs.join("\n")));
  for (const name of ["slides", "all"]) {
    assert.doesNotMatch(shell(`pdflatex -halt-on-error -interaction=nonstopmode ${name}`), /Overfull \\[hv]box|Missing character/);
  }
}, { skip: !find("PDFLATEX", "pdflatex") && "pdflatex is not installed" });
