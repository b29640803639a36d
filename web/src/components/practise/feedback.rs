//! The score, the comment on one answer, its hints, and the buttons that ask for them.

use whilelab_lab::panes::exercise::{self, ExerciseView};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::new_exercise::{ExerciseKind, NewExerciseButton};
use crate::components::context::{use_dispatch, use_page};
use crate::components::widgets::{Button, Note, paragraphs};
use crate::state::{Action, Dialog, PractiseAction};

/// The words of the button that shows each hint.
const HINT_BUTTONS: [&str; 3] = ["Hint", "Next hint", "Show the answer"];

/// Offers Correctness if the answers can be tested as a table, and the next exercise once done.
#[autoprops]
#[component]
pub fn Feedback(exercise: &ExerciseView, can_be_tested: bool, next: &Option<ExerciseKind>) -> Html {
    let dispatch = use_dispatch();
    let page = use_page();
    // A small screen has room for only the latest hint.
    let feedback = exercise.feedback(can_be_tested, page.width < 35 || page.height < 30);
    let Some(exercise::Feedback { texts, is_focused, hinted, is_done, offers_test }) = feedback
    else {
        return Html::default();
    };
    let hints = exercise.practice.hints;
    html! {
        <div class={classes!("notes", is_focused.then_some("pinned"))}>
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
                    onclick={dispatch.sends(PractiseAction::Hint(hinted))}
                />
                <Button text="Hand in" onclick={dispatch.sends(Action::OpenDialog(Dialog::HandIn))} />
                if let Some(kind) = next.clone().filter(|_| is_done) {
                    <NewExerciseButton text="Another exercise" {kind} primary=true />
                }
            </div>
        </div>
    }
}
