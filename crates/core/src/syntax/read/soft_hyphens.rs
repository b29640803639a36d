//! Tells the soft hyphens that join two parts of a word from those that a PDF has pasted for a minus.

use rustc_hash::FxHashSet;

use super::tokens::{Rule, Tokens};
use crate::diagnostic::{Edit, Span};
use crate::syntax::words::{SOFT_HYPHEN, plain_name};

/// No more parts than this are tried as one name, so that a long row of them takes linear time.
const MOST_PARTS: usize = 8;

/// Every soft hyphen of `source`.
pub fn all(source: &str) -> impl Iterator<Item = Span> {
    source.match_indices(SOFT_HYPHEN).map(|(start, text)| Span::sized(start, text.len()))
}

/// The edits that take out each soft hyphen that joins. One does if it stands between two letters,
/// and that makes a keyword, the name being assigned, or a name that occurs whole elsewhere.
pub fn joins(source: &str) -> Vec<Edit> {
    let is_between_letters = |hyphen: &Span| {
        source[..hyphen.start].ends_with(char::is_alphabetic)
            && source[hyphen.end..].starts_with(char::is_alphabetic)
    };
    let mut joins: Vec<Edit> = all(source).filter(is_between_letters).map(Edit::remove).collect();
    if joins.is_empty() {
        return joins;
    }
    // With all of them taken out, the grammar shows which words are read as operands. A minus can
    // stand within no other.
    let tokens = Tokens::after_edits(source, &joins);
    let mut whole_names = FxHashSet::default();
    let mut operands = Vec::new();
    for token in &tokens.code {
        let text = token.span.of(source);
        match token.rule {
            Rule::variable if text.contains(SOFT_HYPHEN) => operands.push(token.span),
            Rule::variable | Rule::target => {
                whole_names.insert(plain_name(text));
            }
            _ => {}
        }
    }
    let is_name = |span: Span| whole_names.contains(&plain_name(span.of(source)));
    let minuses: FxHashSet<usize> =
        operands.into_iter().flat_map(|word| minuses_in(source, word, is_name)).collect();
    joins.retain(|join| !minuses.contains(&join.span.start));
    joins
}

/// The offsets of the soft hyphens that are left in `word`, when the longest names are joined from the left.
fn minuses_in(source: &str, word: Span, is_name: impl Fn(Span) -> bool) -> Vec<usize> {
    if is_name(word) {
        return Vec::new();
    }
    let mut part_ends: Vec<usize> =
        all(word.of(source)).map(|hyphen| word.start + hyphen.start).collect();
    part_ends.push(word.end);
    let mut minuses = Vec::new();
    let mut start = word.start;
    let mut rest = &part_ends[..];
    while !rest.is_empty() {
        let longest = rest.iter().take(MOST_PARTS).rposition(|&end| is_name(Span::new(start, end)));
        let last_part = longest.unwrap_or(0);
        let end = rest[last_part];
        if end < word.end {
            minuses.push(end);
        }
        start = end + SOFT_HYPHEN.len_utf8();
        rest = &rest[last_part + 1..];
    }
    minuses
}
