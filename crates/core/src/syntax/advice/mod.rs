//! Words each fault and guess for a student, and offers fixes.
//!
//! The reader knows only what it needed and did not find. So advice looks at the text round that
//! place for a likelier cause, such as a misspelt keyword or a piece of another language. A function
//! here that gives an `Option<Problem>` tests for one such cause, and the first that fits is shown.
//!
//! A fix must keep the meaning that the writer had in mind, and lead to no error of its own.
//! `trial.rs` holds each to that before it is offered.

mod assertions;
mod brackets;
mod comments;
mod composition;
mod dereference;
mod double_meanings;
mod exercise_sheets;
mod expressions;
mod html;
mod invisible;
mod keywords;
mod labels;
mod latex;
mod layout;
mod limits;
mod multiple_assignment;
mod operands;
mod other_languages;
mod outline;
mod scaffolding;
mod statements;
mod symbols;
mod trial;

pub use self::limits::too_long;
use super::read::cursor::Cursor;
use super::read::fault::{Expected, Fault};
use super::read::guess::Guess;
use super::read::tokens::Tokens;
use super::tree::Program;
use crate::diagnostic::{Problem, Span};

/// The error for the `fault` at which reading `source` stopped.
pub fn error(source: &str, tokens: &Tokens, fault: &Fault) -> Problem {
    let mut error = describe_fault(source, tokens, fault);
    trial::drop_failing_for_error(source, tokens, fault, &mut error);
    error
}

/// The warnings for the `guesses` that were made in reading `source` as `program`, in source order.
pub fn warnings(
    source: &str,
    tokens: &Tokens,
    program: &Program,
    guesses: &[Guess],
) -> Vec<Problem> {
    let mut warnings: Vec<Problem> =
        guesses.iter().map(|guess| describe_guess(source, guess)).collect();
    // One fix moves every input, so it is worked out for the first alone.
    for (guess, warning) in guesses.iter().zip(&mut warnings) {
        if let Guess::InputAsVariable { name } = guess {
            warning.fixes.extend(scaffolding::fix(source, tokens, name.start));
            break;
        }
    }
    warnings.sort_by_key(|warning| warning.span.start);
    trial::drop_failing_for_warnings(source, program, &mut warnings);
    warnings
}

fn describe_fault(source: &str, tokens: &Tokens, fault: &Fault) -> Problem {
    // A comment that is not read as it was meant can add a keyword, or take a bracket away.
    let in_comment = |span: Span| {
        let position = tokens.code.partition_point(|token| token.span.start < span.start);
        comments::error(&Cursor::new(source, &tokens.code, position), tokens)
    };
    match *fault {
        Fault::PastLimit(limit, span) => limits::past_limit(limit, span),
        Fault::UnclosedComment { opening, closing } => comments::unclosed(source, opening, closing),
        Fault::NoStatement => statements::empty_program(),
        Fault::Unexpected { position, expected } => {
            let cursor = Cursor::new(source, &tokens.code, position);
            // These causes can show as any slip at all, so they are looked for first.
            invisible::error(&cursor, tokens)
                .or_else(|| html::error(&cursor))
                .or_else(|| latex::error(&cursor))
                .or_else(|| comments::error(&cursor, tokens))
                .or_else(|| assertions::error(&cursor, tokens))
                .or_else(|| scaffolding::error(&cursor, tokens))
                .or_else(|| labels::misplaced(&cursor))
                .unwrap_or_else(|| unexpected(&cursor, expected))
        }
        Fault::KeywordAsName(span) => keywords::used_as_name(source, span),
        Fault::NotAName(span) => invisible::in_word(source, span)
            .unwrap_or_else(|| expressions::not_a_name(source, span)),
        Fault::ChainedComparison { whole, middle, second_relation } => {
            // In `x := 1<br>y`, the brackets of a tag are read as two comparisons.
            html::at(source, middle.start - 1).unwrap_or_else(|| {
                expressions::chained_comparison(source, whole, middle, second_relation)
            })
        }
        Fault::ClosesNothing { closer, kind } => {
            in_comment(closer).unwrap_or_else(|| brackets::closes_nothing(source, closer, kind))
        }
        Fault::MismatchedBrackets { open, close } => brackets::mismatched(source, open, close),
        Fault::NeverClosed { open } => {
            in_comment(open).unwrap_or_else(|| brackets::never_closed(source, open))
        }
        Fault::AmbiguousCloser { closer, inner, outer } => {
            brackets::ambiguous_closer(source, closer, inner, outer)
        }
        Fault::ElseWithoutIf(span) => {
            in_comment(span).unwrap_or_else(|| brackets::else_without_if(span))
        }
        Fault::MissingBody { after, semicolon } => {
            statements::missing_body(source, after, semicolon)
        }
        Fault::NotIndented(span) => statements::not_indented(span),
        Fault::LabelClash(ref clash) => labels::clash(source, clash),
    }
}

fn unexpected(cursor: &Cursor, expected: Expected) -> Problem {
    match expected {
        Expected::Statement => statements::not_a_statement(cursor),
        Expected::StatementEnd => statements::runs_on(cursor),
        Expected::BodyKeyword { header, keyword, optional } => {
            statements::missing_keyword(cursor, header, keyword, optional)
        }
        Expected::Operand => operands::missing(cursor),
        Expected::ClosingBracket { open } => expressions::unclosed_bracket(cursor, open),
        Expected::Test { found } => expressions::number_for_test(cursor, found),
        Expected::Number { found, assigned } => {
            expressions::test_for_number(cursor, found, assigned)
        }
    }
}

fn describe_guess(source: &str, guess: &Guess) -> Problem {
    match *guess {
        Guess::NoElse(ref guess) => layout::no_else(source, guess),
        Guess::DanglingElse(ref guess) => layout::dangling_else(guess),
        Guess::IndentedBody(ref guess) => layout::indented_body(source, guess),
        Guess::UnindentedBody(ref guess) => layout::unindented_body(source, guess),
        Guess::IndentedAfterBrackets(ref guess) => layout::indented_after_brackets(source, guess),
        Guess::ShortElse(ref guess) => layout::short_else(source, guess),
        Guess::Assertions(ref found) => assertions::skipped(source, found),
        Guess::BracesAsStatements(ref found) => assertions::read_as_statements(source, found),
        Guess::SoftHyphensAsMinus(ref hyphens) => invisible::hyphens_as_minus(source, hyphens),
        Guess::SoftHyphensAsSpace(ref hyphens) => invisible::hyphens_as_space(source, hyphens),
        Guess::InvisibleInNames(ref spans) => invisible::in_names(source, spans),
        Guess::InputAsVariable { name } => double_meanings::input_as_variable(source, name),
        Guess::PercentSetOff { blanks } => double_meanings::percent_set_off(source, blanks),
        Guess::FloorDivision { comment } => double_meanings::floor_division(source, comment),
        Guess::DoubleMinus { dashes } => double_meanings::double_minus(source, dashes),
        Guess::PercentLine { operand, percent } => {
            double_meanings::percent_line(source, operand, percent)
        }
        Guess::CloserAsOperand { operator, name } => {
            double_meanings::closer_as_operand(source, operator, name)
        }
        Guess::JoinedKeyword { name, keyword } => {
            double_meanings::joined_keyword(source, name, keyword)
        }
        Guess::Lookalike(ref guess) => double_meanings::lookalike(guess),
    }
}
