//! The link to what is on screen, and the snippet that embeds it.

use whilelab_core::export::escaped;
use whilelab_core::link::{self, Choice, Mode, Pane, Session};
use yew::prelude::*;

use super::copyable::Copyable;
use crate::lab::{Given, Lab};
use crate::markup::{Child, div, fragment, tag};
use crate::state::examples::Example;
use crate::widgets::{button, checkbox, select};
use crate::{browser, layout};

const ABOUT: &str = "The link holds the program, the start state, the step and all else on \
    screen. No server sees it.";

/// The link to `session` in the whole playground, however it is being shown now.
pub fn link_to_whole(session: &Session) -> Result<String, &'static str> {
    link::address(&browser::address(), &session.whole())
}

#[component]
pub fn Share(Given { lab }: &Given) -> Html {
    // What the embedded page would show, once the lecturer has asked for one.
    let embedded = use_state(|| None::<Session>);
    let link = match link_to_whole(&lab.session) {
        Ok(link) => link,
        Err(message) => {
            return tag("p").class("remark error").set("role", "alert").with(message).html();
        }
    };
    let setter = embedded.setter();
    let change = |session: Session| {
        let setter = setter.clone();
        Callback::from(move |_| setter.set(Some(session.clone())))
    };
    let all_panes = Pane::options().into_iter().map(|option| option.0).collect();
    // An example's lesson may speak of panes that are left out.
    let own_note = Example::of(&lab.session).map_or(lab.session.note.clone(), |_| String::new());
    let embedding = match &*embedded {
        Some(session) => embedding(lab, session, &change, setter.clone()),
        None => button("Embed in a page").calls(change(Session {
            embed: true,
            panes: all_panes,
            note: own_note,
            ..lab.session.clone()
        })),
    };
    fragment()
        .with(tag("p").with(ABOUT))
        .with(html!(<Copyable name="Link" text={link} rows=1 />))
        .with(
            (!lab.session.embed)
                .then(|| fragment().with(tag("h3").with("For a course website")).with(embedding)),
        )
        .html()
}

fn embedding(
    lab: &Lab,
    session: &Session,
    change: &dyn Fn(Session) -> Callback<MouseEvent>,
    setter: UseStateSetter<Option<Session>>,
) -> Html {
    let pane = |(pane, _, title): (Pane, &str, &'static str)| {
        let toggled = Pane::options()
            .into_iter()
            .map(|option| option.0)
            .filter(|&other| session.shows(other) != (other == pane));
        checkbox(
            title,
            session.shows(pane),
            change(Session { panes: toggled.collect(), ..session.clone() }),
        )
    };
    let modes: Vec<_> = Mode::options().into_iter().map(|(_, key, title)| (key, title)).collect();
    let base = session.clone();
    let set_mode = Callback::from(move |key: String| {
        setter.set(Some(Session { mode: Mode::from_key(&key).unwrap_or_default(), ..base.clone() }))
    });
    let address = link::address(&browser::address(), session).unwrap_or_default();
    let height = layout::panes_height(session, lab.results.as_ref(), layout::Screen::Medium) * 16
        + if session.note.is_empty() { 50 } else { 110 };
    let snippet = format!(
        r#"<iframe src="{}" title="WhileLab" width="100%" height="{height}" style="border:0" loading="lazy" allow="clipboard-write"></iframe>"#,
        escaped(&address)
    );
    fragment()
        .with(
            div("tools")
                .each(Pane::options().into_iter().map(pane))
                .with(select("Mode", &modes, session.mode.key(), set_mode))
                .with(checkbox(
                    "Editable",
                    !session.readonly,
                    change(Session { readonly: !session.readonly, ..session.clone() }),
                )),
        )
        .with(html!(<Copyable name="Embed code" text={snippet} rows=3 />))
        .with(
            tag("div").each([tag("iframe")
                .key(address.clone())
                .set("title", "Preview")
                .set("height", height)
                .set("src", address.clone())
                .html()]),
        )
        .html()
}
