//! Every sentence can be made for every program, with none of its template showing.

use whilelab_core::analysis::{Method, Order, Start, Strategy};
use whilelab_core::budget::Pausable;
use whilelab_core::correctness::live::search::CounterexampleSearch;
use whilelab_core::correctness::live::twins::first_disagreement;
use whilelab_core::correctness::table::{Judgement, TestedTable};
use whilelab_core::notation::{Printer, Text, WHOLE};
use whilelab_core::text;
use whilelab_lab::explain::derivation::{
    Derivation, evaluation, folded_statement, whole_statement,
};
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::explain::{definitions, liveness, outcome, solving, twins, verdict};
use whilelab_testing::case::{Case, built_in, for_programs};

const ROOMS: [usize; 5] = [1, 7, 30, 200, WHOLE];

/// Building a text already checks that its template and arguments fit. This finds markup that came in
/// as an argument and so was never read, and the gap that an empty argument leaves.
#[track_caller]
pub fn assert_reads(text: &Text) {
    let plain = text.as_str();
    let has = |parts: &[&str]| parts.iter().any(|part| plain.contains(part));
    assert!(!has(&["§", "$", "`", "_{", "^{"]), "markup is showing in {plain:?}");
    assert!(!plain.is_empty() && !has(&[" .", " ,", "  ", "()"]), "there is a gap in {plain:?}");
}

#[test]
#[cfg(debug_assertions)]
fn each_slip_in_a_template_is_caught() {
    let slips: [fn() -> Text; 8] = [
        || text!("§ and §", "one"),
        || text!("§", "one", "two"),
        || text!("an $open formula"),
        || text!("*open stress"),
        || text!("$s_{1$"),
        || text!("§", "$a formula as an argument$"),
        || text!("a message with `code`"),
        || text!("an empty § argument", ""),
    ];
    for (index, slip) in slips.into_iter().enumerate() {
        assert!(std::panic::catch_unwind(|| assert_reads(&slip())).is_err(), "slip {index}");
    }
    assert_reads(&text!("*§* is $s_{§}$.", "This", "1"));
}

#[test]
fn of_equations_and_their_solving() {
    for_programs(150, |_, case, random| {
        let (table, most_characters) =
            (case.solve(*random.pick(&built_in())), *random.pick(&ROOMS));
        let writer = EquationWriter::new(&table, most_characters);
        definitions::framework(writer).iter().for_each(assert_reads);
        case.live.table.cells().for_each(|cell| assert_reads(&writer.worked(cell)));
        let strategy =
            *random.pick(&[Strategy::Simultaneous, Strategy::RoundRobin, Strategy::Worklist]);
        let start = *random.pick(&[Start::Bottom, Start::Top]);
        let mut solver = table.solver(Method::new(strategy, Order::Best, start));
        loop {
            let writer = EquationWriter::new(solver.solution(), most_characters);
            assert_reads(&solving::headline(writer, solver.progress(), strategy, start));
            if !solver.progress().is_running() {
                break;
            }
            solver.step();
        }
    });
}

#[test]
fn of_liveness_and_the_trap() {
    for_programs(200, |_, case, _| {
        for cell in case.live.table.cells() {
            for variable in case.program.variables() {
                let (text, paths) = liveness::why(&case.live, cell, variable);
                assert_reads(&text);
                assert!(paths.iter().all(|path| path[0] == cell.label));
                if case.live.table[cell].contains(variable.0) {
                    assert_eq!(paths.len(), 1);
                } else {
                    let ends = paths.iter().map(|path| path[path.len() - 1]);
                    let kills = |end: &_| case.program.block(*end).assigns() == Some(variable);
                    let others: Vec<_> = ends.filter(|end| !kills(end)).collect();
                    assert!(others.len() <= 1);
                    assert!(others.iter().all(|end| case.live.system().flow.finals.contains(end)));
                }
            }
        }
        let differs = case.live.with_isolated_exits(true).table != case.live.table;
        assert_eq!(
            liveness::trap(&case.live, false).inspect(|trap| assert_reads(&trap.1)).is_some(),
            differs
        );
    });
}

#[test]
fn of_steps_and_outcomes() {
    for_programs(300, |_, case, random| {
        let (printer, semantics) =
            (Printer::new(&case.program, *random.pick(&ROOMS)), &case.semantics);
        let mut run = case.run(case.any_state(random));
        run.complete(12);
        for (step, at) in run.from(0).take(12) {
            let Some(label) = semantics.label(&at) else { break };
            assert_reads(&whole_statement(printer, &semantics.parts(&at)));
            assert_reads(&folded_statement(printer, &semantics.parts(&at)).0);
            evaluation(semantics, printer, label, &at.state, step).iter().for_each(assert_reads);
            let lines = Derivation::of(semantics, printer, &at, step).map(|found| found.lines);
            lines.iter().flatten().for_each(|line| assert_reads(&line.0));
            let rules = lines.map(|lines| lines.into_iter().rev().map(|line| line.1).collect());
            assert_eq!(rules, semantics.rules(&at).ok());
        }
        let last = semantics.label(&run.at(run.extent().steps));
        assert_reads(&outcome::sentence(printer, run.extent(), last));
    });
}

#[test]
fn of_twin_runs_on_sound_and_broken_tables() {
    for_programs(200, |_, case, random| {
        let broken = case.broken_table(random).filter(|_| random.one_in(2));
        let machine = case.twins(broken.unwrap_or_else(|| case.any_solution(random)));
        let tested = TestedTable::of_live(
            &case.live,
            case.semantics.clone(),
            machine.table.clone(),
            Vec::new(),
        );
        let room = *random.pick(&ROOMS);
        let writer = EquationWriter::new(&tested.table, room);
        let judged = Judgement::of_live(&case.live, &machine.table);
        judged
            .violations
            .iter()
            .for_each(|it| assert_reads(&verdict::violation(&tested, room, it)));
        judged.loose.iter().for_each(|it| assert_reads(&verdict::surplus(writer, it)));
        let mut search = CounterexampleSearch::new(machine.clone());
        search.advance(5000);
        if let Some(found) = search.found() {
            assert_reads(&twins::counterexample(&machine, writer.printer, found));
        }

        let first = case.any_state(random);
        let second = if random.one_in(4) {
            case.any_state(random)
        } else {
            machine.scrambled(&first, random)
        };
        let mut run = machine.clone().run(first, second);
        run.complete(10);
        let parted =
            first_disagreement(&run).map(|(step, _)| (step, run.at(step.saturating_sub(1))));
        for (step, pair) in run.from(0).take(10) {
            let parted = parted.as_ref().map(|(step, before)| (*step, before));
            assert_reads(&twins::at_step(&machine, writer.printer, &pair, step, parted));
        }
    });
}

#[test]
fn a_derivation_is_written_in_as_much_detail_as_fits() {
    let case = Case::new("total := 1; x := 2; y := 3", "");
    let run = case.run(case.state(""));
    let root = |characters| {
        let derivation = Derivation::fitting(&run.machine, characters, &run.at(0), 0, 8).unwrap();
        derivation.lines[1].0.plain()
    };
    assert_eq!(
        root(100),
        "⟨[total := 1]^1; ([x := 2]^2; [y := 3]^3), s_0⟩ ⇒ ⟨([x := 2]^2; [y := 3]^3), s_1⟩"
    );
    assert_eq!(root(40), "⟨[total := 1]^1; S_1, s_0⟩ ⇒ ⟨S_1, s_1⟩");
    assert_eq!(root(30), "⟨[…]^1; S_1, s_0⟩ ⇒ ⟨S_1, s_1⟩");
}
