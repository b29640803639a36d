//! On a screen with room for one or two panes, tabs choose which.

use whilelab_lab::link::Mode;
use yew::prelude::*;

use super::plan::{Screen, share};
use crate::lab::Lab;
use crate::markup::{Child, div, tag};
use crate::state::{Action, View};
use crate::widgets::stepper;

/// The pane of `group` that is on screen: the one last asked for, or else the one that the mode is about.
pub fn open(lab: &Lab, group: &[View]) -> View {
    let session = &lab.session;
    let is_table_changed = !session.cells.is_empty() || session.table != Default::default();
    let usual: &[View] = match session.mode {
        _ if lab.is_stale() => &[View::Program],
        Mode::Explore => &[View::Program, View::Analysis],
        Mode::Solve => &[View::Analysis],
        Mode::Correctness if is_table_changed => &[View::Tested, View::Verdict],
        Mode::Correctness => &[View::Twins],
        Mode::Practise => &[View::Exercise],
    };
    let wanted = lab.passing.filled.iter().chain(&lab.passing.raised).chain(usual);
    wanted.copied().find(|view| group.contains(view)).unwrap_or(group[0])
}

pub fn view(lab: &Lab, groups: &[Vec<View>]) -> Html {
    let has_player = groups.iter().any(|group| open(lab, group).has_player());
    let tabs = |(index, group): (usize, &Vec<View>)| {
        let open = open(lab, group);
        let tab = |&view: &View| {
            tag("button")
                .set("aria-pressed", view == open)
                .on_click(lab.on_click(Action::Raise(view).into()))
                .with(view.short_title())
                .html()
        };
        let has_stepper = !has_player && index + 1 == groups.len();
        div("tabs")
            .set("style", format!("flex-grow:{}", share(group[0], Screen::Low)))
            .each(group.iter().map(tab))
            .with(has_stepper.then(|| stepper(lab, true)).flatten())
            .html()
    };
    div("tab-bar")
        .key("tabs")
        .set("role", "group")
        .set("aria-label", "Panes")
        .each(groups.iter().enumerate().map(tabs))
        .html()
}
