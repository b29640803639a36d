//! The cases of Theorem 2 for the six rules that have no premise.

use super::draft::{Claim, Draft};
use super::line::Wording;
use super::phrases::{Phrases, superset_sign};
use super::reason::{Fact, Reason, rule_name};
use super::step::Step;
use super::theorem::Theorem;
use crate::analysis::Side;
use crate::correctness::live::constraint::{Constraint, kept, needed, read};
use crate::integer::Undefined;
use crate::semantics::Rule;
use crate::syntax::{Block, Label};
use crate::text;

/// Carries agreement from X(ℓ) to N(ℓ′), given the lines for that agreement and for the edge.
pub fn cross_edge(
    draft: &mut Draft,
    step: &Step,
    edge: (Label, Label),
    [agreed, in_flow]: [Reason; 2],
) -> Reason {
    let phrases = draft.phrases;
    let claim = Claim::on_edge(edge, phrases);
    let included = draft.add(claim, &[in_flow, Reason::Theorem(Theorem::Lemma4)]);

    let (exit, entry) = (Side::Exit.of(edge.0), Side::Entry.of(edge.1));
    let claim = Claim::new(
        text!(
            "Both runs cross the edge §, and agreement crosses with them: $s_{1}′$ and $s_{2}′$ agree on §.",
            phrases.printer.edge(edge),
            phrases.cell(entry)
        ),
        text!(
            "Run 2 takes the same step, and $s_{1}′ ∼_{X(ℓ)} s_{2}′$ carries over the edge to \
             $s_{1}′ ∼_{N(ℓ′)} s_{2}′$."
        ),
    );
    let claim =
        claim.using(&[exit, entry]).along(edge).unless(step.objection_after(phrases, entry));
    draft.add(claim, &[agreed, included, Reason::Theorem(Theorem::Lemma5)])
}

/// The innermost case. It gives its last line.
pub fn axiom(draft: &mut Draft, step: &Step) -> Reason {
    let (phrases, rule) = (draft.phrases, step.axiom());
    let (printer, exit) = (phrases.printer, Side::Exit.of(step.label));
    step.open_axiom(draft, &text!("$s_{1}$"));
    let constraint = entry_constraint(draft, step);
    let mut reasons = Vec::from_iter(same_value(draft, step, constraint));
    reasons.extend([agreement_on_the_rest(draft, step, constraint), Reason::Rule(rule)]);

    let deed = match printer.program.block(step.label) {
        Block::Assign(variable, _) => Wording::new(
            text!("Both runs put that value in §", printer.variable(*variable)),
            text!("Both runs put that value in $x$"),
        ),
        _ => {
            let deed = text!("Run 2 takes § too, which changes no variable", rule_name(rule));
            Wording::new(deed.clone(), deed)
        }
    };
    let claim = Claim::new(
        text!("§, so $s_{1}′$ and $s_{2}′$ agree on §.", deed.instance, phrases.cell(exit)),
        text!("§, so $s_{1}′ ∼_{X(ℓ)} s_{2}′$.", deed.general),
    );
    // Both branches may be one statement, so the rules are compared as well.
    let objection = match step.second_axiom == Ok(rule) {
        true => step.objection_after(phrases, exit),
        false => Some(step.why_not_followed()),
    };
    let agreed = draft.add(claim.using(&[exit]).unless(objection), &reasons);

    let Some(edge) = step.edge().filter(|_| !rule.terminates()) else { return agreed };
    let (target, index) = match rule {
        Rule::WhT => ("body", "1"),
        Rule::IfT => ("branch", "1"),
        _ => ("branch", "2"),
    };
    let claim = Claim::new(
        text!(
            "The § starts at §, so $§ ∈ flow(S)$.",
            target,
            printer.label(edge.1),
            printer.edge(edge)
        ),
        text!("The § starts at $ℓ′ = init(S_{§})$, so $(ℓ,ℓ′) ∈ flow(S)$.", target, index),
    );
    let claim = claim.along(edge).true_if(step.before.first(1).has_edge(edge));
    let in_flow = draft.add(claim, &[Reason::Fact(Fact::Flow)]);
    cross_edge(draft, step, edge, [agreed, in_flow])
}

