//! The frame that every pane has: its heading, its tools, and the button that fills the screen.

use whilelab_lab::panes::Missing;
use yew::prelude::*;

use super::button::{Button, Icon};
use super::notes::remark;
use super::player::Stepper;
use crate::components::context::use_dispatch;
use crate::state::{Action, PaneId, Timeline};

const WHY_OUT_OF_DATE: &str = "A text has an error. This is from the last one that could be read.";

/// The props of a component that draws one value of [`whilelab_lab::panes`].
#[derive(Properties, PartialEq)]
pub struct Shows<View: PartialEq> {
    pub view: View,
}

/// The layout provides this context round each pane, so a pane's own props are only its content.
#[derive(Clone, PartialEq)]
pub struct PaneFrame {
    pub id: PaneId,
    pub is_filled: bool,
    pub is_out_of_date: bool,
    /// The steps to offer Back and Step for, when this pane fills the screen and hides the player.
    pub stepper: Option<Timeline>,
}

#[derive(Properties, PartialEq)]
pub struct PaneProps {
    /// The controls beside the heading.
    #[prop_or_default]
    pub tools: Html,
    pub children: Html,
}

#[component]
pub fn Pane(props: &PaneProps) -> Html {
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
                <div class="tools">{ props.tools.clone() }</div>
                <FillButton {id} {is_filled} />
            </div>
            { props.children.clone() }
            if let Some(timeline) = stepper {
                <Stepper {timeline} />
            }
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct FillButtonProps {
    id: PaneId,
    is_filled: bool,
}

#[component]
fn FillButton(&FillButtonProps { id, is_filled }: &FillButtonProps) -> Html {
    let dispatch = use_dispatch();
    let (text, icon, filled) = if is_filled {
        ("Leave the full screen", Icon::Shrink, None)
    } else {
        ("Fill the screen", Icon::Fill, Some(id))
    };
    html! { <Button {text} {icon} onclick={dispatch.sends(Action::Fill(filled))} /> }
}

#[derive(Properties, PartialEq)]
pub struct WaitingPaneProps {
    #[prop_or_default]
    pub tools: Html,
    /// Why the analysis has no table, if the program could be read.
    #[prop_or_default]
    pub missing: Option<Missing>,
}

/// Stands in for a pane that has no results to show.
#[component]
pub fn WaitingPane(props: &WaitingPaneProps) -> Html {
    html! {
        <Pane tools={props.tools.clone()}>
            if let Some(missing) = &props.missing {
                <div class="notes">{ remark(&Some(missing.remark())) }</div>
            } else {
                <p class="waiting">{ "This appears once the program can be read." }</p>
            }
        </Pane>
    }
}
