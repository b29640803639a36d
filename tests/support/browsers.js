import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** `cargo xtask` finds the browsers and names them. A test that is run by itself looks on the path. */
export function find(variable, ...names) {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env[variable] ?? onPath.find(existsSync);
}

export function executable(variable, ...names) {
  const found = find(variable, ...names);
  if (!found) throw new Error(`Install ${names[0]}, or set ${variable} to the path of its program.`);
  return found;
}

export function launch() {
  return chromium.launch({
    executablePath: executable("CHROMIUM", "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
  });
}
