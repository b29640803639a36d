// What `cargo xtask pack` writes, unpacked outside the checkout.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { link, scenario, shows } from "./support/lab.js";
import { root } from "./support/server.js";

const folder = mkdtempSync(`${tmpdir()}/whilelab-`);
after(() => rmSync(folder, { recursive: true }));

function unpack(archive, into, ...options) {
  mkdirSync(`${folder}/${into}`, { recursive: true });
  execFileSync("tar", ["-xzf", `${root}target/packages/${archive}`, "-C", `${folder}/${into}`, ...options]);
}

const { version } = JSON.parse(readFileSync(`${root}crates/wasm/package/package.json`));
unpack(`whilelab-${version}.tgz`, "node_modules/whilelab", "--strip-components=1");
unpack("whilelab-site.tar.gz", "site");
writeFileSync(`${folder}/user.mjs`, 'export * from "whilelab";');
const { analyse, run, check, prove, vet, exercise, mark } = await import(pathToFileURL(`${folder}/user.mjs`));

/** All that Node prints, when it is run beside the unpacked package. */
function node(...words) {
  const { stdout, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } });
  return stdout + stderr;
}

function typeErrors(source) {
  writeFileSync(`${folder}/example.mts`, source);
  return node(`${root}node_modules/typescript/bin/tsc`, "--noEmit", "--strict", "--module", "nodenext", "example.mts");
}

test("analyse takes a definition, by its name or as text", () => {
  assert.deepEqual(analyse("x := 3", { analysis: "signs" }).rows[0].exit, ["x↦{pos}"]);
  const definition = "direction: forward\nfacts: Var\njoin: union\nextremal: Chosen\ngen [x := a] = {x}";
  assert.deepEqual(analyse("x := y", { definition, liveAtEnd: "y" }).rows[0].exit, ["x", "y"]);
  const [{ line, inDefinition }] = analyse("x := y", { definition: definition.replace("{x}", "x") }).diagnostics;
  assert.deepEqual([line, inDefinition], [5, true]);
  assert.match(analyse("x := y", { definition, analysis: "lv" }).diagnostics[0].message, /not both/);
});

test("vet refutes a slip with a run that can be replayed", () => {
  const definition = "direction: forward\nfacts: Var\nvalues: constants\nextremal: top\nf [x := a] (x) = 0\nclaim v: now(v)";
  const { unsound, notMonotone, wrongRules, failure } = vet(definition, { program: "skip; total := 1", seed: 3 });
  assert.deepEqual(unsound, { source: "total := 1", state: { total: "0" }, chosen: [], step: 1, label: "1", side: "exit", fact: "total" });
  assert.deepEqual([notMonotone, wrongRules, failure], [null, [], null]);
  assert.deepEqual(analyse(unsound.source, { definition }).rows[0].exit, ["total↦0"]);
  assert.equal(run(unsound.source, { state: unsound.state }).state.total, "1");
  assert.equal(vet("direction: sideways").diagnostics[0].inDefinition, true);
  assert.match(vet().diagnostics[0].message, /definition must be a string/);
  assert.match(vet(definition, { seed: -1 }).diagnostics[0].message, /`seed`/);
});

test("exercise gives a program that runs, and mark scores each link", () => {
  const { source, state } = exercise(7, { level: "branches" });
  assert.equal(run(source, { state }).outcome, "terminated");
  assert.match(source, /if /);
  assert.match(exercise(-1).diagnostics[0].message, /seed/);
  assert.match(exercise(7, { level: "hard" }).diagnostics[0].message, /`level`/);
  const expect = "#code=x:=y";
  const { submissions } = mark([`${expect}&answer.lv.entry.1=y&answer.lv.exit.1=x`, null, "#code=skip"], { expect });
  assert.deepEqual(submissions[0], { right: 1, total: 2, unsafe: 0, imprecise: 1, followOn: 0, blank: 0, unreadable: 0, seed: null, problem: null });
  assert.deepEqual(submissions.slice(1).map(({ problem }) => problem), ["There is no link.", "The program was changed."]);
  assert.match(mark(expect).diagnostics[0].message, /array/);
});

