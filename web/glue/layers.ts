// Two ways to hold decorations that the app replaces as a whole. Until it does, they follow the edits.

import { ChangeSet, type Extension, type Range, RangeSet, type RangeValue, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";

/** A span goes with text that is replaced, and must not stretch over what takes its place or on to a new line. */
function follow<Value extends RangeValue>(set: RangeSet<Value>, changes: ChangeSet): RangeSet<Value> {
  changes.iterChanges((filterFrom, filterTo, _from, _to, inserted) => {
    const filter = (from: number, to: number): boolean => inserted.lines === 1 && (from < filterFrom || to > filterTo);
    if (filterFrom < filterTo || inserted.lines > 1) set = set.update({ filter, filterFrom, filterTo });
  });
  return set.map(changes);
}

/** Holds all its ranges, which suits the few that a run has. */
export class StoredLayer<Value extends RangeValue> {
  private readonly effect = StateEffect.define<RangeSet<Value>>();
  readonly extension: Extension;

  constructor(provide: (field: StateField<RangeSet<Value>>) => Extension) {
    this.extension = StateField.define<RangeSet<Value>>({
      create: () => RangeSet.empty,
      update: (set, change) => change.effects.find((effect) => effect.is(this.effect))?.value ?? follow(set, change.changes),
      provide,
    });
  }

  set(ranges: Range<Value>[]): StateEffect<RangeSet<Value>> {
    return this.effect.of(RangeSet.of(ranges, true));
  }
}

/** Gives the marks that touch the text between two offsets. */
export type MarkSource<Mark> = (from: number, to: number) => Mark[];

/** A source with the text that its offsets are about, and the edits made since. */
interface Marked<Mark> {
  source: MarkSource<Mark>;
  text: Text;
  edits: ChangeSet;
}

/** Asks the app only for the marks in view, so a keystroke costs the same in a program of any length. */
export class ViewportLayer<Mark> {
  private readonly effect = StateEffect.define<MarkSource<Mark>>();
  readonly extension: Extension;

  constructor(draw: (mark: Mark, text: Text) => Range<Decoration>[]) {
    const field = StateField.define<Marked<Mark> | undefined>({
      create: () => undefined,
      update: (marked, change) => {
        const source = change.effects.find((effect) => effect.is(this.effect))?.value;
        if (source) return { source, text: change.newDoc, edits: ChangeSet.empty(change.newDoc.length) };
        return marked && change.docChanged ? { ...marked, edits: marked.edits.compose(change.changes) } : marked;
      },
    });

    function inView({ state, visibleRanges }: EditorView): DecorationSet {
      const marked = state.field(field);
      if (!marked) return Decoration.none;
      const { source, text, edits } = marked;
      const back = edits.invertedDesc;
      const marks = source(back.mapPos(visibleRanges.at(0)?.from ?? 0, -1), back.mapPos(visibleRanges.at(-1)?.to ?? 0, 1));
      return follow(Decoration.set(marks.flatMap((mark) => draw(mark, text)), true), edits);
    }

    const plugin = ViewPlugin.fromClass(
      class {
        decorations = Decoration.none;

        update(update: ViewUpdate): void {
          const hasNewSource = update.state.field(field)?.source !== update.startState.field(field)?.source;
          // After an edit the app sends a new source at once, so the old one is not asked again.
          const hasScrolled = update.viewportMoved && !update.docChanged;
          this.decorations = hasNewSource || hasScrolled ? inView(update.view) : follow(this.decorations, update.changes);
        }
      },
      { decorations: (value) => value.decorations },
    );
    this.extension = [field, plugin];
  }

  set(source: MarkSource<Mark>): StateEffect<MarkSource<Mark>> {
    return this.effect.of(source);
  }
}
