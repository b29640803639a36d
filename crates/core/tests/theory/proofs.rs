//! The proofs: each line holds of any solution, and gives way exactly where a constraint does.

use std::cell::Cell;
use std::rc::Rc;

use whilelab_core::analysis::{Live, Set, Side, Table};
use whilelab_core::budget::Pausable;
use whilelab_core::correctness::live::StartingTable;
use whilelab_core::correctness::live::proof::{
    self, Chains, Line, Proof, Reason, Row, SoughtStep, Standing, Step, StepSearch, Theorem,
};
use whilelab_core::correctness::live::twins::{Overwrite, Twins};
use whilelab_core::correctness::table::Judgement;
use whilelab_core::notation::Printer;
use whilelab_core::semantics::{Machine, Rule, Run};
use whilelab_testing::case::{Case, for_programs};
use whilelab_testing::oracle::analyses::written;
use whilelab_testing::oracle::{assigns, blocks, finals, flow, init, reads, rules};

const UNFOLDED: usize = usize::MAX;

fn explored(case: &Case, table: &Table<Set>, states: [&str; 2], steps: u64) -> Run<Twins> {
    let mut run = case.twins(table.clone()).run(case.state(states[0]), case.state(states[1]));
    run.complete(steps);
    run
}

fn with_cell(case: &Case, side: Side, label: usize, names: &str) -> Live {
    let mut table = case.live.table.clone();
    table[case.cell(side, label)] = case.set(names);
    case.live.with_table(table)
}

fn proofs_of_step(step: &Step, printer: Printer, unfolded: usize) -> Vec<Proof> {
    let lemmas = [proof::lemma_2, proof::lemma_3, proof::lemma_4, proof::lemma_5];
    let mut proofs =
        vec![proof::theorem_2(step, printer, unfolded), proof::lemma_1(step, printer, unfolded)];
    proofs.extend(lemmas.into_iter().filter_map(|lemma| lemma(step, printer)));
    proofs
}

#[track_caller]
fn assert_goes_through(proof: &Proof) {
    assert!(proof.given.iter().all(|given| given.unmet.is_none()), "{proof:#?}");
    for (line, number) in proof.lines().zip(1..) {
        assert!(line.is_justified() && line.is_true && line.remark.is_none(), "{line:#?}");
        assert_eq!(line.number, number);
        let is_later = |reason: &Reason| matches!(reason, Reason::Line(cited) if *cited >= number);
        assert!(!line.reasons.is_empty() && !line.reasons.iter().any(is_later));
    }
}

/// A sign for each line: `+` justified, `!` gives way, `t` and `f` unsupported but true or false, and `.` not
/// promised.
fn signs(proof: &Proof) -> String {
    let sign = |line: &Line| match line.standing {
        Standing::Justified => '+',
        Standing::GivesWay => '!',
        Standing::Unsupported if line.is_true => 't',
        Standing::Unsupported => 'f',
        Standing::DoesNotApply => '.',
    };
    proof.lines().map(sign).collect()
}

#[test]
fn every_line_holds_for_any_solution_and_related_states() {
    for_programs(400, |_, case, random| {
        let tested = case.live.with_table(case.any_solution(random));
        let (twins, first) = (case.twins(tested.table.clone()), case.any_state(random));
        let mut run = twins.clone().run(first.clone(), twins.scrambled(&first, random));
        run.complete(12);
        for (_, pair) in run.from(0).take(12) {
            let Ok(step) = Step::of_twins(&twins, &tested, &pair) else { break };
            let proofs = proofs_of_step(&step, case.printer(), random.below(3));
            assert!(step.next.is_none() || proofs.len() == 6);
            proofs.iter().for_each(assert_goes_through);
        }
        let from = random.below(4) as u64;
        assert_goes_through(&proof::corollary_1(&run, &tested, case.printer(), from..10, None));
        let chains = Chains::of(&case.live, &tested.table);
        assert_goes_through(&proof::theorem_1(&case.live, &chains, case.printer()));
        assert_eq!(chains.up.tables.last(), Some(&case.live.table));
        assert!(Judgement::of_live(&case.live, chains.down.at(usize::MAX)).solves_equations());
    });
}

