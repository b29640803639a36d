//! A modal dialog with a heading and a Close button.

use web_sys::HtmlDialogElement;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Button, Icon};
use crate::state::Action;

#[autoprops]
#[component]
pub fn DialogFrame(title: &'static str, children: &Html) -> Html {
    let dispatch = use_dispatch();
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
    });
    // Closing it the browser's way gives the focus back to the button that opened it.
    let close = use_callback(node.clone(), |_: MouseEvent, node| {
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            dialog.close();
        }
    });
    // The content covers the dialog, so a press on the dialog itself is a press on its backdrop.
    let onmousedown =
        use_callback((node.clone(), close.clone()), |event: MouseEvent, (node, close)| {
            if event.target() == node.get().map(Into::into) {
                close.emit(event);
            }
        });
    html! {
        <dialog ref={node} aria-label={title} onclose={dispatch.sends(Action::CloseDialog)} {onmousedown}>
            <div class="head">
                <h2>{ title }</h2>
                <Button text="Close" icon={Icon::Close} onclick={close} />
            </div>
            <div class="content" tabindex="0">{ children.clone() }</div>
        </dialog>
    }
}
