//! Why a variable is live or dead, by paths in the flow graph.

use std::collections::VecDeque;

use super::system::System;
use crate::set::Set;
use crate::syntax::{Label, Variable};
use crate::table::{Cell, Side};

/// The most paths that are given to the assignments that kill a variable.
const MOST_PATHS: usize = 8;

/// The reason why a variable is live or dead at a point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Liveness {
    /// A shortest path from the cell's label to one that reads the variable.
    Read(Vec<Label>),
    /// A shortest path to a final label, after which the variable is live.
    LiveAtEnd(Vec<Label>),
    /// Every path meets one of these assignments first, or ends, or goes on for ever.
    Dead {
        /// The assignments that kill it.
        assigned_at: Vec<Label>,
        /// A shortest path to each of the nearest of them, and one to the end if there is such a path.
        paths: Vec<Vec<Label>>,
        /// Whether some path ends without meeting one.
        reaches_end: bool,
    },
}

/// Searches breadth first from `cell` for a use of `variable` that no assignment comes before.
pub fn liveness(system: &System, live_at_end: &Set, cell: Cell, variable: Variable) -> Liveness {
    let program = &system.program;
    // For each cell reached, the one it was reached from.
    let mut came_from: Vec<Option<Cell>> = vec![None; 2 * program.labels().len()];
    came_from[cell.index()] = Some(cell);
    let path = |came_from: &[Option<Cell>], last: Cell| {
        let cells =
            std::iter::successors(Some(last), |&at| came_from[at.index()].filter(|_| at != cell));
        let mut labels: Vec<Label> =
            cells.filter(|&at| at.side == Side::Entry || at == cell).map(|at| at.label).collect();
        labels.reverse();
        labels
    };
    let (mut assigned_at, mut nearest_end) = (Vec::new(), None);
    let mut queue = VecDeque::from([cell]);
    while let Some(at) = queue.pop_front() {
        let block = program.block(at.label);
        match at.side {
            Side::Entry if block.reads().contains(&variable) => {
                return Liveness::Read(path(&came_from, at));
            }
            Side::Entry if block.assigns() == Some(variable) => {
                assigned_at.push(at.label);
                continue;
            }
            Side::Exit if system.is_extremal(at.label) && live_at_end.contains(variable.0) => {
                return Liveness::LiveAtEnd(path(&came_from, at));
            }
            Side::Exit if system.is_extremal(at.label) => nearest_end = nearest_end.or(Some(at)),
            _ => {}
        }
        for next in system.inputs(at) {
            if came_from[next.index()].is_none() {
                came_from[next.index()] = Some(at);
                queue.push_back(next);
            }
        }
    }
    let kills = assigned_at.iter().take(MOST_PATHS).map(|&label| Side::Entry.of(label));
    let paths = kills.chain(nearest_end).map(|last| path(&came_from, last)).collect();
    assigned_at.sort();
    Liveness::Dead { assigned_at, paths, reaches_end: nearest_end.is_some() }
}
