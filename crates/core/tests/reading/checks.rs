//! Assertions that the tests of reading share.

use whilelab_core::diagnostic::{Fix, Problem, Severity, apply};
use whilelab_core::notation::{Printer, WHOLE, format};
use whilelab_core::syntax::{Program, parse};

use whilelab_testing::support::program;

/// On one line, with every label.
pub fn printed(program: &Program) -> String {
    Printer::new(program, WHOLE).statement(program.root(), false).plain()
}

#[track_caller]
pub fn formatted(source: &str) -> String {
    format::format(source, &parse(source)).unwrap_or_else(|| panic!("{source}\nwas refused"))
}

#[track_caller]
pub fn assert_means(source: &str, plain: &str) {
    let (read, meant) = (program(source), program(plain));
    assert!(read == meant, "{source}\nreads as\n{}\nnot\n{}", printed(&read), printed(&meant));
}

/// `source` means `plain`, and is no guess.
#[track_caller]
pub fn assert_reads(source: &str, plain: &str) {
    assert_means(source, plain);
    assert_eq!(parse(source).problems, [], "{source}");
}

#[track_caller]
pub fn error(source: &str) -> Problem {
    let mut parsed = parse(source);
    if let Some(program) = parsed.program {
        panic!("{source}\nwas read as {}", printed(&program));
    }
    assert_eq!(parsed.problems.len(), 1, "{source}");
    assert_eq!(parsed.problems[0].severity, Severity::Error);
    parsed.problems.remove(0)
}

pub fn fixed(source: &str, fix: &Fix) -> String {
    apply(source, &fix.edits)
}

/// Takes the marks out of `a «b» c`, and gives the text with the bytes that they enclosed.
pub fn unmarked(marked: &str) -> (String, std::ops::Range<usize>) {
    let start = marked.find('«').unwrap();
    let end = marked.find('»').unwrap() - '«'.len_utf8();
    (marked.replace(['«', '»'], ""), start..end)
}

/// A text with the error's place marked, words of the message, and what the first fix means, if any.
pub type Case = (&'static str, &'static str, &'static str);

#[track_caller]
pub fn assert_refused(cases: &[Case]) {
    let check = |prefix: &str, &(marked, words, repaired): &Case| {
        let (source, place) = unmarked(&format!("{prefix}{marked}"));
        let error = error(&source);
        assert!(error.message.contains(words), "{source}\n{}", error.message);
        assert_eq!(error.span.start..error.span.end, place, "{source}\n{}", error.message);
        assert_plain_words(&error);
        match error.fixes.first() {
            Some(fix) => assert_reads(&fixed(&source, fix), repaired),
            None => assert_eq!(repaired, "", "{source}\nhas no fix"),
        }
    };
    for case in cases {
        check("", case);
        check("/* 😀 größe 数 */\r\n", case);
    }
}

/// Outside its quotations a message is a sentence, and names no rule of the grammar.
#[track_caller]
pub fn assert_plain_words(problem: &Problem) {
    for text in [&problem.message, &problem.help] {
        let prose: String = text.split('`').step_by(2).collect();
        assert!(text.ends_with(['.', '?']), "{text}");
        let jargon = ["_", "EOI", "SOI", "token", "clause", "stray", "infix", "expected", "Rule"];
        assert!(!jargon.iter().any(|word| prose.contains(word)), "{text}");
    }
}

/// The text reads as `read`, with one warning, at the marks. Its fixes give `meanings`.
#[track_caller]
pub fn assert_guess(marked: &str, read: &str, meanings: &[&str]) {
    let (source, place) = unmarked(marked);
    assert_means(&source, read);
    let problems = parse(&source).problems;
    let [warning] = &problems[..] else { panic!("{source}\ngave {problems:?}") };
    assert_eq!(warning.severity, Severity::Warning);
    assert_eq!(warning.span.start..warning.span.end, place, "{source}");
    assert_eq!(warning.fixes.len(), meanings.len(), "{source}");
    for (fix, meaning) in warning.fixes.iter().zip(meanings) {
        assert_reads(&fixed(&source, fix), meaning);
    }
}
