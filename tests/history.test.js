// The browser's Back and Forward.

import assert from "node:assert/strict";
import { drive, eventually, link, scenario, shows, site } from "./support/lab.js";

const mode = (lab) => lab.page.locator("nav [aria-current]").textContent();
const entries = (page) => page.evaluate(() => history.length);

scenario("Back and Forward walk the modes, and never keystrokes or steps", async ({ open }) => {
  const lab = await open({ code: "x := 1" });
  const before = await entries(lab.page);
  for (const name of ["Step", "Solve", "Step", "Solve", "Practise"]) await lab.press(name);
  await lab.editor.press("End");
  await lab.page.keyboard.type("23");
  assert.equal(await entries(lab.page), before + 2);
  for (const [way, expected] of [["goBack", "Solve"], ["goBack", "Explore"], ["goForward", "Solve"], ["reload", "Solve"], ["goForward", "Practise"]]) {
    await lab.page[way]();
    await eventually(() => mode(lab), expected);
    assert.equal(await lab.text(), "x := 123");
  }
});

scenario("Back walks from an example to a link and to one's own program, each as it was left", async ({ open }) => {
  const lab = await open();
  await lab.write("mine := 1");
  await lab.page.goto(site.url + link({ code: "theirs := 1" }));
  await eventually(lab.text, "theirs := 1");
  await lab.press("Examples");
  await lab.dialog.getByRole("button", { name: "An idle loop" }).click();
  await lab.editor.press("ControlOrMeta+End");
  await lab.page.keyboard.type(" // edited");
  for (const [way, expected] of [["goBack", "theirs := 1"], ["goBack", "mine := 1"], ["reload", "mine := 1"], ["goForward", "theirs := 1"], ["goForward", /while.*\/\/ edited$/s]]) {
    await lab.page[way]();
    await eventually(lab.text, expected);
  }
});

scenario("Back walks the lessons, and returns from Test my table", async ({ open }) => {
  const lab = await open({ code: "a := b", mode: "practise", "answer.lv.entry.1": "-", checked: 1 });
  for (const name of ["Test my table", "Help", "Start the guided path", "Next: One step at a time"]) await lab.press(name);
  await shows(lab.page.getByRole("banner"), /Lesson 2 of/);
  await lab.page.goBack();
  await shows(lab.page.getByRole("banner"), /Lesson 1 of/);
  for (const expected of ["Correctness", "Practise"]) {
    await lab.page.goBack();
    await eventually(() => mode(lab), expected);
    assert.equal(await lab.text(), "a := b");
  }
});

scenario("neither a frame nor an element adds to the history of its page", async ({ host, visit }) => {
  const body = `<!doctype html><title>Course</title><script src="${site.url}embed.js"></script>
    <while-lab state="x=1">x := x + 1</while-lab><iframe id="whole" src="${site.url + link({ code: "skip" })}" width="1100" height="600"></iframe>`;
  const page = await visit((await host({ pages: { "/index.html": body } })).origin);
  const [element, whole] = ["while-lab iframe", "#whole"].map((selector) => drive(page.frameLocator(selector)));
  await shows(element.region("Trace"), /x ↦ 1/);
  const before = await entries(page);
  await page.locator("while-lab").evaluate((lab) => lab.setAttribute("state", "x=5"));
  await shows(element.region("Trace"), /x ↦ 5/);
  for (const name of ["Solve", "Help", "Start the guided path", "Next: One step at a time"]) await whole.press(name);
  await shows(whole.page.getByRole("banner"), /Lesson 2 of/);
  assert.equal(await entries(page), before);
});
