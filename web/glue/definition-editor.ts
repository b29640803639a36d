// The editor of a definition, which also completes and explains its words. The records are those of `words.rs`.

import { type CompletionContext, type CompletionResult, autocompletion } from "@codemirror/autocomplete";
import { type EditorView, type Panel, hoverTooltip, lineNumbers, placeholder, showPanel } from "@codemirror/view";
import { Editor } from "./editor";

interface Completions {
  from: number;
  options: { label: string; text: string; meaning: string }[];
}

interface WordHelp {
  from: number;
  to: number;
  usage: string;
  meaning: string;
}

type Ask<Answer> = (text: string, offset: number) => Answer;

const INVITATION = "Put the cursor on a word to see what it means. `Ctrl+Space` lists the words that fit.";

/** A message whose code is between backticks, as text nodes. */
function typeset(message: string): HTMLElement {
  const paragraph = Object.assign(document.createElement("p"), { className: "word-help" });
  for (const [index, part] of message.split("`").entries()) {
    paragraph.append(index % 2 ? Object.assign(document.createElement("span"), { className: "math", textContent: part }) : part);
  }
  return paragraph;
}

function explained({ usage, meaning }: WordHelp): HTMLElement {
  return typeset(`\`${usage}\` ${meaning}`);
}

function complete(ask: Ask<Completions>, { state, pos, explicit }: CompletionContext): CompletionResult | null {
  const { from, options } = ask(state.doc.toString(), pos);
  const typed = state.sliceDoc(from, pos);
  const matching = options.filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()));
  // A letter or a whole word is often the end of a line, and Enter must then start the next one.
  if (!explicit && (typed.length < 2 || options.some(({ label }) => label === typed))) return null;
  return { from, filter: false, options: matching.map(({ label, text, meaning }) => ({ label, apply: text, info: () => typeset(meaning) })) };
}

/** Help that a keyboard or a finger can reach, which a tooltip is not. */
function helpAtCursor(ask: Ask<WordHelp | undefined>, view: EditorView): Panel {
  const dom = document.createElement("div");
  const draw = (): void => {
    const [text, cursor] = [view.state.doc.toString(), view.state.selection.main.head];
    // A word that has just been typed ends at the cursor.
    const help = view.hasFocus ? (ask(text, cursor) ?? ask(text, Math.max(cursor - 1, 0))) : undefined;
    dom.replaceChildren(help ? explained(help) : typeset(INVITATION));
  };
  draw();
  return { dom, update: ({ selectionSet, docChanged, focusChanged }) => void ((selectionSet || docChanged || focusChanged) && draw()) };
}

export class DefinitionEditor extends Editor {
  /** For the failure page, which must reach the text without the app. */
  static latest: DefinitionEditor | undefined;

  constructor(parent: HTMLElement, text: string, onType: (text: string) => void, completions: Ask<Completions>, help: Ask<WordHelp | undefined>) {
    super(parent, text, "Definition text", onType, [
      lineNumbers(),
      placeholder("Define an analysis, or choose one to start from"),
      autocompletion({ override: [(context) => complete(completions, context)], icons: false }),
      hoverTooltip((view, offset) => {
        const found = help(view.state.doc.toString(), offset);
        return found ? { pos: found.from, end: found.to, above: true, create: () => ({ dom: explained(found) }) } : null;
      }),
      showPanel.of((view) => helpAtCursor(help, view)),
    ]);
    DefinitionEditor.latest = this;
  }
}
