//! Buffered standard output, which remembers why a write failed.

use std::fmt;
use std::io::{self, BufWriter, StdoutLock, Write};

use serde::Serialize;
use whilelab_core::{Diagnostic, Refusal};

/// The warnings of an answer. A failure to write it is kept by the [`Output`].
pub type Answered = Result<Vec<Diagnostic>, Refusal>;

pub struct Output {
    stream: BufWriter<StdoutLock<'static>>,
    failure: Option<io::Error>,
}

impl Output {
    pub fn new() -> Self {
        Self { stream: BufWriter::with_capacity(1 << 16, io::stdout().lock()), failure: None }
    }

    pub fn json(&mut self, value: &impl Serialize) -> fmt::Result {
        let result = serde_json::to_writer(&mut self.stream, value)
            .map_err(io::Error::from)
            .and_then(|()| writeln!(self.stream));
        self.note(result)
    }

    fn note(&mut self, result: io::Result<()>) -> fmt::Result {
        result.map_err(|error| {
            self.failure = Some(error);
            fmt::Error
        })
    }

    /// A reader that has stopped listening, as `head` does, is no failure.
    pub fn finish(mut self) -> io::Result<()> {
        match self.failure.take().map_or_else(|| self.stream.flush(), Err) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            result => result,
        }
    }
}

impl fmt::Write for Output {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let result = self.stream.write_all(text.as_bytes());
        self.note(result)
    }
}
