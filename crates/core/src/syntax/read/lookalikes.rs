//! Characters that pass for others, as PDFs, equation editors and other keyboards produce them.

use rustc_hash::FxHashMap;

use super::guess::{Guess, Lookalike};
use super::tokens::{Rule, Token, Tokens};
use crate::diagnostic::Span;
use crate::syntax::tree::Program;
use crate::syntax::words::{is_default_ignorable, is_invisible};

/// Cyrillic and Greek letters, and in the same order the Latin ones that they look like.
const LETTERS: [(&str, &str); 2] =
    [("асеіјорѕхуАВСЕНІКМОРТХ", "aceijopsxyABCEHIKMOPTX"), ("οΑΒΕΗΙΚΜΝΟΡΤΧΥΖ", "oABEHIKMNOPTXYZ")];

/// Accents that may be typed apart from their letter, each with the letters it forms and their bases.
const ACCENTS: [(char, &str, &str); 6] = [
    ('\u{300}', "àèìòù", "aeiou"),
    ('\u{301}', "áéíóúý", "aeiouy"),
    ('\u{302}', "âêîôû", "aeiou"),
    ('\u{303}', "ãñõ", "ano"),
    ('\u{308}', "äëïöüÄÖÜ", "aeiouAOU"),
    ('\u{327}', "ç", "c"),
];

/// What `c` is easily taken for, if anything.
pub fn looks_like(c: char) -> Option<String> {
    let code = u32::from(c);
    let plain = match c {
        '\0'..='\x7F' => return None,
        // The full-width forms repeat ASCII from `!` on.
        '\u{FF01}'..='\u{FF5E}' => return char::from_u32(code - 0xFEE0).map(String::from),
        // Each mathematical alphabet has the capitals and then the small letters.
        '\u{1D400}'..='\u{1D6A3}' => {
            let index = (code - 0x1D400) as usize % 52;
            return ('A'..='Z').chain('a'..='z').nth(index).map(String::from);
        }
        _ if is_default_ignorable(c) => "",
        '\u{B5}' => "\u{3BC}",
        'ℎ' => "h",
        'ﬀ' => "ff",
        'ﬁ' => "fi",
        'ﬂ' => "fl",
        'ﬃ' => "ffi",
        'ﬄ' => "ffl",
        '\u{2B9}' | '\u{2BC}' => "'",
        '\u{37E}' => ";",
        '\u{2010}'..='\u{2012}' | '—' => "-",
        '•' | '\u{387}' | '・' | '･' => "*",
        '⁄' | '∕' => "/",
        '∶' => ":",
        '≦' => "<=",
        '≧' => ">=",
        '⟵' | '⇐' => ":=",
        // Slides paste the Symbol font as private characters, each at 0xF000 above its place in the font.
        '\u{F028}'..='\u{F02B}' | '\u{F02D}' | '\u{F03A}'..='\u{F03E}' => {
            return char::from_u32(code - 0xF000).map(String::from);
        }
        '\u{F0A3}' => "<=",
        '\u{F0B3}' => ">=",
        '\u{F0B9}' => "!=",
        '\u{F0B4}' | '\u{F0D7}' => "*",
        '\u{F0AC}' => ":=",
        '\u{F0D8}' => "¬",
        '\u{F0D9}' => "∧",
        '\u{F0DA}' => "∨",
        _ => return latin_letter(c).or_else(|| letter_and_accent(c)),
    };
    Some(plain.to_owned())
}

/// The character of `to` that is in the place where `from` has `c`.
fn counterpart(c: char, from: &str, to: &str) -> Option<char> {
    to.chars().nth(from.chars().position(|known| known == c)?)
}

fn latin_letter(c: char) -> Option<String> {
    LETTERS.iter().find_map(|(others, latin)| counterpart(c, others, latin)).map(String::from)
}

fn letter_and_accent(c: char) -> Option<String> {
    ACCENTS.iter().find_map(|(accent, letters, bases)| {
        Some(format!("{}{accent}", counterpart(c, letters, bases)?))
    })
}

/// `name` as the eye takes it.
pub fn appearance(name: &str) -> String {
    name.chars().map(|c| looks_like(c).unwrap_or_else(|| c.into())).collect()
}

/// The characters of the name at `name` that are drawn as nothing, and yet tell it from other names.
fn invisible_in(source: &str, name: Span) -> impl Iterator<Item = Span> {
    let found = name.of(source).match_indices(|c| is_default_ignorable(c) && !is_invisible(c));
    found.map(move |(offset, text)| Span::sized(name.start + offset, text.len()))
}

/// A guess for each variable of `program` that looks just like another, and for what cannot be seen in names.
pub fn find(source: &str, tokens: &Tokens, program: &Program) -> Vec<Guess> {
    if program.variable_names.iter().chain(&program.label_names).all(|name| name.is_ascii()) {
        return Vec::new();
    }
    let mut uses: Vec<Vec<Span>> = vec![Vec::new(); program.variable_names.len()];
    for span in tokens.names() {
        if let Some(variable) = program.variable_named(span.of(source)) {
            uses[variable.0].push(span);
        }
    }
    let mut guesses = Vec::new();
    let is_name =
        |token: &&Token| matches!(token.rule, Rule::target | Rule::variable | Rule::label);
    let names = tokens.code.iter().filter(is_name);
    let invisible: Vec<Span> = names.flat_map(|name| invisible_in(source, name.span)).collect();
    if !invisible.is_empty() {
        guesses.push(Guess::InvisibleInNames(invisible));
    }
    let mut originals = FxHashMap::default();
    // The names are sorted, so a plain spelling comes before those that imitate it.
    for (name, uses) in program.variable_names.iter().zip(uses) {
        let (original, original_use) =
            *originals.entry(appearance(name)).or_insert((name, uses[0]));
        if original != name && !name.contains(is_default_ignorable) {
            let (name, original) = (name.clone(), original.clone());
            guesses.push(Guess::Lookalike(Lookalike { name, uses, original, original_use }));
        }
    }
    guesses
}
