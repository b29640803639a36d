//! A row for each configuration of the run, with the rule that led to it.

use whilelab_lab::panes::trace::{TraceRow, TraceView};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::context::use_dispatch;
use crate::components::widgets::{StepTable, chips, step_cell, typeset};
use crate::state::{Move, PlayerAction};

const HEADS: &[&str] = &["Step", "Came by", "Configuration", "State"];
/// The width in rem below which the state goes under the statement.
const LEAST_WIDTH: usize = 30;
#[autoprops]
#[component]
pub fn Configurations(view: &TraceView) -> Html {
    let trace = view.clone();
    let draw_row = move |(step, space)| html! { <Row key={step} row={trace.row(step, space)} /> };
    html! {
        <StepTable
            class="trace"
            heads={HEADS}
            least_width={LEAST_WIDTH}
            current={view.current}
            last={view.run.run.extent().last_step()}
            {draw_row}
        />
    }
}

#[autoprops]
#[component]
fn Row(row: &TraceRow) -> Html {
    let dispatch = use_dispatch();
    let TraceRow { step, is_current, is_expanded, .. } = *row;
    html! {
        <tr
            class={classes!(is_current.then_some("current"), is_expanded.then_some("expanded"))}
            data-row={step.to_string()}
            onclick={dispatch.sends(PlayerAction::Move(Move::To(step)))}
        >
            { step_cell(step) }
            <td>
                if let Some(rule) = &row.rule {
                    <span class="rule">{ typeset(rule) }</span>
                    <span class="math">{ "⇒" }</span>
                }
            </td>
            <td>
                if row.can_expand {
                    <button
                        class="unfold"
                        aria-label="Show in full"
                        title="Show in full"
                        aria-expanded={is_expanded.to_string()}
                        tabindex={(!is_current).then_some("-1")}
                        onclick={dispatch.sends(PlayerAction::Expand((!is_expanded).then_some(step)))}
                    />
                }
                { typeset(&row.configuration) }
            </td>
            <td>{ chips(&row.chips, row.cell) }</td>
        </tr>
    }
}
