//! The colours, completions and help for the words of a definition. `glue/definition-editor.ts` has a
//! type for each of these records, whose offsets are in UTF-16 units.

use serde::Serialize;
use whilelab_core::definition::{self, Colour, limits};
use whilelab_core::diagnostic::{Problem, Span};

use crate::components::widgets::editor::{
    ProblemMark, Stretch, TokenMark, Utf16Offsets, problem_marks,
};

/// Finds the marks for one text.
pub struct Marks {
    pub offsets: Utf16Offsets,
    /// The tokens and the cited clauses, each with its class.
    spans: Vec<(Span, &'static str)>,
    problems: Vec<Problem>,
}

impl Marks {
    pub fn new(text: &str, problems: &[Problem], cited: &[Span], faulty: &[Span]) -> Self {
        let colours = if is_readable(text) { definition::colours(text) } else { Vec::new() };
        let tokens = colours.into_iter().filter_map(|(span, colour)| Some((span, class(colour)?)));
        let cited = cited.iter().map(|&span| (span, "cited-clause"));
        let faulty = faulty.iter().map(|&span| (span, "faulty-clause"));
        let spans = cited.chain(faulty).chain(tokens).collect();
        Self { offsets: Utf16Offsets::of(text), spans, problems: problems.to_vec() }
    }

    pub fn tokens(&self, wanted: Stretch) -> Vec<TokenMark> {
        let is_wanted = self.offsets.touching(wanted);
        let mark = |&(span, class): &(Span, &'static str)| {
            let Stretch { from, to } = self.offsets.stretch(span);
            TokenMark { from, to, class, variable: None }
        };
        let spans = self.spans.iter().filter(|(span, _)| span.start < span.end && is_wanted(*span));
        spans.map(mark).collect()
    }

    pub fn problems(&self, wanted: Stretch) -> Vec<ProblemMark> {
        problem_marks(&self.problems, &self.offsets, wanted)
    }
}

/// A text past the limit is refused, and is not worth going through at each key.
fn is_readable(text: &str) -> bool {
    text.len() <= limits::BYTES
}

fn class(colour: Colour) -> Option<&'static str> {
    match colour {
        Colour::Keyword => Some("keyword"),
        Colour::BuiltIn => Some("built-in"),
        Colour::Class => Some("class-name"),
        Colour::Comment => Some("comment"),
        Colour::Number => None,
    }
}

#[derive(Serialize)]
struct Completion {
    label: String,
    text: String,
    meaning: &'static str,
}

#[derive(Serialize)]
pub struct Completions {
    from: usize,
    options: Vec<Completion>,
}

pub fn completions(text: &str, at: usize) -> Completions {
    if !is_readable(text) {
        return Completions { from: at, options: Vec::new() };
    }
    let offsets = Utf16Offsets::of(text);
    let found = definition::completions(text, offsets.to_bytes(at));
    let option =
        |definition::Completion { label, text, meaning }| Completion { label, text, meaning };
    let options = found.options.into_iter().map(option).collect();
    Completions { from: offsets.to_units(found.span.start), options }
}

#[derive(Serialize)]
pub struct WordHelp {
    from: usize,
    to: usize,
    usage: String,
    meaning: &'static str,
}

pub fn help(text: &str, at: usize) -> Option<WordHelp> {
    if !is_readable(text) {
        return None;
    }
    let offsets = Utf16Offsets::of(text);
    let definition::Help { span, usage, meaning } = definition::help(text, offsets.to_bytes(at))?;
    let Stretch { from, to } = offsets.stretch(span);
    Some(WordHelp { from, to, usage, meaning })
}
