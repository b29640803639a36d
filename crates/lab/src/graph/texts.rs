//! What is written in a node and beside it, and the room that this takes.

use unicode_width::UnicodeWidthChar;
use whilelab_core::analysis::{Cell, Method, Side, Start};
use whilelab_core::notation::{Printer, Style, Text};
use whilelab_core::presentation::AnyTable;
use whilelab_core::syntax::{Label, Program};

pub const NODE_FONT: i32 = 13;
pub const NOTE_FONT: i32 = 11;
/// The height of a line of a note.
pub const NOTE_LINE: i32 = 14;
/// In a larger graph, writing every set out to measure it would be felt at each key.
const MOST_MEASURED: usize = 200;

/// The values that are written beside each node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notes {
    None,
    Entry,
    /// Both sides, with room for what they hold while the table is being solved.
    EntryAndExit,
}

/// The sizes past which a text is cut short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TextLimits {
    /// The characters of a block.
    pub block: usize,
    /// The characters in a line of a note.
    pub note: usize,
    /// The lines of a note.
    pub lines: usize,
}

impl TextLimits {
    pub const PAGE: Self = Self { block: 32, note: 28, lines: 6 };

    pub(super) fn block(self, program: &Program, label: Label) -> Text {
        Printer::new(program, self.block).labelled(label)
    }

    /// The value in `cell`, broken between its members.
    pub(super) fn note(self, table: &AnyTable, cell: Cell) -> Vec<Text> {
        let printer = Printer::new(table.program(), self.note);
        let value = table.value(cell, printer);
        let [opening, closing] = value.brackets;
        let mut members = value.members.peekable();
        if members.peek().is_none() {
            return vec![Text::math("∅")];
        }
        let length = |text: &Text| text.as_str().chars().count();
        let (mut lines, mut line, mut is_first) = (Vec::new(), Text::math(opening), true);
        while let Some(member) = members.next() {
            let member = member.text(printer).shortened(self.note);
            if !is_first && length(&line) + length(&member) >= self.note {
                if lines.len() + 1 == self.lines {
                    line.push(Style::Math, &format!(" …{closing}"));
                    break;
                }
                lines.push(std::mem::take(&mut line));
            } else if !is_first {
                line.push(Style::Math, " ");
            }
            line.append(&member);
            line.push(Style::Math, if members.peek().is_some() { "," } else { closing });
            is_first = false;
        }
        lines.push(line);
        lines
    }

    fn note_size(self, table: &AnyTable, cell: Cell) -> NoteSize {
        let lines = self.note(table, cell);
        let width = lines.iter().map(|line| width(line, NOTE_FONT)).max().unwrap_or(0);
        NoteSize { width, lines: lines.len() }
    }

    /// The room for any note of `program`, if it has this many lines.
    fn widest_note(self, program: &Program, lines: usize) -> NoteSize {
        /// A line may have an opening bracket, a member that was cut, and `, …}`.
        const PUNCTUATION: usize = 6;
        let widest = program.names().flat_map(str::chars).find(|&c| is_wide(c)).unwrap_or('x');
        let line = Text::math(&widest.to_string().repeat(self.note + PUNCTUATION));
        NoteSize { width: width(&line, NOTE_FONT), lines }
    }

    /// The room for the notes of each label.
    pub(super) fn note_sizes(self, table: &AnyTable, notes: Notes) -> Vec<NoteSize> {
        let system = table.system();
        let (program, labels) = (&system.program, system.program.labels());
        let for_all = match notes {
            Notes::None => NoteSize::default(),
            _ if labels.len() > MOST_MEASURED => {
                // A few labels stand for all, so a longer note elsewhere is cut short.
                let sample = program.labels().step_by(labels.len() / 16);
                let lines = sample.map(|label| self.note(table, Side::Entry.of(label)).len());
                self.widest_note(program, lines.max().unwrap_or(1))
            }
            Notes::Entry => {
                return labels.map(|label| self.note_size(table, Side::Entry.of(label))).collect();
            }
            Notes::EntryAndExit => {
                let unsolved = [Start::Bottom, Start::Top].map(|start| {
                    let solver = table.solver(Method { start, ..Method::FASTEST });
                    let size = self.note_size(solver.solution(), Side::Entry.of(system.flow.init));
                    NoteSize { width: size.width + 16, lines: 1 }
                });
                let solved = system.cells().map(|cell| self.note_size(table, cell));
                solved.chain(unsolved).fold(NoteSize::default(), NoteSize::max)
            }
        };
        vec![for_all; labels.len()]
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct NoteSize {
    pub width: i32,
    pub lines: usize,
}

impl NoteSize {
    fn max(self, other: Self) -> Self {
        Self { width: self.width.max(other.width), lines: self.lines.max(other.lines) }
    }
}

/// Whether `c` is square, as the characters of East Asian scripts are.
fn is_wide(c: char) -> bool {
    c.width() == Some(2)
}

/// Every character of the monospaced font is 0.6 em wide, but a square one takes a whole em.
pub fn width(text: &Text, font: i32) -> i32 {
    text.as_str().chars().map(|c| if is_wide(c) { 10 } else { 6 }).sum::<i32>() * font / 10
}
