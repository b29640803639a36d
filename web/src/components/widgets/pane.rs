//! The frame that every pane has: its heading, its tools, and the button that fills the screen.

use whilelab_lab::panes::Missing;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::button::{Button, Icon};
use super::notes::remark;
use super::player::Stepper;
use crate::components::context::use_dispatch;
use crate::state::{Action, PaneId, Timeline};

const WHY_OUT_OF_DATE: &str = "A text has an error. This is from the last one that could be read.";

/// The layout provides this context round each pane, so a pane's own props are only its content.
#[derive(Clone, PartialEq)]
pub struct PaneFrame {
    pub id: PaneId,
    pub is_filled: bool,
    pub is_out_of_date: bool,
    /// The steps to offer Back and Step for, when this pane fills the screen and hides the player.
    pub stepper: Option<Timeline>,
}

/// Frames a pane, with its tools beside the heading.
#[autoprops]
#[component]
pub fn Pane(#[prop_or_default] tools: &Html, children: &Html) -> Html {
    let PaneFrame { id, is_filled, is_out_of_date, stepper } =
        use_context().expect("the layout provides each pane's frame");
    let class = classes!("pane", is_filled.then_some("filled"), is_out_of_date.then_some("old"));
    html! {
        <section {class} aria-label={id.title()}>
            <div class="head">
                <h2>{ id.title() }</h2>
                if is_out_of_date {
                    <span class="badge" title={WHY_OUT_OF_DATE}>{ "out of date" }</span>
                }
                <div class="tools">{ tools.clone() }</div>
                <FillButton {id} {is_filled} />
            </div>
            { children.clone() }
            if let Some(timeline) = stepper {
                <Stepper {timeline} />
            }
        </section>
    }
}

#[autoprops]
#[component]
fn FillButton(id: &PaneId, is_filled: bool) -> Html {
    let dispatch = use_dispatch();
    let (text, icon, filled) = if is_filled {
        ("Leave the full screen", Icon::Shrink, None)
    } else {
        ("Fill the screen", Icon::Fill, Some(*id))
    };
    html! { <Button {text} {icon} onclick={dispatch.sends(Action::Fill(filled))} /> }
}

/// Stands in for a pane that has no results to show.
#[autoprops]
#[component]
pub fn WaitingPane(
    #[prop_or_default] tools: &Html,
    #[prop_or_default] missing: &Option<Missing>,
) -> Html {
    html! {
        <Pane tools={tools.clone()}>
            if let Some(missing) = missing {
                <div class="notes">{ remark(&Some(missing.remark())) }</div>
            } else {
                <p class="waiting">{ "This appears once the program can be read." }</p>
            }
        </Pane>
    }
}
