//! The statement of each result, and the actual sets that it was checked on.

use whilelab_core::analysis::{Set, Side, Table};
use whilelab_core::correctness::live::judge::Mismatch;
use whilelab_core::correctness::live::lemmas::{
    Check, Checks, Premise, Shape, Transition, Verdict,
};
use whilelab_core::correctness::live::proof::Theorem;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::State;
use whilelab_core::syntax::{Label, Variable};
use whilelab_core::text;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Worked {
    pub name: &'static str,
    pub check: Check,
    pub summary: Text,
    /// A paragraph for each part.
    pub statement: Vec<Text>,
    pub details: Vec<Text>,
}

/// What a check comes to: "holds", "fails", or which premise keeps it from applying.
pub fn status(check: Check) -> Text {
    let Some(premise) = check.unmet else {
        return text!(if check.verdict() == Verdict::Holds { "holds" } else { "fails" });
    };
    let why = match premise {
        Premise::Terminates => "this step does not end the run",
        Premise::GoesOn => "this step ends the run",
        Premise::Consistent => "$S$ is not label consistent",
        Premise::Solution => "the table does not solve the constraints",
        Premise::Part => "$S′$ is no part of $S$",
        Premise::Edge => "the step follows no edge of $S$",
        Premise::SameStatement => "the runs are at different statements",
        Premise::RelatedAtEntry => "the states differ in a variable that is live before the step",
        Premise::RelatedAtExit => "the states differ in a variable that is live at the exit",
        Premise::BeganRelated => "the runs began unrelated, or a live variable was overwritten",
    };
    text!("does not apply: §", text!(why))
}

const STEP: &str = "If $⟨S, s⟩ ⇒ ⟨S′, s′⟩$ then §.";

