//! The notation is a released format. Each text here must go on giving what it gives.

use whilelab_core::analysis::Side;

use super::support::{MAP, column, definition, last_exit};

const PROGRAM: &str = "p := q + 1; q := 2";
const ANY_FACT: &str =
    "Var ∪ Lab ∪ {?} ∪ AExp ∪ Num ∪ {-1, 7} ∪ Var × (Var ∪ Lab) ∪ Var × Var × Lab ∪ Defs × Lab";

/// What `formula` generates at the first block of the program.
#[track_caller]
fn set(formula: &str) -> String {
    let text = format!(
        "direction: forward\nfacts: {ANY_FACT}\njoin: union\nextremal: {{}}\ngen [x := a]^l = {formula}"
    );
    column(&text, PROGRAM, Side::Exit).split(" | ").next().unwrap().to_owned()
}

#[test]
fn sets() {
    let cases = [
        ("∅", "∅"),
        ("{x, l, ?, a}", "{p, ?, 1, q + 1}"),
        ("Var", "{p, q}"),
        ("Lab", "{1, 2}"),
        ("AExp", "{q + 1}"),
        ("AExp*", "{q + 1}"),
        ("Num", "{1, 2}"),
        ("Defs", "{(p,1), (q,2)}"),
        ("Chosen", "∅"),
        ("FV(a) union {x}", "{p, q}"),
        ("FV(a) ∪ {x} ∖ {x} + AExp(a)", "{q, q + 1}"),
        ("Var - {x} ∩ Var inter Facts \\ {}", "{q}"),
        ("{x} ∪ {x} × Lab", "{p, (p,1), (p,2)}"),
        ("{x} * {x} * {ℓ}", "{(p,p,1)}"),
        ("({x} × {l}) × {l}", "{((p,1),1)}"),
        ("{(v, k) in Defs | v != x}", "{(q,2)}"),
        ("{(x, _) ∈ Defs | true}", "{(p,1)}"),
        ("{(v, v) in Var × Var | true, v ∉ FV(a)}", "{(p,p)}"),
        ("{(v, l) | v in FV(a)}", "{(q,1)}"),
        ("{k | (x, k) in Defs}", "{1}"),
        ("{(v, w) | v in Var, w in Var, v ≠ w}", "{(p,q), (q,p)}"),
        ("{v | v in Var and v notin FV(a)}", "{p}"),
        ("{v in Var | (v, k) in Defs, k != l}", "{q}"),
        ("{m in Num | m + 1 > 2}", "{2}"),
        ("{1 + 2 * 3, -7 % 3}", "{-1, 7}"),
        ("{if x = a then l else ?}", "{?}"),
        ("if FV(a) subset Var then {x} else {} ∪ {l}", "{p}"),
        ("if not x in Var or FV(a) = {} and true then {x} else {l}", "{1}"),
        ("{k in Lab ∪ Var | k notin Lab and FV(k) ⊆ {x}}", "{p}"),
    ];
    for (formula, expected) in cases {
        assert_eq!(set(formula), expected, "{formula}");
    }
}

#[test]
fn values() {
    let cases = [
        ("3", "[3,3]"),
        ("top", "[-∞,∞]"),
        ("0 ⊔ 4 union -1", "[-1,4]"),
        ("(1 ⊔ 2) * (-3 ⊔ 2) - 1", "[-7,3]"),
        ("-(1 ⊔ 9) / (0 ⊔ 2)", "[-9,0]"),
        ("⊤ % 3", "[-2,2]"),
        ("⊤ * 0", "[0,0]"),
        ("eval(a) + S(x)", "[7,7]"),
        ("if S(x) = 5 then n else top", "[2,2]"),
    ];
    for (formula, expected) in cases {
        let clause = if formula.contains("(a)") { "[x := a]" } else { "[x := n]" };
        let text = format!("{}f {clause} (x) = {formula}", MAP.replace("top", "5"));
        assert_eq!(last_exit(&text, "p := 2"), format!("[p↦{expected}]"), "{formula}");
    }
    assert_eq!(last_exit(&format!("{MAP}f [skip] (_) = bottom"), "skip; p := 1"), "⊥");
}

#[test]
fn lines_come_in_any_order_and_the_first_clause_wins() {
    let text = "\u{FEFF}# A comment.\r\ngen [x := y] = {y}  # Another.\r\ngen [x := n] = {}\r\n\
                gen [x := a] =\r\n\t{x}\r\n\r\nextremal: {}\r\njoin: ∪\r\nfacts: Var\r\ndirection: forward";
    assert_eq!(column(text, "p := 1; p := q; r := -q", Side::Exit), "∅ | {q} | {q, r}");
}

#[test]
fn a_map_may_have_pairs_for_facts() {
    let text = "direction: forward\nfacts: {(p, q) in Var × Var | p != q}\nvalues: constants\nextremal: top\n\
                f [x := y] (x, y) = 0\nf [x := y] (y, x) = 0\nf [x := y] (x, q) = S(y, q)\n\
                f [x := a] (x, _) = top\nf [x := a] (_, x) = top";
    let expected = "[(a,b)↦0, (a,c)↦⊤, (b,a)↦0, (b,c)↦0, (c,a)↦0, (c,b)↦0]";
    assert_eq!(last_exit(text, "b := a; c := b"), expected);
}

#[test]
fn classes_can_be_named_in_clauses_and_a_gap_gives_top() {
    let text = "direction: forward\nfacts: Var\nvalues: sets\nextremal: {low, mid}\n\
                value low: n < 0\nvalue mid: n >= 0 and not n > 1000\nvalue high: n > 1000\n\
                rule _ * _ -> {high, low}\nrule - _ -> mid\n\
                f [x := y] (x) = if S(y) = high then low else 5000\nf [x := a] (x) = eval(a)";
    let expected = "[a↦{high}, b↦{low}, c↦{low,high}, d↦{low,mid,high}, e↦{mid}, z↦{low,mid}]";
    assert_eq!(last_exit(text, "a := z; b := a; c := z * z; d := z + z; e := -z"), expected);
    assert_eq!(last_exit(&text.replace("sets", "flat"), "c := 1 * 1; e := -c"), "[c↦⊤, e↦mid]");
}

#[test]
fn the_key_of_stored_answers_depends_only_on_what_bears_on_the_table() {
    let key = |text: &str| definition(text).description().key;
    assert_eq!(key(MAP), "own-8f5c15d8");
    assert_eq!(
        key(&format!("name: Mine # too\n{}\nclaim v: now(v)", MAP.replace(": ", ":  "))),
        key(MAP)
    );
    assert_ne!(key(&MAP.replace("top", "0")), key(MAP));
}
