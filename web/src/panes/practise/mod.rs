//! The Exercise pane: questions to answer by hand, and a way to get new ones.

mod feedback;
mod questions;

use std::rc::Rc;

use whilelab_core::link::Session;
use whilelab_core::practise::{Task, exercise};

use super::parts::{Parts, live_at_end};
use crate::browser;
use crate::lab::{Lab, Message};
use crate::markup::{Child, div, fragment, tag};
use crate::state::Remark;
use crate::widgets::{button, choice, field, remark};

pub fn view(lab: &Lab) -> Parts {
    let session = &lab.session;
    let Session { mode, analysis, task, level, .. } = *session;
    let fresh = lab.messages.reform(move |_| {
        let seed = u64::from(browser::random() % 99_999 + 1);
        let made = exercise(seed, level);
        Message::Open(Rc::new(Session {
            code: made.code,
            state: made.state,
            seed,
            mode,
            analysis,
            task,
            level,
            ..Session::default()
        }))
    });
    let tools = (!session.readonly)
        .then(|| {
            fragment()
                .with(choice(lab, "Level", "level", level))
                .with(button("New exercise").calls(fresh))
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
                    (task == Task::Solution && analysis == Default::default())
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
                })),
        )
        .with(remark(&refusal).map_or_else(
            || questions::view(lab, results),
            |refusal| div("notes").key("refusal").with(refusal).html(),
        ))
        .with(
            div("notes")
                .key("feedback")
                .with(refusal.is_none().then(|| feedback::view(lab)).flatten()),
        )
        .html();
    Parts { tools, body }
}
