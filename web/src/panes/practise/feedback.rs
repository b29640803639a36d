//! The score, the comment on one answer, and its hints.

use whilelab_core::analysis::Analysis;
use whilelab_core::notation::Text;
use whilelab_core::practise::{Grade, Mark, Question, Sheet, Task, sample};
use whilelab_core::text;
use yew::prelude::*;

use super::questions::title;
use crate::lab::Lab;
use crate::markup::{Child, div, fragment, tag};
use crate::panes::parts::note;
use crate::state::Action;
use crate::widgets::{button, lines};

const CAVEAT: &str =
    "The answers are computed in your browser, so this is for practice and not for secret exams.";

pub fn view(lab: &Lab) -> Option<Html> {
    lab.with_sheet(|sheet| {
        let (session, practice) = (&lab.session, &lab.passing.practice);
        let questions = sheet.questions(session.task);
        let asked = practice.question.filter(|question| questions.contains(question));
        let marks: Vec<Mark> =
            questions.iter().filter_map(|&question| lab.mark(sheet, question)).collect();
        let is_checked = !marks.is_empty() && marks.len() == questions.len();
        let mut texts = vec![if is_checked {
            score(&marks)
        } else {
            instructions(session.task, session.analysis)
        }];
        texts.extend(asked.into_iter().flat_map(|question| about(lab, sheet, question)));
        let is_wrong =
            marks.iter().any(|mark| matches!(mark.grade, Grade::Unsafe | Grade::Imprecise));
        let can_carry = is_wrong
            && session.task == Task::Solution
            && session.analysis == Analysis::LiveVariables;
        let hint = button(["Hint", "Next hint", "Show the answer"][practice.hints.min(2)])
            .hint("Shift+Enter in a field");
        let is_open = |&question: &Question| {
            lab.mark(sheet, question).is_none_or(|mark| mark.grade != Grade::Right)
        };
        let open = asked.into_iter().chain(questions.iter().copied()).find(is_open);
        let hinted = open.or(asked).or(questions.first().copied())?;
        Some(
            fragment()
                .with(tag("div").set("role", "status").with(note(lines(&texts))))
                .with(
                    div("tools")
                        .with(
                            button("Check")
                                .hint("Enter in a field")
                                .primary(true)
                                .sends(lab, Action::Check),
                        )
                        .with(hint.enabled(practice.hints < 3).sends(lab, Action::Hint(hinted)))
                        .with(can_carry.then(|| {
                            button("Test it in Correctness").sends(lab, Action::CarryAnswers)
                        })),
                )
                .with(tag("p").class("muted").with(CAVEAT))
                .html(),
        )
    })?
}

fn instructions(task: Task, analysis: Analysis) -> Text {
    match task {
        Task::Flow | Task::Step => text!("Fill in your answers, and press Check or Enter."),
        _ => text!(
            "Write like $§$, and $-$ for nothing. Then press Check or Enter.",
            sample(analysis)
        ),
    }
}

fn score(marks: &[Mark]) -> Text {
    let count =
        |counts: &dyn Fn(&Mark) -> bool| marks.iter().filter(|mark| counts(mark)).count() as u64;
    let (right, follow) = (
        count(&|mark| mark.grade == Grade::Right),
        count(&|mark| mark.grade != Grade::Right && mark.follows),
    );
    let template = match follow {
        _ if right == marks.len() as u64 => "*All § are right.*",
        0 => "*§ of § right.*",
        1 => "*§ of § right.* One mistake only follows from another.",
        _ => "*§ of § right.* Of the mistakes, § only follow from others.",
    };
    text!(template, right, marks.len() as u64, follow)
}

fn about(lab: &Lab, sheet: &Sheet, question: Question) -> Vec<Text> {
    let comment =
        lab.mark(sheet, question).map(|mark| mark.comment).filter(|comment| !comment.is_empty());
    let mut texts: Vec<Text> =
        comment.map(|comment| text!("§: §", title(sheet, question), comment)).into_iter().collect();
    let shown = lab.passing.practice.hints;
    if shown > 0 {
        texts.extend(
            ["Hint 1", "Hint 2", "Answer"]
                .iter()
                .zip(sheet.hints(question))
                .take(shown)
                .map(|(name, hint)| text!("*§:* §", name, hint)),
        );
    }
    texts
}
