//! At each limit a program is read, printed and formatted. Past it the refusal names the limit.

use whilelab_core::fields;
use whilelab_core::limits::{LABELS, NESTING, OPERATORS, SOURCE_BYTES, VARIABLES};
use whilelab_core::notation::format::format;
use whilelab_core::syntax::parse;

use super::checks::{error, formatted, printed};
use whilelab_testing::support::program;

/// Runs `work` on as much stack as wasm has.
fn on_small_stack(work: impl FnOnce() + Send) {
    std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(1 << 20).spawn_scoped(scope, work).unwrap();
    });
}

fn assert_works(source: &str) {
    let read = program(source);
    assert!(program(&printed(&read)) == read);
    assert!(program(&formatted(source)) == read);
}

/// `text(n)` works at `limit`, and is refused just past it and far past it.
fn assert_limit(limit: usize, words: &str, text: impl Fn(usize) -> String + Sync) {
    on_small_stack(|| {
        assert_works(&text(limit));
        let far = limit * (SOURCE_BYTES / text(limit).len() * 2 / 3).clamp(1, 200) + 1;
        for size in [limit + 1, far] {
            let message = error(&text(size)).message;
            let is_another_limit = size == far && message.contains("past the limit");
            assert!(message.contains(words) || is_another_limit, "{size}: {message}");
        }
    });
}

fn wrapped(open: &str, inner: &str, close: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn source_text() {
    assert_limit(SOURCE_BYTES, "limit of 1 MB", |bytes| format!("skip{}", " ".repeat(bytes - 4)));
}

#[test]
fn labels() {
    assert_limit(LABELS, "limit of 10,000 labels", |count| "x := x + 1\n".repeat(count));
    let implied = format!("{}if true then skip", "skip;".repeat(LABELS - 2));
    assert!(error(&implied).message.contains("limit of 10,000 labels"));
}

#[test]
fn variables() {
    assert_limit(VARIABLES, "limit of 1,000 variables", |count| {
        (0..count).map(|index| format!("v{index} := 0\n")).collect()
    });
}

#[test]
fn nesting_of_statements() {
    for (open, close) in [
        ("while x > 0 do ", ""),
        ("while x > 0 do (skip; ", ")"),
        ("while x > 0 do begin skip; ", " end"),
        ("while x > 0 do skip; ", " od"),
        ("if x > 0 then skip else ", ""),
        ("if x > 0 then ", " else skip"),
        ("(", "; skip)"),
        ("begin ", "; skip end"),
    ] {
        assert_limit(NESTING, "limit of 200 levels", |depth| wrapped(open, "skip", close, depth));
    }
    assert_limit(NESTING, "limit of 200 levels", |depth| {
        let line = |indent| format!("{}while x > 0:\n", " ".repeat(indent));
        (0..depth).map(line).collect::<String>() + &" ".repeat(depth) + "pass"
    });
}

#[test]
fn nesting_within_an_expression() {
    for (open, close) in [("(", ")"), ("1 - (", ")"), ("-", ""), ("-(1 + 1 * ", ")")] {
        assert_limit(NESTING, "limit of 200 levels", |depth| {
            format!("x := {}", wrapped(open, "y", close, depth))
        });
    }
    for (open, close) in [("not ", ""), ("true or true and not (", ")")] {
        assert_limit(NESTING, "limit of 200 levels", |depth| {
            format!("while {} do skip", wrapped(open, "x > 0", close, depth))
        });
    }
}

#[test]
fn as_many_prefixes_as_there_may_be_operators_fit_the_stack() {
    let text = format!(
        "x := {}",
        wrapped(&format!("{}(", "- ".repeat(OPERATORS / NESTING)), "y", ")", NESTING)
    );
    on_small_stack(|| assert!(error(&text).message.contains("limit of 200 levels")));
}

#[test]
fn operators() {
    assert_limit(OPERATORS, "limit of 1,000 operators", |count| {
        format!("x := 1{}", " + y".repeat(count))
    });
    assert_limit(OPERATORS, "limit of 1,000 operators", |count| {
        format!("while true{} do skip", " and true".repeat(count))
    });
}

#[test]
fn every_depth_at_once_fits_the_stack() {
    let chain = format!("y{}", " + y".repeat(OPERATORS - 3 * NESTING));
    let deepest = format!("x := {}", wrapped("1 + 1 * -(", &chain, ")", NESTING));
    on_small_stack(|| {
        assert_works(&wrapped("if true then (skip; ", &deepest, ") else skip", NESTING))
    });
}

#[test]
fn integers() {
    // 2^65536 starts with these digits, and has 19,729 in all.
    let number = |start: &str| format!("{start:0<19729}");
    let (under, past) = (number("200352993040684646"), number("200352993040684647"));
    let x = program("x := 0");
    assert_works(&format!("x := -{under}"));
    assert!(fields::state(&format!("x = {under}"), &x).is_ok());
    for past in [past, "9".repeat(SOURCE_BYTES - 5)] {
        assert!(error(&format!("x := {past}")).message.contains("limit of 65,536 bits"));
        let refusal = fields::state(&format!("x = {past}"), &x).unwrap_err();
        assert!(refusal.contains("limit of 65,536 bits"));
    }
}

#[test]
fn format_never_gives_a_text_past_the_limit() {
    let source = format!("x=1#{}", "a".repeat(SOURCE_BYTES - 4));
    let parsed = parse(&source);
    assert!(parsed.program.is_some());
    assert_eq!(format(&source, &parsed), None);
}

#[test]
fn a_flood_of_guesses_is_cut_off() {
    let source = format!("x := a{}\n", " -- a".repeat(400)).repeat(400);
    assert_eq!(parse(&source).problems.len(), 1000);
}

#[test]
fn long_rows_of_separators_and_closers_are_read() {
    let loops = "while x > 0 do skip;".repeat(LABELS / 2);
    assert_eq!(program(&format!("{loops}{}", " ;".repeat(400_000))).labels().len(), LABELS);
    let groups = format!("{loops}{}{}", " begin end".repeat(80_000), " od".repeat(LABELS / 2));
    assert!(error(&groups).message.contains("limit of 200 levels"));
}
