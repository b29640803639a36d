//! All that is on screen, as plain data that names things the way the user wrote them.

use whilelab_core::analysis::{BuiltIn, Named, Order, Side, Start, Strategy};
use whilelab_core::correctness::live::judge::StartingTable;
use whilelab_core::correctness::live::proof::Theorem;

use crate::entries::Entries;
use crate::practise::{Level, Task};

/// A choice that links name by a key. Keys are promises, and titles are what a menu shows.
pub trait Choice: Copy + PartialEq + 'static {
    fn options() -> Vec<(Self, &'static str, &'static str)>;

    fn from_key(key: &str) -> Option<Self> {
        Self::options()
            .into_iter()
            .find(|option| option.1.eq_ignore_ascii_case(key.trim()))
            .map(|option| option.0)
    }

    fn key(self) -> &'static str {
        Self::options().into_iter().find(|option| option.0 == self).map_or("", |option| option.1)
    }

    fn title(self) -> &'static str {
        Self::options().into_iter().find(|option| option.0 == self).map_or("", |option| option.2)
    }
}

macro_rules! choices {
    ($($choice:ty { $($variant:ident $key:literal $title:literal),* })*) => {$(
        impl Choice for $choice {
            fn options() -> Vec<(Self, &'static str, &'static str)> {
                vec![$((Self::$variant, $key, $title)),*]
            }
        }
    )*};
}

choices! {
    Mode {
        Explore "explore" "Explore", Solve "solve" "Solve", Correctness "correctness" "Correctness",
        Proof "proof" "Proof", Design "design" "Design", Practise "practise" "Practise"
    }
    Pane {
        Program "program" "Program", Graph "graph" "Flow graph", Table "table" "Analysis", Trace "trace" "Trace",
        Definition "definition" "Definition"
    }
    Widening { On "on" "With widening", Off "off" "Without widening" }
    Side { Entry "entry" "entry", Exit "exit" "exit" }
    Strategy { Simultaneous "iterate" "Iterate F", RoundRobin "round-robin" "Round-robin", Worklist "worklist" "Worklist" }
    Order { ByLabel "label" "by label", Reverse "reverse" "in reverse", Best "best" "in reverse postorder" }
    Start { Bottom "bottom" "from ⊥", Top "top" "from ⊤" }
    Form { Equations "equations" "Equations", Constraints "constraints" "Constraints", Both "theorem" "Theorem 1", Paths "paths" "Join over paths" }
    StartingTable {
        Least "least" "Least solution", Greatest "greatest" "Greatest solution",
        Everything "everything" "Everything live", IsolatedExits "isolated" "Isolated exits assumed"
    }
    Task { Flow "flow" "init, final and flow", KillGen "kill-gen" "kill and gen", Solution "solution" "entry and exit", Step "step" "the next configuration" }
    Level { StraightLine "straight" "straight-line", Branches "branches" "with branches", Loops "loops" "with loops" }
}

impl Choice for Theorem {
    fn options() -> Vec<(Self, &'static str, &'static str)> {
        let key = |theorem| match theorem {
            Self::Lemma1 => "lemma-1",
            Self::Lemma2 => "lemma-2",
            Self::Lemma3 => "lemma-3",
            Self::Lemma4 => "lemma-4",
            Self::Lemma5 => "lemma-5",
            Self::Theorem1 => "theorem-1",
            Self::Theorem2 => "theorem-2",
            Self::Corollary1 => "corollary-1",
        };
        Self::ALL.map(|theorem| (theorem, key(theorem), theorem.name())).to_vec()
    }
}

/// The analysis that a session is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnalysisChoice {
    Named(Named),
    /// The one in the session's own `definition`.
    Own,
}

impl AnalysisChoice {
    pub fn named(self) -> Option<Named> {
        if let Self::Named(named) = self { Some(named) } else { None }
    }

    /// Whether it is the built-in analysis that the correctness results are about.
    pub fn is_live_variables(self) -> bool {
        self.named().and_then(Named::built_in).is_some_and(BuiltIn::is_live_variables)
    }
}

