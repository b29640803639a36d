//! The Vetting pane: what the search has found against the definition, or what it has tried.

use whilelab_core::correctness::claims::Vetting;
use whilelab_lab::explain::clauses::Reason;
use whilelab_lab::explain::vetting::{Section, Tone, sections};
use whilelab_lab::link::{Mode, Session};
use yew::prelude::*;

use super::comparison::{Compare, CompareProps};
use super::rule_tables::RuleTables;
use crate::components::common::{failing_law, witness};
use crate::components::context::{Dispatch, Request, use_dispatch};
use crate::components::widgets::{Button, Pane, inert_text, verdict};
use crate::state::examples::example_of_witness;
use crate::state::jobs::{BackgroundSearch, Job, Snapshot};
use crate::state::{AppState, DesignAction};

#[derive(Properties, PartialEq)]
pub struct VettingProps {
    vetting: Option<Snapshot<BackgroundSearch<Vetting>>>,
    /// The findings are about an earlier text, so their places mean nothing in this one.
    is_old: bool,
    is_typing: bool,
    /// An empty session with this definition, to open a witness in.
    blank: Session,
    compare: CompareProps,
}

impl VettingProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let design = state.results.as_ref()?.design()?;
        let session = &state.session;
        let blank = Session { analysis: session.shown_analysis(), ..session.for_another_program() };
        Some(Self {
            vetting: design.vetting.as_ref().map(Job::snapshot),
            is_old: design.is_old || state.is_definition_stale(),
            is_typing: design.is_old,
            compare: CompareProps::of(design, state.ui.compared, blank.clone()),
            blank,
        })
    }
}

#[component]
pub fn VettingPane(props: &VettingProps) -> Html {
    let dispatch = use_dispatch();
    let Some(job) = &props.vetting else {
        return html! {
            <Pane><p class="waiting">{ "This appears once the definition can be read." }</p></Pane>
        };
    };
    let BackgroundSearch { search: vetting, is_over } = &*job.borrow();
    let is_busy = props.is_typing || !is_over;
    let tools = html! {
        if props.is_typing {
            <span class="muted">{ "Waiting for a pause…" }</span>
        } else if is_busy {
            <span class="muted">{ "Searching…" }</span>
            <progress aria-label="Vetting" value={format!("{:.2}", vetting.progress())} />
        }
    };
    let found = sections(vetting);
    html! {
        <Pane {tools}>
            <div class="reading findings" tabindex="0">
                <div role="status" aria-busy={is_busy.then_some("true")} inert={props.is_old}>
                    if found.is_empty() && is_busy {
                        <p class="muted">{ "Looking for a run that contradicts the definition…" }</p>
                    }
                    for shown in &found {
                        { section(shown, vetting, &props.blank, &dispatch) }
                    }
                </div>
                <div inert={props.is_old}>
                    <RuleTables vetting={job.clone()} />
                    <Compare ..props.compare.clone() />
                </div>
            </div>
        </Pane>
    }
}

fn section(section: &Section, vetting: &Vetting, blank: &Session, dispatch: &Dispatch) -> Html {
    let (class, holds) = match section.tone {
        Tone::Fault => ("fault", Some(false)),
        Tone::Fine => ("fine", Some(true)),
        Tone::Lesson => ("worth-knowing", None),
    };
    let run = section.run.as_ref().zip(vetting.unsound());
    let open_run =
        run.map(|(view, _)| Session { mode: Mode::Explore, ..example_of_witness(view, blank) });
    html! {
        <div class={classes!("finding", class)}>
            <p class="headline">{ verdict(holds, "") }{ inert_text(&section.headline) }</p>
            if let Some((view, found)) = run {
                <p>
                    { "The program is " }<code class="math">{ &view.source }</code>{ ". " }
                    if !view.chosen.is_empty() {
                        { "The chosen variables are " }<code class="math">{ &view.chosen }</code>{ "." }
                    }
                </p>
                { witness(view, found.program()) }
            }
            if let Some(law) = &section.law {
                { failing_law(law) }
            }
            for Reason { text, clause } in &section.remarks {
                <p>
                    { inert_text(text) }
                    if let Some(span) = *clause {
                        { " " }
                        <button class="aside" onclick={dispatch.sends(DesignAction::GoTo(span))}>
                            { "Go to that line" }
                        </button>
                    }
                </p>
            }
            if let Some(session) = open_run {
                <Button text="Step through this run" primary=true onclick={dispatch.sends(Request::open(session))} />
            }
        </div>
    }
}
