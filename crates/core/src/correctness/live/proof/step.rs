//! The transition that a proof is about.

use super::phrases::Phrases;
use super::prefixes::Prefixes;
use crate::analysis::{Cell, Live, Set, Side};
use crate::correctness::live::constraint::Constraint;
use crate::correctness::live::twins::{Disagreement, Pair, Twins, related};
use crate::notation::{Printer, Text};
use crate::semantics::{Configuration, Halt, Machine, Rule, Semantics, State};
use crate::syntax::Label;
use crate::text;

/// ⟨S, s1⟩ ⇒ ⟨S′, s1′⟩ or s1′, with what run 2 does beside it.
pub struct Step<'a> {
    pub(super) semantics: &'a Semantics,
    pub(super) tested: &'a Live,
    /// The label executed, init(S).
    pub label: Label,
    /// init(S′), unless the run ends.
    pub next: Option<Label>,
    /// The rules of the derivation, from root to axiom.
    pub rules: Vec<Rule>,
    /// s1 and s2.
    pub states: [State; 2],
    /// s1′ and s2′. A run that cannot move keeps its state.
    pub next_states: [State; 2],
    /// Whether run 2 is at S too.
    pub is_together: bool,
    /// Whether run 2 steps from S to S′ too.
    pub is_followed: bool,
    /// The axiom by which run 2 steps, or why it cannot.
    pub(super) second_axiom: Result<Rule, Halt>,
    /// Whether s2′ was overwritten at the exit of the block.
    is_overwritten: bool,
    pub(super) before: Prefixes,
    pub(super) after: Option<Prefixes>,
}

impl<'a> Step<'a> {
    /// The next step of the first of `runs`, held against the table of `tested`, or why there is none.
    pub fn of(
        semantics: &'a Semantics,
        tested: &'a Live,
        runs: &[Configuration; 2],
    ) -> Result<Self, Halt> {
        let label = semantics.label(&runs[0]).ok_or(Halt::Terminated)?;
        let rules = semantics.rules(&runs[0])?;
        let second_axiom = semantics.rules(&runs[1]).map(|rules| rules[rules.len() - 1]);
        let [mut first, mut second] = runs.clone();
        semantics.step(&mut first)?;
        let has_moved = semantics.step(&mut second).is_ok();
        let is_together = runs[0].statement == runs[1].statement;
        let prefixes = |at| Prefixes::of(&semantics.program, semantics.parts(at));
        Ok(Self {
            semantics,
            tested,
            label,
            next: semantics.label(&first),
            rules,
            states: runs.each_ref().map(|run| run.state.clone()),
            is_together,
            is_followed: is_together && has_moved && first.statement == second.statement,
            second_axiom,
            is_overwritten: false,
            before: prefixes(&runs[0]),
            after: first.statement.map(|_| prefixes(&first)),
            next_states: [first.state, second.state],
        })
    }

    /// The same for twin runs. An overwrite that exposes a broken edge counts as part of the step,
    /// since it is made at the exit of the block.
    pub fn of_twins(twins: &'a Twins, tested: &'a Live, pair: &Pair) -> Result<Self, Halt> {
        let (mut step, mut next) = (Self::of(&twins.semantics, tested, &pair.runs)?, pair.clone());
        twins.step(&mut next)?;
        if pair.disagreement.is_none() && next.disagreement == Some(Disagreement::BrokenEdge) {
            step.next_states = next.runs.map(|run| run.state);
            step.is_overwritten = true;
        }
        Ok(step)
    }

    /// The cells that the states must agree on before the step and after it.
    pub fn cells(&self) -> [Cell; 2] {
        let after = self.next.map_or(Side::Exit.of(self.label), |next| Side::Entry.of(next));
        [Side::Entry.of(self.label), after]
    }

    /// The constraints that the step rests on, the entry's first.
    pub fn constraints(&self) -> Vec<Constraint> {
        Constraint::of_step(&self.semantics.program, &self.tested.table, self.label, self.next)
    }

    /// The premise of Theorem 2 on the states: both runs are at S, and agree on N(init(S)).
    pub fn is_related_before(&self) -> bool {
        let [first, second] = &self.states;
        self.is_together && related(first, second, &self.tested.table[self.cells()[0]])
    }

    /// The conclusion of Theorem 2: run 2 takes the same step, and the states are related after it.
    pub fn is_related_after(&self) -> bool {
        let [first, second] = &self.next_states;
        self.is_followed && related(first, second, &self.tested.table[self.cells()[1]])
    }

    pub(super) fn axiom(&self) -> Rule {
        self.rules[self.rules.len() - 1]
    }

    pub(super) fn edge(&self) -> Option<(Label, Label)> {
        self.next.map(|next| (self.label, next))
    }

    pub(super) fn phrases(&self, printer: Printer<'a>) -> Phrases<'a> {
        Phrases { printer, table: &self.tested.table }
    }

    /// Why the runs do not stand at S in states that agree on `set`, if they do not.
    pub(super) fn objection_before(&self, phrases: Phrases, set: &Set) -> Option<Text> {
        if self.is_together {
            return phrases.difference(&self.states, set, "");
        }
        Some(text!("run 2 is not at the same statement"))
    }

    /// Why the runs do not come to S′ in states that agree on `cell`, if they do not.
    pub(super) fn objection_after(&self, phrases: Phrases, cell: Cell) -> Option<Text> {
        if !self.is_followed {
            return Some(self.why_not_followed());
        }
        let difference = phrases.difference(&self.next_states, &self.tested.table[cell], "′")?;
        let cause = if self.is_overwritten { ", after the overwrite at the exit" } else { "" };
        Some(text!("§§", difference, cause))
    }

    pub(super) fn why_not_followed(&self) -> Text {
        text!(match self.second_axiom {
            _ if !self.is_together => "run 2 is not at the same statement",
            Ok(_) => "run 2 takes the other branch",
            Err(Halt::Stuck) => "run 2 divides by zero, so it takes no step",
            Err(_) => "run 2 meets a limit, so its step cannot be worked out",
        })
    }

    /// What to add to the method of a proof that leaves out ι, if there is any.
    pub(super) fn note_on_iota(&self) -> Text {
        if self.tested.live_at_end().is_empty() {
            return Text::default();
        }
        text!(" No line needs to know which variables are live at the end.")
    }
}
