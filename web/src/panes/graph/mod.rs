//! The Flow graph pane.

mod canvas;
mod drawing;

use canvas::Canvas;
use yew::prelude::*;

use super::parts::Parts;
use crate::lab::Lab;
use crate::state::Action;
use crate::widgets::button;

pub fn view(lab: &Lab) -> Parts {
    let reverse = lab.session.reverse;
    let toggle = Action::set("reverse", if reverse { "0" } else { "1" });
    Parts {
        tools: button("Reverse").hint("Draw the reverse flow").pressed(reverse).sends(lab, toggle),
        body: html!(<Canvas key={lab.page.opening} lab={lab.clone()} />),
    }
}
