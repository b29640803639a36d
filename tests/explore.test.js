import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { drive, eventually, scenario, shows } from "./support/lab.js";
import { root } from "./support/server.js";

const LOOP = "s := 0;\nwhile n > 0 do (\n  s := s + n;\n  n := n - 1\n);\nr := s";

scenario("a typed program shows in all four views, and typing leaves the history alone", async ({ open }) => {
  const lab = await open();
  const before = await lab.page.evaluate(() => [history.length, location.href]);
  await lab.editor.press("ControlOrMeta+a");
  await lab.page.keyboard.type("a := b + 1; if a > 0 then c := a else skip");
  await eventually(lab.rows, [
    ["1", "a := b + 1", "{a}", "{b}", "{b}", "{a}"],
    ["2", "a > 0", "∅", "{a}", "{a}", "{a}"],
    ["3", "c := a", "{c}", "{a}", "{a}", "∅"],
    ["4", "skip", "∅", "∅", "∅", "∅"],
  ]);
  assert.equal(await lab.text(), "a := b + 1; if a > 0 then c := a else skip");
  await eventually(() => lab.editor.locator(".ghost").evaluateAll((all) => all.map((ghost) => ghost.dataset.text)), ["1", "2", "3", "4"]);
  const nodes = await lab.region("Flow graph").getByRole("img").evaluateAll((all) => all.map((node) => node.ariaLabel));
  assert.deepEqual(nodes, ["1: a := b + 1, initial, leads to 2", "2: a > 0, leads to 3 or 4", "3: c := a, final", "4: skip, final"]);
  await shows(lab.region("Trace"), /step 0 of 3 · terminates/);
  assert.deepEqual(await lab.page.evaluate(() => [history.length, location.href]), before);
});

scenario("one step lights up every view, by button, key and scrubber", async ({ open }) => {
  const lab = await open({ code: LOOP, state: "n=2" });
  const trace = lab.region("Trace");
  await lab.press("Step");
  await lab.page.keyboard.press("ArrowRight");
  await shows(trace, /step 2 of 9/);
  await shows(lab.editor.locator(".current-line"), /s := s \+ n/);
  await shows(lab.region("Analysis").locator("tr.current"), /^3s := s \+ n/);
  await shows(lab.region("Flow graph").locator(".node.current"), /s := s \+ n/);
  await shows(trace, /⟦s \+ n⟧s2 = 0 \+ 2 = 2/);
  assert.deepEqual(await trace.locator(".derivation .rule").allTextContents(), ["ass", "seqT", "seq1", "seq1"]);
  await lab.press("Step");
  await shows(trace.locator("tr.current .changed"), /^s ↦ 2$/);
  await shows(trace.locator("tr.current .dead"), /^r ↦ 0$/);
  await lab.press("Back");
  await lab.page.keyboard.press("ArrowLeft");
  await shows(trace, /step 1 of/);
  await lab.press("Last");
  await shows(trace, /s9 = \[n ↦ 0, r ↦ 3, s ↦ 3\]/);
  await trace.getByRole("slider").fill("4");
  await shows(trace, /step 4 of/);
  await lab.press("First");
  await eventually(() => trace.getByRole("slider").inputValue(), "0");
  await lab.field("Start state").fill("[n ↦ 5]");
  await shows(trace, /step 0 of 18/);
});

scenario("playing and running stop at a breakpoint", async ({ open }) => {
  const lab = await open({ code: LOOP, state: "n=50000" });
  await lab.region("Program").locator(".cm-gutterElement", { hasText: /^4$/ }).click();
  await lab.choose("Speed", "60/s");
  await lab.press("Play");
  await shows(lab.region("Trace"), /Play.*step 3 of/);
  await lab.press("Run to a breakpoint");
  await shows(lab.region("Trace"), /step 6 of/);
  await lab.region("Program").locator(".breakpoint").click();
  await lab.editor.press("ControlOrMeta+End");
  await lab.page.keyboard.press("F9");
  await lab.press("Run to a breakpoint");
  await shows(lab.region("Trace"), /step 150002 of 150,003/);
  await shows(lab.region("Trace").locator("tr.current"), /s ↦ 1250025000/);
});

