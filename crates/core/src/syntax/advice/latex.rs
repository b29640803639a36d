//! A program that was copied from the LaTeX source of a sheet, and the plain text that it stands for.

use crate::diagnostic::{Edit, Problem, Span, excerpt};
use crate::syntax::lines::{is_line_break, rest_of_line};
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::Rule;
use crate::syntax::words::{is_closer, is_reserved};

/// Arguments that are nested more deeply than this are not turned into text.
const DEEPEST_ARGUMENT: usize = 8;
/// Nor is a source of more bytes than this, since each command may look ahead to its end.
const LONGEST_SOURCE: usize = 8 * 1024;

/// What a command with no argument prints, in the plain form.
fn printed_by(command: &str) -> Option<String> {
    let printed = match command {
        "times" | "cdot" | "ast" | "star" => "*",
        "div" => "/",
        "bmod" | "mod" => "%",
        "le" | "leq" | "leqslant" => "<=",
        "ge" | "geq" | "geqslant" => ">=",
        "ne" | "neq" => "!=",
        "lt" => "<",
        "gt" => ">",
        "neg" | "lnot" => "not",
        "land" | "wedge" => "and",
        "lor" | "vee" => "or",
        "gets" | "leftarrow" | "coloneqq" | "coloneq" => ":=",
        "ell" => "ℓ",
        "prime" => "'",
        "lbrack" => "[",
        "rbrack" => "]",
        "quad" | "indent" | ">" => "  ",
        "qquad" => "    ",
        ";" | "," | ":" => " ",
        "!" | "=" | "[" | "]" | "(" | ")" | "left" | "right" | "big" | "Big" | "bf" | "it"
        | "rm" | "sf" | "tt" | "State" | "STATE" | "nonumber" | "noindent" => "",
        "_" | "%" | "{" | "}" | "&" => command,
        _ if command.trim().is_empty() => command,
        // Sheets define commands such as `\While` and `\SKIP` for their keywords.
        _ if is_reserved(command) || is_closer(command) => {
            return Some(command.to_ascii_lowercase());
        }
        _ => return None,
    };
    Some(printed.to_owned())
}

/// Whether a command only chooses how its argument looks.
fn is_style(command: &str) -> bool {
    let font = command.strip_prefix("math").or(command.strip_prefix("text"));
    matches!(font, Some("" | "bf" | "it" | "rm" | "sf" | "tt" | "sc" | "rel" | "bin"))
        || matches!(command, "mbox" | "operatorname" | "emph" | "kw" | "keyword")
}

/// The name of the command that `text` starts with, after its backslash.
fn command_name(text: &str) -> &str {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    &text[..letters.max(text.chars().next().map_or(0, char::len_utf8))]
}

/// What is inside the braces that `text` starts with, and what follows them.
fn argument(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix('{')?;
    let mut depth = 0;
    for (offset, brace) in inside.match_indices(['{', '}']) {
        match (brace, depth) {
            ("{", _) => depth += 1,
            (_, 0) => return Some((&inside[..offset], &inside[offset + 1..])),
            _ => depth -= 1,
        }
    }
    None
}

/// What the command `name` prints, and what is left of the `rest` after it and its arguments.
fn expand<'a>(name: &str, rest: &'a str, depth: usize) -> Option<(String, &'a str)> {
    let lowercase = name.to_ascii_lowercase();
    match (lowercase.as_str(), argument(rest)) {
        // The columns of an array are a second argument.
        ("begin", Some(("array" | "tabular" | "alignat" | "alignat*", after))) => {
            Some((String::new(), argument(after)?.1))
        }
        ("begin", Some((_, after))) => {
            Some((String::new(), after.strip_prefix("[1]").unwrap_or(after)))
        }
        ("end", Some((_, after))) => Some((String::new(), after)),
        ("hspace" | "phantom", Some((_, after))) => Some(("  ".to_owned(), after)),
        // In the `algorithmic` packages a header takes its test as an argument.
        ("while" | "if", Some((test, after))) if !test.is_empty() => {
            let keyword = if lowercase == "if" { "then" } else { "do" };
            Some((format!("{lowercase} {} {keyword}", printed_text(test, depth + 1)?), after))
        }
        (_, Some((inside, after))) if is_style(name) => {
            Some((printed_text(inside, depth + 1)?, after))
        }
        ("\\", _) => {
            let ends_line = rest_of_line(rest, 0).trim().is_empty();
            Some((if ends_line { "" } else { "\n" }.to_owned(), rest.trim_start_matches(' ')))
        }
        _ => {
            let printed = printed_by(name)?;
            // A space that only ends the name of a command must not pass for indentation.
            let ends_name = printed.trim().is_empty() && name.starts_with(char::is_alphabetic);
            let rest = if ends_name { rest.trim_start_matches(' ') } else { rest };
            Some((printed, rest.strip_prefix("{}").unwrap_or(rest)))
        }
    }
}

