//! A definition in plain words, and its rules as tables.

use super::support::{SETS, definition, shipped};
use whilelab_core::definition::Definition;

#[test]
fn a_definition_is_put_into_words() {
    let words = |text: &str| definition(text).in_words().plain();
    assert_eq!(
        words(shipped("copies")),
        "A forward must analysis over sets of pairs (variable, variable). \
         Where a cell lists (p, q), in every run that comes there, p and q have the same value."
    );
    assert!(words(SETS).ends_with("It has no claim line to say what a fact means in a real run."));
    assert!(words(&format!("{SETS}claim v: not depends(v)")).contains("v does not depend on"));
    assert!(words(&format!("{SETS}claim v: FV(v) subset Chosen")).contains("FV(v) ⊆ Chosen holds"));
}

#[test]
fn the_tables_of_rules_show_their_gaps() {
    let text = shipped("signs");
    let tables = definition(text).rule_tables();
    assert_eq!(
        tables.iter().map(|table| table.gaps()).collect::<Vec<_>>(),
        [2, 2, 0, 0, 9, 0, 0, 0]
    );
    let gap = &tables[0].cells[0][2];
    assert_eq!(
        (&*gap.result.plain(), gap.rule, &*gap.new_rule()),
        ("{neg,zero,pos}", None, "rule neg + pos -> ")
    );
    let quotient = &tables[3].cells[0][2];
    assert_eq!(quotient.rule.unwrap().of(text), "rule _ / _ -> {neg, zero}");
    assert_eq!(
        tables[5].cells.concat().iter().map(|cell| cell.result.plain()).collect::<String>(),
        "{pos}{zero}{neg}"
    );
    assert_eq!(tables[6].cells[0][1].result.plain(), "true");
    assert_eq!(definition(SETS).rule_tables(), []);
}

/// Answers and edited cells are stored under this key. Never change it.
#[test]
fn a_definition_keeps_its_key_whatever_its_name_and_layout() {
    let key = |text: &str| Definition::new(text).unwrap().description().key;
    let plain = "direction: forward\nfacts: Var\njoin: union\nextremal: {}\ngen [x := a] = {x}";
    assert_eq!(key(plain), "own-7710004a");
    assert_eq!(key(&format!("name: Mine # Renamed.\n{}", plain.replace(" = ", "="))), key(plain));
}
