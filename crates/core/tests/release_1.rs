//! A program written against release 1 still compiles and runs. Add to this file, and never change it.

use std::borrow::Cow;
use std::error::Error;
use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;
use whilelab_core::{
    AnalyseOptions, Analysis, AnalysisReport, CheckOptions, CheckReport, Diagnostic, LiveTable,
    Refusal, Row, RunOptions, RunReport, Severity, analyse, check, run,
};

fn options<T: Clone + Debug + Default + Send + Sync>() -> T {
    T::default()
}

fn plain_data<T: Clone + Debug + Eq + Serialize + Send + Sync>(value: &T) -> T {
    value.clone()
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

fn from_json<T: DeserializeOwned>(text: &str) -> T {
    serde_json::from_str(text).unwrap()
}

#[test]
fn the_analyses_keep_their_names() {
    const NAMED: [(Analysis, &str); 5] = [
        (Analysis::LiveVariables, "lv"),
        (Analysis::ReachingDefinitions, "rd"),
        (Analysis::AvailableExpressions, "ae"),
        (Analysis::VeryBusyExpressions, "vb"),
        (Analysis::ConstantPropagation, "cp"),
    ];
    for (analysis, key) in NAMED {
        assert_eq!(key.parse::<Analysis>(), Ok::<_, String>(analysis));
    }
    assert_eq!(options::<Analysis>(), Analysis::LiveVariables);
}

#[test]
fn analyse_keeps_its_options_and_rows() {
    let mut chosen: AnalyseOptions = options();
    chosen.analysis = Analysis::LiveVariables;
    chosen.live_at_end = String::from("x");
    chosen.assume_isolated_exits = true;
    let report: AnalysisReport = analyse("x := y", &chosen).unwrap();
    let Row { label, block, kill, generated, entry, exit, .. } =
        plain_data(&report.rows().next().unwrap());
    let facts = |name: &'static str| vec![Cow::Borrowed(name)];
    assert_eq!((label, block), ("1", "x := y".to_owned()));
    assert_eq!((kill, generated), (Some(facts("x")), Some(facts("y"))));
    assert_eq!((entry, exit), (facts("y"), facts("x")));
    assert_eq!(report.diagnostics(), []);
    assert!(json(&report).contains(r#""init":"1""#));
}

#[test]
fn run_keeps_its_options_and_report() {
    let mut chosen: RunOptions = options();
    chosen.state = String::from("y = 2");
    chosen.max_steps = Some(1_u64);
    chosen.trace = true;
    let report: RunReport = run("x := y; skip", &chosen).unwrap();
    assert_eq!((report.outcome(), report.steps()), ("limit", 1_u64));
    assert_eq!(report.value("x"), Some("2".to_owned()));
    assert_eq!(report.diagnostics(), []);
    assert!(json(&report).contains(r#""rules":["seqT","ass"]"#));
}

#[test]
fn check_keeps_its_table_and_verdicts() {
    let mut chosen: CheckOptions = options();
    chosen.live_at_end = String::from("x");
    let mut table: LiveTable = options();
    table.entry = from_json::<LiveTable>(r#"{"entry": {"1": []}, "exit": {}}"#).entry;
    table.exit.insert(String::from("1"), vec![String::from("x")]);
    let report: CheckReport = check("x := y", &table, &chosen).unwrap();
    assert_eq!(
        [
            report.solves_equations(),
            report.solves_constraints(),
            report.is_least(),
            report.is_refuted()
        ],
        [false, false, false, true]
    );
    assert_eq!(report.diagnostics(), []);
    assert!(json(&report).contains(r#""missing":["y"]"#));
}

#[test]
fn a_refusal_is_an_error_with_diagnostics() {
    let refusal: Refusal = plain_data(&run("x := ", &options()).err().unwrap());
    let Diagnostic { severity, message, help, line, column, .. } =
        plain_data(&refusal.diagnostics[0]);
    assert_eq!((severity, line), (Severity::Error, 1_usize));
    assert!(column > 1_usize && !help.is_empty());
    let error: Box<dyn Error + Send + Sync> = refusal.into();
    assert!(error.to_string().contains(&message));
}
