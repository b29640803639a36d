//! Chooses the size of the text and the theme.

use whilelab_lab::link::Choice;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::frame::DialogFrame;
use crate::browser::{DisplaySettings, TEXT_SIZES, Theme};
use crate::components::context::{Request, use_dispatch};
use crate::components::widgets::Button;
use crate::state::Action;

/// Shows the settings as chosen, though presenting and a filled pane enlarge the page's text.
#[autoprops]
#[component]
pub fn DisplayDialog(chosen: &DisplaySettings, is_presenting: bool) -> Html {
    let dispatch = use_dispatch();
    let current = *chosen;
    let option = |text: String, settings: DisplaySettings| {
        let onclick = dispatch.sends(Request::SetDisplay(settings));
        html! { <Button {text} pressed={settings == current} {onclick} /> }
    };
    html! {
        <DialogFrame title="Text size and theme">
            if !is_presenting {
                <h3>{ "Text size" }</h3>
                <div class="tools">
                    for text_size in TEXT_SIZES {
                        { option(format!("{text_size}%"), DisplaySettings { text_size, ..current }) }
                    }
                </div>
            }
            <h3>{ "Theme" }</h3>
            <div class="tools">
                for (theme, _, title) in Theme::options() {
                    { option(title.to_owned(), DisplaySettings { theme, ..current }) }
                }
            </div>
            if !is_presenting {
                <h3>{ "In the lecture hall" }</h3>
                <p>{ "Large type and few panes, with PageDown and PageUp to step." }</p>
                <Button text="Present" primary=true onclick={dispatch.sends(Action::Present(true))} />
            }
        </DialogFrame>
    }
}
