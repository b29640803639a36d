//! States and sets are read as people type them.

use whilelab_core::fields::{state, variables, write_variables};

use whilelab_testing::support::{program, write_state};

const PROGRAM: &str = "x := y + z' + ø";

fn read_state(text: &str) -> Result<(String, Option<String>), String> {
    let program = program(PROGRAM);
    state(text, &program).map(|field| (write_state(&field.value, &program), field.remark()))
}

fn read_set(text: &str) -> (String, Option<String>) {
    let program = program(PROGRAM);
    let field = variables(text, &program);
    (write_variables(&field.value, &program), field.remark())
}

#[test]
fn a_state_is_read_in_every_spelling() {
    for text in [
        "x=1, y=-2",
        "x = 1 y = - 2",
        "[x ↦ 1, y ↦ −2]",
        "s = [x |-> 1, y |-> -2, z′ |-> 0]",
        "[x 7→ 1, y 7→ −2]",
        "$[x \\mapsto 1, y \\mapsto -2]$",
        "x: 1; y: -2;",
        "x:=+1\ny:=-002",
        "x<-1, y ← -2",
        "{\"x\": 1, \"y\": \"-2\"}",
        "\u{FEFF}x\u{200B}=\u{200B}1,\u{A0}y\u{A0}=\u{A0}-\u{A0}2",
        "y=-2, x=1, x=1",
        "s(x) = 1, σ( y )=-2",
    ] {
        assert_eq!(read_state(text), Ok(("x = 1, y = -2".to_owned(), None)), "{text}");
    }
    for text in ["", " ", "∅", "[]", "{ }"] {
        assert_eq!(read_state(text), Ok((String::new(), None)), "{text}");
    }
    let large = "x = -123456789012345678901234567890";
    assert_eq!(read_state(large).unwrap().0, large);
}

#[test]
fn a_state_that_could_be_misread_is_refused() {
    for (text, words) in [
        ("x = 1.5", "whole number, not `1.5`"),
        ("x = 1e3", "whole number"),
        ("x = --1", "whole number"),
        ("x = y", "whole number"),
        ("x = 1,000", "`000` is not a variable with a value"),
        ("x = 1 + 2", "`+` is not a variable with a value"),
        ("x 1", "`x` is not a variable with a value"),
        ("= 1", "not a variable with a value"),
        ("x =, y = 1", "`x` has no value"),
        ("x = 1, x = 2", "two different values"),
    ] {
        let message = read_state(text).unwrap_err();
        assert!(message.contains(words), "{text}: {message}");
    }
}

#[test]
fn a_set_is_read_in_every_spelling() {
    for text in ["x,y", "{x, y}", "y x", "x; y; x", "[x\u{A0}y]", "{\"x\", \"y\"}"] {
        assert_eq!(read_set(text), ("x, y".to_owned(), None), "{text}");
    }
    for text in ["", "∅", "{}", "Ø", "-", "none", "\\emptyset"] {
        assert_eq!(read_set(text), (String::new(), None), "{text}");
    }
    assert_eq!(read_set("*").0, "x, y, z', ø");
    assert_eq!(read_set("all").0, "x, y, z', ø");
}

#[test]
fn a_variable_that_looks_like_the_empty_set_is_a_variable() {
    assert_eq!(read_set("ø").0, "ø");
    assert_eq!(read_state("ø = 1").unwrap().0, "ø = 1");
}

#[test]
fn a_name_that_is_not_in_the_program_is_pointed_out() {
    let remark = Some("`X` is not a variable of the program.".to_owned());
    assert_eq!(read_state("X = 1, y = 2"), Ok(("y = 2".to_owned(), remark.clone())));
    assert_eq!(read_set("X y"), ("y".to_owned(), remark));
    let many = read_set("a b c d e f").1.unwrap();
    assert_eq!(many, "`a`, `b`, `c`, `d`, `e`, … are not variables of the program.");
}

#[test]
fn names_are_added_to_a_typed_field_without_changing_what_is_there() {
    use whilelab_core::fields::{with_bindings_for, with_variables};

    let names = ["x".to_owned(), "n".to_owned()];
    for (before, after) in [
        ("", "x = 0, n = 0"),
        ("x=4,", "x=4, n = 0"),
        ("[x ↦ 4]", "[x ↦ 4, n = 0]"),
        ("n: 1; x: 2;", "n: 1; x: 2;"),
    ] {
        assert_eq!(with_bindings_for(before, &names), after);
    }
    for (before, after) in [("∅", "x, n"), ("{n, y}", "{n, y, x}"), ("*", "*")] {
        assert_eq!(with_variables(before, &names), after);
    }
}
