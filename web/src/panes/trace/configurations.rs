//! A row for each configuration, with the rule that led to it.

use std::rc::Rc;

use whilelab_core::analysis::Side;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Configuration, Rule};
use whilelab_core::syntax::Variable;
use whilelab_core::text;
use whilelab_lab::explain::derivation::{folded_statement, rule_name, state_name, whole_statement};
use yew::prelude::*;

use crate::lab::{Lab, Message};
use crate::markup::{Child, fragment, span, tag};
use crate::panes::steps::{Window, step_row};
use crate::state::{Action, Results};
use crate::widgets::{Chips, Drawn, Room, chips, memo, typeset};

/// Characters of an unfolded statement.
const UNFOLDED_ROOM: usize = 20_000;
/// The statement gives way to a state this small, so that a variable can be read down its column.
const FEW_VARIABLES: usize = 5;

pub fn view(lab: &Lab, results: &Results, current: u64) -> Html {
    let window = Window::round(current, results.run.borrow().run.extent().last_step());
    let (results, base) = (results.clone(), window.base());
    let rows = move |lab: &Lab, range: std::ops::Range<usize>, room| {
        let exploration = results.run.borrow();
        let row = |row: usize| {
            let step = base + row as u64;
            let before = step.checked_sub(1).map(|step| exploration.at(step));
            memo(
                row,
                line(
                    lab,
                    &results,
                    room,
                    (row, step, step == current),
                    before.as_ref(),
                    &exploration.at(step),
                ),
            )
        };
        range.map(row).collect()
    };
    window.table(lab, "trace", &["Step", "Rule", "Configuration", "State"], 30, Rc::new(rows))
}

fn line(
    lab: &Lab,
    results: &Results,
    Room { characters, is_folded: is_narrow }: Room,
    (row, step, is_current): (usize, u64, bool),
    before: Option<&Configuration>,
    now: &Configuration,
) -> Line {
    let (program, semantics, is_expanded) =
        (&results.program, &results.semantics, lab.passing.expanded == Some(step));
    // What the step, the rule and the angle brackets leave.
    let width = characters.saturating_sub(26);
    let (parts, label) = (semantics.parts(now), semantics.label(now));
    let executed = before.and_then(|before| semantics.label(before));
    let cell = label.map(|label| Side::Entry.of(label));
    let live = cell.map_or(results.live.live_at_end(), |cell| results.live.table[cell].clone());
    let assigned = executed.and_then(|label| program.block(label).assigns());
    let accent = |variable: Variable| (Some(variable) == assigned).then_some("changed");
    let chips = Chips::of(
        program,
        &now.state,
        &live,
        if is_expanded {
            UNFOLDED_ROOM
        } else if is_narrow {
            characters.saturating_sub(6)
        } else if program.variables().len() <= FEW_VARIABLES {
            (width * 3 / 5).max(width.saturating_sub(10).min(30))
        } else {
            width * 3 / 5
        },
        &accent,
    )
    .at(cell);
    let (statement, is_folded) = if is_expanded {
        (whole_statement(Printer::new(program, UNFOLDED_ROOM), &parts), true)
    } else {
        folded_statement(
            Printer::new(
                program,
                width.saturating_sub(if is_narrow { 0 } else { chips.width() }).max(24),
            ),
            &parts,
        )
    };
    // An assignment that has been made need not be evaluated again for its rule.
    let axiom = assigned.map(|_| Rule::Ass).or_else(|| semantics.rules(before?).ok()?.pop());
    Line {
        row,
        step,
        rule: axiom.map(rule_name),
        configuration: if label.is_some() {
            let text = text!("$⟨§, §⟩$", statement, state_name(step));
            if is_current { text } else { text.quiet() }
        } else {
            state_name(step)
        },
        is_expanded: (is_folded || chips.hides_any()).then_some(is_expanded),
        chips,
        is_current,
        messages: lab.messages.clone(),
    }
}

#[derive(PartialEq)]
struct Line {
    row: usize,
    step: u64,
    rule: Option<Text>,
    configuration: Text,
    chips: Chips,
    is_current: bool,
    /// `None` if there is nothing to unfold.
    is_expanded: Option<bool>,
    messages: Callback<Message>,
}

impl Drawn for Line {
    fn draw(&self) -> Html {
        let step = self.step;
        let unfold = self.is_expanded.map(|is_expanded| {
            tag("button")
                .class("unfold")
                .set("aria-label", "Show in full")
                .set("title", "Show in full")
                .set("aria-expanded", is_expanded)
                .set_if(!self.is_current, "tabindex", "-1")
                .on_click(
                    self.messages
                        .reform(move |_| Action::Expand((!is_expanded).then_some(step)).into()),
                )
                .html()
        });
        let cells = fragment()
            .with(tag("td").with(self.rule.as_ref().map(|rule| {
                fragment().with(span("rule").with(typeset(rule))).with(span("math").with("⇒"))
            })))
            .with(tag("td").with(unfold).with(typeset(&self.configuration)))
            .with(tag("td").with(chips(&self.chips)))
            .html();
        step_row(&self.messages, step, self.row)
            .class_if(self.is_current, "current")
            .class_if(self.is_expanded == Some(true), "expanded")
            .with(cells)
            .html()
    }
}
