//! The sentences that the command line adds to the reports of the core.

use whilelab_core::correctness::table::Outcome;
use whilelab_core::notation::Text;
use whilelab_core::{CheckReport, text};

use super::equations::EquationWriter;
use super::{refutation, twins, verdict, witness};

/// Each broken constraint, and then what the searches for a counterexample and a refutation came to.
pub fn findings(report: &CheckReport) -> impl Iterator<Item = Text> {
    let (found, most_characters) = (report.verdict(), witness::MOST_CHARACTERS);
    let writer = EquationWriter::of_tested(&found.tested, most_characters);
    let none = text!("Counterexample: none found. The search is bounded, so one may still exist.");
    let searches = match (&found.outcome, found.tested.twins(), &found.counterexample) {
        (Outcome::Safe, ..) => vec![text!("No counterexample exists, by Theorem 2.")],
        // A counterexample is a refutation, so one need not be told twice.
        (_, Some((runs, _)), Some(states)) => {
            vec![text!("Counterexample: §", twins::counterexample(runs, writer.printer, states))]
        }
        (Outcome::Parted(parted), Some((runs, _)), _) => {
            let words = refutation::refutation(writer.printer, &runs.table, parted);
            vec![none, text!("Refutation: §", words)]
        }
        (Outcome::NotParted(obstacles), ..) => {
            let either = text!("Refutation: none found from any later point either.");
            let obstacles = obstacles.iter().map(|it| verdict::obstacle(writer, it));
            [none, either].into_iter().chain(obstacles).collect()
        }
        (Outcome::Contradicted(run), ..) => {
            vec![text!("Refutation: §", witness::view(run).sentence)]
        }
        _ => verdict::unrefuted(found).into_iter().collect(),
    };
    let violations = found.judgement.iter().flat_map(|judgement| &judgement.violations);
    violations.map(move |it| verdict::violation(&found.tested, most_characters, it)).chain(searches)
}
