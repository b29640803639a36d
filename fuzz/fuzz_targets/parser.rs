//! Any file is refused or read. What is read can be printed and formatted, and every fix does as it says.
#![no_main]

use whilelab_core::diagnostic::{Intent, Problem, Severity, apply};
use whilelab_core::fields;
use whilelab_core::notation::format::format;
use whilelab_core::notation::{Printer, WHOLE};
use whilelab_core::syntax::encoding::decode;
use whilelab_core::syntax::words::as_comment;
use whilelab_core::syntax::{Parsed, parse, renamed_labels};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = decode(bytes);
    let parsed = parse(&source);
    let is_refused = parsed.problems.iter().any(|problem| problem.severity == Severity::Error);
    assert_eq!(parsed.program.is_none(), is_refused);
    for (span, _) in parsed.tokens.colours() {
        assert!(source.get(span.start..span.end).is_some());
    }
    for problem in parsed.problems.iter().take(2) {
        check_fixes(&source, &parsed, problem);
    }

    let Some(program) = &parsed.program else { return };
    for name in renamed_labels(&source).values().flatten() {
        assert!(program.label_named(name).is_some());
    }
    let printed = Printer::new(program, WHOLE).statement(program.root(), false).plain();
    assert!(parse(&printed).program == parsed.program, "{printed}");

    let plain = format(&source, &parsed).unwrap();
    let again = parse(&plain);
    assert!(again.program == parsed.program, "{plain}");
    assert_eq!(comments(&plain, &again), comments(&source, &parsed));
    assert_eq!(format(&plain, &again).unwrap(), plain);

    // Comments double as the text of the fields.
    for text in comments(&source, &parsed).iter().filter_map(|comment| comment.strip_prefix('#')) {
        let set = fields::variables(text, program).value;
        assert!(fields::variables(&fields::write_variables(&set, program), program).value == set);
        if let Ok(state) = fields::state(text, program) {
            let [written, _] = fields::write_pair([&state.value; 2], program);
            assert!(fields::state(&written, program).unwrap().value == state.value);
        }
    }
});

fn comments(source: &str, parsed: &Parsed) -> Vec<String> {
    parsed
        .comments()
        .iter()
        .map(|comment| as_comment(comment.of(source)).trim_end().to_owned())
        .collect()
}

fn check_fixes(source: &str, parsed: &Parsed, problem: &Problem) {
    assert!(source.get(problem.span.start..problem.span.end).is_some());
    for fix in &problem.fixes {
        assert!(fix.edits.iter().all(|edit| source.get(edit.span.start..edit.span.end).is_some()));
        assert!(fix.edits.is_sorted_by(|left, right| left.span.end <= right.span.start));
        let fixed = apply(source, &fix.edits);
        assert_ne!(fixed, source);
        let mended = parse(&fixed).program;
        assert!(problem.severity == Severity::Error || mended.is_some(), "{fixed}");
        assert!(fix.intent != Intent::KeepReading || mended == parsed.program, "{fixed}");
    }
}
