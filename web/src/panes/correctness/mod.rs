//! The panes of Correctness, which are about live variables alone.

pub mod lemmas;
mod pairs;
pub mod tested;
pub mod twins;
pub mod verdict;

use yew::Html;

use crate::lab::Lab;
use crate::markup::{Child, div};
use crate::state::Action;
use crate::widgets::button;

/// On a phone the tabs for the modes are far out of sight, and an embedded page has none.
fn back_to_exercise(lab: &Lab) -> Option<Html> {
    let back = || button("Back to the exercise").sends(lab, Action::set("mode", "practise"));
    lab.passing.practice.is_carried.then(|| div("tools").with(back()).html())
}
