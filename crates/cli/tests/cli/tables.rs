//! The forms of table that `check` reads.

use whilelab_core::catalogue::Named;

use crate::command::{file, whilelab};

#[test]
fn check_takes_what_analyse_writes_for_every_analysis() {
    file("round.while", "x := -a + b; y := 2; while x > a + b do (z := x; x := x - y); skip");
    for key in Named::all().map(Named::key) {
        for format in ["json", "csv", "markdown"] {
            let table =
                whilelab(&format!("analyse round.while --analysis {key} --format {format}"), "");
            let check = format!("check round.while --analysis {key} --table - --format json");
            let report = whilelab(&check, table.out).json();
            assert_eq!(report["constraints"], true, "{key} as {format}: {report}");
            assert_ne!(report["least"], false, "{key} as {format}");
        }
    }
}

#[test]
fn a_typed_table_gets_the_verdict_of_its_json() {
    file("typed.while", "x := y + z; w := x");
    let check = |table| whilelab("check typed.while --table - --format json", table).json();
    let expected = check(r#"{"entry": {"1": ["y", "z"], "2": []}, "exit": {"1": ["x"], "2": []}}"#);
    assert_eq!(expected["violations"][0]["label"], "2");
    for table in [
        "Label;Entry;Exit\n1;y, z;x\n2;∅;-",
        "Live variables, entry, exit\r\n;;\r\nLABEL;ENTRY;EXIT\r\n\r\n1;{y; z};{x}\r\n2;{};\r\nBy Ada",
        "label,entry,exit\n1,{y, z},{x}\n2,'-,none",
        "\tExit\tℓ\tLV entry\n\tx\t1.0\ty z\n\t–\t2\tØ",
        "#,In,Out,Remark\n1,\"y,z\",x,\n2,-,-,not sure",
        "ℓ  Block       LV_entry  LV_exit\n1  x := y + z  {y, z}    {x}\n2  w := x      ∅         ∅\n\ninit = 1",
        "Label Entry Exit\n1 {y, z} x\n2 - -",
    ] {
        assert_eq!(check(table), expected, "{table}");
    }
}

#[test]
fn a_typed_table_that_is_unclear_is_told_where() {
    file("unclear.while", "x := y + z; w := x");
    for (table, message) in [
        ("1,y,x\n2,x,-", "no row of headings"),
        ("Label,Entry,Exit\n1,y,z,x\n2,x,-", "Line 2 of the table has more cells"),
        ("Label,Entry,Exit\n1,y,x\n\n2,x", "Line 4 of the table has too few"),
        ("Label,Entry,Exit\n1,y,x\n,x,-", "Line 3 of the table has no label"),
        ("Label,Entry,Exit\n1,y,x\n1,z,x", "second row for the label `1`"),
        ("Label,Entry,Exit\n1,y,x", "missing the label `2`"),
        ("Label,Entry,Exit\n1,q,x\n2,x,-", "`q`, which is not a variable"),
    ] {
        let answer = whilelab("check unclear.while --table -", table);
        assert!(answer.status == 1 && answer.err.contains(message), "{answer:?}");
    }
}

#[test]
fn a_table_of_another_analysis_is_met_with_the_option_that_it_needs() {
    file("forgot.while", "x := y");
    let table = whilelab("analyse forgot.while --analysis rd --format csv", "").text();
    assert!(whilelab("check forgot.while --table -", table).err.contains("add `--analysis`"));
}
