//! Names the characters that a writer cannot see, wherever they change how a text is read.

use crate::diagnostic::{Edit, Problem, Span, excerpt};
use crate::syntax::lines::is_line_break;
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::{Rule, Token, Tokens};
use crate::syntax::words::{
    SOFT_HYPHEN, is_default_ignorable, is_invisible, is_reserved, leading_word,
};

const CAME_ALONG: &str = "Remove it. It came along when the text was copied.";

/// Whether a writer would see nothing, or only a gap, for `c`, though it is no space of WHILE's.
fn cannot_be_seen(c: char) -> bool {
    let is_odd_control = c.is_control() && !c.is_whitespace();
    is_default_ignorable(c) || is_odd_control || matches!(c, '\u{1680}' | '\u{2800}')
}

/// What `c` is called, with its article and its code point.
fn name(c: char) -> String {
    let name = match c {
        SOFT_HYPHEN => "a soft hyphen",
        '\u{200B}' => "a zero-width space",
        '\u{200C}' => "a zero-width non-joiner",
        '\u{200D}' => "a zero-width joiner",
        '\u{2060}' => "a word joiner",
        '\u{FEFF}' => "a byte-order mark",
        '\u{34F}' => "a grapheme joiner",
        '\u{61C}' | '\u{200E}' | '\u{200F}' => "a mark of writing direction",
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => "a mark of writing direction",
        '\u{2061}'..='\u{2064}' => "an operator from an equation editor",
        '\u{115F}' | '\u{1160}' | '\u{3164}' | '\u{FFA0}' => "a Hangul filler",
        '\u{FE00}'..='\u{FE0F}' | '\u{E0100}'..='\u{E01EF}' => "a variation selector",
        '\u{1680}' | '\u{2800}' => "a blank of another script",
        _ if c.is_control() => "a control character",
        _ => "a formatting mark",
    };
    format!("{name} (U+{:04X})", u32::from(c))
}

fn first_char(source: &str, span: Span) -> char {
    span.of(source).chars().next().unwrap_or(SOFT_HYPHEN)
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '\'')
}

/// The word that `text` ends with.
fn trailing_word(text: &str) -> &str {
    &text[text.trim_end_matches(is_in_word).len()..]
}

/// Reading has stopped at `cursor` because of a character near it that cannot be seen.
pub fn error(cursor: &Cursor, tokens: &Tokens) -> Option<Problem> {
    let source = cursor.source;
    let near = || (-2..=2).map(|distance| cursor.look(distance));
    let split = near().zip(near().skip(1)).find_map(|(left, right)| split(source, left, right));
    let is_lost_minus = cursor.peek().rule == Rule::missing
        && cursor.text(cursor.previous().span).starts_with(SOFT_HYPHEN);
    let alone = near().skip(2).take(2).find(|token| is_stray(source, *token));
    let lost_minus = is_lost_minus.then(|| cursor.previous().span);
    let Some(span) = split.or(alone.map(|token| token.span)).or(lost_minus) else {
        // A keyword with such a character in it is read as a name.
        return near().skip(1).take(2).find_map(|token| in_word(source, token.span));
    };

    if let Some(problem) = colour_codes(source, span.start) {
        return Some(problem);
    }
    let c = first_char(source, span);
    let word = trailing_word(&source[..span.start]).to_owned() + leading_word(&source[span.end..]);
    let message = if split.is_some() && !word.is_empty() {
        format!("An invisible character splits `{}`: {}.", excerpt(&word), name(c))
    } else {
        format!("There is an invisible character here: {}.", name(c))
    };
    let check = "Remove it. A PDF may paste one in place of a symbol such as `-` or `≤`, so check the line.";
    let help = if c.is_control() { check } else { CAME_ALONG };
    let problem = Problem::error(with_neighbour(source, span), message, help);
    let operand_follows =
        source[span.end..].trim_start().starts_with(|c: char| is_in_word(c) || c == '(');
    if let Some(symbol) = pasted_for(c).filter(|_| operand_follows && !cursor.at_new_line()) {
        return Some(problem.fix(format!("Write `{symbol}`"), vec![Edit::new(span, symbol)]));
    }
    let edits = removals(source, tokens, span);
    let title = if edits.len() > 1 { "Remove the invisible characters" } else { "Remove it" };
    Some(problem.fix(title, edits))
}

