//! The words for claims, vetting, comparisons, edited tables and the join over paths.

use whilelab_core::analysis::{Failure, Method, Side, Status};
use whilelab_core::budget::{Budget, Pausable};
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::{
    Comparison, JoinOverPaths, Observer, Vetting, VettingOptions,
};
use whilelab_core::correctness::table::{TableCheck, TestedTable, Verdict};
use whilelab_core::definition::Definition;
use whilelab_core::notation::Text;
use whilelab_core::{LiveTable, check, shipped_definition};
use whilelab_lab::explain::paths::paths_summary;
use whilelab_lab::explain::vetting::{self, Section, Tone};
use whilelab_lab::explain::{claims, laws, verdict};
use whilelab_testing::case::Case;

fn named(key: &str) -> Named {
    key.parse().unwrap()
}

fn plain(texts: impl IntoIterator<Item = Text>) -> Vec<String> {
    texts.into_iter().map(|text| text.plain()).collect()
}

fn observed(key: &str, source: &str, chosen: &str, step: u64) -> Vec<String> {
    let (case, named) = (Case::new(source, chosen), named(key));
    let table = named.spec().solve(&case.subject).unwrap();
    let claims = named.definition().claims(&case.subject, &mut Budget::unlimited()).unwrap();
    let mut observer = Observer::new(claims, &case.semantics, case.state(""));
    while observer.advance(10_000) {}
    let mut run = case.run(case.state(""));
    run.complete(100);
    let seen = observer.observe(&table, &run, step).unwrap().unwrap();
    let sentences = claims::observed(case.printer(), &seen).into_iter().map(|(_, text)| text);
    plain(sentences.chain(claims::footnotes(&seen)))
}

fn sections(text: &str, own: Option<Case>) -> Vec<Section> {
    let options =
        VettingOptions { own: own.map(|case| case.subject), percent: 5, ..Default::default() };
    let mut search = Vetting::new(&Definition::new(text).unwrap(), options);
    while search.advance(10_000) {}
    vetting::sections(&search.verdict())
}

#[test]
fn each_analysis_is_held_against_the_run_in_a_sentence() {
    let source = "x := 3; y := x + 1; if y > 9 then x := x + 1 else skip; z := x";
    let first = |key, chosen, step| observed(key, source, chosen, step).remove(0);
    assert_eq!(first("cp", "", 1), "x↦3 is predicted, and x is 3.");
    assert_eq!(
        first("ae", "", 2),
        "x + 1 is listed, and x + 1 was evaluated at 2, with none of its variables assigned since."
    );
    assert_eq!(
        first("vb", "", 1),
        "x + 1 is listed, and x + 1 will be evaluated once before any of its variables is assigned."
    );
    assert_eq!(
        first("lv", "z", 4),
        "x is listed, and with x ↦ 4 here the run would end with z at 4, and not 3."
    );
    assert_eq!(first("dominators", "", 1), "1 is listed, and [x := 3]^1 has been executed.");
    assert_eq!(first("cp", "", 0), "There is nothing to check at this point.");
    let reaching = observed("rd", source, "", 4);
    assert_eq!(reaching[0], "(x,1) is listed, and x was last assigned at 1.");
    assert_eq!(
        reaching[3],
        "(x,4) is listed, which is safe, though in this run x was last assigned at 1."
    );
    assert!(
        observed("lv", "while x = 0 do skip", "", 0)[0].contains("only on runs that terminate")
    );
}

#[test]
fn every_shipped_analysis_has_words_at_every_step_of_its_example() {
    for named in Named::all() {
        let example = named.example();
        for step in 0..8 {
            let sentences = observed(named.key(), example.source, example.chosen, step);
            assert!(sentences.iter().all(|it| it.ends_with('.')) && !sentences.is_empty());
        }
    }
}

#[test]
fn a_faulty_copy_analysis_is_told_which_clause_to_mend() {
    let text = shipped_definition("copies").unwrap().replace(" or q = x", "");
    let own = Case::new("b := a; if n > 0 then c := b else c := b; b := 0", "");
    let found = sections(&text, Some(own));
    let run = found[0].run.as_ref().unwrap();
    assert_eq!(
        (found[0].tone, &*run.source, &*run.start, run.step),
        (Tone::Fault, "c := b; b := 0", "b = 1, c = 0", 2)
    );
    assert_eq!(plain(run.rows.iter().map(|row| row.remark.clone())), ["", "", "1 ≠ 0"]);
    assert_eq!(run.sentence.plain(), "The table lists (c,b), but c is 1 and b is 0.");
    let blame = &found[0].remarks[1];
    assert!(blame.clause.unwrap().of(&text).starts_with("kill"));
    assert_eq!(
        blame.text.runs().filter(|run| run.2).map(|run| run.0).collect::<String>(),
        "kill clause"
    );
}

#[test]
fn taint_shows_both_runs_of_its_leak() {
    let own = Case::new("if pin > 0 then out := 1 else out := 0; shown := out", "pin");
    let run = sections(shipped_definition("taint").unwrap(), Some(own)).remove(0).run.unwrap();
    assert_eq!(run.chosen, "pin");
    assert!(run.sentence.plain().starts_with("The table leaves out out, but out is"), "{run:?}");
    assert!(run.second.unwrap().0.plain().starts_with("A second run, which starts with pin ↦"));
}

