//! On a screen with room for only one or two panes, tabs choose which.

use yew::prelude::*;
use yew_autoprops::autoprops;

use super::arrangement::{Screen, width_share};
use super::plan::Group;
use crate::components::context::use_dispatch;
use crate::components::widgets::Stepper;
use crate::state::{Action, Timeline};

#[autoprops]
#[component]
pub fn TabBar(groups: &Vec<Group>, timeline: &Option<Timeline>) -> Html {
    let dispatch = use_dispatch();
    let is_player_hidden = !groups.iter().any(|group| group.open.has_player());
    let tabs = |index: usize, group: &Group| {
        let is_last = index + 1 == groups.len();
        let share = width_share(group.panes[0], Screen::TwoTabSets);
        html! {
            <div class="tabs" style={format!("flex-grow:{share}")}>
                for &pane in &group.panes {
                    <button
                        aria-pressed={(pane == group.open).to_string()}
                        onclick={dispatch.sends(Action::Raise(pane))}
                    >
                        { pane.short_title() }
                    </button>
                }
                if let Some(timeline) = timeline.clone().filter(|_| is_last && is_player_hidden) {
                    <Stepper {timeline} />
                }
            </div>
        }
    };
    html! {
        <div class="tab-bar" role="group" aria-label="Panes">
            for (index, group) in groups.iter().enumerate() {
                { tabs(index, group) }
            }
        </div>
    }
}
