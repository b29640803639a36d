import assert from "node:assert/strict";
import axe from "axe-core";
import { eventually, scenario, shows } from "./support/lab.js";

const code = "t := 1; s := 0; while n > 0 do (s := s + n; n := n - 1)";
const base = { code, state: "n=2", live: "s", step: 3, note: "A lesson." };
const SCREENS = [
  { ...base, label: 4, side: "exit", variable: "s", breakpoints: 3 },
  { ...base, analysis: "rd", state: "n=?" },
  { ...base, mode: "solve", strategy: "worklist", iteration: 3 },
  { ...base, mode: "solve", form: "theorem" },
  { ...base, mode: "correctness", "cell.entry.1": "", second: "n=1, t=4" },
  { ...base, mode: "proof", "cell.exit.4": "s", scramble: 1 },
  { ...base, mode: "proof", quiz: 1 },
  { ...base, mode: "design", analysis: "signs" },
  { ...base, mode: "design", analysis: "taint" },
  { ...base, mode: "correctness", analysis: "rd", claims: 1, "cell.rd.entry.3": "" },
  { ...base, code: "if a > 1 then b := 3 else b := -3; n := b * b", mode: "solve", analysis: "cp", form: "paths" },
  { ...base, mode: "design", definition: "facts: Fv(b)" },
  { ...base, mode: "proof", result: "theorem-1", iteration: 1 },
  { ...base, mode: "practise", checked: 1, "answer.lv.entry.1": "s", "answer.lv.exit.1": "n" },
  { ...base, mode: "practise", task: "step" },
  { ...base, present: 1 },
  { ...base, embed: 1 },
  { code: "whlie x do", mode: "nonsense" },
];

async function assertClean(page, what) {
  await page.waitForSelector("[aria-busy]", { state: "detached", timeout: 30_000 });
  const options = { resultTypes: ["violations"], rules: { "target-size": { enabled: true } } };
  const violations = await page.evaluate(async (given) => (await window.axe.run(given)).violations, options);
  assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${what}: ${id} at ${node.html} ${node.failureSummary}`)), []);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0, `${what} scrolls sideways`);
}

const SETTINGS = {
  "light, on a laptop": { colorScheme: "light" },
  "dark, on a phone": { colorScheme: "dark", viewport: { width: 360, height: 740 }, hasTouch: true },
  "light, on a projector at 150% zoom": { colorScheme: "light", viewport: { width: 853, height: 480 }, deviceScaleFactor: 1.5 },
  "dark, at 200% zoom": { colorScheme: "dark", viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 },
};

for (const [name, settings] of Object.entries(SETTINGS)) {
  scenario(`no mode or dialog has an axe violation: ${name}`, async ({ open }) => {
    const lab = await open();
    await lab.page.evaluate(axe.source);
    await assertClean(lab.page, "the first screen");
    for (const [index, keys] of SCREENS.entries()) {
      await lab.follow(keys);
      await assertClean(lab.page, `screen ${index}`);
    }
    await lab.follow(base);
    await lab.button("Fill the screen").first().click().then(lab.drawn);
    await assertClean(lab.page, "a filled pane");
    await lab.page.keyboard.press("Escape");
    await lab.write(`${code}; (`);
    await assertClean(lab.page, "old results");
    await lab.write(`${code}; skip`);
    for (const dialog of ["Examples", "Export", "Text size and theme", "Help", "Share"]) {
      await lab.press(dialog);
      if (dialog === "Share") await lab.press("Embed in a page");
      await assertClean(lab.page, dialog);
      await lab.press("Close", lab.dialog);
    }
  }, settings);
}

scenario("the main journey works by keyboard alone, with the focus always visible", async ({ open }) => {
  const lab = await open({ code, state: "n=2" });
  const keyboard = lab.page.keyboard;
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      assert.ok(presses < 80, "Tab never reached it");
      await keyboard.press("Tab");
      const isShown = () => [document.activeElement, document.activeElement.closest(".cm-editor, label") ?? document.body].some((element) => getComputedStyle(element).outlineStyle !== "none");
      await eventually(() => lab.page.evaluate(isShown), true);
    }
  };
  await tabTo(lab.button("Help"));
  await keyboard.press("Enter");
  await lab.dialog.waitFor();
  await keyboard.press("Escape");
  await eventually(() => lab.page.evaluate(() => document.activeElement.textContent), "Help");
  await tabTo(lab.region("Analysis").locator(".cell").first());
  assert.equal(await lab.text(), code);
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await keyboard.press(key);
  await tabTo(lab.page.getByRole("group", { name: "Ask about a variable" }).getByRole("button").first());
  await keyboard.press("Enter");
  await shows(lab.region("Analysis").getByRole("status"), /Why is n live at the entry of 3/);
  await tabTo(lab.button("Step"));
  await keyboard.press("Enter");
  await shows(lab.region("Trace").getByRole("status"), /step 1 of 9 .*Next is s := 0, in \[n ↦ 2, s ↦ 0, t ↦ 1\]/);
  await keyboard.press("Shift+ArrowRight");
  await shows(lab.region("Trace").getByRole("status"), /step 9 of 9 .*The run has ended/);
});

scenario("nothing is animated, and the text can be enlarged", async ({ open }) => {
  const lab = await open();
  await lab.press("Step");
  assert.equal(await lab.page.evaluate(() => document.getAnimations().length), 0);
  const size = () => lab.editor.evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize));
  const before = await size();
  await lab.press("Text size and theme");
  await lab.press("150%");
  await lab.page.reload();
  await eventually(size, before * 1.5);
}, { reducedMotion: "reduce" });

scenario("a chip is spoken as live or dead, also where `content` takes no alternative text", async ({ open, context }) => {
  const chips = async () => {
    const { page } = await open({ code: "x := y", state: "y=4" });
    await page.locator(".chip").first().waitFor();
    const { nodes } = await (await context.newCDPSession(page)).send("Accessibility.getFullAXTree");
    const spoken = nodes.filter(({ role }) => role?.value === "StaticText").map(({ name }) => name.value.trim());
    return {
      words: spoken.filter((text) => /^(live|dead)[,;]/.test(text)).toSorted(),
      widths: await page.locator(".chip").evaluateAll((all) => all.map((chip) => chip.offsetWidth)),
    };
  };
  const today = await chips();
  assert.ok(today.words.includes("live;") && today.words.includes("dead;"), String(today.words));
  // With a sign that means nothing in place of the slash, Chromium refuses the form as an older browser does.
  await context.route("**/*.css", async (route) => {
    const css = await (await route.fetch()).text();
    const older = css.replace(/(content: ?"") ?\//g, "$1 %");
    assert.notEqual(older, css);
    await route.fulfill({ contentType: "text/css", body: older });
  });
  assert.deepEqual(await chips(), today);
});
