// <while-lab>: a playground in a frame that loads when it is near the screen and takes the height it needs.

const script = document.currentScript as HTMLScriptElement | null;
const site = new URL("index.html", script?.src ?? location.href);
const OWN_ATTRIBUTES = new Set(["id", "class", "style", "title", "height", "hidden", "slot"]);
let frames = 0;

/** The text without the blank lines round it, or the indentation that the page's source gives it. */
function dedented(text: string): string {
  const lines = text.replace(/^\s*\n/, "").trimEnd().split("\n");
  const indents = lines.filter((line) => line.trim()).map((line) => line.length - line.trimStart().length);
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return lines.map((line) => line.slice(shared)).join("\n");
}

/** A lone surrogate would make encodeURIComponent throw. */
function encoded(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD"));
}

class WhileLab extends HTMLElement {
  private readonly frame = document.createElement("iframe");
  private readonly changes = new MutationObserver(() => this.load());
  // Browsers differ on how early loading="lazy" starts, and some load a whole page of frames.
  private readonly nearScreen = new IntersectionObserver((entries) => {
    this.wanted ||= entries.some((entry) => entry.isIntersecting);
    this.load();
  }, { rootMargin: "300px" });
  private wanted = false;

  constructor() {
    super();
    Object.assign(this.frame, { name: `while-lab-${frames++}`, loading: "lazy", allow: "clipboard-write" });
    this.frame.style.cssText = "display:block;width:100%;height:420px;border:0";
    // A page's own style sheet can override these rules, which it could not do to an inline style.
    const styles = new CSSStyleSheet();
    styles.replaceSync(":host { display: block } :host([hidden]) { display: none }");
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [styles];
    shadow.append(this.frame);
  }

  connectedCallback(): void {
    addEventListener("message", this.onMessage);
    // The program may not have been parsed yet, and a script may change it later.
    this.changes.observe(this, { attributes: true, childList: true, characterData: true, subtree: true });
    this.nearScreen.observe(this);
    this.load();
  }

  disconnectedCallback(): void {
    removeEventListener("message", this.onMessage);
    this.changes.disconnect();
    this.nearScreen.disconnect();
  }

  private fragment(): string {
    const keys = Array.from(this.attributes).filter(({ name }) => !OWN_ATTRIBUTES.has(name) && !/^(data|aria)-/.test(name));
    // A shared link comes first, so that the other keys override it.
    keys.sort((a, b) => Number(b.name === "v1") - Number(a.name === "v1"));
    const pairs = keys.map(({ name, value }) => `${encoded(name)}=${encoded(value)}`);
    const code = dedented(this.textContent ?? "");
    return [...pairs, ...(code ? [`code=${encoded(code)}`] : []), "embed=1"].join("&");
  }

  private load(): void {
    const height = Number.parseInt(this.getAttribute("height") ?? "");
    if (height > 0) this.frame.style.height = `${height}px`;
    this.frame.title = this.title || "WhileLab";
    const address = `${site.href}#${this.fragment()}`;
    if (!this.wanted || this.frame.getAttribute("src") === address) return;
    // A new address for a frame that is in the page would add an entry to the page's history.
    this.frame.remove();
    this.frame.src = address;
    this.shadowRoot?.append(this.frame);
  }

  private readonly onMessage = ({ source, origin, data }: MessageEvent): void => {
    // On disk, and inside a sandbox, the frame has no origin to name.
    const expected = site.protocol === "file:" || window.origin === "null" ? ["null", "file://"] : [site.origin];
    if (source !== this.frame.contentWindow || !expected.includes(origin)) return;
    if (data?.type === "whilelab:key") {
      // Some slide shows still go by keyCode.
      const { key, keyCode } = data;
      const event = new KeyboardEvent("keydown", { key, keyCode, bubbles: true, composed: true, cancelable: true });
      this.dispatchEvent(event);
      // A deck that has used the key has left this slide, and must hear the next keys itself.
      if (event.defaultPrevented) {
        this.frame.blur();
        window.focus();
      }
    } else if (data?.type === "whilelab:height" && !this.hasAttribute("height") && Number.isFinite(data.height)) {
      this.frame.style.height = `${Math.min(Math.max(data.height, 120), 3000)}px`;
    }
  };
}

if (!customElements.get("while-lab")) customElements.define("while-lab", WhileLab);

export {};
