//! Very busy expressions: those computed on every path from here before they change.

use crate::analysis::{Direction, KillGen, Subject};
use crate::diagnostic::Result;
use crate::expressions::Expressions;
use crate::lattice::{Dual, Powerset, Universe};
use crate::set::Set;

/// The way in which its values travel.
pub const DIRECTION: Direction = Direction::Backward;

/// The analysis, set up for one program.
pub fn instantiate(Subject { program, .. }: &Subject) -> Result<KillGen<Dual>> {
    let expressions = Expressions::of(program)?;
    Ok(KillGen::killing_by_assignment(
        program,
        Dual(Powerset::new(Universe::expressions(&expressions))),
        Set::empty(expressions.all.len()),
        |assigned| expressions.containing(assigned).clone(),
        |label| expressions.within(label).iter().copied(),
    ))
}
