//! Lemmas 2 to 5, each on the statements or the edge of one step.

use super::draft::{Claim, Draft};
use super::lemma_1::inclusions;
use super::line::{Assumption, Proof, Wording};
use super::phrases::Phrases;
use super::prefixes::Prefix;
use super::reason::Lemma1Part;
use super::reason::{Fact, Reason};
use super::step::Step;
use super::theorem::Theorem;
use crate::analysis::{Set, Side};
use crate::correctness::live::constraint::Constraint;
use crate::notation::{Printer, Text};
use crate::syntax::Label;
use crate::text;

fn broken_entry(phrases: Phrases, statement: Prefix) -> Option<Constraint> {
    let at_entry = |label| Constraint::at_entry(phrases.printer.program, phrases.table, label);
    statement.labels().map(at_entry).find(|constraint| !constraint.holds())
}

fn broken_exit(phrases: Phrases, statement: Prefix, live_at_end: &Set) -> Option<Constraint> {
    let edges = statement.edges().map(|edge| Constraint::on_edge(phrases.table, edge));
    let at_end = |&label| Constraint::at_end(phrases.table, label, live_at_end);
    edges.chain(statement.finals().iter().map(at_end)).find(|constraint| !constraint.holds())
}

fn broken(phrases: Phrases, statement: Prefix, live_at_end: &Set) -> Option<Constraint> {
    broken_entry(phrases, statement).or_else(|| broken_exit(phrases, statement, live_at_end))
}

/// A claim that several constraints hold, of which `broken` is the first that does not.
fn all_hold(claim: Claim, broken: Option<Constraint>, phrases: Phrases) -> Claim {
    match broken {
        Some(broken) => claim.stating(broken, phrases),
        None => claim,
    }
}

fn assume(instance: Text, general: Text, unmet: Option<Text>) -> Assumption {
    Assumption { wording: Wording::new(instance, general), unmet }
}

/// The proof of Lemma 2 on the first part of a sequence, as Theorem 2 uses it, or else on S′.
/// A last step has neither.
pub fn lemma_2(step: &Step, printer: Printer) -> Option<Proof> {
    let (phrases, whole) = (step.phrases(printer), step.before.whole());
    let (part, role) = match step.before.parts.len() {
        1 => (step.after.as_ref()?.whole(), "what is left after the step"),
        length => (step.before.first(length - 1), "its first part"),
    };
    let nothing = Set::empty(printer.program.variables().len());
    let mut draft = Draft::new(phrases, None);
    let claim = Claim::new(
        text!(
            "$blocks(S_{2}) = §$ are blocks of $S_{1}$, so no label marks two of them.",
            phrases.blocks(part)
        ),
        text!("The blocks of $S_{2}$ are blocks of $S_{1}$, so $S_{2}$ is label consistent."),
    );
    let blocks = draft.add(claim.true_if(whole.has_blocks_of(part)), &[Reason::Given]);

    let words = text!(
        "A block has the same $kill$ and $gen$ wherever it stands. So each entry constraint of $S_{2}$ is \
         one of $S_{1}$, and holds."
    );
    let claim = all_hold(Claim::new(words.clone(), words), broken_entry(phrases, part), phrases);
    let entries = draft.add(claim, &[blocks, Reason::Fact(Fact::Constraints)]);

    let claim = Claim::new(
        text!(
            "$flow(S_{2}) = §$ has no edge that $S_{1}$ lacks. So each exit constraint has the same terms \
             on its right or fewer, and still holds.",
            phrases.flow(part)
        ),
        text!(
            "$S_{2}$ has no edge, and no final label for $ι$, that $S_{1}$ lacks. So each exit constraint \
             has the same terms on its right or fewer, and still holds."
        ),
    );
    let claim = Claim { aside: Some(phrases.why_not_equations(whole, part, "2")), ..claim };
    let claim = claim.true_if(whole.has_flow_of(part));
    let claim = all_hold(claim, broken_exit(phrases, part, &nothing), phrases);
    let exits = draft.add(claim, &[Reason::Given, Reason::Fact(Fact::Constraints)]);

    let solves = text!("The table solves the constraints of $S_{2}$.");
    let goal = Wording::new(solves, text!("$live ⊨ LV^{⊆}(S_{2})$"));
    let so = text!("So the table solves the constraints of $S_{2}$.");
    let claim = Claim::new(so, text!("So §.", goal.general));
    let lack = |statement| broken(phrases, statement, &nothing).map(|it| phrases.lack(&it));
    draft.add(claim.unless(lack(part)), &[entries, exits]);
    let given = vec![
        assume(
            text!(
                "The table solves the constraints of $S_{1} = §$",
                phrases.statement(whole.parts())
            ),
            text!("$live ⊨ LV^{⊆}(S_{1})$"),
            lack(whole),
        ),
        assume(
            text!(
                "This lemma calls the whole statement $S_{1}$, and a part of it $S_{2}$. Here $S_{2} = §$ is §, with no new block or edge.",
                phrases.statement(part.parts()),
                role
            ),
            text!("$flow(S_{1}) ⊇ flow(S_{2})$ and $blocks(S_{1}) ⊇ blocks(S_{2})$"),
            None,
        ),
    ];
    let method = text!("Fewer blocks and edges ask less of a table.§", step.note_on_iota());
    Some(draft.finish(Theorem::Lemma2, method, given, goal))
}

