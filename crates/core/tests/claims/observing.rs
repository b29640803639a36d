//! Each word of a claim, at each step of a run.

use std::cell::Cell;

use whilelab_core::budget::Pausable;
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::{Doubt, Finding, Observations, Observer};
use whilelab_core::definition::Truth;
use whilelab_core::presentation::AnyTable;
use whilelab_core::semantics::{Run, State};
use whilelab_testing::case::{Case, for_programs};

use super::replay::{PlainRun, claim_of};
use super::support::{claims, definition, shipped};

fn observe(
    text: &str,
    table: &AnyTable,
    case: &Case,
    start: &State,
    steps: &[u64],
) -> Vec<Observations> {
    let mut observer = Observer::new(claims(text, case), &case.semantics, start.clone());
    while observer.advance(10_000) {}
    let mut run = Run::new(case.semantics.clone(), case.semantics.start(start.clone()));
    run.complete(*steps.last().unwrap());
    steps.iter().map(|&step| observer.observe(table, &run, step).unwrap().unwrap()).collect()
}

/// An analysis that lists every fact everywhere, so that each claim is judged.
fn listing(facts: &str, claim: &str) -> String {
    format!(
        "direction: forward\nfacts: {facts}\njoin: intersection\nextremal: Facts\nclaim {claim}"
    )
}

fn at(text: &str, source: &str, chosen: &str, step: u64) -> Observations {
    let case = Case::new(source, chosen);
    let table = definition(text).spec().solve(&case.subject).unwrap();
    observe(text, &table, &case, &case.state(""), &[step]).remove(0)
}

/// Holds `property` against random runs that end soon.
fn for_short_runs(count: u32, property: impl Fn(&Case, &State, &[u64])) {
    for_programs(count, |_, case, random| {
        let start = case.any_state(random);
        let mut run = Run::new(case.semantics.clone(), case.semantics.start(start.clone()));
        run.complete(20);
        if run.extent().last_step() < 20 {
            property(case, &start, &(0..=run.extent().steps).collect::<Vec<_>>());
        }
    });
}

#[test]
fn each_word_means_what_the_plain_semantics_says() {
    let words = [
        ("Var × (Lab ∪ {?})", "(v, k): last(v) = k"),
        ("Var × (Lab ∪ {?})", "(v, k): k in readers(v)"),
        ("Var", "v: next(v) != ?"),
        ("Var", "v: now(v) = initial(v)"),
        ("Var", "v: matters(v)"),
        ("Var", "v: depends(v)"),
        ("Lab", "k: k in Earlier"),
        ("Lab", "k: k in Later"),
        ("AExp ∪ Var", "e: computed(e)"),
        ("AExp ∪ Var", "e: uses(e) > 0"),
    ];
    for (facts, claim) in words {
        let (text, judged) = (listing(facts, claim), Cell::new(0));
        for_short_runs(120, |case, start, steps| {
            let (table, plain) = (
                definition(&text).spec().solve(&case.subject).unwrap(),
                PlainRun::new(case, start, 20),
            );
            for seen in observe(&text, &table, case, start, steps) {
                let point = (seen.point.steps as usize, seen.point.cell.side);
                for evidence in seen.evidence.iter().filter(|it| it.doubt.is_none()) {
                    let expected = match evidence.second_run() {
                        Some(run) => {
                            plain.is_shown_by(claim_of(&text), &run.from.state, run.variable, point)
                        }
                        None => plain.truth(
                            claim_of(&text),
                            &evidence.fact.as_ref().unwrap().1,
                            point.0,
                        ),
                    };
                    assert_eq!(evidence.truth, Truth::Is(expected), "{claim}: {evidence:?}");
                    judged.set(judged.get() + 1);
                }
            }
        });
        assert!(judged.get() > 30, "{claim} was judged {} times", judged.get());
    }
}

#[test]
fn a_built_in_table_is_observed_as_its_twin_is() {
    for named in Named::all().filter(|named| named.is_built_in()) {
        let (text, held) = (named.text(), Cell::new(0));
        for_short_runs(100, |case, start, steps| {
            let [own, twin] = [named.spec(), definition(text).spec()]
                .map(|spec| observe(text, &spec.solve(&case.subject).unwrap(), case, start, steps));
            assert_eq!(own, twin);
            assert!(own.iter().all(|seen| seen.counts[Finding::Fails as usize] == 0));
            held.set(
                held.get()
                    + own.iter().map(|seen| seen.counts[Finding::Holds as usize]).sum::<u64>(),
            );
        });
        assert!(held.get() > 0, "{}", named.key());
    }
}

#[test]
fn no_evidence_stays_no_evidence() {
    let finding = |claim: &str, source| {
        let seen = at(&listing("Var", claim), source, "", 0);
        (seen.evidence[0].finding, seen.evidence[0].doubt)
    };
    let doubt = |doubt| (Finding::Inconclusive, Some(doubt));
    assert_eq!(finding("v: 1 / now(v) = 7", "x := 1"), doubt(Doubt::DivisionByZero));
    assert_eq!(finding("v: not 1 / now(v) = 7", "x := 1"), doubt(Doubt::DivisionByZero));
    assert_eq!(finding("v: matters(v)", "x := 1"), doubt(Doubt::NoSecondRun));
    assert_eq!(finding("v: not matters(v)", "x := 1"), doubt(Doubt::NoSecondRun));
    assert_eq!(finding("v: not depends(v)", "x := 1"), doubt(Doubt::NoSecondRun));
    // A second run that only gets stuck shows nothing.
    assert_eq!(finding("v: not matters(v)", "x := 1 / (x - 1)"), doubt(Doubt::NoSecondRun));
    assert_eq!(finding("v: depends(v) or now(v) = 0", "x := 1"), (Finding::Holds, None));
    assert_eq!(finding("v: depends(v) and now(v) = 1", "x := 1"), (Finding::Fails, None));
    assert_eq!(finding("v: not matters(v)", "while x = 7 do x := 0"), (Finding::Fails, None));
}

#[test]
fn a_claim_about_the_future_needs_a_run_that_terminates() {
    let text = listing("Var", "v: false and next(v) = ?");
    for source in ["x := 1; while true do skip", "x := 1 / x"] {
        let seen = at(&text, source, "", 0);
        assert_eq!((seen.evidence.len(), seen.unjudged), (0, Some((1, Doubt::NoEnd))));
    }
    assert_eq!(at(&text, "x := 1", "", 0).counts, [1, 0, 0]);
    // A name that a pattern binds is not the word.
    assert_eq!(at(&listing("Var", "next: now(next) = 1"), "x := 1 / x", "", 0).counts, [1, 0, 0]);
}

#[test]
fn a_long_run_and_a_large_table_say_what_is_left_unjudged() {
    let source = "c := 3; while true do x := x + 1";
    assert_eq!(at(shipped("reaching"), source, "", 900_000).counts[..2], [0, 2]);
    assert_eq!(at(shipped("reaching"), source, "", 1_100_000).unjudged, Some((4, Doubt::TooLate)));
    assert_eq!(at(shipped("constants"), source, "", 1_100_000).counts, [0, 1, 0]);

    let seen = at(&listing("Lab × Lab", "(j, k): j in Earlier"), &"skip; ".repeat(300), "", 150);
    let (unjudged, doubt) = seen.unjudged.unwrap();
    assert_eq!((unjudged + seen.counts.iter().sum::<u64>(), doubt), (90_000, Doubt::TooCostly));
    assert!(seen.evidence.len() <= 90);
}
