// What every engine must do. Each is driven by another protocol, so a test hands in a `tab` with four functions:
// `open(address)` in a new tab, `click(xpath)`, `type(text)`, and `evaluate(function, ...values)` in the page.

import assert from "node:assert/strict";
import { eventually } from "./waiting.js";

const named = (name) => `//*[@aria-label = "${name}"]`;
const button = (name) => `//button[. = "${name}" or @aria-label = "${name}"]`;

async function load(tab, address) {
  await tab.open(address);
  await eventually(() => tab.evaluate(() => Boolean(document.querySelector(".cm-content"))), true);
  await tab.evaluate(() => {
    window.errors = [];
    addEventListener("error", (event) => window.errors.push(event.message));
    addEventListener("unhandledrejection", (event) => window.errors.push(String(event.reason)));
  });
}

const assertNoErrors = async (tab) => assert.deepEqual(await tab.evaluate(() => window.errors), []);

/** Types a program, asks why a variable is live, steps, shares, and breaks the table. */
export async function mainJourney(tab, site) {
  const text = (name) => document.querySelector(`[aria-label="${name}"]`).textContent;
  const shows = (region, pattern) => eventually(() => tab.evaluate(text, region), pattern);

  await load(tab, `${site.url}#code=&state=n=3`);
  await tab.click(named("Program text"));
  const program = "s := 0;\nwhile n > 0 do (s := s + n; n := n - 1)";
  await tab.type(program);
  await eventually(() => tab.evaluate(() => Array.from(document.querySelectorAll(".cm-line"), (line) => line.textContent).join("\n")), program);
  await shows("Trace", /step 0 of 11/);
  await tab.click(`${named("Analysis")}//*[@data-cell]//*[@data-variable]`);
  await shows("Analysis", /Why is n live at the entry of 1\?/);
  await tab.click(button("Step"));
  await shows("Trace", /step 1 of 11/);
  await tab.click(button("Last"));
  await shows("Trace", /\[n ↦ 0, s ↦ 6\]/);
  await tab.click(button("Share"));
  const link = () => tab.evaluate(() => document.querySelector("[aria-label=Link]").value);
  await eventually(link, /#v1=/);
  await assertNoErrors(tab);

  await load(tab, await link());
  await shows("Trace", /step 11 of 11/);
  await tab.click(button("Correctness"));
  await tab.click(named("Live at the entry of 1"));
  await tab.evaluate(() => document.activeElement.select());
  await tab.type("s");
  await tab.click(button("Load the counterexample"));
  await shows("Twin runs", /The runs come apart/);
  await assertNoErrors(tab);
}

/** Errors, warnings and dead assignments are told apart by their underlines, and not by colour alone. */
export async function marksAreUnderlined(tab, site) {
  const marks = [
    ["whlie x > 0 do skip", ".cm-line .error", "wavy"],
    ["while x > 0 do\n  x := x - 1;\n  y := 1", ".cm-line .warning", "wavy"],
    ["x := 1", ".dead-assignment", "dotted"],
    ["x := 1", ".aside", "dotted"],
  ];
  const decoration = (selector) => {
    const style = getComputedStyle(document.querySelector(selector));
    return [selector, style.textDecorationLine, style.textDecorationStyle];
  };
  for (const [code, selector, kind] of marks) {
    await load(tab, `${site.url}#code=${encodeURIComponent(code)}`);
    await eventually(() => tab.evaluate(decoration, selector), [selector, "underline", kind]);
  }
}

/** Properties that only polish the page, which works as well without them. */
const OPTIONAL_PROPERTIES = ["baseline-source", "field-sizing", "overflow-anchor", "scrollbar-width"];

/** Runs in the page, and gives the declarations of `css` that this engine would drop. */
function unsupported(css) {
  const root = getComputedStyle(document.documentElement);
  const rules = css.replace(/@(font-face|page)\{.*?\}/g, "");
  return Array.from(rules.matchAll(/[{;]([a-z][a-z-]*):([^{};]+)(?=[;}])/g)).filter(([, property, written]) => {
    // A value with a variable in it is always accepted, and fails only once it is used.
    const value = written.replace("!important", "").replace(/var\((--[\w-]+)\)/g, (use, name) => root.getPropertyValue(name) || use);
    const hasPrefixedForm = css.includes(`-webkit-${property}:${written}`) && CSS.supports(`-webkit-${property}`, value);
    return !CSS.supports(property, value) && !hasPrefixedForm;
  }).map(([, property, written]) => [property, written]);
}

/** An engine drops in silence any declaration that it does not understand. */
export async function stylesAreUnderstood(tab, site) {
  await load(tab, site.url);
  const css = await (await fetch(await tab.evaluate(() => document.querySelector("link[rel=stylesheet]").href))).text();
  const dropped = await tab.evaluate(unsupported, `${css}p{color:var(--ink) var(--ink)}`);
  // The last one is wrong on purpose, to show that a dropped declaration is noticed.
  assert.deepEqual(dropped.filter(([property]) => !OPTIONAL_PROPERTIES.includes(property)), [["color", "var(--ink) var(--ink)"]]);
}
