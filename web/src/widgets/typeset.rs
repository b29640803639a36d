//! Sets the core's styled text on the page. Whatever it holds goes in as text nodes.

use whilelab_core::notation::{Style, Text};
use yew::prelude::*;

fn run(characters: &str, style: Style) -> Html {
    let (tag, class, label, variable) = match style {
        Style::Words | Style::Math => return characters.into(),
        Style::Strong => ("strong", None, None, None),
        Style::Subscript => ("sub", None, None, None),
        Style::Superscript => ("sup", None, None, None),
        Style::Keyword => ("span", Some("keyword"), None, None),
        Style::Bracket => ("span", Some("bracket"), None, None),
        Style::Variable(variable) => ("span", None, None, Some(variable.0.to_string())),
        Style::Label(label) => ("span", Some("label"), Some(label.0.to_string()), None),
        Style::Raised(label) => ("sup", Some("label"), Some(label.0.to_string()), None),
    };
    html!(<@{tag} {class} data-label={label} data-variable={variable}>{characters}</@>)
}

pub fn typeset(text: &Text) -> Html {
    let runs: Vec<_> = text.runs().collect();
    let is_prose = |style| matches!(style, Style::Words | Style::Strong);
    let stretches = runs.chunk_by(|a, b| is_prose(a.1) == is_prose(b.1) && a.2 == b.2).map(|stretch| {
        let children = stretch.iter().map(|&(characters, style, _)| run(characters, style)).collect::<Html>();
        let (_, style, is_marked) = stretch[0];
        if is_prose(style) {
            children
        } else {
            html!(<span class={if is_marked { "math marked" } else { "math" }}>{children}</span>)
        }
    });
    stretches.collect()
}

/// A paragraph for each text.
pub fn lines(texts: &[Text]) -> Html {
    texts.iter().filter(|text| !text.is_empty()).map(|text| html!(<p>{typeset(text)}</p>)).collect()
}
