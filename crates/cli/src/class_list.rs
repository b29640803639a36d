//! Finds the headings, the students and their links in what a form or a course platform exports.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use whilelab_core::diagnostic::excerpt;
use whilelab_core::{Diagnostic, Refusal};
use whilelab_lab::submissions::{has_link, link_start, open};

use crate::spreadsheet::{Row, Spreadsheet};

const HEADINGS: [&str; 8] =
    ["name", "student", "email", "id", "timestamp", "link", "url", "submission"];

pub struct ClassList {
    pub separator: u8,
    /// One for every column of the widest row. A column with no heading has its number.
    pub headings: Vec<String>,
    pub rows: Vec<Row>,
    /// The column of links.
    pub links: usize,
    pub warnings: Vec<Diagnostic>,
}

impl ClassList {
    /// `column` is the heading or the number of the column of links, if the user has said which it is.
    pub fn read(text: &str, column: Option<&str>) -> Result<Self, Refusal> {
        let Spreadsheet { separator, mut rows, .. } = most_regular(text).whole()?;
        let ranked = columns_with_links(&rows);
        let links = match column {
            Some(name) => named_column(&rows, name)?,
            None => ranked.first().map(|best| best.0).or_else(|| headed_link(&rows)).ok_or_else(
                || {
                    Refusal::because(
                        "No column has links to WhileLab.",
                        "Export the answers as CSV, with each student's whole link in a cell.",
                    )
                },
            )?,
        };
        let (mut headings, mut warnings) = (Vec::new(), Vec::new());
        if let Some(index) = heading_row(&rows, links) {
            if !has_usual_heading(&rows[index]) {
                warnings.push(Diagnostic::warning(
                    &format!(
                        "Line {} was taken for the headings, and not marked.",
                        rows[index].line
                    ),
                    "If it is a student's, put a row of headings such as `Name,Link` above it.",
                ));
            }
            headings = rows.drain(..=index).next_back().map_or(headings, |row| row.cells);
        }
        let width = rows.iter().map(Row::width).fold(headings.len().max(links + 1), usize::max);
        headings.extend((headings.len()..width).map(|index| format!("Column {}", index + 1)));

        if let Some(&(other, _)) = ranked.get(1).filter(|other| column.is_none() && other.1 > 0) {
            let [used, unused] = [links, other].map(|column| excerpt(&headings[column]));
            warnings.push(Diagnostic::warning(
                &format!("The column `{used}` was marked, but `{unused}` has answers too."),
                &format!("To mark those, add `--column {}`.", other + 1),
            ));
        }
        Ok(Self { separator, headings, rows, links, warnings })
    }
}

/// The reading of `text` in which the most rows have the same number of cells.
fn most_regular(text: &str) -> Spreadsheet {
    // A link that was written by hand has commas and semicolons of its own.
    let is_outside_links = |&separator: &u8| {
        let before_link = |line| str::split_at(line, link_start(line).unwrap_or(str::len(line))).0;
        text.lines().map(before_link).any(|part| part.as_bytes().contains(&separator))
    };
    let regularity = |sheet: &Spreadsheet| {
        let mut rows_by_length = BTreeMap::new();
        for row in sheet.rows.iter().filter(|row| row.cells.len() > 1) {
            *rows_by_length.entry(row.cells.len()).or_insert(0) += 1;
        }
        Reverse(rows_by_length.into_iter().map(|(length, rows)| (rows, length)).max())
    };
    let separators = b"\t;,|".iter().copied().filter(is_outside_links);
    let readings = separators.map(|separator| Spreadsheet::read(text, separator));
    readings.min_by_key(regularity).unwrap_or_else(|| Spreadsheet::read(text, b'\t'))
}

/// Each column with links and how many of them have answers, the likeliest first.
/// Another column may have the links that the students were sent.
fn columns_with_links(rows: &[Row]) -> Vec<(usize, usize)> {
    let mut counts = BTreeMap::<usize, (usize, usize)>::new();
    for row in rows {
        for (column, cell) in row.cells.iter().enumerate().filter(|(_, cell)| has_link(cell)) {
            let (answered, links) = counts.entry(column).or_default();
            *answered += usize::from(has_answers(cell));
            *links += 1;
        }
    }
    let mut columns: Vec<_> = counts.into_iter().collect();
    columns.sort_by_key(|&(_, counts)| Reverse(counts));
    columns.into_iter().map(|(column, (answered, _))| (column, answered)).collect()
}

fn has_answers(cell: &str) -> bool {
    open(cell).is_ok_and(|link| !link.session.answers.is_empty())
}

/// The column that is meant for links, for when nobody has handed one in.
fn headed_link(rows: &[Row]) -> Option<usize> {
    let is_link = |cell: &String| ["link", "url"].contains(&&*cell.trim().to_lowercase());
    rows.iter().find_map(|row| row.cells.iter().position(is_link))
}

fn named_column(rows: &[Row], name: &str) -> Result<usize, Refusal> {
    let is_named = |cell: &String| cell.trim().to_lowercase() == name.trim().to_lowercase();
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let numbered = name.parse().ok().filter(|number| (1..=width).contains(number));
    let headed = || rows.iter().find_map(|row| row.cells.iter().position(is_named));
    numbered.map(|number| number - 1).or_else(headed).ok_or_else(|| {
        let message = format!("There is no column `{}`.", excerpt(name));
        Refusal::because(&message, "Give its heading, or its number from 1.")
    })
}

/// Above the first link are titles, the headings, and then students who gave no link.
/// A title is narrower than the table, and the headings come before the students.
fn heading_row(rows: &[Row], links: usize) -> Option<usize> {
    let first = rows.iter().position(|row| has_link(row.cell(links))).unwrap_or(rows.len());
    let width = rows.get(first).map_or(usize::MAX, Row::width);
    let likeness =
        |&index: &usize| Reverse((rows[index].width().min(width), has_usual_heading(&rows[index])));
    let is_heading = |&index: &usize| {
        let cell = rows[index].cell(links);
        let is_like_a_student =
            rows.get(first).is_some_and(|student| are_alike(&rows[index], student));
        !cell.is_empty() && !cell.starts_with("http") && !is_like_a_student
    };
    (0..first).filter(is_heading).min_by_key(likeness)
}

fn has_usual_heading(row: &Row) -> bool {
    let words = row.cells.iter().flat_map(|cell| cell.split(|c: char| !c.is_alphabetic()));
    words.map(str::to_lowercase).any(|word| HEADINGS.contains(&&*word))
}

/// Whether both rows have an email address in one column, or both a number or a date.
fn are_alike(row: &Row, other: &Row) -> bool {
    let is_address = |cell: &str| cell.contains('@') && !cell.contains(' ');
    let is_number = |cell: &str| {
        cell.starts_with(|c: char| c.is_ascii_digit()) && !cell.contains(char::is_alphabetic)
    };
    (0..row.cells.len()).any(|column| {
        let cells = [row.cell(column), other.cell(column)];
        cells.into_iter().all(is_address) || cells.into_iter().all(is_number)
    })
}
