//! Sets the core's styled text on the page. Whatever it holds goes in as text nodes.

use whilelab_core::notation::{Style, Text};
use yew::prelude::*;

use crate::markup::{Child, fragment, span, tag};

fn run(characters: &str, style: Style) -> Html {
    let (name, class, label, variable) = match style {
        Style::Words | Style::Math => return characters.html(),
        Style::Strong => ("strong", "", None, None),
        Style::Subscript => ("sub", "", None, None),
        Style::Superscript => ("sup", "", None, None),
        Style::Keyword => ("span", "keyword", None, None),
        Style::Bracket => ("span", "bracket", None, None),
        Style::Variable(variable) => ("span", "", None, Some(variable.0)),
        Style::Label(label) => ("span", "label", Some(label.0), None),
        Style::Raised(label) => ("sup", "label", Some(label.0), None),
    };
    tag(name)
        .class(class)
        .set("data-label", label)
        .set("data-variable", variable)
        .with(characters)
        .html()
}

pub fn typeset(text: &Text) -> Html {
    let runs: Vec<_> = text.runs().collect();
    let is_prose = |style| matches!(style, Style::Words | Style::Strong);
    let stretches =
        runs.chunk_by(|a, b| is_prose(a.1) == is_prose(b.1) && a.2 == b.2).map(|stretch| {
            let children = fragment()
                .each(stretch.iter().map(|&(characters, style, _)| run(characters, style)))
                .html();
            let (_, style, is_marked) = stretch[0];
            if is_prose(style) {
                children
            } else {
                span(if is_marked { "math marked" } else { "math" }).with(children).html()
            }
        });
    stretches.collect()
}

/// A paragraph for each text.
pub fn lines(texts: &[Text]) -> Html {
    texts
        .iter()
        .filter(|text| !text.is_empty())
        .map(|text| tag("p").with(typeset(text)).html())
        .collect()
}