#[test]
fn a_line_gives_way_exactly_when_its_constraint_fails() {
    let (broken, lucky) = (Cell::new(0), Cell::new(0));
    for_programs(600, |tree, case, random| {
        let Some(table) = case.broken_table(random) else { return };
        let (tested, twins) = (case.live.with_table(table.clone()), case.twins(table.clone()));
        let first = case.any_state(random);
        let mut pair = twins.start(first.clone(), twins.scrambled(&first, random));
        let live = |side, label| case.names(&table[case.cell(side, label)]);
        for _ in 0..12 {
            let Ok(step) = Step::of_twins(&twins, &tested, &pair) else { break };
            let (statement, mut store) = case.configuration(&pair.runs[0]);
            let statement = statement.unwrap();
            let (label, rest) = (init(&statement), rules::step(&statement, &mut store).unwrap().0);
            let block = blocks(tree)[&label];
            let kept = &live(Side::Exit, label) - &written(assigns(block));
            let at_entry = &(&kept | &written(reads(block))) - &live(Side::Entry, label);
            let on_edge =
                rest.map(|rest| &live(Side::Entry, init(&rest)) - &live(Side::Exit, label));
            let expected = [(Side::Entry, at_entry), (Side::Exit, on_edge.unwrap_or_default())];
            let expected: Vec<_> = expected.into_iter().filter(|it| !it.1.is_empty()).collect();

            let proof = proof::theorem_2(&step, case.printer(), UNFOLDED);
            let mut found = Vec::new();
            for line in proof.lines() {
                assert!(!line.is_justified() || line.is_true, "{line:#?}");
                assert_eq!(line.standing == Standing::GivesWay, line.broken.is_some());
                if let Some(constraint) = &line.broken {
                    assert!(!line.is_true && case.number(constraint.cell.label) == label);
                    found.push((constraint.cell.side, case.names(&constraint.missing)));
                }
            }
            assert_eq!(found, expected);
            let last = proof.lines().last().unwrap();
            assert_eq!(last.is_justified(), expected.is_empty() && step.is_related_before());
            assert_eq!(last.is_true, step.is_related_after());
            broken.set(broken.get() + expected.len());
            lucky.set(lucky.get() + usize::from(!expected.is_empty() && last.is_true));
            twins.step(&mut pair).unwrap();
        }
    });
    assert!(broken.get() > 200 && lucky.get() > 50, "{broken:?} {lucky:?}");
}

#[test]
fn the_cases_and_the_sets_are_those_of_the_plain_definitions() {
    for_programs(300, |_, case, random| {
        let mut at = case.semantics.start(case.any_state(random));
        for _ in 0..8 {
            let Ok(step) = Step::of(&case.semantics, &case.live, &[at.clone(), at.clone()]) else {
                break;
            };
            let (statement, mut store) = case.configuration(&at);
            let statement = statement.unwrap();
            let (rest, derivation) = rules::step(&statement, &mut store).unwrap();
            let cases = proof::theorem_2(&step, case.printer(), UNFOLDED).rows;
            let cases = cases.iter().filter_map(|row| match row {
                Row::Case(case) => Some((case.depth, case.rule.name())),
                Row::Line(_) => None,
            });
            assert!(cases.eq(derivation.into_iter().enumerate()));
            if let Some(rest) = rest {
                // The numbers of a line, in pairs for edges, are the members of its two sets.
                let lemma = proof::lemma_3(&step, case.printer()).unwrap();
                let lines: Vec<_> =
                    lemma.lines().map(|line| line.wording.instance.plain()).collect();
                for (side, statement) in [&statement, &rest].into_iter().enumerate() {
                    let numbers = |line: usize| -> Vec<usize> {
                        let set = lines[line].split('⊇').nth(side).unwrap();
                        set.split(|c: char| !c.is_ascii_digit()).flat_map(str::parse).collect()
                    };
                    assert_eq!(finals(statement), numbers(0).into_iter().collect());
                    assert_eq!(
                        flow(statement),
                        numbers(1).chunks(2).map(|e| (e[0], e[1])).collect()
                    );
                    assert_eq!(written(blocks(statement).keys()), written(numbers(2)));
                }
            }
            case.semantics.step(&mut at).unwrap();
        }
    });
}

