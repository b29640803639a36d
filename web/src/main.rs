//! The playground. Imports run one way: `app` → `components` → `browser` → `state` → the lab and the core.

mod app;
mod browser;
mod components;
mod state;

fn main() {
    // A panic prints as its place and its message.
    yew::set_custom_panic_hook(Box::new(|panic| {
        browser::glue::show_failure("WhileLab has stopped", &panic.to_string());
    }));
    if let Some(root) = gloo_utils::document().get_element_by_id("lab") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
