//! The field for one answer, with its mark once it has been checked.

use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::panes::CELL_CHARACTERS;
use whilelab_lab::panes::exercise::ExerciseView;
use whilelab_lab::practise::{AnswerSheet, Grade, Mark, Question};
use yew::prelude::*;

use crate::components::context::{use_dispatch, use_scroll_targets};
use crate::components::widgets::{GrowingInput, verdict};
use crate::state::PractiseAction;

/// What a question asks for, as in `kill(3)`.
pub fn title(sheet: &AnswerSheet, question: Question) -> Text {
    let writer = EquationWriter::new(sheet.solution, CELL_CHARACTERS);
    match question {
        Question::Init => text!("$init(S)$"),
        Question::Final => text!("$final(S)$"),
        Question::Flow => text!("$flow(S)$"),
        Question::Kill(label) => text!("$kill(§)$", writer.printer.label(label)),
        Question::Gen(label) => text!("$gen(§)$", writer.printer.label(label)),
        Question::Value(cell) => writer.name(cell),
        Question::Rule => text!("The rule"),
        Question::NextLabel => text!("The next label"),
        Question::NextState => text!("The new state"),
    }
}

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

/// Whether an answer was given and is not right.
pub fn is_mistake(mark: &Mark) -> bool {
    !matches!(mark.grade, Grade::Right | Grade::Blank)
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
            name: title(&sheet, question).plain().replace('_', " ").into(),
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
                is_invalid={props.mark.as_ref().is_some_and(is_mistake)}
                {onchange}
            />
            if let Some(mark) = &props.mark {
                { sign(mark) }
            }
        </div>
    }
}