/// The offset `start` is that of a code such as `ESC[1m`, with which a terminal colours text.
fn colour_codes(source: &str, start: usize) -> Option<Problem> {
    let code_at = |start: usize| {
        let numbers = source[start..].strip_prefix("\u{1B}[")?;
        let rest = numbers.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        Some(Span::new(start, source.len() - rest.strip_prefix(['m', 'K'])?.len()))
    };
    let message = "An invisible escape character (U+001B) starts a terminal's colour code here.";
    let problem = Problem::error(code_at(start)?, message, "Remove it, with the code after it.");
    let codes = source.match_indices('\u{1B}').filter_map(|(start, _)| code_at(start));
    Some(problem.fix("Remove the colour codes", codes.map(Edit::remove).collect()))
}

/// The word at `word` is not what it seems, since it holds a character that cannot be seen.
pub fn in_word(source: &str, word: Span) -> Option<Problem> {
    let is_unseen = |c: char| cannot_be_seen(c) && !is_invisible(c);
    let c = word.of(source).chars().find(|&c| is_unseen(c))?;
    let seen = word.of(source).replace(is_unseen, "");
    let message = match seen.trim() {
        "" => format!("There is an invisible character here: {}.", name(c)),
        seen => format!("`{}` holds an invisible character: {}.", excerpt(seen), name(c)),
    };
    let marked = if seen.is_empty() { with_neighbour(source, word) } else { word };
    let problem = Problem::error(marked, message, CAME_ALONG);
    // Between two words it stands for a space.
    let spaced = word.of(source).replace(is_unseen, " ");
    let is_space = !is_reserved(&seen) && spaced.split(' ').any(is_reserved);
    Some(problem.fix("Remove it", vec![Edit::new(word, if is_space { spaced } else { seen })]))
}

/// The symbol that TeX's fonts have at the place of the control character `c`.
fn pasted_for(c: char) -> Option<&'static str> {
    match c {
        '\0' => Some("-"),
        '\u{1}'..='\u{3}' => Some("*"),
        '\u{14}' => Some("<="),
        '\u{15}' => Some(">="),
        _ => None,
    }
}

fn is_stray(source: &str, token: Token) -> bool {
    token.rule == Rule::stray && token.span.of(source).chars().all(cannot_be_seen)
}

/// The gap between two tokens, if it has no width and they would otherwise be one word or operator.
fn split(source: &str, left: Token, right: Token) -> Option<Span> {
    let rest = source.get(left.span.end..).filter(|_| left.span.start < left.span.end)?;
    let before = left.span.of(source);
    let is_in_operator = |c: char| "<>=!&|/*".contains(c);
    if !(before.ends_with(is_in_word) || before.ends_with(is_in_operator)) {
        return None;
    }
    let mut after = rest.trim_start_matches(cannot_be_seen);
    if after.len() == rest.len() || right.rule == Rule::EOI {
        return None;
    }
    // A word may be hyphenated at the end of a line.
    if rest.starts_with(SOFT_HYPHEN) && after.starts_with(is_line_break) {
        after = after.trim_start();
    }
    let is_split = (before.ends_with(is_in_word) && after.starts_with(is_in_word))
        || (before.ends_with(is_in_operator) && after.starts_with(is_in_operator));
    is_split.then(|| Span::new(left.span.end, source.len() - after.len()))
}

