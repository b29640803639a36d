//! The Verdict pane: what the table under test solves, and the offer of runs that refute it.

use whilelab_core::catalogue::Named;
use whilelab_core::diagnostic::Severity;
use whilelab_lab::panes::ChosenVariables;
use whilelab_lab::panes::verdict::{Part, VerdictView};
use yew::prelude::*;

use super::back_to_exercise::BackToExercise;
use crate::components::common::{AnalysisMenu, AnalysisMenuProps, witness};
use crate::components::context::{Dispatch, use_dispatch};
use crate::components::widgets::{
    Button, ChosenVariablesField, Pane, paragraphs, remark, typeset, verdict,
};
use crate::state::{AppState, CorrectnessAction, ProofAction};

#[derive(Properties, PartialEq)]
pub struct VerdictProps {
    view: VerdictView,
    chosen: Option<ChosenVariables>,
    /// Live variables have their presets over the table, so their menu of analyses is here.
    menu: Option<AnalysisMenuProps>,
    came_from_exercise: bool,
}

impl VerdictProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let view = state.verdict_view()?;
        let tested = &view.verdict.tested;
        // A link can show this table while the other modes have another analysis.
        let menu = AnalysisMenuProps::of(&state.session).showing(Named::LIVE_VARIABLES);
        Some(Self {
            chosen: state.chosen_variables(tested.table.description()),
            menu: tested.twins().map(|_| menu),
            came_from_exercise: state.ui.practice.is_in_correctness,
            view,
        })
    }
}

#[component]
pub fn VerdictPane(props: &VerdictProps) -> Html {
    let (dispatch, view) = (use_dispatch(), &props.view);
    let tools = html! {
        <>
            if let Some(menu) = props.menu.clone() {
                <AnalysisMenu ..menu />
            }
            if let Some(chosen) = props.chosen.clone() {
                <ChosenVariablesField {chosen} />
            }
        </>
    };
    html! {
        <Pane {tools}>
            <div class="reading" tabindex="0">
                if props.came_from_exercise {
                    <BackToExercise />
                }
                <div role="status" aria-busy={view.is_searching().then_some("true")}>
                    for shown in view.parts() {
                        { part(shown, view.first_break, &dispatch) }
                    }
                </div>
                if let Some(invitation) = view.invitation() {
                    <p class="muted">{ invitation }</p>
                }
                if let Some(chosen) = &props.chosen {
                    { remark(&chosen.field.remark) }
                }
            </div>
        </Pane>
    }
}

fn part(part: Part, first_break: Option<u64>, dispatch: &Dispatch) -> Html {
    let see_the_break = html! {
        if let Some(step) = first_break {
            <Button text="See where the proof breaks" onclick={dispatch.sends(ProofAction::ShowStep(step))} />
        }
    };
    match part {
        Part::Standings(standings) => html! {
            <ul class="plain claims">
                for (holds, words) in standings {
                    <li>{ verdict(Some(holds), "") }{ typeset(&words) }</li>
                }
            </ul>
        },
        Part::Headline(holds, words) => {
            html! { <p>{ verdict(Some(holds), "") }{ typeset(&words) }</p> }
        }
        Part::Sentences(texts) => paragraphs(&texts),
        Part::Remark(severity, words) => {
            let class = severity.map(|it| if it == Severity::Error { "error" } else { "warning" });
            html! { <p class={classes!("remark", class)}>{ typeset(&words) }</p> }
        }
        Part::Run(run) => witness(&run),
        Part::Parted(words, text) => html! {
            <div class="remark error">
                { paragraphs(&[words]) }
                <div class="tools">
                    <Button {text} primary=true onclick={dispatch.sends(CorrectnessAction::LoadRefutation)} />
                    { see_the_break }
                </div>
            </div>
        },
        Part::NotParted(texts) => html! {
            <div class="remark offer"><div>{ paragraphs(&texts) }</div>{ see_the_break }</div>
        },
    }
}
