// The release build in Chromium. `cargo xtask bench` runs this. Arguments choose the groups to run, and SITE another build.

import { readFileSync, readdirSync } from "node:fs";
import { launch } from "../support/browsers.js";
import { root, serve } from "../support/server.js";
import { installProbes } from "./probes.js";

const SUM = "while n > 0 do (s := s + n; n := n - 1)";
const PRODUCTS = `x := ${"7".repeat(8000)};\nwhile true do y := ${Array(300).fill("x * x").join(" - ")}`;
const [browser, site] = await Promise.all([launch(), serve({ gzip: true })]);

function report(what, figure, unit, budget, isFloor = false) {
  const verdict = budget === undefined ? "" : `budget ${budget}${(isFloor ? figure < budget : figure > budget) ? "  OVER" : ""}`;
  console.log(`${what.padEnd(66)}${figure.toFixed(1).padStart(9)} ${unit.padEnd(6)}${verdict}`);
}

async function median(times, measure) {
  const samples = [];
  for (let index = 0; index < times; index++) samples.push(await measure(index));
  return samples.toSorted((a, b) => a - b)[times >> 1];
}

/** Each page has a fresh profile, so nothing is cached. */
async function withPage(keys, use, network) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(installProbes);
  if (network) await (await page.context().newCDPSession(page)).send("Network.emulateNetworkConditions", network);
  // A new profile starts several processes, which is no part of a navigation.
  await page.waitForTimeout(700);
  await page.goto(`${site.url}#${Object.entries(keys).map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join("&")}`);
  await page.evaluate(() => window.probes.usable);
  await page.waitForSelector("[aria-busy]", { state: "detached" });
  const result = await use((name, ...values) => page.evaluate(([probe, given]) => window.probes[probe](...given), [name, values]), page);
  await page.close();
  return result;
}

const ROUND = readFileSync(`${root}crates/core/benches/round.while`, "utf8");

function program(labels, variables = 26) {
  const round = (_, index) => ROUND.replace(/[A-D]/g, (capital) => `v${(index * 3 + "ABCD".indexOf(capital) * 7) % variables}`);
  return Array.from({ length: labels / 10 }, round).join("");
}

const nest = (depth) => Array.from({ length: depth }, (_, level) => `while v${level} >= 0 do (v${level} := v${level + 1} - 1;\n`).join("") + `skip${")".repeat(depth)}`;
const wasmMegabytes = (page) => page.evaluate(async () => (await wasm_bindgen()).memory.buffer.byteLength / 1e6);

/** Types a digit at the end of the first block. */
function keystroke(keys) {
  return withPage(keys, async (probe, page) => {
    // The first End stops where a long line wraps.
    for (const key of ["End", "End", "ArrowLeft"]) await page.locator(".cm-content").press(key);
    const time = await median(15, () => probe("type", "1"));
    if (await page.getByText("out of date").count()) throw new Error("The keystrokes broke the program, so they were not analysed.");
    return time;
  });
}

async function megabytesHeld(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  return (await devtools.send("Runtime.getHeapUsage")).usedSize / 1e6 + (await wasmMegabytes(page));
}

/** On the page's main thread, from the browser's own trace. */
async function longestTask(page, work) {
  await browser.startTracing(page, { categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] });
  await work();
  const events = JSON.parse(await browser.stopTracing()).traceEvents;
  const main = events.find((event) => event.name === "FunctionCall");
  const tasks = events.filter((event) => event.name === "RunTask" && event.pid === main.pid && event.tid === main.tid);
  return tasks.reduce((longest, task) => Math.max(longest, task.dur ?? 0), 0) / 1000;
}

