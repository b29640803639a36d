//! Errors and warnings about source text, with the edits that would mend them.

use serde::Serialize;

/// A stretch of source text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// The empty span at `offset`.
    pub fn at(offset: usize) -> Self {
        Self::new(offset, offset)
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Self {
        Self::new(self.start, last.end)
    }

    pub fn of(self, source: &str) -> &str {
        source.get(self.start..self.end).unwrap_or_default()
    }
}

/// Whether input was refused, or was read with a guess.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The input was refused.
    Error,
    /// The input was read, perhaps not as it was meant.
    Warning,
}

/// Replaces a span with text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

impl Edit {
    pub fn new(span: Span, text: &str) -> Self {
        Self { span, text: text.to_owned() }
    }

    pub fn insert(offset: usize, text: &str) -> Self {
        Self::new(Span::at(offset), text)
    }
}

/// `source` after `edits`, which are in order and do not overlap.
pub fn apply(source: &str, edits: &[Edit]) -> String {
    let (mut result, mut copied) = (String::new(), 0);
    for edit in edits {
        result += Span::new(copied, edit.span.start).of(source);
        result += &edit.text;
        copied = edit.span.end;
    }
    result + Span::new(copied, source.len()).of(source)
}

/// One way to mend the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub title: String,
    pub edits: Vec<Edit>,
}

/// What is wrong, where, and what to write instead. Text between backticks is code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub severity: Severity,
    pub span: Span,
    pub message: String,
    pub help: String,
    /// A second place that takes part, and its role.
    pub related: Option<(Span, &'static str)>,
    pub fixes: Vec<Fix>,
}

/// A result whose error is boxed, to keep the frames of the recursive readers small.
pub type Result<T, E = Box<Problem>> = std::result::Result<T, E>;

impl Problem {
    pub fn error(span: Span, message: &str, help: &str) -> Box<Self> {
        let (message, help) = (message.to_owned(), help.to_owned());
        Box::new(Self {
            severity: Severity::Error,
            span,
            message,
            help,
            related: None,
            fixes: Vec::new(),
        })
    }

    pub fn warning(span: Span, message: &str, help: &str) -> Box<Self> {
        let mut problem = Self::error(span, message, help);
        problem.severity = Severity::Warning;
        problem
    }

    pub fn fix(mut self: Box<Self>, title: &str, edits: Vec<Edit>) -> Box<Self> {
        self.fixes.push(Fix { title: title.to_owned(), edits });
        self
    }

    /// Offers to write `text` in place of the marked span.
    pub fn replace_with(self: Box<Self>, text: &str) -> Box<Self> {
        let title = if text.is_empty() {
            "Remove it".to_owned()
        } else {
            format!("Write `{}`", excerpt(text.trim()))
        };
        let edit = Edit::new(self.span, text);
        self.fix(&title, vec![edit])
    }

    /// Offers to insert `text` at `offset`.
    pub fn insert(self: Box<Self>, offset: usize, text: &str) -> Box<Self> {
        self.fix(&format!("Add `{}`", text.trim()), vec![Edit::insert(offset, text)])
    }

    pub fn related(mut self: Box<Self>, span: Span, role: &'static str) -> Box<Self> {
        self.related = Some((span, role));
        self
    }
}

/// The start of `text`, on one line and short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    let tame = |c: char| {
        if c.is_control() {
            ' '
        } else if c == '`' {
            '\''
        } else {
            c
        }
    };
    let mut short: String = text.chars().take(40).map(tame).collect();
    if text.chars().nth(40).is_some() {
        short.push('…');
    }
    short
}
