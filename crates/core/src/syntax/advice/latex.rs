//! A program that was copied from the LaTeX source of a sheet, and the plain text that it stands for.

use crate::diagnostic::{Edit, Problem, Span, excerpt};
use crate::syntax::words::is_reserved;

/// What a command with no argument prints, in the plain form.
fn printed_by(command: &str) -> Option<&str> {
    Some(match command {
        "times" | "cdot" | "ast" | "star" => "*",
        "le" | "leq" => "<=",
        "ge" | "geq" => ">=",
        "ne" | "neq" => "!=",
        "neg" | "lnot" => "not",
        "land" | "wedge" => "and",
        "lor" | "vee" => "or",
        "gets" | "leftarrow" | "coloneqq" => ":=",
        "ell" => "ℓ",
        "quad" | "qquad" | ";" | "," | ":" | "!" | "\\" | "[" | "]" | "(" | ")" => " ",
        "_" | "%" | "{" | "}" => command,
        _ if command.trim().is_empty() => command,
        _ => return None,
    })
}

/// Whether a command only chooses how its argument looks.
fn is_style(command: &str) -> bool {
    let font = command.strip_prefix("math").or(command.strip_prefix("text"));
    matches!(font, Some("bf" | "it" | "rm" | "sf" | "tt"))
        || matches!(command, "text" | "mathrel" | "mathbin")
}

/// The name of the command that `text` starts with, after its backslash.
fn command_name(text: &str) -> &str {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    &text[..letters.max(text.chars().next().map_or(0, char::len_utf8))]
}

/// What is inside the braces that `text` starts with, and what follows them.
fn argument(text: &str) -> Option<(&str, &str)> {
    text.strip_prefix('{')?.split_once('}').filter(|(inside, _)| !inside.contains('{'))
}

/// `source` without its commands. `None` if it has one that is not known.
fn without_commands(source: &str) -> Option<String> {
    let mut text = String::new();
    let mut rest = source;
    while let Some((before, after)) = rest.split_once('\\') {
        text += before;
        let name = command_name(after);
        rest = &after[name.len()..];
        let printed = if is_style(name) {
            let (inside, after_argument) = argument(rest)?;
            rest = after_argument;
            // The argument has no braces, so this goes one call deep.
            without_commands(inside)?
        } else if name == "begin" || name == "end" {
            rest = argument(rest)?.1;
            // The columns of an array are a second argument.
            if name == "begin"
                && let Some((_, after_columns)) = argument(rest)
            {
                rest = after_columns;
            }
            continue;
        } else {
            printed_by(name)?.to_owned()
        };
        // A keyword must not run into the names beside it.
        let is_keyword = is_reserved(printed.trim());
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

/// The text that the LaTeX in `source` prints. `None` if it has a command that is not known.
fn plain_text(source: &str) -> Option<String> {
    let text = without_commands(source)?;
    // `&` marks alignment and `~` is a space, but `&&` is WHILE's own.
    let parts: Vec<String> = text.split("&&").map(|part| part.replace(['&', '~'], " ")).collect();
    let text = parts.join("&&");
    Some(text.trim().lines().map(str::trim_end).collect::<Vec<_>>().join("\n"))
}

/// There is a backslash at `offset`.
pub fn command(source: &str, offset: usize) -> Problem {
    let name = command_name(&source[offset + 1..]).trim();
    let problem = Problem::error(
        Span::sized(offset, 1 + name.len()),
        format!("`\\{}` is a LaTeX command, which WhileLab does not read.", excerpt(name)),
        "Write the symbol or word itself, such as `*` for `\\times` and `while` for \
            `\\mathbf{while}`.",
    );
    match plain_text(source) {
        Some(text) => problem.fix(
            "Turn the LaTeX into plain text",
            vec![Edit::new(Span::new(0, source.len()), text)],
        ),
        None => problem,
    }
}
