// What is left when the WebAssembly is not there: a message, and the student's text to copy.

import { DefinitionEditor } from "./definition-editor";
import { ProgramEditor } from "./program-editor";

/** A key of a link or a stored draft. */
function valueIn(keys: string, key: "code" | "definition"): string | undefined {
  const value = new RegExp(`(?:^|[#&\\n])${key}=((?:[^&]|&&)*)`).exec(keys)?.[1];
  return value?.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => decodeURIComponent(escapes));
}

async function keysInLink(): Promise<string> {
  const data = /^#v1=([\w-]+)/.exec(location.hash)?.[1];
  if (!data) return location.hash;
  const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const reader = inflated.pipeThrough(new TextDecoderStream()).getReader();
  let keys = "";
  while (keys.length < 2 ** 20) {
    const { value } = await reader.read();
    if (value === undefined) break;
    keys += value;
  }
  return keys;
}

/** Records start with their version and their time, so the latest sorts last. */
function keysInStorage(storage: Storage): string {
  const records = Object.keys(storage).filter((key) => /^whilelab:(draft|tab):/.test(key));
  return records.map((key) => storage.getItem(key) ?? "").toSorted().at(-1) ?? "";
}

async function texts(): Promise<Map<string, string>> {
  const sources: [string, () => string | undefined | Promise<string | undefined>][] = [
    ["Your program", () => ProgramEditor.latest?.text() ?? valueIn(keysInStorage(sessionStorage), "code")],
    ["Your definition", () => DefinitionEditor.latest?.text() ?? valueIn(keysInStorage(sessionStorage), "definition")],
    ["The program in this link", async () => valueIn(await keysInLink(), "code")],
    ["The definition in this link", async () => valueIn(await keysInLink(), "definition")],
    ["Your latest draft", () => valueIn(keysInStorage(localStorage), "code")],
    ["The definition in your latest draft", () => valueIn(keysInStorage(localStorage), "definition")],
  ];
  const titles = new Map<string, string>();
  for (const [title, read] of sources) {
    // Storage may be blocked, and the link damaged.
    const text = await Promise.resolve().then(read).catch(() => undefined);
    if (text && !titles.has(text)) titles.set(text, title);
  }
  return titles;
}

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, text: string): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent: text });
}

export async function showFailure(title: string, cause: string): Promise<void> {
  if (document.querySelector(".failure")) return;
  const page = Object.assign(element("main", ""), { className: "failure" });
  const message = Object.assign(element("p", "Copy any text that you need, then reload the page."), { role: "alert" });
  page.append(element("h1", title), message, element("pre", cause));
  document.getElementById("lab")?.replaceWith(page);
  for (const [text, name] of await texts()) {
    const label = element("label", name);
    label.append(Object.assign(element("textarea", ""), { value: text, readOnly: true, rows: 12 }));
    page.append(label);
  }
}