fn entry_constraint(draft: &mut Draft, step: &Step) -> Reason {
    let phrases @ Phrases { printer, table } = draft.phrases;
    let constraint = Constraint::at_entry(printer.program, table, step.label);
    let (entry, exit) = (constraint.cell, phrases.name(constraint.cell.across()));
    let (right, general) = match printer.program.block(step.label) {
        Block::Assign(variable, value) => {
            let (variable, value) = (printer.variable(*variable), printer.arithmetic(value));
            let general = text!("$N(ℓ) ⊇ (X(ℓ) ∖ {x}) ∪ FV(a)$");
            (text!("$(§ ∖ {§}) ∪ FV(§)$", exit, variable, value), general)
        }
        Block::Test(test) => {
            (text!("$§ ∪ FV(§)$", exit, printer.test(test)), text!("$N(ℓ) ⊇ X(ℓ) ∪ FV(b)$"))
        }
        Block::Skip => (exit, text!("$N(ℓ) ⊇ X(ℓ)$")),
    };
    let instance = text!(
        "$§ § § = §$",
        phrases.cell(entry),
        superset_sign(constraint.holds()),
        right,
        printer.variables(&needed(printer.program, table, step.label))
    );
    let claim = Claim::new(instance, general).stating(constraint, phrases);
    draft.add(claim, &[Reason::Constraint(entry)])
}

/// The two lines that give the block's expression one value in both runs. A skip has none.
fn same_value(draft: &mut Draft, step: &Step, constraint: Reason) -> Option<Reason> {
    let (phrases, printer) = (draft.phrases, draft.phrases.printer);
    let work = || step.semantics.step_work();
    let (expression, letter, values) = match printer.program.block(step.label) {
        Block::Skip => return None,
        Block::Assign(_, value) => {
            let values = step.states.each_ref().map(|state| state.value(value, &mut work()));
            let shown = values.each_ref().map(|it| it.clone().map(|value| printer.number(&value)));
            (printer.arithmetic(value), "a", (values[0] == values[1], shown))
        }
        Block::Test(test) => {
            let values = step.states.each_ref().map(|state| state.truth(test, &mut work()));
            let shown = values.map(|it| it.map(|holds| if holds { "tt" } else { "ff" }.to_owned()));
            (printer.test(test), "b", (shown[0] == shown[1], shown))
        }
    };
    let read = read(printer.program, step.label);
    let claim = Claim::new(
        text!(
            "So the states agree on what the block reads, $FV(§) = §$.",
            expression,
            printer.variables(&read)
        ),
        text!("So $s_{1} ∼_{FV(§)} s_{2}$.", letter),
    );
    let claim = claim.using(&[Side::Entry.of(step.label)]);
    let claim = claim.unless(phrases.difference(&step.states, &read, ""));
    let agreed = draft.add(claim, &[constraint, Reason::Given]);

    let (is_same, [first, second]) = values;
    let objection = match second {
        _ if is_same => None,
        Ok(value) => Some(text!("$⟦§⟧s_{2} = §$", expression, value)),
        Err(Undefined::DivisionByZero) => Some(text!("run 2 divides by zero")),
        Err(_) => Some(text!("run 2 meets a limit")),
    };
    let claim = Claim::new(
        text!(
            "So both runs find the same value: $⟦§⟧s_{2} = ⟦§⟧s_{1} = §$.",
            expression,
            expression,
            first.ok()?
        ),
        text!("So $⟦§⟧s_{2} = ⟦§⟧s_{1}$.", letter, letter),
    );
    Some(draft.add(claim.unless(objection), &[agreed, Reason::Fact(Fact::FreeVariables)]))
}

/// Agreement on the variables that pass through the block.
fn agreement_on_the_rest(draft: &mut Draft, step: &Step, constraint: Reason) -> Reason {
    let phrases @ Phrases { printer, table } = draft.phrases;
    let (exit, kept) = (Side::Exit.of(step.label), kept(printer.program, table, step.label));
    let claim = match printer.program.block(step.label) {
        Block::Assign(variable, _) => Claim::new(
            text!(
                "The states also agree on $§ ∖ {§} = §$, which the step leaves alone.",
                phrases.name(exit),
                printer.variable(*variable),
                printer.variables(&kept)
            ),
            text!("The states also agree on $X(ℓ) ∖ {x}$, which the step leaves alone."),
        ),
        Block::Test(_) => Claim::new(
            text!("The states also agree on §.", phrases.cell(exit)),
            text!("Also $s_{1} ∼_{X(ℓ)} s_{2}$."),
        ),
        Block::Skip => Claim::new(
            text!("So the states agree on §.", phrases.cell(exit)),
            text!("So $s_{1} ∼_{X(ℓ)} s_{2}$."),
        ),
    };
    let claim = claim.using(&[exit.across(), exit]);
    let difference = phrases.difference(&step.states, &kept, "");
    draft.add(claim.unless(difference), &[constraint, Reason::Given])
}
