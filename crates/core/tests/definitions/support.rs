//! Short ways to read a definition and to look at its table.

use std::rc::Rc;

use whilelab_core::analysis::Side;
use whilelab_core::catalogue::Named;
use whilelab_core::definition::Definition;
use whilelab_core::diagnostic::Result;
use whilelab_core::presentation::AnyTable;
use whilelab_testing::case::Case;

pub const SETS: &str = "direction: forward\nfacts: Var\njoin: union\nextremal: {}\n";
pub const MAP: &str = "direction: forward\nfacts: Var\nvalues: intervals\nextremal: top\n";

pub fn named(key: &str) -> Named {
    key.parse().unwrap()
}

pub fn shipped(key: &str) -> &'static str {
    named(key).text()
}

#[track_caller]
pub fn definition(text: &str) -> Definition {
    Definition::new(text).unwrap_or_else(|problem| panic!("{text}\nwas refused: {problem:?}"))
}

pub fn solve(text: &str, case: &Case) -> Result<Rc<AnyTable>> {
    Definition::new(text)?.spec().solve(&case.subject).map(Rc::new)
}

/// One side of every block, with ` | ` between them.
#[track_caller]
pub fn column(text: &str, source: &str, side: Side) -> String {
    let case = Case::new(source, "");
    let table = solve(text, &case).unwrap_or_else(|problem| panic!("{text}\n{problem:?}"));
    let cells = case.program.labels().map(|label| case.shown(&table, side.of(label)));
    cells.collect::<Vec<_>>().join(" | ")
}

/// The exit of the last block.
#[track_caller]
pub fn last_exit(text: &str, source: &str) -> String {
    column(text, source, Side::Exit).rsplit(" | ").next().unwrap().to_owned()
}
