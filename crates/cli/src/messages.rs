//! Prints diagnostics for a person, each with its line of the program or the definition.

use std::io::{IsTerminal, Write};
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use whilelab_core::syntax::lines::is_line_break;
use whilelab_core::{Diagnostic, Severity};

const MOST_SHOWN: usize = 20;

/// `files` has the text and the path of the program, and then those of the definition.
pub fn print(diagnostics: &[Diagnostic], files: [(&str, &Path); 2]) {
    if diagnostics.is_empty() {
        return;
    }
    let mut stderr = std::io::stderr();
    let colours = stderr.is_terminal() && std::env::var_os("NO_COLOR").is_none();
    let renderer = if colours { Renderer::styled() } else { Renderer::plain() };
    let files = files.map(|(text, path)| {
        let name = if path.as_os_str() == "-" { "<stdin>".into() } else { path.to_string_lossy() };
        (with_plain_line_ends(text), name)
    });
    for diagnostic in diagnostics.iter().take(MOST_SHOWN) {
        let (text, name) = &files[usize::from(diagnostic.in_definition)];
        let _ = writeln!(stderr, "{}\n", renderer.render(&[group(diagnostic, text, name)]));
    }
    if diagnostics.len() > MOST_SHOWN {
        let more = diagnostics.len() - MOST_SHOWN;
        let _ = writeln!(stderr, "{more} more warnings are listed by --format json.");
    }
}

/// The renderer knows only `\n` and `\r\n`. Every byte keeps its offset.
fn with_plain_line_ends(source: &str) -> String {
    let mut plain = String::with_capacity(source.len());
    for (offset, c) in source.char_indices() {
        if is_line_break(c) && !source[offset..].starts_with("\r\n") {
            plain.push_str(&"  \n"[3 - c.len_utf8()..]);
        } else {
            plain.push(c);
        }
    }
    plain
}

fn group<'a>(diagnostic: &'a Diagnostic, source: &'a str, path: &'a str) -> Group<'a> {
    let level = if diagnostic.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
    let mut group = Group::with_title(level.primary_title(&diagnostic.message));
    if let Some(problem) = diagnostic.problem.as_ref().filter(|problem| problem.span.end > 0) {
        let related = problem
            .related
            .map(|(span, role)| AnnotationKind::Context.span(span.start..span.end).label(role));
        let place = AnnotationKind::Primary.span(problem.span.start..problem.span.end);
        group = group
            .element(Snippet::source(source).path(path).annotation(place).annotations(related));
    }
    let help = &diagnostic.help;
    if help.is_empty() { group } else { group.element(Level::HELP.message(help)) }
}
