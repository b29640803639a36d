//! Finds the tokens of an edited text by reading only the statements round the edit again.
//!
//! The grammar is a flat row of clauses, so after a `;` it remembers nothing but its open brackets.
//! Wherever none is open, the tokens on one side of a `;` do not depend on the text of the other.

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

    let mut middle = Tokens::of(&source[start..end]);
    if tail.is_some() {
        let last_seam = seams(&middle.code, &source[start..end]).last()?;
        middle.code.pop();
        if middle.code[last_seam - 1].span.end != end - start {
            return None;
        }
    }
    let into_place = |span: Span| Span::new(start + span.start, start + span.end);
    let shifted = |span: Span| Span::new(span.start - old_end + end, span.end - old_end + end);
    let (before, after) = (&code[..head.unwrap_or(0)], &code[tail.unwrap_or(code.len())..]);
    let mut spliced = Tokens { code: before.to_vec(), comments: Vec::new(), is_literal: true };
    spliced.code.extend(middle.code.iter().map(|&it| Token { span: into_place(it.span), ..it }));
    spliced.code.extend(after.iter().map(|&it| Token { span: shifted(it.span), ..it }));
    let comments = || tokens.comments.iter().copied();
    spliced.comments.extend(comments().take_while(|comment| comment.start < start));
    spliced.comments.extend(middle.comments.into_iter().map(into_place));
    spliced.comments.extend(comments().filter(|comment| comment.start >= old_end).map(shifted));
    Some(spliced)
}

fn same_bytes(pairs: impl Iterator<Item = (u8, u8)>) -> usize {
    pairs.take_while(|(old, new)| old == new).count()
}

/// The index of each token before which the text can be cut: it follows a `;`, and no bracket is open.
fn seams<'a>(code: &'a [Token], source: &'a str) -> impl Iterator<Item = usize> + 'a {
    let mut open = 0;
    (1..code.len()).filter(move |&index| {
        let (before, next) = (code[index - 1], code[index]);
        open += i32::from(before.rule == Rule::open) - i32::from(before.rule == Rule::close);
        // An edit could make the `;` of `x := 1;]` a part of a block.
        open == 0 && before.rule == Rule::semicolon && next.span.of(source) != "]"
    })
}
