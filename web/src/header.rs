//! The bar at the top, and the lines of news under it.

use std::rc::Rc;

use whilelab_core::notation::Text;
use whilelab_lab::link::{Choice, Mode, Session};
use whilelab_lab::practise::Level;
use yew::prelude::*;

use crate::dialogs::share::link_to_whole;
use crate::lab::{Lab, Message};
use crate::markup::{Child, div, fragment, tag};
use crate::state::examples::{Example, PATH, exercise};
use crate::state::{Action, Dialog};
use crate::widgets::{Icon, button, typeset};

/// Bytes of program up to which making its link at every drawing is not felt.
const QUICK_LINK: usize = 20_000;

const RESTORE: &str = "Restore the link as it was made. Your edits stay among your drafts.";

pub fn view(lab: &Lab) -> Html {
    tag("header")
        .with(div("bar").with(tag("h1").with("WhileLab")).with(if lab.session.embed {
            embedded_tools(lab)
        } else {
            tools(lab)
        }))
        .with(lesson(lab))
        .with(lab.passing.notice.as_ref().map(|notice| {
            div("banner warning")
                .set("role", "alert")
                .with(tag("p").with(typeset(&Text::from_message(notice))))
                .with(button("Dismiss").icon(Icon::Close).sends(lab, Action::Notify(None)))
        }))
        .html()
}

fn opener(lab: &Lab, text: &'static str, dialog: Dialog) -> Html {
    button(text)
        .primary(dialog == Dialog::Share && !lab.session.embed)
        .sends(lab, Action::Show(Some(dialog)))
}

fn tools(lab: &Lab) -> Html {
    let tab = |(mode, key, title): (Mode, &str, &'static str)| {
        tag("button")
            .set_if(mode == lab.session.mode, "aria-current", "page")
            .on_click(lab.on_click(Action::set("mode", key).into()))
            .with(title)
            .html()
    };
    fragment()
        .with(tag("nav").set("aria-label", "Mode").each(Mode::options().into_iter().map(tab)))
        .with(
            div("tools")
                .with(lab.page.has_left_link.then(|| {
                    let restore = button("Restore the original").hint(RESTORE);
                    // In words it would wrap a short bar, and move the editor at the first key.
                    if lab.page.width < 54 { restore.icon(Icon::Restore) } else { restore }
                        .sends(lab, Message::Restore)
                }))
                .with(opener(lab, "Examples", Dialog::Examples))
                .with(opener(lab, "Export", Dialog::Export))
                .with(
                    button("Text size and theme")
                        .icon(Icon::Display)
                        .sends(lab, Action::Show(Some(Dialog::Display))),
                )
                .with(opener(lab, "Help", Dialog::Help))
                .with(opener(lab, "Share", Dialog::Share)),
        )
        .html()
}

fn embedded_tools(lab: &Lab) -> Html {
    let address =
        (lab.session.code.len() < QUICK_LINK).then(|| link_to_whole(&lab.session).ok()).flatten();
    div("tools")
        .with(button("Reset").sends(lab, Message::Restore))
        .with(opener(lab, "Share", Dialog::Share))
        .with(if let Some(address) = address {
            tag("a")
                .class("button")
                .set("href", address)
                .set("target", "_blank")
                .set("rel", "noopener")
                .with("Open in WhileLab")
                .html()
        } else {
            opener(lab, "Open in WhileLab", Dialog::Share).html()
        })
        .html()
}

fn lesson(lab: &Lab) -> Option<Html> {
    let (session, example) = (&lab.session, Example::of(&lab.session));
    if session.note.is_empty()
        || example.is_some_and(|example| example.session().mode != session.mode)
    {
        return None;
    }
    let place = example.and_then(Example::place_on_path).filter(|_| !session.embed);
    let count =
        place.map(|place| tag("strong").with(format!("Lesson {} of {}. ", place + 1, PATH.len())));
    let open = |session: Session| Message::Open(Rc::new(session));
    let previous = place.and_then(|place| PATH.get(place.checked_sub(1)?)).map(|lesson| {
        button("Previous lesson").icon(Icon::Previous).sends(lab, open(lesson.session()))
    });
    let next = place.map(|place| match PATH.get(place + 1) {
        Some(lesson) => button("Next lesson").sends(lab, open(lesson.session())),
        None => button("Try an exercise").sends(
            lab,
            open(exercise(1, &Session { level: Level::Branches, ..Session::default() })),
        ),
    });
    let banner = div("banner")
        .class_if(place.is_some(), "lesson")
        .with(tag("p").with(count).with(typeset(&Text::from_message(&session.note).shortened(400))))
        .with(previous)
        .with(next)
        .with(button("Hide the lesson").icon(Icon::Close).sends(lab, Action::set("note", "")));
    Some(banner.html())
}
