//! Advice on labels that clash, or that stand elsewhere than after a block in square brackets.

use crate::diagnostic::{Edit, Problem, Span, excerpt};
use crate::syntax::builder::LabelClash;
use crate::syntax::lines::Places;
use crate::syntax::read::cursor::Cursor;
use crate::syntax::read::tokens::{Rule, Token};
use crate::syntax::words::{is_closer, is_reserved, plain_label, superscript_digit};

/// One label marks two different blocks.
pub fn clash(source: &str, clash: &LabelClash) -> Problem {
    let message = format!(
        "The label `{}` marks two different blocks: this one, and `{}` on line {}.",
        excerpt(&clash.label),
        clash.first.excerpt(source),
        Places::new(source).at(clash.first.start).line + 1,
    );
    let help = "Equal labels must mark equal blocks. Give one of them another label, or none.";
    let unused = &clash.unused;
    Problem::error(clash.second, message, help).related(clash.first, "first used here").fix(
        format!("Label this one `{unused}`"),
        vec![Edit::new(clash.second_label, format!("]^{unused}"))],
    )
}

/// A label that is not where WHILE has it.
struct Misplaced {
    /// The label with its punctuation.
    span: Span,
    /// What moves it to its place.
    edits: Vec<Edit>,
}

/// Reading has stopped at `cursor` because of a label in another place. The fix moves all such labels.
pub fn misplaced(cursor: &Cursor) -> Option<Problem> {
    let find = |cursor: &Cursor| after_block(cursor).or_else(|| before_block(cursor));
    // The `(` of `(1)` may have been read as the start of a group.
    let before = cursor.moved(-1);
    let is_in_label = before.peek().rule == Rule::group_open && after_block(&before).is_some();
    let cursor = if is_in_label { &before } else { cursor };
    let help = "A label follows square brackets round its block, as in `[x := 1]^1`.";
    let Some(Misplaced { span, .. }) = find(cursor) else {
        return after_no_block(cursor).map(|(span, message)| Problem::error(span, message, help));
    };
    // Numbers that only ever start a line are more likely line numbers.
    let is_number = |at: &Cursor| at.text(at.peek().span).starts_with(|c: char| c.is_ascii_digit());
    let is_within_line = |at: Cursor| is_number(&at) && !at.at_new_line() && find(&at).is_some();
    if is_number(cursor) && !cursor.everywhere().any(is_within_line) {
        return None;
    }
    let mut edits: Vec<Edit> = Vec::new();
    for found in cursor.everywhere().filter_map(|cursor| find(&cursor)) {
        let is_apart = |last: &Edit| last.span.end <= found.edits[0].span.start;
        if edits.last().is_none_or(is_apart) {
            edits.extend(found.edits);
        }
    }
    let message =
        format!("`{}` looks like a label, but is not in its place.", span.excerpt(cursor.source));
    Some(Problem::error(span, message, help).fix("Put the labels in their places", edits))
}

/// The label in `(x := 1)^1`, `x :=¹ 1` or `while^1 x > 0` at `cursor`, and what is wrong with it.
fn after_no_block(cursor: &Cursor) -> Option<(Span, String)> {
    let before = cursor.previous();
    let label = cursor.moved((cursor.peek().rule == Rule::missing).into());
    let follows = match before.rule {
        Rule::group_close => !label.at_new_line(),
        _ => before.precedes_expression() && label.text(label.peek().span) != "[",
    };
    let (_, count) =
        spelt_label(&label).filter(|_| follows && label.text(label.peek().span) != "(")?;
    let span = label.peek().span.to(label.look(count - 1).span);
    Some((span, format!("A label cannot follow `{}`.", cursor.text(before.span))))
}

/// Whether `word` is a number, or a name such as `L1` or `ℓ'` that only a label would have.
fn is_label_like(word: &str) -> bool {
    let number = word.trim_start_matches(['l', 'L', 'ℓ', '_']).trim_end_matches(['\'', '′']);
    number.bytes().all(|byte| byte.is_ascii_digit())
        && (!number.is_empty() || word.starts_with('ℓ'))
}

/// The label that the next tokens spell as `[1]`, `(1)`, `@1`, `:1` or `¹`, and how many they are.
fn spelt_label(cursor: &Cursor) -> Option<(String, isize)> {
    /// No label has more raised digits than this.
    const LONGEST: isize = 6;
    let text = |distance: isize| cursor.text(cursor.look(distance).span);
    let is_raised = |word: &str| word.starts_with(|c| superscript_digit(c).is_some());
    let (name, count) = match (text(0), text(1), text(2)) {
        ("^", "(", name) if text(3) == ")" => (name.to_owned(), 4),
        ("[", name, "]") | ("(", name, ")") => (name.to_owned(), 3),
        ("@" | ":" | "^", name, _) => (name.to_owned(), 2),
        (name, ..) if cursor.previous().rule == Rule::block_close && is_label_like(name) => {
            (name.to_owned(), 1)
        }
        _ => {
            let digits: Vec<&str> =
                (0..LONGEST).map(text).take_while(|word| is_raised(word)).collect();
            (plain_label(&digits.concat()), digits.len() as isize)
        }
    };
    is_label_like(&name).then_some((name, count))
}

