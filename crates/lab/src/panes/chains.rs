//! The two chains of Theorem 1: one shrinks from a solution of the constraints, and one grows from ⊥.

use whilelab_core::analysis::{Cell, Live, Side};
use whilelab_core::correctness::live::proof::{Chain, Chains};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::{Label, Variable};
use whilelab_core::text;

use super::NOTE_CHARACTERS;
use crate::explain::proof::{chain_name, chain_sentences};

/// The labels that are shown of a long program, from the first that the round changes.
const MOST_ROWS: usize = 24;
/// The variables of a set past which the rest are left out.
const MOST_VARIABLES: usize = 30;
/// The tables before the current one that are named in a chain's heading.
const MOST_EARLIER_NAMES: usize = 3;

/// One chain, after F has been applied some times.
pub struct ChainView {
    pub title: &'static str,
    pub names: Text,
    pub rows: Vec<(Label, Text, [ChainCell; 2])>,
    /// Says how many labels there are, if some are left out.
    pub left_out: Option<Text>,
    pub sentence: Text,
}

pub struct ChainCell {
    /// Each variable, with whether it was there before this round and whether it is now.
    pub members: Vec<(Text, [bool; 2])>,
    pub is_empty: bool,
    pub is_cut_short: bool,
}

pub(super) fn views(least: &Live, chains: &Chains, round: usize) -> [ChainView; 2] {
    let printer = Printer::new(least.program(), NOTE_CHARACTERS);
    let labels = printer.program.labels().len();
    let view = |title, chain: &Chain, is_down, sentence| {
        let first_changed = chain.changed(round).first().map_or(0, |cell| cell.label.0);
        let first = first_changed.min(labels.saturating_sub(MOST_ROWS));
        let cells = |label| Side::BOTH.map(|side| cell(printer, chain, round, side.of(label)));
        let shown = printer.program.labels().skip(first).take(MOST_ROWS);
        let rows = shown.map(|label| (label, printer.label(label), cells(label))).collect();
        let count = text!("These are § of § labels.", MOST_ROWS as u64, labels as u64);
        let names = names(is_down, round.min(chain.steps()));
        ChainView { title, names, rows, left_out: (labels > MOST_ROWS).then_some(count), sentence }
    };
    let [down, up] = chain_sentences(least, chains, round);
    let down = view("Down from a solution of the constraints", &chains.down, true, down);
    [down, view("Up from the empty table", &chains.up, false, up)]
}

/// The chain so far, as in `⊥ ⊑ F(⊥) ⊑ F²(⊥)`.
fn names(is_down: bool, round: usize) -> Text {
    let first = round.saturating_sub(MOST_EARLIER_NAMES);
    let left_out = (first > 0).then(|| Text::math("…"));
    let names = left_out.into_iter().chain((first..=round).map(|steps| chain_name(is_down, steps)));
    Text::joined(names, if is_down { " ⊒ " } else { " ⊑ " })
}

fn cell(printer: Printer, chain: &Chain, round: usize, cell: Cell) -> ChainCell {
    let sets @ [before, now] = [round.saturating_sub(1), round].map(|at| &chain.at(at)[cell]);
    let mut either = before.clone();
    either.unite(now);
    let member = |it| (printer.variable(Variable(it)), sets.map(|set| set.contains(it)));
    let members = either.members().take(MOST_VARIABLES).map(member).collect();
    let is_cut_short = either.members().nth(MOST_VARIABLES).is_some();
    ChainCell { members, is_empty: now.is_empty(), is_cut_short }
}
