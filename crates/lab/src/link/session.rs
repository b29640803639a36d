//! All that is on screen, as plain data that names things the way the user wrote them.

use smart_default::SmartDefault;
use whilelab_core::analysis::{Order, Side, Start, Strategy};
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::live::StartingTable;
use whilelab_core::correctness::live::proof::Theorem;

use crate::entries::Entries;
use crate::practise::{Level, Task};

/// A choice that links name by a key. Keys are promises, and titles are what a menu shows.
pub trait Choice: Copy + PartialEq + 'static {
    fn options() -> Vec<(Self, &'static str, &'static str)>;

    fn from_key(key: &str) -> Option<Self> {
        let mut options = Self::options().into_iter();
        options.find(|option| option.1.eq_ignore_ascii_case(key.trim())).map(|option| option.0)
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

/// `None` is the analysis in the session's own `definition`.
impl Choice for Option<Named> {
    fn options() -> Vec<(Self, &'static str, &'static str)> {
        let named = Named::all().map(|named| (Some(named), named.key(), named.title()));
        named.chain([(None, "own", "Your definition")]).collect()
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

/// All that a link or a draft holds. `keys.rs` has the key of each field, and `docs/links.md` its meaning.
#[derive(Clone, Debug, SmartDefault, PartialEq, Eq)]
pub struct Session {
    pub code: String,
    pub state: String,
    pub step: u64,
    pub mode: Mode,
    pub definition: String,
    #[default(Some(Named::LIVE_VARIABLES))]
    pub analysis: Option<Named>,
    pub live: String,
    pub isolated: bool,
    pub reverse: bool,
    pub breakpoints: String,
    pub note: String,
    /// The name of the example whose lesson is shown.
    pub lesson: String,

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
    pub fn shown_analysis(&self) -> Option<Named> {
        let is_designing = self.mode == Mode::Design && !self.definition.is_empty();
        if is_designing { None } else { self.analysis }
    }

    /// Whether its analysis is the built-in one that has twin runs and dead assignments.
    pub fn is_about_live_variables(&self) -> bool {
        self.analysis == Some(Named::LIVE_VARIABLES)
    }

    /// Whether Correctness tests a table of another analysis than live variables, against its claims.
    pub fn tests_claims(&self) -> bool {
        self.mode == Mode::Correctness && self.claims && !self.is_about_live_variables()
    }

    /// Whether there is a run or an iteration to step through.
    pub fn has_steps(&self) -> bool {
        !matches!(self.mode, Mode::Design | Mode::Practise) && !self.tests_claims()
    }

    /// The text that defines the analysis on screen.
    pub fn shown_definition(&self) -> &str {
        self.shown_analysis().map_or(&self.definition, |named| named.text())
    }

    /// An empty session in the same mode, with the same analysis and definition.
    pub fn for_another_program(&self) -> Self {
        let Self { mode, analysis, claims, ref definition, .. } = *self;
        Self { mode, analysis, claims, definition: definition.clone(), ..Self::default() }
    }

    /// Takes away any note and any lesson.
    pub fn clear_banner(&mut self) {
        self.note.clear();
        self.lesson.clear();
    }

    /// Whether the link asks for `pane` to be shown.
    pub fn shows(&self, pane: Pane) -> bool {
        self.panes.is_empty() || self.panes.contains(&pane)
    }
}
