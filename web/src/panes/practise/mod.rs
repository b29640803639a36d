//! The Exercise pane: questions to answer by hand, and a way to get new ones.

mod feedback;
mod questions;

use std::rc::Rc;

use whilelab_core::link::Session;
use whilelab_core::practise::{Task, exercise};
use yew::prelude::*;

use super::parts::{Parts, live_at_end};
use crate::browser;
use crate::lab::{Lab, Message};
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
    let tools = html! {
        if !session.readonly {
            {choice(lab, "Level", "level", level)}
            {button("New exercise").calls(fresh)}
        }
    };
    let Some(results) = &lab.results else { return Parts { tools, ..Parts::waiting() } };
    let is_about_analysis = matches!(task, Task::KillGen | Task::Solution);
    let refusal = results
        .refusal
        .clone()
        .filter(|_| is_about_analysis)
        .map(|message| Remark { message, is_error: true });
    let body = html! {<>
        <div key="task" class="strip tools">
            <label class="field"><span>{"Work out"}</span>{choice(lab, "Work out", "task", task)}</label>
            {is_about_analysis.then(|| choice(lab, "Which analysis", "analysis", analysis))}
            {(task == Task::Solution && analysis == Default::default()).then(|| live_at_end(lab, results))}
            {(task == Task::Step).then(|| field(lab, "Start state", "state", &session.state, "x = 4", &results.start_remark))}
            {remark(if task == Task::Step { &results.start_remark } else { &results.live_remark })}
        </div>
        {remark(&refusal).map_or_else(|| questions::view(lab, results), |refusal| html!(<div key="refusal" class="notes">{refusal}</div>))}
        <div key="feedback" class="notes">{refusal.is_none().then(|| feedback::view(lab)).flatten()}</div>
    </>};
    Parts { tools, body }
}
