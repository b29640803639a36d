//! Errors about words that are keywords, or nearly so.

use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::lines::rest_of_line;
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::lookalikes::appearance;
use crate::syntax::read::tokens::{Rule, Token};
use crate::syntax::words::is_reserved;

/// The one of `keywords` that `word` is a single typing mistake away from.
pub fn nearest(word: &str, keywords: &[&'static str]) -> Option<&'static str> {
    if word.len() < 2 || !word.is_ascii() {
        return None;
    }
    let word = word.to_ascii_lowercase();
    keywords.iter().copied().find(|keyword| strsim::osa_distance(&word, keyword) == 1)
}

/// The keyword at `span` is assigned to.
pub fn used_as_name(source: &str, span: Span) -> Problem {
    let keyword = span.of(source);
    let message = format!("`{keyword}` is a keyword, so it cannot name a variable.");
    Problem::error(span, message, format!("Choose another name, such as `{keyword}1`."))
}

/// The next token is a word that is nearly one of `keywords`.
pub fn misspelt(cursor: &Cursor, keywords: &[&'static str]) -> Option<Problem> {
    let Token { rule, span } = cursor.peek();
    let word = cursor.text(span);
    let fault = match rule {
        Rule::stray if !is_reserved(word) => "is not a keyword",
        Rule::while_closer if keywords == ["do"] && !cursor.at_new_line() => {
            "ends a loop, and this one has not begun"
        }
        _ => return None,
    };
    let Some(keyword) = nearest(word, keywords) else {
        return in_styled_letters(cursor.source, span);
    };
    let message = format!("`{}` {fault}.", span.excerpt(cursor.source));
    Some(Problem::error(span, message, format!("Did you mean `{keyword}`?")).replace_with(keyword))
}

/// The word at `span` is a keyword in the bold or italic letters of an equation editor.
fn in_styled_letters(source: &str, span: Span) -> Option<Problem> {
    let word = span.of(source);
    let plain = appearance(word);
    if !is_reserved(&plain) || plain == word {
        return None;
    }
    let message = format!("`{word}` only looks like the keyword `{plain}`.");
    Some(Problem::error(span, message, "Type it in plain letters.").replace_with(&plain))
}

/// The next token is like `whilex` in `whilex > 0`, where a PDF has dropped the space.
pub fn joined_to_name(cursor: &Cursor) -> Option<Problem> {
    let span = cursor.peek().span;
    let word = cursor.text(span);
    let keyword = ["if", "while"].into_iter().find(|keyword| word.starts_with(keyword))?;
    let after = rest_of_line(cursor.source, span.end).trim_start();
    if !after.starts_with(['<', '>', '≤', '≥', '≠', '!']) {
        return None;
    }
    let message = format!("A space is missing after `{keyword}`.");
    Some(
        Problem::error(span, message, "Without one, the keyword is part of a name.")
            .fix("Add the space", vec![Edit::insert(span.start + keyword.len(), " ")]),
    )
}

/// The next token is, or ends, a closer that WHILE does not have, such as `wend` or `end loop`.
pub fn unknown_closer(cursor: &Cursor) -> Option<Problem> {
    let first = cursor.peek();
    let follows_end = cursor.previous().rule == Rule::end && !cursor.at_new_line();
    let has_hyphen = follows_end && cursor.text(first.span) == "-";
    let after = cursor.moved(1 + isize::from(has_hyphen));
    let word = cursor.text(after.previous().span).to_ascii_lowercase();
    let stands_alone =
        after.at_statement_end() || after.at_new_line() || cursor.text(after.peek().span) == ".";
    if first.rule != Rule::stray || !(stands_alone || has_hyphen) {
        return None;
    }
    let is_earlier_while =
        |it: Token| it.rule == Rule::while_word && it.span.end < first.span.start;
    let follows_while = || cursor.everywhere().any(|at| is_earlier_while(at.peek()));
    let closed = match word.strip_prefix("end") {
        _ if follows_end && word.starts_with(char::is_alphabetic) => &word,
        Some(rest) => rest.trim_start_matches('_'),
        None if matches!(word.as_str(), "wend" | "elihw" | "ewhile" | "whileend") => "while",
        // Basic ends a loop with the word that Ada starts one with.
        None if word == "loop" && follows_while() => "while",
        None if matches!(word.as_str(), "eif" | "ifend") => "if",
        None if word == "fin" => "",
        None => return None,
    };
    let closer = match closed {
        "while" | "loop" | "do" => "od",
        "if" | "else" => "fi",
        // `end demo` repeats the name of a program.
        _ => "end",
    };
    let start = if follows_end { cursor.previous().span } else { first.span };
    let span = start.to(after.previous().span);
    let message = format!("WHILE has no `{}`.", span.excerpt(cursor.source));
    let help = "Close a `while` with `od`, an `if` with `fi`, and a `begin` with `end`.";
    Some(Problem::error(span, message, help).replace_with(closer))
}