impl Default for AnalysisChoice {
    fn default() -> Self {
        Self::Named(Named::default())
    }
}

impl<N: Into<Named>> From<N> for AnalysisChoice {
    fn from(named: N) -> Self {
        Self::Named(named.into())
    }
}

impl Choice for AnalysisChoice {
    fn options() -> Vec<(Self, &'static str, &'static str)> {
        let named =
            Named::all().into_iter().map(|named| (named.into(), named.key(), named.title()));
        named.chain([(Self::Own, "own", "Your definition")]).collect()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Explore,
    Solve,
    Correctness,
    Proof,
    Design,
    Practise,
}

impl Mode {
    /// Whether it is about a table under test and two runs.
    pub fn has_twin_runs(self) -> bool {
        matches!(self, Self::Correctness | Self::Proof)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Program,
    Graph,
    Table,
    Trace,
    Definition,
}

/// Whether Solve widens at the head of a loop, in an analysis that needs to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Widening {
    #[default]
    On,
    Off,
}

/// How Solve shows the system.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    #[default]
    Equations,
    Constraints,
    /// Their least solutions side by side.
    Both,
    /// The least solution beside the join over paths.
    Paths,
}

/// Each field is a key of the link format, and is described in `docs/links.md`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Session {
    pub code: String,
    pub state: String,
    pub step: u64,
    pub mode: Mode,
    pub definition: String,
    pub analysis: AnalysisChoice,
    pub live: String,
    pub isolated: bool,
    pub reverse: bool,
    pub breakpoints: String,
    pub note: String,

    // The selection.
    pub label: String,
    pub side: Option<Side>,
    pub variable: String,

    // Solve.
    pub form: Form,
    pub strategy: Strategy,
    pub order: Order,
    pub from: Start,
    pub widening: Widening,
    pub iteration: u64,

    // Correctness and Proof.
    pub claims: bool,
    pub table: StartingTable,
    pub cells: Entries,
    pub second: String,
    pub scramble: bool,
    pub overwrites: Entries,

    // Proof.
    pub result: Theorem,
    pub general: bool,
    pub quiz: bool,

    // Practise.
    pub task: Task,
    pub level: Level,
    pub seed: u64,
    pub answers: Entries,
    pub checked: bool,

    // Projecting and embedding.
    pub present: bool,
    pub embed: bool,
    pub readonly: bool,
    /// None listed means all.
    pub panes: Vec<Pane>,
}

impl Session {
    /// The same work in the whole playground, however a link asked for it to be shown.
    pub fn whole(&self) -> Self {
        Self { embed: false, readonly: false, panes: Vec::new(), ..self.clone() }
    }

    /// The analysis on screen. Design is about the session's own definition whenever there is one.
    pub fn shown_analysis(&self) -> AnalysisChoice {
        let is_designing = self.mode == Mode::Design && !self.definition.is_empty();
        if is_designing { AnalysisChoice::Own } else { self.analysis }
    }

    /// Whether Correctness tests a table of another analysis than live variables, against its claims.
    pub fn tests_claims(&self) -> bool {
        self.mode == Mode::Correctness && self.claims && !self.analysis.is_live_variables()
    }

    /// Whether there is a run or an iteration to step through.
    pub fn has_steps(&self) -> bool {
        !matches!(self.mode, Mode::Design | Mode::Practise) && !self.tests_claims()
    }

    /// The text that defines the analysis on screen.
    pub fn shown_definition(&self) -> &str {
        match self.shown_analysis() {
            AnalysisChoice::Named(named) => named.definition().unwrap_or_default(),
            AnalysisChoice::Own => &self.definition,
        }
    }

    /// An empty session in the same mode, with the same analysis and definition.
    pub fn for_another_program(&self) -> Self {
        let Self { mode, analysis, claims, ref definition, .. } = *self;
        Self { mode, analysis, claims, definition: definition.clone(), ..Self::default() }
    }

    /// Whether the link asks for `pane` to be shown.
    pub fn shows(&self, pane: Pane) -> bool {
        self.panes.is_empty() || self.panes.contains(&pane)
    }
}
