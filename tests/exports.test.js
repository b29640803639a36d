import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { eventually, scenario, shows } from "./support/lab.js";

scenario("each export shows, copies and downloads", async ({ open }) => {
  const lab = await open({ code: "my_x := y + 1; z := my_x", state: "y=4" });
  await lab.press("Export");
  const exports = [
    ["The table", { LaTeX: /\\begin\{tabular\}[^]*my\\_x/, Markdown: /^\| `1` \|/m, CSV: /^"1","my_x := y \+ 1",/m }],
    ["The labelled program", { "Plain text": /\[my_x := y \+ 1\]\^1/, LaTeX: /\^\{1\}/ }],
    ["The equations", { LaTeX: /\\setminus/ }],
    ["The constraints", { LaTeX: /\\supseteq/ }],
    ["The trace", { LaTeX: /\\Rightarrow/ }],
    ["The derivation of the next step", { LaTeX: /\\langle/ }],
    ["The flow graph", { TikZ: /tikzpicture/, DOT: /^digraph/m, SVG: /^<svg/ }],
  ];
  for (const [subject, formats] of exports) {
    await lab.choose("What to export", subject);
    for (const [format, pattern] of Object.entries(formats)) {
      await lab.choose("Format", format);
      await eventually(() => lab.field("Exported text").inputValue(), pattern);
    }
  }
  const text = await lab.field("Exported text").inputValue();
  const [download] = await Promise.all([lab.page.waitForEvent("download"), lab.press("Download")]);
  assert.deepEqual([download.suggestedFilename(), await readFile(await download.path(), "utf8")], ["graph.svg", text]);
  await lab.press("Copy");
  await shows(lab.dialog, /Copied/);
  assert.equal(await lab.page.evaluate(() => navigator.clipboard.readText()), text);
}, { permissions: ["clipboard-read", "clipboard-write"] });

scenario("a printed page has every row, and no buttons", async ({ open }) => {
  const lab = await open({ code: "x := x + 1;\n".repeat(150) });
  await lab.page.emulateMedia({ media: "print" });
  await lab.page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await eventually(async () => (await lab.rows()).length, 150);
  assert.equal(await lab.page.locator(".button:visible").count(), 0);
  assert.equal(await lab.region("Analysis").locator(".scroller").evaluate((box) => box.scrollHeight - box.clientHeight), 0);
});

scenario("the whole trace is exported from a mode that does not show it", async ({ open }) => {
  const lab = await open({ code: "x := 1; y := 2", mode: "solve" });
  await lab.press("Export");
  await lab.choose("What to export", "The trace");
  await shows(lab.dialog, /Steps 0 to 2/);
});

scenario("the table and the graph are exported with the sets on screen", async ({ open }) => {
  const lab = await open({ code: "x := y", mode: "correctness", "cell.exit.1": "x, y" });
  await lab.press("Export");
  await lab.choose("Format", "CSV");
  await eventually(() => lab.field("Exported text").inputValue(), /"\{x, y\}"\s*$/);
  const edited = await open({ code: "x := y", mode: "correctness", "cell.entry.1": "x, y" });
  await edited.press("Export");
  await edited.choose("What to export", "The flow graph");
  await edited.choose("Format", "DOT");
  await eventually(() => edited.field("Exported text").inputValue(), /\{x, y\}/);
});
