//! The error for a piece of scaffolding, and the title of its fix.

use super::find::{Kind, Piece};
use crate::diagnostic::{Problem, Span, excerpt};
use crate::syntax::advice::other_languages::DECLARATIONS;
use crate::syntax::words::leading_word;

const NO_INPUT: &str = "WHILE has no input or output.";

/// The error for `piece`. If it `can_go`, the program means the same without it.
pub fn error(source: &str, piece: &Piece, can_go: bool) -> Problem {
    let text = piece.span.of(source).trim_start_matches(['[', ' ']);
    let first_word = Span::sized(piece.span.end - text.len(), leading_word(text).len());
    let names =
        |spans: &[Span]| quoted(&spans.iter().map(|name| name.of(source)).collect::<Vec<_>>());
    let input_help = || match can_go {
        true => {
            format!("Remove this statement, and set {} in the start state.", names(&piece.read))
        }
        false => "Values come only from the start state, one for each variable. So use a new \
            variable for each value that is read."
            .to_owned(),
    };
    let output_help = || match (&piece.printed[..], can_go) {
        ([], _) => "Remove this statement, or write `skip` in its place.".to_owned(),
        (printed, true) => {
            format!("Remove this statement, and make {} live at the end.", names(printed))
        }
        (_, false) => "Assign the value to a new variable, as in `result := x`, and make that \
            live at the end."
            .to_owned(),
    };
    match piece.kind {
        Kind::Header => Problem::error(
            piece.span,
            format!("WHILE has no `{}` header.", first_word.of(source)),
            "Remove it. A program starts with its first statement.",
        ),
        Kind::FullStop => Problem::error(
            piece.span,
            "WHILE has no closing full stop.",
            "Remove it. Statements are separated by `;`, and nothing follows the last.",
        ),
        Kind::Declaration if piece.read.is_empty() => DECLARATIONS.at(first_word),
        Kind::Declaration | Kind::Input => {
            Problem::error(piece.source.unwrap_or(first_word), NO_INPUT, input_help())
        }
        Kind::Output | Kind::Results => Problem::error(first_word, NO_INPUT, output_help()),
        Kind::Return => Problem::error(
            first_word,
            "WHILE has no procedures or functions to return from.",
            output_help(),
        ),
    }
}

/// Says all that the fix does.
pub fn title(pieces: &[&Piece], start_state: &[String], live_at_end: &[String]) -> String {
    let has = |kind: Kind| pieces.iter().any(|piece| piece.kind == kind);
    let removed = [
        (has(Kind::Header), "the header"),
        (has(Kind::Declaration), "the declarations"),
        (has(Kind::Input) && start_state.is_empty(), "the input"),
        (
            [Kind::Output, Kind::Results, Kind::Return].into_iter().any(has)
                && live_at_end.is_empty(),
            "the output",
        ),
        (has(Kind::FullStop), "the full stop"),
    ];
    let removed = removed.into_iter().filter(|(is_there, _)| *is_there);
    let removed: Vec<String> = removed.map(|(_, what)| what.into()).collect();
    let mut steps = Vec::new();
    if !removed.is_empty() {
        steps.push(format!("remove {}", listed(&removed)));
    }
    if !start_state.is_empty() {
        steps.push(format!("move {} to the start state", quoted(start_state)));
    }
    if !live_at_end.is_empty() {
        steps.push(format!("make {} live at the end", quoted(live_at_end)));
    }
    if let [_, .., last] = &mut steps[..] {
        last.insert_str(0, "and ");
    }
    let mut title = steps.join(", ");
    title[..1].make_ascii_uppercase();
    title
}

/// `a`, `a and b`, or `a, b and c`.
fn listed(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => items.concat(),
    }
}

/// The variables by name, unless they are too many for a button.
fn quoted(names: &[impl AsRef<str>]) -> String {
    if names.len() > 4 {
        return format!("the {} variables", names.len());
    }
    listed(&names.iter().map(|name| format!("`{}`", excerpt(name.as_ref()))).collect::<Vec<_>>())
}
