//! Warnings for tokens with two meanings, such as comments that look like operators.

use super::expression::arithmetic;
use super::guesses::Guess;
use super::lines::{is_line_break, rest_of_line};
use super::tokens::{Rule, Token, Tokens};
use super::tree::{Block, Program};
use super::words::is_closer;
use crate::diagnostic::{Edit, Problem, Span, excerpt};

/// A text can hold a hundred thousand of these guesses, which no editor could show.
const MOST_OF_A_KIND: usize = 1_000;

pub(super) fn find(source: &str, tokens: &Tokens, program: &Program) -> Vec<Guess> {
    let mut assigned = vec![false; program.variables().len()];
    program
        .blocks
        .iter()
        .filter_map(Block::assigns)
        .for_each(|variable| assigned[variable.0] = true);
    let is_only_read =
        |name: &str| program.variable_named(name).is_some_and(|known| !assigned[known.0]);
    let mut guesses = Vec::new();
    let mut comments = tokens.comments.iter().peekable();
    for pair in tokens.code.windows(2) {
        let (token, next) = (pair[0], pair[1]);
        while comments.next_if(|comment| comment.start < token.span.end).is_some() {}
        if matches!(token.rule, Rule::variable | Rule::number | Rule::close) {
            let mut between =
                comments.clone().take_while(|comment| comment.start < next.span.start);
            let line_comment = between.find(|comment| !comment.of(source).starts_with("/*"));
            guesses.extend(
                line_comment.and_then(|&comment| floor_division(source, token, comment, program)),
            );
            guesses.extend(double_minus(source, token, next));
            guesses.extend(percent_line(source, token, next, &is_only_read));
        } else {
            guesses.extend(closer_as_operand(source, token, next, &is_only_read));
        }
        guesses.extend(joined_keyword(source, token, next, program));
        if guesses.len() >= MOST_OF_A_KIND {
            break;
        }
    }
    guesses
}

fn starts_line(source: &str, before: Token, token: Token) -> bool {
    Span::new(before.span.end, token.span.start).of(source).contains(is_line_break)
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
    let is_comment_text = |c: char| c.is_whitespace() || c.is_alphabetic();
    let spaced =
        operand.span.end < dashes.start && source.get(dashes.end..)?.starts_with(is_comment_text);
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
fn percent_line(
    source: &str,
    operand: Token,
    next: Token,
    is_only_read: &dyn Fn(&str) -> bool,
) -> Option<Guess> {
    if next.rule != Rule::remainder || !starts_line(source, operand, next) {
        return None;
    }
    let name = rest_of_line(source, next.span.end).trim();
    (name.chars().count() > 2 && is_only_read(name)).then(|| {
        let moved_up = vec![Edit::insert(operand.span.end, " %"), Edit::new(next.span, "")];
        Problem::warning(
            next.span,
            "This `%` is read as a remainder that continues the line above.",
            "Comments start with `//` or `#`.",
        )
        .fix("Keep the remainder", moved_up)
        .fix("Make it a comment", vec![Edit::new(next.span, "#")])
    })
}

/// An expression left unfinished at the end of a body takes the closer below it for a variable.
fn closer_as_operand(
    source: &str,
    before: Token,
    next: Token,
    is_only_read: &dyn Fn(&str) -> bool,
) -> Option<Guess> {
    let name = next.span.of(source);
    let is_suspect = next.rule == Rule::variable
        && is_closer(name)
        && starts_line(source, before, next)
        && is_only_read(name);
    is_suspect.then(|| {
        let message =
            format!("`{name}` is read as a variable, because the line above is unfinished.");
        Problem::warning(next.span, &message, "If it should close a body, finish that line.")
            .related(before.span, "an operand must follow this")
            .fix("Keep the variable", vec![Edit::new(next.span, &format!("({name})"))])
    })
}

/// `while [x > 0] dox := 1` needs no `do`, so a space lost in a PDF would make a new variable.
fn joined_keyword(source: &str, before: Token, next: Token, program: &Program) -> Option<Guess> {
    let ends_test =
        matches!(before.rule, Rule::close | Rule::test_close | Rule::block_close | Rule::label);
    if !ends_test || next.rule != Rule::target || starts_line(source, before, next) {
        return None;
    }
    let name = next.span.of(source);
    let keyword = ["do", "then"].into_iter().find(|keyword| name.starts_with(keyword))?;
    program.variable_named(&name[keyword.len()..])?;
    let message = format!("`{}` is read as one name.", excerpt(name));
    let help = format!("If it starts with the keyword `{keyword}`, a space is missing.");
    Some(
        Problem::warning(next.span, &message, &help)
            .fix("Keep the name", vec![Edit::insert(next.span.start, &format!(" {keyword} "))])
            .fix("Add the space", vec![Edit::insert(next.span.start + keyword.len(), " ")]),
    )
}
