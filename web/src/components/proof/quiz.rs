//! "Test me": the student picks the reason for one line after another.

use std::collections::BTreeMap;

use web_sys::HtmlElement;
use whilelab_core::correctness::live::proof::Proof;
use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::explain::quiz::Choice;
use yew::prelude::*;

use crate::browser::glue;
use crate::components::widgets::typeset;

/// The picks so far.
#[derive(Clone, Default, PartialEq)]
pub struct Quiz {
    /// The last line whose reason has been found. Lines are asked in order.
    solved: Option<usize>,
    /// The wrong choices for each line, in the order in which they were picked.
    wrong: BTreeMap<usize, Vec<usize>>,
}

impl Quiz {
    pub fn pick(&mut self, line: usize, choice: usize, is_right: bool) {
        if is_right {
            self.solved = Some(line);
        } else {
            self.wrong.entry(line).or_default().push(choice);
        }
    }

    pub fn latest(&self) -> Option<usize> {
        self.solved
    }

    pub fn wrong_picks(&self, line: usize) -> Vec<usize> {
        self.wrong.get(&line).cloned().unwrap_or_default()
    }

    /// The line to ask about, unless all have been answered.
    pub fn next_line(&self, proof: &Proof) -> Option<usize> {
        questions(proof).find(|&line| Some(line) > self.solved)
    }

    pub fn score(&self, proof: &Proof) -> Text {
        let total = questions(proof).count() as u64;
        match total.saturating_sub(self.wrong.len() as u64) {
            right if right == total => text!("*Every reason was right at the first try.*"),
            right => text!("*Done.* § of § reasons were right at the first try.", right, total),
        }
    }
}

/// The numbers of the lines that have a reason to ask for.
fn questions(proof: &Proof) -> impl Iterator<Item = usize> {
    proof.lines().filter(|line| line.main_reason().is_some()).map(|line| line.number)
}

#[derive(Properties, PartialEq)]
pub struct QuestionProps {
    pub line: usize,
    pub choices: Vec<Choice>,
    pub wrong: Vec<usize>,
    /// Is given the index of a choice, and whether that is the right one.
    pub onpick: Callback<(usize, bool)>,
}

#[component]
pub fn Question(QuestionProps { line, choices, wrong, onpick }: &QuestionProps) -> Html {
    let node = use_node_ref();
    // The last question's buttons have gone, and the focus must not go with them.
    use_effect_with((node.clone(), *line), |(node, line)| {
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
