//! `analyse` with a definition.

use serde_json::json;

use crate::command::{file, whilelab};

const ASSIGNED: &str =
    "direction: forward\nfacts: Var\njoin: union\nextremal: Chosen\ngen [x := a] = {x}\n";

#[test]
fn a_definition_comes_from_a_file_or_by_its_name() {
    file("assigned.analysis", ASSIGNED);
    let answer =
        whilelab("analyse - --definition assigned.analysis --chosen y --format json", "x := y");
    let row = json!({"label": "1", "block": "x := y", "kill": [], "gen": ["x"], "entry": ["y"], "exit": ["x", "y"]});
    assert_eq!(answer.json()["rows"], json!([row]));

    let answer = whilelab("analyse - --analysis signs --format json", "x := 1 / 0").json();
    let row =
        json!({"label": "1", "block": "x := 1 / 0", "entry": ["x↦{neg,zero,pos}"], "exit": ["⊥"]});
    assert_eq!(answer["rows"], json!([row]));
}

#[test]
fn a_problem_in_a_definition_is_shown_in_that_file() {
    let slips = [
        ("slip.analysis", ASSIGNED.replace("{x}", "Fv(a)"), 1),
        ("outside.analysis", ASSIGNED.replace("{x}", "{a}"), 1),
        ("hidden.analysis", format!("{ASSIGNED}gen [x := y] = {{y}}"), 0),
    ];
    for (name, text, status) in slips {
        file(name, &text);
        let line = text.lines().count();
        let answer = whilelab(&format!("analyse - --definition {name}"), "x := 1");
        assert_eq!(answer.status, status);
        assert!(answer.err.contains(&format!("--> {name}:{line}:")), "{}", answer.err);
        let json =
            whilelab(&format!("analyse - --definition {name} --format json"), "x := 1").json();
        let diagnostic = &json["diagnostics"][0];
        assert_eq!(
            (&diagnostic["line"], &diagnostic["inDefinition"]),
            (&json!(line), &json!(true))
        );
    }
    let json = whilelab("analyse - --definition slip.analysis --format json", "x := ").json();
    assert_eq!(json["diagnostics"][0].get("inDefinition"), None);
}

#[test]
fn widening_gets_a_warning() {
    let warned = |source| {
        whilelab("analyse - --analysis intervals", source).err.contains("Widening was used")
    };
    assert!(warned("i := 0; while i < 9 do i := i + 1") && !warned("i := 0"));
}

#[test]
fn a_definition_that_cannot_be_used_is_refused() {
    file("huge.analysis", "#".repeat(3 << 20));
    assert!(whilelab("analyse - --definition huge.analysis", "skip").err.contains("32 KB"));
    assert!(
        whilelab("analyse - --definition absent.analysis", "skip").err.contains("cannot be read")
    );
    assert_eq!(whilelab("analyse - --definition -", "skip").status, 2);
    assert_eq!(whilelab("analyse - --definition huge.analysis --analysis rd", "skip").status, 2);
}