scenario("a cell gives its equation, and a variable its reason and path", async ({ open }) => {
  const lab = await open({ code: LOOP });
  const [analysis, graph] = [lab.region("Analysis"), lab.region("Flow graph")];
  await analysis.locator("tr[data-row='3'] td").last().getByText("s", { exact: true }).click();
  await shows(analysis, /Why is s live at the exit of 4\? The path 4 → 2 → 3 leads to a use at 3, and nothing after 4 assigns it/);
  await shows(analysis, /LVexit\(4\) = LVentry\(2\) = \{n, s\}/);
  assert.equal(await graph.locator(".node.on-path").count(), 3);
  await lab.press("r", analysis);
  await shows(analysis, /Why is r dead at the exit of 4\?/);
  await eventually(() => graph.locator(".node.on-path").count(), 3);
  await lab.press("All");
  await eventually(async () => (await lab.rows()).at(-1).at(-1), "{n, r, s}");
  await lab.field("Live at the end").fill("{r, q}");
  await eventually(async () => (await lab.rows()).at(-1).at(-1), "{r}");
  await shows(analysis.locator(".remark"), /\bq\b/);
  await analysis.getByText("init, final and flow").click();
  await shows(analysis, /init\(S\) = 1.*final\(S\) = \{5\}.*flow\(S\) = \{\(1, ?2\), \(2, ?3\), \(2, ?5\), \(3, ?4\), \(4, ?2\)\}/);
});

scenario("pointing at a label or a variable lights it up in every view", async ({ open }) => {
  const lab = await open({ code: LOOP });
  const lit = (name, selector, property) =>
    lab.region(name).locator(selector).first().evaluate((element, key) => getComputedStyle(element).getPropertyValue(key) !== "", property);
  assert.equal(await lit("Trace", "[data-label='0']", "--label-glow"), false);
  await lab.region("Flow graph").locator(".node").first().getByText("s", { exact: true }).hover();
  for (const name of ["Program", "Analysis", "Trace"]) {
    await eventually(() => lit(name, "[data-label='0']", "--label-glow"), true);
    await eventually(() => lit(name, "[data-variable='2']", "--variable-glow"), true);
  }
});

scenario("the graph reverses, zooms, pans and fits", async ({ open }) => {
  const lab = await open({ code: LOOP });
  const [canvas, heads] = [lab.page.locator(".canvas"), () => lab.page.locator(".edges path").nth(1).getAttribute("d")];
  const overflows = () => canvas.evaluate((element) => element.scrollHeight > element.clientHeight);
  const forward = await heads();
  await lab.press("Reverse");
  assert.notEqual(await heads(), forward);
  for (let press = 0; press < 4; press++) await lab.press("Zoom in");
  assert.ok(await overflows());
  const [top, box] = [await canvas.evaluate((element) => element.scrollTop), await canvas.boundingBox()];
  await lab.page.mouse.move(box.x + 150, box.y + 150);
  await lab.page.mouse.down();
  await lab.page.mouse.move(box.x + 150, box.y + 100, { steps: 5 });
  await lab.page.mouse.up();
  assert.ok((await canvas.evaluate((element) => element.scrollTop)) > top);
  await lab.press("Fit");
  await eventually(overflows, false);
});

scenario("each way that a run can end says what happened", async ({ open }) => {
  const endings = [
    ["x := 1 / y", /stuck after 0 steps: \[x := 1 \/ y\]1 divides by zero/],
    ["x := 2; while true do x := x * x", /more than 65,536 bits/],
    ["z := 1; while true do skip", /configuration of step 1 comes round again at step 3/],
  ];
  for (const [code, sentence] of endings) await shows((await open({ code })).region("Trace"), sentence);
  const idle = await open({ code: "while true do skip", step: 5_000_000_001 });
  await idle.press("Step");
  await shows(idle.region("Trace").locator("tr.current"), /^5000000002skip/);
});

scenario("an endless loop meets the limit, goes on, and can be stopped", async ({ open }) => {
  const lab = await open({ code: "while true do x := x + 1" });
  await shows(lab.region("Trace"), /reached the limit of 10,000,000 steps/);
  await lab.press("Go on");
  await shows(lab.region("Trace"), /reached the limit of 20,000,000 steps/);
  await lab.press("Last");
  await shows(lab.region("Trace").locator("tr.current"), /x ↦ 10000000/);
  await lab.write(`y := ${"7".repeat(9000)}; while true do (z := y * y; x := x + 1)`);
  await lab.press("Stop");
  await shows(lab.region("Trace"), /Stopped after/);
});

scenario("a long statement unfolds", async ({ open }) => {
  const lab = await open({ code: `${"x := x + 1; ".repeat(30)}last := 1` });
  const row = lab.region("Trace").locator("tr.current");
  assert.doesNotMatch(await row.textContent(), /last := 1/);
  await lab.press("Show in full", row);
  await shows(row, /last := 1/);
});

