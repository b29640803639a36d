//! Available expressions: those computed on every path here, and not changed since.

use std::rc::Rc;

use crate::analysis::{Direction, KillGen, Subject};
use crate::diagnostic::Result;
use crate::expressions::Expressions;
use crate::lattice::{Dual, Powerset, Universe};
use crate::set::Set;

/// The way in which its values travel.
pub const DIRECTION: Direction = Direction::Forward;

/// The analysis, set up for one program.
pub fn instantiate(Subject { program, .. }: &Subject) -> Result<KillGen<Dual>> {
    let expressions = Rc::new(Expressions::of(program)?);
    let analysis = KillGen::killing_by_assignment(
        program,
        Dual(Powerset::new(Universe::expressions(&expressions))),
        Set::empty(expressions.all.len()),
        |assigned| expressions.containing(assigned).clone(),
        |label| {
            let killed = program.block(label).assigns().map(|x| expressions.containing(x));
            let evaluated = expressions.within(label).iter().copied();
            evaluated.filter(move |&member| !killed.is_some_and(|killed| killed.contains(member)))
        },
    );
    Ok(analysis)
}
