//! What a student is told after a slip in a shipped definition.

use whilelab_core::definition::read;
use whilelab_core::diagnostic::{Problem, apply};
use whilelab_testing::case::Case;

use super::support::{shipped, solve};

const PROGRAM: &str = "x := 1; y := x; while y < 9 do y := y + x";

/// What the first fix does.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Fix {
    /// It leaves a definition with no problem.
    Mends,
    None,
}
use Fix::Mends;

/// The definition, a part of it, the slip in its place, the text that is marked, a part of the message, and the fix.
#[rustfmt::skip]
const SLIPS: &[(&str, &str, &str, &str, &str, Fix)] = &[
    ("live", "FV(b)", "Fv(b)", "Fv", "Did you mean `FV`?", Mends),
    ("live", "FV(b)", "Vars(b)", "Vars", "Did you mean `FV`?", Mends),
    ("live", "FV(b)", "FV(a)", "a", "`[b]` binds only `b`", Mends),
    ("live", "FV(b)", "b", "b", "the test of the block, but a set of variables", Mends),
    ("live", "FV(b)", "{FV(b)}", "{FV(b)}", "is a set already", Mends),
    ("live", "FV(b)", "FV(b", "", "where `)` is expected", Mends),
    ("live", "FV(b)", "FV(b))", ")", "closes nothing", Mends),
    ("live", "FV(b)", "FV(b)\u{1B}", "\u{1B}", "invisible character here, U+001B", Mends),
    ("live", "FV(b)", "FV(b);", ";", "needs nothing to end it", Mends),
    ("live", "FV(b)", "AExp(b)", "AExp(b)", "a set of expressions, but a set of variables", Mends),
    ("live", "FV(b)", "FV(b) U {}", "U", "Write `union`", Mends),
    ("live", "FV(b)", "{z}", "z", "cannot name a variable of one", Fix::None),
    ("live", "= {x}", "= x", "x", "a variable, but a set of variables", Mends),
    ("live", "= {x}", "= S", "S", "depend on the block alone", Mends),
    ("live", "] = {x}", "] := {x}", ":=", "where `=` is expected", Mends),
    ("live", "[b] = FV(b)", "[b]^l = {l}", "l", "`l` is a label, but the facts are variables", Fix::None),
    ("live", "gen [b]", "gen b", "b", "where a block is expected", Mends),
    ("live", "gen [b]", "gen([b])", "([b])", "where a block is expected", Mends),
    ("live", "gen [b]", "gen [x > 0]", "[x > 0]", "not one of the five shapes", Mends),
    ("live", "gen [b]", "gen [b", "[", "has no `]`", Mends),
    ("live", "gen [b]", "gen_LV [b]", "gen_LV", "Did you mean `gen`?", Mends),
    ("live", "gen [b]", "  gen [b]", "gen", "This line is indented", Mends),
    ("live", "gen [b]", "// gen [b]", "/", "A comment starts with `#`", Mends),
    ("live", "gen [b] = FV(b)", "f [b] = S", "f [b] = S", "but not both", Fix::None),
    ("live", "gen [b] = FV(b)", "gen [x := y] = {y}", "gen [x := y] = {y}", "can never match", Mends),
    ("live", "kill [x := a]", "kill [v := e]", "[v := e]", "those very letters", Mends),
    ("live", "kill [x := a]", "kill [x = a]", "[x = a]", "those very letters", Mends),
    ("live", "direction: backward\n", "", "name: Live variables", "no `direction` line", Mends),
    ("live", "direction: backward", "direction: backwards", "backwards", "`forward` or `backward`", Mends),
    ("live", "direction: backward", "direction = backward", "=", "where `:` is expected", Mends),
    ("live", "direction: backward", "direction: backward\ndirection: forward", "direction: forward", "given twice", Mends),
    ("live", "join: union", "join: may", "may", "`union` or `intersection`", Mends),
    ("live", "join: union\n", "", "name: Live variables", "no `join` line", Mends),
    ("live", "join: union", "join: union\ntests: refine", "tests: refine", "only for a forward map", Mends),
    ("live", "facts: Var", "facts: variables", "variables", "Did you mean `Var`?", Mends),
    ("live", "extremal: Chosen", "init: Chosen", "init", "Did you mean `extremal`?", Mends),
    ("live", "extremal: Chosen", "extremal: bottom", "bottom", "here a cell is a set", Mends),
    ("live", "extremal: Chosen", "extremal: 0", "0", "The empty set is `{}`", Mends),
    ("live", "claim v:", "claim:", ":", "a name for the fact", Mends),
    ("live", "matters(v)", "now(v)", "now(v)", "a number, but a test is expected", Fix::None),
    ("live", "FV(b)", "{v in Var | matters(v)}", "matters", "belongs in a `claim`", Fix::None),
    ("taint", "FV(a) inter S = {}", "FV(a) inter S", "FV(a) inter S", "a set of variables, but a test", Mends),
    ("taint", "FV(a) inter S = {}", "FV(a) in S", "in", "its left side is a set", Mends),
    ("taint", "inter S", "intersection S", "intersection", "Write `inter`", Mends),
    ("taint", "  else", "else", "else", "must be indented", Mends),
    ("taint", "\n  else S union {x}", "", "", "Every `if` has an `else`", Mends),
    ("taint", "S \\ {x}", "S - x", "x", "a variable, but a set", Mends),
    ("taint", "S \\ {x}", "S / {x}", "/", "Write `\\`", Mends),
    ("taint", "S union {x}", "S or {x}", "or", "Write `union`", Mends),
    ("strongly-live", "x in S", "S(x)", "S(x)", "`S` is a set here", Mends),
    ("strongly-live", "S union FV(b)", "Var \\ S", "f [b] = Var \\ S", "not monotone", Fix::None),
    ("reaching", "]^l", "]", "l", "write `[x := a]^l`", Mends),
    ("reaching", "]^l", "]l", "l", "raised with `^`", Mends),
    ("reaching", "{(x, l)}", "{(l, x)}", "(l, x)", "a pair (label, variable), but the facts are pairs (variable, label or `?`)", Fix::None),
    ("reaching", "{(x, l)}", "{x, l}", "x", "but the facts are pairs", Mends),
    ("reaching", "{(x, l)}", "(x, l)", "(x, l)", "Braces make a set", Mends),
    ("reaching", "Facts | v", "Facts : v", ":", "Write `|`", Mends),
    ("reaching", "v = x", "k = x", "k = x", "nothing in common", Fix::None),
    ("reaching", "{(v, k) in Facts | v = x}", "{(x, _)}", "_", "only stand in a pattern", Fix::None),
    ("reaching", "Defs ∪ Var × {?}", "Defs ∪ Var x {?}", "x", "Write `×`", Mends),
    ("reaching", "Defs ∪ Var × {?}", "Defs", "Var × {?}", "pairs (variable, `?`), but", Fix::None),
    ("available", "{e in AExp | x", "{(e, k) in AExp | x", "(e, k)", "can never match", Fix::None),
    ("available", "{e in AExp | x in FV(e)}", "{e in AExp | x in e}", "e", "an expression, but a set", Mends),
    ("copies", "if x = y then {} else {(x, y)}", "{x} × Var", "{x} × Var", "gives `(y,y)` at `[y := x]^2`", Mends),
    ("copies", "now(p) = now(q)", "p < q", "p", "given by `now`", Fix::None),
    ("constants", " (x) =", " =", "[x := a]", "which fact gets a new value", Mends),
    ("constants", " (x) =", " x =", "x", "round brackets", Mends),
    ("constants", "eval(a)", "a", "a", "`a` is `x` at `[y := x]^2`, but a value", Mends),
    ("constants", "eval(a)", "x + 1", "x", "given by `S`", Mends),
    ("constants", "eval(a)", "S(a)", "a", "no value for `1`", Fix::None),
    ("constants", "eval(a)", "S[x]", "[", "round brackets", Fix::None),
    ("constants", "f [x := a] (x) = eval(a)", "gen [x := a] = {x}", "gen [x := a] = {x}", "are for sets", Fix::None),
    ("constants", "extremal: top", "extremal: {}", "{}", "the value that every fact starts with", Mends),
    ("constants", "values: constants", "values: constants\njoin: union", "join: union", "but not both", Mends),
    ("constants", "values: constants", "values: flat", "values: flat", "none is declared", Fix::None),
    ("constants", "now(v)", "now(v) = 1", "now(v) = 1", "gives the integer", Fix::None),
    ("parity", "!= 0", "= 1", "odd", "The integer `-1` is in no class", Fix::None),
    ("parity", "n % 2 = 0", "n mod 2 = 0", "mod", "Write `%`", Mends),
    ("parity", "n % 2 = 0", "x % 2 = 0", "x", "a WHILE test on `n`", Mends),
    ("parity", "odd * odd -> odd", "odd * odd = odd", "=", "where `->` is expected", Mends),
    ("parity", "odd * odd -> odd", "odd * odd -> od", "od", "not one of the classes", Mends),
    ("parity", "rule odd * odd", "rule _ * _ -> even\nrule odd * odd", "rule odd * odd -> odd", "can never match", Fix::None),
    ("signs", "n > 0", "n >= 0", "pos", "`0` is in both `zero` and `pos`", Fix::None),
    ("signs", "n > 0", "n > 0 and n != 5000", "pos", "`5000` is in no class", Fix::None),
    ("signs", "neg < _ -> true", "neg > _ -> false", ">", "follow from those two", Fix::None),
    ("signs", "neg < _ -> true", "neg < _ -> pos", "pos", "A comparison cannot give", Mends),
    ("signs", "zero * _", "zero * top", "top", "`_` matches any", Mends),
];

fn first_problem(text: &str, case: &Case) -> Option<Problem> {
    read(text).problems.into_iter().next().or_else(|| solve(text, case).err().map(|error| *error))
}

#[test]
fn each_slip_is_pointed_at_explained_and_mended() {
    let case = Case::new(PROGRAM, "");
    let mut failures = Vec::new();
    for &(key, right, wrong, marked, words, fix) in SLIPS {
        assert!(shipped(key).contains(right), "{right}");
        let text = shipped(key).replacen(right, wrong, 1);
        let Some(problem) = first_problem(&text, &case) else {
            failures.push(format!("{wrong:?} is accepted"));
            continue;
        };
        let said = format!("{} {}", problem.message, problem.help);
        let fixed = problem.fixes.first().map(|fix| apply(&text, &fix.edits));
        let mends = fixed.is_some_and(|fixed| first_problem(&fixed, &case).is_none());
        let titles: Vec<_> = problem.fixes.iter().map(|fix| &fix.title).collect();
        let report = format!("{wrong:?} at {:?}: {said} {titles:?}", problem.span.of(&text));
        if problem.span.of(&text) != marked || !said.contains(words) || mends != (fix == Mends) {
            failures.push(report);
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
