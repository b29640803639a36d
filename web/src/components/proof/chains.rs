//! The two chains of Theorem 1 side by side: one shrinks from a solution of the constraints, and one grows from ⊥.

use whilelab_core::analysis::{Cell, Live, Side};
use whilelab_core::correctness::live::proof::{Chain, Chains};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::{Label, Variable};
use whilelab_core::text;
use whilelab_lab::explain::proof::{chain_name, chain_sentences};
use whilelab_lab::panes::{NOTE_CHARACTERS, Shared};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::widgets::{label_row, text_cell, typeset};

/// The labels that are shown of a long program, from the first that the round changes.
const MOST_ROWS: usize = 24;
/// The variables of a set past which the rest are left out.
const MOST_VARIABLES: usize = 30;
/// The tables before the current one that are named in a chain's heading.
const MOST_EARLIER_NAMES: usize = 3;

/// Shows the chain after F has been applied `round` times.
#[autoprops]
#[component]
pub fn ChainTables(least: &Shared<Live>, chains: &Shared<Chains>, round: usize) -> Html {
    let printer = Printer::new(least.program(), NOTE_CHARACTERS);
    let [down, up] = chain_sentences(least, chains, round);
    html! {
        <div class="chains">
            { chain(printer, &chains.down, true, round, &down) }
            { chain(printer, &chains.up, false, round, &up) }
        </div>
    }
}

fn chain(printer: Printer, chain: &Chain, is_down: bool, round: usize, sentence: &Text) -> Html {
    let labels = printer.program.labels().len();
    let first_changed = chain.changed(round).first().map_or(0, |cell| cell.label.0);
    let first = first_changed.min(labels.saturating_sub(MOST_ROWS));
    let rows = first..labels.min(first + MOST_ROWS);
    let cells = |label: Label| {
        html! {
            <>
                { text_cell(&printer.label(label)) }
                for side in Side::BOTH {
                    <td>{ set(printer, chain, round, side.of(label)) }</td>
                }
            </>
        }
    };
    html! {
        <div>
            <h3>{ if is_down { "Down from a solution of the constraints" } else { "Up from the empty table" } }</h3>
            <p>{ typeset(&names(is_down, round.min(chain.steps()))) }</p>
            <table>
                <thead>
                    <tr>
                        for head in ["$ℓ$", "entry", "exit"] {
                            <th scope="col">{ typeset(&text!(head)) }</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for label in rows.clone().map(Label) {
                        { label_row(label, false, cells(label)) }
                    }
                </tbody>
            </table>
            if rows.len() < labels {
                <p class="muted">{ typeset(&text!("These are § of § labels.", rows.len() as u64, labels as u64)) }</p>
            }
            <p role="status">{ typeset(sentence) }</p>
        </div>
    }
}

/// The chain so far, as in `⊥ ⊑ F(⊥) ⊑ F²(⊥)`.
fn names(is_down: bool, round: usize) -> Text {
    let first = round.saturating_sub(MOST_EARLIER_NAMES);
    let left_out = (first > 0).then(|| Text::math("…"));
    let names = left_out.into_iter().chain((first..=round).map(|steps| chain_name(is_down, steps)));
    Text::joined(names, if is_down { " ⊒ " } else { " ⊑ " })
}

/// A cell after `round`, with what that round took out struck through and what it put in underlined.
fn set(printer: Printer, chain: &Chain, round: usize, cell: Cell) -> Html {
    let (before, now) = (&chain.at(round.saturating_sub(1))[cell], &chain.at(round)[cell]);
    let mut either = before.clone();
    either.unite(now);
    let member = |member: usize| {
        let name = typeset(&printer.variable(Variable(member)));
        match (before.contains(member), now.contains(member)) {
            (true, false) => html! { <del>{ name }</del> },
            (false, _) => html! { <ins>{ name }</ins> },
            _ => name,
        }
    };
    html! {
        <span class="math">
            if now.is_empty() {
                { "∅ " }
            }
            for (index, shown) in either.members().take(MOST_VARIABLES).enumerate() {
                { if index == 0 { "" } else { ", " } }{ member(shown) }
            }
            if either.members().nth(MOST_VARIABLES).is_some() {
                { ", …" }
            }
        </span>
    }
}
