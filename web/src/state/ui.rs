//! The part of the state that no link or draft holds, so a reload forgets it.

use whilelab_core::analysis::Named;
use whilelab_core::correctness::live::proof::StepSearch;
use whilelab_core::diagnostic::Span;
use whilelab_core::semantics::{Rule, Semantics};
use whilelab_lab::panes::Citation;
use whilelab_lab::practise::Question;

use super::jobs::{BackgroundRun, BackgroundSearch, Job};
use super::pane::PaneId;
use super::undo::UndoStack;

const USUAL_SPEED: u32 = 2;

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
    pub speed: u32,
    /// While the run is looking for a breakpoint, the step that it set out from.
    pub breakpoint_search: Option<u64>,
    /// The step whose configuration is shown in full.
    pub expanded_step: Option<u64>,
    pub removal: Option<Removal>,
    pub undo: UndoStack,
    /// Counts the scrambles, so that each has a seed of its own.
    pub scrambles: u64,
    /// Twin runs have been on screen since this session was opened.
    pub has_shown_twin_runs: bool,
    /// What the line of a proof that is pointed at uses.
    pub cited: Citation,
    /// The search for a step that uses a rule. It stays once it is over only if it found none.
    pub rule_search: Option<(Rule, BackgroundSearch<StepSearch>)>,
    /// The part of the definition that was last asked for, and how many have been.
    pub sought_in_definition: Option<(Span, u32)>,
    /// The trace holds live variables against the run. Its chips show them, so that waits to be asked for.
    pub observes_liveness: bool,
    /// A key has just been typed in Design, so vetting waits.
    pub is_typing: bool,
    /// The shipped analysis that the definition is compared with.
    pub compared: Option<Named>,
    pub practice: Practice,
}

impl Default for UiState {
    fn default() -> Self {
        Self {
            dialog: None,
            filled: None,
            raised: Vec::new(),
            shows_all_panes: false,
            paths_followed: 0,
            notice: None,
            is_playing: false,
            speed: USUAL_SPEED,
            breakpoint_search: None,
            expanded_step: None,
            removal: None,
            undo: UndoStack::default(),
            scrambles: 0,
            has_shown_twin_runs: false,
            cited: Citation::default(),
            rule_search: None,
            sought_in_definition: None,
            observes_liveness: false,
            is_typing: false,
            compared: None,
            practice: Practice::default(),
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
    pub run_before: Job<BackgroundRun<Semantics>>,
}

/// Where the student is in an exercise.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Practice {
    /// The question that comments and hints are about.
    pub question: Option<Question>,
    /// How many of its hints are shown.
    pub hints: usize,
    /// The answers changed since the last check, which are not marked while they are being typed.
    pub unchecked: Vec<Question>,
    /// The answers have been taken to Correctness, which then offers the way back.
    pub is_in_correctness: bool,
}
