//! Dead assignments, and the edits that replace them with `skip`.

use crate::analysis::{FactTable, Live, Set, Side, Table};
use crate::diagnostic::{Edit, Span, apply};
use crate::integer::{Integer, Operator};
use crate::notation::format::format;
use crate::semantics::State;
use crate::syntax::{AExp, Block, Label, Program, parse};

fn is_dead(program: &Program, label: Label, live_after: &Set) -> bool {
    program.block(label).assigns().is_some_and(|variable| !live_after.contains(variable.0))
}

/// Whether some divisor in the block is not a constant other than zero.
pub fn could_divide_by_zero(program: &Program, label: Label) -> bool {
    let mut risky = false;
    program.block(label).visit(&mut |expression| {
        if let AExp::Binary(_, Operator::Divide | Operator::Remainder, divisor) = expression {
            let mut constant = true;
            divisor.visit(&mut |part| constant &= !matches!(part, AExp::Variable(_)));
            risky = risky
                || !constant
                || !State::zero(program)
                    .value(divisor, &mut 0)
                    .is_ok_and(|value| value != Integer::ZERO);
        }
    });
    risky
}

/// Each `[x := a]^ℓ` with x ∉ LV_exit(ℓ).
pub fn dead_assignments(least: &Live) -> Vec<Label> {
    let program = &least.system().program;
    program
        .labels()
        .filter(|&label| is_dead(program, label, &least.table[Side::Exit.of(label)]))
        .collect()
}

/// The assignments to remove so that no removable one is left: the dead, and those that then die.
pub fn all_removable(least: &Live) -> Vec<Label> {
    let (equations, system) = (&least.equations, least.system());
    let (program, order) = (&system.program, system.best_order());
    let mut removed = vec![false; program.labels().len()];
    // One backward pass over `table`, reading a removed block as `skip`. Says whether a cell changed.
    let pass = |table: &mut Table<Set>, removed: &mut [bool], removing: bool| {
        let mut changed = false;
        for &label in &order {
            let (entry, exit) = (Side::Entry.of(label), Side::Exit.of(label));
            table[exit] = equations.evaluate(exit, table);
            removed[label.0] |= removing
                && is_dead(program, label, &table[exit])
                && !could_divide_by_zero(program, label);
            let value = if removed[label.0] {
                table[exit].clone()
            } else {
                equations.evaluate(entry, table)
            };
            changed |= value != table[entry];
            table[entry] = value;
        }
        changed
    };
    let mut table = least.table.clone();
    loop {
        // Going down from a solution removes whole chains at once, but not what a loop keeps alive.
        let before = removed.clone();
        while pass(&mut table, &mut removed, true) {}
        if removed == before {
            return program.labels().filter(|label| removed[label.0]).collect();
        }
        table = equations.filled(Set::empty(program.variables().len()));
        while pass(&mut table, &mut removed, false) {}
    }
}

/// The edits to `source` that put `skip` at each of the sorted `labels`.
pub fn removal(source: &str, program: &Program, labels: &[Label]) -> Vec<Edit> {
    let skips = |program: &Program| -> Vec<Edit> {
        let chosen =
            program.occurrences().iter().filter(|found| labels.binary_search(&found.label).is_ok());
        let assignments =
            chosen.filter(|found| matches!(program.block(found.label), Block::Assign(..)));
        assignments.map(|found| Edit::new(found.inner, "skip")).collect()
    };
    let edits = skips(program);
    if parse(&apply(source, &edits)).program.is_some_and(|edited| edited.same_shape(program)) {
        return edits;
    }
    // Columns decided where a body ends, and the edit moved them. The plain form has no such bodies.
    let plain = format(source, &parse(source)).unwrap_or_default();
    let edited = parse(&plain).program.map(|program| apply(&plain, &skips(&program)));
    edited.map(|text| Edit::new(Span::new(0, source.len()), &text)).into_iter().collect()
}
