// The clipboard, downloads, scrolling and frames.

/** Rejects where the page may not use the clipboard. One served over plain HTTP has none at all. */
export async function copy(text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
}

export function download(name: string, contents: string | Blob): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Scrolls to an element, and gives it the focus if that went with a closed dialog or a hidden pane. */
export function reveal(element: HTMLElement): void {
  element.scrollIntoView({ block: "nearest" });
  if (document.activeElement === document.body || document.activeElement?.closest("[hidden]")) {
    element.tabIndex = -1;
    element.focus({ preventScroll: true });
  }
}

/** Scrolls the pane round an element, and never the page. The top of a tall element comes first. */
export function revealInPane(element: HTMLElement): void {
  const pane = element.closest(".reading");
  if (!pane) return;
  const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
  const margin = outer.height / 8;
  pane.scrollTop += Math.min(inner.top - outer.top - margin, Math.max(0, inner.bottom + margin - outer.bottom));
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

/** Asks the browser not to clear this site's storage by itself. Only Firefox would put that to the user. */
export function keepStorage(): void {
  if (navigator.userAgent.includes("Firefox/")) return;
  // A page that is served over plain HTTP has no `storage`.
  navigator.storage?.persist?.().catch(() => undefined);
}

/** What has a use for each key that turns slides. A run that is presented lets a clicker go on from either end. */
const KEY_USERS: Record<string, string | undefined> = {
  PageDown: "dialog[open], .presenting.has-next",
  PageUp: "dialog[open], .presenting.has-previous",
  Escape: "dialog[open], .pane.filled, .cm-tooltip",
};

/** Tells the page round a frame of the keys that turn its slides, unless they have a use here. */
export function handOnKey({ key, keyCode }: KeyboardEvent): void {
  const users = KEY_USERS[key];
  if (parent === window || !users) return;
  // Which of these three keys was pressed is no secret, so any parent may hear it.
  if (!document.querySelector(users)) parent.postMessage({ type: "whilelab:key", key, keyCode }, "*");
}
