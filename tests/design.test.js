import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { drive, eventually, scenario, shows } from "./support/lab.js";

const ASSIGNED = "short: ASG\ndirection: forward\nfacts: Var\njoin: union\nextremal: {}\ngen [x := a] = {x}";
const DESIGN = { code: "a := b; c := a", mode: "design", definition: ASSIGNED };
const LOOP = "x := 0; while x < 10 do x := x + 1; if x > 20 then y := 1 else y := 2";

const editor = (lab) => lab.field("Definition text");
const definition = async (lab) => (await editor(lab).locator(".cm-line").allTextContents()).join("\n");
const exits = async (lab) => (await lab.rows()).map((row) => row.at(-1));

async function typeAtEnd(lab, text) {
  await editor(lab).press("ControlOrMeta+End");
  await lab.page.keyboard.type(text);
}

scenario("the table follows the definition, and an error has its place and a fix", async ({ open }) => {
  const lab = await open(DESIGN);
  await eventually(() => exits(lab), ["{a}", "{a, c}"]);
  await shows(lab.region("Definition"), /In words\. A forward may analysis/);
  await typeAtEnd(lab, " + Fv(a)");
  await eventually(() => editor(lab).locator(".error").allTextContents(), ["Fv"]);
  await shows(lab.region("Analysis"), /out of date/);
  await lab.region("Definition").locator(".problem .button").click();
  await eventually(() => exits(lab), ["{a, b}", "{a, b, c}"]);
  await lab.region("Analysis").locator(".cell").last().click();
  await shows(lab.region("Analysis"), /The clause gen \[x := a\] .* applies with x as c and a as a/);
  await eventually(async () => (await editor(lab).locator(".cited-clause").allTextContents()).join(""), /^gen/);
});

scenario("words are completed and explained, and Enter after a whole word starts a line", async ({ open }) => {
  const lab = await open(DESIGN);
  await typeAtEnd(lab, " + Cho");
  await lab.page.getByRole("option", { name: "Chosen" }).click();
  await shows(lab.region("Definition").locator(".cm-panels"), /^Chosen /);
  await lab.page.keyboard.type(" + Var\n");
  await eventually(() => definition(lab), `${ASSIGNED} + Chosen + Var\n`);
  await editor(lab).getByText("direction").hover();
  await shows(lab.page.locator(".cm-tooltip"), /forward/);
});

scenario("a built-in analysis opens as its definition, and starting from another can be undone", async ({ open }) => {
  const lab = await open({ code: "a := b", analysis: "vb" });
  await lab.press("Design");
  await eventually(() => definition(lab), /Very busy expressions/);
  assert.equal(await lab.button("Restore the original").count(), 0);
  await typeAtEnd(lab, "# mine");
  await lab.choose("Start from a definition", "Parity");
  await lab.press("Open an example program for this analysis");
  await eventually(lab.text, /while|if/);
  await lab.page.goBack();
  await lab.choose("Start from a definition", "Sets, with kill and gen");
  await lab.choose("Start from a definition", "Signs");
  await lab.press("Undo");
  await eventually(() => definition(lab), /kill/);
});

scenario("a gap in an operator's table starts its rule, and an entry leads to its own", async ({ open }) => {
  const lab = await open({ code: "a := 1", mode: "design", analysis: "signs" });
  const addition = lab.page.getByRole("table", { name: "Addition" });
  await addition.getByRole("button").first().click();
  await eventually(() => lab.page.evaluate(() => String(getSelection())), /neg \+ neg -> neg/);
  await addition.locator(".no-rule").first().click();
  await eventually(() => lab.page.evaluate(() => String(getSelection())), "top");
  await lab.page.keyboard.type("{neg, zero, pos}");
  await eventually(() => definition(lab), /rule neg \+ pos -> \{neg, zero, pos\}$/);
  await eventually(() => addition.locator(".no-rule").count(), 1);
});

