//! Corollary 1, as the chain of the steps of twin runs.

use std::ops::Range;

use super::draft::{Claim, Draft};
use super::line::{Assumption, Proof, Wording};
use super::phrases::Phrases;
use super::reason::Reason;
use super::theorem::Theorem;
use crate::analysis::{Live, Side};
use crate::correctness::live::constraint::Constraint;
use crate::correctness::live::twins::{Disagreement, Pair, Twins};
use crate::counts::counted;
use crate::notation::{Printer, Text};
use crate::semantics::Run;
use crate::text;

/// The most links in one window.
const MOST_LINKS: usize = 200;

/// The proof of Corollary 1, with a link for each transition that starts from a step in `window`, as far
/// as `run` is explored. The steps before the window are one line, by the induction hypothesis.
/// `first_break` is the first step at which the proof of Theorem 2 gives way, if one is known.
pub fn corollary_1(
    run: &Run<Twins>,
    tested: &Live,
    printer: Printer,
    window: Range<u64>,
    first_break: Option<u64>,
) -> Proof {
    let (twins, flow) = (&*run.machine, &tested.system().flow);
    let (phrases, start) = (Phrases { printer, table: &twins.table }, run.at(0));
    let from = window.start.min(run.extent().last_step());
    let length = window.end.saturating_sub(from).min(MOST_LINKS as u64) as usize;
    let pairs: Vec<Pair> = run.from(from).take(length + 1).map(|(_, pair)| pair).collect();
    let label = |pair: &Pair| twins.semantics.label(&pair.runs[0]);
    let edge = |link: &[Pair]| label(&link[0]).zip(label(&link[1]));
    // Run 2 may go on alone, but the corollary follows run 1.
    let moves = |link: &&[Pair]| twins.semantics.rules(&link[0].runs[0]).is_ok();
    let links: Vec<&[Pair]> = pairs.windows(2).take_while(moves).collect();

    let unrelated = objection(twins, phrases, &start);
    let mut draft = Draft::new(phrases, unrelated.clone());
    let claim = Claim::new(
        text!("No step brings a new constraint, so the one table serves the whole run."),
        text!("$live ⊨ LV^{⊆}(S′)$ for every $S′$ that the run comes to."),
    );
    let in_flow = |edge| flow.edges.binary_search(&edge).is_ok();
    let claim = claim.true_if(links.iter().filter_map(|link| edge(link)).all(in_flow));
    let serves = draft.add(claim, &[Reason::Theorem(Theorem::Lemma3)]);

    let mut claim = link(twins, phrases, from, &pairs[0]);
    let mut last = if from == 0 {
        draft.add(claim, &[Reason::Given])
    } else {
        if let Some(step) = first_break.filter(|&step| step < from) {
            claim.broken = broken(twins, &[run.at(step), run.at(step + 1)]);
            claim.step = Some(step);
        }
        draft.add(claim, &[Reason::Given, Reason::Hypothesis])
    };
    for (step, pair) in (from..).zip(&links) {
        let claim = link(twins, phrases, step + 1, &pair[1]);
        let claim =
            Claim { step: Some(step), edge: edge(pair), broken: broken(twins, pair), ..claim };
        last = draft.add(claim, &[serves, last, Reason::Theorem(Theorem::Theorem2)]);
    }
    let end = &pairs[links.len()];
    let cell = twins.cell(end);
    if cell.side == Side::Exit {
        let claim = Claim::new(
            text!(
                "The label executed last, §, is in $final(S) = §$. So the runs end in states that agree on \
                 the exit of a final label.",
                printer.label(cell.label),
                printer.labels(&flow.finals)
            ),
            text!("The label $ℓ$ executed last is final in the last statement, and so in $S$."),
        );
        let claim = claim.using(&[cell]).true_if(flow.is_final(cell.label));
        let claim =
            Claim { objection: objection(twins, phrases, end).or(claim.objection), ..claim };
        draft.add(claim, &[last, Reason::Theorem(Theorem::Lemma1)]);
    }

    let agree = text!("The start states agree on §.", phrases.cell(twins.cell(&start)));
    let related = Wording::new(agree, text!("$s_{1} ∼_{N(init(S))} s_{2}$"));
    let meets = text!("The table meets the constraints that these steps rest on.");
    let solves = Wording::new(meets, text!("$live ⊨ LV^{⊆}(S)$"));
    let lack = links.iter().find_map(|link| broken(twins, link)).map(|it| phrases.lack(&it));
    let given = vec![
        Assumption { wording: solves, unmet: lack },
        Assumption { wording: related, unmet: unrelated },
    ];
    let goal = Wording::new(
        text!(
            "After any number of steps, the runs are at one statement and agree on what is live there."
        ),
        text!("Theorem 2 holds with $⇒^{*}$ for $⇒$."),
    );
    let method = text!(
        "By induction on the number of steps. The conclusion of Theorem 2 for one step is its premise for \
         the next."
    );
    draft.finish(Theorem::Corollary1, method, given, goal)
}

/// The first broken constraint that the step between two pairs rests on.
fn broken(twins: &Twins, link: &[Pair]) -> Option<Constraint> {
    let [label, next] = [0, 1].map(|index| twins.semantics.label(&link[index].runs[0]));
    let constraints = Constraint::of_step(&twins.semantics.program, &twins.table, label?, next);
    constraints.into_iter().find(|constraint| !constraint.holds())
}

fn objection(twins: &Twins, phrases: Phrases, pair: &Pair) -> Option<Text> {
    if pair.runs[0].statement != pair.runs[1].statement {
        return Some(text!("the runs are at different statements"));
    }
    let states = pair.runs.each_ref().map(|run| run.state.clone());
    phrases.difference(&states, &twins.table[twins.cell(pair)], "")
}

/// That the runs are related after `steps` steps.
fn link(twins: &Twins, phrases: Phrases, steps: u64, pair: &Pair) -> Claim {
    let (cell, after) = (twins.cell(pair), counted(steps, "step"));
    let (label, set) = (phrases.printer.label(cell.label), phrases.cell(cell));
    let claim = match (steps, cell.side) {
        (0, _) => Claim::new(
            text!("Both runs start at §, and agree on §.", label, set),
            text!("After no steps both runs are at $S$, and agree on $N(init(S))$."),
        ),
        (_, Side::Entry) => Claim::new(
            text!("After § both are at §, and agree on §.", after, label, set),
            text!(
                "After § both are at $S_{§}$, and agree on $N(init(S_{§}))$.",
                after,
                steps,
                steps
            ),
        ),
        (_, Side::Exit) => Claim::new(
            text!("After § both have ended, and agree on §.", after, set),
            text!(
                "After § both have ended, and agree on $X(ℓ)$ for the label $ℓ$ executed last.",
                after
            ),
        ),
    };
    let unmet = match pair.disagreement {
        Some(Disagreement::Overwritten) => Some(text!("a live variable was overwritten")),
        Some(Disagreement::TooLarge) => Some(text!("one run met a limit")),
        Some(disagreement) if disagreement.refutes() => {
            Some(text!("the runs have already come apart"))
        }
        _ => None,
    };
    Claim { unmet, ..claim.using(&[cell]).unless(objection(twins, phrases, pair)) }
}
