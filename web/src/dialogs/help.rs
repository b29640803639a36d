//! The syntax, the notation and the keys on one page. Its words are in `help.txt`.

use std::rc::Rc;

use whilelab_core::text;
use yew::prelude::*;

use crate::lab::{Lab, Message};
use crate::markup::{Child, div, fragment, tag};
use crate::state::examples::PATH;
use crate::widgets::{button, typeset};

/// Sections are parted by blank lines. Each is a heading, and then lines of `term | meaning` in the markup of `text!`.
const HELP: &str = include_str!("../../help.txt");

const OVERVIEW: &str = "Explore shows an analysis beside a run. Solve shows where its table \
    comes from, Correctness shows why it can be trusted, and Practise marks your own answers.";

pub fn view(lab: &Lab) -> Html {
    let entry = |(term, meaning): (&str, &str)| {
        tag("div")
            .with(tag("dt").with(typeset(&text!(term))))
            .with(tag("dd").with(typeset(&text!(meaning))))
            .html()
    };
    let section = |section: &'static str| {
        fragment()
            .with(tag("h3").with(section.lines().next()))
            .with(
                tag("dl")
                    .each(section.lines().filter_map(|line| line.split_once(" | ")).map(entry)),
            )
            .html()
    };
    fragment()
        .with(
            div("offer").with(tag("p").with(OVERVIEW)).with(
                button("Start the guided path")
                    .primary(true)
                    .sends(lab, Message::Open(Rc::new(PATH[0].session()))),
            ),
        )
        .each(HELP.split("\n\n").map(section))
        .html()
}
