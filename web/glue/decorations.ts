// Turns what the core found into CodeMirror decorations. Records are flat arrays of UTF-16 offsets and numbers.

import { type ChangeSet, type Range, RangeSet, type RangeValue, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, WidgetType, gutterLineClass } from "@codemirror/view";

/** A span goes with text that is replaced, and must not stretch over what takes its place or on to a new line. */
function follow<Value extends RangeValue>(set: RangeSet<Value>, changes: ChangeSet): RangeSet<Value> {
  changes.iterChanges((filterFrom, filterTo, _from, _to, inserted) => {
    const filter = (from: number, to: number): boolean => inserted.lines === 1 && (from < filterFrom || to > filterTo);
    if (filterFrom < filterTo || inserted.lines > 1) set = set.update({ filter, filterFrom, filterTo });
  });
  return set.map(changes);
}

/** Decorations that are replaced as a whole, and follow the text until then. */
export class Layer<Value extends RangeValue> {
  private readonly effect = StateEffect.define<RangeSet<Value>>();
  readonly field: StateField<RangeSet<Value>> = StateField.define<RangeSet<Value>>({
    create: () => RangeSet.empty,
    update: (set, change) => change.effects.find((effect) => effect.is(this.effect))?.value ?? follow(set, change.changes),
  });

  set(ranges: Range<Value>[]): StateEffect<RangeSet<Value>> {
    return this.effect.of(RangeSet.of(ranges, true));
  }
}

/** From the innermost span outwards. */
export const layers = {
  colours: new Layer<Decoration>(),
  problems: new Layer<Decoration>(),
  current: new Layer<Decoration>(),
  blocks: new Layer<Decoration>(),
  labels: new Layer<Decoration>(),
};
export const gutterLayer = new Layer<GutterMarker>();
export const drawLayers = [
  ...Object.values(layers).map(({ field }) => [field, EditorView.decorations.from(field)]),
  gutterLayer.field,
  gutterLineClass.from(gutterLayer.field),
];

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

const COLOURS = ["keyword", "number", "variable", "written-label", "bracket", "comment"];

/** Each record is from, to, colour, and one more than the number of its variable or else 0. */
export function colours(records: Uint32Array): Range<Decoration>[] {
  const marks: Decoration[] = [];
  const ranges: Range<Decoration>[] = [];
  for (let at = 0; at < records.length; at += 4) {
    const colour = records[at + 2];
    const variable = records[at + 3];
    const attributes = variable ? { "data-variable": String(variable - 1) } : undefined;
    const mark = (marks[variable ? COLOURS.length + variable : colour] ??= Decoration.mark({ class: COLOURS[colour], attributes }));
    ranges.push(mark.range(records[at], records[at + 1]));
  }
  return ranges;
}

const [IMPLIED, BARE, LABELLED] = [0, 1, 3];

/**
 * Each record is from, to, label, how much of it is written, and whether it is a dead assignment.
 * The style sheet draws what is not written at the ends of these spans, where no line can break it from its block.
 */
export function blocks(records: Uint32Array, names: string[], text: Text): Record<"blocks" | "labels", Range<Decoration>[]> {
  const ranges: ReturnType<typeof blocks> = { blocks: [], labels: [] };
  for (let at = 0; at < records.length; at += 5) {
    const [from, to, label, written, dead] = records.subarray(at, at + 5);
    if (written === IMPLIED) {
      ranges.labels.push(Decoration.widget({ widget: new Ghost("ghost implied", names[label], label), side: 1 }).range(to));
      continue;
    }
    const attributes = { "data-label": String(label) };
    // A span is repeated on each line that it covers, and its ends must not be.
    for (let start = from; start < to; ) {
      const end = Math.min(to, text.lineAt(start).to);
      const brackets = written === BARE ? `${start === from ? " opens" : ""}${end === to ? " closes" : ""}` : "";
      const mark = { class: `block${dead ? " dead-assignment" : ""}${brackets}`, attributes, inclusiveEnd: written === BARE };
      if (start < end) ranges.blocks.push(Decoration.mark(mark).range(start, end));
      if (end === to && written !== LABELLED) {
        const raised = { class: "ghost", attributes: { ...attributes, "data-text": names[label] }, inclusiveEnd: mark.inclusiveEnd };
        ranges.labels.push(Decoration.mark(raised).range(start, end));
      }
      start = end + 1;
    }
  }
  return ranges;
}

/** Each record is from, to, and whether it is only a warning. */
export function problems(records: Uint32Array): Range<Decoration>[] {
  const ranges: Range<Decoration>[] = [];
  for (let at = 0; at < records.length; at += 3) {
    const [from, to, isWarning] = records.subarray(at, at + 3);
    const className = isWarning ? "warning" : "error";
    const gap = Decoration.widget({ widget: new Ghost(`gap ${className}`, "", -1), side: 2 });
    ranges.push(from < to ? Decoration.mark({ class: className }).range(from, to) : gap.range(from));
  }
  return ranges;
}

/** Each record is the from and to of a block that runs next. */
export function current(records: Uint32Array, text: Text): Range<Decoration>[] {
  const ranges: Range<Decoration>[] = [];
  for (let at = 0; at < records.length; at += 2) {
    const [from, to] = records.subarray(at, at + 2);
    ranges.push(Decoration.line({ class: "current-line" }).range(text.lineAt(from).from));
    if (from < to) ranges.push(Decoration.mark({ class: "current-block" }).range(from, to));
  }
  return ranges;
}

const breakpoint = new (class extends GutterMarker {
  override elementClass = "breakpoint";
})();

export function breakpoints(offsets: Uint32Array, text: Text): Range<GutterMarker>[] {
  return Array.from(offsets, (offset) => breakpoint.range(text.lineAt(offset).from));
}
