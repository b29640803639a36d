//! Warnings for the layouts whose reading is a guess. Each offers a fix for every meaning.

use super::clauses::{Clause, Kind};
use super::lines::{Place, start_of_line};
use super::tree::{Occurrence, Program};
use crate::diagnostic::{Edit, Problem, Span};

pub(super) type Guess = Box<Problem>;

/// In blocks.
const LONGEST_FLAT_BODY: usize = 20;

/// The margin before `clause`, if it is first on its line.
fn indentation<'a>(source: &'a str, clause: &Clause) -> Option<&'a str> {
    clause
        .starts_line
        .then(|| start_of_line(source, clause.span.start))
        .filter(|margin| margin.trim().is_empty())
}

/// What would change the meaning of a bare `else skip` after an `if`.
pub(super) struct Surroundings {
    /// It would take the `else`.
    pub open_if_inside: bool,
    /// After Python's `:`, that makes an `else` at the margin safe from an `if` inside.
    pub body_starts_line: bool,
    /// It would run on from the `skip`.
    pub statement_follows: bool,
}

pub(super) fn no_else(source: &str, header: &Clause, end: usize, around: Surroundings) -> Guess {
    let skip = if around.statement_follows { "(skip)" } else { "skip" };
    let edits = match indentation(source, header) {
        Some(margin) if header.colon && (around.body_starts_line || !around.open_if_inside) => {
            vec![Edit::insert(end, &format!("\n{margin}else: skip"))]
        }
        _ if around.open_if_inside => {
            vec![Edit::insert(header.span.end, " ("), Edit::insert(end, &format!(") else {skip}"))]
        }
        _ => vec![Edit::insert(end, &format!(" else {skip}"))],
    };
    Problem::warning(
        header.word,
        "This `if` has no `else`, so it is read with `else skip`.",
        "That `skip` is a block, and takes a label.",
    )
    .fix("Add `else skip`", edits)
}

/// `ends` are those of the `then` branch and of the whole inner `if`.
pub(super) fn dangling_else(
    otherwise: &Clause,
    nearest: &Clause,
    aligned: &Clause,
    ends: [usize; 2],
) -> Guess {
    let [near, far] = [nearest, aligned].map(|header| {
        let Place { line, character, .. } = header.place;
        if nearest.place.line == aligned.place.line {
            format!("line {}, column {}", line + 1, character + 1)
        } else {
            format!("line {}", line + 1)
        }
    });
    let message = format!(
        "This `else` is read with the nearest `if`, on {near}, but lines up with the one on {far}."
    );
    let enclose = |end, text| vec![Edit::insert(nearest.span.start, "("), Edit::insert(end, text)];
    Problem::warning(
        otherwise.word,
        &message,
        "Put brackets round the inner `if` to say which you mean.",
    )
    .related(nearest.word, "read with this")
    .fix(&format!("It belongs to {near}"), enclose(ends[1], ")"))
    .fix(&format!("It belongs to {far}"), enclose(ends[0], " else skip)"))
}

/// `later` starts each statement after the first. `ends` are those of the first statement and of the last.
pub(super) fn indented_body(
    source: &str,
    header: &Clause,
    branch: &Clause,
    later: &[Clause],
    ends: [usize; 2],
) -> Guess {
    let part = if header.kind == Kind::While { "loop" } else { "branch" };
    let message = format!(
        "By their indentation, {} statements are read as the body of this {part}.",
        later.len() + 1
    );
    let help = "In the textbook's grammar the body is only the first. Brackets say which you mean.";
    let enclose = |end| vec![Edit::insert(branch.span.end, " ("), Edit::insert(end, ")")];
    let mut only_first = enclose(ends[0]);
    // Moving the first line of a compound statement alone could change how the rest of it is read.
    if let Some(margin) = indentation(source, header)
        .filter(|_| later.iter().all(|clause| clause.kind == Kind::Elementary))
    {
        only_first.extend(later.iter().filter_map(|clause| {
            let start = clause.span.start;
            Some(Edit::new(Span::new(start - indentation(source, clause)?.len(), start), margin))
        }));
    }
    Problem::warning(branch.word, &message, help)
        .fix(&format!("Keep them all in the {part}"), enclose(ends[1]))
        .fix("Keep only the first", only_first)
}

/// A copy from a PDF often loses the indentation that showed where a body ends. The sign of it is a
/// body, which ends at `end`, that leaves the test alone when a statement soon after it does not.
/// `clauses` start with the loop's header.
pub(super) fn lost_indentation(program: &Program, clauses: &[Clause], end: usize) -> Option<Guess> {
    let ((header, rest), blocks) = (clauses.split_first()?, program.occurrences());
    let [test, after] = [header.span.start, end]
        .map(|offset| blocks.partition_point(|block| block.span.start < offset));
    let tested = program.block(blocks.get(test)?.label).reads();
    let changes_test = |block: &&Occurrence| {
        program.block(block.label).assigns().is_some_and(|variable| tested.contains(&variable))
    };
    if blocks.get(test..after)?.iter().any(|block| changes_test(&block)) {
        return None;
    }
    let change = blocks[after..].iter().take(LONGEST_FLAT_BODY).find(changes_test)?;
    let message =
        "Only the first statement is read as the body of this loop, and it never changes the test.";
    let enclose = |end| vec![Edit::insert(header.span.end, " ("), Edit::insert(end, ")")];
    let help = "If the body has more, indent them or put brackets round them.";
    let warning =
        Problem::warning(header.word, message, help).fix("Keep only the first", enclose(end));
    // A bracket is safe to close only where no compound statement is open.
    let mut plain =
        rest.iter().take_while(|clause| matches!(clause.kind, Kind::Elementary | Kind::Semicolon));
    Some(match plain.find(|clause| clause.span.end >= change.span.end) {
        Some(last) => warning
            .fix(&format!("End the loop on line {}", last.place.line + 1), enclose(last.span.end)),
        None => warning,
    })
}

/// `next` starts the indented lines that follow the brackets `group`, and they stop at `end`.
pub(super) fn indented_after_brackets(
    branch: &Clause,
    group: Span,
    next: Span,
    end: usize,
) -> Guess {
    let message = "This line is indented like the body above, but is read as coming after it.";
    let enclose = |end| vec![Edit::insert(branch.span.end, " ("), Edit::insert(end, ")")];
    Problem::warning(next, message, "A body in brackets ends where they close.")
        .related(Span::new(group.end - 1, group.end), "the body ends here")
        .fix("Keep the indented lines outside", enclose(group.end))
        .fix("Move them into the body", enclose(end))
}
