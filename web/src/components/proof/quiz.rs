//! "Test me": the student picks the reason for one line after another.

use web_sys::HtmlElement;
use whilelab_core::text;
use whilelab_lab::explain::quiz::Choice;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::glue;
use crate::components::widgets::typeset;

/// `onpick` is given the index of a choice, and whether that is the right one.
#[autoprops]
#[component]
pub fn Question(
    line: usize,
    choices: &Vec<Choice>,
    wrong: &Vec<usize>,
    onpick: &Callback<(usize, bool)>,
) -> Html {
    let node = use_node_ref();
    // The last question's buttons have gone, and the focus must not go with them.
    use_effect_with((node.clone(), line), |(node, line)| {
        if let Some(question) = node.cast::<HtmlElement>().filter(|_| *line > 1) {
            glue::reveal(&question);
        }
    });
    let last_wrong = wrong.last().and_then(|&index| choices.get(index));
    html! {
        <div ref={node} class="question-on-line" role="group" aria-label={format!("The reason for line {line}")}>
            <div class="tools">
                <span>{ format!("Why does line {line} hold?") }</span>
                for (index, choice) in choices.iter().enumerate() {
                    <button
                        class={classes!("button", wrong.contains(&index).then_some("ruled-out"))}
                        onclick={let pick = (index, choice.is_right); onpick.reform(move |_| pick)}
                    >
                        <span>{ typeset(&choice.reason.general_name()) }</span>
                    </button>
                }
            </div>
            <div role="status">
                if let Some(choice) = last_wrong {
                    <p class="picked wrong">{ typeset(&text!("*Not that.* §", choice.explanation)) }</p>
                }
            </div>
        </div>
    }
}
