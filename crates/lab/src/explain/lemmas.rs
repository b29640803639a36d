//! The statement of each result, and the actual sets that it was checked on.

use whilelab_core::analysis::{Set, Side, Table};
use whilelab_core::correctness::judge::Mismatch;
use whilelab_core::correctness::lemmas::{Check, Checks, Shape, Transition};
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

const STEP: &str = "If $⟨S, s⟩ ⇒ ⟨S′, s′⟩$ then §.";
const GOING_ON: &str = "(i) If $⟨S, s_{1}⟩ ⇒ ⟨S′, s_{1}′⟩$ then $⟨S, s_{2}⟩ ⇒ ⟨S′, s_{2}′⟩$ with \
    $s_{1}′ ∼_{N(init(S′))} s_{2}′$.";

pub fn worked(
    printer: Printer,
    table: &Table<Set>,
    transition: &Transition,
    checks: &Checks,
) -> Vec<Worked> {
    let Transition { before, after, states, next_states, began_related } = transition;
    let entry = |name, check, summary: Text, statement: Text, details| Worked {
        name,
        check,
        summary,
        statement: vec![statement],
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
        entry(name, checks.lemma_1[index], claim.clone(), text!(STEP, claim), details.to_vec())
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
            text!("If $⟨S, s⟩ ⇒ s′$ then $final(S) = {init(S)}$."),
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
            text!(
                "If $live ⊨ LV^{⊆}(S_{1})$, $flow(S_{1}) ⊇ flow(S_{2})$ and $blocks(S_{1}) ⊇ blocks(S_{2})$, then $S_{2}$ is label \
                 consistent and $live ⊨ LV^{⊆}(S_{2})$. Where $ι$ is not empty this also needs $final(S_{1}) ⊇ final(S_{2})$. \
                 Here $S_{1} = S$ and $S_{2} = S′$."
            ),
            [vec![solves_s.clone()], flows.clone(), blocks.clone(), vec![solves_next.clone()]]
                .concat(),
        ),
        entry(
            "Lemma 3",
            checks.lemma_3,
            text!("$live ⊨ LV^{⊆}(S′)$"),
            text!("If $live ⊨ LV^{⊆}(S)$ and $⟨S, s⟩ ⇒ ⟨S′, s′⟩$, then $live ⊨ LV^{⊆}(S′)$."),
            vec![solves_s.clone(), solves_next],
        ),
        entry(
            "Lemma 4",
            checks.lemma_4,
            on_edge.clone().unwrap_or_else(|| text!("$X(ℓ) ⊇ N(ℓ′)$ on every edge")),
            text!(
                "If $live ⊨ LV^{⊆}(S)$, then $X(ℓ) ⊇ N(ℓ′)$ for every $(ℓ,ℓ′) ∈ flow(S)$. $N$ is $live_{entry}$ and $X$ is $live_{exit}$."
            ),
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
            text!(
                "If $live ⊨ LV^{⊆}(S)$ and $(ℓ,ℓ′) ∈ flow(S)$, then $s_{1} ∼_{X(ℓ)} s_{2}$ implies $s_{1} ∼_{N(ℓ′)} s_{2}$."
            ),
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
            statement: correctness("⇒", "X(init(S))", ""),
            details: vec![solves_s, compared("", states, Side::Entry, here), after_step.clone()],
        },
        Worked {
            name: "Corollary 1",
            check: checks.corollary_1,
            summary: text!("the same, over all the steps so far"),
            statement: correctness("⇒^{*}", "X(ℓ)", ", for some $ℓ ∈ final(S)$"),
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

/// Theorem 2 and Corollary 1, which differ in their arrow and in the exit that they end on.
fn correctness(arrow: &str, exit: &str, proviso: &str) -> Vec<Text> {
    let ending = format!(
        "(ii) If $⟨S, s_{{1}}⟩ {arrow} s_{{1}}′$ then $⟨S, s_{{2}}⟩ {arrow} s_{{2}}′$ with \
         $s_{{1}}′ ∼_{{{exit}}} s_{{2}}′${proviso}."
    );
    vec![
        text!("Let $live ⊨ LV^{⊆}(S)$ and $s_{1} ∼_{N(init(S))} s_{2}$."),
        text!(&GOING_ON.replace('⇒', arrow)),
        text!(&ending),
    ]
}
