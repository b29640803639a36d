//! The Vetting pane: what the search has found against the definition, or what it has tried.

use whilelab_lab::explain::clauses::Reason;
use whilelab_lab::explain::vetting::{Section, Tone};
use whilelab_lab::link::{Mode, Session};
use whilelab_lab::panes::vetting::VettingView;
use yew::prelude::*;

use super::comparison::compare;
use super::rule_tables::RuleTables;
use crate::components::common::{failing_law, witness};
use crate::components::context::{Dispatch, Request, use_dispatch};
use crate::components::widgets::{Button, Pane, inert_text, verdict};
use crate::state::examples::example_of_witness;
use crate::state::{AppState, DesignAction};

#[derive(Properties, PartialEq)]
pub struct VettingProps {
    /// `None` until some definition can be read.
    view: Option<VettingView>,
    /// An empty session with this definition, to open a witness in.
    blank: Session,
}

impl VettingProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let session = state.results.as_ref().map(|_| &state.session)?;
        let blank = Session { analysis: session.shown_analysis(), ..session.for_another_program() };
        Some(Self { view: state.vetting_view(), blank })
    }
}

#[component]
pub fn VettingPane(props: &VettingProps) -> Html {
    let dispatch = use_dispatch();
    let Some(view) = &props.view else {
        return html! {
            <Pane><p class="waiting">{ "This appears once the definition can be read." }</p></Pane>
        };
    };
    let is_busy = view.is_busy();
    let tools = html! {
        if view.is_typing {
            <span class="muted">{ "Waiting for a pause…" }</span>
        } else if let Some(progress) = view.vetted.progress {
            <span class="muted">{ "Searching…" }</span>
            <progress aria-label="Vetting" value={format!("{progress:.2}")} />
        }
    };
    let found = view.sections();
    html! {
        <Pane {tools}>
            <div class="reading findings" tabindex="0">
                <div role="status" aria-busy={is_busy.then_some("true")} inert={view.is_old}>
                    if found.is_empty() && is_busy {
                        <p class="muted">{ "Looking for a run that contradicts the definition…" }</p>
                    }
                    for shown in &found {
                        { section(shown, &props.blank, &dispatch) }
                    }
                </div>
                <div inert={view.is_old}>
                    <RuleTables view={view.clone()} />
                    { compare(view, &props.blank, &dispatch) }
                </div>
            </div>
        </Pane>
    }
}

fn section(section: &Section, blank: &Session, dispatch: &Dispatch) -> Html {
    let (class, holds) = match section.tone {
        Tone::Fault => ("fault", Some(false)),
        Tone::Fine => ("fine", Some(true)),
        Tone::Lesson => ("worth-knowing", None),
    };
    let run = section.run.as_ref();
    let open_run =
        run.map(|view| Session { mode: Mode::Explore, ..example_of_witness(view, blank) });
    html! {
        <div class={classes!("finding", class)}>
            <p class="headline">{ verdict(holds, "") }{ inert_text(&section.headline) }</p>
            if let Some(view) = run {
                <p>
                    { "The program is " }<code class="math">{ &view.source }</code>{ ". " }
                    if !view.chosen.is_empty() {
                        { "The chosen variables are " }<code class="math">{ &view.chosen }</code>{ "." }
                    }
                </p>
                { witness(view) }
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
