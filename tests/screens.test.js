// What a projector with large type and a phone must keep in sight.

import assert from "node:assert/strict";
import { eventually, scenario, shows } from "./support/lab.js";

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };
const DIVISION = { code: "q := 0; r := a; t := a * b; while r >= b do (r := r - b; q := q + 1); out := q", state: "a=7, b=3", live: "out" };

/** Nothing covers it, and neither the window nor a pane cuts it off. */
function isInSight(locator) {
  const corners = (element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const middle = (top + bottom) / 2;
    return [[left + 3, middle], [right - 3, middle], [(left + right) / 2, top + 3], [(left + right) / 2, bottom - 3]]
      .every(([x, y]) => element.contains(document.elementFromPoint(x, y)));
  };
  return eventually(() => locator.evaluate(corners), true);
}

async function enlarge(lab, size) {
  await lab.press("Text size and theme");
  await lab.press(size);
  await lab.press("Close", lab.dialog);
}

for (const size of ["125%", "150%", "200%"]) {
  scenario(`a wrong table fails on a projector at ${size}, on one screen`, async ({ open }) => {
    const lab = await open({ ...DIVISION, mode: "correctness" });
    await enlarge(lab, size);
    await lab.press("Table");
    await lab.field("Live at the entry of 1").fill("a");
    await lab.press("Verdict");
    await isInSight(lab.button("Load the counterexample"));
    await lab.press("Load the counterexample");
    for (const run of [0, 1]) await isInSight(lab.region("Twin runs").locator(".current .chip.wrong").nth(run));
    await lab.press("Verdict");
    await lab.press("See where the proof breaks");
    await isInSight(lab.region("Proof").locator(".gives-way > .claim"));
    await isInSight(lab.button("Step"));
    assert.equal(await lab.page.evaluate(() => document.documentElement.scrollHeight), 720);
  });
}

scenario("a pane behind a tab keeps its undo history", async ({ open }) => {
  const lab = await open({ code: "x := 1" });
  await lab.editor.press("End");
  await lab.editor.press("2");
  await enlarge(lab, "150%");
  await lab.press("Flow graph");
  await lab.press("Program");
  await lab.editor.press("ControlOrMeta+z");
  await eventually(lab.text, "x := 1");
});

scenario("a filled pane covers a frame that was scrolled, and can step", async ({ open }) => {
  const lab = await open({ ...DIVISION, mode: "correctness", embed: 1 });
  const verdict = lab.region("Verdict");
  await lab.press("Fill the screen", verdict);
  await isInSight(lab.button("Leave the full screen"));
  await lab.press("Step");
  await shows(verdict, /step 1 of/);
}, { viewport: { width: 600, height: 400 } });

scenario("on a phone Step is beside the program, and gives way to the player", async ({ open }) => {
  const lab = await open(DIVISION);
  const step = lab.page.locator(".stepper").getByText("Step", { exact: true });
  await isInSight(step);
  const { x, y } = await step.boundingBox();
  await lab.page.touchscreen.tap(x + 10, y + 10);
  await shows(lab.editor.locator(".current-block"), /r := a/);
  await isInSight(lab.editor.locator(".current-block"));
  await lab.region("Trace").evaluate((pane) => pane.scrollIntoView());
  await isInSight(lab.button("Step"));
}, PHONE);

scenario("on a phone a hint and the answer that it is about are both in sight", async ({ open }) => {
  const lab = await open({ ...DIVISION, mode: "practise", "answer.lv.entry.1": "a" });
  for (const name of ["Check", "Hint", "Next hint", "Show the answer"]) await lab.press(name);
  await isInSight(lab.field("LV entry(1)"));
  await isInSight(lab.region("Exercise").locator("p", { hasText: "Answer:" }));
}, PHONE);

scenario("on a phone the line that vetting blames comes into sight", async ({ open }) => {
  const definition = "direction: forward\nfacts: Var\nvalues: constants\nextremal: top\nf [x := a] (x) = 0\nclaim v: now(v)";
  const lab = await open({ code: "x := 1", mode: "design", definition });
  await lab.button("Go to that line").evaluate((button) => button.scrollIntoView());
  await lab.press("Go to that line");
  await isInSight(lab.region("Definition").locator(".cm-line", { hasText: "f [x := a]" }));
}, PHONE);

scenario("in a frame that is too low for its panes, Step and the state stay in sight", async ({ open }) => {
  const lab = await open({ ...DIVISION, embed: 1, panes: "program,graph,trace" });
  await isInSight(lab.page.locator(".stepper").getByText("Step", { exact: true }));
  await isInSight(lab.page.locator(".stepper .state"));
}, { viewport: { width: 650, height: 400 } });

scenario("a presented proof has both states and its first line in sight", async ({ open }) => {
  const lab = await open({ ...DIVISION, mode: "proof", present: 1, step: 4 });
  await isInSight(lab.region("Proof").locator(".state"));
  await isInSight(lab.region("Proof").locator(".line > .number").first());
}, { viewport: { width: 1920, height: 1080 } });

