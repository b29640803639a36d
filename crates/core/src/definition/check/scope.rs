//! What is known at one place in a definition: the line that it is on, and the names that are bound.

use super::kind::{Atom, Kind, Shape};
use super::terms::{BLOCK_SLOTS, LABEL, RunWord, SOURCE, TARGET};
use crate::definition::fault::{Cause, Fault, Wanted};
use crate::definition::limits;
use crate::definition::read::tokens::plain_name;
use crate::definition::read::tree::{BlockHead, BlockShape, Heading};
use crate::diagnostic::Span;
use crate::integer::Integer;

/// A name that a block or a pattern has bound.
#[derive(Clone)]
pub struct Binding<'a> {
    pub name: &'a str,
    pub slot: usize,
    /// The `b` of `[b]` is no fact, and has none.
    pub shape: Option<Shape>,
}

pub struct Scope<'a> {
    pub text: &'a str,
    pub is_map: bool,
    /// The shape of the facts, once their line has been checked.
    pub facts: Shape,
    pub classes: Vec<String>,
    pub heading: Heading,
    pub block: Option<BlockHead>,
    pub bound: Vec<Binding<'a>>,
    /// Which slots of its block the present line has read.
    pub reads: [bool; BLOCK_SLOTS],
    pub slots: usize,
    pub uses_chosen: bool,
    pub claims_chosen: bool,
    pub run_words: Vec<RunWord>,
    pub numerals: Vec<(Span, Integer)>,
    pub warnings: Vec<Fault>,
}

impl<'a> Scope<'a> {
    /// The scope of the `facts` line, which is checked first.
    pub fn new(text: &'a str, is_map: bool) -> Self {
        Self {
            text,
            is_map,
            facts: Shape::default(),
            classes: Vec::new(),
            heading: Heading::Facts,
            block: None,
            bound: Vec::new(),
            reads: [false; BLOCK_SLOTS],
            slots: BLOCK_SLOTS,
            uses_chosen: false,
            claims_chosen: false,
            run_words: Vec::new(),
            numerals: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// Starts on a line, with only the letters of its block bound.
    pub fn begin(&mut self, heading: Heading, block: Option<BlockHead>) {
        (self.heading, self.block, self.reads) = (heading, block, [false; BLOCK_SLOTS]);
        self.bound.clear();
        let Some(block) = block else { return };
        let source = match block.shape {
            BlockShape::Assignment => Some(Shape::expression()),
            BlockShape::Copy => Some(Shape::of(&[Atom::Variable])),
            BlockShape::Numeral => Some(Shape::of(&[Atom::Numeral])),
            BlockShape::Test | BlockShape::Skip => None,
        };
        if block.shape.assigns() {
            let shape = Some(Shape::of(&[Atom::Variable]));
            self.bound.push(Binding { name: "x", slot: TARGET, shape });
        }
        if let Some(name) = block.shape.letter() {
            self.bound.push(Binding { name, slot: SOURCE, shape: source });
        }
        if block.has_label {
            let shape = Some(Shape::of(&[Atom::Label]));
            self.bound.push(Binding { name: "l", slot: LABEL, shape });
        }
    }

    pub fn name(&self, span: Span) -> &'a str {
        plain_name(span.of(self.text))
    }

    /// Binds a new name, and gives its slot.
    pub fn bind(&mut self, name: &'a str, shape: Shape) -> usize {
        let slot = BLOCK_SLOTS + self.bound.len();
        self.bound.push(Binding { name, slot, shape: Some(shape) });
        self.slots = self.slots.max(slot + 1);
        slot
    }

    /// The binding of `name`, which counts as read from now on.
    pub fn read(&mut self, name: &str) -> Option<Binding<'a>> {
        let binding = self.bound.iter().find(|binding| binding.name == name)?;
        if let Some(is_read) = self.reads.get_mut(binding.slot) {
            *is_read = true;
        }
        Some(binding.clone())
    }

    pub fn class(&self, name: &str) -> Option<usize> {
        self.classes.iter().position(|class| class == name)
    }

    pub fn warn(&mut self, cause: Cause, span: Span) {
        if self.warnings.len() < limits::WARNINGS {
            self.warnings.push(Fault { span, cause });
        }
    }

    pub fn wrong_kind(&self, span: Span, wanted: Wanted, found: Kind) -> Box<Fault> {
        Cause::WrongKind { wanted, found, heading: self.heading, is_map: self.is_map }.at(span)
    }
}
