import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { eventually, scenario, shows } from "./support/lab.js";

scenario("an error is marked on its own characters, and the old results stay until it is fixed", async ({ open }) => {
  const lab = await open({ code: "a := 1" });
  await lab.write("/* 😀 ключ */ whlie x > 0 do x := x - 1");
  await eventually(() => lab.editor.locator(".error").allTextContents(), ["whlie"]);
  await shows(lab.region("Program"), /Error at line 1, column 14/);
  await shows(lab.region("Analysis"), /out of date.*a := 1/);
  await lab.region("Program").locator(".problem .button").click();
  await eventually(lab.text, "/* 😀 ключ */ while x > 0 do x := x - 1");
  await eventually(async () => (await lab.rows()).map((row) => row[1]), ["x > 0", "x := x - 1"]);
  await eventually(async () => (await lab.editor.locator(".current-block").allTextContents()).join(""), "x > 0");
  assert.equal(await lab.page.getByText("out of date").count(), 0);
});

scenario("a guess warns, with a fix for each meaning", async ({ open }) => {
  const steps = [];
  for (const meaning of [0, 1]) {
    const lab = await open({ code: "while x > 0 do\n  x := x - 1;\n  y := 1", state: "x=3" });
    await lab.region("Program").locator(".problem.warning .button").nth(meaning).click();
    await eventually(() => lab.page.locator(".problem").count(), 0);
    steps.push(/of (\d+)/.exec(await lab.region("Trace").textContent())[1]);
  }
  assert.deepEqual(steps, ["10", "8"]);
});

scenario("Format gives the plain form with its comments, and can be undone", async ({ open }) => {
  const code = "WHILE [x≠0]¹ DO [x←x−1]² OD // down";
  const lab = await open({ code });
  await lab.press("Format");
  await eventually(lab.text, /^while \[x != 0\]\^1 do\n {2}\[x := x - 1\]\^2 \/\/ down\n?$/);
  await lab.editor.press("ControlOrMeta+z");
  await eventually(lab.text, code);
});

scenario("a start state is read as people type it, and its faults are named", async ({ open }) => {
  const lab = await open({ code: "z := x + y", step: 1 });
  await lab.field("Start state").fill("x: 1; y: −3; w: 2");
  await shows(lab.region("Trace"), /z ↦ -2/);
  await shows(lab.region("Trace").locator(".remark.warning"), /\bw\b/);
  await lab.field("Start state").fill("x = 1.5");
  await shows(lab.region("Trace").locator(".remark.error"), /\bx\b/);
});

scenario("files open, drop and save in each encoding", async ({ open }) => {
  const lab = await open();
  const files = [Buffer.from("\uFEFFé := 1;\r\nb := é", "utf16le"), Buffer.from("è := 2 × 3", "latin1")];
  for (const [index, buffer] of files.entries()) {
    await lab.page.getByLabel("Open").setInputFiles({ name: "a.while", mimeType: "text/plain", buffer });
    await eventually(lab.text, ["é := 1;\nb := é", "è := 2 × 3"][index]);
  }
  const dataTransfer = await lab.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["dropped := λ"], "b.while"));
    return transfer;
  });
  await lab.editor.dispatchEvent("drop", { dataTransfer });
  await eventually(lab.text, "dropped := λ");
  const [download] = await Promise.all([lab.page.waitForEvent("download"), lab.press("Save")]);
  assert.equal(download.suggestedFilename(), "program.while");
  assert.equal(await readFile(await download.path(), "utf8"), "dropped := λ");
  await lab.page.getByLabel("Open").setInputFiles({ name: "c.while", mimeType: "text/plain", buffer: Buffer.alloc(9e6, "x") });
  await shows(lab.page.getByRole("alert"), /not opened.*1 MB/);
  assert.equal(await lab.text(), "dropped := λ");
});

scenario("a user's text stays text", async ({ open }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const lab = await open({ code: `x := 1 // ${markup}`, note: markup, state: markup, live: markup, mode: markup });
  await shows(lab.page.locator(".banner").first(), /<img src=x onerror/);
  assert.equal(await lab.page.locator("img[src=x]").count(), 0);
});

scenario("a slide's bullet is removed by its fix", async ({ open }) => {
  const lab = await open({ code: "• x := 1" });
  await shows(lab.region("Program"), /is a bullet/);
  await lab.region("Program").locator(".problem .button").click();
  await shows(lab.region("Analysis"), /x := 1/);
});

scenario("one press drops the declarations, and moves input and output to their fields", async ({ open }) => {
  const code = "var x, y;\nread x;\ny := x * x;\nprint y";
  const lab = await open({ code });
  await lab.region("Program").locator(".problem .button").click();
  await eventually(lab.text, /^y := x \* x\s*$/);
  const fields = () => Promise.all(["Start state", "Live at the end"].map((name) => lab.field(name).inputValue()));
  await eventually(fields, ["x = 0", "y"]);
  await lab.press("Undo");
  await eventually(lab.text, code);
  await eventually(fields, ["", ""]);
});
