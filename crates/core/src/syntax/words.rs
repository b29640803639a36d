//! Names and labels: what they are made of, and when two spellings are one.

use std::borrow::Cow;

const RESERVED: [&str; 11] =
    ["if", "then", "else", "while", "do", "skip", "true", "false", "not", "and", "or"];
const CLOSERS: [&str; 7] = ["od", "fi", "end", "endif", "enddo", "endwhile", "done"];
const INPUT_WORDS: [&str; 20] = [
    "input",
    "inputint",
    "input_int",
    "raw_input",
    "read",
    "readln",
    "readline",
    "readint",
    "read_int",
    "readinteger",
    "getint",
    "get_int",
    "nextint",
    "scan",
    "scanf",
    "cin",
    "stdin",
    "random",
    "rand",
    "nondet",
];
const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// Marks where a word may be hyphenated, and is what some PDFs paste for a minus.
pub(super) const SOFT_HYPHEN: char = '\u{AD}';

/// Whether `word` is a keyword that cannot name a variable.
pub(super) fn is_reserved(word: &str) -> bool {
    RESERVED.iter().any(|keyword| keyword.eq_ignore_ascii_case(word))
}

/// Whether `word` closes a body, where it is not assigned or read.
pub(super) fn is_closer(word: &str) -> bool {
    CLOSERS.iter().any(|closer| closer.eq_ignore_ascii_case(word))
}

/// Whether `word` gives a value from outside the program in other languages, as `input` does.
pub(super) fn is_input_word(word: &str) -> bool {
    INPUT_WORDS.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// The digit that `c` is the raised form of.
pub(super) fn superscript_digit(c: char) -> Option<char> {
    ('0'..='9').zip(SUPERSCRIPTS).find(|&(_, raised)| raised == c).map(|(digit, _)| digit)
}

/// Whether `c` is a space of no width, or a mark that may stand between words like one.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}'..='\u{2064}' | '\u{FEFF}')
}

/// Whether `c` is drawn as nothing at all: Unicode's `Default_Ignorable_Code_Point`.
pub(super) fn is_default_ignorable(c: char) -> bool {
    matches!(c,
        '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{115F}' | '\u{1160}' | '\u{17B4}' | '\u{17B5}'
        | '\u{180B}'..='\u{180F}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}'
        | '\u{2060}'..='\u{206F}' | '\u{3164}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' | '\u{FFA0}'
        | '\u{FFF0}'..='\u{FFF8}' | '\u{1BCA0}'..='\u{1BCA3}' | '\u{1D173}'..='\u{1D17A}'
        | '\u{E0000}'..='\u{E0FFF}')
}

/// A name without its soft hyphens, and with its primes as apostrophes, since `x′` and `x'` look alike.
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
            SOFT_HYPHEN => {}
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
    let is_padding = |pair: &&[u8]| pair[0] == b'0' && pair[1].is_ascii_digit();
    let zeros = label.as_bytes().windows(2).take_while(is_padding).count();
    label.drain(..zeros);
    label
}

/// The label that `written` gives the block before it. Besides the forms of [`plain_label`], it
/// may be a subscript: `_1`, `_{1}` or `₁`.
pub(super) fn written_label(written: &str) -> String {
    let text = written.trim_start_matches(|c: char| c.is_whitespace() || is_invisible(c));
    if text.starts_with(SUBSCRIPTS) {
        let digit =
            |c| ('0'..='9').zip(SUBSCRIPTS).find(|pair| pair.1 == c).map_or(c, |pair| pair.0);
        return plain_label(&text.chars().map(digit).collect::<String>());
    }
    if let Some(subscript) = text.strip_prefix('_') {
        let name = plain_label(subscript);
        let is_number = name.starts_with(|c: char| c.is_ascii_digit())
            && name.trim_end_matches('\'').bytes().all(|byte| byte.is_ascii_digit());
        let is_name = name.starts_with(char::is_alphabetic) && !is_reserved(&name);
        // What is left of `_1a` or `_if` could not be written after `^`.
        if is_number || is_name || subscript.starts_with('{') {
            return name;
        }
    }
    plain_label(written)
}

/// The letters, digits and primes that `text` starts with.
pub fn leading_word(text: &str) -> &str {
    let is_in_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '\'' | '′');
    let ends = |c: char| !is_in_word(c) || superscript_digit(c).is_some() || c == 'ˆ';
    &text[..text.find(ends).unwrap_or(text.len())]
}

/// A comment as it is, or an assertion in braces as a comment.
pub fn as_comment(text: &str) -> Cow<'_, str> {
    let as_comment = || format!("/* {} */", text.replace("*/", "* /"));
    if text.starts_with('{') { as_comment().into() } else { text.into() }
}
