import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import { drive, eventually, link, scenario, shows, site } from "./support/lab.js";

const packed = (keys) => `#v1=${deflateSync(keys).toString("base64url")}`;

async function drafts(lab) {
  await lab.press("Examples");
  await lab.dialog.waitFor();
  const found = await lab.dialog.locator(".drafts .card > span").allTextContents();
  await lab.press("Close");
  return found.toSorted();
}

scenario("a draft survives a reload at once, and the closing of its tab", async ({ open }) => {
  const lab = await open();
  await lab.write("mine := (");
  await lab.page.reload();
  await eventually(lab.text, "mine := (");
  await lab.write("mine := 2");
  await lab.page.goto("about:blank");
  const later = await open();
  await eventually(later.text, "mine := 2");
  assert.deepEqual(await drafts(later), ["mine := 2"]);
});

scenario("edits to a link survive a reload, and the original can be restored", async ({ open }) => {
  const lab = await open({ code: "theirs := 1" });
  await lab.write("edited := 1");
  await lab.page.reload();
  await eventually(lab.text, "edited := 1");
  await lab.press("Restore the original");
  await eventually(lab.text, "theirs := 1");
  await lab.page.reload();
  await eventually(lab.text, "theirs := 1");
  assert.deepEqual(await drafts(lab), ["edited := 1"]);
});

scenario("opening a link, an example or an exercise destroys no draft", async ({ open }) => {
  const lab = await open();
  await lab.write("mine := 1");
  await lab.page.goto(site.url + link({ code: "theirs := 1" }));
  await eventually(lab.text, "theirs := 1");
  await lab.write("theirs := 2");
  await lab.page.goBack();
  await eventually(lab.text, "mine := 1");
  await lab.press("Examples");
  await lab.dialog.getByRole("button", { name: "An idle loop" }).click();
  await lab.write("third := 3");
  await lab.press("Practise");
  await lab.press("New exercise");
  assert.deepEqual(await drafts(lab), ["mine := 1", "theirs := 2", "third := 3"]);
  await lab.press("Examples");
  await lab.press("Delete", lab.dialog.getByRole("listitem").filter({ hasText: "third" }));
  await lab.dialog.getByRole("button", { name: "mine := 1" }).click();
  await eventually(lab.text, "mine := 1");
  assert.deepEqual(await drafts(lab), ["mine := 1", "theirs := 2"]);
});

scenario("two tabs keep their own work, even on one draft", async ({ open }) => {
  const first = await open();
  await first.write("shared := 0");
  await drafts(first);
  const second = await open();
  await second.press("Examples");
  await second.dialog.getByRole("button", { name: "shared := 0" }).click();
  await first.write("shared := 1");
  await second.write("shared := 2");
  await Promise.all([first.page.reload(), second.page.reload()]);
  await eventually(first.text, "shared := 1");
  await eventually(second.text, "shared := 2");
  const kept = await drafts(await open());
  assert.ok(kept.includes("shared := 1") && kept.includes("shared := 2"), String(kept));
});

scenario("a bad link gets a message, and leaves the student's work alone", async ({ open }) => {
  const lab = await open();
  await lab.write("mine := 1");
  await drafts(lab);
  const good = packed("code=x := 1; y := 2; z := x + y");
  const bad = [
    [good.slice(0, -9), /damaged or cut short/],
    ["#v1=not*base64", /damaged/],
    [good.replace("v1", "v2"), /newer version/],
    [packed(`code=${" ".repeat(2e8)}`), /1 MB/],
  ];
  for (const [fragment, message] of bad) {
    await lab.page.goto(site.url + fragment);
    for (const view of [lab, await open(fragment)]) {
      await shows(view.page.getByRole("alert"), message);
      assert.equal(await view.text(), "mine := 1");
    }
  }
});

const BROKEN_STORAGE = {
  blocked: () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get() { throw new DOMException("No", "SecurityError"); } });
    }
  },
  full: () => {
    Storage.prototype.setItem = () => { throw new DOMException("No", "QuotaExceededError"); };
  },
};

for (const [name, script] of Object.entries(BROKEN_STORAGE)) {
  scenario(`with storage ${name} everything else works`, async ({ open, context }) => {
    await context.addInitScript(script);
    const lab = await open();
    await lab.write("mine := 1");
    await lab.press("Step");
    await shows(lab.region("Trace"), /step 1 of 1/);
    await shows(lab.region("Program"), /not keeping drafts/);
    await lab.press("Examples");
    await lab.dialog.getByRole("button", { name: "An idle loop" }).click();
    assert.deepEqual(await drafts(lab), ["mine := 1"]);
  });
}

