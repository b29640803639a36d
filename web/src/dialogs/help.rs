//! The syntax, the notation and the keys on one page. Its words are in `help.txt`.

use std::rc::Rc;

use whilelab_core::text;
use yew::prelude::*;

use crate::lab::{Lab, Message};
use crate::state::examples::PATH;
use crate::widgets::{button, typeset};

/// Sections are parted by blank lines. Each is a heading, and then lines of `term | meaning` in the markup of `text!`.
const HELP: &str = include_str!("../../help.txt");

pub fn view(lab: &Lab) -> Html {
    let entry = |(term, meaning): (&str, &str)| html!(<div><dt>{typeset(&text!(term))}</dt><dd>{typeset(&text!(meaning))}</dd></div>);
    let section = |section: &'static str| html!(<><h3>{section.lines().next()}</h3><dl>{for section.lines().filter_map(|line| line.split_once(" | ")).map(entry)}</dl></>);
    html! {<>
        <div class="offer">
            <p>{"Explore shows an analysis beside a run. Solve shows where its table comes from, Correctness shows why it can be trusted, and Practise marks your own answers."}</p>
            {button("Start the guided path").primary(true).sends(lab, Message::Open(Rc::new(PATH[0].session())))}
        </div>
        {for HELP.split("\n\n").map(section)}
    </>}
}
