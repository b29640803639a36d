//! The examples in `docs/definitions.md`.

use whilelab_core::analysis::Side;
use whilelab_core::definition::read;

use super::support::{column, last_exit};

const PAGE: &str = include_str!("../../../../docs/definitions.md");

#[test]
fn each_example_gives_what_the_page_says() {
    let examples: Vec<&str> = PAGE.split("```analysis\n").skip(1).collect();
    assert!(examples.len() >= 5);
    for example in examples {
        let (text, after) = example.split_once("```").unwrap();
        assert_eq!(read(text).problems, []);
        // Each is followed by "On `program`, the entry of the first block is `value`", or by the last exit.
        let code: Vec<&str> = after.split('`').collect();
        let found = if code[2].contains("entry") {
            column(text, code[1], Side::Entry).split(" | ").next().unwrap().to_owned()
        } else {
            last_exit(text, code[1])
        };
        assert_eq!(found, code[3]);
    }
}

#[test]
fn the_page_is_enough_for_two_exercises() {
    let again = "direction: backward\nfacts: Var\njoin: intersection\nextremal: {}\n\
                 gen [x := a] = {x}\nclaim v: next(v) != ?";
    let entries = column(again, "if c > 0 then (x := 1; y := 1) else x := 2", Side::Entry);
    assert_eq!(entries, "{x} | {x, y} | {y} | {x}");

    let fives = "direction: forward\nfacts: Var\nvalues: flat\nextremal: top\n\
                 value five: n % 5 = 0\nvalue other: n % 5 != 0\n\
                 rule five + five -> five\nrule five * _ -> five\nrule _ * five -> five\n\
                 f [x := a] (x) = eval(a)";
    assert_eq!(last_exit(fives, "x := y * 10 + 5; y := 3"), "[x↦five, y↦other]");
}
