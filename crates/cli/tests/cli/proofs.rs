//! `prove`, and the refutations of `check`.

use serde_json::{Value, json};

use crate::command::{file, whilelab};

const LATE: &str = "a := 1; b := a + c; d := b";
const LATE_TABLE: &str = r#"{"entry": {"1": ["c"], "2": ["c"], "3": ["b"]}, "exit": {"1": ["a", "c"], "2": ["b"], "3": []}}"#;

#[test]
fn prove_reports_the_constraints_and_the_lines_that_give_way() {
    file("prove-late.json", LATE_TABLE);
    let answer = whilelab("prove - --step 1 --table prove-late.json --format json", LATE).json();
    assert_eq!(answer["rules"], json!(["seqT", "ass"]));
    assert_eq!(
        answer["uses"],
        json!([{"label": "2", "side": "entry", "holds": false}, {"label": "2", "side": "exit", "holds": true}])
    );
    assert_eq!(
        answer["lines"][2],
        json!({"number": 3, "depth": 1, "text": "N(2) = {c} ⊉ (X(2) ∖ {b}) ∪ FV(a + c) = {a, c}",
               "reasons": ["constraint at the entry of 2"], "justified": false, "holds": false})
    );
    assert_eq!([&answer["lines"][9]["justified"], &answer["lines"][9]["holds"]], [false, true]);
}

#[test]
fn prove_says_whether_the_runs_are_related_before_and_after() {
    let ask = |options: &str, source| -> [Value; 2] {
        let answer = whilelab(&format!("prove - --format json {options}"), source).json();
        [answer["related"].clone(), answer["conclusion"].clone()]
    };
    assert_eq!(ask("--second c=1", LATE), [false, false]);
    assert_eq!(ask("--second y=1", "x := y"), [false, true]);
    assert_eq!(ask("--second y=1 --live-at-end x", "x := y"), [false, false]);
    assert_eq!(ask("--second x=1 --step 1", "if x > 0 then skip else skip"), [false, false]);
    assert_eq!(ask(&format!("--step {}", u64::MAX), "while true do skip"), [true, true]);
}

#[test]
fn a_step_that_run_1_does_not_make_is_refused_with_the_reason() {
    for (options, source, reason) in [
        ("--step 3", LATE, "run 1 terminates after 3 steps"),
        ("--step 1", "skip; x := 1 / x", "run 1 is stuck on a division by zero after 1 step"),
        ("--step 99", "x := 2; while true do x := x * x", "65,536 bits"),
        ("--step 99999999", "while true do x := x + 1", "past the limit of 10,000,000 steps"),
        ("--second x=", LATE, "The second start state cannot be read"),
    ] {
        let answer = whilelab(&format!("prove - {options}"), source);
        assert!(answer.status == 1 && answer.err.contains(reason), "{answer:?}");
    }
    assert_eq!(whilelab("prove - --format csv", LATE).status, 2);
    assert_eq!(whilelab("prove - --table -", LATE).status, 2);
}

#[test]
fn check_refutes_a_table_that_no_start_states_can() {
    file("check-late.json", LATE_TABLE);
    let answer = whilelab("check - --table check-late.json --format json", LATE).json();
    assert_eq!(answer["counterexample"], Value::Null);
    assert_eq!(
        answer["refutation"],
        json!({"start": {"a": "0", "b": "0", "c": "0", "d": "0"}, "at": 1, "side": "entry",
               "second": {"a": "2", "b": "0", "c": "0", "d": "0"}, "step": 2})
    );
}
