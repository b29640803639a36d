//! The Flow graph pane.

mod canvas;
mod drawing;

use canvas::Canvas;
use yew::prelude::*;

use super::parts::Parts;
use crate::lab::Lab;
use crate::markup::{Child, fragment};
use crate::state::Action;
use crate::widgets::{Icon, button};

pub fn view(lab: &Lab) -> Parts {
    let reverse = lab.session.reverse;
    let toggle = Action::set("reverse", if reverse { "0" } else { "1" });
    Parts {
        tools: fragment()
            .with(button("Zoom out").icon(Icon::Minus).sends(lab, Action::Zoom(Some(80))))
            .with(button("Zoom in").icon(Icon::Plus).sends(lab, Action::Zoom(Some(125))))
            .with(button("Fit").sends(lab, Action::Zoom(None)))
            .with(
                button("Reverse").hint("Draw the reverse flow").pressed(reverse).sends(lab, toggle),
            )
            .html(),
        body: html!(<Canvas key={lab.page.opening} lab={lab.clone()} />),
    }
}
