//! Dead assignments, and the edits that replace them with `skip`.

use rustc_hash::FxHashSet;

use crate::analysis::built_in::reaching_definitions::{self, Definition};
use crate::analysis::{Cell, Live, Set, Side, Subject, System, Table};
use crate::budget::Budget;
use crate::diagnostic::{Edit, Span, apply};
use crate::integer::{Integer, Operator};
use crate::limits::{SOURCE_BYTES, STEP_WORK};
use crate::notation::format::with_comments;
use crate::semantics::State;
use crate::syntax::{AExp, Block, Label, Program, Sketch, parse};

fn is_dead(program: &Program, label: Label, live_after: &Set) -> bool {
    program.block(label).assigns().is_some_and(|variable| !live_after.contains(variable.0))
}

/// Whether some divisor in the block is not plainly a constant other than zero.
pub fn could_divide_by_zero(program: &Program, label: Label) -> bool {
    let mut risky = false;
    let mut budget = Budget::of(STEP_WORK);
    program.block(label).visit(&mut |expression| {
        if let AExp::Binary(_, Operator::Divide | Operator::Remainder, divisor) = expression {
            let mut constant = true;
            divisor.visit(&mut |part| constant &= !matches!(part, AExp::Variable(_)));
            let is_zero = |value| value == Integer::ZERO;
            risky = risky
                || !constant
                || State::zero(program).value(divisor, &mut budget).ok().is_none_or(is_zero);
        }
    });
    risky
}

/// Each `[x := a]^ℓ` with x ∉ LV_exit(ℓ).
pub fn dead_assignments(least: &Live) -> Vec<Label> {
    let program = least.program();
    let live_after = |label| &least.table[Side::Exit.of(label)];
    program.labels().filter(|&label| is_dead(program, label, live_after(label))).collect()
}

/// The assignments to remove so that no removable one is left: the dead, and those that then die.
///
/// An assignment is live while a use that it reaches is left. Removing a dead one lets no other
/// reach a new use, so the uses are counted once and counted down, and nothing is solved again.
pub fn all_removable(least: &Live) -> Vec<Label> {
    let System { program, flow, .. } = least.system();
    let chains = UseDefinitionChains::of(least.system());
    let mut uses = vec![0_usize; program.labels().len()];
    for label in program.labels() {
        for assignment in chains.read_by(label) {
            uses[assignment.0] += 1;
        }
    }
    for &last in &flow.finals {
        for assignment in chains.reaching(Side::Exit.of(last), least.live_at_end()) {
            uses[assignment.0] += 1;
        }
    }
    let can_go =
        |label| program.block(label).assigns().is_some() && !could_divide_by_zero(program, label);
    let mut dying: Vec<Label> = program.labels().filter(|label| uses[label.0] == 0).collect();
    let mut removed = Vec::new();
    while let Some(label) = dying.pop() {
        if !can_go(label) {
            continue;
        }
        removed.push(label);
        for assignment in chains.read_by(label) {
            uses[assignment.0] -= 1;
            if uses[assignment.0] == 0 {
                dying.push(assignment);
            }
        }
    }
    removed.sort();
    removed
}

/// Which assignments may give a variable its value at a point.
struct UseDefinitionChains<'a> {
    program: &'a Program,
    reaching: Table<Set>,
    /// What each member of those sets stands for.
    definitions: Vec<Definition>,
}

impl<'a> UseDefinitionChains<'a> {
    fn of(System { program, .. }: &'a System) -> Self {
        let reaching = reaching_definitions::solve(&Subject::of(program)).table;
        Self { program, reaching, definitions: reaching_definitions::definitions(program) }
    }

    /// The assignments to any of `variables` that reach `cell`.
    fn reaching(&self, cell: Cell, variables: Set) -> impl Iterator<Item = Label> {
        // A set can have thousands of members, which are not worth a look for no variable.
        let members = (!variables.is_empty()).then(|| self.reaching[cell].members());
        members.into_iter().flatten().filter_map(move |member| {
            let (variable, label) = self.definitions[member];
            label.filter(|_| variables.contains(variable.0))
        })
    }

    /// The assignments whose values the block at `label` may read.
    fn read_by(&self, label: Label) -> impl Iterator<Item = Label> {
        let read = self.program.block(label).reads().into_iter().map(|variable| variable.0);
        self.reaching(Side::Entry.of(label), Set::of(self.program.variables().len(), read))
    }
}

/// The edits to `source`, the text of `program`, that put `skip` for the assignments at `labels`.
pub fn removal(source: &str, program: &Program, labels: &[Label]) -> Vec<Edit> {
    let chosen: FxHashSet<&str> = labels.iter().map(|&label| program.label_name(label)).collect();
    let (mut sketch, mut edits) = (Sketch::of(program), Vec::new());
    sketch.rewrite(&mut |statement| {
        if let Sketch::Elementary(found) = statement
            && found.block.assigns().is_some()
            && found.label.as_deref().is_some_and(|label| chosen.contains(label))
        {
            found.block = Block::Skip;
            edits.push(Edit::new(found.inner, "skip"));
        }
    });
    let Some(wanted) = sketch.build() else { return Vec::new() };
    if parse(&apply(source, &edits)).program.as_deref() == Some(&wanted) {
        return edits;
    }
    // Columns decided where a body ends, and the edits moved them. The plain form has no such bodies.
    let plain = with_comments(&wanted, source, parse(source).comments());
    let fits = plain.len() <= SOURCE_BYTES;
    fits.then(|| Edit::new(Span::new(0, source.len()), plain)).into_iter().collect()
}
