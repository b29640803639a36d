//! Reads a table of an analysis: as JSON, as `analyse` writes it, or as a person types it.

use std::cmp::Reverse;

use serde::Deserialize;
use whilelab_core::diagnostic::excerpt;
use whilelab_core::syntax::words::is_invisible;
use whilelab_core::syntax::{Program, Variable};
use whilelab_core::{LiveTable, Refusal, fields};

use crate::spreadsheet::{Row, Spreadsheet};

const LABEL_WORDS: [&str; 8] = ["label", "labels", "lab", "ℓ", "l", "node", "line", "point"];
const SIDE_WORDS: [[&str; 3]; 2] = [["entry", "in", "before"], ["exit", "out", "after"]];
/// The headings are looked for in this many rows.
const MOST_TITLE_ROWS: usize = 50;

#[derive(Deserialize)]
struct Report {
    rows: Option<Vec<ReportRow>>,
}

#[derive(Deserialize)]
struct ReportRow {
    label: String,
    entry: Vec<String>,
    exit: Vec<String>,
}

/// `{"entry": …, "exit": …}`, or the report of `analyse`.
pub fn from_json(text: &str) -> Result<LiveTable, String> {
    let report: Report = serde_json::from_str(text).map_err(|error| error.to_string())?;
    let Some(rows) = report.rows else {
        return serde_json::from_str(text).map_err(|error| error.to_string());
    };
    let mut table = LiveTable::default();
    for ReportRow { label, entry, exit } in rows {
        if table.entry.insert(label.clone(), entry).is_some() {
            return Err(format!("the label `{}` has two rows", excerpt(&label)));
        }
        table.exit.insert(label, exit);
    }
    Ok(table)
}

/// Where the headings are.
struct Headings {
    row: usize,
    label: usize,
    sides: [usize; 2],
    /// The column of labels says that it is, which a title that mentions entry and exit does not.
    names_labels: bool,
}

impl Headings {
    fn find(sheet: &Spreadsheet) -> Option<Self> {
        let rows = 0..sheet.rows.len().min(MOST_TITLE_ROWS);
        rows.filter_map(|row| Self::at(sheet, row)).min_by_key(|found| Reverse(found.names_labels))
    }

    fn at(sheet: &Spreadsheet, row: usize) -> Option<Self> {
        let headings: Vec<String> =
            sheet.rows[row].cells.iter().map(|cell| plain(cell).to_lowercase()).collect();
        let side = |[name, others @ ..]: [&str; 3]| {
            let has_other = |heading: &String| {
                heading.split(|c: char| !c.is_alphanumeric()).any(|word| others.contains(&word))
            };
            let named = headings.iter().position(|heading| heading.contains(name));
            named.or_else(|| headings.iter().position(has_other))
        };
        let sides = [side(SIDE_WORDS[0])?, side(SIDE_WORDS[1])?];
        let others = || (0..headings.len()).filter(|column| !sides.contains(column));
        let named = LABEL_WORDS.iter().find_map(|word| {
            others().find(|&column| headings[column].split_whitespace().next() == Some(word))
        });
        let below = sheet.rows.get(row + 1);
        let first_filled =
            || others().find(|&column| below.is_some_and(|row| !row.cell(column).is_empty()));
        let label = named.or_else(first_filled)?;
        (sides[0] != sides[1]).then_some(Self { row, label, sides, names_labels: named.is_some() })
    }
}

/// A cell without Markdown's backticks, or the `'` that keeps a spreadsheet from seeing a formula.
fn plain(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || is_invisible(c) || matches!(c, '`' | '"'))
        .trim_start_matches('\'')
}

/// Puts `{x, y}` together again where its comma was taken for a separator.
fn rejoined(row: &Row, separator: u8) -> Row {
    let (mut cells, mut depth) = (Vec::<String>::new(), 0);
    for cell in &row.cells {
        match cells.last_mut() {
            Some(open) if depth > 0 => *open += &format!("{}{cell}", char::from(separator)),
            _ => cells.push(cell.clone()),
        }
        depth += cell.matches(['{', '[', '(']).count() as isize;
        depth = (depth - cell.matches(['}', ']', ')']).count() as isize).max(0);
    }
    Row { line: row.line, cells }
}

