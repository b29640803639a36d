//! The playground. Imports run one way: app → header, dialogs and layout → panes → widgets → browser and state → the core.

mod app;
mod browser;
mod dialogs;
mod display;
mod events;
mod header;
mod keeper;
mod lab;
mod layout;
mod markup;
mod panes;
mod pointing;
mod state;
mod visit;
mod widgets;

fn main() {
    // A panic prints as its place and its message.
    yew::set_custom_panic_hook(Box::new(|panic| {
        browser::glue::show_failure("WhileLab has stopped", &panic.to_string())
    }));
    if let Some(root) = browser::document().get_element_by_id("lab") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
