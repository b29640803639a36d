//! One chain of Theorem 1, as a table.

use whilelab_core::text;
use whilelab_lab::panes::chains::{ChainCell, ChainView};
use yew::prelude::*;

use crate::components::widgets::{label_row, text_cell, typeset};

pub fn chain(ChainView { title, names, rows, left_out, sentence }: &ChainView) -> Html {
    html! {
        <div>
            <h3>{ *title }</h3>
            <p>{ typeset(names) }</p>
            <table>
                <thead>
                    <tr>
                        for head in ["$ℓ$", "entry", "exit"] {
                            <th scope="col">{ typeset(&text!(head)) }</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for (label, name, [entry, exit]) in rows {
                        { label_row(*label, false, html! { <>{ text_cell(name) }{ set(entry) }{ set(exit) }</> }) }
                    }
                </tbody>
            </table>
            if let Some(left_out) = left_out {
                <p class="muted">{ typeset(left_out) }</p>
            }
            <p role="status">{ typeset(sentence) }</p>
        </div>
    }
}

/// What the round took out is struck through, and what it put in is underlined.
fn set(cell: &ChainCell) -> Html {
    let member = |name, presence: &[bool; 2]| match presence {
        [true, false] => html! { <del>{ name }</del> },
        [false, _] => html! { <ins>{ name }</ins> },
        _ => name,
    };
    html! {
        <td>
            <span class="math">
                { cell.is_empty.then_some("∅ ") }
                for (index, (name, presence)) in cell.members.iter().enumerate() {
                    { if index == 0 { "" } else { ", " } }{ member(typeset(name), presence) }
                }
                { cell.is_cut_short.then_some(", …") }
            </span>
        </td>
    }
}
