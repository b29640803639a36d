//! No definition can hang or crash anything.

use whilelab_core::analysis::Method;
use whilelab_core::budget::Pausable;
use whilelab_core::catalogue::Named;
use whilelab_core::definition::{colours, completions, help, read};
use whilelab_core::diagnostic::apply;
use whilelab_core::random::Random;
use whilelab_core::table::Side;
use whilelab_testing::case::Case;

use super::support::{MAP, SETS, definition, shipped, solve};

fn assignments(count: usize) -> Case {
    Case::new(&(0..count).map(|index| format!("v{index} := {index};")).collect::<String>(), "")
}

#[track_caller]
fn assert_refused(text: &str, case: &Case, words: &str) {
    let message = solve(text, case).err().expect("it is refused").message;
    assert!(message.contains(words), "{message}");
}

#[test]
fn size_and_nesting() {
    let case = assignments(1);
    assert_refused(&format!("{SETS}gen [b] = {}", "(".repeat(50_000)), &case, "32 KB");
    for part in ["(", "{", "not ", "-", "FV(", "if true then {} else ", "{} ∪ ", "{v | v in "] {
        assert_refused(&format!("{SETS}gen [b] = {}{{}}", part.repeat(1_000)), &case, "100 levels");
    }
    let doubling = (0..20).fold("Var".to_owned(), |set, _| format!("{{(p, p) | p in {set}}}"));
    assert_refused(&SETS.replace("Var", &doubling), &case, "32 parts");
    assert_refused(&format!("{MAP}f [b] (v) = {}", "9".repeat(20_000)), &case, "65,536 bits");
    assert_refused(&format!("name: {}\n{SETS}", "n".repeat(201)), &case, "200 characters");
    let classes: String = (0..65).map(|class| format!("value c{class}: n = {class}\n")).collect();
    assert_refused(&(MAP.replace("intervals", "sets") + &classes), &case, "64 classes");
}

#[test]
fn the_deepest_formulas_fit_a_small_stack() {
    let work = || {
        let long = format!(
            "x := {}1; if {}true then skip else skip",
            "x + ".repeat(999),
            "x < 9 and ".repeat(480)
        );
        let case = Case::new(&long, "");
        let sets = format!("{SETS}f [x := a] = {}S{}", "{v in ".repeat(32), " | true}".repeat(32));
        let brackets = format!("{SETS}f [x := a] = {}S{}", "(".repeat(98), ")".repeat(98));
        let map = format!("{MAP}tests: refine\nf [x := a] (x) = {}eval(a)", "-".repeat(97));
        for text in [&sets, &brackets, &map, shipped("use-counts")] {
            assert_eq!(solve(text, &case).err(), None);
        }
    };
    std::thread::Builder::new().stack_size(700 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn facts_and_work() {
    let case = assignments(900);
    assert_refused(&SETS.replace("Var", "Var × Var × Var × Var"), &case, "250,000 members");
    assert_refused(&MAP.replace("Var", "Var × {0, 1, 2}"), &case, "2,700 facts at 900 labels");
    let turns = "{p | p in Var, q in Var, r in Var, s in Var, p = s}";
    assert_refused(
        &format!("{SETS}gen [x := a] = {turns}"),
        &case,
        "at `[v0 := 0]^1` is past the limit of 10,000,000",
    );
    assert_refused(&format!("{SETS}f [x := a] = {turns}"), &case, "limit of 3,000,000");
    let big = "9".repeat(9_000);
    let products = format!("{MAP}f [x := n] (v) = {big} * ({big} + n)");
    assert_refused(&products, &case, "limit of 3,000,000");
    let slow = format!(
        "value a: {}n = 0\nvalue b: n != 0",
        format!("n * {0} / {0} + ", &big[..7_000]).repeat(2)
    );
    assert_refused(&(MAP.replace("intervals", "flat") + &slow), &case, "limit on work");
}

#[test]
fn solving_pauses_between_blocks() {
    let text = format!("{SETS}f [x := a] = {{p in Var | {{q in Var | p = q}} = {{x}}}}");
    let mut solver =
        definition(&text).spec().solver(&assignments(200).subject, Method::FASTEST).unwrap();
    solver.advance(1_000);
    assert!(solver.progress().is_running() && solver.progress().steps <= 1);
}

#[test]
fn a_clause_that_oscillates_is_named() {
    let case = Case::new("while x > 0 do x := 1", "");
    let clauses = [
        (SETS, "f [x := a] = Var \\ S"),
        (&*MAP.replace("top", "0"), "f [x := a] (x) = if S(x) = 0 then 1 else 0"),
        (&*MAP.replace("top", "0"), "f [x := a] (x) = if S(x) = 0 then 1 else bottom"),
    ];
    for (start, clause) in clauses {
        let text = format!("{start}{clause}");
        let problem = solve(&text, &case).err().unwrap();
        assert_eq!(problem.span.of(&text), clause);
        assert!(problem.message.contains("not monotone: its result at `[x := 1]^2`"));
    }
}

#[test]
fn a_mangled_definition_is_refused_or_solved() {
    let texts: Vec<&str> = Named::shipped().map(Named::text).collect();
    let pieces =
        |text: &'static str| text.split_inclusive([' ', '\n', '(', '{']).collect::<Vec<_>>();
    let (mut random, mut solved) = (Random::new(1), 0);
    let case = Case::new("x := 1; y := x; while y < 9 do (y := y + x; skip)", "x");
    for _ in 0..3_000 {
        let (mut parts, others) =
            (pieces(texts[random.below(texts.len())]), pieces(texts[random.below(texts.len())]));
        for _ in 0..=random.below(3) {
            let at = random.below(parts.len());
            parts[at] = if random.one_in(4) { "" } else { others[random.below(others.len())] };
        }
        let text = parts.concat();
        let offset = random.below(text.len());
        assert!(completions(&text, offset).span.end <= text.len());
        assert!(help(&text, offset).is_none_or(|help| !help.span.of(&text).is_empty()));
        assert!(colours(&text).is_sorted_by(|left, right| left.0.end <= right.0.start));
        for fix in read(&text).problems.iter().flat_map(|problem| &problem.fixes) {
            assert_ne!(apply(&text, &fix.edits), text);
        }
        if let Ok(table) = solve(&text, &case) {
            assert!(!definition(&text).in_words().is_empty());
            assert!(case.program.labels().all(|at| {
                table.analysis().firings(at, &table[Side::Entry.of(at)], case.printer()).is_some()
            }));
            solved += 1;
        }
    }
    assert!(solved > 100);
}
