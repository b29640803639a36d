//! The snippet that embeds what is on screen in a course page, with its options and a preview.

use std::rc::Rc;

use whilelab_lab::export::escaped;
use whilelab_lab::link::{self, Choice, Mode, Pane, Session};
use yew::prelude::*;

use super::copyable::Copyable;
use crate::browser;
use crate::lab::Lab;
use crate::layout::{Screen, groups, panes_height};
use crate::markup::{Child, div, fragment, tag};
use crate::state::examples::Example;
use crate::widgets::{checkbox, select};

pub struct Embedding {
    session: Session,
    /// As `<while-lab>`, which sizes itself but needs a script. Otherwise as a plain frame.
    is_element: bool,
}

/// A change to the options as they are by then, since a quick second click may come before they are drawn again.
pub type Edit = Rc<dyn Fn(&mut Embedding)>;

fn all_panes() -> Vec<Pane> {
    Pane::options().into_iter().map(|option| option.0).collect()
}

impl Embedding {
    pub fn of(shown: &Session) -> Self {
        // An example's lesson may speak of panes that are left out.
        let note = Example::of(shown).map_or(shown.note.clone(), |_| String::new());
        let session = Session { embed: true, panes: all_panes(), note, ..shown.clone() };
        Self { session, is_element: false }
    }

    pub fn view(&self, lab: &Lab, change: &Callback<Edit>) -> Html {
        let session = &self.session;
        let address = link::address(&browser::address(), session).unwrap_or_default();
        let header = if session.note.is_empty() { 50 } else { 110 };
        let height = header + 16 * panes_height(session, lab.results.as_ref(), Screen::Medium);
        let preview = tag("iframe")
            .key(address.clone())
            .set("title", "Preview")
            .set("height", height)
            .set("src", address.as_str());
        fragment()
            .with(self.options(change))
            .with(
                html!(<Copyable name="Embed code" text={self.snippet(&address, height)} rows=3 />),
            )
            .with(tag("div").each([preview.html()]))
            .html()
    }

    fn snippet(&self, address: &str, height: u32) -> String {
        let address = escaped(address);
        match address.split_once("#v1=").filter(|_| self.is_element) {
            Some((page, data)) => {
                let page = page.split('?').next().unwrap_or(page);
                let site = page.rsplit_once('/').map_or(page, |parts| parts.0);
                format!(
                    "<script src=\"{site}/embed.js\"></script>\n<while-lab v1=\"{data}\"></while-lab>"
                )
            }
            None => format!(
                r#"<iframe src="{address}" title="WhileLab" width="100%" height="{height}" style="border:0" loading="lazy" allow="clipboard-write"></iframe>"#
            ),
        }
    }

    fn options(&self, change: &Callback<Edit>) -> Html {
        let toggle = |label: &str, is_on, edit: Edit| {
            checkbox(label, is_on, change.reform(move |_| edit.clone()))
        };
        let session = &self.session;
        let views = groups(&session.whole(), Screen::Wide).concat();
        // Each is named after what it stands for in this mode.
        let pane = |pane: Pane| {
            let views = views.iter().filter(|view| view.pane() == Some(pane));
            let name = views.map(|view| view.short_title()).collect::<Vec<_>>().join(" + ");
            let edit = move |Self { session, .. }: &mut Self| {
                let mut panes = all_panes();
                panes.retain(|&other| session.shows(other) != (other == pane));
                session.panes = panes;
            };
            (!name.is_empty()).then(|| toggle(&name, session.shows(pane), Rc::new(edit)))
        };
        let modes: Vec<_> =
            Mode::options().into_iter().map(|(_, key, title)| (key, title)).collect();
        let set_mode = change.reform(|key: String| -> Edit {
            Rc::new(move |edited| edited.session.mode = Mode::from_key(&key).unwrap_or_default())
        });
        // The one-file build has no script beside it.
        let has_script = browser::find("#wasm").is_none();
        div("tools")
            .with(select("Mode", &modes, session.mode.key(), set_mode))
            .each(all_panes().into_iter().filter_map(pane))
            .with(toggle(
                "Editable",
                !session.readonly,
                Rc::new(|edited| edited.session.readonly ^= true),
            ))
            .with(has_script.then(|| {
                let name = "Sizes itself, as a <while-lab> element";
                toggle(name, self.is_element, Rc::new(|edited| edited.is_element ^= true))
            }))
            .html()
    }
}
