//! Explanations and exercises for analyses that are written as definitions.

use std::rc::Rc;

use whilelab_core::analysis::{Method, Side, Start, Strategy};
use whilelab_core::catalogue::Named;
use whilelab_core::presentation::AnyTable;
use whilelab_core::semantics::State;
use whilelab_lab::entries::Entries;
use whilelab_lab::explain::clauses::{reasons, widening_note};
use whilelab_lab::explain::definitions::framework;
use whilelab_lab::explain::equations::EquationWriter;
use whilelab_lab::explain::solving::{ending, headline, reason};
use whilelab_lab::practise::{AnswerSheet, Grade, Question, Task};
use whilelab_testing::case::{Case, for_programs};

const COUNT: &str = "i := 0; while i < 100 do i := i + 1";

fn solved(key: &str, source: &str) -> (Case, Rc<AnyTable>) {
    let case = Case::new(source, "");
    let table = key.parse::<Named>().unwrap().spec().solve(&case.subject).unwrap();
    (case, table.into())
}

fn with_sheet<T>(
    case: &Case,
    table: &AnyTable,
    answers: &Entries,
    read: impl Fn(&AnswerSheet) -> T,
) -> T {
    let configuration = &case.semantics.start(State::zero(&case.program));
    read(&AnswerSheet {
        solution: table,
        unwidened: whilelab_lab::practise::unwidened(table).as_ref(),
        semantics: &case.semantics,
        configuration,
        step: 0,
        answers,
    })
}

#[test]
fn an_equation_spells_out_its_clause_and_its_refinement() {
    let equation = |key, source, side, label| {
        let (case, table) = solved(key, source);
        EquationWriter::new(&table, 400).symbolic(case.cell(side, label)).plain()
    };
    assert_eq!(
        equation("strongly-live", "y := z + 1", Side::Entry, 1),
        "if y ∈ SLV_exit(1) then (SLV_exit(1) ∖ {y}) ∪ FV(z + 1) else SLV_exit(1)"
    );
    assert_eq!(equation("intervals", COUNT, Side::Exit, 3), "INT_entry(3)[i ↦ eval(i + 1)]");
    assert_eq!(equation("intervals", COUNT, Side::Entry, 3), "refine(INT_exit(2), i < 100)");
    assert_eq!(equation("parity", COUNT, Side::Entry, 3), "PAR_exit(2)");
}

#[test]
fn a_reason_names_the_clause_and_what_it_fired_on() {
    let said = |key, source, side, label| {
        let (case, table) = solved(key, source);
        let reasons = reasons(EquationWriter::new(&table, 400), case.cell(side, label));
        reasons.iter().map(|reason| reason.text.plain()).collect::<Vec<_>>()
    };
    assert_eq!(
        said("copies", "b := a", Side::Exit, 1),
        [
            "The clause kill [x := a] = {(p, q) ∈ Facts | p = x or q = x} applies with x as b, and gives {(a,b), (b,a)}.",
            "The clause gen [x := y] = if x = y then ∅ else {(x, y)} applies with x as b and y as a, and gives {(b,a)}.",
        ]
    );
    assert!(
        said("intervals", COUNT, Side::Exit, 3)[0].ends_with("a as i + 1, and gives i↦[1,100].")
    );
    assert!(said("intervals", COUNT, Side::Exit, 2)[0].starts_with("No clause applies"));
    assert!(said("intervals", COUNT, Side::Entry, 3)[0].contains("only when that is true"));
    assert!(said("lv", COUNT, Side::Entry, 3).is_empty());

    let dead = "x := 1; if x < 0 then x := 2 else skip";
    assert!(said("signs", dead, Side::Exit, 3)[0].starts_with("Unreachable"));
    let (case, table) = solved("signs", dead);
    let unreachable = table.program().labels().filter(|&label| table.is_unreachable(label));
    assert_eq!(unreachable.collect::<Vec<_>>(), [case.cell(Side::Entry, 3).label]);
    assert_eq!(widening_note(&table), None);
}

