//! Pieces of the tables that have a row for each label.

use whilelab_core::notation::Text;
use whilelab_core::syntax::{Label, Program};
use yew::prelude::*;

use crate::components::widgets::typeset::typeset;

/// A program of up to this many labels has all its rows drawn.
pub const FEW_LABELS: usize = 64;
/// The same for a table with a row for each cell, most of which a step of solving changes.
pub const FEW_CELLS: usize = 32;

/// The characters in the longest name of a variable.
pub fn longest_name(program: &Program) -> usize {
    let names = program.variables().map(|variable| program.variable_name(variable));
    names.map(|name| name.chars().count()).max().unwrap_or(0)
}

pub fn text_cell(text: &Text) -> Html {
    html! { <td>{ typeset(text) }</td> }
}

/// The row that is about `label`, which lights up with it.
pub fn label_row(label: Label, is_current: bool, cells: Html) -> Html {
    let number = AttrValue::from(label.0.to_string());
    html! {
        <tr class={classes!(is_current.then_some("current"))} data-row={&number} data-label={&number}>
            { cells }
        </tr>
    }
}
