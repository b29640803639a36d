//! A guessed reading warns, and each fix makes one meaning certain.

use proptest::prelude::*;
use whilelab_core::syntax::parse;

use super::checks::{assert_guess, assert_means, assert_reads, fixed};
use super::writer::write;
use whilelab_testing::support::{for_all, statements};

#[test]
fn first_fixes_keep_the_reading_and_end_the_warnings() {
    for_all(3000, (statements(), any::<u64>()), |(tree, seed)| {
        let (mut source, plain) = (write(&tree, seed, true).text, tree.to_string());
        let mut warnings = parse(&source).problems;
        assert_means(&source, &plain);
        while !warnings.is_empty() {
            let chosen = &warnings[seed as usize % warnings.len()];
            source = fixed(&source, &chosen.fixes[0]);
            assert_means(&source, &plain);
            let left = parse(&source).problems;
            assert!(left.len() < warnings.len(), "{source}\nstill gives {left:?}");
            warnings = left;
        }
    });
}

#[test]
fn indentation_alone() {
    let (all, first) =
        ("while a > 0 do (x := 1; y := 2); z := 3", "while a > 0 do x := 1; y := 2; z := 3");
    for marked in [
        "«while» a > 0 do\n  x := 1;\n  y := 2;\nz := 3",
        "«while» a > 0 do x := 1;\n   y := 2;\nz := 3",
        "«while» a > 0 do\n\tx := 1; y := 2\nz := 3",
        "«while» (a > 0)\r\n  x = 1; // one\r\n  y = 2;\r\nz = 3;",
        "«while» a > 0\n  do\n    x := 1\n    y := 2\n  z := 3",
    ] {
        assert_guess(marked, all, &[all, first]);
    }
    let all = "if a > 0 then skip else (x := 1; y := 2)";
    let first = "if a > 0 then skip else x := 1; y := 2";
    assert_guess("if a > 0\nthen skip\n«else» x := 1;\n     y := 2", all, &[all, first]);
}

#[test]
fn indentation_that_agrees_with_the_grammar_is_no_guess() {
    for source in [
        "while a > 0 do\n  x := 1;\ny := 2",
        "while a > 0 do\nx := 1;\ny := 2",
        "while a > 0 do (x := 1);\n  y := 2",
    ] {
        assert_reads(source, "while a > 0 do x := 1; y := 2");
    }
}

#[test]
fn indented_lines_after_a_body_in_brackets() {
    let outside = "while a > 0 do x := 1; y := 2; while b > 0 do skip; z := 3";
    let inside = "while a > 0 do (x := 1; y := 2; while b > 0 do skip); z := 3";
    let marked = "while a > 0 do\n  (x := 1);\n  «y» := 2;\n  while b > 0 do\n    skip\nz := 3";
    assert_guess(marked, outside, &[outside, inside]);
}

#[test]
fn no_else() {
    let plain = "if a > 0 then x := 1 else skip; y := 2";
    for marked in [
        "«if» a > 0 then x := 1; y := 2",
        "«if» a > 0 then x := 1; fi y := 2",
        "«if» (a > 0) { x = 1; }\n  y = 2",
        "«if» (a > 0) { x = 1; } y = 2",
        "«if» a > 0:\n  x = 1 # one\ny = 2",
        "«if» a > 0\n  then\n    x := 1\n  y := 2",
    ] {
        assert_guess(marked, plain, &[plain]);
    }
}

#[test]
fn an_added_else_goes_to_its_own_if() {
    let source = "if a > 0 then\n  if b > 0 then x := 1\n  y := 2\nz := 3";
    let plain = "if a > 0 then (if b > 0 then x := 1 else skip; y := 2) else skip; z := 3";
    let warnings = parse(source).problems;
    assert_eq!(warnings.len(), 3);
    for warning in warnings {
        assert_means(&fixed(source, &warning.fixes[0]), plain);
    }
}

#[test]
fn an_else_added_to_a_python_line_passes_the_if_inside() {
    let source = "if a > 0: if b > 0: x = 1";
    let plain = "if a > 0 then (if b > 0 then x := 1 else skip) else skip";
    let outer = fixed(source, &parse(source).problems[0].fixes[0]);
    assert_guess(&outer.replace("if b", "«if» b"), plain, &[plain]);
}

#[test]
fn an_else_that_lines_up_with_an_outer_if() {
    let near = "if a > 0 then (if b > 0 then x := 1 else y := 1) else skip";
    let far = "if a > 0 then (if b > 0 then x := 1 else skip) else y := 1";
    for source in [
        "if a > 0 then\n  if b > 0 then x := 1\nelse y := 1",
        "if a > 0 then if b > 0 then x := 1\nelse y := 1",
    ] {
        assert_means(source, near);
        let warnings = parse(source).problems;
        let [no_else, dangling] = &warnings[..] else { panic!("{warnings:?}") };
        assert_eq!((no_else.span.start, dangling.span.of(source)), (0, "else"));
        assert_ne!(dangling.fixes[0].title, dangling.fixes[1].title);
        assert_reads(&fixed(source, &dangling.fixes[1]), far);
        assert_guess(&fixed(source, &dangling.fixes[0]).replacen("if", "«if»", 1), near, &[near]);
    }
}

