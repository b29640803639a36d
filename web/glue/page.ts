// Loads the WebAssembly, and offers it the few things that are easier said in TypeScript.

import { DefinitionEditor } from "./definition-editor";
import { showFailure } from "./failure";
import { copy, download, frameName, handOnKey, keepStorage, reveal, revealInPane, revealOpened } from "./host";
import { copyPicture, downloadPicture } from "./picture";
import { ProgramEditor } from "./program-editor";

declare const wasm_bindgen: (options: { module_or_path: WebAssembly.Module }) => Promise<unknown>;

const glue = { DefinitionEditor, ProgramEditor, copy, copyPicture, download, downloadPicture, frameName, keepStorage, reveal, revealInPane, showFailure };
Object.assign(window, { whilelabGlue: glue });

async function compile(): Promise<WebAssembly.Module> {
  const inline = document.getElementById("wasm")?.textContent;
  if (inline) {
    const characters = atob(inline);
    const bytes = new Uint8Array(characters.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
    return WebAssembly.compile(bytes);
  }
  const response = await fetch(document.getElementById("bindings")?.dataset.wasm ?? "");
  if (!response.ok) throw new Error(`The server answered ${response.status} for the WebAssembly file.`);
  // Streaming needs the right type, which many hosts do not send.
  const canStream = response.headers.get("Content-Type") === "application/wasm";
  return canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** Drawing before they are there would lay the page out again for each. They are not worth a long wait. */
function fonts(): Promise<unknown> {
  const loaded = Promise.allSettled(Array.from(document.fonts, (font) => font.load()));
  return Promise.race([loaded, new Promise((resolve) => setTimeout(resolve, 500))]);
}

async function start(): Promise<void> {
  const cannotFetch = window.origin === "null" || location.protocol === "file:";
  if (cannotFetch && !document.getElementById("wasm")) {
    location.replace(`whilelab.html${location.hash}`);
    return;
  }
  const notice = Object.assign(document.createElement("p"), { className: "busy", role: "status", textContent: "Loading WhileLab…" });
  document.getElementById("lab")?.append(notice);
  try {
    const [compiled] = await Promise.all([compile(), fonts()]);
    await wasm_bindgen({ module_or_path: compiled });
  } catch (error) {
    await showFailure("WhileLab could not load", String(error));
  }
}

// A trap, such as running out of memory, does not go through the panic hook.
function onTrap(error: unknown): void {
  if (error instanceof WebAssembly.RuntimeError) void showFailure("WhileLab has stopped", String(error));
}

addEventListener("error", (event) => onTrap(event.error));
addEventListener("unhandledrejection", (event) => onTrap(event.reason));
addEventListener("keydown", handOnKey, true);
addEventListener("toggle", revealOpened, true);
addEventListener("DOMContentLoaded", () => void start());
