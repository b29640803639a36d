// The editor's keys. CodeMirror's default set would bring its parser framework into the download, and the browser does the rest.

import * as commands from "@codemirror/commands";
import { EditorView, type KeyBinding } from "@codemirror/view";

export const keys: KeyBinding[] = [
  { key: "Enter", run: commands.insertNewlineKeepIndent, shift: commands.insertNewlineKeepIndent },
  { key: "Backspace", run: commands.deleteCharBackwardStrict, shift: commands.deleteCharBackwardStrict },
  { key: "Delete", run: commands.deleteCharForward },
  { key: "ArrowLeft", run: commands.cursorCharLeft, shift: commands.selectCharLeft, preventDefault: true },
  { key: "ArrowRight", run: commands.cursorCharRight, shift: commands.selectCharRight, preventDefault: true },
  { key: "ArrowUp", run: commands.cursorLineUp, shift: commands.selectLineUp, preventDefault: true },
  { key: "ArrowDown", run: commands.cursorLineDown, shift: commands.selectLineDown, preventDefault: true },
  { key: "Home", run: commands.cursorLineBoundaryBackward, shift: commands.selectLineBoundaryBackward, preventDefault: true },
  { key: "End", run: commands.cursorLineBoundaryForward, shift: commands.selectLineBoundaryForward, preventDefault: true },
  { key: "Mod-Home", mac: "Cmd-ArrowUp", run: commands.cursorDocStart, shift: commands.selectDocStart },
  { key: "Mod-End", mac: "Cmd-ArrowDown", run: commands.cursorDocEnd, shift: commands.selectDocEnd },
  { key: "Mod-a", run: commands.selectAll },
  ...commands.historyKeymap,
];

let pressed: string | undefined;

/** Writes a key's character straight into the text. Left to the browser, fast typing beside a label can go astray. */
export const directTyping = EditorView.domEventHandlers({
  keydown(event) {
    pressed = event.key;
  },
  beforeinput(event, view) {
    const text = event.data;
    // Input methods, dictation and phone keyboards name no key, and go the usual way.
    const isFromKey = event.inputType === "insertText" && event.cancelable && !event.isComposing && text === pressed;
    pressed = undefined;
    if (!text || !isFromKey || view.state.readOnly) return false;
    view.dispatch(view.state.replaceSelection(text), { userEvent: "input.type", scrollIntoView: true });
    return true;
  },
});
