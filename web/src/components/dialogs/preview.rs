//! An export as it will look, to copy or download as a picture.

use web_sys::Element;
use yew::platform::spawn_local;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::glue;
use crate::components::widgets::{Button, message};

const NOT_COPIED: &str = "This page may not copy a picture. Download it instead.";
const NOT_MADE: &str = "The picture could not be made. It may be too large, or the site's \
    Content-Security-Policy may forbid `data:` images.";

/// Shows the HTML of `whilelab_lab::export`, which has escaped all of the user's text.
#[autoprops]
#[component]
pub fn Preview(name: &'static str, html: &AttrValue) -> Html {
    let sheet = use_node_ref();
    let status = use_state_eq(|| "");
    let copy = use_callback((sheet.clone(), status.setter()), |_, (sheet, set_status)| {
        let (Some(sheet), set_status) = (sheet.cast::<Element>(), set_status.clone()) else {
            return;
        };
        spawn_local(async move {
            let is_copied = glue::copy_picture(&sheet).await.is_ok();
            set_status.set(if is_copied { "Copied." } else { NOT_COPIED });
        });
    });
    let download = use_callback((sheet.clone(), status.setter(), name), |_, inputs| {
        let (sheet, set_status, name) = inputs.clone();
        let Some(sheet) = sheet.cast::<Element>() else { return };
        spawn_local(async move {
            let is_made = glue::download_picture(&format!("{name}.png"), &sheet).await.is_ok();
            set_status.set(if is_made { "" } else { NOT_MADE });
        });
    });
    html! {
        <>
            <div class="preview" role="group" aria-label="Preview" tabindex="0">
                <div class="sheet" ref={sheet}>{ Html::from_html_unchecked(html.clone()) }</div>
            </div>
            <div class="tools">
                <Button text="Copy image" primary=true onclick={copy} />
                <Button text="Download PNG" onclick={download} />
                <span role="status">{ message(*status) }</span>
            </div>
        </>
    }
}
