//! The Exercise pane: questions to answer by hand, and a way to get new ones.

mod feedback;
mod questions;

use std::rc::Rc;

use whilelab_core::text;
use whilelab_lab::link::Session;
use whilelab_lab::practise::Task;
use yew::Html;

use super::parts::{Parts, live_at_end};
use crate::browser;
use crate::lab::{Lab, Message};
use crate::markup::{Child, div, fragment, tag};
use crate::state::Remark;
use crate::state::examples::exercise;
use crate::widgets::{Button, button, choice, field, remark, typeset};

const CAVEAT: &str =
    "The answers are computed in your browser, so this is for practice and not for secret exams.";

fn new_exercise(lab: &Lab, button: Button) -> Html {
    let Session { analysis, task, level, .. } = lab.session;
    let settings = Session { analysis, task, level, ..Session::default() };
    button.calls(lab.messages.reform(move |_| {
        let seed = u64::from(browser::random() % 99_999 + 1);
        Message::Open(Rc::new(exercise(seed, &settings)))
    }))
}

pub fn view(lab: &Lab) -> Parts {
    let session = &lab.session;
    let Session { analysis, task, level, .. } = *session;
    let tools = (!session.readonly)
        .then(|| {
            fragment()
                .with(new_exercise(lab, button("New exercise")))
                .with(choice(lab, "Level", "level", level))
                .html()
        })
        .html();
    let Some(results) = &lab.results else { return Parts { tools, ..Parts::waiting() } };
    let is_about_analysis = matches!(task, Task::KillGen | Task::Solution);
    let refusal = results
        .refusal
        .clone()
        .filter(|_| is_about_analysis)
        .map(|message| Remark { message, is_error: true });
    let body = fragment()
        .with(
            div("strip tools")
                .key("task")
                .with(
                    tag("label")
                        .class("field")
                        .with(tag("span").with("Work out"))
                        .with(choice(lab, "Work out", "task", task)),
                )
                .with(
                    is_about_analysis.then(|| choice(lab, "Which analysis", "analysis", analysis)),
                )
                .with(
                    (task == Task::Solution && analysis.is_live_variables())
                        .then(|| live_at_end(lab, results)),
                )
                .with((task == Task::Step).then(|| {
                    field(
                        lab,
                        "Start state",
                        "state",
                        &session.state,
                        "all 0",
                        &results.start_remark,
                    )
                }))
                .with(remark(if task == Task::Step {
                    &results.start_remark
                } else {
                    &results.live_remark
                }))
                .with(is_about_analysis.then(|| {
                    let how = text!(
                        "Write a set as ${§}$, and an empty one as $-$. Braces are optional.",
                        lab.results
                            .as_ref()
                            .map(|results| results.table.example())
                            .unwrap_or_default()
                    );
                    tag("p").class("muted how").with(typeset(&how))
                })),
        )
        .with(remark(&refusal).map_or_else(
            || questions::view(lab, results),
            |refusal| div("notes").key("refusal").with(refusal).html(),
        ))
        .with(refusal.is_none().then(|| feedback::view(lab)).flatten())
        .with(tag("p").class("muted caveat").key("caveat").with(CAVEAT))
        .html();
    Parts { tools, body }
}
