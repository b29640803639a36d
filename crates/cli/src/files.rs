//! Reads the program, the definition, the table and the submissions.

use std::io::Read;
use std::path::Path;

use whilelab_core::definition;
use whilelab_core::syntax::encoding::{FILE_BYTES, decode};
use whilelab_core::syntax::{parse, too_long};
use whilelab_core::{LiveTable, Refusal};

use crate::tables;

/// Room for a table that lists every variable in every cell of a fair-sized program.
const TABLE_BYTES: usize = 16 << 20;
const SUBMISSIONS_BYTES: usize = 64 << 20;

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

/// The table for the program `source`, which is one of `live_variables` or of another analysis.
pub fn table(path: &Path, source: &str, live_variables: bool) -> Result<LiveTable, Refusal> {
    let text = rows(path, TABLE_BYTES, "The table is past the limit of 16 MB.")?;
    if text.trim_start().starts_with('{') {
        return tables::from_json(&text).map_err(|error| {
            let message = format!("The table in `{}` cannot be read: {error}.", path.display());
            let help = r#"Write it as `{"entry": {"1": ["y"]}, "exit": {"1": []}}`."#;
            Refusal::because(&message, help)
        });
    }
    // The command refuses a program that cannot be read before it looks at the table.
    let Some(program) = parse(source).program else { return Ok(LiveTable::default()) };
    tables::from_rows(&text, &program, live_variables)
}

pub fn submissions(path: &Path) -> Result<String, Refusal> {
    rows(path, SUBMISSIONS_BYTES, "The submissions are past the limit of 64 MB.")
}

/// The text of a file that a spreadsheet may have saved.
fn rows(path: &Path, most: usize, too_long: &str) -> Result<String, Refusal> {
    let text = read(path, most)?.ok_or_else(|| Refusal::because(too_long, ""))?;
    // Excel's and LibreOffice's own files are zip archives.
    if text.starts_with("PK\u{3}\u{4}") {
        let message = format!("`{}` is a workbook or an archive, and not text.", path.display());
        return Err(Refusal::because(&message, "Save it from the spreadsheet as CSV UTF-8."));
    }
    // A table that was copied from Markdown may still have its fence.
    let fenced = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    let inside = fenced.map(|rest| rest.trim_start_matches(char::is_alphanumeric).to_owned());
    Ok(inside.unwrap_or(text))
}
