//! The definitions that ship.

use std::collections::BTreeSet;

use serde_json::Value;
use whilelab_core::analysis::{KillGenColumn, Method, Order, Start, Strategy};
use whilelab_core::catalogue::{Group, Named};
use whilelab_core::definition::{BLANKS, read};
use whilelab_core::{AnalyseOptions, analyse, shipped_definition};
use whilelab_testing::case::built_in;
use whilelab_testing::case::solve_again;
use whilelab_testing::case::{Case, for_programs};

use super::support::{definition, named, solve};

#[test]
fn each_has_no_warning_and_an_example_with_something_to_show() {
    assert_eq!(Named::shipped().count(), 15);
    for named in Named::all() {
        let (text, example) = (named.text(), named.example());
        assert_eq!(read(text).problems, []);
        assert_eq!(named.key().parse(), Ok(named));
        let (spec, case) = (named.spec(), Case::new(example.source, example.chosen));
        let description = spec.description();
        assert_eq!((&*description.key, &*description.name), (named.key(), named.title()));
        assert_eq!(description.chosen.is_some(), !case.subject.chosen.is_empty());
        assert_eq!(description.chosen.is_some(), definition(text).description().chosen.is_some());
        let table = spec.solve(&case.subject).unwrap();
        let mut values: Vec<_> = table.system().cells().map(|at| case.shown(&table, at)).collect();
        values.sort();
        values.dedup();
        assert!(values.len() >= 3, "{}", named.key());
    }
}

/// The tables were worked out by a separate implementation of the notation.
#[test]
fn each_gives_the_tables_that_it_was_released_with() {
    for line in include_str!("tables.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let field = |name: &str| case[name].as_str().unwrap();
        let mut options = AnalyseOptions::default();
        options.definition = shipped_definition(field("analysis")).map(String::from);
        options.live_at_end = field("chosen").to_owned();
        let report = serde_json::to_value(analyse(field("source"), &options).unwrap()).unwrap();
        let columns = |row: &Value| {
            ["kill", "gen", "entry", "exit"].map(|column| {
                let facts =
                    row[column].as_array()?.iter().map(|fact| fact.to_string().replace(' ', ""));
                Some(facts.collect::<BTreeSet<_>>())
            })
        };
        let [found, expected] = [&report, &case]
            .map(|table| table["rows"].as_array().unwrap().iter().map(columns).collect::<Vec<_>>());
        assert_eq!(found, expected, "{line}");
    }
}

#[test]
fn the_menu_lists_each_analysis_once() {
    let menu = Group::ALL.map(|group| {
        group.analyses().iter().map(|named| named.key()).collect::<Vec<_>>().join(" ")
    });
    let expected = [
        "lv rd ae vb cp",
        "strongly-live initialised taint copies",
        "signs parity intervals",
        "dominators exposed-uses use-counts",
    ];
    assert_eq!(menu, expected);
}

#[test]
fn each_blank_has_no_warning_even_with_its_hints_taken_up() {
    let case = Case::new("x := 1; while x < 5 do x := x + y", "");
    for blank in BLANKS {
        let taken_up = blank.text.replace("# claim", "claim").replace("# tests", "tests");
        assert_ne!(taken_up, blank.text);
        for text in [blank.text, &taken_up] {
            assert_eq!(read(text).problems, []);
            assert!(solve(text, &case).is_ok());
        }
    }
}

#[test]
fn each_built_in_analysis_agrees_with_its_definition() {
    for built_in in built_in() {
        let twin = definition(built_in.text()).spec();
        for_programs(300, |_, case, random| {
            let mut subject = case.subject.clone();
            subject.isolated = random.one_in(4);
            let tables = [&built_in.spec(), &twin].map(|spec| spec.solve(&subject).unwrap());
            for cell in tables[0].system().cells() {
                assert_eq!(case.shown(&tables[0], cell), case.shown(&tables[1], cell));
                for column in KillGenColumn::BOTH {
                    let [ours, theirs] = tables.each_ref().map(|table| {
                        table
                            .analysis()
                            .kill_gen()
                            .map(|sets| case.facts(sets.write(column, cell.label)))
                    });
                    assert_eq!(ours, theirs);
                }
            }
        });
    }
}