scenario("a stored draft of version 1 opens whole, beside one that cannot be read", async ({ open, context }) => {
  await context.addInitScript(() => {
    if (location.protocol !== "http:") return;
    localStorage.setItem("whilelab:draft:9-9", "1 9 9-9 0\ncode=x := y %25 3 // a %26 b&state=y = 5&step=1&mode=correctness&live=x&cell.exit.1=x, y");
    localStorage.setItem("whilelab:draft:damaged", "?");
    localStorage.setItem("whilelab:display", "dark 112");
  });
  const lab = await open();
  await eventually(lab.text, "x := y % 3 // a & b");
  await shows(lab.region("Twin runs"), /step 1 of 1.*x ↦ 2/);
  assert.equal(await lab.field("Live at the exit of 1").inputValue(), "x, y");
  assert.equal(await lab.page.locator("html").getAttribute("data-theme"), "dark");
});

scenario("if the WebAssembly does not load, the page says so and shows the text", async ({ open, visit, context, errors }) => {
  const lab = await open();
  await lab.write("mine := 7 % 2 // a & b");
  await drafts(lab);
  await context.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  const failed = drive(await visit(site.url + packed("code=theirs := 1&step=1")));
  await shows(failed.page.getByRole("heading"), /could not load/);
  await eventually(() => failed.field("Your latest draft").inputValue(), "mine := 7 % 2 // a & b");
  assert.equal(await failed.field("The program in this link").inputValue(), "theirs := 1");
  assert.match(errors.splice(0).join(), /404/);
});

scenario("if the WebAssembly panics, the page says why and where, and shows the text", async ({ open, errors }) => {
  const lab = await open();
  await lab.write("mine := 1");
  // Yew panics when the browser will not make an element.
  await lab.page.evaluate(() => {
    const create = document.createElement.bind(document);
    document.createElement = (name) => create(name === "dialog" ? "not a name" : name);
  });
  await lab.press("Help");
  await shows(lab.page.getByRole("heading"), /has stopped/);
  await shows(lab.page.locator(".failure pre"), /^panicked at yew-[\d.]+\/src\/[\w/]+\.rs:\d+:\d+: can't create element.*InvalidCharacterError/);
  await eventually(() => lab.field("Your program").inputValue(), "mine := 1");
  assert.match(errors.splice(0).join(), /unreachable/);
});

scenario("a link of settings alone changes no draft", async ({ open }) => {
  const lab = await open();
  await lab.field("Start state").fill("x = 77");
  await lab.drawn();
  await lab.page.goto(`${site.url}#state=x=1&readonly=1&panes=trace`);
  await lab.press("Step");
  await lab.page.goto(site.url);
  await eventually(() => lab.field("Start state").inputValue(), "x = 77");
  await lab.write("free := 1");
  await shows(lab.region("Analysis"), /free := 1/);
});

scenario("the draft on screen stays deleted", async ({ open }) => {
  const lab = await open();
  await lab.write("mine := 1");
  await lab.press("Examples");
  await lab.press("Delete");
  await lab.press("Close");
  assert.deepEqual(await drafts(lab), []);
});

scenario("another program starts without the old answers, which stay in a draft", async ({ open }) => {
  const lab = await open({ code: "first := second", mode: "practise" });
  await lab.field("LV entry(1)").fill("second");
  await lab.write("a := b + 1");
  await eventually(() => lab.field("LV entry(1)").inputValue(), "");
  await lab.press("Examples");
  await lab.dialog.getByRole("button", { name: "first := second" }).click();
  await eventually(() => lab.field("LV entry(1)").inputValue(), "second");
});

scenario("pasting a second exercise keeps the first", async ({ open }) => {
  const lab = await open();
  await lab.write("homework := 1");
  await lab.write("a := b + 2");
  await lab.page.reload();
  assert.deepEqual(await drafts(lab), ["a := b + 2", "homework := 1"]);
});

scenario("the browser's Back returns to a link that was left for an example, and says that it was edited", async ({ open }) => {
  const lab = await open({ code: "x := 1" });
  await lab.editor.press("End");
  await lab.editor.press("2");
  await lab.press("Help");
  await lab.press("Start the guided path");
  await shows(lab.page.getByRole("banner"), /Lesson 1 of \d+/);
  await lab.page.goBack();
  await eventually(lab.text, "x := 12");
  await shows(lab.page.getByRole("alert"), /You edited this link earlier/);
});
