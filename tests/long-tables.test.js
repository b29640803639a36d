// A long table draws only the rows in view, and they wrap to any height.

import assert from "node:assert/strict";
import { eventually, scenario, shows } from "./support/lab.js";

const code = Array.from({ length: 120 }, (_, line) => `v${line % 6} := v${(line + 1) % 6}${line % 4 ? "" : " + v2 * v3 - v4 * v5 + v0"}`).join(";\n");

function cutShort(cells) {
  const isCut = (cell) => cell.scrollWidth > cell.clientWidth + 1 || cell.scrollHeight > cell.clientHeight + 3 || cell.textContent.includes("…");
  return cells.filter(isCut).map((cell) => cell.outerHTML);
}

const TABLES = [
  ["Analysis", { analysis: "lv" }],
  ["Analysis", { analysis: "rd" }],
  ["Analysis", { analysis: "intervals" }],
  ["The system", { analysis: "rd", mode: "solve" }],
  ["Table under test", { analysis: "rd", mode: "correctness", claims: 1 }],
  ["Exercise", { mode: "practise", "answer.lv.entry.1": "v0, v1, v2, v3, v4, v5, v0, v1, v2, v3, v4, v5" }],
];

scenario("no answer is cut short, and nothing scrolls sideways", async ({ open }) => {
  for (const [name, keys] of TABLES) {
    const lab = await open({ code, ...keys });
    const scroller = lab.region(name).locator(".scroller");
    await scroller.locator("tr[data-row]").first().waitFor();
    await eventually(() => scroller.locator("td, textarea").evaluateAll(cutShort), []);
    assert.equal(await scroller.evaluate((box) => box.scrollWidth - box.clientWidth), 0, name);
    await lab.page.close();
  }
});

scenario("rows of different heights scroll evenly, up as well as down, and leave no gap", async ({ open }) => {
  const lab = await open({ code, analysis: "ae", step: 100 });
  const scroller = lab.region("Analysis").locator(".scroller");
  await scroller.locator("tr.current").waitFor();
  const scroll = async (box, distance) => {
    const { left, top, bottom } = box.getBoundingClientRect();
    const rowAt = (y) => document.elementFromPoint(left + 20, y).closest("tr");
    const settle = async () => {
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    };
    await settle();
    const row = rowAt((top + bottom) / 2);
    const before = row.getBoundingClientRect().top;
    box.scrollBy(0, distance);
    await settle();
    const isEven = Math.abs(before - row.getBoundingClientRect().top - distance) < 2;
    return [isEven, [top + 32, bottom - 4].every((y) => rowAt(y).dataset.row)];
  };
  for (const distance of [...Array(12).fill(-90), ...Array(4).fill(90)]) {
    assert.deepEqual(await scroller.evaluate(scroll, distance), [true, true]);
  }
  await eventually(() => scroller.evaluate((box) => box.scrollTo(0, 1e9)).then(async () => (await lab.rows()).at(-1)[0]), "120");
});

scenario("a wide program that is pasted over a narrow one has a node in view", async ({ open }) => {
  const nested = `${"if v0 > v1 then (".repeat(4)}${code}${") else v2 := v3".repeat(4)}`;
  const showsANode = (canvas) => {
    const view = canvas.getBoundingClientRect();
    const boxes = Array.from(canvas.querySelectorAll("rect"), (node) => node.getBoundingClientRect());
    return boxes.some((box) => box.left >= view.left && box.right <= view.right && box.top >= view.top && box.bottom <= view.bottom);
  };
  for (const mode of ["explore", "solve"]) {
    const lab = await open({ code: "x := 1", mode });
    await lab.write(nested);
    await eventually(() => lab.region("Flow graph").locator(".canvas").evaluate(showsANode), true);
  }
});

scenario("a very long set is all there, and its members can be asked about once its row is chosen", async ({ open }) => {
  const names = Array.from({ length: 120 }, (_, index) => `v${100 + index}`);
  const lab = await open({ code: `x := ${names.join(" + ")}` });
  const entry = lab.region("Analysis").locator(".cell").first();
  assert.equal(await entry.textContent(), `{${names.join(", ")}}`);
  assert.equal(await entry.locator("[data-variable]").count(), 0);
  await entry.click();
  await entry.locator("[data-variable]", { hasText: "v105" }).click();
  await shows(lab.region("Analysis"), /Why is v105 live at the entry of 1/);
});
