//! Sets the panes out in rows.

mod plan;

pub use plan::{Screen, panes_height};
use plan::{row_height, rows, share};
use whilelab_core::link::Mode;
use yew::prelude::*;

use crate::browser;
use crate::lab::Lab;
use crate::markup::{Child, div, tag};
use crate::widgets::splitter;

fn screen(lab: &Lab) -> Screen {
    if lab.page.is_printing {
        Screen::Medium
    } else {
        Screen::of(lab.page.width, (!lab.session.embed).then_some(lab.page.height))
    }
}

/// In pixels, for the page round an embedded playground.
pub fn wanted_height(lab: &Lab) -> u32 {
    let header = browser::document()
        .query_selector("header")
        .ok()
        .flatten()
        .map_or(0, |header| header.client_height() as u32);
    let panes = panes_height(&lab.session, lab.results.as_ref(), screen(lab));
    header + panes * 16 * lab.page.display.text_size / 100
}

fn has_filled(lab: &Lab) -> bool {
    rows(&lab.session, screen(lab))
        .concat()
        .iter()
        .any(|view| lab.passing.filled == Some(view.title()))
}

/// The panes share the window's height. Otherwise each takes what it needs, and the page scrolls.
pub fn is_fitted(lab: &Lab) -> bool {
    matches!(screen(lab), Screen::Wide | Screen::Low) || lab.session.embed || has_filled(lab)
}

pub fn view(lab: &Lab) -> Html {
    let rows = rows(&lab.session, screen(lab));
    let is_one_screen = screen(lab) == Screen::Wide;
    let mut children = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let mut slots = Vec::new();
        for &view in row {
            if !slots.is_empty() {
                slots.push(splitter(true).key(format!("before {}", view.title())).html());
            }
            slots.push(
                div("slot")
                    .class(&format!("for-{}", view.key()))
                    .key(view.title())
                    .set("style", format!("flex-grow:{}", share(view)))
                    .with(view.pane(lab))
                    .html(),
            );
        }
        if index > 0 && is_one_screen {
            children.push(splitter(false).key(format!("above {index}")).html());
        }
        let height = match (lab.session.embed, index) {
            (true, _) => row_height(&lab.session, lab.results.as_ref(), screen(lab), row),
            (_, 0) if lab.session.mode == Mode::Explore => 62,
            (_, 0) => 54,
            _ if lab.session.mode == Mode::Explore => 38,
            _ => 46,
        };
        // In an embedded page that share is in rem, and a row scrolls rather than shrink much below it.
        let style = format!("flex-grow:{height};--wanted:{height}rem");
        let marked =
            row.iter().fold(div("row"), |row, view| row.class(&format!("with-{}", view.key())));
        children.push(marked.key(index).set("style", style).each(slots).html());
    }
    tag("main")
        .class(if is_fitted(lab) { "fitted" } else { "stacked" })
        .class_if(screen(lab) == Screen::Low, "low")
        .class_if(has_filled(lab), "has-filled")
        .each(children)
        .html()
}
