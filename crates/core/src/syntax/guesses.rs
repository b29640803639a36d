//! Warnings for the forms whose reading is a guess. Each offers a fix for every meaning.

use super::clauses::{Clause, Kind};
use super::expression::arithmetic;
use super::lines::{is_line_break, rest_of_line, start_of_line};
use super::tokens::{Rule, Token, Tokens};
use super::tree::Program;
use crate::diagnostic::{Edit, Problem, Span, excerpt};

pub(super) type Guess = Box<Problem>;

/// The margin before `clause`, if it is first on its line.
fn indentation<'a>(source: &'a str, clause: &Clause) -> Option<&'a str> {
    clause
        .starts_line
        .then(|| start_of_line(source, clause.span.start))
        .filter(|margin| margin.trim().is_empty())
}

pub(super) fn no_else(source: &str, header: &Clause, end: usize) -> Guess {
    let text = match indentation(source, header) {
        Some(margin) if header.colon => format!("\n{margin}else: skip"),
        _ => " else skip".to_owned(),
    };
    Problem::warning(
        header.word,
        "This `if` has no `else`, so it is read with `else skip`.",
        "That `skip` is a block, and takes a label.",
    )
    .fix("Add `else skip`", vec![Edit::insert(end, &text)])
}

/// `ends` are those of the `then` branch and of the whole inner `if`.
pub(super) fn dangling_else(
    otherwise: &Clause,
    nearest: &Clause,
    aligned: &Clause,
    ends: [usize; 2],
) -> Guess {
    let [near, far] = [nearest, aligned].map(|header| header.place.line + 1);
    let message = format!(
        "This `else` is read with the nearest `if`, on line {near}, but lines up with the one on line {far}."
    );
    let enclose = |end| vec![Edit::insert(nearest.span.start, "("), Edit::insert(end, ")")];
    Problem::warning(
        otherwise.word,
        &message,
        "Put brackets round the inner `if` to say which you mean.",
    )
    .related(nearest.word, "read with this")
    .fix(&format!("It belongs to line {near}"), enclose(ends[1]))
    .fix(&format!("It belongs to line {far}"), enclose(ends[0]))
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

pub(super) fn indented_after_brackets(
    source: &str,
    branch: &Clause,
    group: Span,
    next: &Clause,
) -> Guess {
    let message = "This line is indented like the body above, but is read as coming after it.";
    let opening = Edit::insert(branch.span.end, " (");
    let problem = Problem::warning(next.word, message, "A body in brackets ends where they close.")
        .related(Span::new(group.end - 1, group.end), "the body ends here")
        .fix("Keep it outside", vec![opening.clone(), Edit::insert(group.end, ")")]);
    let is_one_line =
        next.kind == Kind::Elementary && !next.span.of(source).contains(is_line_break);
    if is_one_line {
        problem.fix("Move it into the body", vec![opening, Edit::insert(next.span.end, ")")])
    } else {
        problem
    }
}

/// Comments that look like operators, and operators that look like comments.
pub(super) fn about_comments(source: &str, tokens: &Tokens, program: &Program) -> Vec<Guess> {
    let mut guesses = Vec::new();
    let mut comments = tokens.comments.iter().peekable();
    for pair in tokens.code.windows(2) {
        let (token, next) = (pair[0], pair[1]);
        while comments.next_if(|comment| comment.start < token.span.end).is_some() {}
        if !matches!(token.rule, Rule::variable | Rule::number | Rule::close) {
            continue;
        }
        match comments.peek().filter(|comment| comment.start < next.span.start) {
            Some(comment) => guesses.extend(floor_division(source, token, **comment, program)),
            None => guesses.extend(
                double_minus(source, token, next)
                    .or_else(|| percent_line(source, token, next, program)),
            ),
        }
    }
    guesses
}

fn floor_division(source: &str, operand: Token, comment: Span, program: &Program) -> Option<Guess> {
    let rest = comment.of(source).strip_prefix("//")?;
    if Span::new(operand.span.end, comment.start).of(source).contains(is_line_break)
        || arithmetic(rest, program).is_none()
    {
        return None;
    }
    let slashes = Span::new(comment.start, comment.start + 2);
    let message =
        format!("`{}` is read as a comment, not as a division.", excerpt(comment.of(source)));
    let problem = Problem::warning(
        comment,
        &message,
        "Whole-number division is written `/`, and rounds toward zero.",
    );
    Some(
        problem
            .fix("Divide, with `/`", vec![Edit::new(slashes, "/")])
            .fix("Keep the comment, with `#`", vec![Edit::new(slashes, "#")]),
    )
}

fn double_minus(source: &str, operand: Token, next: Token) -> Option<Guess> {
    let dashes = Span::new(next.span.start, next.span.start + 2);
    let spaced = operand.span.end < dashes.start
        && source.get(dashes.end..)?.starts_with(char::is_whitespace);
    (spaced && dashes.of(source) == "--").then(|| {
        Problem::warning(
            dashes,
            "`--` is read as two minus signs, not as a comment.",
            "`a -- b` is `a - (-b)`. Comments start with `//` or `#`.",
        )
        .fix("Subtract the negative", vec![Edit::new(dashes, "- -")])
        .fix("Make it a comment", vec![Edit::new(dashes, "#")])
    })
}

/// A line that holds only `%` and a new name is a remainder, but looks just like a LaTeX comment.
fn percent_line(source: &str, operand: Token, next: Token, program: &Program) -> Option<Guess> {
    let gap = Span::new(operand.span.end, next.span.start);
    if next.rule != Rule::remainder || !gap.of(source).ends_with(is_line_break) {
        return None;
    }
    let name = rest_of_line(source, next.span.end).trim();
    let variable = program.variable_named(name).filter(|_| name.chars().count() > 2)?;
    program.blocks.iter().all(|block| block.assigns() != Some(variable)).then(|| {
        Problem::warning(
            next.span,
            "This `%` is read as a remainder that continues the line above.",
            "Comments start with `//` or `#`.",
        )
        .fix("Keep the remainder", vec![Edit::new(gap, " ")])
        .fix("Make it a comment", vec![Edit::new(next.span, "#")])
    })
}
