//! What twin runs show, in words.

use whilelab_core::analysis::{Set, Side};
use whilelab_core::correctness::live::search::Counterexample;
use whilelab_core::correctness::live::twins::{Disagreement, Pair, Twins};
use whilelab_core::integer::Integer;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Machine, Rule, State};
use whilelab_core::syntax::Variable;
use whilelab_core::text;

fn names(printer: Printer, variables: impl Iterator<Item = Variable>) -> Text {
    printer.list(variables.map(|variable| printer.variable(variable)))
}

/// The variables inside `set`, or outside it, on which the runs differ.
fn differing(printer: Printer, pair: &Pair, set: &Set, inside: bool) -> Text {
    let differences = pair.runs[0].state.differences(&pair.runs[1].state);
    names(printer, differences.filter(|variable| set.contains(variable.0) == inside))
}

/// How the step from `before` takes the runs apart.
fn how_they_part(twins: &Twins, printer: Printer, before: &Pair) -> Text {
    let semantics = &twins.semantics;
    let mut after = before.clone();
    let (Ok(()), Some(label)) = (twins.step(&mut after), semantics.label(&before.runs[0])) else {
        return Text::default();
    };
    let (block, live) = (printer.labelled(label), &twins.table[twins.cell(&after)]);
    let holds = |run: usize| {
        matches!(semantics.rules(&before.runs[run]).as_deref(), Ok([.., Rule::IfT | Rule::WhT]))
    };
    match after.disagreement {
        Some(Disagreement::OneStuck) => {
            let stuck = if semantics.rules(&before.runs[0]).is_err() { "1" } else { "2" };
            text!("§ divides by zero in run § only, so only the other can go on", block, stuck)
        }
        Some(Disagreement::DifferentStatements) => {
            let [first, second] = [0, 1].map(|run| if holds(run) { "tt" } else { "ff" });
            let template = "the test § is $§$ in run 1 and $§$ in run 2, so they go different ways";
            text!(template, block, first, second)
        }
        Some(Disagreement::BrokenEdge) => text!(
            "run 2 was overwritten in §, which the table calls dead at the exit of § but live at the next \
             entry, so Lemma 5 fails",
            differing(printer, &after, live, true),
            block
        ),
        _ => text!(
            "after §, they differ in §, which the table calls live there",
            block,
            differing(printer, &after, live, true)
        ),
    }
}

/// One sentence that says why two start states refute the table.
pub fn counterexample(twins: &Twins, printer: Printer, found: &Counterexample) -> Text {
    let [first, second] = &found.states;
    let mut pair = twins.start(first.clone(), second.clone());
    let live = printer.variables(&twins.table[twins.cell(&pair)]);
    for _ in 1..found.step {
        let _ = twins.step(&mut pair);
    }
    let shown = |state: &State| {
        let matters = |x: &_| first[*x] != second[*x] || first[*x] != Integer::ZERO;
        let matters = printer.program.variables().filter(matters);
        text!("$[§]$", printer.list(matters.map(|variable| printer.binding(state, variable))))
    };
    let template = "§ and § agree on §, but come apart at step §: §.";
    let how = how_they_part(twins, printer, &pair);
    text!(template, shown(first), shown(second), live, found.step, how)
}

/// What the runs show at `step`. `parted` is the step at which they part, with the pair before it.
pub fn at_step(
    twins: &Twins,
    printer: Printer,
    pair: &Pair,
    step: u64,
    parted: Option<(u64, &Pair)>,
) -> Text {
    let cell = twins.cell(pair);
    let live = &twins.table[cell];
    let set = printer.variables(live);
    let [dead, wrong] = [false, true].map(|inside| differing(printer, pair, live, inside));
    let (Some(disagreement), Some((at, before))) = (pair.disagreement, parted) else {
        return match (cell.side, dead.is_empty()) {
            (Side::Exit, _) => {
                let template = "*Corollary 1:* both runs terminate after §, in states that agree on its exit set $X(§) = §$.§";
                let differ =
                    (!dead.is_empty()).then(|| text!(" They still differ in §, dead there.", dead));
                let (block, label) = (printer.labelled(cell.label), printer.label(cell.label));
                text!(template, block, label, set, differ.unwrap_or_default())
            }
            (_, true) if step == 0 && twins.overwrites.is_empty() => {
                text!(
                    "The runs start in the same state. Scramble the variables that the table calls dead, and see whether it matters."
                )
            }
            (_, true) => text!("At step § the states are equal, so they agree on §.", step, set),
            (_, false) => text!(
                "At step § the runs differ in §, which the table calls dead here. They agree on §.",
                step,
                dead,
                set
            ),
        };
    };
    let now = match pair.runs.each_ref().map(|run| run.statement) {
        _ if step == at => Text::default(),
        [first, second] if first != second => text!(" They are now at different statements."),
        _ if live.is_empty() => text!(" Here the table calls nothing live."),
        _ if wrong.is_empty() => text!(" Here they happen to agree on §.", set),
        _ => text!(" Here they differ in §.", wrong),
    };
    let cause = match disagreement {
        Disagreement::Premise => text!(
            "*The premise fails, not the theorem.* The start states differ in §, live at the start, so nothing is promised.",
            differing(printer, before, &twins.table[twins.cell(before)], true)
        ),
        Disagreement::Overwritten => text!(
            "*A live variable was overwritten* at step §. From there the premise fails, and anything may change.",
            at
        ),
        Disagreement::TooLarge => {
            text!("At step § one run met a limit, so they cannot be compared further.", at)
        }
        _ => {
            text!("*The runs come apart* at step §: §.", at, how_they_part(twins, printer, before))
        }
    };
    text!("§§", cause, now)
}
