//! The Solving pane: what the last step of the iteration did and why, its rounds, and what each strategy costs.

use std::rc::Rc;

use whilelab_core::analysis::{Cell, Method, Order, Progress, Start, Strategy};
use whilelab_core::counts::counted;
use whilelab_core::diagnostic::Problem;
use whilelab_core::notation::{Printer, Text, WHOLE};
use whilelab_core::presentation::AnyTable;
use whilelab_core::text;

use super::pieces::{self, Pieces, whole};
use super::{Grid, NOTE_CHARACTERS, Shared, first_cells};
use crate::explain::equations::EquationWriter;
use crate::explain::solving::{ending, headline, reason, round_name, work};
use crate::link::Choice;

const BEST_ORDER: &str =
    "Reverse postorder follows the direction of the analysis, and is usually best.";
/// The cells past which the rest are counted and not explained.
const MOST_REASONS: usize = 24;

/// The ways of solving that are compared.
pub const METHODS: [(Strategy, Order); 7] = [
    (Strategy::Simultaneous, Order::ByLabel),
    (Strategy::RoundRobin, Order::ByLabel),
    (Strategy::RoundRobin, Order::Reverse),
    (Strategy::RoundRobin, Order::Best),
    (Strategy::Worklist, Order::ByLabel),
    (Strategy::Worklist, Order::Reverse),
    (Strategy::Worklist, Order::Best),
];

/// Where an iteration stands.
pub struct Iteration {
    pub method: Method,
    pub progress: Progress,
    pub table: Shared<AnyTable>,
    /// The tables of the latest steps before this one, each with its step. The last holds the
    /// reasons for the last changes.
    pub earlier: Vec<(u64, Rc<AnyTable>)>,
    /// The last step, once it has been reached.
    pub last_step: Option<u64>,
    /// Why no step follows the last one, if solving fails there.
    pub failure: Option<Box<Problem>>,
    /// The next step is half made.
    pub is_within_step: bool,
}

impl Iteration {
    pub fn has_next(&self) -> bool {
        self.last_step != Some(self.progress.steps)
    }

    /// Whether it has come to `step`, or to its end before that.
    pub fn is_at(&self, step: u64) -> bool {
        self.progress.steps == step.min(self.last_step.unwrap_or(step)) && !self.is_within_step
    }

    /// The latest rounds up to this one. A round that is half made is not one yet.
    pub fn rounds(&self) -> impl Iterator<Item = (u64, &AnyTable)> {
        let present = (!self.is_within_step).then_some((self.progress.steps, &**self.table));
        self.earlier.iter().map(|(round, table)| (*round, &**table)).chain(present)
    }

    /// The heads of the table of rounds.
    pub fn heads(&self) -> Vec<Text> {
        let names = self.rounds().map(|(round, table)| round_name(table, round, self.method.start));
        [text!("Unknown")].into_iter().chain(names).collect()
    }

    /// Each round, and whether it changed `cell`.
    pub fn row(&self, cell: Cell) -> impl Iterator<Item = (&AnyTable, bool)> {
        let mut before = None;
        self.rounds().map(move |(_, table)| {
            (table, before.replace(&table[cell]).is_some_and(|it| *it != table[cell]))
        })
    }

    /// The table of rounds, with what changed marked.
    pub fn grid(&self) -> Grid<'_> {
        let writer = EquationWriter::new(&self.table, WHOLE);
        let printer: Printer = writer.printer;
        let row = move |cell| {
            let values = self.row(cell).map(|(table, has_changed)| -> Pieces {
                let pieces = pieces::value(table.value(cell, printer), printer);
                if has_changed { Box::new(pieces.map(Text::marked)) } else { pieces }
            });
            [whole(writer.name(cell))].into_iter().chain(values).collect()
        };
        Grid::new(printer.program, self.heads(), move || self.table.system().cells().map(row))
    }
}

#[derive(Clone, PartialEq)]
pub struct SolvingView {
    pub solution: Shared<AnyTable>,
    pub iteration: Shared<Iteration>,
    /// The totals so far, in the order of [`METHODS`]. One that was given up on is not finished.
    pub costs: Shared<Vec<Progress>>,
}

impl SolvingView {
    /// Whether it iterates F, and so has a table of rounds.
    pub fn has_rounds(&self) -> bool {
        self.iteration.method.strategy == Strategy::Simultaneous
    }

    /// The place of its method in [`METHODS`]. Iterating F has no order, so it is the first for any.
    pub fn method_index(&self) -> usize {
        let Method { strategy, order, .. } = self.iteration.method;
        METHODS.iter().position(|&method| method == (strategy, order)).unwrap_or(0)
    }

    /// The name of one of the [`METHODS`], and the work that it needs.
    pub fn cost(&self, index: usize) -> [String; 2] {
        let (strategy, order) = METHODS[index];
        let name = match strategy {
            Strategy::Simultaneous => strategy.title().to_owned(),
            _ => format!("{} {}", strategy.title(), order.title()),
        };
        match self.costs.get(index) {
            Some(total) if total.is_finished() => [name, work(total, strategy)],
            Some(total) => [name, format!("over {}", counted(total.evaluations, "evaluation"))],
            None => [name, "…".to_owned()],
        }
    }

    pub fn headline(&self) -> Text {
        let Iteration { method, progress, table, .. } = &**self.iteration;
        let writer = EquationWriter::new(table, NOTE_CHARACTERS);
        headline(writer, progress, method.strategy, method.start)
    }

    /// The headline, and the reasons for the last step.
    pub fn story(&self) -> Vec<Text> {
        let Iteration { method, progress, table, earlier, failure, .. } = &**self.iteration;
        let after = EquationWriter::new(table, NOTE_CHARACTERS);
        let before =
            earlier.last().map_or(after, |(_, table)| EquationWriter::new(table, NOTE_CHARACTERS));
        let mut texts = vec![self.headline()];
        if let Some(problem) = failure.as_ref().filter(|_| !self.iteration.has_next()) {
            let [message, help] =
                [&problem.message, &problem.help].map(|text| Text::from_message(text));
            texts.push(text!("*Solving stops here.* § §", message, help));
        } else if progress.is_finished() {
            let is_from_top = method.start == Start::Top;
            let above_least = if is_from_top { table.differences(&self.solution).len() } else { 0 };
            texts.push(ending(progress, method.start, above_least as u64));
        } else if !self.has_rounds() {
            let printer = after.printer;
            let waiting = printer.list(progress.waiting.iter().map(|&label| printer.label(label)));
            texts.push(match method.strategy {
                Strategy::Worklist => text!("Worklist: $[§]$", waiting),
                _ => text!("Still to visit in this pass: $[§]$", waiting),
            });
        }
        let incoming = table.system().incoming();
        let cells = match progress.visited {
            Some(label) => &[incoming.of(label), incoming.other().of(label)],
            None => &progress.changed[..],
        };
        texts.extend(first_cells(cells, MOST_REASONS, |&cell| {
            reason(before, after, progress, cell)
        }));
        if progress.steps == 0 {
            if !self.has_rounds() && method.order == Order::Best {
                texts.push(text!(BEST_ORDER));
            }
            texts.extend(after.schema());
        }
        texts
    }
}
