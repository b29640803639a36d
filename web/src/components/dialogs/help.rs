//! The syntax, the notation and the keys on one page. Its words are in `help.txt`.

use whilelab_core::semantics::Rule;
use whilelab_core::text;
use whilelab_lab::explain::derivation::{rule_definition, rule_name};
use yew::prelude::*;

use super::frame::DialogFrame;
use crate::components::context::{Request, use_dispatch};
use crate::components::widgets::{Button, typeset};
use crate::state::examples::LESSONS;

const HELP: &str = include_str!("../../../help.txt");

const OVERVIEW: &str = "Explore shows an analysis beside a run. Solve shows where its table \
    comes from, Correctness puts it to the test, Proof shows why it can be trusted, \
    Design lets you define an analysis of your own, and Practise marks your own answers.";

#[derive(Debug, PartialEq)]
struct Section<'a> {
    heading: &'a str,
    /// The terms and their meanings, in the markup of `text!`.
    entries: Vec<(&'a str, &'a str)>,
}

/// A line of `term | meaning` is an entry, and any other line that is not blank is a heading.
fn sections(help: &str) -> Vec<Section<'_>> {
    let mut sections: Vec<Section> = Vec::new();
    for line in help.lines().filter(|line| !line.is_empty()) {
        match (line.split_once(" | "), sections.last_mut()) {
            (Some(entry), Some(section)) => section.entries.push(entry),
            _ => sections.push(Section { heading: line, entries: Vec::new() }),
        }
    }
    sections
}

#[component]
pub fn HelpDialog() -> Html {
    let start = use_dispatch().sends(Request::open(LESSONS[0].session()));
    html! {
        <DialogFrame title="Help">
            <div class="offer">
                <p>{ OVERVIEW }</p>
                <Button text="Start the guided path" primary=true onclick={start} />
            </div>
            for Section { heading, entries } in sections(HELP) {
                <h3>{ heading }</h3>
                <dl>
                    for (term, meaning) in entries {
                        <div>
                            <dt>{ typeset(&text!(term)) }</dt>
                            <dd>{ typeset(&text!(meaning)) }</dd>
                        </div>
                    }
                </dl>
            }
            <h3>{ "The eight rules" }</h3>
            <dl>
                for rule in Rule::ALL {
                    <div>
                        <dt>{ typeset(&rule_name(rule)) }</dt>
                        <dd>{ typeset(&rule_definition(rule)) }</dd>
                    </div>
                }
            </dl>
        </DialogFrame>
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use whilelab_lab::panes::program::line_feeds;

    #[test]
    fn help_has_the_same_three_sections_with_either_line_end() {
        let lf = line_feeds(HELP);
        let headings: Vec<_> = sections(&lf).iter().map(|section| section.heading).collect();
        assert_eq!(headings, ["The language", "The notation", "The keys"]);
        assert_eq!(sections(&lf)[0].entries[1], ("$skip$", "Does nothing."));
        assert_eq!(sections(&lf.replace('\n', "\r\n")), sections(&lf));
    }
}
