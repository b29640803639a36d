//! Which panes each mode shows on each kind of screen, and the space that each pane wants.

use whilelab_lab::link::{Mode, Session};
use whilelab_lab::practise::Task;

use crate::state::AppState;
use crate::state::PaneId::{self, *};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Screen {
    /// Every pane is in view at once.
    Wide,
    /// A projector with large type, where nothing should scroll, has two sets of tabs side by side.
    TwoTabSets,
    /// The same with room for only one pane.
    OneTabSet,
    /// Two panes stand side by side, down a long page.
    Medium,
    /// One pane follows another, down a long page.
    Narrow,
}

impl Screen {
    /// The screen for a width in rem. An embedded page asks for its own height, so that has no say.
    pub fn of_width(width: u32) -> Self {
        match width {
            62.. => Self::Wide,
            35.. => Self::Medium,
            _ => Self::Narrow,
        }
    }

    /// Unless the text `is_enlarged`, a window too small for two panes is a phone on its side, and scrolls.
    pub fn of_window(width: u32, height: u32, is_enlarged: bool) -> Self {
        let is_low = height < 38 && 8 * height <= 5 * width;
        match width {
            46..66 if is_low && (is_enlarged || height >= 24) => Self::TwoTabSets,
            35..46 if is_low && is_enlarged => Self::OneTabSet,
            _ => Self::of_width(width),
        }
    }

    pub fn has_tabs(self) -> bool {
        matches!(self, Self::TwoTabSets | Self::OneTabSet)
    }
}

/// The rows of panes, or on a screen with tabs the sets of tabs. None of them is empty.
pub fn pane_groups(session: &Session, screen: Screen) -> Vec<Vec<PaneId>> {
    use Screen::{Narrow, OneTabSet, TwoTabSets, Wide};
    let groups: &[&[PaneId]] = match (session.mode, screen) {
        (Mode::Explore, Wide) => &[&[Program, Graph, Analysis], &[Trace]],
        (Mode::Explore, TwoTabSets) => &[&[Program, Graph, Derivation], &[Analysis, Trace]],
        (Mode::Explore, OneTabSet) => &[&[Program, Graph, Analysis, Trace, Derivation]],
        (Mode::Explore, _) => &[&[Program, Graph], &[Analysis], &[Trace]],
        (Mode::Solve, Wide) => &[&[Program, Graph, Analysis], &[System, Solving]],
        (Mode::Solve, TwoTabSets) => &[&[Program, Graph, Analysis], &[Solving, System]],
        (Mode::Solve, _) => &[&[Program, Graph], &[Analysis], &[Solving], &[System]],
        (_, Wide) if session.tests_claims() => &[&[Program], &[TableUnderTest], &[Verdict]],
        _ if session.tests_claims() => &[&[Program, TableUnderTest], &[Verdict]],
        (Mode::Correctness, Wide) => &[&[Program, TwinRuns], &[TableUnderTest, Verdict]],
        (Mode::Correctness, TwoTabSets) => &[&[Program, TableUnderTest], &[TwinRuns, Verdict]],
        (Mode::Correctness, _) => &[&[Program, TableUnderTest], &[Verdict], &[TwinRuns]],
        (Mode::Proof, Wide) => &[&[Program, Graph], &[TableUnderTest], &[Proof]],
        (Mode::Proof, TwoTabSets) => &[&[Program, Graph, TableUnderTest], &[Proof]],
        (Mode::Proof, Narrow) => &[&[Program, Proof, TableUnderTest, Graph]],
        (Mode::Proof, _) => &[&[Program, TableUnderTest], &[Proof], &[Graph]],
        (Mode::Design, Wide) => &[&[Definition], &[Program, Analysis], &[Vetting]],
        (Mode::Design, TwoTabSets) => &[&[Definition, Program], &[Analysis, Vetting]],
        (Mode::Design, _) => &[&[Definition], &[Vetting], &[Program, Analysis]],
        (Mode::Practise, Wide) => &[&[Program, Graph, Exercise]],
        (Mode::Practise, Narrow) => &[&[Program, Exercise], &[Graph]],
        (Mode::Practise, _) => &[&[Program, Graph], &[Exercise]],
    };
    let shown =
        |group: &&[PaneId]| group.iter().copied().filter(|&pane| shows(session, pane)).collect();
    let mut groups: Vec<Vec<PaneId>> = groups.iter().map(shown).collect();
    groups.retain(|group| !group.is_empty());
    if groups.is_empty() {
        groups.push(vec![Program]);
    }
    match screen {
        Narrow => groups.concat().into_iter().map(|pane| vec![pane]).collect(),
        OneTabSet => vec![groups.concat()],
        _ => groups,
    }
}

