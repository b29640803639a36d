//! Long texts a piece at a time. The members of one set can take gigabytes to write out.

use std::fmt::{Result, Write};
use std::iter::once;

use whilelab_core::analysis::{Cell, KillGenColumn};
use whilelab_core::notation::{Printer, Style, Text};
use whilelab_core::presentation::Written;
use whilelab_core::text;

use crate::explain::equations::EquationWriter;

/// A line may break between any two of them.
pub type Pieces<'a> = Box<dyn Iterator<Item = Text> + 'a>;

pub fn whole<'a>(text: Text) -> Pieces<'a> {
    Box::new(once(text))
}

/// For a text that is costly to make, and may not be asked for.
pub fn lazy<'a>(make: impl FnOnce() -> Text + 'a) -> Pieces<'a> {
    Box::new(std::iter::once_with(make))
}

pub fn write_plain(mut pieces: Pieces, out: &mut dyn Write) -> Result {
    pieces.try_for_each(|piece| out.write_str(&piece.plain()))
}

/// `{a, b}` or `∅`, with one piece for each member.
pub fn set<'a>(members: Pieces<'a>) -> Pieces<'a> {
    listed(members, "{", "}")
}

fn listed<'a>(members: Pieces<'a>, mut opening: &'static str, closing: &'static str) -> Pieces<'a> {
    let mut members = members.peekable();
    if members.peek().is_none() {
        return whole(Text::math("∅"));
    }
    Box::new(std::iter::from_fn(move || {
        let mut piece = Text::math(std::mem::take(&mut opening));
        piece.append(&members.next()?);
        piece.push(Style::Math, if members.peek().is_some() { ", " } else { closing });
        Some(piece)
    }))
}

/// [`Written::text`], with one piece for each member.
pub fn value<'a>(value: Written<'a>, printer: Printer<'a>) -> Pieces<'a> {
    let [opening, closing] = value.brackets;
    listed(Box::new(value.members.map(move |member| member.text(printer))), opening, closing)
}

/// [`EquationWriter::symbolic`], with kill and gen in pieces.
pub fn right_side(writer: EquationWriter, cell: Cell) -> Pieces {
    let is_transfer = cell.side != writer.table.system().incoming();
    let Some(sets) = writer.table.analysis().kill_gen().filter(|_| is_transfer) else {
        return whole(writer.symbolic(cell));
    };
    let operand = text!("$(§ ∖ $", writer.name(cell.across()));
    let [kill, generated] =
        KillGenColumn::BOTH.map(|column| value(sets.write(column, cell.label), writer.printer));
    Box::new(once(operand).chain(kill).chain(once(Text::math(") ∪ "))).chain(generated))
}

/// `text`, cut after each separator, after each keyword that a body follows, and before a remark.
pub fn fragments(text: Text) -> Vec<Text> {
    let (mut fragments, mut open, mut before_body) = (Vec::new(), Text::default(), false);
    for (characters, style, _) in text.runs() {
        if style == Style::Words && !open.is_empty() {
            fragments.push(std::mem::take(&mut open));
        }
        for word in characters.split_inclusive(' ') {
            open.push(style, word);
            let separates = [", ", "; ", "∪ ", "∩ ", "⊔ "].iter().any(|end| word.ends_with(end));
            if style == Style::Math && (separates || before_body) {
                fragments.push(std::mem::take(&mut open));
            }
            before_body = style == Style::Keyword && matches!(word, "do" | "then" | "else");
        }
    }
    if !open.is_empty() {
        fragments.push(open);
    }
    fragments
}
