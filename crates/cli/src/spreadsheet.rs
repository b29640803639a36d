//! Reads and writes rows of text, as spreadsheets save them.

use whilelab_core::Refusal;

/// No file has this as its last line, so finding it there shows that every quote was closed.
const END: &str = "\u{0}";

pub struct Row {
    /// The line of the file that it starts on, from 1.
    pub line: u64,
    pub cells: Vec<String>,
}

impl Row {
    /// The text in `column` without the spaces round it, which is empty past the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell.trim())
    }

    /// The number of columns up to the last that is filled.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1)
    }
}

pub struct Spreadsheet {
    pub separator: u8,
    /// The rows that are not blank.
    pub rows: Vec<Row>,
    /// The line with a quote that is never closed, if it takes in the lines below it.
    open_quote: Option<u64>,
}

impl Spreadsheet {
    pub fn read(text: &str, separator: u8) -> Self {
        // The reader counts only line feeds as lines.
        let text = format!("{}\n{END}", text.replace("\r\n", "\n").replace('\r', "\n"));
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(separator);
        let mut reader = builder.from_reader(text.as_bytes());
        let row = |record: csv::StringRecord| {
            // A record's position is before the empty lines above it.
            let (line, start) = record.position().map_or((1, 0), |at| (at.line(), at.byte()));
            let empty = text.as_bytes()[start as usize..].iter().take_while(|&&byte| byte == b'\n');
            let cells = record.iter().map(String::from).collect();
            Row { line: line + empty.count() as u64, cells }
        };
        // Text in memory, with rows of any length, leaves the reader no way to fail.
        let mut rows: Vec<Row> = reader.records().flatten().map(row).collect();
        let mut open_quote = None;
        if let Some(Row { line, cells }) = rows.last_mut()
            && let Some(last) = cells.last_mut()
        {
            *last = last.trim_end_matches(END).trim_end().to_owned();
            open_quote = last.contains('\n').then_some(*line);
        }
        rows.retain(|row| row.width() > 0);
        Self { separator, rows, open_quote }
    }

    /// Refuses a file in which rows would be lost.
    pub fn whole(self) -> Result<Self, Refusal> {
        match self.open_quote {
            Some(line) => Err(Refusal::because(
                &format!("The row on line {line} has a `\"` that is never closed."),
                "Close it or take it out, so that the rows below can be told apart.",
            )),
            None => Ok(self),
        }
    }
}

/// `rows` as CSV in which no cell is a formula.
pub fn write(rows: impl Iterator<Item = Vec<String>>, separator: u8) -> csv::Result<String> {
    // Without this mark, Excel reads the file in a local encoding.
    let mut bytes = Vec::from("\u{FEFF}");
    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .quote_style(csv::QuoteStyle::NonNumeric)
        .terminator(csv::Terminator::CRLF)
        .from_writer(&mut bytes);
    for row in rows {
        writer.write_record(row.into_iter().map(as_text))?;
    }
    writer.flush()?;
    drop(writer);
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

fn as_text(cell: String) -> String {
    let is_number = cell.strip_prefix('-').is_some_and(|digits| {
        !digits.is_empty() && digits.chars().all(|c| c.is_ascii_digit() || c == '.' || c == ',')
    });
    let is_formula = cell.starts_with(['\t', '\n'])
        || cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula && !is_number { format!("'{cell}") } else { cell }
}
