//! Lemma 1, by the same induction as Theorem 2.

use super::draft::{Claim, Draft};
use super::line::{Assumption, Proof, Wording};
use super::phrases::Phrases;
use super::prefixes::Prefix;
use super::reason::{Fact, Reason};
use super::step::Step;
use super::theorem::Theorem;
use crate::notation::{Printer, Text};
use crate::semantics::Rule;
use crate::text;

/// The proof of Lemma 1 on `step`, with its seq¹ cases folded as for [`theorem_2`](super::theorem_2()).
pub fn lemma_1(step: &Step, printer: Printer, unfolded: usize) -> Proof {
    let (phrases, state) = (step.phrases(printer), text!("$s$"));
    let (mut draft, cases) = (Draft::new(phrases, None), step.sequence_cases(unfolded));
    for case in &cases {
        step.open_sequence(&mut draft, case, &state);
    }
    step.open_axiom(&mut draft, &state);
    let mut shown = case(&mut draft, step, step.axiom(), 1, None);
    for outer in cases.iter().rev() {
        draft.close_case();
        shown = case(&mut draft, step, outer.rule, outer.length, shown);
    }
    let whole = step.before.whole();
    let statement = phrases.statement(whole.parts());
    let (given, goal) = match step.after.as_ref().zip(shown) {
        Some((after, [_, _, blocks])) => {
            let words = text!(
                "(v) No label marks two blocks of $S$, so none marks two of $S′$: it is label consistent."
            );
            let claim =
                Claim::new(words.clone(), words).true_if(whole.has_blocks_of(after.whole()));
            draft.add(claim, &[blocks, Reason::Fact(Fact::Consistency)]);
            let rest = phrases.statement(&after.parts);
            (
                Wording::new(
                    text!("$S = §$ steps to $S′ = §$", statement, rest),
                    text!("$⟨S, s⟩ ⇒ ⟨S′, s′⟩$"),
                ),
                Wording::new(
                    text!(
                        "$S′$ has no final label, edge or block that $S$ lacks, and is label consistent."
                    ),
                    text!(
                        "$final(S) ⊇ final(S′)$, $flow(S) ⊇ flow(S′)$, $blocks(S) ⊇ blocks(S′)$, and $S′$ \
                         is label consistent."
                    ),
                ),
            )
        }
        None => (
            Wording::new(text!("$S = §$ ends in one step.", statement), text!("$⟨S, s⟩ ⇒ s′$")),
            Wording::new(
                text!("$final(S) = §$", printer.labels(&[step.label])),
                text!("$final(S) = {init(S)}$"),
            ),
        ),
    };
    let method = text!(
        "By induction on the derivation of the step. In each case, $S$ is the statement that takes the \
         step, and $S′$ is what is left of it."
    );
    draft.finish(Theorem::Lemma1, method, vec![Assumption { wording: given, unmet: None }], goal)
}

/// The lines for the statement of the first `length` parts. It gives those for (ii) to (iv), unless the
/// statement terminates. `premise` has them for the premise.
fn case(
    draft: &mut Draft,
    step: &Step,
    rule: Rule,
    length: usize,
    premise: Option<[Reason; 3]>,
) -> Option<[Reason; 3]> {
    let (phrases, before, shape) =
        (draft.phrases, step.before.first(length), Reason::Fact(Fact::Flow));
    let Some(after) = step.rest(length) else {
        let why = match rule {
            Rule::WhF => "A loop starts and ends at its test",
            _ => "One block is both the start and the end",
        };
        let claim = Claim::new(
            text!(
                "(i) §: $final(S) = § = {init(S)}$.",
                why,
                phrases.printer.labels(before.finals())
            ),
            text!("(i) §: $final(S) = {ℓ} = {init(S)}$.", why),
        );
        draft.add(claim.true_if(before.finals() == [step.label]), &[shape]);
        return None;
    };
    let reasons = match premise {
        Some([finals, flow, blocks]) => {
            [vec![shape], vec![finals, flow, Reason::Hypothesis], vec![blocks, Reason::Hypothesis]]
        }
        None => [vec![shape], vec![shape], vec![shape]],
    };
    let (claims, arguments) = (inclusions(phrases, before, after), arguments(rule));
    let mut lines = [shape; 3];
    for (index, claim) in claims.into_iter().enumerate() {
        let lead = text!("(§) §", ["ii", "iii", "iv"][index], arguments[index]);
        let Wording { instance, general } = &claim.wording;
        let wording = Wording::new(text!("§: §.", lead, instance), text!("§: §.", lead, general));
        lines[index] = draft.add(Claim { wording, ..claim }, &reasons[index]);
    }
    Some(lines)
}

/// The inclusions of parts (ii) to (iv).
pub fn inclusions(phrases: Phrases, before: Prefix, after: Prefix) -> [Claim; 3] {
    let claim = |name: &str, [large, small]: [Text; 2], is_true| {
        let instance = text!("$§(S) = § ⊇ §(S′) = §$", name, large, name, small);
        Claim::new(instance, text!("$§(S) ⊇ §(S′)$", name, name)).true_if(is_true)
    };
    let both = [before, after];
    [
        claim(
            "final",
            both.map(|it| phrases.printer.labels(it.finals())),
            before.has_finals_of(after),
        ),
        claim("flow", both.map(|it| phrases.flow(it)), before.has_flow_of(after)),
        claim("blocks", both.map(|it| phrases.blocks(it)), before.has_blocks_of(after)),
    ]
}

/// Why each of those inclusions holds after `rule`.
fn arguments(rule: Rule) -> [Text; 3] {
    let templates = match rule {
        Rule::Seq1 => [
            "Both end where $S_{2}$ does",
            "$S_{1}′$ has no new edge, and no new final label to lead into $S_{2}$",
            "$S_{1}′$ has no new block, and $S_{2}$ is as it was",
        ],
        Rule::SeqT => [
            "Only $S_{2}$ is left, and $S$ ends where it does",
            "The edges of $S_{2}$ are edges of $S$",
            "So are its blocks",
        ],
        Rule::WhT => [
            "$S′$ ends with the loop itself",
            "The edges of the body, and those from its end back to the test, were in the loop already",
            "So were the blocks of the body",
        ],
        _ => [
            "A conditional ends wherever a branch does",
            "The edges of a branch are edges of the conditional",
            "So are its blocks",
        ],
    };
    templates.map(|template| text!(template))
}
