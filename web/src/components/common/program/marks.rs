//! What the editor draws on a program. `glue/decorations.ts` has a type for each of these records.

use serde::Serialize;
use whilelab_core::diagnostic::Span;
use whilelab_core::syntax::{Colour, Label, Occurrence, Written};
use whilelab_lab::panes::Shared;

use crate::components::widgets::editor::{
    ProblemMark, Stretch, TokenMark, Utf16Offsets, problem_marks,
};
use whilelab_lab::panes::program::Source;

#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct BlockMark {
    from: usize,
    to: usize,
    label: usize,
    label_name: String,
    /// How much of `[…]^ℓ` the text spells out. The editor draws the rest.
    written: &'static str,
    is_dead: bool,
}

#[derive(PartialEq, Serialize)]
pub struct RunMarks {
    /// The places of the block that runs next.
    current: Vec<Stretch>,
    breakpoints: Vec<Stretch>,
}

/// Finds the marks for one text.
pub struct Marks {
    pub source: Shared<Source>,
    /// The assignments to mark as dead, in ascending order.
    pub dead: Option<Shared<Vec<Label>>>,
    offsets: Utf16Offsets,
    colours: Vec<(Span, Colour)>,
}

impl Marks {
    pub fn new(source: Shared<Source>, dead: Option<Shared<Vec<Label>>>) -> Self {
        let offsets = Utf16Offsets::of(&source.text);
        let colours = source.parsed.tokens.colours();
        Self { source, dead, offsets, colours }
    }

    /// A text with an error has no blocks.
    fn occurrences(&self) -> &[Occurrence] {
        self.source.parsed.program.as_ref().map_or(&[], |program| program.occurrences())
    }

    pub fn tokens(&self, wanted: Stretch) -> Vec<TokenMark> {
        let is_wanted = self.offsets.touching(wanted);
        let mark = |&(span, colour): &(Span, Colour)| {
            let Stretch { from, to } = self.offsets.stretch(span);
            let program =
                self.source.parsed.program.as_ref().filter(|_| colour == Colour::Variable);
            let variable =
                program.and_then(|program| program.variable_named(span.of(&self.source.text)));
            Some(TokenMark { from, to, class: class(colour)?, variable: variable.map(|x| x.0) })
        };
        self.colours.iter().filter(|(span, _)| is_wanted(*span)).filter_map(mark).collect()
    }

    pub fn problems(&self, wanted: Stretch) -> Vec<ProblemMark> {
        problem_marks(&self.source.parsed.problems, &self.offsets, wanted)
    }

    pub fn blocks(&self, wanted: Stretch) -> Vec<BlockMark> {
        let Some(program) = &self.source.parsed.program else { return Vec::new() };
        let is_wanted = self.offsets.touching(wanted);
        let mark = |&Occurrence { span, label, written, .. }: &Occurrence| {
            let Stretch { from, to } = self.offsets.stretch(span);
            BlockMark {
                from,
                to,
                label: label.0,
                label_name: program.label_name(label).to_owned(),
                written: match written {
                    Written::Implied => "implied",
                    Written::Bare => "bare",
                    Written::Bracketed => "bracketed",
                    Written::Labelled => "labelled",
                },
                is_dead: self.dead.as_ref().is_some_and(|dead| dead.binary_search(&label).is_ok()),
            }
        };
        self.occurrences().iter().filter(|block| is_wanted(block.span)).map(mark).collect()
    }

    /// `breakpoints` is in ascending order.
    pub fn run(&self, current: Option<Label>, breakpoints: &[Label]) -> RunMarks {
        RunMarks {
            current: self.places(|label| Some(label) == current).collect(),
            breakpoints: self.places(|label| breakpoints.binary_search(&label).is_ok()).collect(),
        }
    }

    /// Where the blocks with the wanted labels are written. One label may be written several times.
    pub fn places(&self, is_wanted: impl Fn(Label) -> bool) -> impl Iterator<Item = Stretch> {
        let blocks = self.occurrences().iter().filter(move |block| is_wanted(block.label));
        blocks.map(|block| self.offsets.stretch(block.span))
    }

    /// The label of the first block that touches `wanted`.
    pub fn label_at(&self, wanted: Stretch) -> Option<Label> {
        let is_wanted = self.offsets.touching(wanted);
        self.occurrences().iter().find(|block| is_wanted(block.span)).map(|block| block.label)
    }
}

/// Numbers look like the plain text round them, so they need no mark.
fn class(colour: Colour) -> Option<&'static str> {
    match colour {
        Colour::Number => None,
        Colour::Keyword => Some("keyword"),
        Colour::Variable => Some("variable"),
        Colour::Label => Some("written-label"),
        Colour::Bracket => Some("bracket"),
        Colour::Comment => Some("comment"),
    }
}

#[cfg(test)]
mod tests {
    use whilelab_lab::panes::shared;

    use super::*;

    #[test]
    fn only_the_marks_in_the_wanted_stretch_are_given_in_utf16_units() {
        let source = shared(Source::parse("a := 1; // 😀\nb := 2;\nc := 3"));
        let marks = Marks::new(source, Some(shared(vec![Label(1)])));
        let second_line = || Stretch { from: 14, to: 21 };
        let token = TokenMark { from: 14, to: 15, class: "variable", variable: Some(1) };
        assert_eq!(marks.tokens(second_line()), [token]);
        let label_name = "2".to_owned();
        let block =
            BlockMark { from: 14, to: 20, label: 1, label_name, written: "bare", is_dead: true };
        assert_eq!(marks.blocks(second_line()), [block]);
    }
}
