//! Which panes each mode shows at each width, and the room that each wants.

use whilelab_core::link::{Mode, Pane, Session};
use whilelab_core::practise::Task;

use crate::panes::View::{self, *};
use crate::state::Results;

#[derive(Clone, Copy, PartialEq)]
pub enum Screen {
    /// Every pane at once.
    Wide,
    /// A projector with large type. The panes that matter most share the screen, and the rest are below.
    Low,
    /// Two panes side by side.
    Medium,
    Narrow,
}

impl Screen {
    /// Both are in rem. An embedded page asks for its own height, so that has no say.
    pub fn of(width: u32, height: Option<u32>) -> Self {
        match width {
            62.. => Self::Wide,
            46.. if height.is_some_and(|height| (24..width * 2 / 3).contains(&height)) => Self::Low,
            35.. => Self::Medium,
            _ => Self::Narrow,
        }
    }
}

pub fn rows(session: &Session, screen: Screen) -> Vec<Vec<View>> {
    let rows: &[&[View]] = match (session.mode, screen) {
        (Mode::Explore, Screen::Wide) => &[&[Program, Graph, Analysis], &[Trace]],
        (Mode::Explore, Screen::Low) => &[&[Program, Analysis], &[Trace], &[Graph]],
        (Mode::Explore, _) => &[&[Program, Graph], &[Analysis], &[Trace]],
        (Mode::Solve, Screen::Wide) => &[&[Program, Graph, Analysis], &[System, Solver]],
        (Mode::Solve, Screen::Low) => &[&[Program, Analysis], &[Solver], &[Graph, System]],
        (Mode::Solve, _) => &[&[Program, Graph], &[Analysis], &[Solver], &[System]],
        (Mode::Correctness, Screen::Wide) => &[&[Program, Twins], &[Tested, Verdict, Lemmas]],
        (Mode::Correctness, Screen::Low) => &[&[Program, Tested, Verdict], &[Twins], &[Lemmas]],
        (Mode::Correctness, _) => &[&[Program, Tested], &[Verdict], &[Twins], &[Lemmas]],
        (Mode::Practise, Screen::Wide) => &[&[Program, Graph, Exercise]],
        (Mode::Practise, Screen::Low | Screen::Narrow) => &[&[Program, Exercise], &[Graph]],
        (Mode::Practise, _) => &[&[Program, Graph], &[Exercise]],
    };
    let rows = rows
        .iter()
        .map(|row| row.iter().copied().filter(|&view| shows(session, view)).collect::<Vec<_>>());
    let mut rows: Vec<_> = rows.filter(|row| !row.is_empty()).collect();
    if rows.is_empty() {
        rows.push(vec![Program]);
    }
    if screen == Screen::Narrow {
        rows = rows.concat().into_iter().map(|view| vec![view]).collect();
    }
    rows
}

fn shows(session: &Session, view: View) -> bool {
    match view {
        Program => session.shows(Pane::Program),
        Graph
            if session.mode == Mode::Practise
                && matches!(session.task, Task::Flow | Task::Step) =>
        {
            false
        }
        Graph => session.shows(Pane::Graph),
        Analysis | System | Tested | Verdict => session.shows(Pane::Table),
        Trace | Solver | Twins | Lemmas => session.shows(Pane::Trace),
        Exercise => true,
    }
}

/// Its share of a row's width.
pub fn share(view: View) -> u32 {
    match view {
        Program | Graph | Tested | Verdict => 28,
        Analysis | Lemmas | System => 44,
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
        Trace | Twins if screen != Screen::Wide => 31,
        Trace | Twins | Solver => 21,
        Lemmas => 21,
        System | Verdict => 17,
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
    rows(session, screen).iter().map(|row| row_height(session, results, screen, row)).sum()
}
