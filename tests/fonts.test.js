import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { scenario } from "./support/lab.js";
import { root } from "./support/server.js";

const NOTATION = "∇Δ∞⊓∎¬±×·†…′²¹₁₂ᴿᵀᶠⁿ⁼ισℓℤ𝒫←→↦⇒∅∈∉−∖∗∧∨∩∪∼≔≠≤≥⊆⊇⊉⊑⊒⊔⊤⊥⊨⊭⋂⋃⋆⋢⟦⟧⟨⟩⨆✓✗";
const LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÄÖÜÉÅØąćčďęěğıłńňőœřśşšťůűźżžșțŁŠŽİ";

/** The characters of `text` that the browser has to draw from a font of the machine's own. */
async function missing(page, style, text) {
  const characters = [...new Set(text.replace(/\s/g, ""))];
  await page.evaluate(async ([font, each]) => {
    const spans = each.map((textContent) => Object.assign(document.createElement("span"), { textContent, style: font }));
    document.body.replaceChildren(...spans);
    await document.fonts.ready;
  }, [style, characters]);
  const devtools = await page.context().newCDPSession(page);
  const { root: { nodeId: top } } = await devtools.send("DOM.getDocument");
  await devtools.send("CSS.enable");
  const { nodeIds } = await devtools.send("DOM.querySelectorAll", { nodeId: top, selector: "body > span" });
  const used = await Promise.all(nodeIds.map((nodeId) => devtools.send("CSS.getPlatformFontsForNode", { nodeId })));
  return characters.filter((_, index) => used[index].fonts.length !== 1 || !used[index].fonts[0].isCustomFont).join("");
}

scenario("the bundled fonts draw the notation, accented letters, the help and the examples", async ({ open }) => {
  const { page } = await open();
  const files = ["help.txt", ...readdirSync(`${root}web/examples`).map((name) => `examples/${name}`)];
  const content = files.map((file) => readFileSync(`${root}web/${file}`, "utf8")).join("");
  // No bundled font has Cyrillic, so that letter shows that a gap is noticed.
  for (const style of ["font-family: var(--mono)", "font-family: var(--sans)", "font-family: var(--sans); font-weight: 600"]) {
    assert.equal(await missing(page, style, `${NOTATION}${LETTERS}${content}ж`), "ж", style);
  }
});