/// Takes out the characters at `span`, and all others of which it is as plain that they mean nothing.
fn removals(source: &str, tokens: &Tokens, span: Span) -> Vec<Edit> {
    let mut spans = vec![span];
    for pair in tokens.code.windows(2) {
        let (left, right) = (pair[0], pair[1]);
        // A zero-width space may stand between a keyword and a name, and a control for a symbol.
        let is_by_keyword = is_reserved(left.span.of(source)) || is_reserved(right.span.of(source));
        let found = match split(source, left, right) {
            Some(gap) if !is_by_keyword => gap,
            _ if is_stray(source, right) && !is_in_word_at(source, right.span) => right.span,
            _ => continue,
        };
        if found.of(source).chars().all(|c| is_default_ignorable(c) && c != SOFT_HYPHEN) {
            spans.push(found);
        }
    }
    spans.sort_by_key(|span| (span.start, std::cmp::Reverse(span.end)));
    spans.dedup_by(|later, earlier| later.start < earlier.end);
    spans.into_iter().map(Edit::remove).collect()
}

/// Whether the text at `span` has a part of a word on both sides.
fn is_in_word_at(source: &str, span: Span) -> bool {
    source[span.end..].starts_with(is_in_word)
        && source[..span.start].trim_end_matches(is_invisible).ends_with(is_in_word)
}

/// The characters at `spans` are parts of names or labels.
pub fn in_names(source: &str, spans: &[Span]) -> Problem {
    let first = spans[0];
    let message =
        format!("This name holds an invisible character: {}.", name(first_char(source, first)));
    let word = Span::new(first.start - trailing_word(&source[..first.start]).len(), first.end);
    let spelt_out =
        |&span: &Span| Edit::new(span, format!("U{:04X}", u32::from(first_char(source, span))));
    let help =
        "It makes another name than the one that you see. Remove it, or type the name again.";
    Problem::warning(with_neighbour(source, word), message, help)
        .fix("Remove it from every name", spans.iter().copied().map(Edit::remove).collect())
        .fix("Make it visible", spans.iter().map(spelt_out).collect())
}

/// `span` and a character beside it on its line, so that there is something to underline.
fn with_neighbour(source: &str, span: Span) -> Span {
    let length = |c: Option<char>| c.filter(|c| !is_line_break(*c)).map(char::len_utf8);
    match length(source[span.end..].chars().next()) {
        Some(after) => Span::new(span.start, span.end + after),
        None => {
            let before = length(source[..span.start].chars().next_back());
            Span::new(span.start - before.unwrap_or(0), span.end)
        }
    }
}

/// `An invisible soft hyphen is`, or the same for all of `hyphens`.
fn soft_hyphens_are(hyphens: &[Span]) -> String {
    match hyphens.len() {
        1 => "An invisible soft hyphen (U+00AD) here is".to_owned(),
        count => format!("Each of {count} invisible soft hyphens (U+00AD), the first here, is"),
    }
}

/// The soft hyphens at `hyphens` are read as minus signs.
pub fn hyphens_as_minus(source: &str, hyphens: &[Span]) -> Problem {
    let message = format!("{} read as a minus.", soft_hyphens_are(hyphens));
    let help = "That is how a minus comes out of some PDFs.";
    Problem::warning(with_neighbour(source, hyphens[0]), message, help)
        .keep("Write `-`", hyphens.iter().map(|&hyphen| Edit::new(hyphen, "-")).collect())
        .fix("Remove this one", vec![Edit::remove(hyphens[0])])
}

/// The soft hyphens at `hyphens` are read as spaces.
pub fn hyphens_as_space(source: &str, hyphens: &[Span]) -> Problem {
    let message = format!("{} read as a space.", soft_hyphens_are(hyphens));
    let help = "A PDF may paste one for a minus. If one is meant, write `-`.";
    let removal =
        |&hyphen: &Span| Edit::new(hyphen, if is_in_word_at(source, hyphen) { " " } else { "" });
    let title = if hyphens.len() > 1 { "Remove them" } else { "Remove it" };
    Problem::warning(with_neighbour(source, hyphens[0]), message, help)
        .keep(title, hyphens.iter().map(removal).collect())
}
