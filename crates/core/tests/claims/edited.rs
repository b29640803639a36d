//! Tables of any analysis with edited cells.

use whilelab_core::analysis::{Named, Side};
use whilelab_core::correctness::claims::{TableCheck, field_text};
use whilelab_testing::case::Case;

use super::replay::replay;
use super::support::{claims, shipped};

fn checked(key: &str, case: &Case, edits: &[(Side, usize, &str)]) -> TableCheck {
    let solved = key.parse::<Named>().unwrap().spec().solve(&case.subject).unwrap();
    let edits: Vec<_> = edits
        .iter()
        .map(|&(side, label, text)| (case.cell(side, label), text.to_owned()))
        .collect();
    let mut check = TableCheck::new(claims(shipped(key), case), solved, &edits, None);
    while check.advance(10_000) {}
    if let Some(witness) = check.refutation() {
        replay(shipped(key), witness, case, &*check.table);
    }
    check
}

fn verdict(check: &TableCheck) -> (bool, bool, Option<bool>, bool) {
    (
        check.solves_constraints(),
        check.solves_equations(),
        check.is_least(),
        check.refutation().is_some(),
    )
}

#[test]
fn the_text_of_each_field_reads_back_as_the_solution() {
    for named in Named::all() {
        let example = named.example().unwrap();
        let case = Case::new(example.source, example.chosen);
        let solved = named.spec().solve(&case.subject).unwrap();
        let edits: Vec<_> =
            solved.system().cells().map(|cell| (cell, field_text(&*solved, cell))).collect();
        let mut check =
            TableCheck::new(claims(named.definition().unwrap(), &case), solved, &edits, None);
        while !check.is_judged() && check.advance(10_000) {}
        assert_eq!(check.errors, [], "{}", named.key());
        assert!(check.solves_equations() && check.is_least() != Some(false), "{}", named.key());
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
    assert_eq!(
        check.violations.iter().map(|it| it.cell).collect::<Vec<_>>(),
        [case.cell(Side::Entry, 5)]
    );
    assert_eq!(check.offending(&check.violations[0]).collect::<Vec<_>>(), [1]);
    assert_eq!(check.refutation().unwrap().start(), &case.state("a = 40"));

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
    let least = |source| checked("intervals", &Case::new(source, ""), &[]).is_least();
    assert_eq!(least("x := 0; while x < 10 do x := x + 1"), Some(true));
    assert_eq!(least("x := 0; while a > 0 do (if x < 9 then x := x + 1 else skip)"), Some(false));
    assert_eq!(least("x := 0; while a > 0 do x := x + 1"), None);
}

#[test]
fn a_cell_that_cannot_be_read_is_named_and_left_as_it_was() {
    let case = Case::new("x := a + b", "");
    let check = checked("ae", &case, &[(Side::Entry, 1, "b + a"), (Side::Exit, 1, "a +")]);
    assert!(check.errors[0].1.starts_with("`b + a` is not one of the facts"));
    assert_eq!((check.errors.len(), check.is_least()), (2, Some(true)));
}
