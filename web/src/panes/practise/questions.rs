//! A field for each answer, with its mark once it has been checked.

use std::rc::Rc;

use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::Label;
use whilelab_core::text;
use whilelab_lab::explain::derivation::{state_name, whole_statement};
use whilelab_lab::explain::equations::Writer;
use whilelab_lab::practise::{Grade, Mark, Question, Sheet, Task};
use yew::html::onfocusin;
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, div, fragment, tag};
use crate::panes::parts::{CELL_ROOM, NOTE_ROOM, cell, label_row, longest_name, verdict};
use crate::state::{Action, Results};
use crate::widgets::{Rows, SHORT, button, lines, set_input, table, typeset};

pub fn view(lab: &Lab, results: &Results) -> Html {
    let view = |sheet: &Sheet| {
        let questions = sheet.questions(lab.session.task);
        match lab.session.task {
            Task::KillGen | Task::Solution if !questions.is_empty() => {
                grid(lab, results, questions)
            }
            Task::Step => {
                list(lab, sheet, &questions, configuration(lab, sheet, questions.is_empty()))
            }
            Task::Flow => list(lab, sheet, &questions, Html::default()),
            _ => list(
                lab,
                sheet,
                &[],
                lines(&[text!(
                    "This analysis has no kill and gen. Work out its entry and exit instead."
                )]),
            ),
        }
    };
    lab.with_sheet(view).unwrap_or_default()
}

pub fn title(sheet: &Sheet, question: Question) -> Text {
    let writer = Writer::new(sheet.solution, CELL_ROOM);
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

fn answer(lab: &Lab, sheet: &Sheet, question: Question) -> Html {
    let placeholder = match question {
        Question::Init => "a label",
        Question::Final => "labels",
        Question::Flow => "(1,2), (2,3), …",
        Question::Rule => "ass, skip, ifT, ifF, whT or whF",
        Question::NextLabel => "a label, or end",
        Question::NextState => "x = 1, y = 2",
        _ => "",
    };
    let mark = lab.mark(sheet, question);
    let is_wrong =
        mark.as_ref().is_some_and(|mark| !matches!(mark.grade, Grade::Right | Grade::Blank));
    let messages = lab.messages.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            messages.emit(
                if event.shift_key() { Action::Hint(question) } else { Action::Check }.into(),
            );
        }
    };
    let on_change = lab.setter(&format!("answer.{}", sheet.key(question)));
    div("answer")
        .class_if(lab.passing.practice.question == Some(question), "asked")
        .on(onfocusin::Wrapper::new(lab.messages.reform(move |_| Action::Ask(question).into())))
        .on_key(onkeydown)
        .with(set_input(
            title(sheet, question).plain().replace('_', " "),
            sheet.answer(question),
            placeholder,
            is_wrong,
            on_change,
        ))
        .with(mark.as_ref().map(sign))
        .html()
}

fn list(lab: &Lab, sheet: &Sheet, questions: &[Question], preamble: Html) -> Html {
    let item = |&question: &Question| {
        div("question")
            .with(tag("span").with(typeset(&title(sheet, question))))
            .with(answer(lab, sheet, question))
            .html()
    };
    div("reading")
        .key("list")
        .set("tabindex", "0")
        .with(preamble)
        .each(questions.iter().map(item))
        .html()
}

fn configuration(lab: &Lab, sheet: &Sheet, has_ended: bool) -> Html {
    let (printer, step) = (Printer::new(sheet.program(), NOTE_ROOM), sheet.step);
    let (name, parts) = (state_name(step), sheet.semantics.parts(sheet.configuration));
    let texts = [
        if parts.is_empty() {
            Text::default()
        } else {
            text!("$⟨§, §⟩$", whole_statement(printer, &parts), name)
        },
        text!("$§ = §$", name, printer.state(&sheet.configuration.state)),
        text!(if has_ended {
            "*The run can go no further.*"
        } else {
            "*What is the next configuration?* Name the rule at the top of its derivation."
        }),
    ];
    let go = |text, step: u64, can| {
        button(text).enabled(can).sends(lab, Action::set("step", &step.to_string()))
    };
    fragment()
        .with(
            div("tools").with(go("Previous question", step.saturating_sub(1), step > 0)).with(go(
                "Next question",
                step + 1,
                !has_ended,
            )),
        )
        .with(lines(&texts))
        .html()
}

/// Stands beside the field where a narrow screen has no room for columns.
fn column(question: Question) -> &'static str {
    match question {
        Question::Value(cell) => cell.side.name(),
        Question::Kill(_) => "kill",
        _ => "gen",
    }
}

/// `questions` has two for each label.
fn grid(lab: &Lab, results: &Results, questions: Vec<Question>) -> Html {
    let mut heads = Writer::new(&*results.table, CELL_ROOM).heads();
    let asked = if lab.session.task == Task::KillGen { 2 } else { heads.len() - 2 };
    heads = [&heads[..2], &heads[asked..asked + 2]].concat();
    let followed = questions
        .iter()
        .position(|&question| Some(question) == lab.passing.practice.question)
        .map(|index| index / 2);
    let range = 0..questions.len() / 2;
    let rows = move |lab: &Lab, range: std::ops::Range<usize>, _| {
        let rows = |sheet: &Sheet| {
            // The answers depend on all of a block.
            let printer = Printer::new(sheet.program(), NOTE_ROOM);
            let row = |label: Label| {
                let answers = questions[2 * label.0..][..2].iter().map(|&question| {
                    tag("td")
                        .set("data-title", column(question))
                        .with(answer(lab, sheet, question))
                        .html()
                });
                label_row(
                    label,
                    false,
                    [cell(&printer.label(label)), cell(&printer.block(label))]
                        .into_iter()
                        .chain(answers)
                        .collect(),
                )
            };
            range.map(Label).map(row).collect()
        };
        lab.with_sheet(rows).unwrap_or_default()
    };
    table(Rows {
        lab: lab.clone(),
        most_whole: SHORT,
        least_width: if range.len() > SHORT {
            0
        } else {
            (2 * longest_name(&results.program)).clamp(30, 60)
        },
        class: "answers",
        heads,
        range,
        follow: [followed, None],
        rows: Rc::new(rows),
    })
}
