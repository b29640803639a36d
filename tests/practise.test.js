import assert from "node:assert/strict";
import { drive, eventually, scenario, shows } from "./support/lab.js";

const EXERCISE = { code: "a := b; c := a", state: "b=4", mode: "practise" };

scenario("an exercise goes from wrong through the hints to right, by keyboard", async ({ open, visit }) => {
  const lab = await open(EXERCISE);
  const [exercise, keyboard] = [lab.region("Exercise"), lab.page.keyboard];
  assert.equal(await lab.page.locator(".facts, .dead-assignment, .trace").count(), 0);
  await lab.field("LV entry(1)").focus();
  for (const answer of ["b", "{}", "∅", "c"]) {
    await keyboard.type(answer);
    if (answer !== "c") await keyboard.press("Tab");
  }
  await keyboard.press("Enter");
  await eventually(() => exercise.locator(".verdict").allTextContents(), ["✓ right", "– follows", "✗ unsafe", "✗ imprecise"]);
  await keyboard.press("Shift+Tab");
  for (const hint of [/Hint 1: LVentry\(2\) = \(LVexit\(2\) ∖/, /Hint 2: LVentry\(2\) = \(∅ ∖ \{c\}\) ∪ \{a\}/, /Answer: LVentry\(2\) = \{a\}/]) {
    assert.doesNotMatch(await exercise.textContent(), hint);
    await keyboard.press("Shift+Enter");
    await shows(exercise, hint);
  }
  await lab.page.reload();
  await eventually(() => lab.field("LV exit(2)").inputValue(), "c");
  for (const [name, answer] of [["LV exit(1)", "a"], ["LV entry(2)", "{ a }"], ["LV exit(2)", "-"]]) await lab.field(name).fill(answer);
  await keyboard.press("Enter");
  await shows(exercise, /All 4 are right/);
  await shows(drive(await visit(await lab.share())).region("Exercise"), /All 4 are right/);
});

scenario("a wrong table is carried to Correctness for its counterexample", async ({ open }) => {
  const lab = await open({ ...EXERCISE, "answer.lv.entry.1": "-" });
  await lab.press("Check");
  await lab.press("Test my table");
  await lab.press("Load the counterexample");
  await shows(lab.region("Twin runs"), /The runs come apart at step 1/);
});

scenario("for an intersection analysis it is the extra fact that is unsafe", async ({ open }) => {
  const lab = await open({ code: "x := a + b", mode: "practise", analysis: "ae" });
  await lab.field("AE entry(1)").fill("a+b");
  await lab.field("AE exit(1)").fill("none");
  await lab.press("Check");
  await eventually(() => lab.region("Exercise").locator(".verdict").allTextContents(), ["✗ unsafe", "✗ imprecise"]);
});

scenario("flow, kill and gen, and the next configuration are marked", async ({ open }) => {
  const lab = await open(EXERCISE);
  const tasks = [
    ["init, final and flow", { "init(S)": "1", "final(S)": "{2}", "flow(S)": "(1,2)" }, 0],
    ["kill and gen", { "kill(1)": "a", "gen(1)": "b", "kill(2)": "c", "gen(2)": "a" }, 1],
    ["the next configuration", { "The rule": "ass", "The next label": "2", "The new state": "a = 4" }, 0],
  ];
  for (const [task, answers, graphs] of tasks) {
    await lab.choose("Work out", task);
    for (const [name, answer] of Object.entries(answers)) await lab.field(name).fill(answer);
    await lab.press("Check");
    await shows(lab.region("Exercise"), /All \d are right/);
    assert.equal(await lab.region("Flow graph").count(), graphs);
  }
  await lab.press("Next question");
  await shows(lab.region("Exercise"), /s1 = \[a ↦ 4, b ↦ 4, c ↦ 0\]/);
});

scenario("a new exercise has its level, and a seed always gives the same one", async ({ open }) => {
  const lab = await open(EXERCISE);
  await shows(lab.region("Exercise"), /not for secret exams/);
  await lab.press("New exercise");
  await eventually(lab.text, /while/);
  await lab.choose("Level", "straight-line");
  await lab.press("New exercise");
  await eventually(lab.text, /^(\w+ := .*\n?)+$/);
  const seeded = async (seed) => (await open({ mode: "practise", level: "branches", seed })).text();
  assert.equal(await seeded(7), await seeded(7));
  assert.notEqual(await seeded(7), await seeded(8));
});

scenario("answers are marked against the sound table, whatever Explore assumes", async ({ open }) => {
  const lab = await open({ code: "while x > 0 do x := x - 1", mode: "practise", isolated: 1, "answer.lv.exit.1": "x", checked: 1 });
  await shows(lab.region("Exercise"), /1 of 4 right/);
});

scenario("answers stay with their blocks when a line is put in above them", async ({ open }) => {
  const lab = await open({ code: "x := y;\nz := x", mode: "practise", "answer.lv.entry.2": "x" });
  await lab.editor.press("ControlOrMeta+Home");
  await lab.page.keyboard.type("y := 1;\n");
  await eventually(() => lab.field("LV entry(3)").inputValue(), "x");
  assert.equal(await lab.field("LV entry(2)").inputValue(), "");
});

scenario("mistakes that support each other round a loop are not said to follow from others", async ({ open }) => {
  const answers = Object.fromEntries(["entry.1", "exit.1", "entry.2", "exit.2"].map((cell) => [`answer.lv.${cell}`, "x"]));
  const lab = await open({ code: "while true do skip; x := 1", mode: "practise", checked: 1, ...answers });
  await shows(lab.region("Exercise"), /0 of 6 right\./);
  assert.doesNotMatch(await lab.region("Exercise").textContent(), /of the mistakes/);
});

scenario("a finished exercise leads to another", async ({ open }) => {
  const lab = await open({ code: "skip", mode: "practise", "answer.lv.entry.1": "-" });
  await lab.field("LV exit(1)").press("Shift+Enter");
  await shows(lab.region("Exercise"), /Hint 1: The program can end here.*: the variables live at the end/);
  await lab.field("LV exit(1)").fill("-");
  await lab.press("Check");
  await lab.press("Another exercise");
  await eventually(lab.text, /while/);
});
