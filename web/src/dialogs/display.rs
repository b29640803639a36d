//! The size of the text and the theme, which this browser remembers.

use yew::prelude::*;

use crate::browser::{Storage, document, width};
use crate::lab::{Display, Lab, Message};
use crate::markup::{Child, div, fragment, tag};
use crate::state::drafts::Shelf;
use crate::widgets::button;

const KEY: &str = "whilelab:display";
const THEMES: [(&str, &str); 3] =
    [("system", "As the system"), ("light", "Light"), ("dark", "Dark")];
/// Pixels of width from which the text starts larger.
const LARGE_SCREEN: u32 = 1800;
const SIZES: [u32; 5] = [100, 112, 125, 150, 200];

pub fn stored() -> Display {
    let record = Storage::lasting().get(KEY).unwrap_or_default();
    let (theme, size) = record.split_once(' ').unwrap_or_default();
    Display {
        theme: THEMES.iter().find(|known| known.0 == theme).unwrap_or(&THEMES[0]).0,
        text_size: size
            .parse()
            .ok()
            .filter(|size| SIZES.contains(size))
            .unwrap_or(if width() < LARGE_SCREEN { 100 } else { 125 }),
    }
}

pub fn store(display: Display) {
    Storage::lasting().set(KEY, Some(&format!("{} {}", display.theme, display.text_size)));
}

pub fn show(display: Display) {
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute("data-theme", display.theme);
        let _ = root.set_attribute("style", &format!("font-size:{}%", display.text_size));
    }
}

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
