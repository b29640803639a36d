//! Reaching definitions: the assignments that may have given each variable its value.

use std::rc::Rc;

use crate::analysis::{Direction, KillGen, Solution, Start, Subject};
use crate::lattice::{Fact, FactKind, Powerset, Universe};
use crate::set::Set;
use crate::syntax::{Label, Program, Variable};

/// The way in which its values travel.
pub const DIRECTION: Direction = Direction::Forward;

/// The least solution, whose sets hold indices into the [`definitions`] of the program.
pub fn solve(subject: &Subject) -> Solution<KillGen<Powerset>> {
    subject.equations(DIRECTION, Rc::new(instantiate(subject))).fixed_point(Start::Bottom)
}

/// (x,ℓ), or (x,?) where there is no label.
pub type Definition = (Variable, Option<Label>);

/// Every definition of `program`, in ascending order.
pub fn definitions(program: &Program) -> Vec<Definition> {
    let mut definitions: Vec<Definition> = program.variables().map(|x| (x, None)).collect();
    definitions.extend(program.labels().filter_map(|label| definition_at(program, label)));
    definitions.sort_unstable();
    definitions
}

fn definition_at(program: &Program, label: Label) -> Option<Definition> {
    Some((program.block(label).assigns()?, Some(label)))
}

fn fact((variable, label): Definition) -> Fact {
    Fact::pair(Fact::Variable(variable), label.map_or(Fact::NoLabel, Fact::Label))
}

/// The analysis, set up for one program.
pub fn instantiate(Subject { program, .. }: &Subject) -> KillGen<Powerset> {
    let definitions = definitions(program);
    let kind = FactKind::Tuple(vec![FactKind::Variable, FactKind::Label.or(FactKind::NoLabel)]);
    // The definitions of one variable stand together, and (x,?) is the first of them.
    let first_of = |number| definitions.partition_point(|&(x, _)| x < Variable(number));
    KillGen::killing_by_assignment(
        program,
        Powerset::new(Universe::new(kind, definitions.iter().copied().map(fact))),
        Set::of(definitions.len(), program.variables().map(|x| first_of(x.0))),
        |assigned| Set::of(definitions.len(), first_of(assigned.0)..first_of(assigned.0 + 1)),
        |label| definitions.binary_search(&definition_at(program, label)?).ok(),
    )
}
