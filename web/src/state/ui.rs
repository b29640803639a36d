//! The part of the state that no link or draft holds, so a reload forgets it.

use std::rc::Rc;

use smart_default::SmartDefault;
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::live::proof::{StepSearch, Theorem};
use whilelab_core::correctness::live::twins::Twins;
use whilelab_core::diagnostic::Span;
use whilelab_core::semantics::{Rule, Semantics};
use whilelab_core::syntax::Program;
use whilelab_lab::panes::exercise::Practice;
use whilelab_lab::panes::proof::Reading;
use whilelab_lab::panes::{Citation, RunSoFar, Shared};
use whilelab_lab::practise::Task;

use super::app_state::AppState;
use super::jobs::Job;
use super::memory::Memory;
use super::pane::PaneId;
use super::undo::UndoStack;
use whilelab_lab::link::Mode;
use whilelab_lab::panes::program::Source;

/// A program is the same subject however its text is laid out.
type SameProgram = Option<Rc<Program>>;
/// A result, the step of the program that it is proved on, and whether its reasons are hidden.
type ProofSubject = Option<(SameProgram, Theorem, Option<u64>, bool)>;
/// The same, with the runs of the table under test.
type RunsSubject = (ProofSubject, Option<Job<RunSoFar<Twins>>>);
/// A text, and the run or the twin runs that a mode steps through.
type WalkSubject =
    (Shared<Source>, Mode, Option<Job<RunSoFar<Semantics>>>, Option<Job<RunSoFar<Twins>>>);
/// A program, an analysis with the text that defines it, a task, and the step if that asks about one.
type ExerciseSubject = (SameProgram, Option<Named>, String, Task, Option<u64>);

#[derive(SmartDefault)]
pub struct UiState {
    pub dialog: Option<Dialog>,
    /// The pane that fills the screen.
    pub filled: Option<PaneId>,
    /// The panes that have been asked for, the latest first. This settles which tabs are open.
    pub raised: Vec<PaneId>,
    /// The student has asked for the panes that a lesson leaves out.
    pub shows_all_panes: bool,
    /// How often the end of a path has been asked for.
    pub paths_followed: usize,
    /// The message in the banner under the header.
    pub notice: Option<String>,
    pub is_playing: bool,
    /// The steps that are played in a second.
    #[default(2)]
    pub speed: u32,
    pub undo: UndoStack,
    /// Counts the scrambles, so that each has a seed of its own.
    pub scrambles: u64,
    /// Twin runs have been on screen since this session was opened.
    pub has_shown_twin_runs: bool,
    /// The rule whose definition is shown under a derivation that uses it.
    pub opened_rule: Option<Rule>,
    /// The part of the definition that was last asked for, and how many have been.
    pub sought_in_definition: Option<(Span, u32)>,
    /// The trace holds live variables against the run. Its chips show them, so that waits to be asked for.
    pub observes_liveness: bool,
    /// A key has just been typed in Design, so vetting waits.
    pub is_typing: bool,
    /// The shipped analysis that the definition is compared with.
    pub compared: Option<Named>,

    /// The step of a run whose configuration is shown in full.
    pub expanded_step: Memory<SameProgram, Option<u64>>,
    /// It is about a program, its comments, a start state and what is live at the end.
    pub removal: Memory<(SameProgram, String, String, String), Option<Removal>>,
    /// While a run is looking for a breakpoint, the step that it set out from.
    pub breakpoint_search: Memory<WalkSubject, Option<u64>>,
    pub reading: Memory<ProofSubject, Reading>,
    /// What the line of a proof that is pointed at uses.
    pub cited: Memory<RunsSubject, Citation>,
    /// The search for a step that uses a rule. It stays once it is over only if it found none.
    pub rule_search: Memory<RunsSubject, Option<(Rule, Job<StepSearch>)>>,
    pub practice: Memory<ExerciseSubject, Practice>,
}

impl AppState {
    /// Tells each [`Memory`] what is on screen now.
    pub(super) fn follow_subjects(&mut self) {
        let twin_step = self.twin_step();
        let Self { session, ui, source, results, .. } = self;
        let results = results.as_ref();
        let (typed, shown) = (&source.parsed.program, results.map(|it| it.program.0.clone()));
        let run = results.map(|results| results.run.clone());
        let twins = results.and_then(|results| Some(results.twins()?.runs.clone()));
        ui.expanded_step.follow(shown.clone());
        ui.breakpoint_search.follow((source.clone(), session.mode, run, twins.clone()));
        let comments = source.parsed.comments().iter().map(|it| it.of(&source.text)).collect();
        ui.removal.follow((typed.clone(), comments, session.state.clone(), session.live.clone()));

        let is_proof = session.mode == Mode::Proof;
        let proof = is_proof.then_some((shown, session.result, twin_step, session.quiz));
        ui.reading.follow(proof.clone());
        ui.cited.follow((proof.clone(), twins.clone()));
        ui.rule_search.follow((proof, twins));

        // Other modes step through the run too, and may come back to the step that was asked about.
        let step = (session.task == Task::Step).then_some(session.step);
        if step.is_none() || session.mode == Mode::Practise {
            let definition = session.definition.clone();
            ui.practice.follow((typed.clone(), session.analysis, definition, session.task, step));
        }
    }
}

impl UiState {
    /// Opens the tab of `pane`, on a screen that has tabs.
    pub fn raise(&mut self, pane: PaneId) {
        // The table is edited in order to see its verdict change.
        if pane == PaneId::TableUnderTest {
            self.raise(PaneId::Verdict);
        }
        self.raised.retain(|&other| other != pane);
        self.raised.insert(0, pane);
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Examples,
    Export,
    Share,
    HandIn,
    Help,
    Display,
}

/// Dead assignments have just been removed. This keeps what is needed to compare and to undo.
pub struct Removal {
    pub count: usize,
    pub text_before: String,
    pub run_before: Job<RunSoFar<Semantics>>,
}