/// The proof of Lemma 3 on `step`, unless that ends the run.
pub fn lemma_3(step: &Step, printer: Printer) -> Option<Proof> {
    let (phrases, live_at_end) = (step.phrases(printer), step.tested.live_at_end());
    let (before, after) = (step.before.whole(), step.after.as_ref()?.whole());
    let (mut draft, mut reasons) = (Draft::new(phrases, None), Vec::new());
    let parts = [Lemma1Part::Finals, Lemma1Part::Edges, Lemma1Part::Blocks];
    for (claim, part) in inclusions(phrases, before, after).into_iter().zip(parts) {
        reasons.push(draft.add(claim, &[Reason::Lemma1(part)]));
    }
    reasons.extend([Reason::Given, Reason::Theorem(Theorem::Lemma2)]);
    let claim = Claim::new(
        text!("So $S′$ asks nothing new of the table, which solves its constraints too."),
        text!("So $live ⊨ LV^{⊆}(S′)$."),
    );
    draft.add(all_hold(claim, broken(phrases, after, &live_at_end), phrases), &reasons);
    let given = vec![
        assume(
            text!("The table solves the constraints of $S = §$", phrases.statement(before.parts())),
            text!("$live ⊨ LV^{⊆}(S)$"),
            broken(phrases, before, &live_at_end).map(|it| phrases.lack(&it)),
        ),
        assume(
            text!("$S$ steps to $S′ = §$", phrases.statement(after.parts())),
            text!("$⟨S, s⟩ ⇒ ⟨S′, s′⟩$"),
            None,
        ),
    ];
    let solves = text!("The table solves the constraints of $S′$.");
    let goal = Wording::new(solves, text!("$live ⊨ LV^{⊆}(S′)$"));
    let method = text!("What is left after a step is a part, and a part asks less of a table.");
    Some(draft.finish(Theorem::Lemma3, method, given, goal))
}

/// What Lemmas 4 and 5 both assume.
fn edge_assumptions(phrases: Phrases, edge: (Label, Label)) -> Vec<Assumption> {
    let (constraint, shown) =
        (Constraint::on_edge(phrases.table, edge), phrases.printer.edge(edge));
    vec![
        assume(text!("This step takes the edge §.", shown), text!("$(ℓ,ℓ′) ∈ flow(S)$"), None),
        assume(
            text!("The table meets the constraint on that edge."),
            text!("$live ⊨ LV^{⊆}(S)$"),
            (!constraint.holds()).then(|| phrases.lack(&constraint)),
        ),
    ]
}

