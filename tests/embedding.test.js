import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { drive, eventually, link, scenario, shows, site } from "./support/lab.js";
import { root } from "./support/server.js";

const PROGRAM = { code: "x := y + 1; z := x", state: "y=4" };
const page = (body) => `<!doctype html><meta charset="utf-8"><title>Course</title>${body}`;
const script = () => `<script src="${site.url}embed.js"></script>`;

async function stepsOnce(lab) {
  await lab.press("Step");
  await shows(lab.region("Trace"), /step 1 of 2.*x ↦ 5/);
}

/** A course page on a second origin. */
async function course({ host, visit }, body) {
  return visit((await host({ pages: { "/index.html": page(body) } })).origin);
}

scenario("the site runs under the documented policy, with the wrong type for its WebAssembly", async ({ host, open }) => {
  const policy = /^Content-Security-Policy: (.*)$/m.exec(readFileSync(`${root}docs/embedding.md`, "utf8"))[1];
  const strict = await host({ types: { ".wasm": "text/plain" }, headers: { "Content-Security-Policy": policy, "X-Content-Type-Options": "nosniff" } });
  const lab = await open(strict.url + link(PROGRAM));
  await stepsOnce(lab);
  await lab.press("Export");
  await Promise.all([lab.page.waitForEvent("download"), lab.press("Download PNG")]);
  await lab.press("Close", lab.dialog);
  await lab.press("Share");
  await lab.press("Embed in a page");
  await shows(drive(lab.page.frameLocator("iframe")).region("Trace"), /step 1 of 2/);
});

scenario("the Share dialog's snippet embeds what was chosen", async (tools) => {
  const lab = await tools.open(PROGRAM);
  await lab.press("Share");
  await lab.press("Embed in a page");
  for (const name of ["Flow graph", "Analysis", "Editable"]) await lab.dialog.getByLabel(name, { exact: true }).uncheck();
  const preview = lab.page.frameLocator("iframe");
  await preview.getByRole("region", { name: "Trace" }).waitFor();
  const overflow = () => preview.locator("main, .scroller").evaluateAll((all) => all.map((box) => box.scrollHeight - box.clientHeight));
  await eventually(overflow, [0, 0]);
  const host = await course(tools, await lab.field("Embed code").inputValue());
  for (const parent of [lab.page, host]) {
    const frame = parent.frameLocator("iframe");
    await eventually(() => frame.getByRole("heading", { level: 2 }).allTextContents(), ["Program", "Trace"]);
  }
  const embedded = drive(host.frameLocator("iframe"));
  await embedded.editor.press("q");
  assert.equal(await embedded.text(), PROGRAM.code);
  await stepsOnce(embedded);
});

scenario("the Share dialog names the panes of each mode, and offers the element", async (tools) => {
  const lab = await tools.open({ ...PROGRAM, mode: "correctness" });
  await lab.press("Share");
  await lab.press("Embed in a page");
  await lab.dialog.getByLabel("Table + Verdict").uncheck();
  await lab.dialog.getByLabel("Sizes itself").check();
  await eventually(() => lab.field("Embed code").inputValue(), /<while-lab v1=/);
  const frame = (await course(tools, await lab.field("Embed code").inputValue())).frameLocator("iframe");
  await eventually(() => frame.getByRole("heading", { level: 2 }).allTextContents(), ["Program", "Twin runs"]);
});

scenario("a frame leaves its page's focus, keys and wheel alone, and tells it a height", async (tools) => {
  const source = site.url + link({ code: "x := x + 1;\n".repeat(80), step: 70, panes: "program,graph,trace", embed: 1 });
  const host = await course(tools, `<script>addEventListener("message", (event) => (window.told = event.data))</script>
    <input id="own"><script>own.focus()</script><div style="height:500px"></div>
    <iframe src="${source}" width="600" height="600"></iframe><div style="height:3000px"></div>`);
  const lab = drive(host.frameLocator("iframe"));
  await shows(lab.region("Trace"), /step 70 /);
  await eventually(() => host.evaluate(() => [window.told?.type, window.told?.height > 400]), ["whilelab:height", true]);
  await host.keyboard.press("ArrowRight");
  await lab.button("Step").dispatchEvent("click");
  await shows(lab.region("Trace"), /step 71 /);
  assert.deepEqual(await host.evaluate(() => [scrollY, document.activeElement.id]), [0, "own"]);
  await lab.page.getByRole("heading", { level: 1 }).hover();
  await host.mouse.wheel(0, 300);
  await eventually(() => host.evaluate(() => scrollY > 0), true);
  const overflow = await lab.page.getByRole("main").evaluate((main) => [main.scrollWidth - main.clientWidth, main.scrollHeight - main.clientHeight]);
  assert.deepEqual(overflow, [0, 0]);
});

