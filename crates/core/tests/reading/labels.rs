//! Labels that clash, stand in other places, or had other names in release 1.

use whilelab_core::syntax::{parse, renamed_labels};
use whilelab_core::{LiveTable, check, fields};

use super::checks::{assert_reads, assert_refused, error};
use whilelab_testing::support::program;

#[test]
fn slips_in_labels() {
    assert_refused(&[
        ("[x := 1]^1;\n«[x := 2]¹»", "two different blocks", "[x := 1]^1; [x := 2]^2"),
        ("[x := 1]_1; «[x := 2]^1»", "two different blocks", "[x := 1]^1; [x := 2]^2"),
        ("while [x > 0]«^» do skip", "label is missing", ""),
        ("[skip]«`»′", "out of a PDF", "[skip]^ℓ'"),
        ("while [x > 0]^1 «and» [y > 0]^2 do skip", "cannot stand here", ""),
        ("«S =» [x := 1]^1", "followed by a statement", "x := 1"),
        ("skip; «1» := x", "cannot start with the number", ""),
    ]);
    let source = "[x := 1]^1;\n[x := 2]^1";
    assert_eq!(error(source).related.unwrap().0.of(source), "[x := 1]^1");
}

#[test]
fn labels_in_other_places_are_all_moved_by_one_fix() {
    let meant = "[p := q]^4; while [p > 0]^5 do [p := 0]^6";
    let named = "[p := q]^L1; while [p > 0]^L2 do [p := 0]^L3";
    assert_refused(&[
        ("p := q «[4]»; while p > 0 [5] do p := 0 [6]", "label", meant),
        ("p := q «(4)»; while p > 0 (5) do p := 0 (6)", "label", meant),
        ("p := q;  «[4]»\nwhile p > 0 do  [5]\n  p := 0  [6]", "label", meant),
        ("p := q;  «(4)»\nwhile p > 0 do  (5)\n  p := 0  (6)", "label", meant),
        ("[p := q]«@4»; while [p > 0]@5 do [p := 0]@6", "label", meant),
        ("«[4]» p := q; [5] while p > 0 do [6] p := 0", "label", meant),
        ("«4:» p := q; 5: while p > 0 do 6: p := 0", "label", meant),
        ("«L1:» p := q;\nL2: while p > 0 do\n  L3: p := 0", "label", named),
        ("p := 5«[7]»", "label", "[p := 5]^7"),
        ("[p := q] «l1»", "label", "[p := q]^l1"),
        ("p :=«¹» q", "label", ""),
        ("while«^1» p > 0 do skip", "label", ""),
        ("(p := q)«^1»", "label", ""),
    ]);
}

#[test]
fn a_subscript_is_a_label_without_its_underscore() {
    assert_reads("[skip]_l; [skip]_{l'}; [skip]₃; skip", "[skip]^l; [skip]^l'; [skip]^3; [skip]^1");
    let read = program("[skip]_1; [skip]^_2");
    let names: Vec<&str> = read.labels().map(|label| read.label_name(label)).collect();
    assert_eq!(names, ["1", "_2"]);
    assert_eq!(fields::label("_1", &read), fields::label("1", &read));
}

#[test]
fn the_names_of_release_1_lead_to_the_present_ones() {
    let renamed = |source: &str| {
        assert!(parse(source).program.is_some());
        let pair =
            |(old, new): (String, Option<String>)| format!("{old}>{}", new.unwrap_or_default());
        renamed_labels(source).into_iter().map(pair).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(renamed("[a := 1]_1; [b := a]_l"), "_1>1 _l>l");
    assert_eq!(renamed("[a := 1]_1; if a > 0 then b := a"), "1>2 2>3 3>4 _1>1");
    assert_eq!(renamed("a := 1; {a = 1}; b := a"), "2> 3>2");
    assert_eq!(renamed("[a := 1]^_1; while (a > 0) { a = 0 }"), "");
    assert_eq!(renamed("[a := 1]_{1}"), "");
}

#[test]
fn a_table_is_read_under_either_set_of_names() {
    for [first, second] in [["1", "2"], ["_1", "1"]] {
        let mut table = LiveTable::default();
        table.entry.extend([(first.into(), vec![]), (second.into(), vec!["a".into()])]);
        table.exit.extend([(first.into(), vec!["a".into()]), (second.into(), vec![])]);
        let report = check("[a := 1]_1; b := a", &table, &Default::default()).unwrap();
        assert!(report.solves_equations(), "{first}");
    }
}
