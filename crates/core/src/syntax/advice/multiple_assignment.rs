//! Advice on `a, b := b, a`, which evaluates every right side before it assigns any variable.

use std::collections::BTreeSet;

use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::lines::{Places, is_line_break, rest_of_line};
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::{Rule, Token, Tokens};
use crate::syntax::words::{is_reserved, leading_word};

const MESSAGE: &str = "An assignment sets one variable.";
/// A longer statement is given general advice, since each value is compared with every variable.
const LONGEST: usize = 400;

/// The name at `first` is one of several that are assigned at once.
pub fn in_general(first: Span) -> Problem {
    let help = "Write one for each. If a value needs a variable that is set before it, keep the \
        old value in a temporary variable first.";
    Problem::error(first, MESSAGE, help)
}

/// The next token is a name that a `,` follows, where a statement should start.
pub fn error(cursor: &Cursor) -> Problem {
    let first = cursor.peek().span;
    let Some(written) = MultipleAssignment::at(cursor.source, first.start) else {
        return in_general(first);
    };
    let steps = written.steps(cursor.source);
    let Some(text) = as_statement(cursor, written.span, steps.join("; ")) else {
        return in_general(first);
    };
    let keep = "Keep a value in a temporary variable while the old one is needed";
    let advice = if steps.len() > written.targets.len() { keep } else { "Write one for each" };
    Problem::error(written.span, MESSAGE, format!("{advice}: `{}`.", text.replace('`', "'")))
        .fix("Assign one at a time", vec![Edit::new(written.span, text)])
}

/// `steps` in a form that stays together in place of `span`, which starts at `cursor`.
fn as_statement(cursor: &Cursor, span: Span, steps: String) -> Option<String> {
    use Rule::*;
    let starts_body = cursor.previous().may_end_header() && cursor.previous().rule != colon;
    let is_keyword =
        |token: Token| matches!(token.rule, if_word | while_word | then_word | do_word | else_word);
    if !starts_body || !cursor.line_so_far().any(is_keyword) {
        return Some(steps);
    }
    let mut places = Places::new(cursor.source);
    let header_indent = places.at(cursor.previous().span.start).indent;
    if cursor.at_new_line() && places.at(span.start).indent > header_indent {
        return Some(steps);
    }
    // Brackets end the body, so they would put out of it any lines that its indentation takes in.
    let mut later_lines = cursor.source[span.end..].split(is_line_break).skip(1);
    let next_line = later_lines.find(|line| !line.trim().is_empty());
    let indent = |line: &str| Places::new(line).at(line.len()).indent;
    next_line.is_none_or(|line| indent(line) <= header_indent).then(|| format!("({steps})"))
}

struct MultipleAssignment<'a> {
    span: Span,
    targets: Vec<&'a str>,
    sign: &'a str,
    /// Each value, and the variables that it reads.
    values: Vec<(&'a str, Vec<&'a str>)>,
}

impl<'a> MultipleAssignment<'a> {
    /// The one at the offset `start`, if it has a value for each of its distinct variables.
    fn at(source: &'a str, start: usize) -> Option<Self> {
        let line = rest_of_line(source, start);
        let next_lines = source[start + line.len()..].trim_start();
        let sign_start = line.find([':', '=', '≔', '←'])?;
        let sign =
            [":=", "=", "≔", "←"].into_iter().find(|sign| line[sign_start..].starts_with(sign))?;
        let targets: Vec<&str> = line[..sign_start].split(',').map(str::trim).collect();
        let is_word =
            |word: &str| leading_word(word) == word && word.starts_with(char::is_alphabetic);
        let is_name = |word: &str| is_word(word) && !is_reserved(word);
        let repeats = |index: usize| targets[..index].contains(&targets[index]);
        let are_names = targets.iter().all(|name| is_name(name));
        if sign_start > LONGEST || !are_names || (0..targets.len()).any(repeats) {
            return None;
        }
        let mut values = Vec::new();
        let mut end = sign_start + sign.len();
        for index in 0..targets.len() {
            let rest = &line[end..];
            let rest = if index == 0 { rest } else { rest.trim_start().strip_prefix(',')? };
            let (value, reads) = expression(rest.trim_start())?;
            end = line.len() - rest.trim_start().len() + value.len();
            values.push((value, reads));
        }
        let runs_on = line[end..].trim().is_empty() && next_lines.starts_with(['+', '-', '*', '%']);
        let is_whole =
            end <= LONGEST && !runs_on && !line[end..].trim_start().starts_with([',', '(', '[']);
        is_whole.then_some(Self { span: Span::sized(start, end), targets, sign, values })
    }

    /// Assignments that do the same, one after the other.
    fn steps(&self, source: &str) -> Vec<String> {
        let sign = self.sign;
        let words: BTreeSet<&str> = source.split(|c: char| !c.is_alphanumeric()).collect();
        let numbered = (1..).map(|number| format!("t{number}"));
        let mut temporaries = std::iter::once("t".to_owned())
            .chain(numbered)
            .filter(|name| !words.contains(name.as_str()));
        let mut steps = Vec::new();
        let mut postponed = Vec::new();
        for (index, (target, (value, _))) in self.targets.iter().zip(&self.values).enumerate() {
            let is_needed =
                self.values[index + 1..].iter().any(|(_, reads)| reads.contains(target));
            if is_needed && let Some(temporary) = temporaries.next() {
                steps.push(format!("{temporary} {sign} {value}"));
                postponed.push(format!("{target} {sign} {temporary}"));
            } else {
                steps.push(format!("{target} {sign} {value}"));
            }
        }
        [steps, postponed].concat()
    }
}

/// The expression that `text` starts with, and the variables in it.
fn expression(text: &str) -> Option<(&str, Vec<&str>)> {
    const START: &str = "x := ";
    let head: String = text.chars().take(LONGEST).collect();
    let tokens = Tokens::of(&format!("{START}{head}"));
    let in_text = |span: Span| Span::new(span.start - START.len(), span.end - START.len()).of(text);
    let parts: Vec<_> =
        tokens.code[2..].iter().take_while(|token| token.is_in_expression()).collect();
    if parts.iter().any(|token| token.rule == Rule::missing) {
        return None;
    }
    let variables = parts.iter().filter(|token| token.rule == Rule::variable);
    let whole = parts.first()?.span.to(parts.last()?.span);
    Some((in_text(whole), variables.map(|token| in_text(token.span)).collect()))
}