scenario("long names cut off no set", async ({ open }) => {
  const code = "accumulated_total_of_items := number_of_remaining_items + size_of_each_step; result := accumulated_total_of_items";
  const clipped = (lab, selector) => lab.page.locator(selector).evaluateAll((all) => all.filter((element) => element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight + 1).length);
  const explore = await open({ code });
  await isInSight(explore.region("Analysis").locator("[data-cell]").nth(1));
  const correctness = await open({ code, mode: "correctness" });
  assert.equal(await correctness.field("Live at the entry of 1").inputValue(), "number_of_remaining_items, size_of_each_step");
  await eventually(() => clipped(correctness, "textarea"), 0);
});

scenario("on a phone an answer that is tapped stays clear of the buttons", async ({ open }) => {
  const lab = await open({ mode: "practise", seed: 7, level: "branches" });
  const field = lab.field("LV exit(1)");
  await field.evaluate((element) => element.scrollIntoView({ block: "end" }));
  await lab.page.evaluate(() => scrollBy(0, -250));
  await field.evaluate((element) => element.focus({ preventScroll: true }));
  await isInSight(field);
}, PHONE);

scenario("on a phone a table that is tested opens at its verdict, with a way back", async ({ open }) => {
  const lab = await open({ ...DIVISION, mode: "practise", "answer.lv.entry.6": "-" });
  await lab.press("Check");
  await shows(lab.region("Exercise"), /Test my table would give away the answers to the blank cells/);
  await lab.press("Test my table");
  await isInSight(lab.region("Verdict").getByText("does not solve the constraints"));
  await isInSight(lab.button("Back to the exercise", lab.region("Verdict")));
  await lab.press("Back to the exercise", lab.region("Verdict"));
  await isInSight(lab.field("LV entry(6)"));
}, PHONE);

for (const size of ["150%", "200%"]) {
  scenario(`at ${size} a derivation is whole, and a result that is opened comes into sight`, async ({ open }) => {
    const lab = await open({ ...DIVISION, step: 4 });
    await enlarge(lab, size);
    await lab.press("Derivation");
    await isInSight(lab.region("Derivation").locator(".derivation"));
    await (size === "200%" ? lab.choose("Mode", "Proof") : lab.press("Proof"));
    await lab.press("Lemma 5", lab.region("Proof").locator(".reasons"));
    await isInSight(lab.page.getByRole("group", { name: "Lemma 5" }).locator("p").first());
  });
}

scenario("no state is cut off, whatever the width", async ({ open }) => {
  const many = "a := b + c; d := e - 7; f := g * h; x := 123456789012345678901234567890123456789; a := x + d + f";
  const cutOff = (cells) => cells.filter((cell) => cell.lastElementChild.getBoundingClientRect().right > cell.getBoundingClientRect().right + 1).length;
  for (const mode of ["explore", "correctness"]) {
    const lab = await open({ code: many, mode });
    for (const width of [360, 768, 1024, 1280, 1600]) {
      await lab.page.setViewportSize({ width, height: 720 });
      await lab.drawn();
      const cells = lab.page.locator("td:has(> .chips)");
      assert.notEqual(await cells.count(), 0);
      await eventually(() => cells.evaluateAll(cutOff), 0);
    }
  }
});

scenario("a projector's text size does not reach an embedded page", async ({ open }) => {
  await enlarge(await open(DIVISION), "200%");
  const size = (lab) => lab.page.evaluate(() => getComputedStyle(document.documentElement).fontSize);
  assert.deepEqual([await size(await open(DIVISION)), await size(await open({ ...DIVISION, embed: 1 }))], ["32px", "16px"]);
});

const isInView = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

for (const [name, viewport] of [["a laptop", { width: 1366, height: 768 }], ["a phone", { width: 390, height: 700 }]]) {
  scenario(`on ${name} an answer comes into view, and a button goes to the far end of its path`, async ({ open }) => {
    const lab = await open({ code: `${"y := y + 1;\n".repeat(30)}x := 2` });
    await lab.region("Trace").locator(".chip.dead").first().click();
    await eventually(() => isInView(lab.page.getByText("Every path from here")), true);
    await lab.press("Show where it leads");
    await eventually(() => isInView(lab.region("Flow graph").locator(".node", { hasText: "x := 2" })), true);
    await shows(lab.region("Analysis"), /Why is x dead at the entry of 1/);
  }, { viewport });
}

scenario("a question in a lesson brings back the pane that answers it", async ({ open }) => {
  const lab = await open();
  await lab.press("Start the lessons");
  await lab.press("Next: One step at a time");
  await lab.region("Trace").locator(".chip.dead").first().click();
  await shows(lab.region("Analysis"), /Why is . dead/);
});
