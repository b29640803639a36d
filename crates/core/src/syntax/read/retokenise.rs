//! Finds the tokens and clauses of an edited text by parsing only the statements round the edit again.
//!
//! The grammar is a flat row of clauses, so what is on one side of a `;` does not depend on the other.

use super::tokens::{Rule, Token, Tokens};
use crate::diagnostic::Span;

/// A text that has been read, with its tokens.
#[derive(Clone, Copy)]
pub struct Earlier<'a> {
    pub source: &'a str,
    pub tokens: &'a Tokens,
}

/// The same as `Tokens::of(source)`, or `None` if the edit reaches too far to tell.
pub fn after_edit(source: &str, earlier: Earlier) -> Option<Tokens> {
    let Earlier { source: old, tokens } = earlier;
    if !tokens.is_literal {
        return None;
    }
    let same_start = same_bytes(old.bytes().zip(source.bytes()));
    let [old_rest, rest] = [old, source].map(|text| text.bytes().skip(same_start).rev());
    let same_end = same_bytes(old_rest.zip(rest));

    // Whether a `;` is a token depends on the first character of the next one.
    let code = &tokens.code;
    let head = seams(code, old).take_while(|&seam| code[seam].span.start < same_start).last();
    let tail = seams(code, old).find(|&seam| code[seam - 1].span.start >= old.len() - same_end);
    let start = head.map_or(0, |seam| code[seam - 1].span.end);
    let old_end = tail.map_or(old.len(), |seam| code[seam - 1].span.end);
    let end = old_end + source.len() - old.len();

    let shifted = |span: Span| Span::new(span.start - old_end + end, span.end - old_end + end);
    let (before, after) = (head.unwrap_or(0), tail.unwrap_or(code.len() - 1));
    let comments = || tokens.comments.iter().copied();
    let kept = Tokens {
        code: code[..before].to_vec(),
        comments: comments().take_while(|comment| comment.start < start).collect(),
        clauses: tokens.clauses[..clauses_before(tokens, before)].to_vec(),
        is_literal: true,
    };
    let mut spliced = kept.with_parsed(&source[start..end], &|offset| start + offset);
    let ends_at_seam = |last: &Token| last.rule == Rule::semicolon && last.span.end == end;
    if tail.is_some() && !spliced.code.last().is_some_and(ends_at_seam) {
        return None;
    }
    spliced.code.extend(
        code[after..code.len() - 1].iter().map(|&it| Token { span: shifted(it.span), ..it }),
    );
    spliced.comments.extend(comments().filter(|comment| comment.start >= old_end).map(shifted));
    for clause in &tokens.clauses[clauses_before(tokens, after)..] {
        spliced.clauses.push(clause.moved(shifted)?);
    }
    Some(spliced.ended(source))
}

/// How many clauses end before the token with this `index`.
fn clauses_before(tokens: &Tokens, index: usize) -> usize {
    let ends = tokens.clauses.iter().scan(0, |end, clause| {
        *end += clause.tokens;
        Some(*end)
    });
    ends.take_while(|&end| end <= index).count()
}

fn same_bytes(pairs: impl Iterator<Item = (u8, u8)>) -> usize {
    pairs.take_while(|(old, new)| old == new).count()
}

/// The index of each token before which the text can be cut: it follows a `;`.
fn seams<'a>(code: &'a [Token], source: &'a str) -> impl Iterator<Item = usize> + 'a {
    (1..code.len()).filter(move |&index| {
        let (before, next) = (code[index - 1], code[index]);
        // An edit could make the `;` of `x := 1;]` a part of a block.
        before.rule == Rule::semicolon && next.span.of(source) != "]"
    })
}