/// The text that `latex` prints, at a `depth` of arguments. `None` if it has a command that is not known.
fn printed_text(latex: &str, depth: usize) -> Option<String> {
    if depth > DEEPEST_ARGUMENT {
        return None;
    }
    let mut text = String::new();
    let mut rest = latex;
    while let Some(start) = rest.find(['\\', '&', '~', '$', '%', '{', '_']) {
        text += &rest[..start];
        let (mark, after) = rest[start..].split_at(1);
        let (printed, after) = match mark {
            "\\" => {
                let name = command_name(after);
                expand(name, &after[name.len()..], depth)?
            }
            // A comment must not become a remainder.
            "%" => {
                let comment = rest_of_line(after, 0);
                (format!("#{comment}"), &after[comment.len()..])
            }
            // Between two tests `&&` is WHILE's own. Otherwise `&` marks alignment.
            "&" if after.starts_with('&') && !is_at_line_start(&text) => {
                ("&&".to_owned(), &after[1..])
            }
            "&" if is_at_line_start(&text) => (String::new(), after.trim_start_matches(' ')),
            "&" | "~" if text.ends_with(' ') || after.starts_with(' ') => (String::new(), after),
            "&" | "~" => (" ".to_owned(), after),
            "$" => (String::new(), after),
            // `{\bf do}` is a style, and `x_{12}` one name.
            "{" if ["\\bf", "\\tt", "\\sf", "\\it", "\\rm"]
                .iter()
                .any(|font| after.starts_with(font)) =>
            {
                let (inside, after) = argument(&rest[start..])?;
                (printed_text(inside, depth + 1)?.trim().to_owned(), after)
            }
            "_" if after.starts_with('{') => {
                let (inside, after) = argument(after)?;
                (format!("_{}", printed_text(inside, depth + 1)?), after)
            }
            _ => (mark.to_owned(), after),
        };
        rest = after;
        // A keyword must not run into the names beside it.
        let is_keyword =
            |word: Option<&str>| word.is_some_and(|word| is_reserved(word) || is_closer(word));
        if is_keyword(printed.split(' ').next()) && text.ends_with(char::is_alphanumeric) {
            text.push(' ');
        }
        text += &printed;
        if is_keyword(printed.rsplit(' ').next())
            && rest.starts_with(|c: char| c.is_alphanumeric() || c == '$')
        {
            text.push(' ');
        }
    }
    Some(text + rest)
}

fn is_at_line_start(text: &str) -> bool {
    text.trim_end_matches([' ', '\t']).chars().next_back().is_none_or(is_line_break)
}

/// The text that the LaTeX in `source` prints, without the margin that all its lines share.
fn plain_text(source: &str) -> Option<String> {
    if source.len() > LONGEST_SOURCE {
        return None;
    }
    // In a text that only borrows a symbol or two from LaTeX, `%` is still the remainder.
    let is_document = ["\\\\", "\\begin", "\\%", "$"].iter().any(|mark| source.contains(mark));
    let latex = if is_document { source.to_owned() } else { source.replace('%', "\\%") };
    let text = printed_text(&latex, 0)?.replace("^{'}", "'").replace("^'", "'");
    let lines = || text.lines().map(str::trim_end).filter(|line| !line.is_empty());
    let margin = lines().map(|line| line.len() - line.trim_start_matches(' ').len()).min()?;
    Some(lines().map(|line| &line[margin..]).collect::<Vec<_>>().join("\n"))
}

/// Reading has stopped at `cursor` because of LaTeX's markup.
pub fn error(cursor: &Cursor) -> Option<Problem> {
    let source = cursor.source;
    // The markup may come a little later: a name or a `[` is stray when markup hides its `:=`.
    let is_stray = |at: &Cursor| at.peek().rule == Rule::stray || at.peek().rule == Rule::dollar;
    let near = (0..=3).map(|distance| cursor.moved(distance));
    let near = near.take_while(|at| {
        is_stray(at) || matches!(at.peek().rule, Rule::missing | Rule::group_open)
    });
    let on_line = |at: &Cursor| !cursor.line_break_between(cursor.peek(), at.peek());
    let markup = near.filter(is_stray).filter(on_line).find_map(|at| markup(&at));
    let (span, message) = markup.or_else(|| subscript(cursor))?;
    let help = "Write the symbol or word itself, such as `*` for `\\times` and `while` for \
        `\\mathbf{while}`, and leave out what only lays the program out.";
    let problem = Problem::error(span, message, help);
    Some(match plain_text(source).filter(|text| text != source) {
        Some(text) => problem.fix(
            "Turn the LaTeX into plain text",
            vec![Edit::new(Span::new(0, source.len()), text)],
        ),
        None => problem,
    })
}

/// The markup that the next token starts, and what it is.
fn markup(cursor: &Cursor) -> Option<(Span, String)> {
    let source = cursor.source;
    let span = cursor.peek().span;
    let (before, after) = (&source[..span.start], &source[span.end..]);
    let is_connective = after.starts_with('/')
        || (before.ends_with('/') && !after.starts_with(char::is_alphabetic));
    let has_commands = || source.contains("\\\\") || source.contains("\\begin");
    let is_at_start = cursor.at_new_line() || cursor.previous().rule == Rule::semicolon;
    let is_alignment =
        || is_at_start || after.trim_start().starts_with([':', '=', '\\']) || has_commands();
    let message = match span.of(source) {
        "\\" if !is_connective => {
            let name = command_name(after).trim();
            let message =
                format!("`\\{}` is a LaTeX command, which WhileLab does not read.", excerpt(name));
            return Some((Span::sized(span.start, 1 + name.len()), message));
        }
        "&" if is_alignment() => "`&` is LaTeX's mark for alignment, which WhileLab does not read.",
        "~" if source.contains('\\') => "`~` is a space in LaTeX, which WhileLab does not read.",
        _ if cursor.peek().rule == Rule::dollar => {
            "LaTeX's `$…$` is read only round the whole program."
        }
        _ => return None,
    };
    Some((span, message.to_owned()))
}

/// The `_{` of a name such as `x_{1}` at `cursor`, and what it is.
fn subscript(cursor: &Cursor) -> Option<(Span, String)> {
    let is_subscripted = |name: &Span| {
        cursor.text(*name).ends_with('_') && cursor.source[name.end..].starts_with('{')
    };
    let name = (-1..=1).map(|distance| cursor.look(distance).span).find(is_subscripted)?;
    let message = "`_{…}` is a subscript in LaTeX, which a name cannot have.";
    Some((Span::sized(name.end - 1, 2), message.to_owned()))
}
