import assert from "node:assert/strict";
import { drive, eventually, scenario, shows } from "./support/lab.js";

const code = "x := y; while x > 1 do x := x - 1; z := x";
const sets = async (lab) => (await lab.rows()).map((row) => row.slice(-2).join(" "));
const LEAST = ["{y} {x}", "{x} {x}", "{x} {x}", "{x} ∅"];

scenario("iterating F marks each change with its reason, forward and back", async ({ open }) => {
  const lab = await open({ code, mode: "solve" });
  await eventually(() => sets(lab), Array(4).fill("∅ ∅"));
  await lab.press("Step");
  await eventually(() => sets(lab), ["{y} ∅", "{x} ∅", "{x} ∅", "{x} ∅"]);
  assert.equal(await lab.region("Analysis").locator("td.changed").count(), 4);
  assert.equal(await lab.region("Flow graph").locator(".changed").count(), 4);
  await shows(lab.region("Solving"), /LVentry\(1\) = \(LVexit\(1\) ∖ \{x\}\) ∪ \{y\} = \(∅ ∖ \{x\}\) ∪ \{y\} = \{y\}, which was ∅/);
  await lab.press("Last");
  await shows(lab.region("Solving"), /it is the least solution/);
  await lab.press("Back");
  await shows(lab.region("Solving"), /step 2 of 3/);
  await lab.press("Back");
  await eventually(() => sets(lab), ["{y} ∅", "{x} ∅", "{x} ∅", "{x} ∅"]);
});

scenario("every strategy reaches the same table, and shows its work", async ({ open, visit }) => {
  const lab = await open({ code, mode: "solve" });
  await lab.page.getByText("Compare the work of each strategy").click();
  const methods = lab.region("Solving").locator(".costs button");
  assert.equal(await methods.count(), 7);
  for (const method of await methods.all()) {
    await method.click();
    await shows(method, /\d+ evaluations/);
    await lab.press("Last");
    await eventually(() => sets(lab), LEAST);
  }
  await lab.choose("Order", "by label");
  await lab.press("Step");
  await shows(lab.region("Solving"), /Take 1 from the worklist.*Worklist: \[2, 3, 4\]/);
  await shows(drive(await visit(await lab.share())).region("Solving"), /Worklist: \[2, 3, 4\]/);
});

scenario("from ⊤ a loop keeps a variable that the least solution drops", async ({ open }) => {
  const lab = await open({ code, mode: "solve" });
  await lab.choose("Start from", "from ⊤");
  await lab.press("Last");
  await shows(lab.region("Solving"), /greatest solution\. It differs from the least in 6 cells/);
  assert.equal((await sets(lab))[1], "{x, y, z} {x, y, z}");
});

scenario("the system reads as equations, as constraints and as Theorem 1", async ({ open }) => {
  const lab = await open({ code, mode: "solve" });
  const exitOfTest = async () => (await lab.rows("The system"))[3];
  await eventually(exitOfTest, ["LVexit(2)", "= LVentry(3) ∪ LVentry(4)"]);
  await lab.choose("Show the system as", "Constraints");
  await eventually(exitOfTest, ["LVexit(2)", "⊇ LVentry(3) ∪ LVentry(4)"]);
  await lab.choose("Show the system as", "Theorem 1");
  await eventually(exitOfTest, ["LVexit(2)", "{x}", "{x}", "✓ yes"]);
  await shows(lab.region("The system"), /equal in all 8 cells/);
});

scenario("the other analyses use the same table, definition, Solve and trace", async ({ open }) => {
  const lab = await open({ code: "k := 2; x := a + k; y := a + k", state: "a=3", step: 2 });
  const expected = [
    ["Reaching definitions", /^\{\(a,\?\), \(k,1\), \(x,2\), \(y,\?\)\}$/, /\(x,2\) is listed, and x was last assigned at 2/, "forward"],
    ["Available expressions", /^\{a \+ k\}$/, /a \+ k is listed, and a \+ k was evaluated at 2/, "forward"],
    ["Very busy expressions", /^\{a \+ k\}$/, /a \+ k is listed, and a \+ k will be evaluated once/, "backward"],
    ["Constant propagation", /a ?↦ ?⊤, k ?↦ ?2, x ?↦ ?⊤/, /k ?↦ ?2 is predicted, and k is 2/, "forward"],
  ];
  for (const [name, lastEntry, observed, direction] of expected) {
    await lab.choose("Which analysis", name);
    await eventually(async () => (await lab.rows())[2].at(-2), lastEntry);
    await shows(lab.region("Trace"), observed);
    await lab.region("Analysis").getByText("Definition", { exact: true }).click();
    await shows(lab.region("Analysis"), new RegExp(`Lattice:.*Direction: ${direction}`));
    await lab.press("Solve");
    await lab.press("Last");
    await eventually(async () => (await lab.rows())[2].at(-2), lastEntry);
    await lab.press("Explore");
  }
  await lab.press("Correctness");
  await shows(lab.region("Verdict"), /This is the least solution of CP/);
});

scenario("an expression that `or` skipped is not claimed to be checked", async ({ open }) => {
  const lab = await open({ code: "if true or a + b > 0 then skip else skip", analysis: "ae", step: 1 });
  await shows(lab.region("Trace"), /a \+ b counts as evaluated at 1, even if and or or skipped it/);
});

scenario("a link past the end gives the true reasons for the last step", async ({ open }) => {
  const lab = await open({ code, mode: "solve", iteration: 999, strategy: "round-robin" });
  await shows(lab.region("Solving"), /least solution.*LVentry\(4\) = .* = \{x\}, as before/);
});

scenario("the rounds of F stand side by side, with their changes marked, and are exported", async ({ open }) => {
  const lab = await open({ code: "a := b; c := a", mode: "solve" });
  const rounds = lab.region("Solving").locator("table");
  await lab.press("Last");
  await eventually(() => rounds.locator("th").allTextContents(), ["Unknown", "⊥", "F(⊥)", "F2(⊥)", "F3(⊥)"]);
  assert.deepEqual((await lab.rows("Solving"))[1], ["LVexit(1)", "∅", "∅", "{a}", "{a}"]);
  assert.deepEqual(await rounds.locator(".changed").allTextContents(), ["{b}", "{a}", "{a}"]);
  await lab.press("Back");
  await eventually(() => rounds.locator("th").count(), 4);
  await lab.press("Export");
  await lab.choose("What to export", "The rounds of the iteration");
  await lab.choose("Format", "CSV");
  await eventually(() => lab.field("Exported text").inputValue(), /"LV_exit\(1\)","∅","∅","\{a\}"/);
});