scenario("Share restores the program, state, step and selection", async ({ open, visit }) => {
  const lab = await open({ code: "größe := y+1; z := größe % 3 // a & b", state: "y=4" });
  await lab.press("Step");
  await lab.region("Analysis").locator(".cell").nth(1).click();
  const address = await lab.share();
  assert.match(address, /\/~lecturer\/whilelab\/#v1=[\w-]+$/);
  const other = drive(await visit(address));
  await eventually(other.text, "größe := y+1; z := größe % 3 // a & b");
  await shows(other.region("Trace"), /step 1 of 2.*größe ↦ 5/);
  await shows(other.region("Analysis"), /LVexit\(1\) = /);
  await shows(drive(await visit(`${address}&step=2`)).region("Trace"), /step 2 of 2/);
  await shows((await open("#code=x%20:=%20y+1&state=y=4&step=1")).region("Trace"), /step 1 of 1.*x ↦ 5/);
});

scenario("every example is listed, and opens without a complaint", async ({ open }) => {
  const lab = await open();
  const count = readdirSync(`${root}web/examples`).filter((name) => name.endsWith(".while")).length;
  for (let index = 0; index < count; index++) {
    await lab.press("Examples");
    const cards = lab.dialog.locator(".cards button");
    await eventually(() => cards.count(), count);
    const lesson = await cards.nth(index).locator("> span").textContent();
    await cards.nth(index).click();
    await eventually(async () => (await lab.page.locator(".banner p").textContent()).replace(/^Lesson \d+ of 13: [^.]+\. /, ""), lesson);
    assert.equal(await lab.page.locator(".problem, .waiting").count(), 0, lesson);
  }
});

scenario("the guided path leads from labels to Corollary 1, and on to widening", async ({ open }) => {
  const lab = await open();
  await lab.press("Help");
  await lab.press("Start the guided path");
  for (let lesson = 2; lesson <= 9; lesson++) {
    await lab.press(/^Next: /);
    await shows(lab.page.locator(".banner"), new RegExp(`Lesson ${lesson} of 13`));
  }
  await shows(lab.region("Proof"), /Corollary 1\..*the runs end in states that agree/);
  await lab.press("Previous lesson");
  await shows(lab.page.locator(".banner"), /Lesson 8 of 13/);
  for (let lesson = 9; lesson <= 13; lesson++) await lab.press(/^Next: /);
  await shows(lab.page.locator(".banner"), /Lesson 13 of 13.*With widening/);
  await lab.press("Next: an exercise");
  await lab.region("Exercise").waitFor();
});

scenario("panes resize and fill the screen", async ({ open }) => {
  const lab = await open();
  const width = async (name) => (await lab.region(name).boundingBox()).width;
  const before = await width("Program");
  await lab.page.getByRole("separator").first().press("ArrowRight");
  assert.ok((await width("Program")) > before + 20);
  await lab.press("Fill the screen", lab.region("Trace"));
  assert.ok((await lab.region("Trace").boundingBox()).height > 550);
  await lab.page.keyboard.press("Escape");
  await lab.editor.waitFor();
});

scenario("a variable that only isolated exits make dead says so", async ({ open }) => {
  const lab = await open({ code: "while x > 0 do x := x - y", isolated: 1, label: 1, side: "entry", variable: "y" });
  await shows(lab.region("Analysis"), /Only because isolated exits are assumed\. The path 1 → 2 needs it/);
});

scenario("fast typing over several lines lands in order, and the example's settings go with it", async ({ open }) => {
  const lab = await open();
  await lab.editor.press("ControlOrMeta+a");
  const lines = Array.from({ length: 12 }, (_, index) => `q${index} := ${index}`).join("\n");
  await lab.page.keyboard.type(lines);
  assert.equal(await lab.text(), lines);
  await eventually(() => lab.field("Start state").inputValue(), "");
  await lab.page.keyboard.press("ControlOrMeta+a");
  await lab.page.keyboard.press("Backspace");
  await eventually(() => lab.editor.locator(".ghost").count(), 0);
});

scenario("the labels of the last program are not drawn on text that has an error", async ({ open }) => {
  const lab = await open({ code: "x := 1; y := 2" });
  const labelled = () => lab.editor.locator(".ghost").allTextContents();
  await lab.editor.press("End");
  await lab.page.keyboard.insertText(";\nwhile x do\n(");
  await shows(lab.region("Program"), /Error/);
  await eventually(labelled, ["x := 1"]);
  await lab.write("a := 1;\nwhile n 6= 0 do (\n  a := a * 2\n)");
  await eventually(labelled, []);
});
