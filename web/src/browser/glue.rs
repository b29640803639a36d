//! The TypeScript in `web/glue`, as Rust sees it. Offsets in the text count UTF-16 units.

use wasm_bindgen::prelude::*;
use web_sys::Element;

/// Gives the marks of one kind that touch the text between two offsets, as an array of objects.
pub type MarkSource = Closure<dyn Fn(usize, usize) -> JsValue>;

/// Answers a question about an offset in a text.
pub type WordSource = Closure<dyn Fn(String, usize) -> JsValue>;

#[wasm_bindgen(js_namespace = whilelabGlue)]
extern "C" {
    /// CodeMirror, behind the class in `glue/editor.ts`.
    pub type Editor;
    #[wasm_bindgen(extends = Editor)]
    pub type ProgramEditor;
    #[wasm_bindgen(extends = Editor)]
    pub type DefinitionEditor;

    #[wasm_bindgen(constructor)]
    pub fn new(
        parent: &Element,
        text: &str,
        is_read_only: bool,
        on_type: &Closure<dyn Fn(String)>,
        on_breakpoint: &Closure<dyn Fn(usize, usize)>,
    ) -> ProgramEditor;
    #[wasm_bindgen(constructor)]
    pub fn new(
        parent: &Element,
        text: &str,
        on_type: &Closure<dyn Fn(String)>,
        completions: &WordSource,
        help: &WordSource,
    ) -> DefinitionEditor;
    #[wasm_bindgen(method)]
    pub fn replace(this: &Editor, from: usize, to: usize, insert: &str);
    #[wasm_bindgen(method, js_name = setTokens)]
    pub fn set_tokens(this: &Editor, tokens: &MarkSource, problems: &MarkSource);
    #[wasm_bindgen(method, js_name = setBlocks)]
    pub fn set_blocks(this: &ProgramEditor, blocks: &MarkSource);
    #[wasm_bindgen(method, js_name = setRun)]
    pub fn set_run(this: &ProgramEditor, marks: JsValue);
    #[wasm_bindgen(method)]
    pub fn reveal(this: &Editor, offset: usize);
    /// Draws all that was set or revealed, in one update.
    #[wasm_bindgen(method)]
    pub fn flush(this: &Editor);
    #[wasm_bindgen(method)]
    pub fn select(this: &Editor, from: usize, to: usize);
    #[wasm_bindgen(method)]
    pub fn destroy(this: &Editor);

    /// Puts text on the clipboard. It fails where the page may not use one.
    #[wasm_bindgen(catch)]
    pub async fn copy(text: &str) -> Result<(), JsValue>;
    pub fn download(name: &str, text: &str);
    /// Puts an element on the clipboard as a PNG.
    #[wasm_bindgen(catch, js_name = copyPicture)]
    pub async fn copy_picture(element: &Element) -> Result<(), JsValue>;
    #[wasm_bindgen(catch, js_name = downloadPicture)]
    pub async fn download_picture(name: &str, element: &Element) -> Result<(), JsValue>;
    /// Scrolls the page to an element, and gives it the focus if that has been lost.
    pub fn reveal(element: &Element);
    #[wasm_bindgen(js_name = revealInPane)]
    pub fn reveal_in_pane(element: &Element);
    /// Asks the browser not to clear the drafts by itself, if that needs no prompt.
    #[wasm_bindgen(js_name = keepStorage)]
    pub fn keep_storage();
    #[wasm_bindgen(js_name = frameName)]
    pub fn frame_name() -> String;
    #[wasm_bindgen(js_name = showFailure)]
    pub fn show_failure(title: &str, cause: &str);
}
