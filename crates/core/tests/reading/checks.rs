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
