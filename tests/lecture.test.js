import assert from "node:assert/strict";
import { drive, eventually, scenario, shows } from "./support/lab.js";

const PROGRAM = { code: "x := y + 1; z := x", state: "y=4" };
const textSize = (lab) => lab.page.evaluate(() => getComputedStyle(document.documentElement).fontSize);

scenario("presenting has large type, steps with a clicker, and keeps the state in view", async ({ open }) => {
  const lab = await open({ ...PROGRAM, present: 1 });
  await lab.page.setViewportSize({ width: 1920, height: 1080 });
  await eventually(() => textSize(lab), "32px");
  await lab.editor.click();
  await lab.page.keyboard.press("PageDown");
  await shows(lab.page.locator(".stepper"), /x↦5.*step 1 of 2/);
  await lab.page.keyboard.press("PageUp");
  await shows(lab.page.locator(".stepper"), /x↦0.*step 0 of 2/);
  await lab.press("Stop presenting");
  await eventually(() => textSize(lab), "16px");
  await lab.page.keyboard.press("PageDown");
  await shows(lab.region("Trace"), /step 0 of 2/);
});

scenario("a pane that fills the screen grows, and the others are as they were afterwards", async ({ open }) => {
  const lab = await open(PROGRAM);
  await lab.press("Zoom in");
  const graphWidth = async () => (await lab.region("Flow graph").locator(".canvas svg").boundingBox()).width;
  const zoomed = await graphWidth();
  await lab.press("Fill the screen", lab.region("Analysis"));
  await eventually(() => textSize(lab), "24px");
  await lab.page.keyboard.press("Escape");
  await eventually(() => textSize(lab), "16px");
  assert.equal(await graphWidth(), zoomed);
});

scenario("Hand in gives a link with the answers and no marks", async ({ open, visit }) => {
  const lab = await open({ code: "x := y", mode: "practise", "answer.lv.entry.1": "y", checked: 1 });
  await shows(lab.region("Exercise"), /1 of 2 right/);
  await lab.press("Hand in");
  const handed = drive(await visit(await lab.field("Link").inputValue()));
  await eventually(() => handed.region("Exercise").locator("textarea").first().inputValue(), "y");
  assert.doesNotMatch(await handed.region("Exercise").textContent(), /of 2 right/);
});

scenario("Hand in warns a student who has changed the exercise", async ({ open }) => {
  const lab = await open({ code: "x := y", mode: "practise" });
  for (const [code, warnings] of [["x:=y // mine", 0], ["x := y; skip", 1]]) {
    await lab.write(code);
    await lab.press("Hand in");
    assert.equal(await lab.dialog.getByText(/may get no marks. The program was changed/).count(), warnings);
    await lab.press("Close", lab.dialog);
  }
});
