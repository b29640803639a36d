// The bridge to CodeMirror. It knows nothing of WHILE: the app says what to draw.

import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { EditorState, type StateEffect } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import * as draw from "./decorations";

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
      draw.drawLayers,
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
  }

  setTokens(colours: Uint32Array, problems: Uint32Array): void {
    this.pending.push(draw.layers.colours.set(draw.colours(colours)), draw.layers.problems.set(draw.problems(problems)));
  }

  setBlocks(blocks: Uint32Array, names: string): void {
    const ranges = draw.blocks(blocks, names.split(" "), this.view.state.doc);
    this.pending.push(draw.layers.blocks.set(ranges.blocks), draw.layers.labels.set(ranges.labels));
  }

  setRun(current: Uint32Array, breakpoints: Uint32Array): void {
    const text = this.view.state.doc;
    this.pending.push(draw.layers.current.set(draw.current(current, text)), draw.gutterLayer.set(draw.breakpoints(breakpoints, text)));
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
