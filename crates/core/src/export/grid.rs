//! A table of texts as aligned columns, Markdown, CSV or LaTeX.

use std::fmt::{Result, Write};

use super::latex;
use crate::notation::Text;

/// Rows are made as they are written, since a large table would not fit in memory.
pub struct Grid<'a> {
    pub heads: Vec<Text>,
    pub rows: Box<dyn Fn() -> Box<dyn Iterator<Item = Vec<Text>> + 'a> + 'a>,
}

impl Grid<'_> {
    fn lines(&self) -> impl Iterator<Item = Vec<Text>> {
        std::iter::once(self.heads.clone()).chain((self.rows)())
    }

    /// Columns take their widths from the first rows.
    pub fn aligned(&self, out: &mut dyn Write) -> Result {
        let mut widths = vec![0; self.heads.len()];
        for row in self.lines().take(1000) {
            for (width, cell) in widths.iter_mut().zip(row) {
                *width = cell.plain().chars().count().clamp(*width, 60);
            }
        }
        self.lines().try_for_each(|row| {
            let cells: Vec<String> = row
                .iter()
                .zip(&widths)
                .map(|(cell, &width)| format!("{:width$}", cell.plain()))
                .collect();
            writeln!(out, "{}", cells.join("  ").trim_end())
        })
    }

    pub fn markdown(&self, out: &mut dyn Write) -> Result {
        // Names and symbols hold no backtick or bar, so a code span keeps all of them as text.
        let cell = |text: &Text| {
            if text.is_empty() { String::new() } else { format!("`{}`", text.plain()) }
        };
        for (index, row) in self.lines().enumerate() {
            writeln!(out, "| {} |", row.iter().map(cell).collect::<Vec<_>>().join(" | "))?;
            if index == 0 {
                writeln!(out, "|{}", " --- |".repeat(row.len()))?;
            }
        }
        Ok(())
    }

    pub fn csv(&self, out: &mut dyn Write) -> Result {
        // Without this mark, Excel reads the file in a local encoding.
        out.write_char('\u{FEFF}')?;
        self.lines().try_for_each(|row| {
            write!(
                out,
                "{}\r\n",
                row.iter().map(|cell| csv_field(&cell.plain())).collect::<Vec<_>>().join(",")
            )
        })
    }

    pub fn latex(&self, out: &mut dyn Write) -> Result {
        writeln!(out, "\\begin{{tabular}}{{c|{}}}", "l".repeat(self.heads.len() - 1))?;
        for (index, row) in self.lines().enumerate() {
            let cells: Vec<String> = row.iter().map(latex::inline).collect();
            writeln!(
                out,
                "  {} \\\\{}",
                cells.join(" & "),
                if index == 0 { " \\hline" } else { "" }
            )?;
        }
        writeln!(out, "\\end{{tabular}}")
    }
}

fn csv_field(text: &str) -> String {
    let is_number = text
        .strip_prefix('-')
        .is_some_and(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()));
    // A spreadsheet would take `-x > 0` for a formula.
    let guard = if text.starts_with(['=', '+', '-', '@']) && !is_number { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
