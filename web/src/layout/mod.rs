//! Sets the panes out in rows.

mod plan;
mod tabs;

pub use plan::{Screen, groups, panes_height};
use plan::{row_height, share};
use whilelab_lab::link::Mode;
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, Tag, div, tag};
use crate::state::View;
use crate::widgets::{splitter, stepper};
use crate::{browser, panes};

pub fn screen(lab: &Lab) -> Screen {
    let page = &lab.page;
    match lab.session.embed {
        _ if page.is_printing => Screen::Medium,
        true => Screen::of_width(page.width),
        false => Screen::of_window(page.width, page.height, page.display.text_size > 100),
    }
}

/// In pixels, for the page round an embedded playground.
pub fn wanted_height(lab: &Lab) -> u32 {
    let header = browser::find("header").map_or(0, |header| header.client_height() as u32);
    header + lab.page.display.pixels(panes_height(&lab.session, lab.results.as_ref(), screen(lab)))
}

fn has_filled(lab: &Lab) -> bool {
    let views = groups(&lab.session, screen(lab)).concat();
    lab.passing.filled.is_some_and(|view| views.contains(&view))
}

/// The panes share the window's height. Otherwise each takes what it needs, and the page scrolls.
pub fn is_fitted(lab: &Lab) -> bool {
    !matches!(screen(lab), Screen::Medium | Screen::Narrow) || lab.session.embed || has_filled(lab)
}

/// Each of `slots` is a set of tabs, or one pane. A pane behind a tab is kept, with its cursor and its zoom.
fn row(lab: &Lab, slots: &[Vec<View>]) -> Tag {
    let mut children = Vec::new();
    for group in slots {
        if !children.is_empty() {
            children.push(splitter(true).key(format!("before {}", group[0].title())).html());
        }
        children.extend(group.iter().map(|&view| {
            div("slot")
                .class(&format!("for-{}", view.key()))
                .key(view.title())
                .set_if(view != tabs::open(lab, group), "hidden", "")
                .set("style", format!("flex-grow:{}", share(group[0], screen(lab))))
                .with(panes::pane(view, lab))
                .html()
        }));
    }
    div("row").each(children)
}

/// Its share of the height. In an embedded page that is in rem, and a row scrolls rather than shrink much below it.
fn height(lab: &Lab, index: usize, views: &[View]) -> u32 {
    let top = if lab.session.mode == Mode::Explore { 62 } else { 54 };
    match index {
        _ if lab.session.embed => {
            row_height(&lab.session, lab.results.as_ref(), screen(lab), views)
        }
        0 => top,
        _ => 100 - top,
    }
}

fn rows(lab: &Lab, groups: &[Vec<View>]) -> Vec<Html> {
    let mut children = Vec::new();
    for (index, views) in groups.iter().enumerate() {
        if index > 0 && screen(lab) == Screen::Wide {
            children.push(splitter(false).key(format!("above {index}")).html());
        }
        // Down a long page it keeps to the foot of the window, until the player slides over it.
        if index > 0 && !is_fitted(lab) && views[0].has_player() {
            children.extend(stepper(lab, false));
        }
        let slots: Vec<_> = views.iter().map(|&view| vec![view]).collect();
        let height = height(lab, index, views);
        let row = row(lab, &slots)
            .class(&format!("ending-in-{}", views[views.len() - 1].key()))
            .set("style", format!("flex-grow:{height};--wanted:{height}rem"));
        children.push(row.key(index).html());
    }
    children
}

pub fn view(lab: &Lab) -> Html {
    let groups = groups(&lab.session, screen(lab));
    let children = if screen(lab).has_tabs() {
        vec![tabs::view(lab, &groups), row(lab, &groups).key(0_usize).html()]
    } else {
        rows(lab, &groups)
    };
    tag("main")
        .class(if is_fitted(lab) { "fitted" } else { "stacked" })
        .class_if(has_filled(lab), "has-filled")
        .each(children)
        .html()
}
