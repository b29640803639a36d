//! Buttons, with words or an icon.

use yew::prelude::*;

use crate::lab::{Lab, Message};
use crate::markup::{Child, tag};

#[derive(Clone, Copy)]
pub enum Icon {
    First,
    Last,
    Breakpoint,
    Fill,
    Shrink,
    Close,
    Plus,
    Minus,
    Display,
    Previous,
    Restore,
}

impl Icon {
    fn path(self) -> &'static str {
        match self {
            Self::First => "M3 3v10M14 8H6m3-3L6 8l3 3",
            Self::Last => "M13 3v10M2 8h8M7 5l3 3-3 3",
            Self::Breakpoint => "M1 8h7M5 5l3 3-3 3M11 8a2 2 0 1 0 4 0a2 2 0 1 0-4 0M12.5 8h1",
            Self::Fill => "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3",
            Self::Shrink => "M6 3v3H3M13 6h-3V3M10 13v-3h3M3 10h3v3",
            Self::Close => "M4 4l8 8M12 4l-8 8",
            Self::Plus => "M8 3v10M3 8h10",
            Self::Minus => "M3 8h10",
            Self::Previous => "M10 3L5 8l5 5",
            Self::Restore => "M3 2v4h4M3 6a5.4 5.4 0 1 1 0 4",
            Self::Display => "M1 13L5 3l4 10M2.5 10h5M10 13l2.5-6 2.5 6M11 11.5h3",
        }
    }
}

#[derive(Default)]
pub struct Button {
    text: String,
    icon: Option<Icon>,
    hint: Option<&'static str>,
    is_primary: bool,
    is_off: bool,
    is_skipped: bool,
    is_pressed: Option<bool>,
}

/// With an icon, `text` is its name for screen readers and its tooltip.
pub fn button(text: &str) -> Button {
    Button { text: text.into(), ..Button::default() }
}

impl Button {
    pub fn icon(self, icon: Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }

    pub fn hint(self, hint: &'static str) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub fn primary(self, is_primary: bool) -> Self {
        Self { is_primary, ..self }
    }

    /// One that is off keeps its focus, so that a keyboard does not lose its place at the end of a run.
    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_off: !is_enabled, ..self }
    }

    pub fn tab_stop(self, is_tab_stop: bool) -> Self {
        Self { is_skipped: !is_tab_stop, ..self }
    }

    pub fn pressed(self, is_pressed: bool) -> Self {
        Self { is_pressed: Some(is_pressed), ..self }
    }

    pub fn sends(self, lab: &Lab, message: impl Into<Message>) -> Html {
        self.calls(lab.on_click(message.into()))
    }

    pub fn calls(self, onclick: Callback<MouseEvent>) -> Html {
        let name = self.icon.map(|_| self.text.as_str());
        let drawing = |icon: Icon| {
            tag("svg")
                .set("viewBox", "0 0 16 16")
                .set("aria-hidden", true)
                .with(tag("path").set("d", icon.path()))
                .html()
        };
        tag("button")
            .class("button")
            .class_if(self.is_primary, "primary")
            .class_if(self.icon.is_some(), "icon")
            .set("title", self.hint.or(name))
            .set("aria-label", name)
            .set_if(self.is_off, "aria-disabled", "true")
            .set_if(self.is_skipped, "tabindex", "-1")
            .set("aria-pressed", self.is_pressed)
            .on_click(if self.is_off { Callback::noop() } else { onclick })
            .with(self.icon.map_or_else(|| self.text.as_str().html(), drawing))
            .html()
    }
}
