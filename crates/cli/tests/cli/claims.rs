//! `vet`, and `check` for any analysis.

use serde_json::json;
use whilelab_core::shipped_definition;

use crate::command::{file, whilelab};

#[test]
fn vet_names_a_wrong_rule_and_tries_the_given_program() {
    let text = shipped_definition("signs")
        .unwrap()
        .replace("pos / pos -> {zero, pos}", "pos / pos -> pos");
    file("halves.while", "skip; half := 1 / 2");
    let report = whilelab("vet - --program halves.while --seed 7 --format json", text).json();
    let rule = json!({"rule": "rule pos / pos -> pos", "line": 38, "operator": "/", "operands": ["1", "2"], "result": "0"});
    assert_eq!(report["wrongRules"], json!([rule]));
    assert_eq!(
        (&report["unsound"]["source"], &report["unsound"]["fact"]),
        (&json!("half := 1 / 2"), &json!("half"))
    );
}

#[test]
fn vet_says_which_file_is_wrong() {
    file("broken.while", "x :=");
    file("sideways.analysis", "direction: sideways");
    let answer = whilelab("vet sideways.analysis", "");
    assert!(answer.status == 1 && answer.err.contains("sideways.analysis:1"), "{answer:?}");
    let answer = whilelab("vet - --program broken.while", shipped_definition("live").unwrap());
    assert!(answer.status == 1 && answer.err.contains("broken.while:1"), "{answer:?}");
    assert_eq!(whilelab("vet - --program -", "").status, 2);
}

#[test]
fn check_takes_a_table_of_any_analysis() {
    file("two.while", "x := a + b; a := 1");
    file("busy.analysis", shipped_definition("available").unwrap());
    let table = r#"{"entry": {"1": [], "2": ["a + b"]}, "exit": {"1": ["a + b"], "2": ["a + b"]}}"#;
    for analysis in ["--analysis ae", "--analysis available", "--definition busy.analysis"] {
        let report =
            whilelab(&format!("check two.while --table - {analysis} --format json"), table).json();
        assert_eq!(
            report["violations"],
            json!([{"label": "2", "side": "exit", "missing": [], "extra": ["a + b"]}])
        );
        let start = json!({"a": "0", "b": "0", "x": "0"});
        assert_eq!(
            report["refutation"],
            json!({"start": start, "at": 2, "label": "2", "side": "exit", "fact": "a + b"})
        );
    }
    let answer = whilelab("check two.while --table - --analysis cp", table);
    assert!(
        answer.status == 1 && answer.err.contains("`entry` cannot be read at the label `2`"),
        "{answer:?}"
    );
    assert_eq!(whilelab("check two.while --table - --definition -", "").status, 2);
}
