//! The panes that the modes are made of.

use whilelab_lab::link::Pane;

#[derive(Clone, Copy, PartialEq)]
pub enum View {
    Program,
    Graph,
    Analysis,
    Trace,
    /// Beside the trace, except where the panes are behind tabs.
    Derivation,
    System,
    Solver,
    Twins,
    Tested,
    Verdict,
    Lemmas,
    Exercise,
}

impl View {
    /// Its accessible name. Other people's scripts depend on the first four.
    pub fn title(self) -> &'static str {
        match self {
            Self::Program => "Program",
            Self::Graph => "Flow graph",
            Self::Analysis => "Analysis",
            Self::Trace => "Trace",
            Self::Derivation => "Derivation",
            Self::System => "The system",
            Self::Solver => "Solving",
            Self::Twins => "Twin runs",
            Self::Tested => "Table under test",
            Self::Verdict => "Verdict",
            Self::Lemmas => "Checked on this step",
            Self::Exercise => "Exercise",
        }
    }

    pub fn short_title(self) -> &'static str {
        match self {
            Self::Tested => "Table",
            Self::Lemmas => "Lemmas",
            _ => self.title(),
        }
    }

    /// Its name in the style sheets.
    pub fn key(self) -> &'static str {
        match self {
            Self::Graph => "graph",
            Self::Trace => "trace",
            Self::Solver => "solver",
            Self::Twins => "twins",
            Self::Verdict => "verdict",
            Self::Exercise => "exercise",
            _ => "other",
        }
    }

    /// What a link's `panes` must list for it to be shown. An exercise always is.
    pub fn pane(self) -> Option<Pane> {
        match self {
            Self::Program => Some(Pane::Program),
            Self::Graph => Some(Pane::Graph),
            Self::Analysis | Self::System | Self::Tested | Self::Verdict => Some(Pane::Table),
            Self::Trace | Self::Derivation | Self::Solver | Self::Twins | Self::Lemmas => {
                Some(Pane::Trace)
            }
            Self::Exercise => None,
        }
    }

    pub fn has_player(self) -> bool {
        matches!(self, Self::Trace | Self::Solver | Self::Twins)
    }
}
