//! Lines and columns of a text, whatever its line endings.

use super::words::is_invisible;

/// Whether `c` ends a line, on any system.
pub fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// What is left of the line that `offset` is in.
pub(super) fn rest_of_line(source: &str, offset: usize) -> &str {
    let rest = source.get(offset..).unwrap_or_default();
    &rest[..rest.find(is_line_break).unwrap_or(rest.len())]
}

/// The text of a line before `offset`.
pub(super) fn start_of_line(source: &str, offset: usize) -> &str {
    source.get(..offset).unwrap_or_default().rsplit(is_line_break).next().unwrap_or_default()
}

/// Where a byte offset falls.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// Its line, counted from 0.
    pub line: usize,
    /// How many characters are before it on its line.
    pub character: usize,
    /// Its column as the eye sees it: a tab reaches the next multiple of 8, and invisible marks take no room.
    pub column: usize,
    /// The column of the first visible character on its line.
    pub indent: usize,
}

impl Place {
    /// `line 2`, or `line 2, column 5`, counted from 1.
    pub(super) fn describe(self, with_column: bool) -> String {
        let (line, column) = (self.line + 1, self.character + 1);
        if with_column { format!("line {line}, column {column}") } else { format!("line {line}") }
    }
}

/// Finds the places of byte offsets. Asking in ascending order takes one pass over the text in all.
pub struct Places<'a> {
    source: &'a str,
    offset: usize,
    place: Place,
}

impl<'a> Places<'a> {
    /// Starts at the beginning of `source`.
    pub fn new(source: &'a str) -> Self {
        Self { source, offset: 0, place: Place::default() }
    }

    /// The place of the byte at `offset`.
    pub fn at(&mut self, offset: usize) -> Place {
        if offset < self.offset {
            *self = Self::new(self.source);
        }
        let place = &mut self.place;
        for c in self.source.get(self.offset..offset).unwrap_or_default().chars() {
            self.offset += c.len_utf8();
            if c.is_ascii_graphic() {
                place.character += 1;
                place.column += 1;
                continue;
            }
            if is_line_break(c) {
                let half_of_a_pair = c == '\r' && self.source[self.offset..].starts_with('\n');
                let line = place.line + usize::from(!half_of_a_pair);
                *place = Place { line, ..Place::default() };
                continue;
            }
            let in_margin = place.indent == place.column && c.is_whitespace();
            place.character += 1;
            place.column += match c {
                '\t' => 8 - place.column % 8,
                // Text from a PDF starts each page with a form feed.
                '\u{C}' => 0,
                _ => usize::from(!is_invisible(c)),
            };
            if in_margin {
                place.indent = place.column;
            }
        }
        *place
    }
}
