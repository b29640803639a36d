// No edit, button or closing of a tab loses what a student has typed.

import assert from "node:assert/strict";
import { eventually, scenario, shows } from "./support/lab.js";

const CODE = "a:=b;\nc:=a;\nd:=c";
const ANSWERS = { "answer.lv.entry.1": "b", "answer.lv.entry.2": "a", "answer.lv.entry.3": "c" };
const CELLS = { "cell.entry.1": "b, d", "cell.entry.2": "a, d", "cell.entry.3": "c, d" };
const values = (lab, name) => Promise.all([1, 2, 3].map((label) => lab.field(name(label)).inputValue()));

const EDITS = {
  "deleting a line and undoing it": ["ControlOrMeta+Home", "ArrowDown", "ControlOrMeta+Shift+k", "ControlOrMeta+z"],
  "deleting everything and undoing it": ["ControlOrMeta+a", "Delete", "ControlOrMeta+z"],
  "cutting the program and pasting it back": ["ControlOrMeta+a", "ControlOrMeta+x", "ControlOrMeta+v"],
};

for (const [name, keys] of Object.entries(EDITS)) {
  scenario(`${name} keeps the answers and the edited cells, in one draft`, async ({ open }) => {
    const lab = await open({ code: CODE, mode: "practise", ...ANSWERS, ...CELLS });
    await lab.field("LV exit(2)").fill("typed");
    await lab.editor.focus();
    for (const key of keys.slice(0, -1)) await lab.page.keyboard.press(key);
    await eventually(async () => (await lab.text()).includes("c:=a"), false);
    await lab.page.keyboard.press(keys.at(-1));
    await eventually(lab.text, CODE);
    await lab.drawn();
    const later = await open();
    for (const view of [lab, later]) {
      await eventually(() => values(view, (label) => `LV entry(${label})`), Object.values(ANSWERS));
      assert.equal(await view.field("LV exit(2)").inputValue(), "typed");
    }
    await later.press("Correctness");
    await eventually(() => values(later, (label) => `Live at the entry of ${label}`), Object.values(CELLS));
    await later.press("Examples");
    assert.equal(await later.dialog.locator(".drafts li").count(), 1);
  });
}

scenario("after Format or a fix Ctrl+Z works at once, and the answers stay", async ({ open }) => {
  const lab = await open({ code: CODE, mode: "practise", ...ANSWERS });
  await lab.press("Format");
  await eventually(lab.text, /a := b/);
  await lab.page.keyboard.press("ControlOrMeta+z");
  await eventually(lab.text, CODE);
  assert.deepEqual(await values(lab, (label) => `LV entry(${label})`), Object.values(ANSWERS));
  await lab.write("whlie x > 0 do skip");
  await lab.region("Program").locator(".problem .button").click();
  await eventually(lab.text, /^while/);
  await lab.page.keyboard.press("ControlOrMeta+z");
  await eventually(lab.text, /^whlie/);
});

scenario("a table or a start state that a button replaced comes back, by button or by key", async ({ open }) => {
  const lab = await open({ code: CODE, mode: "correctness", state: "b = 41", second: "b = 41, d = 7", ...ANSWERS, "answer.lv.entry.3": "-" });
  const cell = lab.field("Live at the entry of 1");
  await cell.fill("d");
  await lab.choose("Start from the table", "Greatest solution");
  await shows(lab.page.locator(".undo"), /Your edited table was replaced/);
  await lab.press("Undo");
  await eventually(() => cell.inputValue(), "d");

  await lab.region("Verdict").getByRole("button", { name: /^Load/ }).click();
  await eventually(async () => (await lab.field("Run 2").inputValue()) === "b = 41, d = 7", false);
  await lab.page.keyboard.press("ControlOrMeta+z");
  await eventually(() => Promise.all(["Run 1", "Run 2"].map((name) => lab.field(name).inputValue())), ["b = 41", "b = 41, d = 7"]);

  for (const name of ["Practise", "Check", "Test my table"]) await lab.press(name);
  await eventually(() => cell.inputValue(), "b");
  await lab.press("Undo");
  await eventually(() => cell.inputValue(), "d");
  assert.equal(await lab.button("Undo").count(), 0);
});

/** Closes the tab as a user does, and says whether the browser asked first. The answer is to stay. */
async function asksBeforeClosing({ page }) {
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss().then(() => true), () => false);
  await page.close({ runBeforeUnload: true });
  return asked;
}

scenario("with storage full the warning outlives a reload, and leaving is asked about until there is room", async ({ open }) => {
  const lab = await open();
  await lab.page.evaluate(() => {
    let filler = "";
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {
        // That much does not fit, so less is tried.
      }
    }
  });
  await lab.write("mine := 1");
  await shows(lab.region("Program"), /not keeping drafts/);
  lab.page.once("dialog", (dialog) => dialog.accept());
  await lab.page.reload();
  await shows(lab.region("Program"), /mine := 1.*not keeping drafts/);
  await lab.editor.click();
  assert.equal(await asksBeforeClosing(lab), true);

  await lab.page.evaluate(() => localStorage.removeItem("filler"));
  await lab.press("Step");
  await eventually(() => lab.page.getByText("not keeping drafts").count(), 0);
  assert.equal(await asksBeforeClosing(lab), false);
  await eventually((await open()).text, "mine := 1");
});

scenario("a key that comes in the page's last moment is saved, though nothing is drawn again", async ({ open }) => {
  const lab = await open({ code: "x := 1", mode: "practise" });
  await lab.drawn();
  const saved = await lab.field("LV entry(1)").evaluate((field) => {
    field.value = "last";
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "x");
    document.querySelector(".cm-content").dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    dispatchEvent(new PageTransitionEvent("pagehide"));
    return Object.values(localStorage).join();
  });
  assert.match(saved, /code=xx := 1.*answer\.lv\.entry\.1=last/);
});

scenario("an exercise link in a new tab offers the answers that this browser has for it", async ({ open }) => {
  const exercise = { mode: "practise", seed: 7 };
  const first = await open(exercise);
  assert.equal(await first.button("Bring them back").count(), 0);
  await first.field("LV entry(1)").fill("mine");
  await first.drawn();
  await first.page.close();

  const declining = await open(exercise);
  await declining.press("Start afresh");
  assert.equal(await declining.field("LV entry(1)").inputValue(), "");
  assert.equal(await declining.button("Bring them back").count(), 0);

  const taking = await open(exercise);
  await taking.press("Bring them back");
  await taking.field("LV exit(1)").fill("more");
  await taking.page.reload();
  await eventually(() => taking.field("LV entry(1)").inputValue(), "mine");
  await taking.press("Examples");
  assert.equal(await taking.dialog.locator(".drafts li").count(), 1);
});

scenario("lasting storage is asked for once, when there is a draft to keep", async ({ open, context }) => {
  await context.addInitScript(() => {
    window.requests = 0;
    if (navigator.storage) navigator.storage.persist = async () => Boolean(++window.requests);
  });
  const lab = await open();
  await lab.press("Step");
  assert.equal(await lab.page.evaluate(() => window.requests), 0);
  for (const text of ["a := 1", "a := 2"]) await lab.write(text);
  assert.equal(await lab.page.evaluate(() => window.requests), 1);
});