test("analyse, run and check give the documented shapes", () => {
  assert.deepEqual(analyse("x := y", { liveAtEnd: ["x"] }), {
    init: "1", final: ["1"], flow: [], diagnostics: [],
    rows: [{ label: "1", block: "x := y", kill: ["x"], gen: ["y"], entry: ["y"], exit: ["x"] }],
  });
  assert.deepEqual(analyse("x := 3", { analysis: "cp" }).rows, [{ label: "1", block: "x := 3", entry: ["x↦⊤"], exit: ["x↦3"] }]);
  assert.deepEqual(analyse("while x > 0 do x := x - y", { assumeIsolatedExits: true }).rows[0].entry, ["x"]);
  const state = { a: "1", b: "18446744073709551616", c: "-3", x: "18446744073709551614" };
  assert.deepEqual(run("x := a + b + c", { state: { a: 1, b: 2n ** 64n, c: "-3" }, trace: true }), {
    outcome: "terminated", steps: 1, state, diagnostics: [], trace: [{ label: "1", rules: ["ass"], state }],
  });
  assert.deepEqual(run("while true do skip").cycle, { start: 0, length: 2 });
  assert.equal(run("while true do x := x + 1", { state: "x = 1", maxSteps: 4 }).state.x, "3");
  assert.deepEqual(Object.entries(run("__proto__ := 1").state), [["__proto__", "1"]]);
  const report = check("x := y", { entry: { 1: [] }, exit: { 1: ["x"] } });
  assert.deepEqual(report.violations, [{ label: "1", side: "entry", missing: ["y"] }]);
  assert.notEqual(report.counterexample.first.y, report.counterexample.second.y);
  assert.equal(check("x := y", { entry: { 1: ["y"] }, exit: { 1: [] } }).counterexample, null);
});

test("prove unfolds one step, and check refutes a table from a later point", () => {
  const source = "a := 1; b := a + c; d := b";
  const sound = prove(source, { state: { c: 2 }, second: "c = 2, d = 9", step: 1 });
  assert.deepEqual([sound.rules, sound.related, sound.conclusion], [["seqT", "ass"], true, true]);
  assert.deepEqual(new Set(sound.lines.map((line) => line.justified && line.holds)), new Set([true]));
  const table = { entry: { 1: ["c"], 2: ["c"], 3: ["b"] }, exit: { 1: ["a", "c"], 2: ["b"], 3: [] } };
  assert.deepEqual(prove(source, { table, step: 1 }).uses, [{ label: "2", side: "entry", holds: false }, { label: "2", side: "exit", holds: true }]);
  const { counterexample, refutation } = check(source, table);
  assert.deepEqual([counterexample, refutation.at, refutation.side, refutation.step], [null, 1, "entry", 2]);
});

test("bad input gives a diagnostic that names the cause", () => {
  const refusals = [
    [analyse("x :="), /Something is missing after `:=`/],
    [analyse(), /must be a string/],
    [analyse("x".repeat(5e7)), /1 MB/],
    [analyse(`x := ${"(".repeat(1e5)}`), /Brackets are nested past the limit of 200/],
    [analyse("skip", 3), /`options` must be an object/],
    [analyse("skip", { analysis: "zz" }), /no analysis `zz`/],
    [analyse("skip", { live: "x" }), /no option `live`/],
    [analyse("skip", { liveAtEnd: [1] }), /`liveAtEnd`/],
    [analyse("skip", { get analysis() { throw new Error("mine"); } }), /mine/],
    [analyse("skip", { get analysis() { throw Object.create(null); } }), /^The input could not be read\.$/],
    [run("skip", { maxSteps: -1 }), /`maxSteps`/],
    [run("x := 1", { state: new Map([["x", 1]]) }), /`state`/],
    [run("x := 1", { state: { x: 1.5 } }), /`x`/],
    [run("while true do x := x + 1", { trace: true }), /32 MB/],
    [prove("skip", { step: 1 }), /no transition from step 1: run 1 terminates/],
    [prove("skip", { step: -1 }), /`step`/],
    [prove("skip", { table: 3 }), /The table could not be read/],
    [check("skip", null), /The table could not be read/],
    [check("skip; skip", { entry: { 1: [] }, exit: { 1: [], 2: [] } }), /`entry` is missing the label `2`/],
    [check("skip", { entry: { 1: ["ghost"] }, exit: { 1: [] } }), /ghost/],
  ];
  for (const [answer, cause] of refusals) {
    assert.deepEqual(Object.keys(answer), ["diagnostics"]);
    assert.equal(answer.diagnostics[0].severity, "error");
    assert.match(answer.diagnostics[0].message, cause);
  }
  assert.equal(run("x := 1").outcome, "terminated");
});

