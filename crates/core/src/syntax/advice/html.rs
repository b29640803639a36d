//! A program that was copied from the HTML or Markdown source of a page.

use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::lines::{is_line_break, rest_of_line, start_of_line};
use crate::syntax::read::cursor::Cursor;

/// No entity or tag of a program is longer, and a line may be a megabyte long.
const LONGEST_MARKUP: usize = 120;

/// Reading has stopped at `cursor` because of an entity, a tag or a Markdown fence.
pub fn error(cursor: &Cursor) -> Option<Problem> {
    let source = cursor.source;
    if let Some(problem) = fence(source, cursor.peek().span.start) {
        return Some(problem);
    }
    // The `<` and the name of a tag may have been read as a comparison.
    (-4..=2).find_map(|distance| at(source, cursor.look(distance).span.start))
}

/// An entity or a tag starts at the offset `start`.
pub fn at(source: &str, start: usize) -> Option<Problem> {
    let (length, _) = markup(source.get(start..)?)?;
    let span = Span::sized(start, length);
    let what = if source[start..].starts_with('&') { "entity" } else { "tag" };
    let message =
        format!("`{}` is an HTML {what}, which WhileLab does not read.", span.excerpt(source));
    let help = "Copy the program from the page as it is shown, or write the symbol itself, such as \
        `<` for `&lt;`.";
    let problem = Problem::error(span, message, help);
    let text = plain_text(source);
    if text.contains(span.of(source)) {
        return Some(problem);
    }
    let whole = Span::new(0, source.len());
    Some(problem.fix("Turn the HTML into plain text", vec![Edit::new(whole, text)]))
}

/// The length of the entity or tag that `text` starts with, and what it stands for, if that is known.
fn markup(text: &str) -> Option<(usize, Option<String>)> {
    let closing = match text.chars().next()? {
        '&' => b';',
        '<' => b'>',
        _ => return None,
    };
    // Browsers forgive these entities their `;`.
    for name in ["lt", "gt", "amp", "nbsp"] {
        let after = text.strip_prefix('&').and_then(|rest| rest.strip_prefix(name));
        if after.is_some_and(|after| after.starts_with([' ', '=', '&'])) {
            return Some((1 + name.len(), entity(name).map(String::from)));
        }
    }
    let end = text.bytes().take(LONGEST_MARKUP).position(|byte| byte == closing)?;
    let inside = &text[1..end];
    if closing == b'>' {
        return Some((end + 1, Some(tag(inside, &text[end + 1..])?.to_owned())));
    }
    let name = inside.strip_prefix('#').unwrap_or(inside);
    let is_entity = name.len() > 1 && name.bytes().all(|byte| byte.is_ascii_alphanumeric());
    is_entity.then(|| (end + 1, entity(inside).map(String::from)))
}

/// The character that the entity with this `name` stands for.
fn entity(name: &str) -> Option<char> {
    if let Some(number) = name.strip_prefix('#') {
        let code = match number.strip_prefix(['x', 'X']) {
            Some(digits) => u32::from_str_radix(digits, 16),
            None => number.parse(),
        };
        return char::from_u32(code.ok()?);
    }
    Some(match name {
        "lt" => '<',
        "gt" => '>',
        "le" | "leq" => '≤',
        "ge" | "geq" => '≥',
        "ne" => '≠',
        "equals" => '=',
        "amp" => '&',
        "and" => '∧',
        "or" => '∨',
        "not" => '¬',
        "plus" => '+',
        "minus" | "ndash" => '-',
        "times" | "lowast" | "middot" | "sdot" | "ast" => '*',
        "divide" => '/',
        "larr" => '←',
        "coloneq" => '≔',
        "ell" => 'ℓ',
        "prime" | "apos" => '\'',
        "quot" => '"',
        "sup1" => '¹',
        "sup2" => '²',
        "sup3" => '³',
        "nbsp" | "ensp" | "emsp" | "thinsp" => ' ',
        _ => return None,
    })
}

/// What a tag with this text `inside` its angle brackets stands for. `rest` follows it.
fn tag(inside: &str, rest: &str) -> Option<&'static str> {
    let name = inside.trim_start_matches('/').split([' ', '/']).next()?.to_ascii_lowercase();
    // `a <b and c> d` is no tag, since attributes are quoted.
    let attributes = inside.trim_matches(['/', ' ']).get(name.len()..)?;
    if !attributes.is_empty() && !attributes.contains(['"', '\'']) {
        return None;
    }
    let is_closing = inside.starts_with('/');
    Some(match name.as_str() {
        "sup" if !is_closing => "^",
        "sub" if !is_closing => "_",
        "br" | "p" | "div" | "li" if !rest.starts_with(is_line_break) => "\n",
        "b" | "i" | "u" | "em" | "strong" | "tt" | "code" | "pre" | "var" | "span" | "font"
        | "sup" | "sub" | "br" | "p" | "div" | "li" => "",
        _ => return None,
    })
}

/// `source` as a browser shows it.
fn plain_text(source: &str) -> String {
    let mut text = String::new();
    let mut rest = source;
    while let Some(start) = rest.find(['&', '<']) {
        text += &rest[..start];
        rest = &rest[start..];
        let (length, shown) = match markup(rest) {
            Some((length, Some(shown))) => (length, shown),
            _ => (1, rest[..1].to_owned()),
        };
        text += &shown;
        rest = &rest[length..];
    }
    (text + rest).trim_matches(is_line_break).to_owned()
}

/// The line at `offset` starts or ends a block of code in Markdown.
fn fence(source: &str, offset: usize) -> Option<Problem> {
    let is_fence = |line: &str| line.trim_start().starts_with("```");
    if !source[offset..].starts_with("```") || !start_of_line(source, offset).trim().is_empty() {
        return None;
    }
    let code: String =
        source.split_inclusive(is_line_break).filter(|line| !is_fence(line)).collect();
    let span = Span::sized(offset, rest_of_line(source, offset).len());
    let message = "This line is a Markdown fence, and no part of the program.";
    Some(
        Problem::error(span, message, "Leave out the lines of backticks.")
            .fix("Remove the fences", vec![Edit::new(Span::new(0, source.len()), code)]),
    )
}