#[test]
fn widening_and_narrowing_are_visible_steps() {
    let (case, table) = solved("intervals", COUNT);
    assert!(widening_note(&table).is_some());
    let (mut solver, head, mut story) =
        (table.solver(Method::FASTEST), case.cell(Side::Entry, 2), String::new());
    while solver.progress().is_running() {
        let before = solver.solution().clone();
        solver.step();
        let (progress, after) = (solver.progress(), EquationWriter::new(solver.solution(), 400));
        if progress.visited == Some(head.label) {
            story += &headline(after, progress, Strategy::RoundRobin, Start::Bottom).plain();
            story += &reason(EquationWriter::new(&before, 400), after, progress, head).plain();
        }
    }
    let parts = [
        "Widening. Pass 4",
        "= [i↦[0,3]], which is still growing, so widening takes it from [i↦[0,2]] to [i↦[0,∞]]",
        "= [i↦[0,100]], which the widened [i↦[0,∞]] covers already",
        "Narrowing. Pass 6",
        "= [i↦[0,100]], which was [i↦[0,∞]]",
    ];
    for part in parts {
        assert!(story.contains(part), "{part} is not in {story}");
    }
    assert!(ending(solver.progress(), Start::Bottom, 0).plain().contains("may be above the least"));
}

#[test]
fn an_answer_is_marked_by_the_order_of_the_lattice() {
    let grade = |source, answers: &[(&str, &str)]| {
        let ((case, table), mut entries) = (solved("intervals", source), Entries::default());
        for (cell, answer) in answers {
            entries.set(&format!("intervals.{cell}"), answer);
        }
        with_sheet(&case, &table, &entries, |sheet| {
            sheet.mark(Question::Value(case.cell(Side::Entry, 2))).grade
        })
    };
    assert_eq!(grade(COUNT, &[("entry.2", "i = [0,100]")]), Grade::Right);
    assert_eq!(grade(COUNT, &[("entry.2", "i = [0,inf]")]), Grade::Imprecise);
    assert_eq!(grade(COUNT, &[("entry.2", "i = [0,99]")]), Grade::Unsafe);

    // Narrowing cannot get these bounds back.
    let short = "i := 0; while i != 9 do i := i + 1";
    assert_eq!(grade(short, &[("entry.2", "i = [0,inf]")]), Grade::Right);
    assert_eq!(grade(short, &[("entry.2", "i = [0,9]")]), Grade::Right);
    assert_eq!(grade(short, &[("entry.2", "i = [0,8]")]), Grade::Unsafe);
    let long = "i := 0; while i != 50000 do i := i + 1";
    let mut tight = [
        ("entry.2", "i = [0,50000]"),
        ("exit.2", "i = [0,50000]"),
        ("entry.3", "i = [0,49999]"),
        ("exit.3", "i = [1,50000]"),
    ];
    assert_eq!(grade(long, &tight), Grade::Right);
    tight[0].1 = "i = [0,49999]";
    assert_eq!(grade(long, &tight), Grade::Unsafe);
}

#[test]
fn the_last_hint_is_the_right_answer_for_every_definition() {
    let specs: Vec<_> = Named::shipped().map(Named::spec).collect();
    for_programs(150, |_, case, random| {
        let table = random.pick(&specs).solve(&case.subject).unwrap();
        assert!(framework(EquationWriter::new(&table, 60)).iter().all(|text| !text.is_empty()));
        let answers = with_sheet(case, &table, &Entries::default(), |sheet| {
            let mut answers = Entries::default();
            for question in
                [Task::KillGen, Task::Solution].map(|task| sheet.questions(task)).concat()
            {
                let hint = sheet.hints(question)[2].plain();
                answers.set(&sheet.key(question), hint.split_once(" = ").unwrap().1);
            }
            answers
        });
        with_sheet(case, &table, &answers, |sheet| {
            for question in
                [Task::KillGen, Task::Solution].map(|task| sheet.questions(task)).concat()
            {
                assert_eq!(sheet.mark(question).grade, Grade::Right, "{}", sheet.answer(question));
            }
        });
    });
}
