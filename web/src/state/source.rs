//! The text in the editor, and what the parser made of it.

use whilelab_core::syntax::{Parsed, parse, parse_edited};

pub struct Source {
    pub text: String,
    pub parsed: Parsed,
}

impl Source {
    pub fn parse(text: &str) -> Self {
        Self { text: text.to_owned(), parsed: parse(text) }
    }

    /// The source that an edit turns this one into.
    pub fn edited(&self, text: &str) -> Self {
        Self { text: text.to_owned(), parsed: parse_edited(text, &self.text, &self.parsed) }
    }

    pub fn has_error(&self) -> bool {
        self.parsed.program.is_none()
    }
}

/// Ends every line with a line feed. The editor does the same, and offsets must agree with it.
pub fn line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