/// The first reading of `text` that has the headings.
fn with_headings(text: &str) -> Option<(Spreadsheet, Headings)> {
    let columns = |line: &str| {
        let cells = line.split("  ").map(str::trim).filter(|cell| !cell.is_empty());
        cells.collect::<Vec<_>>().join("\t")
    };
    let aligned = text.lines().map(columns).collect::<Vec<_>>().join("\n");
    let separated = b"\t;,|:".map(|separator| (text, separator));
    let mut best = None;
    for (text, separator) in separated.into_iter().chain([(&*aligned, b'\t'), (text, b' ')]) {
        let sheet = Spreadsheet::read(text, separator);
        match Headings::find(&sheet) {
            Some(headings) if headings.names_labels => return Some((sheet, headings)),
            Some(headings) if best.is_none() => best = Some((sheet, headings)),
            _ => {}
        }
    }
    best
}

/// A table with a row for each label. Only one of `live_variables` has its cells split into members,
/// since every other analysis reads a whole cell in its own way.
pub fn from_rows(
    text: &str,
    program: &Program,
    live_variables: bool,
) -> Result<LiveTable, Refusal> {
    let (sheet, headings) = with_headings(text).ok_or_else(|| {
        Refusal::because(
            "The table has no row of headings with a label, an entry and an exit.",
            r#"Start it with `Label,Entry,Exit`, or write it as `{"entry": {"1": ["y"]}, "exit": {"1": []}}`."#,
        )
    })?;
    let sheet = sheet.whole()?;
    let (top, mut table) = (&sheet.rows[headings.row], LiveTable::default());
    let members =
        |cell: &str| if live_variables { names(cell, program) } else { vec![cell.into()] };
    for row in sheet.rows[headings.row + 1..].iter().filter(|row| row.cells != top.cells) {
        let row = rejoined(row, sheet.separator);
        let refusal = |fault: &str, help| {
            Err(Refusal::because(&format!("Line {} of the table {fault}.", row.line), help))
        };
        // A spreadsheet may show the label 1 as 1.0.
        let label = plain(row.cell(headings.label));
        let label = label.strip_suffix(".0").or(label.strip_suffix('.')).unwrap_or(label);
        let cells = headings.sides.map(|column| plain(row.cell(column)));
        let is_rule = |cell: &str| cell.chars().all(|c| "-:=".contains(c));
        let is_note = cells == ["", ""] || (is_rule(label) && cells.into_iter().all(is_rule));
        if is_note && program.label_spelt(label).is_none() {
            continue;
        }
        if row.width() > top.width() {
            let help =
                "Put each set between braces, as in `{x, y}`, and give each column a heading.";
            return refusal("has more cells than there are headings", help);
        }
        if headings.sides.iter().any(|&column| column >= row.cells.len()) {
            let help = "Close each bracket, and write `-` for an empty set.";
            return refusal("has too few cells", help);
        }
        if label.is_empty() {
            return refusal("has no label", "");
        }
        for (column, cell) in [&mut table.entry, &mut table.exit].into_iter().zip(cells) {
            let members = members(cell);
            if column.insert(label.to_owned(), members.clone()).is_some_and(|old| old != members) {
                let fault = format!("is a second row for the label `{}`", excerpt(label));
                return refusal(&fault, "Keep one of them.");
            }
        }
    }
    Ok(table)
}

/// The names in a typed set. Those that the program lacks are kept, so that the check refuses them.
fn names(cell: &str, program: &Program) -> Vec<String> {
    let mut field = fields::variables(cell, program);
    if matches!(cell, "0" | "empty") {
        field.unknown.clear();
    }
    let known = field.value.members().map(|member| program.variable_name(Variable(member)).into());
    known.chain(field.unknown).collect()
}
