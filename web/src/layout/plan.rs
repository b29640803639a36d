//! Which panes each mode shows at each width, and the room that each wants.

use whilelab_lab::link::{Mode, Session};
use whilelab_lab::practise::Task;

use crate::state::Results;
use crate::state::View::{self, *};

#[derive(Clone, Copy, PartialEq)]
pub enum Screen {
    /// Every pane at once.
    Wide,
    /// A projector with large type, where nothing should scroll: two sets of tabs side by side.
    Low,
    /// The same with room for one pane.
    Lowest,
    /// Two panes side by side, down a long page.
    Medium,
    Narrow,
}

impl Screen {
    /// In rem. An embedded page asks for its own height, so only its width has a say.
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
            46..66 if is_low && (is_enlarged || height >= 24) => Self::Low,
            35..46 if is_low && is_enlarged => Self::Lowest,
            _ => Self::of_width(width),
        }
    }

    pub fn has_tabs(self) -> bool {
        matches!(self, Self::Low | Self::Lowest)
    }
}

/// The rows of panes, or on a screen with tabs the sets of tabs.
pub fn groups(session: &Session, screen: Screen) -> Vec<Vec<View>> {
    let groups: &[&[View]] = match (session.mode, screen) {
        (Mode::Explore, Screen::Wide) => &[&[Program, Graph, Analysis], &[Trace]],
        (Mode::Explore, Screen::Low) => &[&[Program, Graph, Derivation], &[Analysis, Trace]],
        (Mode::Explore, Screen::Lowest) => &[&[Program, Graph, Analysis, Trace, Derivation]],
        (Mode::Explore, _) => &[&[Program, Graph], &[Analysis], &[Trace]],
        (Mode::Solve, Screen::Wide) => &[&[Program, Graph, Analysis], &[System, Solver]],
        (Mode::Solve, Screen::Low) => &[&[Program, Graph, Analysis], &[Solver, System]],
        (Mode::Solve, _) => &[&[Program, Graph], &[Analysis], &[Solver], &[System]],
        (Mode::Correctness, Screen::Wide) => &[&[Program, Twins], &[Tested, Verdict, Lemmas]],
        (Mode::Correctness, Screen::Low) => &[&[Program, Tested, Lemmas], &[Twins, Verdict]],
        (Mode::Correctness, _) => &[&[Program, Tested], &[Verdict], &[Twins], &[Lemmas]],
        (Mode::Practise, Screen::Wide) => &[&[Program, Graph, Exercise]],
        (Mode::Practise, Screen::Narrow) => &[&[Program, Exercise], &[Graph]],
        (Mode::Practise, _) => &[&[Program, Graph], &[Exercise]],
    };
    let shown =
        |group: &&[View]| group.iter().copied().filter(|&view| shows(session, view)).collect();
    let mut groups: Vec<Vec<View>> = groups.iter().map(shown).collect();
    groups.retain(|group| !group.is_empty());
    if groups.is_empty() {
        groups.push(vec![Program]);
    }
    match screen {
        Screen::Narrow => groups.concat().into_iter().map(|view| vec![view]).collect(),
        Screen::Lowest => vec![groups.concat()],
        _ => groups,
    }
}

fn shows(session: &Session, view: View) -> bool {
    let gives_the_answer = view == Graph
        && session.mode == Mode::Practise
        && matches!(session.task, Task::Flow | Task::Step);
    !gives_the_answer && view.pane().is_none_or(|pane| session.shows(pane))
}

/// The share of a row's width for a pane, or for the set of tabs that starts with it.
pub fn share(view: View, screen: Screen) -> u32 {
    match view {
        Program | Solver if screen.has_tabs() => 42,
        _ if screen.has_tabs() => 58,
        Program | Graph | Verdict => 28,
        Tested => 32,
        Lemmas | Derivation => 40,
        Analysis | System => 44,
        Solver | Exercise => 56,
        Trace | Twins => 72,
    }
}

/// The height in rem that shows a pane well. It holds still while the student steps.
fn wanted(session: &Session, results: Option<&Results>, screen: Screen, view: View) -> u32 {
    let labels = results.map_or(1, |results| results.program.labels().len().min(12) as u32);
    match view {
        Program => 5 + (session.code.lines().take(14).count() as u32 * 3).div_ceil(2),
        Graph => 4 + results.map_or(0, |results| results.graph.height as u32 / 19).clamp(6, 22),
        Analysis => 12 + 2 * labels,
        Exercise => 19 + 5 * labels / 2,
        Tested => 6 + 2 * labels,
        Trace | Twins if screen == Screen::Narrow => 38,
        Trace | Twins if screen != Screen::Wide => 32,
        Trace | Twins | Solver => 21,
        Lemmas => 21,
        System | Verdict | Derivation => 17,
    }
}

pub fn row_height(
    session: &Session,
    results: Option<&Results>,
    screen: Screen,
    row: &[View],
) -> u32 {
    row.iter().map(|&view| wanted(session, results, screen, view)).max().unwrap_or(0)
}

/// In rem.
pub fn panes_height(session: &Session, results: Option<&Results>, screen: Screen) -> u32 {
    groups(session, screen).iter().map(|row| row_height(session, results, screen, row)).sum()
}
