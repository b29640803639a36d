// What a student meets first.

import assert from "node:assert/strict";
import { eventually, scenario, shows } from "./support/lab.js";

const panes = (lab) => lab.page.getByRole("heading", { level: 2 }).allTextContents();

scenario("a first visit says what this is, and leads to a lesson with only the panes that it needs", async ({ open }) => {
  const lab = await open();
  await shows(lab.page.getByRole("banner"), /WhileLab shows what a program analysis computes/);
  await lab.press("Start the lessons");
  await shows(lab.page.getByRole("banner"), /Lesson 1 of \d+: Labels and flow\./);
  assert.deepEqual(await panes(lab), ["Program", "Flow graph"]);
  await lab.press("All panes");
  assert.deepEqual(await panes(lab), ["Program", "Flow graph", "Analysis", "Trace"]);
  await lab.press("Next: One step at a time");
  assert.deepEqual(await panes(lab), ["Program", "Trace"]);
  await lab.press("Hide the lesson");
  assert.equal((await panes(lab)).length, 4);
});

scenario("on a phone a lesson starts with its subject", async ({ open }) => {
  const lab = await open();
  await lab.press("Start the lessons");
  for (const subject of ["Trace", "Analysis", "Solving", "Twin runs", "Verdict", "Proof"]) {
    await lab.press(/^Next: /);
    assert.equal((await panes(lab))[0], subject);
  }
}, { viewport: { width: 360, height: 740 }, hasTouch: true });

scenario("the derivation names its transition, and a rule's name opens its definition", async ({ open }) => {
  const lab = await open({ code: "x := y + 1; z := x", step: 1 });
  await shows(lab.region("Trace"), /derivation of step 1 → 2/);
  await lab.press("ass");
  await eventually(() => lab.region("Trace").textContent(), /The rule ass: ⟨\[x := a\]ℓ, s⟩ ⇒/);
  await lab.press("Help");
  assert.equal(await lab.dialog.locator("dl").last().locator("dt").count(), 8);
});
