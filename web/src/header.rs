//! The bar at the top, and the lines of news under it.

use std::rc::Rc;

use whilelab_core::link::{Choice, Mode};
use whilelab_core::notation::Text;
use yew::prelude::*;

use crate::dialogs::share::link_to_whole;
use crate::lab::{Lab, Message};
use crate::state::examples::Example;
use crate::state::{Action, Dialog};
use crate::widgets::{Icon, button, typeset};

/// Bytes of program up to which making its link at every drawing is not felt.
const QUICK_LINK: usize = 20_000;

pub fn view(lab: &Lab) -> Html {
    html! {
        <header>
            <div class="bar">
                <h1>{"WhileLab"}</h1>
                {if lab.session.embed { embedded_tools(lab) } else { tools(lab) }}
            </div>
            {lesson(lab)}
            {lab.passing.notice.as_ref().map(|notice| html! {
                <div class="banner warning" role="alert">
                    <p>{typeset(&Text::from_message(notice))}</p>
                    {button("Dismiss").icon(Icon::Close).sends(lab, Action::Notify(None))}
                </div>
            })}
        </header>
    }
}

fn opener(lab: &Lab, text: &'static str, dialog: Dialog) -> Html {
    button(text)
        .primary(dialog == Dialog::Share && !lab.session.embed)
        .sends(lab, Action::Show(Some(dialog)))
}

fn tools(lab: &Lab) -> Html {
    let tab = |(mode, key, title): (Mode, &str, &'static str)| {
        html! {
            <button aria-current={(mode == lab.session.mode).then_some("page")} onclick={lab.on_click(Action::set("mode", key).into())}>{title}</button>
        }
    };
    html! {<>
        <nav aria-label="Mode">{for Mode::options().into_iter().map(tab)}</nav>
        <div class="tools">
            {lab.page.has_left_link.then(|| button("Restore the original").hint("Open the link as it was made. Your edits stay among your drafts.").sends(lab, Message::Restore))}
            {opener(lab, "Examples", Dialog::Examples)}
            {opener(lab, "Export", Dialog::Export)}
            {button("Text size and theme").icon(Icon::Display).sends(lab, Action::Show(Some(Dialog::Display)))}
            {opener(lab, "Help", Dialog::Help)}
            {opener(lab, "Share", Dialog::Share)}
        </div>
    </>}
}

fn embedded_tools(lab: &Lab) -> Html {
    let address =
        (lab.session.code.len() < QUICK_LINK).then(|| link_to_whole(&lab.session).ok()).flatten();
    html! {
        <div class="tools">
            {button("Reset").sends(lab, Message::Restore)}
            {opener(lab, "Share", Dialog::Share)}
            if let Some(address) = address {
                <a class="button" href={address} target="_blank" rel="noopener">{"Open in WhileLab"}</a>
            } else {
                {opener(lab, "Open in WhileLab", Dialog::Share)}
            }
        </div>
    }
}

fn lesson(lab: &Lab) -> Option<Html> {
    let next = Example::after(&lab.session).filter(|_| !lab.session.embed);
    (!lab.session.note.is_empty()).then(|| {
        html! {
            <div class="banner">
                <p>{typeset(&Text::from_message(&lab.session.note).shortened(400))}</p>
                {next.map(|next| button("Next lesson").sends(lab, Message::Open(Rc::new(next.session()))))}
                {button("Hide the lesson").icon(Icon::Close).sends(lab, Action::set("note", ""))}
            </div>
        }
    })
}
