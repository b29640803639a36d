// What the repository and its release build promise to those who clone, build and host it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "./support/server.js";

const read = (file) => readFileSync(join(root, file), "utf8");

test("a checkout on Windows has the same bytes as any other", { skip: !existsSync(`${root}.git`) && "this is not a git checkout" }, (t) => {
  const folder = mkdtempSync(join(tmpdir(), "whilelab-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const git = (...words) => execFileSync("git", words, { cwd: root, encoding: "utf8" });
  for (const autocrlf of [true, false]) git("-c", `core.autocrlf=${autocrlf}`, "checkout-index", "--all", `--prefix=${folder}/${autocrlf}/`);
  const files = git("ls-files", "-z").split("\0").filter(Boolean);
  assert.ok(files.includes("web/help.txt"));
  assert.deepEqual(files.filter((file) => !readFileSync(`${folder}/true/${file}`).equals(readFileSync(`${folder}/false/${file}`))), []);
});

test("the README names the versions of Node that npm is told to insist on", () => {
  const [, oldest, next] = /^\^(\d+\.\d+)\.0 \|\| >=(\d+\.\d+)\.0$/.exec(JSON.parse(read("package.json")).engines.node);
  assert.ok(read("README.md").replace(/\s+/g, " ").includes(`Node ${oldest}, or ${next} or later`));
  assert.match(read(".npmrc"), /^engine-strict=true$/m);
});

test("the WebAssembly names its source files without the folders of this machine", () => {
  const site = readFileSync(`${root}dist/${readdirSync(`${root}dist`).find((name) => name.endsWith(".wasm"))}`, "latin1");
  const library = atob(/"(AGFzbQ[^"]+)"/.exec(read("target/package-files/index.js"))[1]);
  for (const binary of [site, library]) {
    assert.ok(/crates.core.src.\w+/.test(binary));
    assert.deepEqual([root, ".cargo", ".rustup"].filter((folder) => binary.includes(folder)), []);
  }
});
