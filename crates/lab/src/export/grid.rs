//! A table of texts as aligned columns, Markdown, CSV or LaTeX.

use std::fmt::{Result, Write};

use unicode_width::UnicodeWidthStr;

use super::latex;
use crate::panes::Grid;
use crate::panes::pieces::{Pieces, whole};

/// A column of plain text is padded to this width at most.
const WIDEST_COLUMN: usize = 60;
/// The room that LaTeX leaves between two columns, in characters.
const COLUMN_GAP: usize = 3;

/// Cells are not broken into shorter lines than this.
const NARROWEST_CELL: usize = 22;

impl<'a> Grid<'a> {
    fn lines(&self) -> impl Iterator<Item = Vec<Pieces<'a>>> {
        std::iter::once(self.heads.iter().cloned().map(whole).collect()).chain(self.rows())
    }

    /// Columns take their widths from the first rows.
    fn widths(&self) -> Vec<usize> {
        let mut widths = vec![0; self.heads.len()];
        for row in self.lines().take(1000) {
            for (widest, mut cell) in widths.iter_mut().zip(row) {
                let mut width = 0;
                while width.max(*widest) < WIDEST_COLUMN
                    && let Some(piece) = cell.next()
                {
                    width += piece.plain().width();
                }
                *widest = width.clamp(*widest, WIDEST_COLUMN);
            }
        }
        widths
    }

    pub(super) fn aligned(&self, out: &mut dyn Write) -> Result {
        let widths = self.widths();
        for row in self.lines() {
            // Padding waits for the next text, so that no line ends in spaces.
            let mut padding = 0;
            for (cell, &width) in row.into_iter().zip(&widths) {
                let mut used = 0;
                for piece in cell.map(|piece| piece.plain()).filter(|piece| !piece.is_empty()) {
                    write!(out, "{}{piece}", " ".repeat(std::mem::take(&mut padding)))?;
                    used += piece.width();
                }
                padding += width.saturating_sub(used) + 2;
            }
            writeln!(out)?;
        }
        Ok(())
    }

    pub(super) fn markdown(&self, out: &mut dyn Write) -> Result {
        for (index, row) in self.lines().enumerate() {
            for cell in row {
                // A code span keeps all as text but a backtick or a bar, which only a definition's `short` can hold.
                let mut cell = cell.filter(|piece| !piece.is_empty()).peekable();
                let tick = if cell.peek().is_some() { "`" } else { "" };
                write!(out, "| {tick}")?;
                for piece in cell {
                    out.write_str(&piece.plain().replace('`', "'").replace('|', "\\|"))?;
                }
                write!(out, "{tick} ")?;
            }
            writeln!(out, "|")?;
            if index == 0 {
                writeln!(out, "|{}", " --- |".repeat(self.heads.len()))?;
            }
        }
        Ok(())
    }

    pub(super) fn csv(&self, out: &mut dyn Write) -> Result {
        // Without this mark, Excel reads the file in a local encoding.
        out.write_char('\u{FEFF}')?;
        for row in self.lines() {
            for (index, cell) in row.into_iter().enumerate() {
                let mut cell = cell.map(|piece| piece.plain().replace('"', "\"\"")).peekable();
                let is_formula = cell.peek().is_some_and(|first| looks_like_a_formula(first));
                out.write_str(if index > 0 { ",\"" } else { "\"" })?;
                out.write_str(if is_formula { "'" } else { "" })?;
                cell.try_for_each(|piece| out.write_str(&piece))?;
                out.write_char('"')?;
            }
            out.write_str("\r\n")?;
        }
        Ok(())
    }

    /// A table that would be wider than the page breaks its long cells before it shrinks.
    pub(super) fn latex(&self, out: &mut dyn Write) -> Result {
        let widths = self.widths();
        let fits = |most_characters: &usize| {
            let total: usize =
                widths.iter().map(|width| width.min(most_characters) + COLUMN_GAP).sum();
            total <= latex::LINE
        };
        let most_characters =
            (NARROWEST_CELL..=WIDEST_COLUMN).rfind(fits).unwrap_or(NARROWEST_CELL);
        let write_row = |row: Vec<Pieces>, out: &mut dyn Write| {
            row.into_iter().enumerate().try_for_each(|(column, cell)| {
                out.write_str(if column > 0 { " & " } else { "" })?;
                latex::cell(cell, most_characters, out)
            })
        };
        let mut open = format!("\\begin{{tabular}}{{c|{}}}\n  ", "l".repeat(widths.len() - 1));
        write_row(self.heads.iter().cloned().map(whole).collect(), &mut open)?;
        open += " \\\\ \\hline";
        latex::boxes(self.rows(), latex::BOX_ROWS, [&open, "\\end{tabular}"], out, write_row)
    }
}

/// A spreadsheet would take `-x > 0` for one, but not `-3`.
fn looks_like_a_formula(text: &str) -> bool {
    let is_number = text
        .strip_prefix('-')
        .is_some_and(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()));
    text.starts_with(['=', '+', '-', '@']) && !is_number
}
