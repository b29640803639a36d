//! Hoare assertions are skipped with one warning, and braces round statements are not.

use whilelab_core::syntax::parse;

use super::checks::{
    assert_guess, assert_means, assert_reads, assert_refused, error, fixed, formatted,
};

#[test]
fn assertions_are_skipped_whatever_they_claim() {
    let plain = "r := a; b := r";
    for marked in [
        "«{(a = 6) && (b > 0)}»\nr := a;\n{r >= a}\nb := r\n{true}",
        "«{{ n ≥ 0 ∧ k = n! }}» r := a; b := r {{ b <> 0 /\\ r = 2^n }}",
        "r := a «{ ∀i. 0 ≤ i < n → v[i] ∈ {1, 2} }»; b := r",
        "«{ a > 0 &&\n  b > 0 }»\nr := a\nb := r",
    ] {
        assert_guess(marked, plain, &[plain]);
    }
}

#[test]
fn one_that_could_assign_has_a_fix_for_that_too() {
    let skipped = "r := a; b := k";
    assert_guess("r := a; «{k = 3}»; b := k", skipped, &[skipped, "r := a; k := 3; b := k"]);
}

#[test]
fn an_invariant_may_stand_on_either_side_of_do() {
    let plain = "while n > 0 do (s := n; n := 0)";
    for source in [
        "while n > 0 {inv: s = n} do (s := n; n := 0)",
        "while n > 0 do {s = n} (s := n; n := 0)",
        "while n > 0 do\n  {s = n}\n  s := n;\n  n := 0\nod",
    ] {
        assert_means(source, plain);
        assert_eq!(parse(source).problems.len(), 1, "{source}");
    }
}

#[test]
fn braces_after_a_header_and_in_a_program_with_no_colon_equals_hold_statements() {
    let plain = "r := 0; if a > b then r := 1 else r := 2; a := r";
    for source in [
        "r := 0; if a > b then { r = 1 } else { r = 2 }; a := r",
        "r := 0\nif (a > b) { r = 1 }\nelse { r = 2 }\na := r",
        "{r = 0}; if (a > b) {r = 1} else {r = 2} {a = r}",
    ] {
        assert_reads(source, plain);
    }
}

#[test]
fn a_postcondition_does_not_take_the_place_of_a_body() {
    let plain = "r := 0; while r < 9 do r := r + 1; a := r";
    let marked = "r := 0; while r < 9 do { r = r + 1 }\n«{r = 9}» a := r";
    assert_guess(marked, plain, &[plain, "r := 0; while r < 9 do r := r + 1; r := 9; a := r"]);
}

#[test]
fn braces_that_a_program_cannot_do_without_are_statements_with_a_warning() {
    let plain = "x := 0; while x < 1 do x := 1";
    assert_guess("x := 0; while x < 1 do («{x = 1}»)", plain, &[plain]);
}

#[test]
fn what_is_not_skipped_is_named() {
    assert_refused(&[
        ("{x = 3} y = x «{y = 3}»", "Hoare assertion", "y := x"),
        ("«{x >= 3}»\ny = x\n{y = 3}", "Hoare assertion", "y := x"),
        ("«{true}» skip {true}", "Hoare assertion", "skip"),
        ("«(| x = 1 |)» x := 2", "Hoare assertion", "x := 2"),
        ("x := 1; {x > 0 and y «#» 0}\ny := 2", "starts a comment", ""),
        ("x := 1; {x = y «//» 2}\ny := 2", "starts a comment", ""),
        ("«{P}» x := 1", "hold no statement", "x := 1"),
    ]);
}

#[test]
fn the_arrows_of_a_decorated_program_come_off_in_one_fix() {
    let source = "{{ True }} ->>\n{{ 1 = 1 }}\nx := 1\n{{ x = 1 }} ->> {{ x > 0 }}";
    let error = error(source);
    assert!(error.message.contains("joins two Hoare assertions"), "{}", error.message);
    assert_means(&fixed(source, &error.fixes[0]), "x := 1");
}

#[test]
fn format_keeps_assertions_as_comments() {
    assert_eq!(formatted("{a = 6}\nr := a {r = 6}"), "/* {a = 6} */\nr := a /* {r = 6} */\n");
}
