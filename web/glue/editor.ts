// The bridge to CodeMirror. It knows nothing of WHILE: the app says what to draw.

import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { EditorState, type StateEffect } from "@codemirror/state";
import { type Decoration, EditorView, type GutterMarker, gutterLineClass, keymap, lineNumbers, placeholder } from "@codemirror/view";
import * as draw from "./decorations";
import type { BlockMark, ProblemMark, RunMarks, TokenMark } from "./decorations";
import { type MarkSource, StoredLayer, ViewportLayer } from "./layers";

/** In the order of their spans, from the innermost outwards. */
const layers = {
  tokens: new ViewportLayer(draw.token),
  problems: new ViewportLayer(draw.problem),
  current: new StoredLayer<Decoration>((field) => EditorView.decorations.from(field)),
  blocks: new ViewportLayer(draw.block),
  labels: new ViewportLayer(draw.raisedLabel),
  breakpoints: new StoredLayer<GutterMarker>((field) => gutterLineClass.from(field)),
};

export class Editor {
  /** For the failure page, which must reach the text without the app. */
  static latest: Editor | undefined;
  private readonly view: EditorView;
  private pending: StateEffect<unknown>[] = [];
  private replacing = false;
  private revealed: number | undefined;

  constructor(
    parent: HTMLElement,
    text: string,
    readOnly: boolean,
    onType: (text: string) => void,
    onBreakpoint: (from: number, to: number) => void,
  ) {
    const breakAt = (from: number, to: number): boolean => {
      onBreakpoint(from, to);
      return true;
    };
    const extensions = [
      history(),
      keymap.of([
        { key: "F9", run: ({ state: { selection } }) => breakAt(selection.main.head, selection.main.head) },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      lineNumbers({ domEventHandlers: { click: (_, line) => breakAt(line.from, line.to) } }),
      placeholder("Type or paste a WHILE program"),
      Object.values(layers).map((layer) => layer.extension),
      EditorView.lineWrapping,
      EditorView.scrollHandler.of((_, range) => this.scrollAlone(range.head)),
      EditorState.tabSize.of(8),
      EditorState.readOnly.of(readOnly),
      EditorView.contentAttributes.of({ "aria-label": "Program text", tabindex: "0" }),
      // A dropped file is opened by the app, which knows its encoding.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged && !this.replacing) onType(this.text());
      }),
    ];
    this.view = new EditorView({ parent, doc: text, extensions });
    Editor.latest = this;
  }

  text(): string {
    return this.view.state.doc.toString();
  }

  /** One edit, which undo takes back by itself. */
  replace(from: number, to: number, insert: string): void {
    this.replacing = true;
    this.view.dispatch({ changes: { from, to, insert }, annotations: isolateHistory.of("full") });
    this.replacing = false;
    // Ctrl+Z should work at once. On a touch screen the focus would only bring up the keyboard.
    if (!matchMedia("(pointer: coarse)").matches) this.view.focus();
  }

  setTokens(tokens: MarkSource<TokenMark>, problems: MarkSource<ProblemMark>): void {
    this.pending.push(layers.tokens.set(tokens), layers.problems.set(problems));
  }

  setBlocks(blocks: MarkSource<BlockMark>): void {
    this.pending.push(layers.blocks.set(blocks), layers.labels.set(blocks));
  }

  setRun({ current, breakpoints }: RunMarks): void {
    const text = this.view.state.doc;
    this.pending.push(layers.current.set(draw.current(current, text)), layers.breakpoints.set(draw.breakpoints(breakpoints, text)));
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

  /** Following the run scrolls the editor alone, and never the page round it. */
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

  goTo(offset: number): void {
    this.view.dispatch({ selection: { anchor: offset }, scrollIntoView: true });
    this.view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }
}
