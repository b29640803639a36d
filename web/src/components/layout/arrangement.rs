//! Which panes each mode shows on each kind of screen, and their shares of its width.

use whilelab_lab::link::{Mode, Session};
use whilelab_lab::practise::Task;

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
/// In a lesson, only the panes in `lesson` are shown.
pub fn pane_groups(session: &Session, lesson: &[PaneId], screen: Screen) -> Vec<Vec<PaneId>> {
    use Screen::{Narrow, OneTabSet, TwoTabSets, Wide};
    let groups: &[&[PaneId]] = match (session.mode, screen) {
        (Mode::Explore, Wide) => &[&[Program, Graph, Analysis], &[Trace]],
        (Mode::Explore, TwoTabSets) => &[&[Program, Graph, Derivation], &[Analysis, Trace]],
        (Mode::Explore, OneTabSet) => &[&[Program, Graph, Analysis, Trace, Derivation]],
        (Mode::Explore, _) => &[&[Program, Graph], &[Analysis], &[Trace]],
        (Mode::Solve, Wide) => &[&[Program, Analysis, System], &[Solving], &[Graph]],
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
    let is_shown =
        |pane: &PaneId| shows(session, *pane) && (lesson.is_empty() || lesson.contains(pane));
    let shown = |group: &&[PaneId]| group.iter().copied().filter(is_shown).collect();
    let mut groups: Vec<Vec<PaneId>> = groups.iter().map(shown).collect();
    groups.retain(|group| !group.is_empty());
    if groups.is_empty() {
        groups.push(vec![Program]);
    }
    match screen {
        Narrow => {
            let mut panes = groups.concat();
            panes.sort_by_key(|pane| lesson.iter().position(|wanted| wanted == pane));
            panes.into_iter().map(|pane| vec![pane]).collect()
        }
        // A program does not need a row to itself.
        Wide if !lesson.is_empty() && groups.len() == 2 && groups[0] == [Program] => {
            vec![groups.concat()]
        }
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

/// The pane that has the whole height of a wide screen, if it is one of several `groups`.
pub fn tall_pane(session: &Session, groups: &[Vec<PaneId>], screen: Screen) -> Option<PaneId> {
    let pane = match session.mode {
        // Its sets on both sides of each node make it tall.
        Mode::Solve => Graph,
        Mode::Proof => Proof,
        Mode::Design => Definition,
        _ if session.tests_claims() => Verdict,
        _ => return None,
    };
    (screen == Screen::Wide && groups.len() > 1 && groups.contains(&vec![pane])).then_some(pane)
}

/// The share of a row's width for a pane, or for the set of tabs that starts with it.
pub fn width_share(pane: PaneId, screen: Screen) -> u32 {
    match pane {
        Program | Definition if screen.has_tabs() => 42,
        Proof if screen.has_tabs() => 90,
        _ if screen.has_tabs() => 58,
        Program => 28,
        Graph => 25,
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