fn shows(session: &Session, pane: PaneId) -> bool {
    let gives_the_answer = pane == Graph
        && session.mode == Mode::Practise
        && matches!(session.task, Task::Flow | Task::Step);
    !gives_the_answer && pane.in_links().is_none_or(|listed| session.shows(listed))
}

/// The pane that is the subject of its mode, and so has the whole height of a wide screen.
pub fn tall_pane(session: &Session, screen: Screen) -> Option<PaneId> {
    let pane = match session.mode {
        Mode::Proof => Proof,
        Mode::Design => Definition,
        _ if session.tests_claims() => Verdict,
        _ => return None,
    };
    let groups = pane_groups(session, screen);
    (screen == Screen::Wide && groups.len() > 1 && groups.contains(&vec![pane])).then_some(pane)
}

/// The share of a row's width for a pane, or for the set of tabs that starts with it.
pub fn width_share(pane: PaneId, screen: Screen) -> u32 {
    match pane {
        Program | Solving | Definition if screen.has_tabs() => 42,
        Proof if screen.has_tabs() => 90,
        _ if screen.has_tabs() => 58,
        Program | Graph => 28,
        Derivation => 40,
        TableUnderTest if screen == Screen::Wide => 40,
        TableUnderTest => 32,
        Verdict => 60,
        Proof | Vetting => 62,
        Definition => 35,
        System => 36,
        Analysis => 44,
        Exercise => 56,
        Solving => 64,
        Trace | TwinRuns => 72,
    }
}

/// What the heights of the panes depend on. Stepping changes none of it, so the page holds still.
#[derive(Clone, Copy, PartialEq)]
pub struct ProgramSize {
    lines: u32,
    labels: u32,
    /// The height of the graph, in rem at its usual scale.
    graph_height: u32,
}

impl ProgramSize {
    /// Past the sizes here, a pane scrolls and grows no more.
    pub fn of(state: &AppState) -> Self {
        let results = state.results.as_ref();
        Self {
            lines: state.session.code.lines().take(14).count() as u32,
            labels: results.map_or(1, |results| results.program.labels().len().min(12) as u32),
            graph_height: results
                .map_or(0, |results| results.graph.height as u32 / 16)
                .clamp(6, 24),
        }
    }
}

/// The height in rem that shows a pane well.
fn pane_height(pane: PaneId, size: ProgramSize, screen: Screen) -> u32 {
    match pane {
        Program => 5 + (size.lines * 3).div_ceil(2),
        Graph => 4 + size.graph_height,
        Analysis => 12 + 2 * size.labels,
        Exercise => 19 + 5 * size.labels / 2,
        TableUnderTest => 6 + 2 * size.labels,
        Trace | TwinRuns if screen == Screen::Narrow => 38,
        Trace | TwinRuns if screen != Screen::Wide => 32,
        Trace | TwinRuns | Solving => 21,
        Proof => 42,
        Definition => 30,
        Vetting => 22,
        System | Verdict | Derivation => 17,
    }
}

/// The height in rem that shows every pane of a row well.
pub fn row_height(row: &[PaneId], size: ProgramSize, screen: Screen) -> u32 {
    row.iter().map(|&pane| pane_height(pane, size, screen)).max().unwrap_or(0)
}

/// The height in rem that shows all the panes well.
pub fn panes_height(session: &Session, size: ProgramSize, screen: Screen) -> u32 {
    let tall = tall_pane(session, screen);
    let (beside, rows): (Vec<_>, Vec<_>) =
        pane_groups(session, screen).into_iter().partition(|row| Some(row[0]) == tall);
    let total = |rows: Vec<Vec<PaneId>>| rows.iter().map(|row| row_height(row, size, screen)).sum();
    u32::max(total(beside), total(rows))
}
