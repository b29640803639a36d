//! The TypeScript in `web/glue`, as Rust sees it.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = whilelabGlue)]
extern "C" {
    pub type Editor;

    #[wasm_bindgen(constructor)]
    pub fn new(
        parent: &web_sys::Element,
        text: &str,
        read_only: bool,
        on_type: &Closure<dyn Fn(String)>,
        on_breakpoint: &Closure<dyn Fn(usize, usize)>,
    ) -> Editor;
    #[wasm_bindgen(method)]
    pub fn replace(this: &Editor, from: usize, to: usize, insert: &str);
    #[wasm_bindgen(method, js_name = setTokens)]
    pub fn set_tokens(this: &Editor, colours: &[u32], problems: &[u32]);
    #[wasm_bindgen(method, js_name = setBlocks)]
    pub fn set_blocks(this: &Editor, blocks: &[u32], names: &str);
    #[wasm_bindgen(method, js_name = setRun)]
    pub fn set_run(this: &Editor, current: &[u32], breakpoints: &[u32]);
    #[wasm_bindgen(method)]
    pub fn flush(this: &Editor);
    #[wasm_bindgen(method)]
    pub fn reveal(this: &Editor, offset: u32);
    #[wasm_bindgen(method, js_name = goTo)]
    pub fn go_to(this: &Editor, offset: usize);
    #[wasm_bindgen(method)]
    pub fn destroy(this: &Editor);

    /// `done` is told whether it worked.
    pub fn copy(text: &str, done: JsValue);
    pub fn reveal(selector: &str);
    pub fn download(name: &str, text: &str);
    /// `done` is given the bytes, or nothing.
    #[wasm_bindgen(js_name = readFile)]
    pub fn read_file(file: &web_sys::File, most: usize, done: JsValue);
    #[wasm_bindgen(js_name = frameName)]
    pub fn frame_name() -> String;
    #[wasm_bindgen(js_name = showFailure)]
    pub fn show_failure(title: &str, cause: &str);
}
