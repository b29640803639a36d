import assert from "node:assert/strict";
import { eventually, link, scenario, shows } from "./support/lab.js";

const times = (count, make, separator = "") => Array.from({ length: count }, (_, index) => make(index)).join(separator);

/** By the symbols of their equations. The page opens on the last. */
const ANALYSES = { RD: "Reaching definitions", AE: "Available expressions", VB: "Very busy expressions", CP: "Constant propagation", LV: "Live variables" };

/** Each makes a program of a given size, and has its limit and the words that name it. */
const LIMITS = {
  labels: [(size) => times(size, (index) => `v${index % 1000} := v${(index + 7) % 1000} + ${index}`, ";\n"), 10_000, /10,000/],
  variables: [(size) => times(size, (index) => `v${index} := v${index} + 1`, ";\n"), 1_000, /1,000 variables/],
  "nested statements": [(size) => `${times(size, (index) => `while x > ${index} do (y := y + x;\n`)}x := x - 1${")".repeat(size)}`, 199, /200/],
  brackets: [(size) => `x := ${"(1 + ".repeat(size)}x${")".repeat(size)}`, 200, /200/],
  "prefix operators": [(size) => `if ${"not ".repeat(size)}x > 0 then skip else skip`, 200, /200/],
  operators: [(size) => `x := x${" + y".repeat(size)}`, 1_000, /1,000 operators/],
  digits: [(size) => `x := ${"9".repeat(size)}; y := x / 7`, 19_728, /65,536 bits/],
  bytes: [(size) => `x := 1 //${"a".repeat(size - 9)}`, 2 ** 20, /1 MB/],
};

for (const [name, [make, limit, named]] of Object.entries(LIMITS)) {
  scenario(`at the limit on ${name} every mode works, and past it the limit is named`, async ({ open }) => {
    const lab = await open({ code: "skip", state: "x=300" });
    await lab.write(make(limit));
    await eventually(async () => (await lab.rows())[0][1] !== "skip", true);
    assert.equal(await lab.page.locator(".problem").count(), 0);
    await lab.press("Step");
    await shows(lab.region("Trace"), /step 1 /);
    await lab.page.keyboard.press("Shift+ArrowRight");
    for (const [symbol, analysis] of Object.entries(ANALYSES)) {
      await lab.choose("Which analysis", analysis);
      await lab.region("Analysis").locator(".cell").first().click();
      await shows(lab.region("Analysis").locator(".note").first(), new RegExp(`${symbol}entry\\(\\d+\\) = `));
    }
    await lab.press("Solve");
    await lab.press("Step");
    await shows(lab.region("Solving"), /F1\(⊥\)/);
    await lab.press("Correctness");
    await shows(lab.region("Verdict"), /✓ is the least solution/);
    await lab.press("Proof");
    for (const result of ["Lemma 1", "Lemma 2", "Corollary 1", "Theorem 1", "Theorem 2"]) {
      await lab.press(result, lab.page.getByRole("group", { name: "Result to prove" }));
      await shows(lab.region("Proof").locator("summary").first(), new RegExp(`^${result}`));
    }
    await shows(lab.region("Proof"), /Every line follows/);
    await lab.press("Practise");
    await lab.press("Check");
    await shows(lab.region("Exercise"), /0 of [\d,]+ right/);
    await lab.press("Explore");
    const memory = await lab.page.evaluate(async () => (await wasm_bindgen()).memory.buffer.byteLength);
    assert.ok(memory < 512 * 2 ** 20, `${memory} bytes`);
    for (const size of [limit + 2, limit * 3]) {
      await lab.write("skip");
      await eventually(() => lab.page.locator(".problem").count(), 0);
      await lab.write(make(size));
      await shows(lab.region("Program").locator(".problem.error"), named);
    }
  });
}

scenario("a long table, graph and trace draw only what is in view, and follow the run", async ({ open }) => {
  const lab = await open({ code: times(3000, (index) => `x := ${index}`, ";\n"), step: 2500 });
  for (const [name, current] of [["Analysis", "tr.current"], ["Trace", "tr.current"], ["Flow graph", ".node.current"], ["Program", ".current-line"]]) {
    const [pane, row] = [lab.region(name), lab.region(name).locator(current)];
    await shows(row, /x := 2500/);
    assert.ok((await pane.locator("tr, .node, .cm-line").count()) < 150, name);
    await eventually(async () => {
      const [outer, inner] = [await pane.boundingBox(), await row.boundingBox()];
      return [name, inner.y > outer.y && inner.y + inner.height < outer.y + outer.height];
    }, [name, true]);
  }
  await lab.region("Analysis").locator(".scroller").evaluate((scroller) => scroller.scrollTo(0, 1e9));
  await eventually(async () => (await lab.rows()).at(-1)[0], "3000");
});

scenario("a step with hundreds of huge products stops the run with a message, and leaves the page at work", async ({ open }) => {
  const lab = await open({ code: `x := ${"7".repeat(8000)};\nwhile true do y := ${times(300, () => "x * x", " - ")}`, step: 9 });
  await shows(lab.region("Trace"), /step 2 of 2 · limit.*one step/);
  await lab.choose("Which analysis", "Constant propagation");
  await shows(lab.region("Analysis"), /limit on the arithmetic of one block/);
});

scenario("the page says that it is busy while it loads, and before it opens or exports a long program", async ({ open, context }) => {
  await context.addInitScript(() => {
    window.said = new Set();
    const note = () => document.querySelectorAll("p[role=status]").forEach((status) => window.said.add(status.textContent));
    new MutationObserver(note).observe(document, { subtree: true, childList: true });
  });
  const lab = await open({ code: "skip" });
  const said = () => lab.page.evaluate(() => [...window.said].filter((text) => text.endsWith("…")));
  const exportTable = async (pattern) => {
    await lab.press("Export");
    await eventually(() => lab.field("Exported text").inputValue(), pattern);
    await lab.press("Close", lab.dialog);
  };
  await exportTable(/skip/);
  assert.deepEqual(await said(), ["Loading WhileLab…"]);
  await lab.page.evaluate((fragment) => (location.hash = fragment), link({ code: "x := 12345;\n".repeat(2000) }));
  await shows(lab.region("Trace"), /step 0 of 2,000/);
  await exportTable(/12345/);
  assert.deepEqual(await said(), ["Loading WhileLab…", "Opening a long program…", "Writing the export…"]);
  assert.equal(await lab.page.locator(".busy").count(), 0);
});
