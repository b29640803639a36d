//! What each command writes, in each format.

use serde_json::json;
use whilelab_lab::link::{Mode, decode};

use crate::command::{file, finish, start, whilelab};

const TRAP: &str = "while x > 0 do x := x - y";

#[test]
fn analyse_writes_a_table_and_the_flow() {
    assert_eq!(
        whilelab("analyse - --live-at-end z", "x := y; z := x + 1").text(),
        "ℓ  Block       kill  gen  LV_entry  LV_exit\n\
         1  x := y      {x}   {y}  {y}       {x}\n\
         2  z := x + 1  {z}   {x}  {x}       {z}\n\
         \n\
         init = 1\nfinal = {2}\nflow = {(1,2)}\n"
    );
}

#[test]
fn analyse_writes_json_for_each_analysis() {
    let answer = |key| {
        whilelab(&format!("analyse - --format json --analysis {key}"), "x := 3; y := (x + y) * 2")
            .json()
    };
    assert_eq!(
        answer("lv"),
        json!({"init": "1", "final": ["2"], "flow": [["1", "2"]], "diagnostics": [], "rows": [
            {"label": "1", "block": "x := 3", "kill": ["x"], "gen": [], "entry": ["y"], "exit": ["x", "y"]},
            {"label": "2", "block": "y := (x + y) * 2", "kill": ["y"], "gen": ["x", "y"], "entry": ["x", "y"], "exit": []},
        ]})
    );
    assert_eq!(answer("rd")["rows"][1]["entry"], json!(["(x,1)", "(y,?)"]));
    assert_eq!(answer("ae")["rows"][1]["exit"], json!([]));
    assert_eq!(answer("VB")["rows"][1]["entry"], json!(["x + y", "(x + y) * 2"]));
    assert_eq!(
        answer("cp")["rows"][0],
        json!({"label": "1", "block": "x := 3", "entry": ["x↦⊤", "y↦⊤"], "exit": ["x↦3", "y↦⊤"]})
    );
}

#[test]
fn a_table_says_when_it_matters_whether_exits_are_isolated() {
    assert!(whilelab("analyse -", TRAP).text().contains("This program ends in a loop."));
    let assumed = whilelab("analyse - --assume-isolated-exits", TRAP).text();
    assert!(assumed.contains("This table assumes isolated exits"));
    assert!(assumed.contains("1  x > 0       ∅     {x}     {x}       ∅\n"), "{assumed}");
    assert!(!whilelab("analyse - --analysis rd", TRAP).text().contains("loop"));
}

#[test]
fn each_format_and_part_is_the_one_asked_for() {
    for (arguments, part) in [
        ("analyse - --format markdown", "| `1` | `x > 0` | `∅` |"),
        ("analyse - --format csv", "\"1\",\"x > 0\",\"∅\","),
        ("analyse - --format latex", "\\begin{tabular}"),
        ("analyse - --format svg", "<svg xmlns="),
        ("analyse - --format dot", "digraph flow {"),
        ("analyse - --format tikz", "\\begin{tikzpicture}"),
        ("analyze - --part program", "while [x > 0]^1 do\n  [x := x - y]^2\n"),
        ("analyse - --part program --format tex", "\\mathbf{while}"),
        ("analyse - --part equations", "LV_exit(2) = LV_entry(1)\n"),
        ("analyse - --part constraints", "LV_exit(2) ⊇ LV_entry(1)\n"),
        ("analyse - --part constraints --format latex", "&\\supseteq"),
        ("run - --format md", "| `1` | `wh^F` |  | `0` | `0` |"),
        ("run - --format csv", "\"1\",\"wh^F\",\"\",\"0\",\"0\"\r\n"),
        ("run - --format latex", "\\Rightarrow"),
        ("run - --derivation 0", "⇒ s_0  [wh^F]"),
        ("run - --derivation 0 --format latex", "\\dfrac"),
    ] {
        let text = whilelab(arguments, TRAP).text();
        assert!(text.contains(part), "{arguments}\n{text}");
    }
}

#[test]
fn run_writes_the_outcome_and_the_state() {
    assert_eq!(
        whilelab("run - --state x=4,y=-1 --trace", "x := x * y").text(),
        "Step  Rule  Next block      x   y\n\
         0           [x := x * y]^1  4   -1\n\
         1     ass                   -4  -1\n\
         \n\
         The run terminates after 1 step.\n[x ↦ -4, y ↦ -1]\n"
    );
}

