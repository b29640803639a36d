//! wasm-bindgen ends the name of each import in a hash, which gzip cannot shorten. Numbers take 4 KB less.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

const PREFIX: &str = "__wbg_";
const HASH_DIGITS: usize = 16;

fn is_import(word: &&str) -> bool {
    let hash = word.rsplit('_').next().unwrap_or_default();
    word.starts_with(PREFIX) && hash.len() == HASH_DIGITS && u64::from_str_radix(hash, 16).is_ok()
}

/// Renames the imports of `wasm`, and the functions that `script` gives for them.
/// Each name keeps its length, so nothing else in the WebAssembly has to change.
pub fn number(wasm: &Path, script: &Path) -> Result<()> {
    let (mut bytes, original) = (fs::read(wasm)?, fs::read_to_string(script)?);
    let mut text = original.clone();
    let words = original.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    for (index, name) in words.filter(is_import).enumerate() {
        if !text.contains(name) {
            continue;
        }
        let numbered = format!("{index:_>0$}", name.len());
        let at = bytes.windows(name.len()).position(|window| window == name.as_bytes());
        // wasm-opt drops the imports that are never called.
        if let Some(at) = at {
            bytes[at..at + name.len()].copy_from_slice(numbered.as_bytes());
        }
        text = text.replace(name, &numbered);
    }
    fs::write(wasm, bytes).and_then(|()| fs::write(script, text)).context("cannot write to dist/")
}
