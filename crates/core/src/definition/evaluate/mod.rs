//! Works out checked formulas on one program. Every step is counted against a limit on work.

mod comprehensions;
mod facts;
mod item;
mod map_analysis;
mod runs;
mod set_analysis;
mod sets;
mod setup;
mod values;
mod world;

pub use item::Item;
pub use map_analysis::MapAnalysis;
pub use runs::Reply;
pub use set_analysis::SetAnalysis;
pub use world::World;

use crate::budget::Budget;
use crate::definition::check::terms::{LABEL, SOURCE, TARGET};
use crate::definition::fault::{Cause, Result};
use crate::definition::values::AbstractValue;
use crate::diagnostic::Span;

use crate::lattice::Mapping;
use crate::set::Set;
use crate::syntax::Label;

/// The `S` of a clause.
#[derive(Clone, Copy)]
pub enum Incoming<'a> {
    /// The line cannot mention `S`.
    None,
    Set(&'a Set),
    Map(&'a Mapping<AbstractValue>),
}

/// One evaluation, with its own limit on work.
pub struct Evaluator<'a> {
    world: &'a World,
    pub incoming: Incoming<'a>,
    /// The formula that is being worked out, which a limit is blamed on.
    pub place: Span,
    /// Answers the words of a claim.
    pub run: Option<runs::Ask<'a>>,
    /// What each bound name stands for.
    slots: Vec<Item>,
    label: Label,
    budget: Budget,
}

impl<'a> Evaluator<'a> {
    pub fn new(world: &'a World, place: Span, limit: u64) -> Self {
        Self {
            world,
            incoming: Incoming::None,
            place,
            run: None,
            slots: vec![Item::NoLabel; world.checked.slots],
            label: Label::default(),
            budget: Budget::of(limit),
        }
    }

    /// Binds the letters of a block to the parts of the one at `label`.
    pub fn enter(&mut self, label: Label) {
        let [target, source] = self.world.parts_of_block(label);
        self.label = label;
        self.slots[TARGET] = target;
        self.slots[SOURCE] = source;
        self.slots[LABEL] = Item::Label(label);
    }

    /// What the name in `slot` stands for.
    pub fn slot(&self, slot: usize) -> &Item {
        &self.slots[slot]
    }

    /// The work so far.
    pub fn work(&self) -> u64 {
        self.budget.spent() + self.slots.len() as u64
    }

    /// Counts `amount` more work, and stops at the limit.
    #[inline]
    pub fn spend(&mut self, amount: usize) -> Result<()> {
        self.budget.spend(amount as u64);
        if self.budget.is_exhausted() {
            return Err(Cause::TooMuchWork(self.budget.limit()).at(self.place));
        }
        Ok(())
    }
}
