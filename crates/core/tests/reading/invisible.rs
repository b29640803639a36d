//! A character that the writer cannot see is named wherever it changes the reading, with a fix.

use whilelab_core::syntax::parse;

use super::checks::{assert_guess, assert_means, assert_reads, assert_refused, fixed};

#[test]
fn a_soft_hyphen_is_a_minus() {
    assert_guess("r := «\u{AD}1»", "r := -1", &["r := -1", "r := 1"]);
    assert_guess("r := a «\u{AD} »b", "r := a - b", &["r := a - b"]);
    let plain = "n := a + b; r := a - b";
    assert_guess("n := a + b; r := a«\u{AD}b»", plain, &[plain, "n := a + b; r := ab"]);
}

#[test]
fn a_soft_hyphen_joins_a_keyword_or_a_known_name() {
    assert_reads("wh\u{AD}ile x > 0 do sk\u{AD}ip", "while x > 0 do skip");
    assert_reads("to\u{AD}tal := 1; r := to\u{AD}tal", "total := 1; r := total");
    assert_means("r := to\u{AD}tal\u{AD}n + total", "r := total - n + total");
}

#[test]
fn a_soft_hyphen_that_can_be_no_minus_is_a_space() {
    assert_guess("x «\u{AD}:»= 1", "x := 1", &["x := 1"]);
}

#[test]
fn what_splits_a_word_or_stands_alone_is_named() {
    let plain = "while x <= 10 do skip";
    assert_refused(&[
        ("to«\u{200B}t»al := 1", "splits `total`: a zero-width space (U+200B)", "total := 1"),
        ("wh«\u{2060}i»le x <= 10 do skip", "splits `while`", plain),
        ("while x <= 1«\u{FEFF}0» do skip", "splits `10`", plain),
        ("while x <«\u{200B}=» 10 do skip", "zero-width space", plain),
        ("while x <= «\u{202A}1»0\u{202C} do skip", "writing direction", plain),
        ("while x «\u{14} »10 do skip", "control character", plain),
        ("«while\u{3164}» x <= 10 do skip", "`while` holds an invisible character", plain),
        ("«while\u{3164}x» <= 10 do skip", "Hangul filler", plain),
        ("«\u{1B}[1;34m»while\u{1B}[0m x <= 10 do skip", "colour code", plain),
        ("x := 1; «\u{FE0F} »skip", "variation selector", "x := 1; skip"),
        ("x := «\u{FE0F}1»", "variation selector", "x := 1"),
    ]);
}

#[test]
fn what_hides_in_a_name_or_a_label_is_named() {
    let two = "x := 1; y := x\u{FE0F}";
    assert_guess("x := 1; y := «x\u{FE0F};»", two, &["x := 1; y := x", "x := 1; y := xUFE0F"]);
    assert_guess("x := «\u{3164};»", "x := \u{3164}", &["x := U3164"]);
    let source = "[skip]\u{3164}";
    let warning = &parse(source).problems[0];
    assert!(warning.message.contains("U+3164"), "{}", warning.message);
    assert_reads(&fixed(source, &warning.fixes[0]), "skip");
}
