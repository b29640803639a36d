//! The reports of the public functions.

use serde_json::{Value, json, to_value};
use whilelab_core::{AnalyseOptions, Analysis, RunOptions, Severity, analyse, run};
use whilelab_testing::case::for_programs;
use whilelab_testing::oracle::analyses::CLASSICAL;
use whilelab_testing::oracle::{init, rules};

#[test]
fn the_rows_of_a_report_are_those_that_it_serializes() {
    for_programs(200, |tree, _, random| {
        let mut options = AnalyseOptions::default();
        options.analysis = *random.pick(&CLASSICAL);
        let report = analyse(&tree.to_string(), &options).unwrap();
        let rows = to_value(report.rows().collect::<Vec<_>>()).unwrap();
        assert_eq!(to_value(&report).unwrap()["rows"], rows);
    });
}

#[test]
fn a_trace_lists_the_label_rules_and_state_of_each_step() {
    for_programs(300, |tree, case, _| {
        let mut options = RunOptions::default();
        (options.max_steps, options.trace) = (Some(10), true);
        let report = run(&tree.to_string(), &options).unwrap();
        let (mut statement, mut store) = (Some(tree.clone()), case.store(&case.state("")));
        let entry = |_| {
            let now = statement.take().unwrap();
            let (rest, rules) = rules::step(&now, &mut store).unwrap();
            statement = rest;
            let state: Value = store.iter().map(|(&x, n)| (x, n.to_string())).collect();
            json!({ "label": init(&now).to_string(), "rules": rules, "state": state })
        };
        let expected: Value = (0..report.steps()).map(entry).collect();
        assert_eq!(to_value(&report).unwrap()["trace"], expected);
    });
}

#[test]
fn a_table_of_expressions_that_would_not_fit_in_memory_is_refused() {
    let source: String =
        (0..10_000).map(|n| format!("x := {n} + y + y + y + y + y + y;")).collect();
    let mut options = AnalyseOptions::default();
    assert!(analyse(&source, &options).is_ok());
    options.analysis = Analysis::AvailableExpressions;
    assert!(analyse(&source, &options).err().unwrap().to_string().contains("500 million"));
}

#[test]
fn options_that_have_no_effect_get_a_warning() {
    let mut options = AnalyseOptions::default();
    (options.analysis, options.live_at_end) = (Analysis::ReachingDefinitions, "x, q".into());
    let report = analyse("x := 1", &options).unwrap();
    let [unknown, ignored] = report.diagnostics() else { panic!("{:?}", report.diagnostics()) };
    assert_eq!([unknown.severity, ignored.severity], [Severity::Warning; 2]);
    assert!(unknown.message.contains("`q`") && ignored.message.contains("live variables only"));
}
