//! Which panes each mode shows, and how they share a screen of any width.

use whilelab_core::link::{Mode, Pane, Session};
use whilelab_core::practise::Task;
use yew::prelude::*;

use crate::browser;
use crate::lab::Lab;
use crate::markup::{Child, div, tag};
use crate::panes::View::{self, *};
use crate::state::Results;
use crate::widgets::splitter;

/// Widths in rem: for every pane on one screen, and for two side by side.
const WIDE: u32 = 62;
const MEDIUM: u32 = 35;

/// In rem. Paper is always of medium width.
fn width(lab: &Lab) -> u32 {
    if lab.page.is_printing { MEDIUM } else { lab.page.width }
}

fn rows(session: &Session, width: u32) -> Vec<Vec<View>> {
    let rows: &[&[View]] = match (session.mode, width >= WIDE) {
        (Mode::Explore, true) => &[&[Program, Graph, Analysis], &[Trace]],
        (Mode::Explore, false) => &[&[Program, Graph], &[Analysis], &[Trace]],
        (Mode::Solve, true) => &[&[Program, Graph, Analysis], &[System, Solver]],
        (Mode::Solve, false) => &[&[Program, Graph], &[Analysis], &[Solver], &[System]],
        (Mode::Correctness, true) => &[&[Program, Twins], &[Tested, Verdict, Lemmas]],
        (Mode::Correctness, false) => &[&[Program, Tested], &[Verdict], &[Twins], &[Lemmas]],
        (Mode::Practise, true) => &[&[Program, Graph, Exercise]],
        (Mode::Practise, false) => &[&[Program, Graph], &[Exercise]],
    };
    let rows = rows
        .iter()
        .map(|row| row.iter().copied().filter(|&view| shows(session, view)).collect::<Vec<_>>());
    let mut rows: Vec<_> = rows.filter(|row| !row.is_empty()).collect();
    if rows.is_empty() {
        rows.push(vec![Program]);
    }
    if width < MEDIUM {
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
fn share(view: View) -> u32 {
    match view {
        Program | Graph | Tested | Verdict => 28,
        Analysis | Lemmas | System => 44,
        Solver | Exercise => 56,
        Trace | Twins => 72,
    }
}

/// The height in rem that shows a pane well. It holds still while the student steps.
fn wanted(session: &Session, results: Option<&Results>, width: u32, view: View) -> u32 {
    let labels = results.map_or(1, |results| results.program.labels().len().min(12) as u32);
    match view {
        Program => 8 + (session.code.lines().take(14).count() as u32 * 3).div_ceil(2),
        Graph => 4 + results.map_or(0, |results| results.graph.height as u32 / 19).clamp(6, 22),
        Analysis => 12 + 2 * labels,
        Exercise => 17 + 5 * labels / 2,
        Tested => 6 + 2 * labels,
        Trace | Twins if width < WIDE => 29,
        Trace | Twins | Solver => 21,
        System | Lemmas => 17,
        Verdict => 14,
    }
}

fn row_height(session: &Session, results: Option<&Results>, width: u32, row: &[View]) -> u32 {
    row.iter().map(|&view| wanted(session, results, width, view)).max().unwrap_or(0)
}

/// In rem, for a page `width` rem wide.
pub fn panes_height(session: &Session, results: Option<&Results>, width: u32) -> u32 {
    rows(session, width).iter().map(|row| row_height(session, results, width, row)).sum()
}

/// In pixels, for the page round an embedded playground.
pub fn wanted_height(lab: &Lab) -> u32 {
    let header = browser::document()
        .query_selector("header")
        .ok()
        .flatten()
        .map_or(0, |header| header.client_height() as u32);
    let panes = panes_height(&lab.session, lab.results.as_ref(), width(lab));
    header + panes * 16 * lab.page.display.text_size / 100
}

pub fn view(lab: &Lab) -> Html {
    let rows = rows(&lab.session, width(lab));
    let is_one_screen = width(lab) >= WIDE;
    let mut children = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let mut slots = Vec::new();
        for &view in row {
            if !slots.is_empty() {
                slots.push(splitter(true).key(format!("before {}", view.title())).html());
            }
            slots.push(
                div("slot")
                    .key(view.title())
                    .set("style", format!("flex-grow:{}", share(view)))
                    .with(view.pane(lab))
                    .html(),
            );
        }
        if index > 0 && is_one_screen {
            children.push(splitter(false).key(format!("above {index}")).html());
        }
        let height = match (lab.session.embed, index) {
            (true, _) => row_height(&lab.session, lab.results.as_ref(), width(lab), row),
            (_, 0) if lab.session.mode == Mode::Explore => 62,
            (_, 0) => 54,
            _ if lab.session.mode == Mode::Explore => 38,
            _ => 46,
        };
        children.push(
            div("row").key(index).set("style", format!("flex-grow:{height}")).each(slots).html(),
        );
    }
    let is_filled = rows.concat().iter().any(|view| lab.passing.filled == Some(view.title()));
    let fit = if is_one_screen || lab.session.embed || is_filled { "fitted" } else { "stacked" };
    tag("main").class(fit).class_if(is_filled, "has-filled").each(children).html()
}
