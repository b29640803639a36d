//! What vetting finds in the shipped definitions, and in known slips.

use whilelab_core::budget::Pausable;
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::{Finding, Role, Vetting, VettingOptions};
use whilelab_core::notation::format::plain_source;
use whilelab_testing::case::Case;

use super::replay::replay_all;
use super::support::{changed, definition, finished, shipped, vetted};

#[test]
fn no_shipped_definition_is_refuted_but_taint() {
    for named in Named::shipped() {
        let (vetting, key) = (vetted(named.text(), 10), named.key());
        assert_eq!(vetting.unsound().is_some(), key == "taint", "{key}");
        assert!(vetting.not_monotone().is_none() && vetting.wrong_rules().is_empty(), "{key}");
        assert!(vetting.failure.is_none(), "{key}");
        let is_lossy = ["constants", "intervals", "signs", "parity"].contains(&key);
        assert_eq!(vetting.not_distributive().is_some(), is_lossy, "{key}");
        // The count of programs ends the search, so what each piece of work is charged has no say.
        assert!(key == "taint" || vetting.tried.programs == 1_200, "{key}: {:?}", vetting.tried);
    }
}

#[test]
fn a_slip_is_shrunk_and_blamed_on_its_line() {
    let slips = [
        ("live", "gen [b] = FV(b)", "", ""),
        ("live", "= FV(a)", "= FV(a) \\ {x}", "kill [x := a] = {x}"),
        ("live", "extremal: Chosen", "extremal: {}", "{}"),
        ("reaching", "extremal: Var × {?}", "extremal: {}", "{}"),
        ("available", "{e in AExp(a) | x notin FV(e)}", "AExp(a)", "gen [x := a] = AExp(a)"),
        ("very-busy", "extremal: {}", "extremal: AExp", "AExp"),
        ("copies", " or q = x", "", "kill [x := a] = {(p, q) in Facts | p = x}"),
        ("parity", "odd + odd -> even", "odd + odd -> odd", "rule odd + odd -> odd"),
        ("signs", "pos / pos -> {zero, pos}", "pos / pos -> pos", "rule pos / pos -> pos"),
        ("signs", "_ < _ -> false", "_ < _ -> true", "rule _ < _ -> true"),
        ("constants", "extremal: top", "extremal: 0", "0"),
        (
            "use-counts",
            "(if x in FV(e) then 0 else S(e))",
            "S(e)",
            "f [x := a] (e) = S(e) + (if e in AExp(a) then 1 else 0)",
        ),
    ];
    for (key, old, new, line) in slips {
        for seed in 0..4 {
            let text = changed(key, old, new);
            let vetting =
                finished(&text, VettingOptions { seed, percent: 10, ..Default::default() });
            replay_all(&vetting);
            let witness = vetting.unsound().unwrap_or_else(|| panic!("{text}"));
            let source = plain_source(witness.program());
            assert!(witness.program().labels().len() <= 4, "{source}");
            assert_eq!(witness.culprit().line.map_or("", |span| span.of(&text)), line, "{source}");
            let last = witness.rows().pop().unwrap();
            assert_eq!((last.point, last.finding), (witness.point(), Finding::Fails));
        }
    }
}

#[test]
fn taint_leaks_through_a_test() {
    for seed in 0..8 {
        let vetting =
            finished(shipped("taint"), VettingOptions { seed, percent: 20, ..Default::default() });
        replay_all(&vetting);
        let witness = vetting.unsound().unwrap();
        assert!(witness.program().labels().len() <= 4, "{}", plain_source(witness.program()));
        assert!(!witness.claims.subject.chosen.is_empty() && !witness.second_steps().is_empty());
    }
    let case = Case::new("if a > 0 then x := 1 else skip; skip", "a");
    let own = VettingOptions { own: Some(case.subject), percent: 10, ..Default::default() };
    assert_eq!(finished(shipped("taint"), own).unsound().unwrap().culprit().role, Role::Parting);
}

#[test]
fn the_users_program_comes_first_and_is_shrunk() {
    // Only a numeral that no generated program has shows this slip.
    let text = changed("constants", "f [x", "f [x := n] (x) = if n * n = 1369 then 0 else n\nf [x");
    assert!(vetted(&text, 5).unsound().is_none());
    let case = Case::new("a := 2; while a > 0 do (b := 37; a := a - 1); x := a + b", "");
    let vetting = finished(
        &text,
        VettingOptions { own: Some(case.subject), percent: 5, ..Default::default() },
    );
    assert_eq!(plain_source(vetting.unsound().unwrap().program()), "b := 37");

    let large = Case::new(&"x := 1; ".repeat(101), "");
    let options = VettingOptions { own: Some(large.subject), ..Default::default() };
    assert_eq!(Vetting::new(&definition(&text), options).verdict().has_tried_own, Some(false));
}