test("where WebAssembly cannot start, the answer says so", () => {
  const program = 'delete globalThis.WebAssembly; console.log(JSON.stringify((await import("whilelab")).run("skip")))';
  assert.match(JSON.parse(node("--input-type=module", "--eval", program)).diagnostics[0].message, /^WhileLab could not start: .*WebAssembly/);
});

test("one instance serves every call, until a trap or an exception has passed through it", (t) => {
  assert.equal(run("skip").outcome, "terminated");
  const instances = t.mock.method(WebAssembly, "Instance").mock;
  assert.equal(run("?").diagnostics.length, 1);
  assert.equal(run("skip").outcome, "terminated");
  assert.equal(instances.callCount(), 0);
  const failures = [[new WebAssembly.RuntimeError("unreachable"), /^WhileLab has failed/], [new Error("mine"), /^The input could not be read/]];
  for (const [index, [error, message]] of failures.entries()) {
    assert.match(run("skip", { get trace() { throw error; } }).diagnostics[0].message, message);
    assert.deepEqual(run("x := 6 * 7").state, { x: "42" });
    assert.equal(instances.callCount(), index + 1);
  }
});

for (const page of ["docs/api.md", "crates/wasm/package/README.md"]) {
  test(`the examples in ${page} type-check, and print what their comments say`, () => {
    const examples = [...readFileSync(root + page, "utf8").matchAll(/^```js\r?\n([^]*?)^```/gm)];
    assert.notEqual(examples.length, 0);
    for (const [, example] of examples) {
      assert.equal(typeErrors(example), "");
      const comments = Array.from(example.matchAll(/console\.log.*; \/\/ (.*)/g), ([, comment]) => `${comment}\n`);
      assert.equal(node("--input-type=module", "--eval", example), comments.join(""));
    }
  });
}

test("the types accept real answers and refuse a wrong option", () => {
  const answers = {
    AnalysisReport: analyse("x := 1; skip"),
    RunReport: run("while true do skip", { trace: true }),
    CheckReport: check("x := y", { entry: { 1: [] }, exit: { 1: ["x"] } }),
    ProofReport: prove("x := y; skip"),
    Exercise: exercise(1),
    MarkReport: mark(["#seed=1", ""]),
    Refusal: run("?"),
  };
  const uses = Object.entries(answers).map(([type, answer]) => `(${JSON.stringify(answer)}) satisfies lab.${type};`);
  assert.equal(typeErrors(['import * as lab from "whilelab";', ...uses].join("\n")), "");
  assert.match(typeErrors('import { run } from "whilelab"; run("", { trace: 1 });'), /'number' is not assignable to type 'boolean/);
});

scenario("the packed site serves, and the package runs in a browser", async ({ host, open }) => {
  const server = await host({ folder: `${folder}/site`, pages: { "/package.js": readFileSync(`${folder}/node_modules/whilelab/index.js`) } });
  const lab = await open(server.url + link({ code: "x := 6 * 7", step: 1 }));
  await shows(lab.region("Trace"), /x ↦ 42/);
  assert.deepEqual(await lab.page.evaluate(async () => (await import("/package.js")).run("x := 6 * 7").state), { x: "42" });
});
