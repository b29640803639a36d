//! Tables of any analysis with edited cells.

use std::rc::Rc;

use whilelab_core::analysis::Side;
use whilelab_core::budget::Pausable;
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::table::{Outcome, TableCheck, TestedTable, Verdict};
use whilelab_core::table::Cell;
use whilelab_testing::case::Case;

use super::replay::replay;
use super::support::{claims, shipped};

fn tested(key: &str, case: &Case, edits: Vec<(Cell, String)>) -> Rc<TestedTable> {
    let solved = key.parse::<Named>().unwrap().spec().solve(&case.subject).unwrap();
    TestedTable::new(solved.into(), claims(shipped(key), case), edits).into()
}

fn checked(key: &str, case: &Case, edits: &[(Side, usize, &str)]) -> Verdict {
    let edits = edits.iter().map(|&(side, label, text)| (case.cell(side, label), text.to_owned()));
    let mut check = TableCheck::new(tested(key, case, edits.collect()), None);
    while check.advance(10_000) {}
    let check = check.verdict();
    if let Outcome::Contradicted(witness) = &check.outcome {
        replay(shipped(key), witness, case, &check.tested.table);
    }
    check
}

fn verdict(check: &Verdict) -> (bool, bool, Option<bool>, bool) {
    let (judged, is_refuted) =
        (check.judgement.as_ref().unwrap(), matches!(check.outcome, Outcome::Contradicted(_)));
    (judged.solves_constraints(), judged.solves_equations(), judged.is_least, is_refuted)
}

#[test]
fn the_text_of_each_field_reads_back_as_the_solution() {
    for (key, example) in Named::all().map(|named| (named.key(), named.example())) {
        let case = Case::new(example.source, example.chosen);
        let whole = tested(key, &case, Vec::new());
        let typed = tested(
            key,
            &case,
            whole.table.system().cells().map(|cell| (cell, whole.text(cell))).collect(),
        );
        assert_eq!(
            (&typed.remarks, typed.table.differences(&whole.solved)),
            (&vec![], vec![]),
            "{key}"
        );
    }
}

#[test]
fn a_table_is_least_or_safe_or_broken() {
    let case = Case::new("x := 3; if a = 40 then x := 4 else skip; y := x", "");
    assert_eq!(verdict(&checked("cp", &case, &[])), (true, true, Some(true), false));
    assert_eq!(
        verdict(&checked("cp", &case, &[(Side::Exit, 3, "top")])),
        (true, false, Some(false), false)
    );
    let check = checked("cp", &case, &[(Side::Entry, 5, "x = 3")]);
    assert_eq!(verdict(&check), (false, false, Some(false), true));
    let violations = &check.judgement.as_ref().unwrap().violations;
    assert_eq!(
        violations.iter().map(|it| it.cell).collect::<Vec<_>>(),
        [case.cell(Side::Entry, 5)]
    );
    assert!(
        matches!(check.outcome, Outcome::Contradicted(run) if *run.start() == case.state("a = 40"))
    );

    // A wrong cell that no run comes to cannot be refuted.
    let case = Case::new("if false then x := a + b else skip", "");
    assert_eq!(
        verdict(&checked("ae", &case, &[(Side::Entry, 2, "a + b")])),
        (false, false, Some(false), false)
    );
    assert_eq!(
        verdict(&checked("vb", &case, &[(Side::Exit, 3, "a + b")])),
        (false, false, Some(false), true)
    );
    assert!(verdict(&checked("signs", &Case::new("skip", ""), &[(Side::Exit, 1, "⊥")])).3);
}

#[test]
fn a_larger_fixed_point_is_not_the_least() {
    let case = Case::new("x := 0; while a > 0 do skip", "");
    let cells = [(Side::Entry, 2), (Side::Exit, 2), (Side::Entry, 3), (Side::Exit, 3)];
    let check = checked("cp", &case, &cells.map(|(side, label)| (side, label, "top")));
    assert_eq!(verdict(&check), (true, true, Some(false), false));
}

#[test]
fn after_widening_the_least_solution_may_be_unknown() {
    let least = |source| verdict(&checked("intervals", &Case::new(source, ""), &[])).2;
    assert_eq!(least("x := 0; while x < 10 do x := x + 1"), Some(true));
    assert_eq!(least("x := 0; while a > 0 do (if x < 9 then x := x + 1 else skip)"), Some(false));
    assert_eq!(least("x := 0; while a > 0 do x := x + 1"), None);
}

#[test]
fn a_cell_that_cannot_be_read_is_named_and_left_as_it_was() {
    let case = Case::new("x := a + b", "");
    let check = checked("ae", &case, &[(Side::Entry, 1, "b + a"), (Side::Exit, 1, "a +")]);
    assert!(check.tested.remarks[0].1.starts_with("`b + a` is not one of the facts"));
    assert_eq!((check.tested.remarks.len(), verdict(&check).2), (2, Some(true)));
}
