//! Finds the line of a definition that let a wrong cell through.

use super::second_run::{Effect, lockstep};
use super::witness::Witness;
use crate::analysis::{Direction, KillGenColumn};
use crate::budget::Budget;
use crate::definition::{Heading, Sense, WrongRule};
use crate::diagnostic::Span;
use crate::set::Set;
use crate::syntax::{Block, Label};

/// The work of finding where two runs part.
const PARTING_WORK: u64 = 100_000;

/// The part that a line plays in a wrong cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Role {
    /// ι is wrong already.
    Extremal,
    /// kill leaves in a fact that has become false.
    KillKeeps,
    /// kill removes a fact that is true, and gen does not put it back.
    KillRemoves,
    /// gen adds a fact that is false.
    GenAdds,
    /// gen does not add a fact that has become true.
    GenOmits,
    /// `f` gives the wrong result.
    Function,
    /// A rule is wrong about the integers that the block meets.
    Rule(WrongRule),
    /// A branch learns too much from its test.
    Refinement,
    /// Two runs went different ways at this test, and no clause records that.
    Parting,
    /// The fault appears between two blocks, where paths meet.
    Meeting,
}

/// Where the table of a [`Witness`] first goes wrong, in the direction of the analysis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Culprit {
    /// What the line does.
    pub role: Role,
    /// The block at which it does so.
    pub label: Label,
    /// The line, as a place in the definition. It is `None` if the trouble is that there is no clause.
    pub line: Option<Span>,
}

impl Witness {
    /// What let the wrong cell through. It makes sense only for a table that solves the equations.
    pub fn culprit(&self) -> Culprit {
        let (claims, system, point) = (&self.claims, self.table.system(), self.point());
        let (label, fact) = (point.cell.label, self.evidence.fact.as_ref().map(|fact| fact.0));
        let (extremal, refine) = claims.settings();
        let is_forward = system.direction == Direction::Forward;
        let by_rule = |label| {
            let mut before = self.recording.first_point();
            let budget = &mut Budget::unlimited();
            while before.point.steps + 1 < point.steps && before.advance(&self.recording, budget) {}
            let wrong =
                claims.wrong_rule(label, &before.configuration.state).filter(|_| is_forward)?;
            Some(Culprit { label, line: Some(wrong.rule), role: Role::Rule(wrong) })
        };
        if point.cell.side != system.incoming() {
            let (role, heading) = self.transfer_role(label, fact);
            let line = claims.clause(heading, label, fact);
            return line.and_then(|_| by_rule(label)).unwrap_or(Culprit { role, label, line });
        } else if point.steps == if is_forward { 0 } else { self.recording.steps() } {
            return Culprit { role: Role::Extremal, label, line: Some(extremal) };
        }
        let previous = self.recording.label(point.steps.saturating_sub(1) as u32);
        if let Some(label) = self.parting() {
            let line = [Heading::F, Heading::Gen, Heading::Kill]
                .into_iter()
                .find_map(|it| claims.clause(it, label, fact));
            Culprit { role: Role::Parting, label, line }
        } else if refine.is_some() && matches!(system.program.block(previous), Block::Test(_)) {
            let refinement = Culprit { role: Role::Refinement, label: previous, line: refine };
            by_rule(previous).unwrap_or(refinement)
        } else {
            Culprit { role: Role::Meeting, label, line: None }
        }
    }

    /// What the transfer function at `label` does wrong, and the heading of the clause that does it.
    fn transfer_role(&self, label: Label, fact: Option<usize>) -> (Role, Heading) {
        let (Some(sets), Some(fact)) = (self.table.analysis().kill_gen(), fact) else {
            return (Role::Function, Heading::F);
        };
        let is_generated = sets.members(KillGenColumn::Gen, label).any(|member| member == fact);
        let incoming = &self.table[self.point().cell.across()];
        match self.claims.sense() {
            Sense::Must if is_generated => (Role::GenAdds, Heading::Gen),
            Sense::Must => (Role::KillKeeps, Heading::Kill),
            _ if self.claims.is_at_stake(incoming, fact) => (Role::GenOmits, Heading::Gen),
            _ => (Role::KillRemoves, Heading::Kill),
        }
    }

    /// The test at which the run from another start first goes its own way.
    fn parting(&self) -> Option<Label> {
        let second =
            self.evidence.second_run().filter(|it| matches!(it.effect, Effect::Differs(_)))?;
        let semantics = &self.recording.semantics;
        let runs = [semantics.start(self.start().clone()), second.from.clone()];
        match lockstep(semantics, runs, &Set::empty(0), &mut Budget::of(PARTING_WORK))? {
            (_, Effect::Turns(test, _)) => Some(test),
            _ => None,
        }
    }
}