#[test]
fn every_outcome_of_a_run_is_an_answer() {
    let run = |options, source| {
        let answer = whilelab(&format!("run - --format json {options}"), source);
        assert_eq!(answer.status, 0);
        answer.json()
    };
    assert_eq!(
        run("--trace", "x := 4; y := 1 / y"),
        json!({"outcome": "stuck", "steps": 1, "state": {"x": "4", "y": "0"}, "diagnostics": [],
               "trace": [{"label": "1", "rules": ["seqT", "ass"], "state": {"x": "4", "y": "0"}}]})
    );
    assert_eq!(
        run("", "z := 1; while true do skip"),
        json!({"outcome": "diverges", "steps": 3, "state": {"z": "1"}, "diagnostics": [],
               "cycle": {"start": 1, "length": 2}})
    );
    let limited = run("--state x=1,y=-1 --max-steps 10", TRAP);
    assert_eq!([&limited["outcome"], &limited["state"]["x"]], ["limit", "6"]);
    assert_eq!(
        run("--state x=18446744073709551616", "x := x + 1")["state"]["x"],
        "18446744073709551617"
    );
}

#[test]
fn check_judges_a_table_and_refutes_it() {
    file("copied.while", "x := y; z := x");
    let table = r#"{"entry": {"1": [], "2": ["x"]}, "exit": {"1": ["x"], "2": []}}"#;
    let answer = whilelab("check copied.while --table - --format json", table);
    assert_eq!(answer.status, 0);
    assert_eq!(
        answer.json(),
        json!({"equations": false, "constraints": false, "least": false, "diagnostics": [],
               "violations": [{"label": "1", "side": "entry", "missing": ["y"]}],
               "counterexample": {"first": {"x": "0", "y": "0", "z": "0"},
                                  "second": {"x": "0", "y": "1", "z": "0"}, "step": 1},
               "refutation": {"start": {"x": "0", "y": "0", "z": "0"}, "at": 0, "side": "entry",
                              "second": {"x": "0", "y": "1", "z": "0"}, "step": 1}})
    );
    let text = whilelab("check copied.while --table -", table).text();
    assert!(
        text.starts_with("Solves the constraints  no\n")
            && text.contains("Counterexample: [y ↦ 0]")
    );

    file("right.json", table.replacen("[]", r#"["y"]"#, 1));
    let right = whilelab("check - --table right.json --format json", "x := y; z := x").json();
    assert_eq!((&right["least"], &right["counterexample"]), (&json!(true), &json!(null)));
    let text = whilelab("check copied.while --table right.json --live-at-end all", "").text();
    assert!(text.contains("live_exit(2) ⊇"), "{text}");
}

#[test]
fn check_never_says_that_none_exists_for_a_broken_table() {
    file("harmless.json", r#"{"entry": {"1": []}, "exit": {"1": ["x"]}}"#);
    let text = whilelab("check - --table harmless.json", "x := y - y").text();
    assert!(text.contains("none found") && !text.contains("exists"), "{text}");
    assert!(text.contains("to no effect"), "{text}");
}

#[test]
fn a_link_opens_with_the_program_and_its_settings() {
    let arguments =
        "link - --base https://example.org/lab/#old --state x=4 --set mode=solve --set step=2";
    let link = whilelab(arguments, TRAP).text();
    let fragment = link.trim_end().strip_prefix("https://example.org/lab/#").unwrap();
    let session = decode(fragment).unwrap().session;
    assert_eq!(
        (&*session.code, &*session.state, session.mode, session.step),
        (TRAP, "x=4", Mode::Solve, 2)
    );
    assert_eq!(
        whilelab(&format!("{arguments} --format json"), TRAP).json()["link"],
        link.trim_end()
    );
}

#[test]
fn a_file_reads_alike_in_every_encoding() {
    let source = "é := 2 × y;\r\nskip";
    let utf16 =
        |text: String, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let expected = whilelab("analyse -", source).text();
    for bytes in [
        format!("\u{FEFF}{source}").into_bytes(),
        utf16(format!("\u{FEFF}{source}"), u16::to_le_bytes),
        utf16(format!("\u{FEFF}{source}"), u16::to_be_bytes),
        utf16(source.to_owned(), u16::to_le_bytes),
        b"\xE9 := 2 \xD7 y;\r\nskip".to_vec(),
    ] {
        file("encoded.while", &bytes);
        assert_eq!(whilelab("analyse encoded.while", "").text(), expected, "{bytes:?}");
    }
}

#[test]
fn a_reader_that_stops_listening_is_no_failure() {
    for format in ["text", "json", "csv"] {
        let arguments = format!("run - --trace --max-steps 100000 --format {format}");
        let mut child = start(&arguments, "while true do x := x + 1");
        drop(child.stdout.take());
        assert_eq!(finish(child).text(), "");
    }
}

#[test]
fn a_derivation_stands_alone_with_every_block_written_out() {
    let text = whilelab("run - --derivation 0", "x := y; z := x").text();
    assert!(text.contains("⟨[x := y]^1; [z := x]^2, s_0⟩ ⇒ ⟨[z := x]^2, s_1⟩  [seq^T]"), "{text}");
}
