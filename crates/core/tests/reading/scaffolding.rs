//! One fix takes off a header, declarations, input at the start and output at the end.

use whilelab_core::syntax::parse;

use super::checks::{assert_means, assert_refused, error, fixed};

/// The last fix of the first problem gives `plain`, with these variables read and printed.
#[track_caller]
fn assert_mended(source: &str, plain: &str, read: &[&str], printed: &[&str]) {
    let problems = parse(source).problems;
    let fix = problems[0].fixes.last().unwrap_or_else(|| panic!("{source}\nhas no fix"));
    assert_means(&fixed(source, fix), plain);
    assert_eq!(fix.start_state, read, "{source}");
    assert_eq!(fix.live_at_end, printed, "{source}");
}

#[test]
fn one_press_mends_a_program_in_any_style() {
    let plain = "f := 1; while n > 0 do (f := f * n; n := n - 1)";
    for source in [
        "read n; f := 1; while n > 0 do (f := f * n; n := n - 1); write f",
        "program factorial;\nvar n, f : integer;\nbegin\n  readln(n);\n  f := 1;\n  while n > 0 do \
         begin f := f * n; n := n - 1 end;\n  writeln('n! = ', f)\nend.",
        "var n, f;\nn = input;\nf = 1;\nwhile (n > 0) { f = f * n; n = n - 1; }\noutput f;",
        "int n, f = 1;\r\nscanf(\"%d\", &n);\r\nwhile (n > 0) { f = f * n; n = n - 1; }\r\n\
         printf(\"%d\\n\", f);\r\nreturn 0;",
        "n = int(input(\"n? \"))\nf = 1\nwhile n > 0:\n  f = f * n\n  n = n - 1\nprint(f\"is {f}\")",
        "Input: n\nOutput: f\nf ← 1\nwhile n > 0 do f ← f × n; n ← n − 1 od",
        "n := input; f := 1; while n > 0 do (f := f * n; n := n - 1); return f",
    ] {
        assert_mended(source, plain, &["n"], &["f"]);
    }
}

#[test]
fn the_fix_lists_each_variable_once_and_keeps_the_labels() {
    assert_mended(
        "read a, b; read c; d := a + b; print d + a, d",
        "d := a + b",
        &["a", "b"],
        &["d", "a"],
    );
    assert_mended("[read x]^1; [y := x]^2; [write y]^3", "[y := x]^2", &["x"], &["y"]);
    assert_mended("x := input; y := x", "y := x", &["x"], &[]);
}

#[test]
fn the_title_and_the_help_say_what_to_do() {
    let refused = error("var x, y; read x; y := x; print y");
    assert_eq!(
        refused.fixes[0].title,
        "Remove the declarations, move `x` to the start state, and make `y` live at the end"
    );
    assert_eq!(
        error("read x; y := x").help,
        "Remove this statement, and set `x` in the start state."
    );
    assert_eq!(
        error("y := x; print y").help,
        "Remove this statement, and make `y` live at the end."
    );
}

#[test]
fn what_the_program_depends_on_is_not_taken_off() {
    assert_refused(&[
        ("while x < 3 do («read» y; x := x + y)", "no input or output", ""),
        ("x := 1; «read» x; y := x", "no input or output", ""),
        ("x := 1; «print» x; x := 2", "no input or output", ""),
        ("if x > y then «print» x else print y", "no input or output", ""),
        ("x := 1; «return» x; y := 2", "to return from", ""),
        ("«float» x = 1; x = x / 2", "no declarations", ""),
        ("x = 1; { «int» x = 2; y = x; }", "no declarations", ""),
    ]);
    for source in ["x := 1; read x; y := x", "x := 1; print x; x := 2"] {
        assert!(error(source).help.contains("a new variable"), "{source}");
    }
}

#[test]
fn a_header_and_a_full_stop_are_named() {
    assert_refused(&[
        ("«program demo»;\nr := 1", "header", "r := 1"),
        ("«algorithm gcd(a, b)» { r := 1 }", "header", "r := 1"),
        ("r := 1; n := 2«.»", "full stop", "r := 1; n := 2"),
        ("begin [r := n]^1 end«.»", "full stop", "r := n"),
    ]);
}

#[test]
fn these_words_are_still_names() {
    let source = "read := 1; print := read; var := print; program := var; output = program";
    assert_eq!(parse(source).problems, []);
}