#[test]
fn strongly_live_variables_fall_outside_theorem_2() {
    let case = Case::new("x := 1 / y", "");
    let strong = named("strongly-live").spec().solve(&case.subject).unwrap();
    assert_eq!(case.shown(&strong, case.cell(Side::Entry, 1)), "∅");
    let mut table = LiveTable::default();
    table.entry.insert("1".into(), Vec::new());
    table.exit.insert("1".into(), Vec::new());
    assert!(check("x := 1 / y", &table, &Default::default()).unwrap().is_refuted());
}

#[test]
fn intervals_need_widening() {
    let case = Case::new("i := 0; while i < n do i := i + 1", "");
    let widened = named("intervals").spec().solve(&case.subject).unwrap();
    assert_eq!(case.shown(&widened, case.cell(Side::Entry, 2)), "[i↦[0,∞], n↦[-∞,∞]]");
    let mut solver = widened.solver(Method { widening: false, ..Method::FASTEST });
    solver.advance(u64::MAX);
    assert!(matches!(solver.progress().status, Status::Failed(Failure::EndlessChain(_))));
}

#[test]
fn finding_nothing_is_never_called_sound() {
    for key in ["live", "signs", "use-counts"] {
        let found = sections(shipped_definition(key).unwrap(), None);
        assert!(found[0].headline.plain().starts_with("No contradiction found in"));
        assert!(
            found.iter().all(|it| it.tone != Tone::Fault)
                && !format!("{found:?}").contains("sound")
        );
    }
    let unclaimed = sections(&shipped_definition("constants").unwrap().replace("claim", "#"), None);
    assert!(unclaimed[0].remarks[0].text.plain().contains("claim v: now(v)"));
    assert_eq!(
        unclaimed[1].law.as_ref().unwrap().setting.plain(),
        "Let f be the transfer function of [x := y + z]^1."
    );
}

#[test]
fn an_error_in_the_claim_is_no_clean_result() {
    let text =
        "direction: forward\nfacts: Var ∪ {?}\njoin: union\nextremal: Var\nclaim v: now(v) > 0";
    let found = sections(text, None);
    assert_eq!(found[0].remarks[0].clause.unwrap().of(text), "v");
    assert!(found[1].headline.plain().starts_with("The claim has not been tried in full"));
}

#[test]
fn a_comparison_names_the_more_precise() {
    let [live, strong] = ["live", "strongly-live"].map(|key| named(key).definition());
    let own = Case::new("x := y; skip", "");
    let mut comparison = Comparison::with_percent(&live, &strong, Some(&own.subject), 5);
    while comparison.advance(10_000) {}
    let comparison = comparison.verdict();
    let view = vetting::difference(&comparison, &comparison.differences[0]);
    assert_eq!(
        view.headline.plain(),
        "Strongly live variables is more precise than yours at the entry of [x := y]^1."
    );
    assert_eq!(plain(view.values), ["LV_entry(1) = {y}", "SLV_entry(1) = ∅"]);
    assert!(
        vetting::comparison_summary(&comparison)
            .plain()
            .starts_with("Yours was never more precise")
    );
}

#[test]
fn a_broken_constraint_says_on_what() {
    let (case, named) = (Case::new("x := a + b; a := 1", ""), named("ae"));
    let claims = named.definition().claims(&case.subject, &mut Budget::unlimited()).unwrap();
    let edits = vec![(case.cell(Side::Entry, 1), "a + b".to_owned())];
    let tested = TestedTable::new(case.solve(named), claims, edits);
    let mut check = TableCheck::new(tested.into(), None);
    check.judge();
    let Verdict { tested, judgement: Some(judged), .. } = check.verdict() else { panic!() };
    assert_eq!(
        verdict::headline(&tested.table, &judged).plain(),
        "This table breaks 1 constraint of AE^⊑."
    );
    assert_eq!(
        verdict::violation(&tested, 400, &judged.violations[0]).plain(),
        "AE_entry(1) ⊆ ∅ fails: the right side is ∅, and the cell also has a + b."
    );
}

#[test]
fn the_join_over_paths_is_explained_by_the_program_itself() {
    let case = Case::new("if a > 1 then b := 3 else b := -3; n := b * b", "");
    let mut walk = JoinOverPaths::new(named("cp").spec().solve(&case.subject).unwrap().into());
    while walk.advance(10_000) {}
    let paths = walk.result().unwrap().as_ref().unwrap();
    assert!(paths_summary(paths).plain().contains("in 1 cell. It follows each of the 2 paths"));
    let view = laws::not_distributive(paths.cause.as_ref().unwrap());
    assert_eq!(view.setting.plain(), "Let f be the transfer function of [n := b * b]^4.");
    assert_eq!(
        plain(view.lines)[2..],
        [
            "f(S_1) ⊔ f(S_2) = [a↦⊤, b↦⊤, n↦9]",
            "f(S_1 ⊔ S_2) = f([a↦⊤, b↦⊤, n↦⊤]) = [a↦⊤, b↦⊤, n↦⊤]"
        ]
    );
}
