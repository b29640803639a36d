//! The banner with a link's note or an example's lesson, and the way along the guided path.

use whilelab_core::notation::Text;
use whilelab_lab::link::Session;
use whilelab_lab::panes::NOTE_CHARACTERS;
use whilelab_lab::practise::Level;
use yew::prelude::*;

use crate::components::context::{Request, use_dispatch};
use crate::components::widgets::{Button, Icon, typeset};
use crate::state::examples::{Example, LESSONS, exercise};
use crate::state::{Action, AppState};

#[derive(Clone, Properties, PartialEq)]
pub struct LessonProps {
    note: String,
    /// The lesson's index on the guided path, if it is there and the page offers the path.
    index: Option<usize>,
    /// It is the first thing that a new visitor reads, and leads to the lessons.
    is_welcome: bool,
    shows_all_panes: bool,
}

impl LessonProps {
    /// An example's lesson is shown only in the mode that it is about.
    pub fn of(state: &AppState) -> Option<Self> {
        let session = &state.session;
        let example = Example::of(session);
        let is_first_example = example == Some(Example::for_first_visit());
        let note = example.map_or(&*session.note, |example| example.lesson());
        if note.is_empty()
            || (is_first_example && session.present)
            || example.is_some_and(|example| example.session().mode != session.mode)
        {
            return None;
        }
        let index = example.and_then(Example::lesson_index).filter(|_| !session.embed);
        let is_welcome = is_first_example && !session.embed;
        let shows_all_panes = state.ui.shows_all_panes;
        Some(Self { note: note.to_owned(), index, is_welcome, shows_all_panes })
    }
}

#[component]
pub fn LessonBanner(props: &LessonProps) -> Html {
    let LessonProps { note, index, is_welcome, shows_all_panes } = props;
    let dispatch = use_dispatch();
    let open = |session| dispatch.sends(Request::open(session));
    let previous = index.and_then(|index| LESSONS.get(index.checked_sub(1)?));
    let next = index.map(|index| match LESSONS.get(index + 1) {
        Some(lesson) => (format!("Next: {}", lesson.title()), lesson.session()),
        None => {
            let settings = Session { level: Level::Branches, ..Session::default() };
            ("Next: an exercise".to_owned(), exercise(1, &settings))
        }
    });
    html! {
        <div class={classes!("banner", (index.is_some() || *is_welcome).then_some("lesson"))}>
            <p>
                if let Some(index) = index {
                    <strong>{ format!("Lesson {} of {}: {}. ", index + 1, LESSONS.len(), LESSONS[*index].title()) }</strong>
                }
                { typeset(&Text::from_message(note).shortened(NOTE_CHARACTERS)) }
            </p>
            if *is_welcome {
                <Button text="Start the lessons" primary=true onclick={open(LESSONS[0].session())} />
            }
            if index.is_some() {
                <Button
                    text="All panes"
                    pressed={*shows_all_panes}
                    onclick={dispatch.sends(Action::ShowAllPanes(!shows_all_panes))}
                />
            }
            if let Some(lesson) = previous {
                <Button text="Previous lesson" icon={Icon::Previous} onclick={open(lesson.session())} />
            }
            if let Some((text, session)) = next {
                <span class="onward"><Button {text} onclick={open(session)} /></span>
            }
            <Button text="Hide the lesson" icon={Icon::Close} onclick={dispatch.sends(Action::HideLesson)} />
        </div>
    }
}