#[test]
fn an_else_never_goes_to_an_if_within_a_python_block_that_has_ended() {
    let far = "if a > 0 then (if b > 0 then x := 1 else skip) else y := 1";
    assert_guess("if a > 0:\n  «if» b > 0 then x := 1\nelse:\n  y = 1", far, &[far]);
    assert_guess("if a > 0:\n  «if» b > 0:\n    x = 1\nelse:\n  y = 1", far, &[far]);
}

#[test]
fn floor_division_or_comment() {
    assert_guess("n = n «// 2»", "n := n", &["n := n / 2", "n := n"]);
    assert_guess(
        "n = (n + k) /* half */ «// k»",
        "n := n + k",
        &["n := (n + k) / k", "n := n + k"],
    );
    let plain = "while n > 0 do n := n";
    assert_guess("while n > 0 do n := n «// 2 od»", plain, &["while n > 0 do n := n / 2", plain]);
    for source in ["n = n // halved", "n = n; // 2", "n = n\n// 2", "n = n // 2 times"] {
        assert_reads(source, "n := n");
    }
}

#[test]
fn two_minus_signs_or_comment() {
    for marked in ["x := a «--» b", "x := a «--»b", "x := a\n«--» b"] {
        assert_guess(marked, "x := a - (-b)", &["x := a - (-b)", "x := a"]);
    }
    assert_reads("x := a--b; y := a - -b", "x := a - (-b); y := a - (-b)");
}

#[test]
fn remainder_or_comment() {
    let remainder = "x := 1 % setup";
    for marked in ["x := 1\n«%» setup", "x := 1 // no: one\n  «%»setup"] {
        assert_guess(marked, remainder, &[remainder, "x := 1"]);
    }
    assert_reads("x := 1 % setup", remainder);
}

#[test]
fn a_closer_taken_for_an_operand() {
    let plain = "while x > 0 do x := x - od";
    assert_guess("while x > 0 do\n  x := x -\n«od»", plain, &[plain]);
}

#[test]
fn a_keyword_joined_to_the_name_after_it() {
    let joined = "while x > 0 do dox := 1";
    assert_guess("while [x > 0]1 «dox» := 1", joined, &[joined, "while x > 0 do x := 1"]);
    assert_reads("while (x > 0) done = 1", "while x > 0 do done := 1");
}

#[test]
fn names_that_look_alike() {
    for (imitation, name) in [("х", "x"), ("𝑥", "x"), ("ﬁrst", "first"), ("é", "e\u{301}")] {
        let two = format!("{name} := 1; y := {imitation} + {imitation}");
        let marked = format!("{name} := 1; y := «{imitation}» + {imitation}");
        assert_guess(&marked, &two, &[&two.replace(imitation, name)]);
    }
    assert_eq!(parse("х := α + a").problems, []);
}

#[test]
fn a_body_that_has_lost_its_indentation_warns() {
    let read = "(while x > 0 do y := y + x); x := x - 1";
    let both = "while x > 0 do (y := y + x; x := x - 1)";
    assert_guess("«while» x > 0 do\ny := y + x;\nx := x - 1", read, &[read, both]);
    let read = "(while x > 0 do y := 1); if y > 0 then x := 0 else skip";
    assert_guess("«while» x > 0 do\ny := 1;\nif y > 0 then x := 0 else skip", read, &[read]);
    assert_reads("while x > 0 do\nx := x - 1;\nx := 5", "(while x > 0 do x := x - 1); x := 5");
}

#[test]
fn a_remainder_that_is_set_off_like_a_comment() {
    let remainder = "m := n + 5 % second";
    for marked in ["m := n + 5     «%» second", "m := n + 5\t«%»second"] {
        assert_guess(marked, remainder, &[remainder, "m := n + 5"]);
    }
    // A comment would take the rest of the loop with it.
    let plain = "while n % 2 = 0 do skip";
    assert_guess("while n  «%» 2 = 0 do skip", plain, &[plain]);
}

#[test]
fn a_bare_else_after_a_bare_sequence() {
    let outside = "(if a > b then (m := a; d := 1) else m := b); d := 2";
    let inside = "if a > b then (m := a; d := 1) else (m := b; d := 2)";
    for marked in [
        "if a > b then m := a; d := 1 else m := b; «d» := 2",
        "if a > b then\nm := a;\nd := 1\nelse\nm := b;\n«d» := 2",
    ] {
        assert_guess(marked, outside, &[outside, inside]);
    }
    for source in [
        "if a > b then (m := a; d := 1) else m := b; d := 2",
        "if a > b then m := a; d := 1 else (m := b); d := 2",
        "if a > b then m := a; d := 1 else m := b fi; d := 2",
    ] {
        assert_reads(source, outside);
    }
}

#[test]
fn an_else_goes_with_the_outer_if_that_it_and_a_closer_line_up_with() {
    let far = "if a > 0 then (if b > 0 then x := 1 else skip) else y := 1";
    for closer in ["fi", "end"] {
        let marked = format!("if a > 0 then\n  «if» b > 0 then x := 1\nelse\n  y := 1\n{closer}");
        assert_guess(&marked, far, &[far]);
    }
}

#[test]
fn input_as_a_variable() {
    let plain = "x := input; y := x";
    assert_guess("x := «input»; y := x", plain, &[plain, "y := x"]);
    for source in ["input := 1; x := input", "x := input + 1"] {
        assert_eq!(parse(source).problems, []);
    }
}