const groups = {
  async loading() {
    const usable = (_, page) => page.evaluate(() => window.probes.usable);
    const network = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };
    report("A usable first screen, on loopback", await median(5, () => withPage({}, usable)), "ms", 500);
    report("A usable first screen, at 10 Mbit/s and 40 ms", await median(5, () => withPage({}, usable, network)), "ms", 1500);
  },

  async typing() {
    for (const [labels, budget, budgetToRenumber] of [[100, 16, 16], [1000, 16, 33], [10_000, 100, 150]]) {
      report(`A keystroke, ${labels} labels`, await keystroke({ code: program(labels) }), "ms", budget);
      const relabel = (probe, page) =>
        median(9, async (index) => {
          await page.locator(".cm-content").press("ControlOrMeta+Home");
          return probe("type", `v1 := v${index + 2};\n`);
        });
      report(`An edit that renumbers every label, ${labels} labels`, await withPage({ code: program(labels - 10) }, relabel), "ms", budgetToRenumber);
    }
  },

  async shapes() {
    for (const analysis of ["rd", "ae", "vb", "cp"]) report(`A keystroke, 10000 labels, ${analysis}`, await keystroke({ code: program(10_000), analysis }), "ms", 250);
    report("A keystroke, 10000 labels, 1000 variables", await keystroke({ code: program(10_000, 1000) }), "ms", 250);
    report("A keystroke, 300 products of 8000 digits in one block", await keystroke({ code: `k := 1;\n${PRODUCTS}` }), "ms", 50);
    report("A keystroke, 199 nested loops", await keystroke({ code: nest(199) }), "ms", 50);
  },

  async definitions() {
    const files = readdirSync(`${root}crates/core/src/definition/shipped`).filter((name) => name.endsWith(".analysis"));
    for (const analysis of files.map((name) => name.replace(".analysis", ""))) {
      report(`A keystroke, 100 labels, ${analysis}`, await keystroke({ code: program(100), analysis }), "ms", 50);
    }
    const inDefinition = async (probe, page) => {
      // This line gives the analysis its short name, which heads the table.
      await page.locator(".cm-line", { hasText: /^short:/ }).click();
      await page.keyboard.press("End");
      return median(15, () => probe("type", "A"));
    };
    for (const analysis of ["signs", "use-counts"]) {
      report(`A keystroke in the definition of ${analysis}, 100 labels`, await withPage({ code: program(100), analysis, mode: "design" }, inDefinition), "ms", 50);
    }
  },

  async vetting() {
    const shipped = (name) => readFileSync(`${root}crates/core/src/definition/shipped/${name}.analysis`, "utf8");
    const definitions = {
      "until a slip in copies is shown": [shipped("copies").replace(" or q = x", ""), /Unsound/],
      "until a full search of copies is over": [shipped("copies"), /No contradiction found/],
    };
    for (const [name, [definition, finding]] of Object.entries(definitions)) {
      const vet = async (_, page) => {
        const start = performance.now();
        await page.getByRole("button", { name: "Design", exact: true }).click();
        await page.getByText(finding).waitFor({ timeout: 60_000 });
        return performance.now() - start;
      };
      report(`Vetting, ${name}`, await withPage({ code: "b := a", definition }, vet), "ms");
    }
  },

  async stepping() {
    const runs = {
      "at the start": { code: SUM, state: "n=3333333" },
      "after 9 million steps": { code: SUM, state: "n=3333333", step: 9_000_000 },
      "10000 labels, 1000 variables": { code: program(10_000, 1000), step: 3000 },
      "199 loops deep": { code: nest(199), state: Array.from({ length: 200 }, (_, level) => `v${level}=1`).join(), step: 380 },
      "5000 digits": { code: `n := ${"9".repeat(5000)}; while k < 9999 do (s := s + n; k := k + 1)`, step: 20_000 },
    };
    for (const [name, keys] of Object.entries(runs)) {
      const time = await withPage(keys, (probe) => median(31, (index) => probe("press", "Trace", index < 16 ? "Step" : "Back")));
      report(`Step or Back, ${name}`, time, "ms", 16);
    }
    for (const [mode, region] of [["solve", "Solving"], ["correctness", "Twin runs"], ["proof", "Proof"]]) {
      const keys = { code: mode === "solve" ? program(20) : SUM, state: "n=99", scramble: 1, mode };
      const stepping = (probe) => median(32, (index) => probe("press", region, index % 16 < 8 ? "Step" : "Back"));
      report(`Step or Back, in ${mode}`, await withPage(keys, stepping), "ms", 16);
    }
  },

  async stalls() {
    const code = program(10_000);
    const stall = async (what, keys, words, work) => {
      const [time, wasShown] = await withPage(keys, async (probe, page) => {
        await probe("watchFor", words);
        const longest = await longestTask(page, () => work(page).then(() => page.waitForTimeout(1500)));
        return [longest, await page.evaluate(() => window.wasPainted)];
      });
      report(`The longest task on ${what}${wasShown ? ", with progress shown" : ""}`, time, "ms", wasShown ? undefined : 200);
    };
    await stall("opening 10000 labels", {}, "Opening", async (page) => {
      await page.evaluate((text) => (location.hash = `code=${encodeURIComponent(text)}`), code);
      await page.locator("[aria-label=Analysis] .spacer").waitFor();
    });
    for (const subject of ["table", "program", "equations", "graph", "trace"]) {
      await stall(`exporting their ${subject}`, { code }, "Writing", async (page) => {
        await page.getByText("Export", { exact: true }).click();
        await page.locator("[aria-label='What to export']").selectOption(subject);
      });
    }
  },

  running: () =>
    withPage({ code: SUM }, async (probe, page) => {
      const before = await wasmMegabytes(page);
      const run = (index) => probe("background", "Start state", `n=${3_333_333 - index}`, "Trace", `of ${(10_000_000 - 3 * index).toLocaleString("en")} · terminates`);
      const time = await median(7, run);
      report("Running the summing loop, million steps a second", 10_000 / time, "M/s", 20, true);
      const plain = await median(7, () => probe("plainLoop"));
      report("The same loop in JavaScript with BigInt", plain, "ms");
      report("The stepper / that loop", time / plain, "times");
      report("Seeking in ten million steps", await median(31, (index) => probe("seek", ((index + 1) * 7_654_321) % 9_999_000)), "ms", 16);
      report("Growth of WebAssembly memory for that run", (await wasmMegabytes(page)) - before, "MB", 32);
    }),

  async tasks() {
    const large = "7".repeat(9000);
    const [search, ending] = [{ mode: "correctness" }, "None found|Counterexample|Refutation"];
    const jobs = [
      ["a long run", { code: SUM }, "Start state", "n=3333333", "Trace", "10,000,000 · terminates"],
      ["a run on 9000 digits", { code: `y := ${large}; while n > 0 do (z := y * y / y; n := n - 1)` }, "Start state", "n=600", "Trace", "1,802 · terminates"],
      ["a loop of the costliest steps", { code: `x := ${"7".repeat(8000)}; while n > 0 do (y := ${Array(6).fill("x * x").join(" - ")}; n := n - 1)` }, "Start state", "n=100", "Trace", "302 · terminates"],
      ["a search", { code: "x := y - y; while n > 0 do n := n + 1", live: "x", ...search }, "Live at the entry of 1", "n", "Verdict", ending],
      ["a search on big integers", { code: "x := y - y; while n > 1 do n := n * n", live: "x", ...search }, "Live at the entry of 1", "n", "Verdict", ending],
    ];
    for (const [name, keys, ...job] of jobs) {
      report(`The longest task during ${name}`, await median(3, () => withPage(keys, (probe, page) => longestTask(page, () => probe("background", ...job)))), "ms", 50);
    }
  },

  memory: () =>
    withPage({ code: program(100) }, async (probe, page) => {
      const edit = async (times) => {
        for (let index = 0; index < times; index += 2) {
          await probe("type", "q", 0);
          await page.keyboard.press("Backspace");
        }
        return megabytesHeld(page);
      };
      await page.locator(".cm-content").focus();
      const warm = await edit(100);
      report("Growth of both heaps over 400 edits", (await edit(400)) - warm, "MB", 1);
    }),
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups)) await groups[name]();
await browser.close();
site.close();
