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

/** The size of a PNG, and the share of its pixels that are dark. */
async function inspect(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
  canvas.drawImage(image, 0, 0);
  const greens = canvas.getImageData(0, 0, image.width, image.height).data.filter((_, index) => index % 4 === 1);
  return { width: image.width, ink: greens.filter((green) => green < 128).length / greens.length };
}

scenario("each export has a preview, which becomes a dark-on-white picture in either theme", async ({ open }) => {
  const lab = await open({ code: "if x < 1 then y := x else skip; z := y", mode: "proof" });
  await lab.press("Export");
  const sheet = lab.page.getByRole("group", { name: "Preview" }).locator("> div");
  const previews = { "The proof": /Every line follows/, "The table": /x < 1/, "The flow graph": /\[x < 1\]1/, "The derivation of the next step": /⇒/ };
  for (const [subject, text] of Object.entries(previews)) {
    await lab.choose("What to export", subject);
    await shows(sheet, text);
    const [download] = await Promise.all([lab.page.waitForEvent("download"), lab.press("Download PNG")]);
    const { width, ink } = await lab.page.evaluate(inspect, await readFile(await download.path(), "base64"));
    assert.equal(width, 3 * Math.ceil((await sheet.boundingBox()).width));
    assert.ok(ink > 0.005 && ink < 0.2, `${subject} is ${ink} ink`);
  }
  await lab.press("Copy image");
  await shows(lab.dialog, /Copied/);
  assert.deepEqual(await lab.page.evaluate(async () => (await navigator.clipboard.read())[0].types), ["image/png"]);
}, { colorScheme: "dark", permissions: ["clipboard-read", "clipboard-write"] });

scenario("a policy that forbids the picture is named", async ({ host, open, errors }) => {
  const strict = await host({ headers: { "Content-Security-Policy": "img-src 'self'" } });
  const lab = await open(strict.url);
  await lab.press("Export");
  await lab.press("Download PNG");
  await shows(lab.dialog, /Content-Security-Policy may forbid/);
  assert.match(errors.splice(0).join(), /Content Security Policy/);
});

scenario("a long export shows its start, and downloads whole", async ({ open }) => {
  const lab = await open({ code: "x := x + 1;\n".repeat(2000) });
  await lab.press("Export");
  await lab.choose("Format", "CSV");
  await shows(lab.dialog, /too large for a picture/);
  assert.match(await lab.field("Exported text").inputValue(), /download it for the rest\.$/);
  const [download] = await Promise.all([lab.page.waitForEvent("download"), lab.press("Download")]);
  assert.match(await readFile(await download.path(), "utf8"), /^"2000",/m);
});
