//! The bar at the top, and the banners under it.

mod lesson;
mod toolbar;

use lesson::{LessonBanner, LessonProps};
use toolbar::{EmbeddedToolbar, Toolbar};
use whilelab_lab::link::{Mode, Session};
use yew::prelude::*;

use super::context::{Request, use_dispatch, use_scroll_targets};
use super::widgets::{Button, Icon, message};
use crate::state::{Action, AppState};

/// The bytes of program up to which making its link after every action is not felt.
const QUICK_LINK_BYTES: usize = 20_000;

#[derive(PartialEq)]
enum Bar {
    Whole {
        mode: Mode,
        can_restore: bool,
        is_presenting: bool,
    },
    /// An embedded page links to its session in the whole playground, unless that is too long.
    Embedded(Option<Box<Session>>),
}

#[derive(Properties, PartialEq)]
pub struct HeaderProps {
    bar: Bar,
    lesson: Option<LessonProps>,
    notice: Option<String>,
    offers_earlier_answers: bool,
}

impl HeaderProps {
    /// The original can be restored if the work began as a link and has been edited since.
    pub fn of(state: &AppState, can_restore: bool, offers_earlier_answers: bool) -> Self {
        let session = &state.session;
        let bar = if session.embed {
            Bar::Embedded((session.code.len() < QUICK_LINK_BYTES).then(|| session.clone().into()))
        } else {
            Bar::Whole { mode: session.mode, can_restore, is_presenting: session.present }
        };
        let (lesson, notice) = (LessonProps::of(state), state.ui.notice.clone());
        Self { bar, lesson, notice, offers_earlier_answers }
    }
}

#[component]
pub fn Header(props: &HeaderProps) -> Html {
    let dispatch = use_dispatch();
    let targets = use_scroll_targets();
    let toolbar = match props.bar {
        Bar::Whole { mode, can_restore, is_presenting } => {
            html! { <Toolbar current={mode} {can_restore} {is_presenting} /> }
        }
        Bar::Embedded(ref session) => html! { <EmbeddedToolbar session={session.clone()} /> },
    };
    html! {
        <header ref={targets.header}>
            <div class="bar">
                <h1>{ "WhileLab" }</h1>
                { toolbar }
            </div>
            if let Some(lesson) = props.lesson.clone() {
                <LessonBanner ..lesson />
            }
            if props.offers_earlier_answers {
                <div class="banner asking" role="status">
                    <p>{ "This browser has your earlier answers to this exercise." }</p>
                    <Button text="Bring them back" primary=true onclick={dispatch.sends(Request::TakeEarlierAnswers)} />
                    <Button text="Start afresh" onclick={dispatch.sends(Request::DeclineEarlierAnswers)} />
                </div>
            }
            if let Some(notice) = &props.notice {
                <div class="banner warning" role="alert">
                    <p>{ message(notice) }</p>
                    <Button text="Dismiss" icon={Icon::Close} onclick={dispatch.sends(Action::Notify(None))} />
                </div>
            }
        </header>
    }
}