scenario("Open in WhileLab carries the work, and Reset drops it", async (tools) => {
  const host = await course(tools, `<iframe src="${site.url + link({ ...PROGRAM, panes: "program,trace", embed: 1 })}" width="600" height="600"></iframe>`);
  const lab = drive(host.frameLocator("iframe"));
  await lab.write("mine := y; skip");
  await lab.press("Step");
  const [opened] = await Promise.all([tools.context.waitForEvent("page"), lab.page.getByRole("link", { name: "Open in WhileLab" }).click()]);
  await shows(drive(opened).region("Trace"), /step 1 of 2.*mine ↦ 4/);
  await shows(drive(opened).region("Analysis"), /mine := y/);
  await lab.press("Reset");
  await eventually(lab.text, PROGRAM.code);
  await lab.press("Share");
  await lab.press("Copy");
  await shows(lab.dialog, /may not use the clipboard/);
  assert.ok(await lab.field("Link").evaluate((input) => input.selectionEnd - input.selectionStart === input.value.length));
  assert.match(tools.errors.splice(0).join(), /^$|Clipboard API has been blocked/);
});

scenario("twenty elements load only when near, size themselves and stay independent", async (tools) => {
  const element = `<while-lab state="y=4" panes="program,trace">\n    x := y + 1;\n    z := x\n  </while-lab>`;
  const host = await course(tools, script() + element.repeat(20));
  const [first, second, last] = [0, 1, 19].map((index) => drive(host.locator("iframe").nth(index).contentFrame()));
  await eventually(first.text, "x := y + 1;\nz := x");
  await eventually(() => host.locator("iframe").first().evaluate((frame) => frame.offsetHeight !== 420), true);
  assert.ok((await host.locator("iframe[src]").count()) <= 4);
  await stepsOnce(first);
  await first.write("changed := 1");
  await host.locator("while-lab").last().scrollIntoViewIfNeeded();
  for (const other of [last, second]) {
    await shows(other.region("Trace"), /step 0 of 2/);
    assert.equal(await other.text(), "x := y + 1;\nz := x");
  }
});

scenario("an element heeds only its own frame", async (tools) => {
  const host = await course(tools, `${script()}<while-lab panes="table">if x &lt; 1 && x > 0 then y := 1 else skip</while-lab><iframe id="other" src="${site.url}"></iframe>`);
  const frame = host.locator("while-lab iframe");
  await eventually(async () => (await drive(frame.contentFrame()).rows())[0][1], "x < 1 and x > 0");
  const post = (height) => parent.postMessage({ type: "whilelab:height", height }, "*");
  await frame.contentFrame().locator("body").evaluate(`(${post})(555)`);
  await eventually(() => frame.evaluate((element) => element.offsetHeight), 555);
  await host.evaluate(() => addEventListener("message", ({ data }) => (window.heard = (window.heard ?? 0) + (data.height === 999))));
  await host.evaluate(post, 999);
  await host.frameLocator("#other").locator("body").evaluate(`(${post})(999)`);
  await eventually(() => host.evaluate(() => window.heard), 2);
  assert.equal(await frame.evaluate((element) => element.offsetHeight), 555);
});

scenario("the one file runs from disk with no network", async ({ open, requests }) => {
  await stepsOnce(await open(pathToFileURL(`${root}dist/whilelab.html`).href + link(PROGRAM)));
  assert.deepEqual(requests.filter((url) => !/^data:|whilelab\.html/.test(url)), []);
}, { offline: true });

