import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { root } from "./server.js";

/** The fenced blocks of one language in a page of the manual. There is at least one. */
export function snippets(page, language) {
  const text = readFileSync(root + page, "utf8");
  const blocks = Array.from(text.matchAll(/^ *(`{3,})(\S*)\n([^]*?)^ *\1$/gm)).filter((block) => block[2] === language);
  assert.notEqual(blocks.length, 0, `${page} has no ${language}`);
  return blocks.map((block) => block[3]);
}
