import assert from "node:assert/strict";
import { drive, eventually, scenario, shows } from "./support/lab.js";

const code = "y := x; z := 1; while y > 1 do (z := z * y; y := y - 1); y := 0";
const FACTORIAL = { code, live: "z", state: "x=4", second: "x=4, y=7, z=9", mode: "proof" };
const line = (lab, text) => lab.region("Proof").locator(".line", { hasText: text });
const standings = (lab) => lab.region("Proof").locator(".line > .verdict").allTextContents().then((signs) => signs.join(""));
const result = (lab, name) => lab.press(name, lab.page.getByRole("group", { name: "Result to prove" }));

scenario("the cases nest as the derivation does, with the real sets, or in general line for line", async ({ open }) => {
  const lab = await open(FACTORIAL);
  const proof = lab.region("Proof");
  await shows(proof.locator(".goal"), /Given.*y ↦ 7.*agree on N\(1\) = \{x\}.*To show.*agree on N\(2\) = \{y\}/);
  await shows(proof.locator(".case > .case"), /^Case ass.*⟦x⟧s2 = ⟦x⟧s1 = 4/);
  assert.equal(await standings(lab), "✓".repeat(10));
  await lab.press("Show the general case");
  await shows(proof.locator(".case > .case"), /^Case ass.*FV\(a\)/);
  assert.equal(await proof.locator(".line").count(), 10);
  assert.equal(await proof.locator(".lines .label").count(), 0);
});

scenario("pointing at a reason lights its cells, its edge and its lines, and a lemma opens to its proof", async ({ open }) => {
  const lab = await open(FACTORIAL);
  const lit = () => lab.page.locator(".cited textarea").evaluateAll((fields) => fields.map((field) => field.ariaLabel));
  await lab.button("Lemma 5", line(lab, "Lemma 5")).hover();
  await eventually(lit, ["Live at the exit of 1", "Live at the entry of 2"]);
  assert.deepEqual(await lab.page.locator(".line.used > .number").allTextContents(), ["7", "9"]);
  assert.equal(await lab.region("Flow graph").locator(".node.on-path").count(), 2);
  await lab.press("Lemma 5", line(lab, "Lemma 5"));
  await shows(lab.page.getByRole("group", { name: "Lemma 5" }), /implies.*X\(1\) = \{y\} ⊇ N\(2\) = \{y\}.*Lemma 4/);
  await lab.page.getByRole("heading", { level: 1 }).hover();
  await eventually(lit, []);
  await lab.page.getByText("Why constraints, and not equations?").click();
  await lab.page.getByText(/Lemma 2 is false for/).waitFor();
  await lab.page.getByText(/Its equation X\(1\) = ∅ is false/).waitFor();
});

scenario("with a wrong table only the step that needs the cell gives way, at the line that names it", async ({ open }) => {
  const lab = await open(FACTORIAL);
  await lab.field("Live at the exit of 4").fill("z");
  await shows(lab.region("Proof"), /first breaks at step 3 → 4/);
  assert.equal(await standings(lab), "✓".repeat(10));
  await lab.press("Go to where it breaks");
  const broken = lab.region("Proof").locator(".gives-way");
  await shows(broken, /X\(4\) lacks \{y\}/);
  assert.match(await standings(lab), /^✓+✗\?+$/);
  const [pane, box] = [await lab.region("Proof").locator(".proof").boundingBox(), await broken.boundingBox()];
  assert.ok(box.y >= pane.y && box.y + box.height <= pane.y + pane.height);
  await lab.press("Step");
  await eventually(() => standings(lab), /^✓+$/);
});

scenario("each rule leads to a step that uses it, or to an example, and repeated cases unfold", async ({ open }) => {
  const lab = await open(FACTORIAL);
  const cases = () => lab.page.locator(".heading").allTextContents().then((all) => all.map((text) => /Case (\w+)/.exec(text)[1]));
  await lab.press("whF");
  await shows(lab.region("Proof"), /step 11 → 12 of 13/);
  await lab.press("ass");
  await lab.press("seq1");
  await lab.press("Step");
  await eventually(cases, ["seq1", "seqT", "ass"]);
  await lab.press("Unfold");
  await eventually(cases, ["seq1", "seq1", "seqT", "ass"]);
  await lab.press("ifF");
  await lab.press("Open a small example");
  await eventually(cases, ["ifF"]);
  await lab.page.goBack();
  await eventually(lab.text, code);
});

scenario("Test me hides the reasons, explains a wrong pick, and keeps the focus to the end", async ({ open }) => {
  const lab = await open(FACTORIAL);
  await lab.press("Test me");
  const question = lab.page.getByRole("group", { name: /The reason for line/ });
  assert.equal(await lab.page.locator(".reasons button").count(), 0);
  await lab.press("Lemma 3", question);
  await shows(question, /Not that\. Lemma 3 is about S′/);
  const reasons = ["Lemma 2", "induction hypothesis", "constraint at the entry of ℓ", "given", "only FV affects a value", "given", "rule ass", "Lemma 1 (i)", "Lemma 4"];
  for (const reason of reasons) {
    await lab.press(reason, question);
    assert.ok(await question.evaluate((group) => group.contains(document.activeElement)), reason);
  }
  await lab.press("Lemma 5", question);
  await shows(lab.region("Proof"), /9 of 10 reasons were right at the first try/);
});

scenario("every lemma and the corollary are proved, and a link keeps the result", async ({ open, visit }) => {
  const lab = await open(FACTORIAL);
  for (const name of ["Lemma 1", "Lemma 2", "Lemma 3", "Lemma 4", "Lemma 5", "Corollary 1"]) {
    await result(lab, name);
    await shows(lab.region("Proof").locator("summary").first(), new RegExp(`^${name}`));
    assert.match(await standings(lab), /^✓{2,}$/, name);
  }
  const shared = drive(await visit(await lab.share()));
  await shared.press("Theorem 2", line(shared, "After 3 steps"));
  await shows(shared.region("Proof"), /step 2 → 3.*Case whT/);
});

scenario("Theorem 1 shows a table shrinking to a fixed point beside the chain up from the bottom", async ({ open }) => {
  const lab = await open({ code, live: "z", mode: "solve", form: "theorem" });
  await lab.press("See why");
  const [down, up] = [0, 1].map((index) => lab.page.locator(".chains > div").nth(index));
  await shows(down, /live solves the constraints, but not the equations/);
  await lab.press("Step");
  await eventually(() => down.locator("del").allTextContents(), ["y", "z", "y", "x", "y"]);
  assert.ok((await up.locator("ins").count()) > 0);
  await lab.page.keyboard.press("Shift+ArrowRight");
  await shows(down, /is a fixed point.*not the least/);
  await shows(up, /is a fixed point, and the least/);
});

scenario("an embedded page that showed the lemmas reaches them in one press, and has a way back", async ({ open }) => {
  const lab = await open({ ...FACTORIAL, mode: "correctness", embed: 1, panes: "trace" });
  await lab.press("See the proof");
  await result(lab, "Lemma 3");
  await lab.press("See the twin runs");
  await lab.region("Twin runs").waitFor();
});

scenario("the proof and the twin runs export as LaTeX", async ({ open }) => {
  const lab = await open(FACTORIAL);
  await lab.press("Export");
  await eventually(() => lab.field("Exported text").inputValue(), /\\par.*Lemma 5/s);
  await lab.choose("What to export", "The twin runs");
  await eventually(() => lab.field("Exported text").inputValue(), /tabular.*Run 2.*\\mapsto +7/s);
});