scenario("the one file runs in a sandbox, with no CORS headers and no storage", async (tools) => {
  const host = await course(tools, `<iframe sandbox="allow-scripts" src="${site.url}whilelab.html${link({ ...PROGRAM, embed: 1 })}" width="700" height="700"></iframe>`);
  const lab = drive(host.frameLocator("iframe"));
  await stepsOnce(lab);
  await lab.write("boxed := 1");
  await shows(lab.region("Analysis"), /boxed/);
  await lab.press("Reset");
  await eventually(lab.text, PROGRAM.code);
});

scenario("in the documented sandbox a file is saved, and Open in WhileLab leads to a page that keeps drafts", async (tools) => {
  const [flags, sample] = ["embedding.md", "course/index.html"].map((name) => /sandbox="(.*?)"/.exec(readFileSync(`${root}docs/${name}`, "utf8"))[1]);
  assert.equal(sample, flags);
  const frame = (keys) => `<iframe sandbox="${flags}" src="${site.url}whilelab.html${link(keys)}" width="1200" height="700"></iframe>`;
  const full = await course(tools, frame(PROGRAM));
  const [download] = await Promise.all([full.waitForEvent("download"), drive(full.frameLocator("iframe")).press("Save")]);
  assert.equal(readFileSync(await download.path(), "utf8"), PROGRAM.code);

  const compact = await course(tools, frame({ ...PROGRAM, embed: 1 }));
  const [opened] = await Promise.all([tools.context.waitForEvent("page"), compact.frameLocator("iframe").getByRole("link", { name: "Open in WhileLab" }).click()]);
  await drive(opened).write("kept := 1");
  await eventually(() => opened.evaluate(() => Object.values(localStorage).join()), /kept := 1/);
});

scenario("an element is hidden by its attribute or by its page's styles, at any time", async (tools) => {
  const host = await course(tools, `${script()}<style>.folded { display: none }</style><while-lab hidden>x := 1</while-lab>`);
  const element = host.locator("while-lab");
  const displayWith = (properties) => element.evaluate((lab, given) => getComputedStyle(Object.assign(lab, given)).display, properties);
  assert.equal(await displayWith({}), "none");
  assert.equal(await displayWith({ hidden: false }), "block");
  await eventually(drive(host.frameLocator("iframe")).text, "x := 1");
  assert.equal(await displayWith({ hidden: true }), "none");
  assert.equal(await displayWith({ hidden: false, className: "folded" }), "none");
});

scenario("the site's own page hands over to the one file where it cannot fetch", async (tools) => {
  const host = await course(tools, `<iframe sandbox="allow-scripts" src="${site.url + link(PROGRAM)}" width="1100" height="700"></iframe>`);
  await stepsOnce(drive(host.frameLocator("iframe")));
  assert.deepEqual(tools.errors.splice(0).filter((error) => !/CORS|ERR_FAILED/.test(error)), []);
});

scenario("the sample course page works", async ({ host, visit }) => {
  const server = await host({ pages: { "/~lecturer/index.html": readFileSync(`${root}docs/course/index.html`) } });
  const notes = await visit(`${server.origin}/~lecturer/`);
  const parts = [
    ["A run of factorial", "Trace", /step 0 of 12/],
    ["The table of a conditional", "Analysis", /\{x, z\}/],
    ["A broken table", "Verdict", /Counterexample/],
    ["An exercise", "Exercise", /Check/],
  ];
  for (const [title, region, text] of parts) {
    const frame = notes.locator(`iframe[title="${title}"]`);
    await frame.scrollIntoViewIfNeeded();
    await shows(drive(frame.contentFrame()).region(region), text);
  }
  await notes.getByRole("link", { name: "open the trap" }).click();
  await shows(drive(notes).region("Analysis"), /ends in a loop/);
});

scenario("two quick changes to the embedding options both count", async ({ open }) => {
  const lab = await open(PROGRAM);
  await lab.press("Share");
  await lab.press("Embed in a page");
  const boxes = lab.dialog.getByRole("checkbox");
  await boxes.evaluateAll((all) => all.slice(1, 3).forEach((box) => box.click()));
  await lab.drawn();
  await eventually(() => boxes.evaluateAll((all) => all.slice(0, 4).map((box) => box.checked)), [true, false, false, true]);
});