#[test]
fn every_method_finds_the_same_table_unless_it_widens() {
    let specs: Vec<_> = Named::shipped().map(Named::spec).collect();
    for_programs(400, |_, case, random| {
        let table = random.pick(&specs).solve(&case.subject).unwrap();
        let strategy =
            *random.pick(&[Strategy::Simultaneous, Strategy::RoundRobin, Strategy::Worklist]);
        let order = *random.pick(&[Order::ByLabel, Order::Reverse, Order::Best]);
        let (again, differing) = solve_again(&table, Method::new(strategy, order, Start::Bottom));
        assert!(differing.is_empty() || table.is_widened || again.is_widened);
    });
}

#[test]
fn every_cell_reads_back_as_it_is_written() {
    let mixed = "direction: forward\nfacts: (Var ∪ AExp) × (Lab ∪ {?}) ∪ Lab\njoin: union\nextremal: Var × {?}\n\
                 gen [x := a]^l = AExp(a) × {l} ∪ {l}";
    let pairs = "direction: forward\nfacts: Var × Var\nvalues: intervals\nextremal: 0\nf [x := a] (x, _) = top";
    let lengths = "direction: forward\nfacts: Var ∪ Var × Var ∪ Var × (Var ∪ Var × AExp)\njoin: union\nextremal: Facts";
    let own = [mixed, pairs, lengths].map(|text| definition(text).spec());
    let specs: Vec<_> = Named::shipped().map(Named::spec).chain(own).collect();
    for_programs(500, |_, case, random| {
        let table = random.pick(&specs).solve(&case.subject).unwrap();
        for cell in table.system().cells() {
            let written = case.shown(&table, cell);
            let comparison = case.compare(&table, cell, &written);
            assert!(comparison.as_ref().is_ok_and(|it| it.is_equal()), "{written}: {comparison:?}");
        }
    });
}

#[test]
fn answers_are_read_as_people_type_them() {
    let is_right = |key, source, answer| {
        let case = Case::new(source, "");
        let table = named(key).spec().solve(&case.subject).unwrap();
        let last = table.system().cells().last().unwrap();
        case.compare(&table, last, answer).map(|comparison| comparison.is_equal())
    };
    let loop_ = "x := 1; y := 2; while z > 0 or z < 5 and w = 0 do x := x + 1";
    for answer in ["x = [2,inf], y = 2", "{x ↦ [2, ∞), y ↦ [2,2]}", "y=2, x=[2..+oo], z = T,"]
    {
        assert_eq!(is_right("intervals", loop_, answer), Ok(true), "{answer}");
    }
    for answer in ["x = [5,2]", "x = (1,5]", "x = pos", "q = [1,2]"] {
        assert!(is_right("intervals", loop_, answer).is_err(), "{answer}");
    }
    for answer in ["x = pos, y = {zero, pos}", "[y↦{pos,zero}, x↦{pos}]"] {
        assert_eq!(is_right("signs", "x := 1; y := x / x", answer), Ok(true), "{answer}");
    }
    assert_eq!(is_right("parity", "x := 1; y := 2 * z", "x: odd, y: even"), Ok(true));
    for answer in ["⊥", "bottom", "unreachable", "[x↦⊥]", "x = bottom"] {
        assert_eq!(is_right("signs", "x := 1 / 0", answer), Ok(true), "{answer}");
    }
    assert_eq!(is_right("copies", "x := y", "(x, y)"), Ok(true));
    assert_eq!(is_right("copies", "x := y", "(y, x)"), Ok(false));
}
