// The bridge to CodeMirror. It knows nothing of the text that it holds: the app says what to draw.

import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { EditorState, type Extension, type StateEffect } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import * as draw from "./decorations";
import type { ProblemMark, TokenMark } from "./decorations";
import { type MarkSource, ViewportLayer } from "./layers";

/** Their spans are the innermost. */
const layers = {
  tokens: new ViewportLayer(draw.token),
  problems: new ViewportLayer(draw.problem),
};

/** What the editors of a program and of a definition share. */
export class Editor {
  protected readonly view: EditorView;
  protected readonly pending: StateEffect<unknown>[] = [];
  private replacing = false;
  private revealed: number | undefined;

  constructor(parent: HTMLElement, text: string, name: string, onType: (text: string) => void, own: Extension) {
    const extensions = [
      history(),
      Object.values(layers).map((layer) => layer.extension),
      own,
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.scrollHandler.of((_, range) => this.scrollAlone(range.head)),
      EditorState.tabSize.of(8),
      EditorView.contentAttributes.of({ "aria-label": name, tabindex: "0" }),
      // A dropped file is opened by the app, which knows its encoding.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged && !this.replacing) onType(this.text());
      }),
    ];
    this.view = new EditorView({ parent, doc: text, extensions });
  }

  text(): string {
    return this.view.state.doc.toString();
  }

  /** One edit, which undo takes back by itself. */
  replace(from: number, to: number, insert: string): void {
    this.replacing = true;
    this.view.dispatch({ changes: { from, to, insert }, annotations: isolateHistory.of("full") });
    this.replacing = false;
    // Ctrl+Z should work at once. On a touch screen the focus would only bring up the keyboard, and a
    // menu that is being walked by its arrow keys must keep it.
    const isInMenu = document.activeElement instanceof HTMLSelectElement;
    if (!matchMedia("(pointer: coarse)").matches && !isInMenu) this.view.focus();
  }

  setTokens(tokens: MarkSource<TokenMark>, problems: MarkSource<ProblemMark>): void {
    this.pending.push(layers.tokens.set(tokens), layers.problems.set(problems));
  }

  /** Draws all that was set, in one update. */
  flush(): void {
    if (this.pending.length > 0) this.view.dispatch({ effects: this.pending.splice(0) });
  }

  /** Takes effect with the next flush. */
  reveal(offset: number): void {
    this.revealed = offset;
    this.pending.push(EditorView.scrollIntoView(offset));
  }

  /** Revealing scrolls the editor alone, and never the page round it. */
  private scrollAlone(offset: number): boolean {
    if (offset !== this.revealed) return false;
    this.revealed = undefined;
    const scroller = this.view.scrollDOM;
    const { top, bottom } = this.view.lineBlockAt(offset);
    if (top < scroller.scrollTop || bottom + 8 > scroller.scrollTop + scroller.clientHeight) {
      scroller.scrollTop = top - scroller.clientHeight / 3;
    }
    return true;
  }

  select(from: number, to: number): void {
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
    // On a long page the editor itself may be out of sight.
    requestAnimationFrame(() => this.view.domAtPos(from).node.parentElement?.scrollIntoView({ block: "nearest" }));
  }

  destroy(): void {
    this.view.destroy();
  }
}
