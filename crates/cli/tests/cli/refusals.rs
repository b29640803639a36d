//! Refused input, warnings and wrong usage.

use serde_json::json;

use crate::command::{file, whilelab};

/// The message of a refusal, which has status 1 and writes no answer.
#[track_caller]
fn refused(arguments: &str, input: impl AsRef<[u8]>) -> String {
    let answer = whilelab(arguments, input);
    assert_eq!((answer.status, &*answer.out), (1, ""), "{}", answer.err);
    answer.err
}

#[test]
fn an_error_shows_its_line_whatever_the_line_endings() {
    for ending in ["\n", "\r\n", "\r", "\u{2028}"] {
        file("wrong.while", ["é := 1;", "while é do skip;", "skip"].join(ending));
        let message = refused("analyse wrong.while", "");
        for part in ["error: ", "wrong.while:2:7", "2 | while é do skip;", "  |       ^", "help: "]
        {
            assert!(message.contains(part), "{part}\n{message}");
        }
    }
}

#[test]
fn an_error_in_standard_input_says_so() {
    assert!(refused("run -", "while x do skip").contains("--> <stdin>:1:7"));
}

#[test]
fn a_refusal_in_json_has_the_place() {
    for command in ["analyse", "run", "link --base /"] {
        let answer = whilelab(&format!("{command} - --format json"), "skip;\nwhile x do skip");
        let error = &answer.json()["diagnostics"][0];
        assert_eq!(answer.status, 1);
        assert_eq!(
            [&error["severity"], &error["line"], &error["column"]],
            [&json!("error"), &json!(2), &json!(7)]
        );
        assert!(error["message"].is_string() && error["help"].is_string());
    }
}

#[test]
fn a_warning_goes_beside_the_answer() {
    let answer = whilelab("analyse - --format csv", "while x > 0 do\n  y := 1\n  x := 0\n");
    assert_eq!((answer.status, answer.out.lines().count()), (0, 4));
    assert!(answer.err.starts_with("warning: "));
    let answer = whilelab("run - --state q=1", "x := 1");
    assert!(answer.status == 0 && answer.err.contains("`q` is not a variable"));
}

#[test]
fn input_that_is_missing_empty_or_too_long_is_refused() {
    assert!(refused("run absent.while", "").contains("`absent.while` cannot be read"));
    assert!(refused("run .", "").contains("`.` cannot be read"));
    assert!(refused("run -", "").starts_with("error: "));
    assert!(refused("run -", " ".repeat(3 << 20)).contains("limit of 1 MB"));
}

#[test]
fn an_option_that_cannot_be_used_is_named() {
    assert!(refused("run - --state x=1.5", "x := 1").contains("`1.5`"));
    assert!(refused("run - --derivation 1", "x := 1").contains("no transition from step 1"));
    let endless = "while true do x := 1";
    assert!(refused("run - --derivation 18446744073709551615", endless).contains("no transition"));
    assert!(refused("link - --base / --set colour=red", "skip").contains("`colour`"));
    assert!(refused("link - --base / --set mode=fly", "skip").contains("`fly`"));
    assert!(refused("link - --base / --state x", "x := 1").contains("start state"));
}

#[test]
fn a_table_that_does_not_fit_the_program_is_told_how() {
    file("two.while", "[x := y]^1; [skip]^ℓ");
    for (entry, exit, message) in [
        (r#""1": [], "ℓ": []"#, r#""1": []"#, "`exit` is missing the label `ℓ`"),
        (r#""1": [], "ℓ": [], "3": []"#, "", "`entry` has the label `3`, which is not in"),
        (r#""1": ["q"], "ℓ": []"#, "", "label `1` with `q`, which is not a variable"),
        (r#""1": "x""#, "", "cannot be read: invalid type"),
    ] {
        let table = format!(r#"{{"entry": {{{entry}}}, "exit": {{{exit}}}}}"#);
        let refusal = refused("check two.while --table -", table);
        assert!(refusal.contains(message), "{refusal}");
    }
    assert!(refused("check two.while --table -", r#"{"entry": {}}"#).contains("`exit`"));
    assert!(refused("check two.while --table absent.json", "").contains("`absent.json`"));
}

#[test]
fn wrong_usage_has_status_2() {
    for arguments in [
        "",
        "disprove -",
        "analyse",
        "analyse - --analysis xx",
        "analyse - --format pdf",
        "analyse - --part equations --format json",
        "run - --format svg",
        "run - --max-steps -1",
        "run - --derivation 0 --format csv",
        "check -",
        "check - --table -",
        "link -",
        "link - --base / --format csv",
    ] {
        let answer = whilelab(arguments, "skip");
        assert_eq!((answer.status, &*answer.out), (2, ""), "{arguments}");
        assert!(!answer.err.is_empty());
    }
    assert!(whilelab("--help", "").text().contains("Exit status"));
}
