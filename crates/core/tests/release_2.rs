//! A program written against release 2 still compiles and runs. Add to this file, and never change it.

use whilelab_core::{
    AnalyseOptions, Diagnostic, LiveTable, ProofReport, ProveOptions, Refusal, VetOptions,
    VetReport, analyse, prove, shipped_definition, vet,
};

#[test]
fn analyse_takes_a_definition() -> Result<(), Refusal> {
    let signs: Option<&'static str> = shipped_definition("signs");
    let mut options = AnalyseOptions::default();
    options.definition = signs.map(String::from);
    assert_eq!(analyse("x := 1", &options)?.rows().next().unwrap().exit, ["x↦{pos}"]);
    assert_eq!(shipped_definition("nonsense"), None);
    Ok(())
}

#[test]
fn prove_keeps_its_options_and_its_report() -> Result<(), Refusal> {
    let table = r#"{"entry": {"1": [], "2": []}, "exit": {"1": [], "2": ["z"]}}"#;
    let mut options = ProveOptions::default();
    options.state = String::from("y = 1");
    options.second = String::from("y = 2");
    options.step = 1_u64;
    options.table = Some(serde_json::from_str::<LiveTable>(table).unwrap());
    options.live_at_end = String::from("z");
    let report: ProofReport = prove("x := y; z := x", &options.clone())?;
    assert_eq!(
        [report.is_related(), report.is_justified(), report.conclusion()],
        [true, false, false]
    );
    let warnings: &[Diagnostic] = report.diagnostics();
    assert!(warnings.is_empty());
    assert_eq!(serde_json::to_value(&report).unwrap()["rules"][0], "ass");
    Ok(())
}

#[test]
fn vet_keeps_its_options_and_its_report() -> Result<(), Refusal> {
    let definition =
        "direction: forward\nfacts: Var\nvalues: constants\nextremal: 0\nclaim v: now(v)";
    let mut options = VetOptions::default();
    options.program = Some(String::from("x := 1"));
    options.seed = 3_u64;
    let report: VetReport = vet(definition, &options.clone())?;
    let warnings: &[Diagnostic] = report.diagnostics();
    assert!(report.is_refuted() && warnings.is_empty());
    assert!(serde_json::to_value(&report).unwrap()["unsound"].is_object());
    Ok(())
}
