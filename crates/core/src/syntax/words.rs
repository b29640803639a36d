//! Names and labels: what they are made of, and when two spellings are one.

use std::borrow::Cow;

const RESERVED: [&str; 11] =
    ["if", "then", "else", "while", "do", "skip", "true", "false", "not", "and", "or"];
const CLOSERS: [&str; 7] = ["od", "fi", "end", "endif", "enddo", "endwhile", "done"];
const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Whether `word` is a keyword that cannot name a variable.
pub(super) fn is_reserved(word: &str) -> bool {
    RESERVED.iter().any(|keyword| keyword.eq_ignore_ascii_case(word))
}

/// Whether `word` closes a body, where it is not assigned or read.
pub(super) fn is_closer(word: &str) -> bool {
    CLOSERS.iter().any(|closer| closer.eq_ignore_ascii_case(word))
}

/// The digit that `c` is the raised form of.
pub(super) fn superscript_digit(c: char) -> Option<char> {
    ('0'..='9').zip(SUPERSCRIPTS).find(|&(_, raised)| raised == c).map(|(digit, _)| digit)
}

/// Whether `c` takes up no room on the screen.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}'..='\u{2064}' | '\u{FEFF}')
}

/// A name with its primes as apostrophes, since `x′` and `x'` look alike.
pub fn plain_name(name: &str) -> Cow<'_, str> {
    if name.is_ascii() {
        return name.into();
    }
    let mut plain = String::new();
    for c in name.chars() {
        match c {
            '′' | '’' => plain.push('\''),
            '″' => plain.push_str("''"),
            '‴' => plain.push_str("'''"),
            _ => plain.push(c),
        }
    }
    plain.into()
}

/// The label that any of `^1`, `^{1}`, `¹`, `[1]` and `01` stands for.
pub fn plain_label(written: &str) -> String {
    let is_wrapping = |c: char| {
        matches!(c, '^' | 'ˆ' | '{' | '}' | '[' | ']') || c.is_whitespace() || is_invisible(c)
    };
    let name = plain_name(written.trim_matches(is_wrapping));
    let mut label: String = name.chars().map(|c| superscript_digit(c).unwrap_or(c)).collect();
    let zeros = label
        .as_bytes()
        .windows(2)
        .take_while(|pair| pair[0] == b'0' && pair[1].is_ascii_digit())
        .count();
    label.drain(..zeros);
    label
}

/// The letters, digits and primes that `text` starts with.
pub fn leading_word(text: &str) -> &str {
    let ends = |c: char| {
        !(c.is_alphanumeric() || matches!(c, '_' | '\'' | '′'))
            || superscript_digit(c).is_some()
            || c == 'ˆ'
    };
    &text[..text.find(ends).unwrap_or(text.len())]
}
