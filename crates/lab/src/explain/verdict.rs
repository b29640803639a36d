//! The verdict on a table of any analysis, in words.

use whilelab_core::correctness::live::search::Obstacle;
use whilelab_core::correctness::table::{Judgement, Mismatch, Outcome, TestedTable, Verdict};
use whilelab_core::counts::counted;
use whilelab_core::notation::Text;
use whilelab_core::presentation::{AnyTable, AnyValue, Symbols};
use whilelab_core::text;

use super::equations::{EquationWriter, system_name};
use super::refutation;

/// What a table is, in one sentence.
pub fn headline(table: &AnyTable, judgement: &Judgement) -> Text {
    let [equations, constraints] = [false, true].map(|which| system_name(table, which));
    match judgement.is_least {
        _ if !judgement.solves_constraints() => {
            let broken = counted(judgement.violations.len() as u64, "constraint");
            text!("*This table breaks §* of §.", broken, constraints)
        }
        _ if !judgement.solves_equations() => text!(
            "*This table solves the constraints* §, but not the equations §: it says less than it could.",
            constraints,
            equations
        ),
        Some(true) => text!("*This is the least solution* of § and of §.", equations, constraints),
        Some(false) => text!(
            "*This table solves the equations* §, but is not their least solution.",
            equations
        ),
        None => text!(
            "*This table solves the equations* §. Only widening makes solving end here, so it is not known whether it is the least solution.",
            equations
        ),
    }
}

/// The members that keep `value` from being at or below `bound`, as a list.
pub fn excess(writer: EquationWriter, value: &AnyValue, bound: &AnyValue) -> Text {
    writer.printer.list(writer.table.lattice().excess(value, bound, writer.printer))
}

/// The right-hand side of a mismatch, and its value where that reads differently.
fn right_side(writer: EquationWriter, Mismatch { cell, required }: &Mismatch) -> Text {
    let mut sides = vec![writer.symbolic(*cell), writer.table.text(required, writer.printer)];
    sides.dedup_by(|a, b| a.as_str() == b.as_str());
    Text::joined(sides, " = ")
}

/// A constraint that fails, and on what.
pub fn violation(tested: &TestedTable, most_characters: usize, mismatch: &Mismatch) -> Text {
    let (writer, table) = (EquationWriter::of_tested(tested, most_characters), &tested.table);
    let (Mismatch { cell, required }, symbols) = (mismatch, table.lattice().symbols());
    let (name, members) = (writer.name(*cell), excess(writer, required, &table[*cell]));
    let fault = match symbols {
        _ if tested.twins().is_some() => {
            return text!("$§ ⊇ §$ fails on §.", name, right_side(writer, mismatch), members);
        }
        _ if table.lattice().means_no_run(&table[*cell]) => text!("the cell is $⊥$"),
        Symbols::UNION => text!("the cell lacks §", members),
        Symbols::INTERSECTION => text!("the cell also has §", members),
        _ => text!("the cell does not cover §", members),
    };
    let (right, value) = (writer.symbolic(*cell), table.text(required, writer.printer));
    let template = "$§ § §$ fails: the right side is §, and §.";
    text!(template, name, symbols.at_least, right, value, fault)
}

/// An equation of live variables that fails because its left side has more.
pub fn surplus(writer: EquationWriter, mismatch: &Mismatch) -> Text {
    let members = excess(writer, &writer.table[mismatch.cell], &mismatch.required);
    let template = "$§ = §$ fails: the left side also has §.";
    text!(template, writer.name(mismatch.cell), right_side(writer, mismatch), members)
}

/// Why a constraint of live variables that fails may do no harm that twin runs can show.
pub fn obstacle(writer: EquationWriter, (mismatch, obstacle): &(Mismatch, Obstacle)) -> Text {
    let missing = excess(writer, &mismatch.required, &writer.table[mismatch.cell]);
    refutation::obstacle(writer.printer, mismatch.cell, missing, *obstacle)
}

/// What a search for one run has come to, if it is over and has found none.
pub fn unrefuted(Verdict { judgement, outcome, .. }: &Verdict) -> Option<Text> {
    Some(match outcome {
        Outcome::Error(problem) => {
            Text::from_message(&format!("{} {}", problem.message, problem.help))
        }
        Outcome::NoClaim => text!("This analysis has no claim, so no run can refute the table."),
        Outcome::NotContradicted(runs) if judgement.as_ref()?.solves_constraints() => {
            text!("No refutation was found in §.", counted(*runs, "run"))
        }
        Outcome::NotContradicted(runs) => text!(
            "No refutation was found in §. The search is bounded, and a table can break a constraint and still be true of every run.",
            counted(*runs, "run")
        ),
        _ => return None,
    })
}
