//! The score, the comment on one answer, its hints, and the buttons that ask for them.

use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::panes::exercise::ExerciseView;
use whilelab_lab::practise::{Grade, Mark, Question};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::answer::{is_mistake, title};
use super::new_exercise::{ExerciseKind, NewExerciseButton};
use crate::components::context::{Page, use_dispatch, use_page};
use crate::components::widgets::{Button, Note, paragraphs};
use crate::state::{Action, Dialog, PractiseAction};

/// The name of each hint, and the words of the button that shows it.
const HINT_NAMES: [&str; 3] = ["Hint 1", "Hint 2", "Answer"];
const HINT_BUTTONS: [&str; 3] = ["Hint", "Next hint", "Show the answer"];

const GIVES_AWAY: &str = "*Test my table* would give away the answers to the blank cells.";

/// Offers Correctness if the answers can be tested as a table, and the next exercise once done.
#[autoprops]
#[component]
pub fn Feedback(exercise: &ExerciseView, can_be_tested: bool, next: &Option<ExerciseKind>) -> Html {
    let dispatch = use_dispatch();
    let page = use_page();
    let questions = exercise.questions();
    let Some(&first) = questions.first() else { return Html::default() };

    let focused = exercise.practice.question.filter(|question| questions.contains(question));
    let marks: Vec<Mark> =
        questions.iter().filter_map(|&question| exercise.mark(question)).collect();
    let is_checked = marks.len() == questions.len();
    let has_grade = |grade| marks.iter().any(|mark| mark.grade == grade);
    let offers_test = can_be_tested && (has_grade(Grade::Unsafe) || has_grade(Grade::Imprecise));
    let is_unsolved = |&question: &Question| {
        exercise.mark(question).is_none_or(|mark| mark.grade != Grade::Right)
    };
    let unsolved = focused.into_iter().chain(questions.iter().copied()).find(is_unsolved);
    let is_done = unsolved.is_none();

    let mut texts = Vec::new();
    if is_checked {
        texts.push(score(&marks));
    }
    if let Some(question) = focused {
        texts.extend(comment_and_hints(exercise, question, page));
    }
    if offers_test && has_grade(Grade::Blank) {
        texts.push(text!(GIVES_AWAY));
    }
    let hints = exercise.practice.hints;
    html! {
        <div class={classes!("notes", focused.map(|_| "pinned"))}>
            <div role="status">
                if !texts.is_empty() {
                    <Note>{ paragraphs(&texts) }</Note>
                }
            </div>
            <div class="tools">
                <Button
                    text="Check"
                    hint="Enter in a field"
                    primary={!is_done}
                    onclick={dispatch.sends(PractiseAction::Check)}
                />
                if offers_test {
                    <Button
                        text="Test my table"
                        hint="Look for a counterexample"
                        onclick={dispatch.sends(PractiseAction::TestAnswers)}
                    />
                }
                <Button
                    text={HINT_BUTTONS[hints.min(HINT_BUTTONS.len() - 1)]}
                    hint="Shift+Enter in a field"
                    disabled={is_done || hints >= HINT_BUTTONS.len()}
                    onclick={dispatch.sends(PractiseAction::Hint(unsolved.unwrap_or(first)))}
                />
                <Button text="Hand in" onclick={dispatch.sends(Action::OpenDialog(Dialog::HandIn))} />
                if let Some(kind) = next.clone().filter(|_| is_done) {
                    <NewExerciseButton text="Another exercise" {kind} primary=true />
                }
            </div>
        </div>
    }
}

fn score(marks: &[Mark]) -> Text {
    let total = marks.len() as u64;
    let right = marks.iter().filter(|mark| mark.grade == Grade::Right).count() as u64;
    let mistakes = marks.iter().filter(|mark| is_mistake(mark)).count() as u64;
    let following =
        marks.iter().filter(|mark| mark.grade != Grade::Right && mark.follows).count() as u64;
    let tally = text!("*§ of § right.*", right, total);
    match following {
        _ if right == total => text!("*All § are right.*", total),
        // With no first mistake to follow from, they support each other round a loop.
        _ if following == 0 || following == mistakes => tally,
        1 => text!("§ One of the mistakes just follows from another.", tally),
        _ => text!("§ § of the mistakes just follow from others.", tally, following),
    }
}

fn comment_and_hints(exercise: &ExerciseView, question: Question, page: Page) -> Vec<Text> {
    let sheet = exercise.sheet();
    let mut texts = Vec::new();
    if let Some(mark) = exercise.mark(question).filter(|mark| !mark.comment.is_empty()) {
        texts.push(text!("§: §", title(&sheet, question), mark.comment));
    }
    if exercise.practice.hints > 0 {
        let hints = HINT_NAMES.iter().zip(sheet.hints(question)).take(exercise.practice.hints);
        texts.extend(hints.map(|(name, hint)| text!("*§:* §", name, hint)));
        // A small screen has room for only the latest hint.
        if page.width < 35 || page.height < 30 {
            texts.drain(..texts.len() - 1);
        }
    }
    texts
}
