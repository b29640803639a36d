//! The stepper, seeking, and the four outcomes.

use whilelab_core::Analysis;
use whilelab_core::analysis::Subject;
use whilelab_core::budget::{Budget, Pausable};
use whilelab_core::catalogue::Named;
use whilelab_core::limits::STEP_WORK;
use whilelab_core::semantics::{Cycle, Ending, Extent, Halt, Machine, Rule, Run, Semantics};
use whilelab_testing::case::{Case, for_programs};
use whilelab_testing::oracle::{init, rules};

#[test]
fn each_step_is_the_one_that_the_rules_derive() {
    for_programs(1000, |tree, case, random| {
        let mut at = case.semantics.start(case.any_state(random));
        let (mut statement, mut store) = (Some(tree.clone()), case.store(&at.state));
        for _ in 0..30 {
            assert_eq!(case.configuration(&at), (statement.clone(), store.clone()));
            let label = case.semantics.label(&at).map(|label| case.number(label));
            assert_eq!(label, statement.as_ref().map(init));
            let expected =
                statement.as_ref().map_or(Err(Halt::Terminated), |s| rules::step(s, &mut store));
            let named = |rules: Vec<Rule>| rules.into_iter().map(Rule::name).collect();
            assert_eq!(case.semantics.rules(&at).map(named), expected.clone().map(|step| step.1));
            assert_eq!(case.semantics.step(&mut at).err(), expected.clone().err());
            let Ok((rest, _)) = expected else {
                return assert_eq!(
                    case.configuration(&at),
                    (statement, store),
                    "a halt changes nothing"
                );
            };
            statement = rest;
        }
    });
}

#[test]
fn a_run_ends_where_plain_rewriting_does_or_at_its_first_repeat() {
    for_programs(1000, |tree, case, random| {
        let (state, limit) = (case.any_state(random), random.below(40));
        let (trace, halt) = rules::run(tree, case.store(&state), limit);
        let repeat = (0..trace.len()).find_map(|step| {
            let start = trace[..step].iter().position(|earlier| *earlier == trace[step])?;
            Some(Cycle { start: start as u64, length: (step - start) as u64 })
        });
        let expected = Extent {
            steps: repeat.map_or(trace.len() as u64 - 1, |cycle| cycle.start + cycle.length),
            ending: repeat.map(Ending::Diverges).or(halt.map(Ending::Halts)),
        };
        let mut run = case.run(state);
        run.complete(limit as u64);
        assert_eq!(run.extent(), expected);
    });
}

#[test]
fn seeking_finds_what_stepping_does_however_the_run_was_sliced() {
    for_programs(200, |_, case, random| {
        let state = case.any_state(random);
        let (mut run, mut at) = (case.run(state.clone()), case.semantics.start(state));
        let mut stepped = vec![at.clone()];
        while stepped.len() <= 6000 && case.semantics.step(&mut at).is_ok() {
            stepped.push(at.clone());
        }
        run.limit = 6000;
        while run.advance(1 + random.below(700) as u64) {}
        for _ in 0..20 {
            let step = random.below(stepped.len());
            assert_eq!(run.at(step as u64), stepped[step]);
            let expected = (step as u64..).zip(stepped[step..].iter().cloned());
            assert!(
                run.from(step as u64).take(expected.clone().take(3).count()).eq(expected.take(3))
            );
        }
    });
}

#[test]
fn seeking_survives_the_thinning_of_checkpoints() {
    let wide: String = (0..999).map(|n| format!("v{n} := 0; ")).collect();
    let case = Case::new(&format!("{wide} while true do n := n + 1"), "");
    let mut run = case.run(case.state(""));
    run.explore(5_000_000);
    for turns in [0, 1, 2047, 2048, 1_234_567, 2_499_000] {
        assert_eq!(run.at(999 + 2 * turns).state, case.state(&format!("n = {turns}")));
    }
}

fn extent(source: &str, limit: u64) -> (u64, Option<Ending>) {
    let case = Case::new(source, "");
    let mut run = case.run(case.state(""));
    run.complete(limit);
    (run.extent().steps, run.extent().ending)
}

#[test]
fn the_four_outcomes() {
    let halts = |halt| Some(Ending::Halts(halt));
    let cycle = |start, length| Some(Ending::Diverges(Cycle { start, length }));
    assert_eq!(extent("skip; skip", 2), (2, halts(Halt::Terminated)));
    assert_eq!(extent("skip; skip", 1), (1, None));
    assert_eq!(extent("skip; x := 1 / x", 9), (1, halts(Halt::Stuck)));
    assert_eq!(extent("if x = 0 or 1 / x > 0 then skip else skip", 9).1, halts(Halt::Terminated));
    assert_eq!(extent("x := 2; while true do x := x * x", 99), (32, halts(Halt::TooLarge)));
    assert_eq!(extent("z := 1; while true do skip", 3), (3, cycle(1, 2)));
    assert_eq!(extent("z := 1; while true do skip", 2), (2, None));
    let late = "while n < 50000 do n := n + 1; while true do x := (x + 1) % 7000";
    assert_eq!(extent(late, 114_001), (114_001, cycle(100_001, 14_000)));
    assert_eq!(extent(late, 10_000_000), (114_001, cycle(100_001, 14_000)));
}

#[test]
fn a_diverging_run_can_be_read_and_searched_past_its_first_repeat() {
    let case = Case::new("while true do x := (x + 1) % 3", "");
    let mut run = case.run(case.state(""));
    run.complete(100);
    assert_eq!(run.at(6_000_000_000_004).state, case.state("x = 2"));
    assert_eq!(run.find(600, Budget::of(100), |at| at.state == case.state("x = 2")), (604, true));
    assert!(!run.find(600, Budget::of(100), |at| at.state == case.state("x = 3")).1);
}

/// `x` gets 8,000 digits, and the next step works out `products` of it.
fn heavy_step(products: usize) -> Case {
    let sum = vec!["x * x"; products].join(" - ");
    Case::new(&format!("x := {}; y := {sum}; while {sum} < 0 do skip", "7".repeat(8000)), "")
}

#[test]
fn a_page_stops_at_a_step_that_is_too_much_work_and_the_command_line_takes_it() {
    let ending = |case: &Case, step_limit| {
        let semantics = Semantics::with_step_limit(&case.program, step_limit);
        let mut run = Run::new(semantics.clone(), semantics.start(case.state("")));
        run.complete(3);
        let mut budget = Budget::unlimited();
        let _ = semantics.counted_step(&mut run.at(1), &mut budget);
        (run.extent().steps, run.extent().ending, budget.spent() < 2 * STEP_WORK)
    };
    assert_eq!(ending(&heavy_step(5), STEP_WORK), (3, None, true));
    assert_eq!(ending(&heavy_step(40), STEP_WORK), (1, Some(Ending::Halts(Halt::TooCostly)), true));
    assert_eq!(ending(&heavy_step(40), u64::MAX), (3, None, false));
}

#[test]
fn constant_propagation_in_a_page_names_the_same_limit() {
    let (case, analysis) = (heavy_step(40), Named::from(Analysis::ConstantPropagation).spec());
    assert!(analysis.solve(&case.subject).is_ok());
    let refusal = analysis.solve(&Subject { step_limit: STEP_WORK, ..case.subject }).err().unwrap();
    assert!(refusal.message.contains("at `2` are past the limit"), "{}", refusal.message);
}
