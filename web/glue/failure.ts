// What is left when the WebAssembly is not there: a message, and the student's text to copy.

import { Editor } from "./editor";

/** The `code` key of a link or a stored draft. */
function codeIn(keys: string): string | undefined {
  const code = /(?:^|[#&\n])code=((?:[^&]|&&)*)/.exec(keys)?.[1];
  return code?.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => decodeURIComponent(escapes));
}

async function codeInLink(): Promise<string | undefined> {
  const data = /^#v1=([\w-]+)/.exec(location.hash)?.[1];
  if (!data) return codeIn(location.hash);
  const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const reader = inflated.pipeThrough(new TextDecoderStream()).getReader();
  let keys = "";
  while (keys.length < 2 ** 20) {
    const { value } = await reader.read();
    if (value === undefined) break;
    keys += value;
  }
  return codeIn(keys);
}

/** Records start with their version and their time, so the latest sorts last. */
function codeInStorage(storage: Storage): string | undefined {
  const records = Object.keys(storage).filter((key) => /^whilelab:(draft|tab):/.test(key));
  return codeIn(records.map((key) => storage.getItem(key) ?? "").toSorted().at(-1) ?? "");
}

async function texts(): Promise<Map<string, string>> {
  const sources: [string, () => string | undefined | Promise<string | undefined>][] = [
    ["Your program", () => Editor.latest?.text() ?? codeInStorage(sessionStorage)],
    ["The program in this link", codeInLink],
    ["Your latest draft", () => codeInStorage(localStorage)],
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
