//! Two values on which a function is not monotone or not distributive.

use whilelab_core::correctness::claims::LawWitness;
use whilelab_core::notation::format::plain_source;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::presentation::AnyValue;
use whilelab_core::text;

use super::witness::MOST_CHARACTERS;

/// A law that fails, worked out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LawView {
    /// Says which function f is.
    pub setting: Text,
    /// One formula to a line.
    pub lines: Vec<Text>,
    /// What follows.
    pub conclusion: Text,
}

fn value(witness: &LawWitness, value: &AnyValue) -> Text {
    let printer = Printer::new(witness.table.program(), MOST_CHARACTERS);
    witness.table.text(value, printer)
}

fn setting(witness: &LawWitness) -> Text {
    let program = &*witness.table.system().program;
    let printer = Printer::new(program, MOST_CHARACTERS);
    let block = printer.labelled(witness.label);
    let mut text = match witness.towards {
        Some(next) => {
            text!("Let $f$ be what the branch to § learns from §", printer.label(next), block)
        }
        None => text!("Let $f$ be the transfer function of §", block),
    };
    if let Some(chosen) = &witness.chosen {
        if program.labels().len() > 1 {
            text.append(&text!(" in $§$", plain_source(program)));
        }
        if !chosen.is_empty() {
            text.append(&text!(", with § chosen", printer.variables(chosen)));
        }
    }
    text!("§.", text)
}

/// S₁ and S₂, and f of each.
fn first_lines(witness: &LawWitness) -> Vec<Text> {
    let line = |(number, index): (&str, usize)| {
        let [input, result] =
            [&witness.inputs, &witness.results].map(|it| value(witness, &it[index]));
        text!("$S_{§} = §$ gives $f(S_{§}) = §$", number, input, number, result)
    };
    [("1", 0), ("2", 1)].map(line).into()
}

pub fn not_monotone(witness: &LawWitness) -> LawView {
    let [below, not_below] = witness.table.lattice().symbols().at_most;
    let template = "So $S_{1} § S_{2}$, but $f(S_{1}) § f(S_{2})$. There may be no least solution, so the claim has not been tried.";
    let conclusion = text!(template, below, not_below);
    LawView { setting: setting(witness), lines: first_lines(witness), conclusion }
}

pub fn not_distributive(witness: &LawWitness) -> LawView {
    let (join, mut lines) = (witness.table.lattice().symbols().join, first_lines(witness));
    let [joined, result, joined_results] =
        [&witness.inputs[2], &witness.results[2], &witness.joined_results]
            .map(|it| value(witness, it));
    lines.push(text!("$f(S_{1}) § f(S_{2}) = §$", join, joined_results));
    lines.push(text!("$f(S_{1} § S_{2}) = f(§) = §$", join, joined, result));
    let conclusion = text!(
        "Joining first loses something. That is no fault, but a table can be less precise than the join over paths."
    );
    LawView { setting: setting(witness), lines, conclusion }
}
