//! Draws a plan, with each pane in its slot.

use std::collections::BTreeMap;

use yew::prelude::*;

use super::arrangement::{Screen, width_share};
use super::plan::{Group, Plan};
use super::splitter::{Orientation, Splitter};
use super::tab_bar::TabBar;
use crate::components::context::{ScrollTargets, use_scroll_targets};
use crate::components::widgets::{PaneFrame, Stepper};
use crate::state::{PaneId, Timeline};

#[derive(Properties, PartialEq)]
pub struct LayoutProps {
    pub plan: Plan,
    /// The component for each pane of the plan.
    pub panes: BTreeMap<PaneId, Html>,
    /// The results are those of an earlier text.
    pub is_out_of_date: bool,
    /// The steps to offer Back and Step for where the player is out of sight, if the mode has any.
    pub timeline: Option<Timeline>,
}

/// Rows and slots are keyed, so a pane that stays in its row keeps its cursor and its zoom.
#[component]
pub fn Layout(props: &LayoutProps) -> Html {
    let targets = use_scroll_targets();
    let plan = &props.plan;
    let arrange = if plan.screen.has_tabs() { tabbed } else { rows };
    let children: Html = arrange(props, &targets).into_iter().collect();
    let flow = if plan.is_fitted { "fitted" } else { "stacked" };
    let class = classes!(flow, plan.filled.map(|_| "has-filled"), plan.tall.map(|_| "has-tall"));
    let share = plan.tall.map_or(0, |pane| width_share(pane, plan.screen));
    let rows = html! {
        <div key="rows" class="rows" style={format!("flex-grow:{}", 100 - share)}>{ children }</div>
    };
    let columns = match plan.tall {
        // What is typed comes first, and what is read comes after what it is about.
        Some(pane) if pane.is_editor() => {
            vec![slot(props, &targets, pane, share, false), splitter_before(pane), rows]
        }
        Some(pane) => vec![rows, splitter_before(pane), slot(props, &targets, pane, share, false)],
        None => vec![rows],
    };
    let has_player = plan.panes().any(PaneId::has_player);
    let footer = props.timeline.clone().filter(|_| plan.is_cramped && has_player);
    html! {
        <>
            <main {class}>{ columns.into_iter().collect::<Html>() }</main>
            if let Some(timeline) = footer {
                <Stepper {timeline} is_duplicate=true />
            }
        </>
    }
}

/// A bar of tabs over one row. A pane behind a tab is drawn too, and hidden.
fn tabbed(props: &LayoutProps, targets: &ScrollTargets) -> Vec<Html> {
    let Plan { groups, screen, .. } = &props.plan;
    let mut slots = Vec::new();
    for Group { panes, open, .. } in groups {
        if !slots.is_empty() {
            slots.push(splitter_before(panes[0]));
        }
        let share = width_share(panes[0], *screen);
        slots.extend(panes.iter().map(|&pane| slot(props, targets, pane, share, pane != *open)));
    }
    vec![
        html! { <TabBar key="tabs" groups={groups.clone()} timeline={props.timeline.clone()} /> },
        html! { <div key={PaneId::Program.title()} class="row">{ slots.into_iter().collect::<Html>() }</div> },
    ]
}

fn rows(props: &LayoutProps, targets: &ScrollTargets) -> Vec<Html> {
    let plan = &props.plan;
    let mut children = Vec::new();
    for (index, Group { panes, share: height, least_height, .. }) in plan.groups.iter().enumerate()
    {
        if index > 0 && plan.screen == Screen::Wide {
            let key = format!("above {index}");
            children.push(html! { <Splitter {key} orientation={Orientation::Horizontal} /> });
        }
        // On a long page the stepper keeps to the foot of the window, until the player slides over it.
        // The proof is too long for that, so its own controls stay in view.
        if index > 0
            && !plan.is_fitted
            && panes[0].has_player()
            && panes[0] != PaneId::Proof
            && let Some(timeline) = props.timeline.clone()
        {
            children.push(html! { <Stepper key="stepper" {timeline} is_duplicate=true /> });
        }
        // Beside a tall pane there is little width, and a table needs more of it than a program.
        let share = |pane| match pane {
            PaneId::Analysis if plan.tall.is_some() => 50,
            PaneId::System if plan.tall.is_some() => 35,
            _ => width_share(pane, plan.screen),
        };
        let mut slots = Vec::new();
        for &pane in panes {
            if !slots.is_empty() {
                slots.push(splitter_before(pane));
            }
            slots.push(slot(props, targets, pane, share(pane), false));
        }
        let least =
            least_height.map(|pixels| format!(";min-height:{pixels}px")).unwrap_or_default();
        children.push(html! {
            <div key={panes[0].title()} class="row" style={format!("flex-grow:{height}{least}")}>
                { slots.into_iter().collect::<Html>() }
            </div>
        });
    }
    children
}

fn splitter_before(pane: PaneId) -> Html {
    html! { <Splitter key={format!("before {}", pane.title())} orientation={Orientation::Vertical} /> }
}

fn slot(
    props: &LayoutProps,
    targets: &ScrollTargets,
    id: PaneId,
    share: u32,
    hidden: bool,
) -> Html {
    let is_filled = props.plan.filled == Some(id);
    let frame = PaneFrame {
        id,
        is_filled,
        is_out_of_date: props.is_out_of_date && !id.is_editor(),
        stepper: props.timeline.clone().filter(|_| is_filled && !id.has_player()),
    };
    let node = match id {
        PaneId::Verdict => targets.verdict.clone(),
        PaneId::TwinRuns => targets.twin_runs.clone(),
        PaneId::Proof => targets.proof.clone(),
        _ => NodeRef::default(),
    };
    html! {
        <div
            key={id.title()}
            ref={node}
            class={classes!("slot", format!("for-{}", id.style_name()))}
            style={format!("flex-grow:{share}")}
            {hidden}
        >
            <ContextProvider<PaneFrame> context={frame}>
                { props.panes.get(&id).cloned().unwrap_or_default() }
            </ContextProvider<PaneFrame>>
        </div>
    }
}