#[test]
fn a_wrong_cell_takes_down_only_the_lines_that_rest_on_it() {
    let case = Case::new("y := x; z := y; w := z", "w");
    let signs = |tested: &Live, second: &str| {
        let runs = ["x = 4", second].map(|state| case.semantics.start(case.state(state)));
        signs(&proof::theorem_2(
            &Step::of(&case.semantics, tested, &runs).unwrap(),
            case.printer(),
            0,
        ))
    };
    assert_eq!(signs(&case.live, "x = 4, y = 7"), "++++++++++");
    assert_eq!(signs(&with_cell(&case, Side::Entry, 3, ""), "x = 4"), "++++++++++");
    assert_eq!(signs(&with_cell(&case, Side::Entry, 1, ""), "x = 4"), "++!tttt++t");
    assert_eq!(signs(&with_cell(&case, Side::Entry, 1, ""), "x = 5"), "++!fftf++f");
    assert_eq!(signs(&with_cell(&case, Side::Exit, 1, ""), "x = 4"), "++++++++!t");
    assert_eq!(signs(&case.live, "x = 5"), "+.+....++.");
}

#[test]
fn lemma_2_is_shown_to_be_false_of_equations() {
    let case = Case::new("y := x; z := y", "");
    let runs = [(); 2].map(|()| case.semantics.start(case.state("")));
    let step = Step::of(&case.semantics, &case.live, &runs).unwrap();
    let proof = proof::theorem_2(&step, case.printer(), 0);
    let line = proof.lines().next().unwrap();
    assert_eq!(line.reasons, [Reason::Theorem(Theorem::Lemma2)]);
    let aside = line.aside.as_ref().unwrap().instance.plain();
    assert!(aside.contains("X(1) = ∅ is false, since X(1) = {y}"), "{aside}");
}

#[test]
fn a_deep_derivation_folds_and_its_lines_stay_short() {
    let body: String = (0..9_000).map(|n| format!("v{} := x;", n % 900)).collect();
    let source = format!("{}{body}{}", "while x < 1 do (".repeat(190), "; skip)".repeat(190));
    let case = Case::new(&source, "*");
    let run = explored(&case, &case.live.table, ["", ""], 200);
    let (pair, printer) = (run.at(190), Printer::new(&case.program, 80));
    let step = Step::of_twins(&run.machine, &case.live, &pair).unwrap();
    assert!(step.rules.len() > 190);
    for proof in proofs_of_step(&step, printer, 0) {
        assert_goes_through(&proof);
        assert!(proof.rows.len() <= 16);
        assert!(proof.lines().all(|line| line.wording.instance.len() < 800));
    }
    let lines = |unfolded| proof::theorem_2(&step, printer, unfolded).lines().count();
    assert_eq!([lines(0), lines(2), lines(UNFOLDED)], [13, 19, 10 + 3 * (step.rules.len() - 2)]);
    assert!(Chains::of(&case.live, &case.live.table).up.tables.len() <= 6);
}

