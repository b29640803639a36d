//! Any text is refused or read as a definition. What is read fails with a message, or gives a table.
#![no_main]

use whilelab_core::analysis::{Method, Side, Subject};
use whilelab_core::budget::Pausable;
use whilelab_core::definition::{colours, completions, help, read};
use whilelab_core::diagnostic::{Problem, Severity, apply};
use whilelab_core::notation::{Printer, WHOLE};
use whilelab_core::syntax::parse;

/// It has every shape of block, and every operator.
const PROGRAM: &str = "p := 1; q := p; while q < 9 and not p = r do \
                       (q := q + p * 2; if q % 2 != 0 or true then skip else r := -q / (p - 3))";
/// Solving pauses here, so that the fuzzer's time goes on new inputs.
const ALLOWANCE: u64 = 200_000;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let reading = read(text);
    let is_refused = reading.problems.iter().any(|problem| problem.severity == Severity::Error);
    assert_eq!(reading.definition.is_none(), is_refused);
    for problem in reading.problems.iter().take(2) {
        check_fixes(text, problem);
    }
    for (span, _) in colours(text) {
        assert!(text.get(span.start..span.end).is_some());
    }
    let span = completions(text, text.len() / 2).span;
    assert!(text.get(span.start..span.end).is_some());
    help(text, text.len() / 2);

    let Some(definition) = reading.definition else { return };
    definition.in_words();
    definition.rule_tables();
    let program = parse(PROGRAM).program.unwrap();
    let mut solver = match definition.spec().solver(&Subject::of(&program), Method::FASTEST) {
        Ok(solver) => solver,
        Err(problem) => return check_fixes(text, &problem),
    };
    solver.advance(ALLOWANCE);
    if let Some(problem) = solver.problem() {
        return check_fixes(text, &problem);
    }
    let (table, printer) = (solver.solution(), Printer::new(&program, WHOLE));
    for label in program.labels().filter(|_| solver.progress().is_finished()) {
        table.analysis().write_transfer(label, Default::default(), printer);
        table.analysis().firings(label, &table[Side::Entry.of(label)], Printer::new(&program, 80));
    }
    // A label and a numeral are written alike, so facts that may be either cannot be told apart.
    let has_numbers = text.contains("Num") || text.contains(char::is_numeric);
    if has_numbers && (text.contains("Lab") || text.contains("Defs")) {
        return;
    }
    let last = table.system().cells().last().unwrap();
    let written = table.value(last, printer).text(printer).plain();
    assert!(
        table.read(&written).is_ok_and(|it| it.foreign.is_empty() && it.value == table[last]),
        "{written}"
    );
});

fn check_fixes(text: &str, problem: &Problem) {
    assert!(text.get(problem.span.start..problem.span.end).is_some());
    for fix in &problem.fixes {
        assert!(fix.edits.iter().all(|edit| text.get(edit.span.start..edit.span.end).is_some()));
        assert!(fix.edits.is_sorted_by(|left, right| left.span.end <= right.span.start));
        let fixed = apply(text, &fix.edits);
        assert_ne!(fixed, text);
        read(&fixed);
    }
}
