//! The score, the comment on one answer, and its hints.

use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::practise::{Grade, Mark, Question, Sheet, Task};
use yew::prelude::*;

use super::new_exercise;
use super::questions::title;
use crate::lab::Lab;
use crate::markup::{Child, div, tag};
use crate::panes::parts::note;
use crate::state::Action;
use crate::widgets::{button, lines};

pub fn view(lab: &Lab) -> Option<Html> {
    lab.with_sheet(|sheet| {
        let (session, practice) = (&lab.session, &lab.passing.practice);
        let questions = sheet.questions(session.task);
        let asked = practice.question.filter(|question| questions.contains(question));
        let marks: Vec<Mark> =
            questions.iter().filter_map(|&question| lab.mark(sheet, question)).collect();
        let is_checked = !marks.is_empty() && marks.len() == questions.len();
        let mut texts: Vec<Text> = is_checked.then(|| score(&marks)).into_iter().collect();
        texts.extend(asked.into_iter().flat_map(|question| about(lab, sheet, question)));
        let is_wrong =
            marks.iter().any(|mark| matches!(mark.grade, Grade::Unsafe | Grade::Imprecise));
        let can_carry =
            is_wrong && session.task == Task::Solution && session.analysis.is_live_variables();
        if can_carry && marks.iter().any(|mark| mark.grade == Grade::Blank) {
            texts.push(text!("*Test my table* would give away the answers to the blank cells."));
        }
        let is_open = |&question: &Question| {
            lab.mark(sheet, question).is_none_or(|mark| mark.grade != Grade::Right)
        };
        let open = asked.into_iter().chain(questions.iter().copied()).find(is_open);
        let hint = button(["Hint", "Next hint", "Show the answer"][practice.hints.min(2)])
            .hint("Shift+Enter in a field")
            .enabled(practice.hints < 3 && open.is_some())
            .sends(lab, Action::Hint(open.or(questions.first().copied())?));
        let is_done = is_checked && open.is_none();
        let check =
            button("Check").hint("Enter in a field").primary(!is_done).sends(lab, Action::Check);
        let another = (is_done && !session.readonly)
            .then(|| new_exercise(lab, button("Another exercise").primary(true)));
        let carry = can_carry.then(|| {
            button("Test my table")
                .hint("Look for a counterexample")
                .sends(lab, Action::CarryAnswers)
        });
        let comment = (!texts.is_empty()).then(|| note(lines(&texts)));
        let feedback = div("notes")
            .class_if(asked.is_some(), "pinned")
            .key("feedback")
            .with(tag("div").set("role", "status").with(comment))
            .with(div("tools").with(check).with(carry).with(hint).with(another));
        Some(feedback.html())
    })?
}

fn score(marks: &[Mark]) -> Text {
    let count =
        |counts: &dyn Fn(&Mark) -> bool| marks.iter().filter(|mark| counts(mark)).count() as u64;
    let (right, follow) = (
        count(&|mark| mark.grade == Grade::Right),
        count(&|mark| mark.grade != Grade::Right && mark.follows),
    );
    let wrong = count(&|mark| !matches!(mark.grade, Grade::Right | Grade::Blank));
    let template = match follow {
        _ if right == marks.len() as u64 => "*All § are right.*",
        // With no first mistake to follow from, they support each other round a loop.
        _ if follow == 0 || follow == wrong => "*§ of § right.*",
        1 => "*§ of § right.* One of the mistakes just follows from another.",
        _ => "*§ of § right.* § of the mistakes just follow from others.",
    };
    text!(template, right, marks.len() as u64, follow)
}

fn about(lab: &Lab, sheet: &Sheet, question: Question) -> Vec<Text> {
    let (name, shown) = (title(sheet, question), lab.passing.practice.hints);
    let comment = lab.mark(sheet, question).map(|mark| mark.comment);
    let comment = comment.filter(|comment| !comment.is_empty());
    let mut texts = Vec::from_iter(comment.map(|comment| text!("§: §", name, comment)));
    if shown > 0 {
        let hints = ["Hint 1", "Hint 2", "Answer"].iter().zip(sheet.hints(question)).take(shown);
        texts.extend(hints.map(|(name, hint)| text!("*§:* §", name, hint)));
        // A small screen has room for the latest alone.
        if lab.page.width < 35 || lab.page.height < 30 {
            texts.drain(..texts.len() - 1);
        }
    }
    texts
}
