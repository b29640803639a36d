//! Buttons, with words or an icon.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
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
    /// Its strokes on a grid of 16 by 16.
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

#[derive(Properties, PartialEq)]
pub struct ButtonProps {
    /// The button's words. With an icon, they are its tooltip and its name for screen readers.
    pub text: AttrValue,
    pub onclick: Callback<MouseEvent>,
    #[prop_or_default]
    pub icon: Option<Icon>,
    /// A tooltip that says more than the words do.
    #[prop_or_default]
    pub hint: Option<AttrValue>,
    #[prop_or_default]
    pub primary: bool,
    /// A disabled button keeps the focus, so a keyboard does not lose its place at the end of a run.
    #[prop_or_default]
    pub disabled: bool,
    #[prop_or(true)]
    pub tab_stop: bool,
    /// Makes it a toggle, which is on or off.
    #[prop_or_default]
    pub pressed: Option<bool>,
}

#[component]
pub fn Button(props: &ButtonProps) -> Html {
    let name = props.icon.map(|_| props.text.clone());
    html! {
        <button
            class={classes!("button", props.primary.then_some("primary"), props.icon.map(|_| "icon"))}
            title={props.hint.clone().or(name.clone())}
            aria-label={name}
            aria-disabled={props.disabled.then_some("true")}
            aria-pressed={props.pressed.map(|pressed| pressed.to_string())}
            tabindex={(!props.tab_stop).then_some("-1")}
            onclick={(!props.disabled).then(|| props.onclick.clone())}
        >
            if let Some(icon) = props.icon {
                <svg viewBox="0 0 16 16" aria-hidden="true"><path d={icon.path()} /></svg>
            } else {
                { &props.text }
            }
        </button>
    }
}
