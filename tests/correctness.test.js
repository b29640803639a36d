import assert from "node:assert/strict";
import { drive, eventually, scenario, shows } from "./support/lab.js";

const SUM = { code: "s := 0; while n > 0 do (t := n; s := s + t; n := n - 1); r := s", state: "n=2", live: "r", mode: "correctness" };

scenario("breaking a cell leads to a counterexample, and a link restores it", async ({ open, visit }) => {
  const lab = await open(SUM);
  await shows(lab.region("Verdict"), /✓ solves the constraints.*✓ solves the equations.*✓ is the least/);
  await lab.field("Live at the entry of 1").fill("");
  await shows(lab.region("Verdict"), /does not solve the constraints.*liveentry\(1\) ⊇ .* fails on n/);
  await lab.press("Load the counterexample");
  for (const view of [lab, drive(await visit(await lab.share()))]) {
    await shows(view.region("Twin runs"), /The runs come apart at step 1: after \[s := 0\]1,? they differ in n/);
    await shows(view.region("Twin runs").locator("tr.current"), /apart/);
    assert.equal(await view.field("Live at the entry of 1").inputValue(), "");
  }
  await lab.field("Live at the entry of 1").fill("{n}");
  await shows(lab.region("Twin runs"), /The premise fails, not the theorem/);
  await lab.press("See the proof");
  await shows(lab.region("Proof").locator(".foot"), /does not apply/);
  assert.equal(await lab.region("Proof").locator(".fails, .gives-way").count(), 0);
});

scenario("scrambled dead variables change nothing, up to Corollary 1", async ({ open }) => {
  const lab = await open(SUM);
  await lab.press("Scramble the dead variables");
  await eventually(() => lab.field("Run 2").inputValue(), /^n = 2, r = -?\d+, s = -?\d+, t = -?\d+$/);
  await shows(lab.region("Twin runs"), /differ in r, s, t, which the table calls dead/);
  await lab.press("Last");
  await shows(lab.region("Twin runs"), /Corollary 1: .* agree on its exit set X\(6\) = \{r\}/);
  assert.equal(await lab.region("Twin runs").getByText("apart").count(), 0);
});

scenario("overwriting a dead variable is harmless, and a live one is not", async ({ open }) => {
  const lab = await open({ ...SUM, step: 2 });
  await lab.field("Overwrite in run 2 now").fill("t = 99");
  await lab.press("Last");
  await shows(lab.region("Twin runs"), /Corollary 1/);
  await lab.region("Twin runs").getByRole("slider").fill("2");
  await lab.field("Overwrite in run 2 now").fill("s = 99");
  await lab.press("Last");
  await shows(lab.region("Twin runs"), /A live variable was overwritten at step 2.*differ in r/);
  await lab.press("Clear overwrites");
  await shows(lab.region("Twin runs"), /Corollary 1/);
});

scenario("the presets are judged, and an unknown name is pointed out", async ({ open }) => {
  const lab = await open({ ...SUM, code: "while x > 0 do x := x - 1; r := 0; q := 0" });
  await lab.choose("Start from the table", "Everything live");
  await shows(lab.region("Verdict"), /✓ solves the constraints.*✗ does not solve the equations/);
  await lab.choose("Start from the table", "Greatest solution");
  await shows(lab.region("Verdict"), /✓ solves the equations.*✗ is not the least/);
  await lab.field("Live at the exit of 2").fill("x, q, r, zed");
  await shows(lab.region("Verdict"), /liveexit\(2\): .*zed/);
});

scenario("the trap leads from the table to the runs that refute it", async ({ open }) => {
  const lab = await open({ code: "while [x > 0]^1 do [x := x - y]^2" });
  await lab.page.getByLabel("Assume isolated exits").check();
  await eventually(async () => (await lab.rows())[0].slice(-2), ["{x}", "∅"]);
  await lab.press("See what it breaks");
  await shows(lab.region("Verdict"), /Refutation.*change y.*liveexit\(1\) ⊇ .* fails on x, y/);
  await lab.write("while x * 0 > 1 do skip");
  await shows(lab.region("Verdict"), /None found.*may still exist.*This may be why: ?The exit of 1 lacks x, but/);
});

