// Turns the app's marks into CodeMirror decorations. The records are those of `marks.rs`, and count UTF-16 units.

import type { Range, Text } from "@codemirror/state";
import { Decoration, GutterMarker, WidgetType } from "@codemirror/view";

interface Stretch {
  from: number;
  to: number;
}

export interface TokenMark extends Stretch {
  class: string;
  variable: number | undefined;
}

export interface ProblemMark extends Stretch {
  severity: "error" | "warning";
}

export interface BlockMark extends Stretch {
  label: number;
  labelName: string;
  /** How much of `[…]^ℓ` the text spells out. An implied block is the `else skip` that was left out. */
  written: "implied" | "bare" | "bracketed" | "labelled";
  isDead: boolean;
}

export interface RunMarks {
  current: Stretch[];
  breakpoints: Stretch[];
}

/** Stands where nothing is written. The style sheet draws it, so that it is never part of the text. */
class Ghost extends WidgetType {
  constructor(private readonly className: string, private readonly text: string, private readonly label: number) {
    super();
  }

  override eq(other: Ghost): boolean {
    return this.className === other.className && this.text === other.text && this.label === other.label;
  }

  toDOM(): HTMLElement {
    const span = Object.assign(document.createElement("span"), { ariaHidden: "true" });
    this.updateDOM(span);
    return span;
  }

  override updateDOM(span: HTMLElement): boolean {
    span.className = this.className;
    Object.assign(span.dataset, { text: this.text, label: this.label });
    return true;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

export function token({ from, to, class: className, variable }: TokenMark): Range<Decoration>[] {
  const attributes = variable === undefined ? undefined : { "data-variable": String(variable) };
  return [Decoration.mark({ class: className, attributes }).range(from, to)];
}

/** A problem with no text of its own is shown as a gap. */
export function problem({ from, to, severity }: ProblemMark): Range<Decoration>[] {
  if (from < to) return [Decoration.mark({ class: severity }).range(from, to)];
  return [Decoration.widget({ widget: new Ghost(`gap ${severity}`, "", -1), side: 2 }).range(from)];
}

/** The part of a stretch on each of its lines. CodeMirror would repeat a span on each, and its drawn ends with it. */
function lineParts({ from, to }: Stretch, text: Text): Stretch[] {
  const parts: Stretch[] = [];
  for (let start = from; start < to; ) {
    const end = Math.min(to, text.lineAt(start).to);
    if (start < end) parts.push({ from: start, to: end });
    start = end + 1;
  }
  return parts;
}

/** The style sheet draws the brackets that are not written at the ends of the span, where no line can break them off. */
export function block(mark: BlockMark, text: Text): Range<Decoration>[] {
  if (mark.written === "implied") return [];
  const isBare = mark.written === "bare";
  return lineParts(mark, text).map(({ from, to }) => {
    const classes = ["block"];
    if (mark.isDead) classes.push("dead-assignment");
    if (isBare && from === mark.from) classes.push("opens");
    if (isBare && to === mark.to) classes.push("closes");
    const attributes = { "data-label": String(mark.label) };
    return Decoration.mark({ class: classes.join(" "), attributes, inclusiveEnd: isBare }).range(from, to);
  });
}

/** A label that is not written is drawn at the end of its block in the same way. */
export function raisedLabel(mark: BlockMark, text: Text): Range<Decoration>[] {
  if (mark.written === "labelled") return [];
  if (mark.written === "implied") {
    return [Decoration.widget({ widget: new Ghost("ghost implied", mark.labelName, mark.label), side: 1 }).range(mark.to)];
  }
  const attributes = { "data-label": String(mark.label), "data-text": mark.labelName };
  const raised = Decoration.mark({ class: "ghost", attributes, inclusiveEnd: mark.written === "bare" });
  return lineParts(mark, text).slice(-1).map(({ from, to }) => raised.range(from, to));
}

export function current(blocks: Stretch[], text: Text): Range<Decoration>[] {
  return blocks.flatMap(({ from, to }) => {
    const line = Decoration.line({ class: "current-line" }).range(text.lineAt(from).from);
    return from < to ? [line, Decoration.mark({ class: "current-block" }).range(from, to)] : [line];
  });
}

const breakpoint = new (class extends GutterMarker {
  override elementClass = "breakpoint";
})();

export function breakpoints(blocks: Stretch[], text: Text): Range<GutterMarker>[] {
  return blocks.map(({ from }) => breakpoint.range(text.lineAt(from).from));
}
