//! The questions of a task, as a list or as a table with two for each label.

use std::ops::Range;

use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::Label;
use whilelab_core::text;
use whilelab_lab::explain::derivation::{state_name, whole_statement};
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::panes::exercise::ExerciseView;
use whilelab_lab::panes::{CELL_CHARACTERS, Followed, NOTE_CHARACTERS, RowSpace};
use whilelab_lab::practise::{AnswerSheet, Question, Task};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::answer::{Answer, AnswerProps};
use crate::components::context::use_dispatch;
use crate::components::widgets::{
    Button, VirtualTable, label_row, longest_name, paragraphs, text_cell, typeset,
};
use crate::state::PractiseAction;

const NO_KILL_AND_GEN: &str =
    "This analysis has no kill and gen. Work out its entry and exit instead.";
const WHAT_IS_NEXT: &str =
    "*What is the next configuration?* Name the rule at the top of its derivation.";

#[autoprops]
#[component]
pub fn Questions(exercise: &ExerciseView) -> Html {
    let (sheet, questions) = (exercise.sheet(), exercise.questions());
    let has_ended = questions.is_empty();
    let preamble = match exercise.task {
        Task::Flow => Html::default(),
        Task::Step => html! {
            <>
                <QuestionButtons step={sheet.step} {has_ended} />
                { paragraphs(&configuration(&sheet, has_ended)) }
            </>
        },
        Task::KillGen if questions.is_empty() => html! { <p>{ NO_KILL_AND_GEN }</p> },
        Task::KillGen | Task::Solution => return table(exercise, questions),
    };
    html! {
        <div class="reading" tabindex="0">
            { preamble }
            for question in questions {
                <div class="question">
                    <span>{ typeset(&sheet.title(question)) }</span>
                    <Answer ..AnswerProps::of(exercise, question) />
                </div>
            }
        </div>
    }
}

/// The configuration that the questions on a step are about.
fn configuration(sheet: &AnswerSheet, has_ended: bool) -> Vec<Text> {
    let printer = Printer::new(sheet.program(), NOTE_CHARACTERS);
    let name = state_name(sheet.step);
    let parts = sheet.semantics.parts(sheet.configuration);
    let mut texts = Vec::new();
    if !parts.is_empty() {
        texts.push(text!("$⟨§, §⟩$", whole_statement(printer, &parts), name));
    }
    texts.push(text!("$§ = §$", name, printer.state(&sheet.configuration.state)));
    texts.push(text!(if has_ended { "*The run can go no further.*" } else { WHAT_IS_NEXT }));
    texts
}

#[autoprops]
#[component]
fn QuestionButtons(step: u64, has_ended: bool) -> Html {
    let dispatch = use_dispatch();
    let go_to = |step| dispatch.sends(PractiseAction::GoToStep(step));
    html! {
        <div class="tools">
            <Button text="Previous question" disabled={step == 0} onclick={go_to(step.saturating_sub(1))} />
            <Button text="Next question" disabled={has_ended} onclick={go_to(step + 1)} />
        </div>
    }
}

/// `questions` has two for each label.
fn table(exercise: &ExerciseView, questions: Vec<Question>) -> Html {
    let sheet = exercise.sheet();
    // The analysis's own table has the label and the block, then any kill and gen, then entry and exit.
    let heads = EquationWriter::new(sheet.solution, CELL_CHARACTERS).heads();
    let asked = if exercise.task == Task::KillGen { 2 } else { heads.len() - 2 };
    let heads = [&heads[..2], &heads[asked..asked + 2]].concat();

    let labels = questions.len() / 2;
    let least_width = (2 * longest_name(sheet.program())).clamp(30, 60);
    let focused =
        questions.iter().position(|&question| Some(question) == exercise.practice.question);
    let followed = Followed { current: focused.map(|index| index / 2), selected: None };

    let exercise = exercise.clone();
    let draw_rows = move |(range, _): (Range<usize>, RowSpace)| {
        let sheet = exercise.sheet();
        // The answers depend on all of a block, so it is hardly ever cut short.
        let printer = Printer::new(sheet.program(), NOTE_CHARACTERS);
        html! {
            for label in range.map(Label) {
                <Row
                    key={label.0}
                    {label}
                    name={printer.label(label)}
                    block={printer.block(label)}
                    answers={[0, 1].map(|column| AnswerProps::of(&exercise, questions[2 * label.0 + column]))}
                />
            }
        }
    };
    html! { <VirtualTable class="answers" {heads} rows={0..labels} {draw_rows} {followed} {least_width} /> }
}

#[autoprops]
#[component]
fn Row(label: &Label, name: &Text, block: &Text, answers: &[AnswerProps; 2]) -> Html {
    let cells = html! {
        <>
            { text_cell(name) }
            { text_cell(block) }
            for answer in answers {
                <td data-title={column_title(answer.question)}><Answer ..answer.clone() /></td>
            }
        </>
    };
    label_row(*label, false, cells)
}

/// The word that stands beside a field where a narrow screen has no room for columns.
fn column_title(question: Question) -> &'static str {
    match question {
        Question::Value(cell) => cell.side.name(),
        Question::Kill(_) => "kill",
        _ => "gen",
    }
}
