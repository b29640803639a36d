// The playground in a lecturer's slides, by the recipes of the manual.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { after } from "node:test";
import { find } from "./support/browsers.js";
import { snippets } from "./support/docs.js";
import { drive, eventually, scenario, shows, site } from "./support/lab.js";
import { root } from "./support/server.js";

const folder = mkdtempSync(`${tmpdir()}/whilelab-`);
after(() => rmSync(folder, { recursive: true }));
cpSync(`${root}dist`, `${folder}/whilelab`, { recursive: true });

/** The deck is on the slide with the playground, and has one more after it. */
async function stepsAndTurnsTheSlide(deck) {
  const lab = drive(deck.frameLocator("while-lab iframe"));
  await lab.press("Step");
  await shows(lab.region("Trace"), /step 1 of/);
  assert.equal(await lab.page.getByRole("main").evaluate((main) => main.scrollHeight - main.clientHeight), 0);
  await deck.keyboard.press("PageDown");
  await eventually(() => deck.evaluate(() => window.Reveal.isLastSlide()), true);
  await eventually(() => deck.evaluate(() => document.activeElement.localName), "body");
  await deck.keyboard.press("ArrowLeft");
  await eventually(() => deck.evaluate(() => window.Reveal.isLastSlide()), false);
  await shows(lab.region("Trace"), /step 1 of/);
}

scenario("the recipe for reveal.js works", async ({ host, visit }) => {
  const recipe = snippets("docs/embedding.md", "html").find((snippet) => snippet.includes("<section>"));
  cpSync(`${root}node_modules/reveal.js/dist`, `${folder}/reveal`, { recursive: true });
  writeFileSync(`${folder}/index.html`, `<!doctype html><link rel="stylesheet" href="reveal/reveal.css">
    <div class="reveal"><div class="slides">${recipe}<section>The end</section></div></div>
    <script src="reveal/reveal.js"></script><script>Reveal.initialize()</script>`);
  await stepsAndTurnsTheSlide(await visit((await host({ folder })).url));
});

const quarto = find("QUARTO", "quarto");

scenario("the recipe for Quarto works", async ({ host, visit }) => {
  writeFileSync(`${folder}/slides.qmd`, `${snippets("docs/embedding.md", "markdown")[0]}\n## The end\n`);
  execFileSync(quarto, ["render", "slides.qmd", "--quiet", "--metadata", "html-math-method:plain"], { cwd: folder });
  assert.match(readFileSync(`${folder}/slides.html`, "utf8"), /<while-lab/);
  await stepsAndTurnsTheSlide(await visit(`${(await host({ folder })).url}slides.html`));
}, { skip: !quarto && "Quarto is not installed" });

async function embedded({ host, visit }, body) {
  const pages = { "/index.html": `<!doctype html><meta charset="utf-8"><script src="${site.url}embed.js"></script>${body}` };
  const page = await visit((await host({ pages })).origin);
  return [page, drive(page.frameLocator("iframe"))];
}

scenario("the element hands on the keys that it does not use", async (tools) => {
  const [page, lab] = await embedded(tools, `<while-lab height="500">x := 1</while-lab>
    <script>heard = []; document.addEventListener("keydown", (event) => heard.push(event.keyCode))</script>`);
  await lab.press("Share");
  await page.keyboard.press("Escape");
  await lab.dialog.waitFor({ state: "detached" });
  await lab.editor.click();
  for (const key of ["a", "PageDown", "PageUp", "Escape"]) await page.keyboard.press(key);
  await eventually(() => page.evaluate("heard"), [34, 33, 27]);
});

scenario("a presented element steps with a clicker, and hands its keys on at either end of the run", async (tools) => {
  const [page, lab] = await embedded(tools, `<while-lab present>x := 1</while-lab>
    <script>heard = []; document.addEventListener("keydown", (event) => heard.push(event.key))</script>`);
  await lab.editor.click();
  for (const [key, step] of [["PageUp", 0], ["PageDown", 1], ["PageDown", 1], ["PageUp", 0]]) {
    await page.keyboard.press(key);
    await shows(lab.region("Trace"), new RegExp(`step ${step} of 1`));
  }
  await lab.drawn();
  await eventually(() => page.evaluate("heard"), ["PageUp", "PageDown"]);
});

const BRANCHES = "if x > 0 then y := 1 else y := 2; z := y";
const hiddenPixels = (boxes) => boxes.map((box) => box.scrollHeight - box.clientHeight);

scenario("a low frame cuts neither a short program nor a small graph", async (tools) => {
  for (const code of ["x := 1", BRANCHES]) {
    const [, lab] = await embedded(tools, `<while-lab style="width:650px" height="400">${code}</while-lab>`);
    await eventually(() => lab.page.locator(".cm-scroller, .canvas").evaluateAll(hiddenPixels), [0, 0]);
  }
});

scenario("an element takes the height that its panes need, and grows with its program", async (tools) => {
  const [page, lab] = await embedded(tools, `<while-lab style="width:650px" panes="program,table">${BRANCHES}</while-lab>`);
  const hidden = () => lab.page.locator("main, .cm-scroller, .scroller").evaluateAll(hiddenPixels);
  const spare = () => lab.page.locator(".scroller").evaluate((box) => box.clientHeight - box.firstChild.offsetHeight < 40);
  await eventually(async () => [await hidden(), await spare()], [[0, 0, 0], true]);
  const before = (await page.locator("iframe").boundingBox()).height;
  await lab.write("x := x + 1;\n".repeat(9));
  await eventually(async () => [await hidden(), (await page.locator("iframe").boundingBox()).height > before], [[0, 0, 0], true]);
});
