//! The verdict on an edited table of any analysis.

use whilelab_core::correctness::claims::{TableCheck, Violation};
use whilelab_core::counts::counted;
use whilelab_core::definition::Sense;
use whilelab_core::notation::Text;
use whilelab_core::text;

use super::equations::{EquationWriter, system_name};
use super::witness::MOST_CHARACTERS;

/// What a table that [is judged](TableCheck::is_judged) is.
pub fn verdict(check: &TableCheck) -> Text {
    let [equations, constraints] = [false, true].map(|which| system_name(&*check.table, which));
    match check.is_least() {
        _ if !check.solves_constraints() => {
            let broken = counted(check.violations.len() as u64, "constraint");
            text!("*This table breaks §* of §.", broken, constraints)
        }
        _ if !check.solves_equations() => text!(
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

/// A constraint that fails, and on what.
pub fn violation(check: &TableCheck, violation: &Violation) -> Text {
    let (writer, cell) = (EquationWriter::new(&*check.table, MOST_CHARACTERS), violation.cell);
    let (printer, claims) = (writer.printer, &check.claims);
    let members =
        check.offending(violation).map(|it| claims.member(&violation.required, it, printer));
    let fault = match claims.sense() {
        _ if claims.says_no_run(&check.table.value_in(cell)) => text!("the cell is $⊥$"),
        Sense::May => text!("the cell lacks §", printer.list(members)),
        Sense::Must => text!("the cell also has §", printer.list(members)),
        Sense::Map => text!("the cell does not cover §", printer.list(members)),
    };
    text!(
        "$§ § §$ fails: the right side is §, and §.",
        writer.name(cell),
        check.table.symbols().at_least,
        writer.symbolic(cell),
        check.table.write_value(&violation.required, printer).text(printer),
        fault
    )
}

/// What a finished search for a run has come to, if it has found no [refutation](TableCheck::refutation).
pub fn unrefuted(check: &TableCheck) -> Text {
    let runs = counted(check.runs, "run");
    match &check.problem {
        Some(problem) => Text::from_message(&format!("{} {}", problem.message, problem.help)),
        None if !check.claims.exist() => {
            text!("This analysis has no claim, so no run can refute the table.")
        }
        None if check.solves_constraints() => text!("No refutation was found in §.", runs),
        None => text!(
            "No refutation was found in §. The search is bounded, and a table can break a constraint and still be true of every run.",
            runs
        ),
    }
}
