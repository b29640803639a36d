//! What other languages put round a program: a header, declarations, input at the start, output at
//! the end, and a closing full stop. One fix takes all of it off.

mod find;
mod removal;
mod stand_in;
mod wording;

use self::find::Piece;
use crate::diagnostic::{Fix, Problem};
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::{Rule, Tokens};

/// Reading has stopped at `cursor` because of a piece of scaffolding.
pub fn error(cursor: &Cursor, tokens: &Tokens) -> Option<Problem> {
    let piece = find::at(cursor).or_else(|| assigned_input(cursor))?;
    // An assignment from `input` is WHILE, so it is not what stopped the reader.
    if piece.span.end <= cursor.peek().span.start {
        return None;
    }
    let fix = fix(cursor.source, tokens, piece.span.start);
    let mut problem = wording::error(cursor.source, &piece, fix.is_some());
    problem.fixes.extend(fix);
    Some(problem)
}

/// The piece like `x := input()` that `cursor` is within.
fn assigned_input(cursor: &Cursor) -> Option<Piece> {
    let back = cursor.line_so_far().position(|token| token.rule == Rule::target)?;
    let target = cursor.moved(-1 - back as isize);
    let is_bracketed = target.previous().rule == Rule::block_open;
    find::at(&if is_bracketed { target.moved(-1) } else { target })
}

/// The fix that takes off all the scaffolding that can go, if that includes the piece at `offset`.
pub fn fix(source: &str, tokens: &Tokens, offset: usize) -> Option<Fix> {
    removal::fix(source, tokens, find::all(source, tokens), offset)
}
