//! The one state of the app, and the questions that several views ask of it.

use whilelab_core::analysis::{Cell, Side};
use whilelab_core::correctness::live::proof::Theorem;
use whilelab_core::presentation::Description;
use whilelab_core::syntax::Label;
use whilelab_lab::link::{Mode, Session};
use whilelab_lab::panes::{
    ChosenVariables, FieldText, Followed, LivenessQuestion, Selection, Shared,
};
use whilelab_lab::practise::Task;

use super::examples::Example;
use super::pane::PaneId;
use super::results::{ModeResults, Results};
use super::ui::UiState;
use whilelab_lab::panes::definition::DefinitionSource;
use whilelab_lab::panes::program::Source;

pub struct AppState {
    /// What links and drafts hold.
    pub session: Session,
    pub ui: UiState,
    /// The session's code, parsed.
    pub source: Shared<Source>,
    /// The definition of the analysis, if it is being edited or is the student's own.
    pub definition: Option<Shared<DefinitionSource>>,
    /// The results for the last text that was a program, if there has been one.
    pub results: Option<Results>,
}

impl AppState {
    /// Changes the mode, and ends what belonged to the old one.
    pub(super) fn set_mode(&mut self, mode: Mode) {
        let (session, ui) = (&mut self.session, &mut self.ui);
        ui.has_shown_twin_runs |= session.mode.has_twin_runs();
        // Two equal runs show nothing. A link that opened on them has kept its meaning by now.
        if mode.has_twin_runs() && !ui.has_shown_twin_runs && session.overwrites.is_empty() {
            session.scramble = true;
        }
        let had_twin_runs = session.mode.has_twin_runs();
        session.mode = mode;
        // The other modes go on with what Design showed.
        session.analysis = session.shown_analysis();
        // Proof leads back to the table that it was about.
        session.claims = mode == Mode::Correctness
            && !session.is_about_live_variables()
            && (session.claims || !had_twin_runs);
        self.ui.is_playing = false;
        self.ui.filled = None;
    }

    /// Whether the text has an error, so that any results are those of an earlier program.
    pub fn is_stale(&self) -> bool {
        self.source.has_error()
    }

    /// Whether Design shows the results of an earlier definition, because this one has an error.
    pub fn is_definition_stale(&self) -> bool {
        let has_error = |source: &Shared<DefinitionSource>| source.reading.definition.is_none();
        self.session.mode == Mode::Design && self.definition.as_ref().is_some_and(has_error)
    }

    /// The panes that the lesson on screen keeps to, with its subject first. Outside a lesson there are none.
    pub fn lesson_panes(&self) -> &'static [PaneId] {
        let lesson = Example::lesson_of(&self.session).filter(|_| !self.ui.shows_all_panes);
        lesson.map_or(&[], |lesson| lesson.panes)
    }

    pub fn selection(&self) -> Selection {
        let Some(Results { program, .. }) = &self.results else { return Selection::default() };
        let Session { label, side, variable, .. } = &self.session;
        let label = if label.is_empty() { None } else { program.label_named(label) };
        Selection { label, side: *side, variable: program.variable_named(variable) }
    }

    /// Whether the steps on screen are applications of F, and not those of a run.
    pub fn is_iterating(&self) -> bool {
        let Session { mode, result, .. } = self.session;
        mode == Mode::Solve || (mode == Mode::Proof && result == Theorem::Theorem1)
    }

    /// The step that the twin runs are at. A proof is about a transition, so it stays before the last.
    pub fn twin_step(&self) -> Option<u64> {
        let runs = self.results.as_ref()?.twins()?.runs.found();
        let step = runs.nearest(self.session.step);
        let has_ended = || runs.at(step).runs.iter().all(|run| run.statement.is_none());
        Some(step - u64::from(self.session.mode == Mode::Proof && step > 0 && has_ended()))
    }

    /// The block that runs next, or in Solve the one just visited.
    pub fn current_label(&self) -> Option<Label> {
        let results = self.results.as_ref()?;
        let step = self.session.step;
        match &results.of_mode {
            ModeResults::Solve(solve) => solve.as_ref().ok()?.iteration.found().progress.visited,
            ModeResults::Design(_) => None,
            _ if self.is_iterating() => None,
            ModeResults::Correctness(_) => results
                .semantics
                .label(&results.twins()?.runs.found().at(self.twin_step()?).runs[0]),
            ModeResults::Practise(..) if self.session.task != Task::Step => None,
            _ => results.semantics.label(&results.run.found().at(step)),
        }
    }

    pub fn followed_labels(&self) -> Followed<Label> {
        Followed { current: self.current_label(), selected: self.selection().label }
    }

    /// The cell to explain: the chosen one, or for a variable alone the one where the run stands.
    pub fn explained_cell(&self) -> Option<Cell> {
        let Selection { label, side, variable } = self.selection();
        match (label, variable) {
            (Some(label), _) => Some(side.unwrap_or(Side::Entry).of(label)),
            (None, Some(_)) => Some(Side::Entry.of(self.current_label()?)),
            (None, None) => None,
        }
    }

    /// Whether choosing a variable asks why it is live or dead.
    pub fn explains_liveness(&self) -> bool {
        self.session.mode == Mode::Explore && self.session.is_about_live_variables()
    }

    pub fn liveness_question(&self) -> Option<LivenessQuestion> {
        let results = self.results.as_ref().filter(|_| self.explains_liveness())?;
        let variable = self.selection().variable?;
        let (live, cell) = (results.live.clone(), self.explained_cell()?);
        Some(LivenessQuestion { live, cell, variable })
    }

    /// The labels that have a breakpoint, in ascending order.
    pub fn breakpoints(&self) -> Vec<Label> {
        let labels = |results: &Results| self.session.breakpoint_labels(&results.program);
        self.results.as_ref().map(labels).unwrap_or_default()
    }

    pub fn start_state_field(&self) -> FieldText {
        let remark = self.results.as_ref().and_then(|results| results.start_remark.clone());
        FieldText::new(&self.session.state, remark)
    }

    /// The field for the chosen variables, if the analysis on screen asks for any.
    pub fn variables_for_analysis(&self) -> Option<ChosenVariables> {
        self.chosen_variables(self.results.as_ref()?.analysis.as_ref()?.description())
    }

    /// The field for the chosen variables, if the described analysis asks for any.
    pub fn chosen_variables(&self, description: &Description) -> Option<ChosenVariables> {
        let remark = self.results.as_ref().and_then(|results| results.chosen_remark.clone());
        let field = FieldText::new(&self.session.live, remark);
        Some(ChosenVariables { caption: description.chosen.clone()?, field })
    }
}
