//! A program that was copied from the LaTeX source of a sheet, and the plain text that it stands for.

use crate::diagnostic::{Edit, Problem, Span, excerpt};

/// Each word is a command and then what it prints.
const SYMBOLS: &str = "times=* cdot=* ast=* star=* le=<= leq=<= ge=>= geq=>= ne=!= neq=!= neg=not \
    lnot=not land=and wedge=and lor=or vee=or gets=:= leftarrow=:= coloneqq=:= ell=ℓ _=_ %=% {={ }=} \
    quad= qquad= ;= ,= := != \\= [= ]= (= )=";
/// Commands that only choose how their argument looks.
const STYLES: &str = "mathbf mathit mathrm mathsf mathtt mathrel mathbin text textbf textit textrm \
    textsf texttt";

/// The name of the command that `text` starts with, after its backslash.
fn command(text: &str) -> &str {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    &text[..letters.max(text.chars().next().map_or(0, char::len_utf8))]
}

/// What is inside the braces that `text` starts with, and what follows them.
fn argument(text: &str) -> Option<(&str, &str)> {
    text.strip_prefix('{')?.split_once('}').filter(|parts| !parts.0.contains('{'))
}

/// `source` without its commands. `None` if it has one that is not known.
fn plain(source: &str) -> Option<String> {
    let (mut text, mut rest) = (String::new(), source);
    while let Some((before, after)) = rest.split_once('\\') {
        text += before;
        let name = command(after);
        rest = &after[name.len()..];
        let printed = if STYLES.split_whitespace().any(|style| style == name) {
            let inside;
            (inside, rest) = argument(rest)?;
            // The argument has no braces, so this goes one call deep.
            plain(inside)?
        } else if name == "begin" || name == "end" {
            rest = argument(rest)?.1;
            rest = argument(rest).filter(|_| name == "begin").map_or(rest, |parts| parts.1);
            continue;
        } else if name.trim().is_empty() {
            name.to_owned()
        } else {
            let mut symbols = SYMBOLS.split_whitespace();
            let symbol = symbols.find_map(|word| word.strip_prefix(name)?.strip_prefix('='))?;
            if symbol.is_empty() { " " } else { symbol }.to_owned()
        };
        // A keyword must not run into the names beside it.
        let is_keyword = super::words::is_reserved(printed.trim());
        if is_keyword && text.ends_with(char::is_alphanumeric) {
            text.push(' ');
        }
        text += &printed;
        if is_keyword && rest.starts_with(char::is_alphanumeric) {
            text.push(' ');
        }
    }
    Some(text + rest)
}

/// There is a backslash at `offset`.
pub(super) fn refuse(source: &str, offset: usize) -> Box<Problem> {
    let name = command(&source[offset + 1..]).trim();
    let problem = Problem::error(
        Span::new(offset, offset + 1 + name.len()),
        &format!("`\\{}` is a LaTeX command, which WhileLab does not read.", excerpt(name)),
        "Write the symbol or word itself, such as `*` for `\\times` and `while` for `\\mathbf{while}`.",
    );
    let Some(text) = plain(source) else { return problem };
    // These two mark alignment and a space. `&&` is WHILE's own.
    let parts: Vec<_> = text.split("&&").map(|part| part.replace(['&', '~'], " ")).collect();
    let lines: Vec<_> =
        parts.join("&&").trim().lines().map(|line| line.trim_end().to_owned()).collect();
    problem.fix(
        "Turn the LaTeX into plain text",
        vec![Edit::new(Span::new(0, source.len()), &lines.join("\n"))],
    )
}
