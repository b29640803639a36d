//! Gives each pane and dialog its props. A new one is added here.

use yew::prelude::*;

use super::workspace::Workspace;
use crate::browser::DisplaySettings;
use crate::components::common::{
    AnalysisPane, AnalysisProps, GraphPane, GraphProps, ProgramPane, ProgramProps,
};
use crate::components::context::Page;
use crate::components::correctness::{
    TableUnderTestPane, TableUnderTestProps, TwinRunsPane, TwinRunsProps, VerdictPane, VerdictProps,
};
use crate::components::design::{DefinitionPane, VettingPane, VettingProps};
use crate::components::dialogs::{
    DisplayDialog, ExamplesDialog, ExportDialog, ExportSource, HandInDialog, HelpDialog,
    ShareDialog,
};
use crate::components::explore::{DerivationPane, TracePane, TraceProps};
use crate::components::practise::{ExercisePane, ExerciseProps};
use crate::components::proof::{ProofPane, ProofProps};
use crate::components::solve::{SolvingPane, SolvingProps, SystemPane};
use crate::components::widgets::WaitingPane;
use crate::state::{AppState, Dialog, PaneId, Results};

/// What the panes need to know beside the state.
#[derive(Clone, Copy)]
pub struct Surroundings {
    pub page: Page,
    /// Counts the sessions opened. Each starts with a new editor and the usual zoom.
    pub opening: u32,
    pub is_storage_failing: bool,
}

pub fn pane(id: PaneId, state: &AppState, surroundings: Surroundings) -> Html {
    with_results(id, state, surroundings).unwrap_or_else(|| {
        let missing = state.results.as_ref().and_then(Results::missing);
        html! { <WaitingPane {missing} /> }
    })
}

/// The pane, if there are results for it to show.
fn with_results(id: PaneId, state: &AppState, surroundings: Surroundings) -> Option<Html> {
    let Surroundings { page, opening, is_storage_failing } = surroundings;
    Some(match id {
        PaneId::Program => {
            html! { <ProgramPane ..ProgramProps::of(state, opening, is_storage_failing) /> }
        }
        PaneId::Graph => html! { <GraphPane key={opening} ..GraphProps::of(state, page)? /> },
        PaneId::Analysis => html! { <AnalysisPane ..AnalysisProps::of(state)? /> },
        PaneId::Trace => html! { <TracePane ..TraceProps::of(state)? /> },
        PaneId::Derivation => html! { <DerivationPane view={state.derivation_view()?} /> },
        PaneId::System => html! { <SystemPane view={state.system_view()?} /> },
        PaneId::Solving => html! { <SolvingPane ..SolvingProps::of(state)? /> },
        PaneId::TwinRuns => html! { <TwinRunsPane ..TwinRunsProps::of(state)? /> },
        PaneId::TableUnderTest => {
            html! { <TableUnderTestPane ..TableUnderTestProps::of(state)? /> }
        }
        PaneId::Verdict => html! { <VerdictPane ..VerdictProps::of(state)? /> },
        PaneId::Proof => html! { <ProofPane ..ProofProps::of(state)? /> },
        PaneId::Definition => {
            html! { <DefinitionPane key={opening} view={state.definition_view()?} has_files={!state.session.embed} /> }
        }
        PaneId::Vetting => html! { <VettingPane ..VettingProps::of(state)? /> },
        PaneId::Exercise => html! { <ExercisePane ..ExerciseProps::of(state) /> },
    })
}

pub fn dialog(dialog: Dialog, workspace: &Workspace, chosen: DisplaySettings) -> Html {
    let state = workspace.state();
    match dialog {
        Dialog::Examples => html! { <ExamplesDialog drafts={workspace.listed_drafts.clone()} /> },
        Dialog::Export => html! { <ExportDialog source={ExportSource::of(state)} /> },
        Dialog::Share => html! { <ShareDialog session={state.session.clone()} /> },
        Dialog::HandIn => {
            let set = workspace.exercise_set().cloned();
            html! { <HandInDialog session={state.session.clone()} {set} /> }
        }
        Dialog::Help => html! { <HelpDialog /> },
        Dialog::Display => {
            html! { <DisplayDialog {chosen} is_presenting={state.session.present} /> }
        }
    }
}

#[cfg(test)]
mod tests {
    use whilelab_core::analysis::Side;
    use whilelab_core::syntax::Label;

    use super::*;
    use crate::browser::{PageHeight, Theme};
    use crate::components::layout::Plan;
    use crate::state::PaneId::*;
    use crate::state::testing::{open, session};
    use crate::state::{Action, CorrectnessAction, Move, PlayerAction, Store};

    const PROGRAM: &str = "code=while n > 0 do n := n - 1";

    /// The panes on a wide screen whose props `change` makes unequal. Yew draws only those again.
    fn redrawn(mut store: Store, change: impl FnOnce(&mut Store)) -> Vec<PaneId> {
        let display = DisplaySettings { theme: Theme::Light, text_size: 100 };
        let page = Page { width: 90, height: 50, display, is_printing: false };
        let surroundings = Surroundings { page, opening: 1, is_storage_failing: false };
        let ids: Vec<_> = Plan::of(store.state(), page, &PageHeight::default()).panes().collect();
        let before: Vec<_> = ids.iter().map(|&id| pane(id, store.state(), surroundings)).collect();
        change(&mut store);
        let has_changed =
            |(id, before)| (pane(id, store.state(), surroundings) != before).then_some(id);
        ids.into_iter().zip(before).filter_map(has_changed).collect()
    }

    fn redrawn_by(mode: &str, action: impl Into<Action>) -> Vec<PaneId> {
        let store = open(&format!("{PROGRAM}&state=n=2&mode={mode}"));
        redrawn(store, |store| {
            store.apply(action);
        })
    }

    #[test]
    fn a_notice_draws_no_pane_again() {
        for mode in ["explore", "solve", "correctness", "proof", "design", "practise"] {
            assert_eq!(redrawn_by(mode, Action::Notify(Some("News".to_owned()))), [], "{mode}");
        }
    }

    #[test]
    fn an_action_draws_only_the_panes_that_it_bears_on() {
        assert_eq!(redrawn_by("explore", Action::SetStartState("n = 3".to_owned())), [Trace]);
        assert_eq!(redrawn_by("explore", Action::ReverseFlow(true)), [Graph]);
        let edit = CorrectnessAction::EditCell(Side::Exit.of(Label(0)), String::new());
        assert_eq!(redrawn_by("correctness", edit), [TwinRuns, TableUnderTest, Verdict]);
        let step = PlayerAction::Move(Move::Step);
        assert_eq!(redrawn_by("correctness", step), [Program, TwinRuns, TableUnderTest]);
    }

    #[test]
    fn progress_of_a_long_run_draws_only_the_trace() {
        let store = Store::open(session(&format!("{PROGRAM}&state=n=1000000")));
        assert_eq!(redrawn(store, |store| assert!(store.work())), [Trace]);
    }
}
