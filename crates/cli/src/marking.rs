//! `exercise` and `mark`.

use std::fmt::{self, Write};
use std::io::IsTerminal;
use std::time::{Duration, Instant};

use unicode_width::UnicodeWidthStr;
use whilelab_core::Refusal;
use whilelab_lab::practise;
use whilelab_lab::submissions::{ExerciseReport, MOST_SECONDS, MarkReport, Marker, Submission};

use crate::arguments::{Exercise, Format, Mark};
use crate::class_list::ClassList;
use crate::output::{Answered, Output};
use crate::{files, spreadsheet};

const HEADINGS: [&str; 9] = [
    "Right",
    "Total",
    "Unsafe",
    "Imprecise",
    "Follow-on",
    "Blank",
    "Unreadable",
    "Seed",
    "Problem",
];
/// The characters of a student's cell that the text format shows.
const CELL_CHARACTERS: usize = 30;
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

pub fn exercise(command: &Exercise, out: &mut Output) -> Answered {
    let made = practise::exercise(command.seed, command.level);
    let _ = match command.format {
        Format::Json => out.json(&ExerciseReport::from(made)),
        // The state is a comment, so that the other commands can read all of this as a program.
        _ => writeln!(out, "{}\n// Start state: {}", made.code.trim_end(), made.state),
    };
    Ok(Vec::new())
}

pub fn mark(command: &Mark, out: &mut Output) -> Answered {
    let marker = command.expect.as_deref().map_or(Ok(Marker::default()), Marker::expecting);
    let marker = marker
        .map_err(|error| Refusal::because("The link of `--expect` cannot be used.", &error))?;
    let text = files::submissions(&command.common.file)?;
    let class = ClassList::read(&text, command.column.as_deref())?;
    let submissions = mark_each(&class, marker);
    let _ = match command.common.format {
        Format::Json => out.json(&MarkReport { submissions, diagnostics: class.warnings.clone() }),
        Format::Csv => {
            // Where spreadsheets save with semicolons, they also expect them.
            let separator = if class.separator == b';' { b';' } else { b',' };
            let csv = spreadsheet::write(rows(&class, &submissions), separator);
            out.write_str(&csv.map_err(|error| Refusal::because(&error.to_string(), ""))?)
        }
        _ => aligned(&class, &submissions, out),
    };
    Ok(class.warnings)
}

fn mark_each(class: &ClassList, mut marker: Marker) -> Vec<Submission> {
    let shows_progress = std::io::stderr().is_terminal();
    let (mut submissions, mut progress, mut shown) = (Vec::new(), String::new(), None::<Instant>);
    for row in &class.rows {
        if shows_progress && shown.is_none_or(|shown| shown.elapsed() >= PROGRESS_INTERVAL) {
            progress = format!("Marking {} of {}", submissions.len() + 1, class.rows.len());
            eprint!("\r{progress}");
            shown = Some(Instant::now());
        }
        let start = Instant::now();
        let is_late = || start.elapsed().as_secs() >= MOST_SECONDS;
        submissions.push(marker.mark(row.cell(class.links), &is_late).into());
    }
    if shows_progress {
        eprint!("\r{}\r", " ".repeat(progress.len()));
    }
    submissions
}

/// The headings and then each student's row, with the marks after their own cells.
fn rows(class: &ClassList, submissions: &[Submission]) -> impl Iterator<Item = Vec<String>> {
    let headings = class.headings.iter().cloned().chain(HEADINGS.map(String::from)).collect();
    let marked = class.rows.iter().zip(submissions).map(|(row, marks)| {
        let Submission { right, total, unsafe_cells, imprecise, follow_on, .. } = *marks;
        let counts =
            [right, total, unsafe_cells, imprecise, follow_on, marks.blank, marks.unreadable];
        let mut cells = row.cells.clone();
        cells.resize(class.headings.len(), String::new());
        cells.extend(counts.map(|count| count.map(|count| count.to_string()).unwrap_or_default()));
        cells.extend([&marks.seed, &marks.problem].map(|text| text.clone().unwrap_or_default()));
        cells
    });
    std::iter::once(headings).chain(marked)
}

/// The table for a terminal, without the links or any column that is empty.
fn aligned(class: &ClassList, submissions: &[Submission], out: &mut Output) -> fmt::Result {
    let shown = |(column, cell): (usize, String)| {
        // A name must not move the cursor or start a new line.
        let mut cell = cell.trim().replace(char::is_control, " ");
        if column < class.headings.len() && cell.chars().count() > CELL_CHARACTERS {
            cell = cell.chars().take(CELL_CHARACTERS - 1).chain(['…']).collect();
        }
        cell
    };
    let rows: Vec<Vec<String>> = rows(class, submissions)
        .map(|row| row.into_iter().enumerate().map(shown).collect())
        .collect();
    let columns: Vec<(usize, usize)> = (0..class.headings.len() + HEADINGS.len())
        .filter(|&column| column != class.links)
        .filter(|&column| rows[1..].iter().any(|row| !row[column].is_empty()))
        .map(|column| (column, rows.iter().map(|row| row[column].width()).max().unwrap_or(0)))
        .collect();
    for row in &rows {
        let padded = |&(column, width): &(usize, usize)| {
            format!("{}{}", row[column], " ".repeat(width + 2 - row[column].width()))
        };
        writeln!(out, "{}", columns.iter().map(padded).collect::<String>().trim_end())?;
    }
    let marked = submissions.iter().filter(|marks| marks.problem.is_none()).count();
    writeln!(out, "\nMarked {marked} of {}.", submissions.len())
}