/// `L1: x := 1` or `[1] x := 1`, where the next token starts the label.
fn before_block(cursor: &Cursor) -> Option<Misplaced> {
    let first = cursor.peek();
    let ends_block = cursor.previous().is_in_expression()
        || matches!(cursor.previous().rule, Rule::skip | Rule::block_close | Rule::stray);
    if first.rule != Rule::stray || (ends_block && !cursor.at_new_line()) {
        return None;
    }
    let word = cursor.text(first.span);
    let is_name = word.starts_with(char::is_alphabetic) && !is_reserved(word) && !is_closer(word);
    let (name, count) = match cursor.text(cursor.look(1).span) {
        ":" if is_name || is_label_like(word) => (word.to_owned(), 2),
        _ => spelt_label(cursor)?,
    };
    let span = first.span.to(cursor.look(count - 1).span);
    let statement = cursor.moved(count);
    // A name and `:` on a line of their own are more likely a heading.
    if statement.at_new_line() && !is_label_like(&name) {
        return None;
    }
    let is_header = matches!(statement.peek().rule, Rule::if_word | Rule::while_word);
    let block = statement.moved(is_header.into());
    if !is_header && !matches!(block.peek().rule, Rule::target | Rule::skip | Rule::block_open) {
        return None;
    }
    let is_in_block = |token: &Token| {
        token.is_in_expression()
            || matches!(token.rule, Rule::becomes | Rule::block_close | Rule::label)
    };
    let opening = 1 + isize::from(block.peek().rule == Rule::block_open);
    let last = (opening..).map(|at| block.look(at)).take_while(is_in_block).last();
    let last = last.unwrap_or(block.peek());
    let mut edits = vec![Edit::remove(Span::new(span.start, statement.peek().span.start))];
    match last.rule {
        Rule::label => {}
        Rule::block_close => edits.push(Edit::insert(last.span.end, format!("^{name}"))),
        _ => {
            edits.push(Edit::insert(block.peek().span.start, "["));
            edits.push(Edit::insert(last.span.end, format!("]^{name}")));
        }
    }
    Some(Misplaced { span, edits })
}

/// `x := y [1]`, `[x := y](1)` or a line that ends in `x := y; [1]`, where the next token starts the label.
fn after_block(cursor: &Cursor) -> Option<Misplaced> {
    let first = cursor.peek();
    if !matches!(first.rule, Rule::stray | Rule::group_open) || cursor.at_new_line() {
        return None;
    }
    let is_in_margin =
        matches!(cursor.previous().rule, Rule::semicolon | Rule::then_word | Rule::do_word);
    let block_end = cursor.moved(-isize::from(is_in_margin));
    let last = block_end.previous();
    if !last.ends_operand() && !matches!(last.rule, Rule::skip | Rule::truth | Rule::block_close) {
        return None;
    }
    let (name, count) = spelt_label(cursor)?;
    let span = first.span.to(cursor.look(count - 1).span);
    let after = cursor.moved(count);
    let word = cursor.text(after.peek().span).to_ascii_lowercase();
    let ends_line = after.at_new_line() || after.peek().rule == Rule::EOI;
    if !ends_line && (is_in_margin || !(after.at_statement_end() || word == "do" || word == "then"))
    {
        return None;
    }
    let removal = Edit::remove(Span::new(cursor.previous().span.end, span.end));
    if last.rule == Rule::block_close {
        let edits = vec![Edit::insert(last.span.end, format!("^{name}")), removal];
        return Some(Misplaced { span, edits });
    }
    // `a[1]`, `f(1)`, `2(1)` and `a²` are an element, a call, a product and a power.
    let is_index_of_number = last.rule == Rule::number && cursor.text(first.span) == "[";
    let touches = last.span.end == first.span.start && !is_index_of_number;
    if (touches || cursor.text(first.span) == "^") && last.rule != Rule::skip {
        return None;
    }
    let opening =
        (1..).map(|back| block_end.moved(-back)).find(|at| !at.peek().is_in_expression())?;
    let start = match opening.peek().rule {
        Rule::skip => opening.peek(),
        Rule::becomes if opening.look(-2).rule != Rule::block_open => opening.previous(),
        Rule::if_word | Rule::while_word => opening.look(1),
        _ => return None,
    };
    let closing = Edit::insert(last.span.end, format!("]^{name}"));
    let edits = vec![Edit::insert(start.span.start, "["), closing, removal];
    Some(Misplaced { span, edits })
}
