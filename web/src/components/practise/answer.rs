//! The field for one answer, with its mark once it has been checked.

use whilelab_lab::panes::exercise::ExerciseView;
use whilelab_lab::practise::{Grade, Mark, Question};
use yew::prelude::*;

use crate::components::context::{use_dispatch, use_scroll_targets};
use crate::components::widgets::{GrowingInput, verdict};
use crate::state::PractiseAction;

fn placeholder(question: Question) -> &'static str {
    match question {
        Question::Init => "a label",
        Question::Final => "labels",
        Question::Flow => "(1,2), (2,3), …",
        Question::Rule => "ass, skip, ifT, ifF, whT or whF",
        Question::NextLabel => "a label, or end",
        Question::NextState => "x = 1, y = 2",
        Question::Kill(_) | Question::Gen(_) | Question::Value(_) => "",
    }
}

fn sign(mark: &Mark) -> Html {
    match mark.grade {
        Grade::Right => verdict(Some(true), "right"),
        Grade::Blank => verdict(None, "blank"),
        Grade::Unreadable => verdict(Some(false), "unclear"),
        _ if mark.follows => verdict(None, "follows"),
        Grade::Unsafe => verdict(Some(false), "unsafe"),
        Grade::Imprecise => verdict(Some(false), "imprecise"),
        Grade::Wrong => verdict(Some(false), "wrong"),
    }
}

#[derive(Clone, Properties, PartialEq)]
pub struct AnswerProps {
    pub question: Question,
    name: AttrValue,
    text: AttrValue,
    mark: Option<Mark>,
    is_focused: bool,
}

impl AnswerProps {
    pub fn of(exercise: &ExerciseView, question: Question) -> Self {
        let sheet = exercise.sheet();
        Self {
            question,
            name: sheet.title(question).plain().replace('_', " ").into(),
            text: sheet.answer(question).to_owned().into(),
            mark: exercise.mark(question),
            is_focused: exercise.practice.question == Some(question),
        }
    }
}

#[component]
pub fn Answer(props: &AnswerProps) -> Html {
    let dispatch = use_dispatch();
    let targets = use_scroll_targets();
    let question = props.question;
    let onfocusin = dispatch.sends(PractiseAction::Focus(question));
    let onchange = dispatch.callback(move |text| PractiseAction::Answer(question, text));
    let onkeydown = move |event: KeyboardEvent| match (event.key().as_str(), event.shift_key()) {
        ("Enter", true) => dispatch.send(PractiseAction::Hint(question)),
        ("Enter", false) => dispatch.send(PractiseAction::Check),
        _ => {}
    };
    html! {
        <div
            ref={if props.is_focused { targets.focused_answer } else { NodeRef::default() }}
            class={classes!("answer", props.is_focused.then_some("asked"))}
            {onfocusin}
            {onkeydown}
        >
            <GrowingInput
                name={&props.name}
                value={&props.text}
                placeholder={placeholder(question)}
                is_invalid={props.mark.as_ref().is_some_and(Mark::is_mistake)}
                {onchange}
            />
            if let Some(mark) = &props.mark {
                { sign(mark) }
            }
        </div>
    }
}
