//! Chooses the size of the text and the theme.

use yew::prelude::*;

use crate::display::{Display, SIZES, THEMES};
use crate::lab::{Lab, Message};
use crate::markup::{Child, div, fragment, tag};
use crate::widgets::button;

pub fn view(lab: &Lab) -> Html {
    let now = lab.page.display;
    let option = |title: String, display: Display| {
        button(&title).pressed(display == now).sends(lab, Message::Display(display))
    };
    fragment()
        .with(tag("h3").with("Text size"))
        .with(div("tools").each(
            SIZES.map(|text_size| option(format!("{text_size}%"), Display { text_size, ..now })),
        ))
        .with(tag("h3").with("Theme"))
        .with(
            div("tools").each(
                THEMES.map(|(theme, title)| option(title.to_owned(), Display { theme, ..now })),
            ),
        )
        .html()
}
