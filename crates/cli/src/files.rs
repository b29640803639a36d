//! Reads the program, the definition and the table.

use std::io::Read;
use std::path::Path;

use whilelab_core::analysis::definition;
use whilelab_core::syntax::encoding::{FILE_BYTES, decode};
use whilelab_core::syntax::too_long;
use whilelab_core::{LiveTable, Refusal};

/// TextLimits for a table that lists every variable in every cell of a fair-sized program.
const TABLE_BYTES: usize = 16 << 20;

/// `None` if there are more than `most` bytes, which are then not all read.
fn read(path: &Path, most: usize) -> Result<Option<String>, Refusal> {
    let mut bytes = Vec::new();
    let mut fill = |input: &mut dyn Read| input.take(most as u64 + 1).read_to_end(&mut bytes);
    let result = if path.as_os_str() == "-" {
        fill(&mut std::io::stdin())
    } else {
        std::fs::File::open(path).and_then(|mut file| fill(&mut file))
    };
    result.map_err(|error| {
        Refusal::because(&format!("`{}` cannot be read: {error}.", path.display()), "")
    })?;
    Ok((bytes.len() <= most).then(|| decode(&bytes)))
}

pub fn source(path: &Path) -> Result<String, Refusal> {
    read(path, FILE_BYTES)?.ok_or_else(|| Box::new(too_long()).into())
}

pub fn definition(path: &Path) -> Result<String, Refusal> {
    read(path, FILE_BYTES)?.ok_or_else(|| Box::new(definition::too_long()).into())
}

pub fn table(path: &Path) -> Result<LiveTable, Refusal> {
    let text = read(path, TABLE_BYTES)?
        .ok_or_else(|| Refusal::because("The table is past the limit of 16 MB.", ""))?;
    serde_json::from_str(&text).map_err(|error| {
        let message = format!("The table in `{}` cannot be read: {error}.", path.display());
        Refusal::because(&message, r#"Write it as `{"entry": {"1": ["y"]}, "exit": {"1": []}}`."#)
    })
}
