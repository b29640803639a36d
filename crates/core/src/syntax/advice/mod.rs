//! Words each fault and guess for a student, and offers fixes.
//!
//! The reader knows only what it needed and did not find. So advice looks at the text round that
//! place for a likelier cause, such as a misspelt keyword or a piece of another language. A function
//! here that gives an `Option<Problem>` tests for one such cause, and the first that fits is shown.
//!
//! A fix must keep the meaning that the writer had in mind, and lead to no error of its own.

mod brackets;
mod double_meanings;
mod exercise_sheets;
mod expressions;
mod keywords;
mod labels;
mod latex;
mod layout;
mod limits;
mod other_languages;
mod statements;
mod symbols;

pub use self::limits::too_long;
use super::read::cursor::Cursor;
use super::read::fault::{Expected, Fault};
use super::read::guess::Guess;
use super::read::tokens::Tokens;
use crate::diagnostic::Problem;

/// The error for the `fault` at which reading `source` stopped.
pub fn error(source: &str, tokens: &Tokens, fault: Fault) -> Problem {
    match fault {
        Fault::PastLimit(limit, span) => limits::past_limit(limit, span),
        Fault::UnclosedComment { opening } => brackets::unclosed_comment(source, opening),
        Fault::NoStatement => statements::empty_program(),
        Fault::Unexpected { position, expected } => {
            unexpected(&Cursor::new(source, &tokens.code, position), expected)
        }
        Fault::KeywordAsName(span) => keywords::used_as_name(source, span),
        Fault::NotAName(span) => expressions::not_a_name(source, span),
        Fault::ChainedComparison { whole, middle, second_relation } => {
            expressions::chained_comparison(source, whole, middle, second_relation)
        }
        Fault::ClosesNothing { closer, kind } => brackets::closes_nothing(source, closer, kind),
        Fault::MismatchedBrackets { open, close } => brackets::mismatched(source, open, close),
        Fault::NeverClosed { open } => brackets::never_closed(source, open),
        Fault::AmbiguousCloser { closer, inner, outer } => {
            brackets::ambiguous_closer(source, closer, inner, outer)
        }
        Fault::ElseWithoutIf(span) => brackets::else_without_if(span),
        Fault::MissingBody { after, semicolon } => {
            statements::missing_body(source, after, semicolon)
        }
        Fault::NotIndented(span) => statements::not_indented(span),
        Fault::LabelClash(clash) => labels::clash(source, &clash),
    }
}

fn unexpected(cursor: &Cursor, expected: Expected) -> Problem {
    match expected {
        Expected::Statement => statements::not_a_statement(cursor),
        Expected::StatementEnd => statements::runs_on(cursor),
        Expected::BodyKeyword { header, keyword, optional } => {
            statements::missing_keyword(cursor, header, keyword, optional)
        }
        Expected::Operand => expressions::missing_operand(cursor),
        Expected::ClosingBracket { open } => expressions::unclosed_bracket(cursor, open),
        Expected::Test { found } => expressions::number_for_test(cursor, found),
        Expected::Number { found, assigned } => {
            expressions::test_for_number(cursor, found, assigned)
        }
    }
}

/// The warning for a `guess` that was made in reading `source`.
pub fn warning(source: &str, guess: &Guess) -> Problem {
    match *guess {
        Guess::NoElse(ref guess) => layout::no_else(source, guess),
        Guess::DanglingElse(ref guess) => layout::dangling_else(guess),
        Guess::IndentedBody(ref guess) => layout::indented_body(source, guess),
        Guess::UnindentedBody(ref guess) => layout::unindented_body(guess),
        Guess::IndentedAfterBrackets(ref guess) => layout::indented_after_brackets(guess),
        Guess::FloorDivision { comment } => double_meanings::floor_division(source, comment),
        Guess::DoubleMinus { dashes } => double_meanings::double_minus(dashes),
        Guess::PercentLine { operand, percent } => double_meanings::percent_line(operand, percent),
        Guess::CloserAsOperand { operator, name } => {
            double_meanings::closer_as_operand(source, operator, name)
        }
        Guess::JoinedKeyword { name, keyword } => {
            double_meanings::joined_keyword(source, name, keyword)
        }
        Guess::Lookalike(ref guess) => double_meanings::lookalike(guess),
    }
}
