//! Reads a student's answers as forgivingly as any other field.

use whilelab_core::fields::{label, state_over, words};
use whilelab_core::semantics::{Rule, State};
use whilelab_core::syntax::{Label, Program};

fn without_repeats<T: PartialEq>(items: Vec<T>) -> Vec<T> {
    let mut distinct = Vec::new();
    for item in items {
        if !distinct.contains(&item) {
            distinct.push(item);
        }
    }
    distinct
}

/// The words of `text`, two at a time.
fn pairs<'a>(text: &'a str, example: &str) -> Result<Vec<[&'a str; 2]>, String> {
    let all: Vec<&str> = words(text).collect();
    all.chunks(2)
        .map(|pair| pair.try_into().map_err(|_| format!("Write pairs, as in `{example}`.")))
        .collect()
}

pub fn labels(text: &str, program: &Program) -> Result<Vec<Label>, String> {
    words(text).map(|word| label(word, program)).collect::<Result<_, _>>().map(without_repeats)
}

pub fn edges(text: &str, program: &Program) -> Result<Vec<(Label, Label)>, String> {
    let text = text.replace("->", " ").replace(['→', '>'], " ");
    let edge = |[from, to]: [&str; 2]| Ok((label(from, program)?, label(to, program)?));
    let edges = pairs(&text, "(1,2), (2,3)")?.into_iter().map(edge);
    edges.collect::<Result<_, String>>().map(without_repeats)
}

/// The axiom of a step, as `whT`, `wh^T`, `whᵀ` or `while true`.
pub fn rule(text: &str) -> Result<Rule, String> {
    let letters = text.replace('ᵀ', "t").replace('ᶠ', "f").to_ascii_lowercase();
    let letters = letters.replace(|c: char| !c.is_ascii_alphanumeric(), "");
    let rules = [("while", "wh"), ("assignment", "ass"), ("assign", "ass")];
    let truths = [("true", "t"), ("false", "f"), ("tt", "t")];
    let name =
        rules.iter().chain(&truths).fold(letters, |name, (long, short)| name.replace(long, short));
    let name = if name == "whff" || name == "ifff" { &name[..3] } else { &name };
    Rule::AXIOMS.into_iter().find(|rule| rule.name().eq_ignore_ascii_case(name)).ok_or_else(|| {
        "Name the axiom at the top of the derivation: `ass`, `skip`, `ifT`, `ifF`, `whT` or `whF`.".to_owned()
    })
}

/// The label that runs next, or `None` for a word that says the run has ended.
pub fn next_label(text: &str, program: &Program) -> Result<Option<Label>, String> {
    let word = words(text).last().unwrap_or("none");
    let has_ended = ["none", "end", "done", "terminates", "terminated"]
        .iter()
        .any(|known| known.eq_ignore_ascii_case(word));
    label(word, program).map(Some).or_else(|error| if has_ended { Ok(None) } else { Err(error) })
}

/// The state after a step from `before`: the bindings that change, all of them, or a word for none.
pub fn next_state(text: &str, before: &State, program: &Program) -> Result<State, String> {
    if ["s", "same", "unchanged"].iter().any(|word| word.eq_ignore_ascii_case(text.trim())) {
        return Ok(before.clone());
    }
    // The rule for assignment is written `s[x ↦ 1]`.
    let update = text
        .trim_start()
        .strip_prefix('s')
        .map(|rest| rest.trim_start_matches(|c: char| c.is_numeric() || matches!(c, '_' | ' ')));
    let bindings = update.filter(|rest| rest.starts_with('[')).unwrap_or(text);
    let given = state_over(before.clone(), bindings, program)?;
    given.remark().map_or(Ok(given.value), Err)
}
