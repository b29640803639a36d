// The editor of a program, which also draws its labels, its breakpoints and where the run stands.

import { EditorState } from "@codemirror/state";
import { type Decoration, EditorView, type GutterMarker, gutterLineClass, keymap, lineNumbers, placeholder } from "@codemirror/view";
import * as draw from "./decorations";
import type { BlockMark, RunMarks } from "./decorations";
import { Editor } from "./editor";
import { type MarkSource, StoredLayer, ViewportLayer } from "./layers";

/** In the order of their spans, from the inside outwards. */
const layers = {
  current: new StoredLayer<Decoration>((field) => EditorView.decorations.from(field)),
  blocks: new ViewportLayer(draw.block),
  labels: new ViewportLayer(draw.raisedLabel),
  breakpoints: new StoredLayer<GutterMarker>((field) => gutterLineClass.from(field)),
};

export class ProgramEditor extends Editor {
  /** For the failure page, which must reach the text without the app. */
  static latest: ProgramEditor | undefined;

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
    super(parent, text, "Program text", onType, [
      keymap.of([{ key: "F9", run: ({ state: { selection } }) => breakAt(selection.main.head, selection.main.head) }]),
      lineNumbers({ domEventHandlers: { click: (_, line) => breakAt(line.from, line.to) } }),
      placeholder("Type or paste a WHILE program"),
      Object.values(layers).map((layer) => layer.extension),
      EditorState.readOnly.of(readOnly),
    ]);
    ProgramEditor.latest = this;
  }

  setBlocks(blocks: MarkSource<BlockMark>): void {
    this.pending.push(layers.blocks.set(blocks), layers.labels.set(blocks));
  }

  setRun({ current, breakpoints }: RunMarks): void {
    const text = this.view.state.doc;
    this.pending.push(layers.current.set(draw.current(current, text)), layers.breakpoints.set(draw.breakpoints(breakpoints, text)));
  }
}
