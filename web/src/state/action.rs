//! All that the student can do to the state.

use whilelab_core::analysis::{Order, Side, Strategy};
use whilelab_core::correctness::judge::Preset;
use whilelab_core::diagnostic::Edit;
use whilelab_core::syntax::{Label, Variable};
use whilelab_lab::practise::Question;

use super::View;

#[derive(Clone, PartialEq)]
pub enum Action {
    /// Sets a key of the session, as a link would.
    Set(String, String),
    Select(Selection),
    Show(Option<Dialog>),
    /// Lets a pane fill the screen.
    Fill(Option<View>),
    /// Opens a pane's tab.
    Raise(View),
    /// Multiplies the graph's scale by this many per cent, or fits it.
    Zoom(Option<i32>),
    Notify(Option<String>),
    /// Lets go of the filled pane, or else of the selection.
    Dismiss,

    // The program.
    Type(String),
    Fix(Vec<Edit>),
    Format,
    Remove(Label),
    RemoveAll,
    UndoRemoval,
    CloseComparison,
    ToggleBreakpoint(Label),

    // The run, or the iteration in Solve.
    Move(Move),
    Play(bool),
    /// Steps a second.
    Speed(u32),
    /// The next step of playing.
    Tick,
    RunToBreakpoint,
    Stop,
    GoOn,
    /// Unfolds the configuration at this step.
    Expand(Option<u64>),
    Solve(Strategy, Order),

    // Correctness.
    Test(Preset),
    /// Starts both runs alike, and sets these values in the second at this step.
    Overwrite(u64, String),
    Scramble,
    ClearOverwrites,
    LoadCounterexample,

    // Practise.
    Ask(Question),
    Check,
    Hint(Question),
    CarryAnswers,
}

impl Action {
    pub fn set(key: &str, value: &str) -> Self {
        Self::Set(key.to_owned(), value.to_owned())
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    First,
    Back,
    Step,
    Last,
    To(u64),
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Selection {
    pub label: Option<Label>,
    pub side: Option<Side>,
    pub variable: Option<Variable>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Examples,
    Export,
    Share,
    Help,
    Display,
}