#[test]
fn the_chain_of_the_corollary_breaks_where_the_table_or_an_overwrite_does() {
    let case = Case::new("a := 1; b := a; c := b; d := c", "d");
    let tested = with_cell(&case, Side::Entry, 2, "");
    let run = explored(&case, &tested.table, ["", "a = 5"], 10);
    let chain = |window| signs(&proof::corollary_1(&run, &tested, case.printer(), window, Some(1)));
    assert_eq!([chain(0..10), chain(0..1), chain(3..10)], ["+++!ttt", "+++", "+!tt"]);
    let proof = proof::corollary_1(&run, &tested, case.printer(), 0..2, None);
    let remark = proof.lines().last().unwrap().remark.as_ref().unwrap().plain();
    assert!(remark.contains("N(2) lacks {a}") && remark.contains("happens to be true"), "{remark}");

    let variable = case.program.variable_named("b").unwrap();
    let overwrites = vec![Overwrite { step: 2, variable, value: 9.into() }];
    let twins =
        Twins { semantics: case.semantics.clone(), table: case.live.table.clone(), overwrites };
    let mut run = Rc::new(twins).run(case.state(""), case.state(""));
    run.complete(10);
    assert_eq!(
        signs(&proof::corollary_1(&run, &case.live, case.printer(), 0..10, None)),
        "+++...."
    );
}

#[test]
fn a_loop_can_stop_the_chain_down_above_the_least_solution() {
    let case = Case::new("x := 1; while true do skip", "");
    let chains = Chains::of(&case.live, &StartingTable::Everything.table(&case.live));
    assert!(chains.starts_as_offered && chains.down.is_complete && chains.down.steps() > 0);
    assert_eq!(chains.down.at(usize::MAX), &StartingTable::Greatest.table(&case.live));
    assert_ne!(chains.down.at(usize::MAX), chains.up.at(usize::MAX));
}

fn finished(mut search: StepSearch) -> (Option<u64>, bool) {
    while search.advance(50) {}
    match search.verdict() {
        SoughtStep::At(step) => (Some(step), false),
        other => (None, other != SoughtStep::None { gave_up: false }),
    }
}

#[test]
fn steps_are_found_by_their_rule_and_by_their_broken_constraints() {
    let case = Case::new("while x > 0 do x := x - 1; y := z", "y");
    let tested = with_cell(&case, Side::Entry, 3, "");
    for explored_to in [2, 100] {
        let run = explored(&case, &tested.table, ["x = 2", "x = 2"], explored_to);
        let next = |rule, from| finished(StepSearch::next_use(&run, rule, from)).0;
        assert_eq!([0, 1, 2, 3].map(|from| next(Rule::WhT, from)), [0, 2, 2, 0].map(Some));
        assert_eq!([next(Rule::WhF, 0), next(Rule::IfT, 1)], [Some(4), None]);
        assert_eq!(finished(StepSearch::first_break(&run)), (Some(5), false));
    }
    let idle = Case::new("while true do skip", "");
    let run = explored(&idle, &idle.live.table, ["", ""], 100);
    assert_eq!(finished(StepSearch::next_use(&run, Rule::Ass, 7)), (None, false));
    assert_eq!(finished(StepSearch::next_use(&run, Rule::WhT, 7)), (Some(8), false));
    let endless = Case::new("while true do x := x + 1", "");
    let run = explored(&endless, &endless.live.table, ["", ""], 0);
    assert_eq!(finished(StepSearch::next_use(&run, Rule::WhF, 0)), (None, true));
}

#[test]
fn a_stuck_second_run_makes_the_conclusion_false() {
    let case = Case::new("x := 1 / y; skip", "");
    let tested = with_cell(&case, Side::Entry, 1, "");
    let twins = case.twins(tested.table.clone());
    let pair = twins.start(case.state("y = 1"), case.state(""));
    let proof =
        proof::theorem_2(&Step::of_twins(&twins, &tested, &pair).unwrap(), case.printer(), 0);
    let remark = proof.lines().last().unwrap().remark.as_ref().unwrap().plain();
    assert!(remark.ends_with("run 2 divides by zero, so it takes no step."), "{remark}");
}
