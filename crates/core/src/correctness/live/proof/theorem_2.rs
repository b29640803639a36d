//! Theorem 2, by induction on the derivation of one step: its frame, and the cases for sequences.

use super::axioms::{axiom, cross_edge};
use super::cases::SequenceCase;
use super::draft::{Claim, Draft};
use super::line::{Assumption, Proof, Wording};
use super::phrases::Phrases;
use super::reason::Lemma1Part;
use super::reason::Reason;
use super::step::Step;
use super::theorem::Theorem;
use crate::analysis::Side;
use crate::notation::Printer;
use crate::semantics::Rule;
use crate::text;

/// The proof of Theorem 2 on `step`. Of its seq¹ cases, the first `unfolded` stand alone and the rest
/// are folded into one.
pub fn theorem_2(step: &Step, printer: Printer, unfolded: usize) -> Proof {
    let phrases = step.phrases(printer);
    let [before, after] = step.cells();
    let unrelated = step.objection_before(phrases, &phrases.table[before]);
    let mut draft = Draft::new(phrases, unrelated.clone());
    let cases = step.sequence_cases(unfolded);
    for case in &cases {
        enter_sequence(&mut draft, step, case);
    }
    let mut result = axiom(&mut draft, step);
    for case in cases.iter().rev() {
        draft.close_case();
        result = leave_sequence(&mut draft, step, case, result);
    }
    let agree = text!("$s_{1}$ and $s_{2}$ agree on §.", phrases.cell(before));
    let related = Wording::new(agree, text!("$s_{1} ∼_{N(init(S))} s_{2}$"));
    let goal = Wording::new(
        text!(
            "Run 2 takes the same step, and $s_{1}′$ and $s_{2}′$ agree on §.",
            phrases.cell(after)
        ),
        text!(if step.next.is_some() {
            "$⟨S, s_{2}⟩ ⇒ ⟨S′, s_{2}′⟩$ with $s_{1}′ ∼_{N(init(S′))} s_{2}′$"
        } else {
            "$⟨S, s_{2}⟩ ⇒ s_{2}′$ with $s_{1}′ ∼_{X(init(S))} s_{2}′$"
        }),
    );
    let method = text!(
        "By induction on the derivation of the step of run 1, with a case for each rule. In each case, $S$ \
         is the statement that takes the step.§",
        step.note_on_iota()
    );
    let given = vec![solution(step, phrases), Assumption { wording: related, unmet: unrelated }];
    draft.finish(Theorem::Theorem2, method, given, goal)
}

/// live ⊨ LV^⊆(S), as far as this step needs it.
fn solution(step: &Step, phrases: Phrases) -> Assumption {
    let label = phrases.printer.label(step.label);
    let instance = match step.edge() {
        Some(edge) => text!(
            "The table meets the two constraints that this step rests on: at the entry of §, and on the \
             edge §.",
            label,
            phrases.printer.edge(edge)
        ),
        None => {
            text!(
                "The table meets the one constraint that this step rests on, at the entry of §.",
                label
            )
        }
    };
    let constraints = step.constraints();
    Assumption {
        wording: Wording::new(instance, text!("$live ⊨ LV^{⊆}(S)$")),
        unmet: constraints.iter().find(|it| !it.holds()).map(|broken| phrases.lack(broken)),
    }
}

/// The lines of a sequence's case that come before its premise.
fn enter_sequence(draft: &mut Draft, step: &Step, case: &SequenceCase) {
    let (phrases, [whole, first]) = (draft.phrases, step.statements(case));
    step.open_sequence(draft, case, &text!("$s_{1}$"));
    let claim = Claim::new(
        text!(
            "$S_{1}$ has no block or edge that $S$ lacks, so its constraints ask nothing new of the table."
        ),
        text!("$S_{1}$ has no block or edge that $S$ lacks, so $live ⊨ LV^{⊆}(S_{1})$."),
    );
    let claim = Claim { aside: Some(phrases.why_not_equations(whole, first, "1")), ..claim };
    let is_part = whole.has_blocks_of(first) && whole.has_flow_of(first);
    let solves = draft.add(claim.true_if(is_part), &[Reason::Theorem(Theorem::Lemma2)]);

    let entry = Side::Entry.of(step.label);
    let part = if case.rule == Rule::SeqT { "ii" } else { "i" };
    let claim = Claim::new(
        text!(
            "$S_{1}$ starts at § too, where the states agree. So the theorem applies to the step of $S_{1}$:",
            phrases.printer.label(step.label)
        ),
        text!(
            "$init(S_{1}) = init(S)$, so part (§) applies to the premise, whose derivation is smaller:",
            part
        ),
    );
    let claim = claim.using(&[entry]).unless(step.objection_before(phrases, &phrases.table[entry]));
    draft.add(claim, &[solves, Reason::Given, Reason::Hypothesis]);
}

/// The lines that follow the premise, whose last line is `premise`.
fn leave_sequence(draft: &mut Draft, step: &Step, case: &SequenceCase, premise: Reason) -> Reason {
    let (phrases, [whole, first]) = (draft.phrases, step.statements(case));
    // A step inside a sequence never ends the run.
    let Some(edge) = step.edge() else { return premise };
    let [from, to] = [edge.0, edge.1].map(|label| phrases.printer.label(label));
    if case.rule == Rule::Seq1 {
        let entry = Side::Entry.of(edge.1);
        let claim = Claim::new(
            text!(
                "So run 2 comes to $S_{1}′; S_{2}$ as well. That starts where $S_{1}′$ does, and the \
                 states agree there on §.",
                phrases.cell(entry)
            ),
            text!(
                "So $⟨S, s_{2}⟩ ⇒ ⟨S_{1}′; S_{2}, s_{2}′⟩$. The premise gave $s_{1}′ ∼_{N(ℓ′)} s_{2}′$ for \
                 $ℓ′ = init(S_{1}′)$, which is also $init(S_{1}′; S_{2})$."
            ),
        );
        let claim = claim.using(&[entry]).unless(step.objection_after(phrases, entry));
        return draft.add(claim, &[premise, Reason::Rule(Rule::Seq1)]);
    }
    let claim = Claim::new(
        text!(
            "$S_{1}$ ends in this one step, so § is its final label. $S_{2}$ starts at §, so $§ ∈ flow(S)$.",
            from,
            to,
            phrases.printer.edge(edge)
        ),
        text!(
            "$final(S_{1}) = {ℓ}$ for $ℓ = init(S_{1})$. So $(ℓ,ℓ′) ∈ flow(S)$ for $ℓ′ = init(S_{2})$."
        ),
    );
    let claim = claim.along(edge).true_if(first.finals() == [edge.0] && whole.has_edge(edge));
    let in_flow = draft.add(claim, &[Reason::Lemma1(Lemma1Part::Ends)]);
    cross_edge(draft, step, edge, [premise, in_flow])
}
