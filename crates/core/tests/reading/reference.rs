//! The examples in `docs/language.md` do what it says.

use whilelab_core::fields::{state, variables, write_variables};
use whilelab_core::syntax::parse;

use super::checks::{assert_means, assert_reads, error, formatted};
use whilelab_testing::support::{program, write_state};

const PAGE: &str = include_str!("../../../../docs/language.md");

/// The rows of every table with this heading, where `⏎` is a line break.
fn rows(heading: &str) -> Vec<[String; 2]> {
    let cell = |text: &str| {
        let code = text.strip_prefix('`').and_then(|text| text.strip_suffix('`'));
        code.unwrap_or(text).replace('⏎', "\n").replace("\\|", "|")
    };
    let page = PAGE.replace('\r', "");
    let tables = page.split("\n\n").filter(|table| table.starts_with(heading));
    let rows: Vec<_> = tables
        .flat_map(|table| table.lines().skip(2))
        .map(|row| row["| ".len()..row.len() - " |".len()].split(" | ").map(cell).collect())
        .map(|cells: Vec<String>| [cells[0].clone(), cells[1].clone()])
        .collect();
    assert!(!rows.is_empty(), "no table starts with {heading}");
    rows
}

fn blocks() -> Vec<String> {
    let page = PAGE.replace('\r', "");
    page.split("```").filter_map(|block| block.strip_prefix("while\n")).map(str::to_owned).collect()
}

#[test]
fn forms_read_as_shown() {
    for [written, plain] in rows("| Written | Read as |") {
        assert_reads(&written, &plain);
    }
}

#[test]
fn guesses_read_as_shown_and_warn() {
    for [written, plain] in rows("| Guess | Read as |") {
        assert_means(&written, &plain);
        assert_ne!(parse(&written).problems, [], "{written}");
    }
}

#[test]
fn errors_say_what_is_shown() {
    for [written, message] in rows("| Refused | Message |") {
        assert_eq!(error(&written).message, message);
    }
}

#[test]
fn fields_read_as_shown() {
    let program = program("x := y");
    for [typed, meant] in rows("| State | Read as |") {
        assert_eq!(write_state(&state(&typed, &program).unwrap().value, &program), meant);
    }
    for [typed, meant] in rows("| Set | Read as |") {
        let set = write_variables(&variables(&typed, &program).value, &program);
        assert_eq!(format!("{{{set}}}"), meant);
    }
}

#[test]
fn whole_programs_read_and_format_as_shown() {
    let [first, before, after] = &blocks()[..] else { panic!("a new example needs a check here") };
    assert_reads(first, "s := 0; while n > 0 do (s := s + n; n := n - 1)");
    assert_eq!(&formatted(before), after);
}
