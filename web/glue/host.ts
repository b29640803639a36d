// The clipboard, files, scrolling and frames.

export function copy(text: string, done: (copied: boolean) => void): void {
  // There is no clipboard at all on a page served over plain HTTP.
  Promise.resolve()
    .then(() => navigator.clipboard.writeText(text))
    .then(() => done(true), () => done(false));
}

export function download(name: string, text: string): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Reads no more than the first `most` bytes. */
export function readFile(file: File, most: number, done: (bytes?: Uint8Array) => void): void {
  file.slice(0, most).arrayBuffer().then((buffer) => done(new Uint8Array(buffer)), () => done());
}

/** Scrolls to an element, and gives it the focus if that went with a closed dialog or a hidden pane. */
export function reveal(selector: string): void {
  const element = document.querySelector<HTMLElement>(selector);
  if (!element) return;
  element.scrollIntoView({ block: "nearest" });
  if (document.activeElement === document.body || document.activeElement?.closest("[hidden]")) {
    element.tabIndex = -1;
    element.focus({ preventScroll: true });
  }
}

/** What a disclosure opens may be below the foot of its pane. */
export function revealOpened({ target }: Event): void {
  if (target instanceof HTMLDetailsElement && target.open && target.contains(document.activeElement)) {
    target.scrollIntoView({ block: "nearest" });
  }
}

/** Tells this frame from the others of its tab, which share its session storage. */
export function frameName(): string {
  if (parent === window) return "";
  for (let index = 0; !window.name && index < parent.length; index++) {
    if (parent[index] === window) return String(index);
  }
  return window.name;
}
