import assert from "node:assert/strict";
import { drive, eventually, scenario, shows, site } from "./support/lab.js";

const PROGRAM = { code: "x := y + 1; z := x", state: "y=4" };
const textSize = (lab) => lab.page.evaluate(() => getComputedStyle(document.documentElement).fontSize);

scenario("a first visit says what this is, and leads to the lessons", async ({ open }) => {
  const lab = await open();
  await shows(lab.page.getByRole("banner"), /WhileLab shows what a program analysis computes/);
  await lab.press("Start the lessons");
  await shows(lab.page.getByRole("banner"), /Lesson 1 of \d+: Labels and flow\./);
});

scenario("the derivation names its transition, and a rule's name opens its definition", async ({ open }) => {
  const lab = await open({ ...PROGRAM, step: 1 });
  await shows(lab.region("Trace"), /derivation of step 1 → 2/);
  await lab.press("ass");
  await shows(lab.region("Trace"), /The rule ass: ⟨\[x := a\]ℓ, s⟩ ⇒/);
  await lab.press("Help");
  assert.equal(await lab.dialog.locator("dl").last().locator("dt").count(), 8);
});

scenario("a long table cuts no set short", async ({ open }) => {
  const lab = await open({ code: "s := s + v0 + v1 + v2 + v3 + v4;\n".repeat(80) });
  await eventually(async () => (await lab.rows())[0].at(-2), "{s, v0, v1, v2, v3, v4}");
  const cells = lab.region("Analysis").locator(".cell");
  assert.deepEqual(await cells.evaluateAll((all) => all.filter((cell) => cell.scrollWidth > cell.clientWidth)), []);
});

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

scenario("the element hands on the keys that it does not use", async ({ host, visit }) => {
  const body = `<!doctype html><script src="${site.url}embed.js"></script><while-lab height="500">x := 1</while-lab>
    <script>heard = []; document.addEventListener("keydown", (event) => heard.push(event.keyCode))</script>`;
  const page = await visit((await host({ pages: { "/index.html": body } })).origin);
  const lab = drive(page.frameLocator("iframe"));
  await lab.press("Share");
  await page.keyboard.press("Escape");
  await lab.dialog.waitFor({ state: "detached" });
  await lab.editor.click();
  for (const key of ["a", "PageDown", "PageUp", "Escape"]) await page.keyboard.press(key);
  await eventually(() => page.evaluate("heard"), [34, 33, 27]);
});

scenario("Hand in gives a link with the answers and no marks", async ({ open, visit }) => {
  const lab = await open({ code: "x := y", mode: "practise", "answer.lv.entry.1": "y", checked: 1 });
  await shows(lab.region("Exercise"), /1 of 2 right/);
  await lab.press("Hand in");
  const handed = drive(await visit(await lab.field("Link").inputValue()));
  await eventually(() => handed.region("Exercise").locator("textarea").first().inputValue(), "y");
  assert.doesNotMatch(await handed.region("Exercise").textContent(), /of 2 right/);
});