#[test]
fn the_numerals_of_the_definition_are_tried() {
    let text = changed("constants", "f [x", "f [x := n] (x) = if n = 4711 then 0 else n\nf [x");
    assert!(plain_source(vetted(&text, 5).unsound().unwrap().program()).ends_with(":= 4711"));
}

#[test]
fn a_function_that_is_not_monotone_ends_the_search() {
    let vetting = vetted(&changed("strongly-live", "if x in S", "if x notin S"), 10);
    assert_eq!(vetting.not_monotone().unwrap().table.program().labels().len(), 1);
    assert!(vetting.unsound().is_none() && vetting.failure.is_none());
}

#[test]
fn a_wrong_rule_has_its_smallest_integers_and_a_gap_has_a_hint() {
    let vetting = vetted(&changed("signs", "pos / pos -> {zero, pos}", "pos / pos -> pos"), 2);
    let [wrong] = vetting.wrong_rules() else { panic!("{:?}", vetting.wrong_rules()) };
    assert_eq!((&wrong.left, wrong.operator, &wrong.right), (&Some(1.into()), "/", &2.into()));
    assert_eq!((&*wrong.result, wrong.class.as_deref()), ("0", Some("zero")));

    let vetting = vetted(&changed("parity", "rule - odd -> odd", "rule - odd -> top"), 0);
    let tables = vetting.definition.rule_tables();
    let hints = vetting.hints.iter().map(|hint| {
        let cell = &tables[hint.place.table].cells[hint.place.row][hint.place.column];
        (format!("{}{}", cell.new_rule(), hint.better), hint.rule.is_some())
    });
    let expected = [
        ("rule even % even -> even", false),
        ("rule odd % even -> odd", false),
        ("rule - odd -> odd", true),
        ("rule even = odd -> false", false),
        ("rule odd = even -> false", false),
    ];
    assert_eq!(
        hints.collect::<Vec<_>>(),
        expected.map(|(rule, is_given)| (rule.to_owned(), is_given))
    );
}

#[test]
fn an_error_on_some_program_is_a_finding() {
    let text = changed("copies", "if x = y then {} else {(x, y)}", "{(x, y)}");
    for text in [text.clone(), text.replace("claim", "# claim")] {
        let vetting = vetted(&text, 30);
        let failure = vetting.failure.as_ref().unwrap();
        assert_eq!(
            (failure.source.len(), failure.problem.span.of(&text)),
            ("x := x".len(), "{(x, y)}")
        );
    }
    let text = changed("reaching", "last(v) = k", "now(last(v)) = 0");
    assert!(whilelab_core::vet(&text, &Default::default()).is_err());
}

#[test]
fn the_result_does_not_depend_on_the_slices() {
    let definition = definition(&changed("signs", "neg * neg -> pos", "neg * neg -> neg"));
    let results = [1, 10_000, u64::MAX].map(|allowance| {
        let (mut vetting, mut progress) =
            (Vetting::new(&definition, VettingOptions { percent: 5, ..Default::default() }), 0.0);
        while vetting.advance(allowance) {
            let now = vetting.verdict().progress.unwrap();
            assert!(now >= std::mem::replace(&mut progress, now));
        }
        let vetting = vetting.verdict();
        let witness = vetting.unsound().unwrap();
        (
            plain_source(witness.program()),
            witness.rows(),
            vetting.tried,
            vetting.wrong_rules().to_vec(),
        )
    });
    assert!(results[0] == results[1] && results[1] == results[2]);
}

#[test]
fn a_costly_definition_still_comes_to_an_end() {
    let facts = "facts: Var × Var × Var × Lab × Lab × Lab × Lab\njoin: union\nextremal: {}";
    let text = format!(
        "direction: forward\n{facts}\nf [b] = {{p | p in S, q in Facts, r in Facts}}\nclaim t: false"
    );
    let vetting = finished(&text, VettingOptions { percent: 20, ..Default::default() });
    assert!(vetting.unsound().is_none() && vetting.tried.runs > 0);
}
