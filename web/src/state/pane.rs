//! The panes that the modes are made of.

use whilelab_lab::link;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PaneId {
    Program,
    Graph,
    Analysis,
    Trace,
    /// The derivation is part of the trace, and has a pane of its own only on a screen with tabs.
    Derivation,
    System,
    Solving,
    TwinRuns,
    TableUnderTest,
    Verdict,
    Proof,
    Definition,
    Vetting,
    Exercise,
}

impl PaneId {
    /// Its heading and accessible name. Other people's scripts depend on the first four, Proof, Definition and Vetting.
    pub fn title(self) -> &'static str {
        match self {
            Self::Program => "Program",
            Self::Graph => "Flow graph",
            Self::Analysis => "Analysis",
            Self::Trace => "Trace",
            Self::Derivation => "Derivation",
            Self::System => "The system",
            Self::Solving => "Solving",
            Self::TwinRuns => "Twin runs",
            Self::TableUnderTest => "Table under test",
            Self::Verdict => "Verdict",
            Self::Proof => "Proof",
            Self::Definition => "Definition",
            Self::Vetting => "Vetting",
            Self::Exercise => "Exercise",
        }
    }

    /// The words on its tab.
    pub fn short_title(self) -> &'static str {
        match self {
            Self::TableUnderTest => "Table",
            _ => self.title(),
        }
    }

    /// Its name in the style sheets, as in the class `for-trace`.
    pub fn style_name(self) -> &'static str {
        match self {
            Self::Graph => "graph",
            Self::Trace => "trace",
            Self::Solving => "solver",
            Self::TwinRuns => "twins",
            Self::Verdict => "verdict",
            Self::Proof => "proof",
            Self::Definition => "definition",
            Self::Exercise => "exercise",
            _ => "other",
        }
    }

    /// What a link's `panes` must list for this pane to be shown. An exercise is always shown.
    pub fn in_links(self) -> Option<link::Pane> {
        match self {
            Self::Program => Some(link::Pane::Program),
            Self::Graph => Some(link::Pane::Graph),
            Self::Analysis | Self::System | Self::TableUnderTest | Self::Verdict => {
                Some(link::Pane::Table)
            }
            Self::Trace
            | Self::Derivation
            | Self::Solving
            | Self::TwinRuns
            | Self::Proof
            | Self::Vetting => Some(link::Pane::Trace),
            Self::Definition => Some(link::Pane::Definition),
            Self::Exercise => None,
        }
    }

    /// Whether it holds a text that results are worked out from, and so is never out of date.
    pub fn is_editor(self) -> bool {
        matches!(self, Self::Program | Self::Definition)
    }

    pub fn has_player(self) -> bool {
        matches!(self, Self::Trace | Self::Solving | Self::TwinRuns | Self::Proof)
    }
}
