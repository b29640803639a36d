//! Sets the core's styled text on the page. Whatever it holds goes in as text nodes.

use whilelab_core::notation::{Style, Text};
use whilelab_core::syntax::{Label, Variable};
use yew::prelude::*;

/// Prose goes in as it is, and each formula in a span of its own.
pub fn typeset(text: &Text) -> Html {
    typeset_with(text, styled)
}

/// The same for a text about another program, whose labels and variables must not select the student's.
pub fn inert_text(text: &Text) -> Html {
    typeset_with(text, |characters, style| match style {
        Style::Variable(_) => html! { characters },
        Style::Label(_) => html! { <span class="label">{ characters }</span> },
        Style::Raised(_) => html! { <sup class="label">{ characters }</sup> },
        _ => styled(characters, style),
    })
}

fn typeset_with(text: &Text, styled: fn(&str, Style) -> Html) -> Html {
    let is_prose = |style| matches!(style, Style::Words | Style::Strong);
    let runs: Vec<_> = text.runs().collect();
    let stretches = runs.chunk_by(|&(_, style, is_marked), &(_, next_style, is_next_marked)| {
        is_prose(style) == is_prose(next_style) && is_marked == is_next_marked
    });
    let mut stretches = stretches.peekable();
    let mut nodes = Vec::new();
    // The bytes at the start of a stretch of prose that went with the formula before it.
    let mut taken = 0;
    while let Some(runs) = stretches.next() {
        let run = |&(characters, style, _): &(&str, Style, bool)| {
            styled(&characters[std::mem::take(&mut taken)..], style)
        };
        let content: Html = runs.iter().map(run).collect();
        let (_, style, is_marked) = runs[0];
        if is_prose(style) {
            nodes.push(content);
            continue;
        }
        let stop = stretches.peek().and_then(|next| match next[0] {
            (words, Style::Words, _) if words.starts_with(['.', ',', ':']) => Some(&words[..1]),
            _ => None,
        });
        taken = stop.map_or(0, str::len);
        nodes.push(formula(content, is_marked, stop));
    }
    nodes.into_iter().collect()
}

/// The `stop` after a formula goes in one span with it, so that it never starts a line.
fn formula(content: Html, is_marked: bool, stop: Option<&str>) -> Html {
    let class = if is_marked { "math marked" } else { "math" };
    let formula = html! { <span {class}>{ content }</span> };
    match stop {
        Some(stop) => html! { <span class="stopped">{ formula }{ stop }</span> },
        None => formula,
    }
}

fn styled(characters: &str, style: Style) -> Html {
    match style {
        Style::Math => unbroken(characters, &[" ↦ ", "-∞"]),
        Style::Words => html! { characters },
        Style::Strong => html! { <strong>{ characters }</strong> },
        Style::Subscript => html! { <sub>{ characters }</sub> },
        Style::Superscript => html! { <sup>{ characters }</sup> },
        Style::Keyword => html! { <span class="keyword">{ characters }</span> },
        Style::Bracket => html! { <span class="bracket">{ characters }</span> },
        Style::Variable(Variable(number)) => html! {
            <span data-variable={number.to_string()}>{ characters }</span>
        },
        Style::Label(Label(number)) => html! {
            <span class="label" data-label={number.to_string()}>{ characters }</span>
        },
        Style::Raised(Label(number)) => html! {
            <sup class="label" data-label={number.to_string()}>{ characters }</sup>
        },
    }
}

/// A line may break between two bindings, and never within one of these `parts`.
fn unbroken(characters: &str, parts: &[&str]) -> Html {
    let Some((&part, others)) = parts.split_first() else { return html! { characters } };
    if !characters.contains(part) {
        return unbroken(characters, others);
    }
    html! {
        for (index, between) in characters.split(part).enumerate() {
            if index > 0 {
                <span class="together">{ part }</span>
            }
            { unbroken(between, others) }
        }
    }
}

/// A message whose code is between backticks.
pub fn message(message: &str) -> Html {
    typeset(&Text::from_message(message))
}

/// A paragraph for each text that is not empty.
pub fn paragraphs(texts: &[Text]) -> Html {
    html! {
        for text in texts.iter().filter(|text| !text.is_empty()) {
            <p>{ typeset(text) }</p>
        }
    }
}