scenario("dead assignments are removed as an edit that can be undone", async ({ open }) => {
  const code = "a := x + 1; b := a; r := x * x";
  const lab = await open({ code, state: "x=5", live: "r" });
  await shows(lab.editor.locator(".dead-assignment"), /b := a/);
  await lab.page.getByRole("button", { name: /dead assignment/ }).click();
  await lab.press("Remove");
  await eventually(lab.text, "a := x + 1; skip; r := x * x");
  await lab.press("Undo");
  await lab.press("Remove all");
  await eventually(lab.text, "skip; skip; r := x * x");
  await shows(lab.region("Program"), /Before,.*\[a ↦ 6, b ↦ 6, r ↦ 25, x ↦ 5\].*Now.*\[r ↦ 25, x ↦ 5\].*agree on \{r\}/);
  await lab.editor.press("ControlOrMeta+z");
  await eventually(lab.text, code);
  await lab.press("None");
  await shows(lab.region("Program"), /With nothing live at the end, results count as dead too/);
});

scenario("a fault that no start states can show is refuted from further on, in one press", async ({ open }) => {
  const lab = await open(SUM);
  await lab.field("Live at the entry of 2").fill("s");
  await shows(lab.region("Verdict"), /Refutation\. .*After 1 step, at the entry of 2, change n/);
  await lab.press("Load the refutation");
  await shows(lab.region("Twin runs"), /they come apart.*The runs come apart at step 2/);
  await eventually(() => lab.region("Twin runs").locator(".current .chip.wrong").allTextContents(), ["n ↦ 2", "t ↦ 2", "n ↦ 3", "t ↦ 3"]);
  await lab.press("See where the proof breaks");
  await shows(lab.region("Proof").locator(".gives-way"), /N\(2\) lacks \{n\}/);
  await lab.field("Live at the entry of 2").fill("n, s");
  await shows(lab.region("Proof"), /Run 2 is overwritten with n = 3 at step 1.*does not apply/);
  assert.equal(await lab.page.locator(".fails, .chip.wrong").count(), 0);
  await lab.press("Correctness");
  await shows(lab.region("Twin runs"), /premise not met/);
  assert.equal(await lab.page.locator(".fails, .chip.wrong").count(), 0);
  await lab.press("Clear overwrites");
  await shows(lab.region("Twin runs"), /terminates/);
});

scenario("entered afresh, it states the theorem and has runs that differ in their dead variables", async ({ open, visit }) => {
  const lab = await open({ ...SUM, mode: "explore" });
  await lab.press("Correctness");
  for (const view of [lab, drive(await visit(await lab.share()))]) {
    await shows(view.region("Twin runs"), /Theorem 2\. Two runs that agree.*differ in r, s, t, which the table calls dead/);
  }
  assert.equal(await lab.button("Restore the original").count(), 0);
  assert.equal(await (await open(SUM)).region("Twin runs").locator(".chip.differs").count(), 0);
});

scenario("a pasted program keeps only the fields that fit it", async ({ open }) => {
  const lab = await open({ ...SUM, second: "n=2, t=7" });
  await lab.write("while n > 1 do n := n / 2");
  const values = () => Promise.all(["Run 1", "Run 2", "Live at the end"].map((name) => lab.field(name).inputValue()));
  await eventually(values, [SUM.state, "", ""]);
});

scenario("runs that have gone different ways each show their own live variables", async ({ open }) => {
  const lab = await open({ code: "if c > 0 then r := a else r := b", mode: "correctness", state: "c=1", second: "c=0", step: 1 });
  await eventually(() => lab.region("Twin runs").locator(".current .chip.live").allTextContents(), ["a ↦ 0", "b ↦ 0"]);
});
