//! A row for each configuration, with the rule that led to it.

use std::rc::Rc;

use whilelab_core::analysis::Side;
use whilelab_core::explain::derivation::{
    folded_statement, rule_name, state_name, whole_statement,
};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::Configuration;
use whilelab_core::syntax::Variable;
use whilelab_core::text;
use yew::prelude::*;

use crate::lab::{Lab, Message};
use crate::panes::steps::{Window, chips_that_fit, step_row};
use crate::state::{Action, Results};
use crate::widgets::{Chips, chips, typeset};

/// Characters of an unfolded statement.
const UNFOLDED_ROOM: usize = 20_000;

pub fn view(lab: &Lab, results: &Results, current: u64) -> Html {
    let window = Window::round(current, results.run.borrow().run.extent().last_step());
    let (results, base) = (results.clone(), window.base());
    let rows = move |lab: &Lab, range: std::ops::Range<usize>| {
        let (exploration, first) = (results.run.borrow(), base + range.start as u64);
        let mut before = first.checked_sub(1).map(|step| exploration.run.at(step));
        let row = |(row, (step, configuration)): (usize, (u64, Configuration))| {
            let props =
                props(lab, &results, (row, step, step == current), before.as_ref(), &configuration);
            before = Some(configuration);
            html!(<Line key={row} ..props />)
        };
        range.zip(exploration.run.from(first)).map(row).collect()
    };
    window.table(
        lab,
        "trace",
        ["Step", "Rule", "Configuration", "State"].map(|head| text!(head)).to_vec(),
        Rc::new(rows),
    )
}

fn props(
    lab: &Lab,
    results: &Results,
    (row, step, is_current): (usize, u64, bool),
    before: Option<&Configuration>,
    now: &Configuration,
) -> Props {
    let (program, semantics, is_expanded) =
        (&results.program, &results.semantics, lab.passing.expanded == Some(step));
    // The table has about two thirds of a wide page, and a character takes half a rem.
    let width = if lab.page.width >= 62 { lab.page.width * 2 / 3 } else { lab.page.width };
    let most_chips = chips_that_fit(width / 2).min(program.variables().len());
    let room =
        2 * (width as usize).saturating_sub(12 + if width > 35 { 4 * most_chips } else { 0 });
    let (parts, label) = (semantics.parts(now), semantics.label(now));
    let (statement, is_folded) = if is_expanded {
        (whole_statement(Printer::new(program, UNFOLDED_ROOM), &parts), true)
    } else {
        folded_statement(Printer::new(program, room.max(24)), &parts)
    };
    let executed = before.and_then(|before| semantics.label(before));
    let cell =
        label.map_or(Side::Exit.of(executed.unwrap_or_default()), |label| Side::Entry.of(label));
    let assigned = executed.and_then(|label| program.block(label).assigns());
    let accent = |variable: Variable| (Some(variable) == assigned).then_some("changed");
    let chips = Chips::of(
        program,
        &now.state,
        &results.live.table[cell],
        if is_expanded { usize::MAX } else { most_chips },
        &accent,
    )
    .at(cell);
    Props {
        row,
        step,
        rule: before.and_then(|before| semantics.rules(before).ok()?.pop()).map(rule_name),
        configuration: if label.is_some() {
            text!("$⟨§, §⟩$", statement, state_name(step))
        } else {
            state_name(step)
        },
        is_expanded: (is_folded || chips.hides_any()).then_some(is_expanded),
        chips,
        is_current,
        messages: lab.messages.clone(),
    }
}

#[derive(Properties, PartialEq)]
struct Props {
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

#[component]
fn Line(props: &Props) -> Html {
    let step = props.step;
    let unfold = props.is_expanded.map(|is_expanded| {
        html! {
            <button
                class="unfold" aria-label="Show in full" title="Show in full" aria-expanded={is_expanded.to_string()} tabindex={(!props.is_current).then_some("-1")}
                onclick={props.messages.reform(move |_| Action::Expand((!is_expanded).then_some(step)).into())}
            />
        }
    });
    let cells = html! {<>
        <td>{props.rule.as_ref().map(|rule| html!(<><span class="rule">{typeset(rule)}</span>{" ⇒"}</>))}</td>
        <td><div class="configuration">{unfold}<span>{typeset(&props.configuration)}</span></div></td>
        <td>{chips(&props.chips)}</td>
    </>};
    let class = classes!(
        props.is_current.then_some("current"),
        (props.is_expanded == Some(true)).then_some("expanded")
    );
    step_row(&props.messages, step, props.row, class, cells)
}
