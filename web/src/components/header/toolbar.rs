//! The controls in the top bar, for the whole playground and for an embedded page.

use std::ops::Range;

use whilelab_lab::link::{self, Choice, Mode, Session};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser;
use crate::components::context::{Request, use_dispatch, use_page};
use crate::components::widgets::{Button, Icon, Menu, MenuItem};
use crate::state::{Action, Dialog};

/// The width in rem below which Restore is an icon. In words it would wrap the bar when it
/// appears, and move the editor at the student's first key.
const WIDTH_FOR_WORDS: u32 = 66;
/// The widths in rem at which the modes are a menu. Above them tabs fit beside the tools, and on a
/// phone the tabs get a row of their own.
const WIDTHS_FOR_MENU: Range<u32> = 34..50;

#[autoprops]
#[component]
pub fn Toolbar(current: &Mode, can_restore: bool, is_presenting: bool) -> Html {
    let dispatch = use_dispatch();
    let page = use_page();
    let open = |dialog| dispatch.sends(Action::OpenDialog(dialog));
    html! {
        <>
            <nav aria-label="Mode">
                if WIDTHS_FOR_MENU.contains(&page.width) {
                    <Menu<Mode>
                        name="Mode"
                        items={MenuItem::all()}
                        chosen={*current}
                        onchange={dispatch.callback(Action::SetMode)}
                    />
                } else {
                    for (mode, _, title) in Mode::options() {
                        <button
                            aria-current={(mode == *current).then_some("page")}
                            onclick={dispatch.sends(Action::SetMode(mode))}
                        >
                            { title }
                        </button>
                    }
                }
            </nav>
            <div class="tools">
                if can_restore {
                    <Button
                        text="Restore the original"
                        hint="Restore the link as it was made. Your edits stay among your drafts."
                        icon={(page.width < WIDTH_FOR_WORDS).then_some(Icon::Restore)}
                        onclick={dispatch.sends(Request::RestoreLink)}
                    />
                }
                <Button text="Examples" onclick={open(Dialog::Examples)} />
                if !is_presenting {
                    <Button text="Export" onclick={open(Dialog::Export)} />
                }
                <Button text="Text size and theme" icon={Icon::Display} onclick={open(Dialog::Display)} />
                if is_presenting {
                    <Button text="Stop presenting" onclick={dispatch.sends(Action::Present(false))} />
                } else {
                    <Button text="Help" onclick={open(Dialog::Help)} />
                    <Button text="Share" onclick={open(Dialog::Share)} />
                }
            </div>
        </>
    }
}

/// Copies a link to the session. Without one, it opens the Share dialog to make the link.
#[autoprops]
#[component]
pub fn EmbeddedToolbar(session: &Option<Box<Session>>) -> Html {
    let dispatch = use_dispatch();
    let share = dispatch.sends(Action::OpenDialog(Dialog::Share));
    let address = |session: &Session| link::address(&browser::address(), &session.whole()).ok();
    html! {
        <div class="tools">
            <Button text="Reset" onclick={dispatch.sends(Request::RestoreLink)} />
            <Button text="Share" onclick={&share} />
            if let Some(href) = session.as_deref().and_then(address) {
                <a class="button" {href} target="_blank" rel="noopener">{ "Open in WhileLab" }</a>
            } else {
                <Button text="Open in WhileLab" onclick={share} />
            }
        </div>
    }
}
