//! Colours, completion and help.

use whilelab_core::catalogue::Named;
use whilelab_core::definition::{Colour, colours, completions, help};

use super::support::{MAP, SETS, shipped};

/// What is offered at the end of `text`.
fn offered(text: &str) -> Vec<String> {
    completions(text, text.len()).options.into_iter().map(|option| option.label).collect()
}

#[test]
fn a_half_written_text_has_colours() {
    let text = "name: if f\nvalue odd: n > 1 # why\nf [b] = if f in FV(odd";
    let coloured: Vec<_> =
        colours(text).into_iter().map(|(span, colour)| (span.of(text), colour)).collect();
    use Colour::*;
    let expected = [
        ("name", Keyword),
        ("value", Keyword),
        ("odd", Class),
        ("1", Number),
        ("# why", Comment),
        ("f", Keyword),
        ("if", Keyword),
        ("in", Keyword),
        ("FV", BuiltIn),
        ("odd", Class),
    ];
    assert_eq!(coloured, expected);
}

#[test]
fn completion_offers_what_fits_the_place() {
    let has = |text: &str, word: &str| offered(text).iter().any(|label| label == word);
    assert!(has("", "direction") && has(SETS, "gen") && !has(SETS, "direction"));
    assert_eq!(offered("direction: f"), ["forward", "backward"]);
    assert_eq!(offered("gen ["), ["[x := a]", "[x := y]", "[x := n]", "[b]", "[skip]"]);
    assert_eq!(completions("gen []", 5).span.of("gen []"), "[]");
    assert!(has("gen [b] = F", "FV(e)") && !has("gen [b] = ", "S") && !has("gen [b] = ", "now(e)"));
    assert!(has("f [b] =\n  ", "S") && !has("f [b] = ", "eval(a)"));
    assert!(has(&format!("{MAP}f [b] (v) = "), "eval(a)") && has("claim v: ", "now(e)"));
    assert_eq!(offered("value odd: n % 2 != 0\nrule o"), ["odd"]);
    assert!(offered("# a comm").is_empty() && offered("name: Li").is_empty());
}

#[test]
fn help_knows_a_word_by_its_place() {
    let usage =
        |text: &str, word: &str| help(text, text.rfind(word).unwrap()).map(|help| help.usage);
    assert_eq!(usage(shipped("available"), "AExp(b)").unwrap(), "AExp(e)");
    assert_eq!(usage(shipped("available"), "AExp |").unwrap(), "AExp");
    assert_eq!(usage(shipped("copies"), ":= y").unwrap(), "[x := y]");
    assert_eq!(usage(shipped("copies"), "y)}").unwrap(), "y");
    assert_eq!(usage(shipped("copies"), "q)"), None);
    assert_eq!(usage(shipped("parity"), "odd").unwrap(), "value odd: n % 2 != 0");
    assert_eq!(usage("gen [b] = b", "b").unwrap(), "b");
}

#[test]
fn every_coloured_word_of_a_shipped_definition_has_help() {
    for text in Named::shipped().map(Named::text) {
        for (span, colour) in colours(text) {
            let is_word = !matches!(colour, Colour::Comment | Colour::Number);
            assert_eq!(help(text, span.start).is_some(), is_word, "{}", span.of(text));
        }
    }
}
