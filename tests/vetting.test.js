import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { drive, eventually, scenario, shows } from "./support/lab.js";
import { root } from "./support/server.js";

const read = (path) => readFileSync(root + path, "utf8");
const shipped = (name) => read(`crates/core/src/definition/shipped/${name}.analysis`);
const FAULTY = { code: "mine := own", mode: "design", definition: read("web/examples/faulty-copies.analysis") };

const marked = async (lab) => (await lab.region("Definition").locator(".faulty-clause").allTextContents()).join("");
const finished = (lab) => lab.page.waitForSelector("[aria-busy], progress", { state: "detached", timeout: 60_000 });

scenario("a slip gets a run and its line, and mending it starts the search again", async ({ open }) => {
  const lab = await open(FAULTY);
  await finished(lab);
  await shows(lab.region("Vetting"), /Unsound\..*The table lists \(\w+,\w+\), but .*the kill clause for that block leaves it in/);
  await eventually(() => marked(lab), /^kill/);
  await lab.press("Go to that line");
  await lab.page.keyboard.press("End");
  await lab.page.keyboard.press("ArrowLeft");
  await lab.page.keyboard.type(" or q = x");
  await finished(lab);
  await shows(lab.region("Vetting"), /No contradiction found in [\d,]+ runs of [\d,]+ programs, starting with yours/);
  assert.doesNotMatch(await lab.region("Vetting").textContent(), /sound/i);
  assert.equal(await marked(lab), "");
});

scenario("one press steps through the run, and Back returns to the student's program", async ({ open }) => {
  const lab = await open(FAULTY);
  await finished(lab);
  await lab.press("Step through this run");
  await lab.press("Last");
  await shows(lab.region("Trace"), /fails The table lists/);
  await lab.page.goBack();
  await eventually(() => lab.text(), /mine := own/);
  await shows(lab.region("Vetting"), /Unsound/);
});

scenario("a claim about two runs shows both", async ({ open }) => {
  const lab = await open({ code: "skip", mode: "design", analysis: "taint" });
  await finished(lab);
  await shows(lab.region("Vetting"), /Unsound.*A second run, which starts with.*The two runs go different ways/);
});

scenario("a wrong rule is marked in its table, and a comparison says which is the more precise", async ({ open }) => {
  const definition = shipped("signs").replace("pos / pos -> {zero, pos}", "pos / pos -> pos");
  const lab = await open({ code: "skip", mode: "design", definition });
  await finished(lab);
  await shows(lab.region("Vetting").locator(".wrong-rule"), /1 \/ 2 is 0, which is zero/);
  await shows(lab.region("Vetting").locator(".worth-knowing").first(), /Not distributive.*That is no fault/);
  await lab.choose("Compare with a shipped analysis", "Signs");
  await finished(lab);
  await shows(lab.region("Vetting"), /Yours is more precise than Signs/);
  await lab.press("Open this program");
  await eventually(() => lab.text(), /\//);
});

scenario("Correctness refutes an edited table of any analysis, and a link keeps the edit", async ({ open, visit }) => {
  const lab = await open({ code: "x := 1; while x < 4 do x := x + 1; y := x", analysis: "intervals" });
  await lab.press("Correctness");
  await lab.field("Claim at the entry of 4").fill("x ↦ [");
  await shows(lab.region("Verdict"), /Until that is mended/);
  await lab.field("Claim at the entry of 4").fill("x ↦ [5,9]");
  const refuted = /breaks 2 constraints.*Refuted\..*The table says x↦\[5,9\], but x is 4/;
  await shows(lab.region("Verdict"), refuted);
  await shows(drive(await visit(await lab.share())).region("Verdict"), refuted);
  await lab.press("Back to the solution");
  await shows(lab.region("Verdict"), /This is the least solution/);
  await lab.press("Undo");
  await shows(lab.region("Verdict"), refuted);
});

scenario("a link to Correctness that only names another analysis is still about live variables", async ({ open }) => {
  const lab = await open({ code: "y := x", mode: "correctness", analysis: "rd", live: "y", "cell.entry.1": "" });
  await shows(lab.region("Verdict"), /does not solve the constraints LV/);
  await lab.choose("Which analysis", "Reaching definitions");
  await shows(lab.region("Verdict"), /This is the least solution of RD/);
  await lab.choose("Which analysis", "Live variables");
  await shows(lab.region("Verdict"), /does not solve the constraints LV/);
});

scenario("the trace holds live variables against the run when it is asked to", async ({ open }) => {
  const lab = await open({ code: "y := 1; z := x", live: "z" });
  await lab.page.getByLabel("Hold the table against this run").check();
  await shows(lab.region("Trace"), /x is listed, and with x ↦ \S+ here the run would end with z at/);
});

scenario("the join over paths stands beside the least solution, and says why they differ", async ({ open }) => {
  const lab = await open({ code: "if a > 1 then b := 3 else b := -3; n := b * b", mode: "solve", analysis: "cp" });
  await lab.choose("Show the system as", "Join over paths");
  await shows(lab.region("The system").locator("tr.unequal"), /n↦⊤\].*n↦9\].*no/);
  await lab.page.getByText("Why: a transfer function").click();
  await shows(lab.region("The system"), /transfer function of \[n := b \* b\]4.*Joining first loses something/);
  await lab.write("while a > 1 do a := a - 1");
  await shows(lab.region("The system"), /only for programs without loops/);
});