pub fn worked(
    printer: Printer,
    table: &Table<Set>,
    transition: &Transition,
    checks: &Checks,
) -> Vec<Worked> {
    let Transition { before, after, states, next_states, began_related } = transition;
    let entry = |name, check, summary: Text, statement, details| Worked {
        name,
        check,
        summary,
        statement,
        details,
    };
    let both = |name: &str, print: fn(Printer, &Shape) -> Text| {
        let mut lines = vec![text!("$§(S) = §$", name, print(printer, before))];
        lines.push(
            after.as_ref().map_or(text!("This step terminates, so there is no $S′$."), |after| {
                text!("$§(S′) = §$", name, print(printer, after))
            }),
        );
        lines
    };
    let finals = both("final", |printer, shape| printer.labels(&shape.flow.finals));
    let flows = both("flow", |printer, shape| printer.edges(&shape.flow.edges));
    let blocks = both("blocks", |printer, shape| {
        printer.set(shape.blocks.iter().map(|block| printer.labelled(block.0)))
    });
    let part = |name, index: usize, claim: Text, details: &[Text]| {
        entry(
            name,
            checks.lemma_1[index],
            claim.clone(),
            vec![text!(STEP, claim)],
            details.to_vec(),
        )
    };

    let solves = |name: &str, broken: &[Mismatch]| match broken.first() {
        None => text!("Here $live ⊨ LV^{⊆}(§)$: no constraint of $§$ fails.", name, name),
        Some(first) => text!(
            "Here $live ⊭ LV^{⊆}(§)$: the constraint at the § of § fails.",
            name,
            first.cell.side.name(),
            printer.label(first.cell.label)
        ),
    };
    let solves_s = solves("S", &checks.violations[0]);
    let solves_next =
        if after.is_some() { solves("S′", &checks.violations[1]) } else { finals[1].clone() };

    let (here, next) = (before.flow.init, after.as_ref().map(|after| after.flow.init));
    let named = |side: Side, label: Label| {
        text!(
            "$§(§) = §$",
            if side == Side::Entry { "N" } else { "X" },
            printer.label(label),
            printer.variables(&table[side.of(label)])
        )
    };
    let edge = checks.bad_edge.or(next.map(|next| (here, next)));
    let on_edge = edge.map(|(from, to)| {
        text!(
            "$§ § §$",
            named(Side::Exit, from),
            if checks.bad_edge.is_some() { "⊉" } else { "⊇" },
            named(Side::Entry, to)
        )
    });
    let compared = |prime: &str, states: &Option<[State; 2]>, side: Side, label: Label| match states
    {
        None if prime.is_empty() => text!("The runs are not at the same statement."),
        None => text!("Run 2 does not come to the same statement."),
        Some(states) => {
            let on = |state: &State| {
                printer.list(
                    table[side.of(label)].members().map(|x| printer.binding(state, Variable(x))),
                )
            };
            text!(
                "On §, $s_{1}§$ has $[§]$ and $s_{2}§$ has $[§]$.",
                named(side, label),
                prime,
                on(&states[0]),
                prime,
                on(&states[1])
            )
        }
    };
    let (after_side, after_label) = next.map_or((Side::Exit, here), |next| (Side::Entry, next));
    let after_step = compared("′", next_states, after_side, after_label);

    vec![
        entry(
            "Lemma 1 (i)",
            checks.lemma_1[0],
            text!("$final(S) = {init(S)}$ on a last step"),
            vec![text!("If $⟨S, s⟩ ⇒ s′$ then $final(S) = {init(S)}$.")],
            vec![
                finals[0].clone(),
                text!(
                    if after.is_some() {
                        "$init(S) = §$, but this step does not terminate."
                    } else {
                        "$init(S) = §$"
                    },
                    printer.label(here)
                ),
            ],
        ),
        part("Lemma 1 (ii)", 1, text!("$final(S) ⊇ final(S′)$"), &finals),
        part("Lemma 1 (iii)", 2, text!("$flow(S) ⊇ flow(S′)$"), &flows),
        part("Lemma 1 (iv)", 3, text!("$blocks(S) ⊇ blocks(S′)$"), &blocks),
        part("Lemma 1 (v)", 4, text!("$S′$ is label consistent"), &blocks[1..]),
        entry(
            "Lemma 2",
            checks.lemma_2,
            text!("a solution also solves any part"),
            [Theorem::Lemma2.statement(), vec![text!("Here $S_{1} = S$ and $S_{2} = S′$.")]]
                .concat(),
            [vec![solves_s.clone()], flows.clone(), blocks.clone(), vec![solves_next.clone()]]
                .concat(),
        ),
        entry(
            "Lemma 3",
            checks.lemma_3,
            text!("$live ⊨ LV^{⊆}(S′)$"),
            Theorem::Lemma3.statement(),
            vec![solves_s.clone(), solves_next],
        ),
        entry(
            "Lemma 4",
            checks.lemma_4,
            on_edge.clone().unwrap_or_else(|| text!("$X(ℓ) ⊇ N(ℓ′)$ on every edge")),
            Theorem::Lemma4.statement(),
            [solves_s.clone(), flows[0].clone()].into_iter().chain(on_edge).collect(),
        ),
        entry(
            "Lemma 5",
            checks.lemma_5,
            next.map_or(text!("related at an exit, so at the next entry"), |next| {
                text!(
                    "related at the exit of §, so at the entry of §",
                    printer.label(here),
                    printer.label(next)
                )
            }),
            Theorem::Lemma5.statement(),
            match next {
                Some(_) => vec![
                    solves_s.clone(),
                    compared("′", next_states, Side::Exit, here),
                    after_step.clone(),
                ],
                None => vec![text!("This step terminates, so it takes no edge.")],
            },
        ),
        Worked {
            name: "Theorem 2",
            check: checks.theorem_2,
            summary: text!(
                if next.is_some() {
                    "same $S′$, and $s_{1}′ ∼ s_{2}′$ on §"
                } else {
                    "both end, and $s_{1}′ ∼ s_{2}′$ on §"
                },
                printer.variables(&table[after_side.of(after_label)])
            ),
            statement: Theorem::Theorem2.statement(),
            details: vec![solves_s, compared("", states, Side::Entry, here), after_step.clone()],
        },
        Worked {
            name: "Corollary 1",
            check: checks.corollary_1,
            summary: text!("the same, over all the steps so far"),
            statement: Theorem::Corollary1.statement(),
            details: vec![
                text!(if *began_related {
                    "Here $S$ is the whole program, and the runs began in related states."
                } else {
                    "Here the runs began unrelated, or a live variable was overwritten."
                }),
                after_step,
            ],
        },
    ]
}
