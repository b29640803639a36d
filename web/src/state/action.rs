//! All that the student can do to the state. Each group has its own file in `reducer/`.

use derive_more::From;
use whilelab_core::analysis::{Cell, Order, Start, Strategy};
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::live::StartingTable;
use whilelab_core::correctness::live::proof::Theorem;
use whilelab_core::diagnostic::{Edit, Fix, Span};
use whilelab_core::semantics::Rule;
use whilelab_core::syntax::{Label, Variable};
use whilelab_lab::link::{Form, Mode, Widening};
use whilelab_lab::panes::proof::Change;
use whilelab_lab::panes::{Citation, Selection};
use whilelab_lab::practise::{Level, Question, Task};

use super::pane::PaneId;
use super::ui::Dialog;

#[derive(Clone, Debug, PartialEq, From)]
pub enum Action {
    SetMode(Mode),
    /// Chooses an analysis, or with `None` the student's own definition.
    SetAnalysis(Option<Named>),
    SetStartState(String),
    /// Sets the variables that the analysis asks for, such as those that are live at the end.
    SetChosenVariables(String),
    /// The same by a button, which takes the place of what was typed.
    ReplaceChosenVariables(String),
    AssumeIsolatedExits(bool),
    ReverseFlow(bool),
    /// Holds live variables against the run in the trace, or stops doing so.
    ObserveLiveness(bool),
    /// Shows the definition of a rule under the derivation, or with `None` hides it.
    OpenRule(Option<Rule>),
    HideLesson,
    /// Shows the panes that a lesson leaves out, or hides them again.
    ShowAllPanes(bool),
    /// Starts or stops presenting.
    Present(bool),
    Select(Selection),
    /// Chooses a variable, and keeps the chosen cell.
    SelectVariable(Option<Variable>),
    /// Takes the graph to the end of the path that answers a question, or to that of the next path.
    FollowPath,
    OpenDialog(Dialog),
    CloseDialog,
    /// Lets a pane fill the screen, or with `None` shows all the panes again.
    Fill(Option<PaneId>),
    /// Opens the tab of a pane.
    Raise(PaneId),
    /// Shows a message under the header, or with `None` takes it away.
    Notify(Option<String>),
    /// Gives back the input that the last button replaced.
    Undo,
    DismissUndo,
    /// Leaves the pane that fills the screen, or else clears the selection.
    Escape,
    #[from]
    Program(ProgramAction),
    #[from]
    Player(PlayerAction),
    #[from]
    Solve(SolveAction),
    #[from]
    Correctness(CorrectnessAction),
    #[from]
    Proof(ProofAction),
    #[from]
    Design(DesignAction),
    #[from]
    Practise(PractiseAction),
}

impl Action {
    /// Whether it may write over something that the student typed. That can then be undone.
    pub fn replaces_input(&self) -> bool {
        use CorrectnessAction::*;
        matches!(
            self,
            Self::ReplaceChosenVariables(_)
                | Self::Program(ProgramAction::Fix(_) | ProgramAction::Format)
                | Self::Design(DesignAction::Replace(_) | DesignAction::StartFrom(_))
                | Self::Practise(PractiseAction::TestAnswers)
                | Self::Correctness(
                    TestTable(_) | ClearEdits | ClearOverwrites | Scramble | LoadRefutation
                )
        )
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum ProgramAction {
    /// The editor's whole text after a keystroke or a paste.
    Type(String),
    Fix(Fix),
    Format,
    RemoveDeadAssignment(Label),
    RemoveAllDeadAssignments,
    UndoRemoval,
    CloseComparison,
    ToggleBreakpoint(Label),
}

/// These act on the run, or in Solve on the iteration.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PlayerAction {
    Move(Move),
    Play,
    Pause,
    /// Sets the steps that are played in a second.
    SetSpeed(u32),
    /// The timer asks for the next step of playing.
    Tick,
    RunToBreakpoint,
    /// Stops the background work.
    Stop,
    /// Explores further after a stop or the limit on steps.
    GoOn,
    /// Shows the configuration at a step in full, or with `None` folds it again.
    Expand(Option<u64>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    First,
    Back,
    Step,
    Last,
    To(u64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SolveAction {
    ShowSystemAs(Form),
    UseMethod(Strategy, Order),
    StartFrom(Start),
    UseWidening(Widening),
}

#[derive(Clone, Debug, PartialEq)]
pub enum CorrectnessAction {
    /// Opens Correctness on a ready-made table, with no cell edited.
    TestTable(StartingTable),
    EditCell(Cell, String),
    /// Goes back to the solution, in the table of another analysis than live variables.
    ClearEdits,
    SetSecondState(String),
    /// Edits the values that are set in run 2 at a step.
    EditOverwrite(u64, String),
    ClearOverwrites,
    /// Gives the dead variables other values in run 2.
    Scramble,
    /// Sets up the two runs that the search has found, and goes to where they come apart.
    LoadRefutation,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ProofAction {
    /// Opens Proof on a result.
    Show(Theorem),
    /// Opens Proof on Theorem 2, for the transition from a step.
    ShowStep(u64),
    ShowGeneralCase(bool),
    /// Hides the reasons for the student to pick, or shows them again.
    Quiz(bool),
    Point(Citation),
    /// Changes the reading of the proof, or of the lemma that is open so many levels down.
    Read(usize, Change),
    /// Goes to the next step whose derivation uses a rule.
    GoToRule(Rule),
}

#[derive(Clone, Debug, PartialEq)]
pub enum DesignAction {
    /// The editor's whole text after a keystroke or a paste.
    Type(String),
    Fix(Vec<Edit>),
    /// Opens Design on another text, such as a blank or a file.
    Replace(String),
    StartFrom(Named),
    /// Adds a rule at the end, from its start and its result, and selects the result to be typed over.
    AddRule(String, &'static str),
    /// Selects a part of the definition.
    GoTo(Span),
    /// The timer says that no key has come for a while, so vetting can start.
    PauseTyping,
    /// Compares the definition with a shipped one, or with `None` stops doing so.
    CompareWith(Option<Named>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum PractiseAction {
    SetTask(Task),
    SetLevel(Level),
    /// Asks about the configuration at this step.
    GoToStep(u64),
    /// Turns the comments and hints to a question.
    Focus(Question),
    Answer(Question, String),
    Check,
    Hint(Question),
    /// Takes the answers to Correctness as the table under test.
    TestAnswers,
}