/// The proof of Lemma 4 on the edge that `step` takes, unless it ends the run.
pub fn lemma_4(step: &Step, printer: Printer) -> Option<Proof> {
    let (phrases, edge, whole) = (step.phrases(printer), step.edge()?, step.before.whole());
    let (exit, entry) = (Side::Exit.of(edge.0), Side::Entry.of(edge.1));
    let mut draft = Draft::new(phrases, None);
    let terms: Vec<_> = whole.successors(edge.0).map(|next| Side::Entry.of(next)).collect();
    let claim = Claim::new(
        text!(
            "§ must include a term for each edge that leaves §, here §.",
            phrases.name(exit),
            printer.label(edge.0),
            printer.list(terms.iter().map(|&term| phrases.name(term)))
        ),
        text!("$X(ℓ)$ must include $⋃{N(ℓ′) | (ℓ′,ℓ) ∈ flow^{R}(S)}$."),
    );
    let claim = claim.using(&[&[exit], &terms[..]].concat()).true_if(!terms.is_empty());
    let union = draft.add(claim, &[Reason::Fact(Fact::Constraints)]);
    let claim = Claim::new(
        text!(
            "§ is such an edge, so § is one of the terms.",
            printer.edge(edge),
            phrases.name(entry)
        ),
        text!("$(ℓ′,ℓ) ∈ flow^{R}(S)$, so $N(ℓ′)$ is one of the terms."),
    );
    let claim = claim.using(&[entry]).along(edge).true_if(terms.contains(&entry));
    let term = draft.add(claim, &[union, Reason::Given]);
    let claim = Claim::on_edge(edge, phrases);
    draft.add(claim, &[term, Reason::Constraint(exit)]);
    let includes = text!("$§ ⊇ §$", phrases.name(exit), phrases.name(entry));
    let goal = Wording::new(includes, text!("$X(ℓ) ⊇ N(ℓ′)$"));
    let method = text!("The exit constraint is read for one edge.");
    Some(draft.finish(Theorem::Lemma4, method, edge_assumptions(phrases, edge), goal))
}

/// The proof of Lemma 5 on the edge that `step` takes and the states after it, unless it ends the run.
pub fn lemma_5(step: &Step, printer: Printer) -> Option<Proof> {
    let (phrases, edge) = (step.phrases(printer), step.edge()?);
    let (exit, entry) = (Side::Exit.of(edge.0), Side::Entry.of(edge.1));
    let unrelated = step.objection_after(phrases, exit);
    let mut draft = Draft::new(phrases, unrelated.clone());
    let claim = Claim::on_edge(edge, phrases);
    let included = draft.add(claim, &[Reason::Theorem(Theorem::Lemma4)]);
    let claim = Claim::new(
        text!(
            "The states agree on all of §, so they agree on §.",
            phrases.name(exit),
            phrases.cell(entry)
        ),
        text!("The states agree on all of $X(ℓ)$, so $s_{1} ∼_{N(ℓ′)} s_{2}$."),
    );
    let claim =
        claim.using(&[exit, entry]).along(edge).unless(step.objection_after(phrases, entry));
    draft.add(claim, &[included, Reason::Given, Reason::Fact(Fact::Subsets)]);
    let agree = |cell| text!("$s_{1}′$ and $s_{2}′$ agree on §.", phrases.cell(cell));
    let mut given = edge_assumptions(phrases, edge);
    given.push(assume(agree(exit), text!("$s_{1} ∼_{X(ℓ)} s_{2}$"), unrelated));
    let goal = Wording::new(agree(entry), text!("$s_{1} ∼_{N(ℓ′)} s_{2}$"));
    let method = text!(
        "States that agree on a set agree on its subsets. Theorem 2 needs this wherever a step takes an \
         edge: in the cases if^{T}, if^{F}, wh^{T} and seq^{T}."
    );
    Some(draft.finish(Theorem::Lemma5, method, given, goal))
}
