//! Errors and warnings about source text, with the edits that would mend them.

use serde::Serialize;

/// A stretch of source text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// The offset of its first byte.
    pub start: usize,
    /// The offset just after its last byte.
    pub end: usize,
}

impl Span {
    /// From `start` up to, but without, `end`.
    pub fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// The `length` bytes from `start` on.
    pub fn sized(start: usize, length: usize) -> Self {
        Self::new(start, start + length)
    }

    /// The empty span at `offset`.
    pub fn at(offset: usize) -> Self {
        Self::new(offset, offset)
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Self {
        Self::new(self.start, last.end)
    }

    /// Its text in `source`, or none if it does not lie within that.
    pub fn of(self, source: &str) -> &str {
        source.get(self.start..self.end).unwrap_or_default()
    }

    /// Its text in `source`, as [`excerpt`] quotes it.
    pub fn excerpt(self, source: &str) -> String {
        excerpt(self.of(source))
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
    /// What is replaced, in the text as it is before any edit of the same fix.
    pub span: Span,
    /// What takes its place.
    pub text: String,
}

impl Edit {
    /// Writes `text` in place of `span`.
    pub fn new(span: Span, text: impl Into<String>) -> Self {
        Self { span, text: text.into() }
    }

    /// Adds `text` at `offset`.
    pub fn insert(offset: usize, text: impl Into<String>) -> Self {
        Self::new(Span::at(offset), text)
    }

    /// Takes `span` out.
    pub fn remove(span: Span) -> Self {
        Self::new(span, "")
    }
}

/// `source` after `edits`, which are in order and do not overlap.
pub fn apply(source: &str, edits: &[Edit]) -> String {
    let mut result = String::new();
    let mut copied = 0;
    for edit in edits {
        result += Span::new(copied, edit.span.start).of(source);
        result += &edit.text;
        copied = edit.span.end;
    }
    result + Span::new(copied, source.len()).of(source)
}

/// One way to mend the text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Fix {
    /// What it does, as the text of a button.
    pub title: String,
    /// Its changes to the text, in order.
    pub edits: Vec<Edit>,
    /// What those changes are meant to do to the program.
    pub intent: Intent,
    /// The variables that the removed statements read in. They belong in the start state.
    pub start_state: Vec<String>,
    /// The variables that the removed statements printed. They are live at the end.
    pub live_at_end: Vec<String>,
}

/// What a fix is meant to do to the program.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Intent {
    /// It makes a program of a refused text, or chooses other blocks than were read.
    #[default]
    Change,
    /// It makes certain the very program that was read.
    KeepReading,
    /// It moves the statements in this span into or out of a body, and no others.
    Regroup(Span),
}

/// What is wrong, where, and what to write instead. Text between backticks is code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// Whether the text is refused.
    pub severity: Severity,
    /// The text to mark.
    pub span: Span,
    /// What is wrong.
    pub message: String,
    /// What to write instead.
    pub help: String,
    /// A second place that takes part, and its role.
    pub related: Option<(Span, &'static str)>,
    /// The ways to mend it, the likeliest first.
    pub fixes: Vec<Fix>,
}

/// A value, or the problem that refuses the input. A problem is large, so it is boxed.
pub type Result<T> = std::result::Result<T, Box<Problem>>;

impl Problem {
    /// A problem that refuses the text.
    pub fn error(span: Span, message: impl Into<String>, help: impl Into<String>) -> Self {
        let (message, help) = (message.into(), help.into());
        Self { severity: Severity::Error, span, message, help, related: None, fixes: Vec::new() }
    }

    /// A problem with a text that is read all the same.
    pub fn warning(span: Span, message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(span, message, help) }
    }

    /// Offers to make `edits`.
    pub fn fix(self, title: impl Into<String>, edits: Vec<Edit>) -> Self {
        self.fix_with(Intent::Change, title, edits)
    }

    /// Offers to make `edits`, which leave the program as it was read.
    pub fn keep(self, title: impl Into<String>, edits: Vec<Edit>) -> Self {
        self.fix_with(Intent::KeepReading, title, edits)
    }

    /// Offers to make `edits`, which move the statements in `moved` into or out of a body.
    pub fn regroup(self, title: impl Into<String>, moved: Span, edits: Vec<Edit>) -> Self {
        self.fix_with(Intent::Regroup(moved), title, edits)
    }

    fn fix_with(mut self, intent: Intent, title: impl Into<String>, edits: Vec<Edit>) -> Self {
        self.fixes.push(Fix { title: title.into(), edits, intent, ..Fix::default() });
        self
    }

    /// Offers to write `text` in place of the marked span.
    pub fn replace_with(self, text: &str) -> Self {
        let write = format!("Write `{}`", excerpt(text.trim()));
        let title = if text.is_empty() { "Remove it" } else { &write };
        let edit = Edit::new(self.span, text);
        self.fix(title, vec![edit])
    }

    /// Offers to insert `text` at `offset`.
    pub fn insert(self, offset: usize, text: &str) -> Self {
        self.fix(format!("Add `{}`", text.trim()), vec![Edit::insert(offset, text)])
    }

    /// Points at a second place, which has this `role`.
    pub fn related(mut self, span: Span, role: &'static str) -> Self {
        self.related = Some((span, role));
        self
    }
}

/// The start of `text`, on one line and short enough to quote between backticks in a message.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let quotable = |c: char| match c {
        '`' => '\'',
        _ if c.is_control() => ' ',
        _ => c,
    };
    let mut short: String = text.chars().take(LONGEST).map(quotable).collect();
    if text.chars().nth(LONGEST).is_some() {
        short.push('…');
    }
    short
}
