// A folder outside the checkout, with the command line and the archives that a user would have.

import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { root } from "./server.js";

export const folder = mkdtempSync(join(tmpdir(), "whilelab-"));
after(() => rmSync(folder, { recursive: true }));

const command = process.platform === "win32" ? "whilelab.exe" : "whilelab";
cpSync(join(process.env.CARGO_TARGET_DIR ?? `${root}target`, "debug", command), join(folder, "bin", command));
cpSync(`${root}target/packages`, folder, { recursive: true });

/** Runs a script in that folder, and gives what it prints. Any command that fails stops it. */
export function shell(script, cwd = folder) {
  const env = { ...process.env, PATH: join(folder, "bin") + delimiter + process.env.PATH };
  return execFileSync("bash", ["-e", "-o", "pipefail", "-c", script], { cwd, env, encoding: "utf8", stdio: "pipe" });
}