scenario("a definition is kept in a draft, a file, a link and an embedded page, and serves every mode", async ({ open, visit }) => {
  const lab = await open({ code: DESIGN.code, mode: "design" });
  await lab.region("Definition").getByLabel("Open").setInputFiles({ name: "a.analysis", mimeType: "text/plain", buffer: Buffer.from(`\uFEFF${ASSIGNED.replaceAll("\n", "\r\n")}`) });
  await eventually(() => definition(lab), ASSIGNED);
  const [download] = await Promise.all([lab.page.waitForEvent("download"), lab.press("Save", lab.region("Definition"))]);
  assert.equal(await readFile(await download.path(), "utf8"), ASSIGNED);
  const address = await lab.share();
  for (const view of [await open(), drive(await visit(address)), drive(await visit(`${address}&embed=1`))]) {
    await eventually(() => definition(view), ASSIGNED);
  }
  await lab.press("Explore");
  await eventually(() => exits(lab), ["{a}", "{a, c}"]);
  await lab.press("Solve");
  await shows(lab.region("The system"), /ASGentry\(2\)= ASGexit\(1\)/);
  await lab.press("Practise");
  await lab.press("New exercise");
  await lab.field("ASG entry(1)").fill("-");
  await lab.press("Check");
  await shows(lab.region("Exercise"), /1 of \d+ right/);
  await lab.press("Export");
  await eventually(() => lab.field("Exported text").inputValue(), /ASG/);
});

scenario("intervals show what is unreachable, and widening is a step that can be switched off", async ({ open }) => {
  const lab = await open({ code: LOOP });
  await lab.choose("Which analysis", "Intervals");
  await eventually(async () => (await lab.rows())[4].slice(-2), ["⊥ unreachable", "⊥"]);
  assert.equal(await lab.region("Flow graph").locator(".unreachable").count(), 1);
  await shows(lab.region("Analysis"), /Widening was used/);
  await lab.press("Solve");
  await lab.choose("Strategy", "Worklist");
  for (const stage of [/Widening\. .*widening takes it from/, /Narrowing\./]) {
    await eventually(() => lab.press("Step").then(() => lab.region("Solving").textContent()), stage);
  }
  await lab.choose("Widening", "Without widening");
  await lab.press("Last");
  await shows(lab.region("Solving"), /it is the least solution/);
  await lab.write("x := 0; while true do x := x + 1");
  await lab.press("Last");
  await shows(lab.region("Solving"), /Solving stops here/);
});

scenario("a wider interval is imprecise, and a narrower one unsafe", async ({ open }) => {
  const lab = await open({ code: "x := 5", mode: "practise", analysis: "intervals" });
  for (const [answer, mark] of [["x ↦ [0,9]", "✗ imprecise"], ["x ↦ [6,9]", "✗ unsafe"], ["x = [5,5]", "✓ right"]]) {
    await lab.field("INT exit(1)").fill(answer);
    await lab.press("Check");
    await eventually(() => lab.region("Exercise").locator(".verdict").last().textContent(), mark);
  }
});

const HEAD = "direction: forward\njoin: union\nextremal: {}\n";
const HOSTILE = [
  [`${HEAD}facts: Var\nf [x := a] = Var - S\nf [b] = Var - S`, /not monotone/],
  [`${HEAD}facts: Var × Var × Var × Var`, /limit/],
  [`${HEAD}facts: {a | a in Var, b in Var, c in Var, d in Var}`, /limit/],
  [`${HEAD}facts: ${"(".repeat(50_000)}`, /limit/],
  [`${HEAD}facts: ${"(".repeat(5_000)}`, /limit|deep/],
];

scenario("no definition in a link can hang or stop the page", async ({ open }) => {
  const code = `while v0 > 0 do (${Array.from({ length: 900 }, (_, index) => `v${index} := 1`).join("; ")})`;
  for (const [text, message] of HOSTILE) {
    const lab = await open({ code, mode: "design", definition: text });
    await shows(lab.region("Definition").locator(".problem.error"), message);
    await lab.press("Solve");
    await lab.region("Solving").locator(".remark.error").waitFor();
    await lab.page.close();
  }
});
