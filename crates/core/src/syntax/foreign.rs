//! Recognises what belongs to other languages, and says what to write in WHILE.

use super::lines::rest_of_line;
use super::words::{is_reserved, leading_word, superscript_digit};
use super::{latex, lookalikes};
use crate::diagnostic::{Problem, Span, excerpt};

type Advice = (&'static str, &'static str);

const PROCEDURES: Advice = (
    "WHILE has no procedures or functions.",
    "Write the body's statements in the place of each call.",
);
const DECLARATIONS: Advice = (
    "WHILE has no declarations.",
    "Just assign the variable, as in `x := 0`. Each holds an integer.",
);
const INPUT_OUTPUT: Advice = (
    "WHILE has no input or output.",
    "Give inputs in the start state, and leave results in variables, as in `result := x`.",
);
const ARRAYS: Advice =
    ("WHILE has no arrays or lists.", "Use one variable for each element, such as `a1` and `a2`.");
const POWERS: Advice = ("WHILE has no powers.", "Multiply instead, as in `b * b`, or use a loop.");
const DECIMALS: Advice =
    ("WHILE has whole numbers only.", "Write an integer, scaling the values up if you need to.");
const COMMENTS: &str = "Start a comment with `//` or `#`, or put it between `/*` and `*/`.";

const WORDS: [(&str, Advice); 8] = [
    ("proc procedure def function fun func fn call return void", PROCEDURES),
    (
        "var int integer let const bool boolean local float double long nat decl declare",
        DECLARATIONS,
    ),
    (
        "read readln write writeln print println printf scanf puts input output cout cin",
        INPUT_OUTPUT,
    ),
    (
        "for foreach",
        (
            "WHILE has no `for` loop.",
            "Count with `while`: `i := 1; while i <= n do (…; i := i + 1)`.",
        ),
    ),
    (
        "repeat until loop",
        ("The only loop is `while`.", "For `repeat S until b`, write `S; while not b do S`."),
    ),
    (
        "break continue goto exit halt abort",
        ("WHILE has no jumps.", "Put the reason to stop into the loop's test."),
    ),
    (
        "switch case match",
        ("The only choice is `if`.", "Write `if … then … else if … then … else …`."),
    ),
    (
        "assert assume",
        ("WHILE has no assertions.", "Turn it into a comment with `//`, or test it with `if`."),
    ),
];

fn refuse(start: usize, length: usize, (message, help): Advice) -> Box<Problem> {
    Problem::error(Span::new(start, start + length), message, help)
}

fn advice_for(word: &str) -> Option<Advice> {
    WORDS
        .iter()
        .find(|(words, _)| words.split(' ').any(|known| known.eq_ignore_ascii_case(word)))
        .map(|entry| entry.1)
}

/// A statement of another language that starts with the name at `name`.
pub(super) fn statement(source: &str, name: Span) -> Option<Box<Problem>> {
    let word = name.of(source);
    let line = rest_of_line(source, name.end);
    let after = line.trim_start();
    let through =
        |length: usize| Span::new(name.start, name.end + line.len() - after.len() + length);
    if let Some(sign) = ["++", "--"].into_iter().find(|sign| after.starts_with(sign)) {
        return Some(increment(through(2), word, sign));
    }
    if after.starts_with("**=") {
        return Some(Problem::error(through(3), POWERS.0, POWERS.1));
    }
    if let Some(rest) = after.strip_prefix("//=") {
        return Some(compound_assignment(through(3), word, "//", rest));
    }
    if let [b'+' | b'-' | b'*' | b'/' | b'%', b'=', ..] = after.as_bytes() {
        return Some(compound_assignment(through(2), word, &after[..1], &after[2..]));
    }
    if let Some(advice) = advice_for(word) {
        let problem = refuse(name.start, word.len(), advice);
        let typed_assignment =
            after[leading_word(after).len()..].trim_start().starts_with(['=', '≔'])
                || after.contains(":=");
        if advice == DECLARATIONS && typed_assignment && !after.contains(',') {
            return Some(Problem::error(through(0), advice.0, advice.1).replace_with(""));
        }
        return Some(problem);
    }
    if ["elif", "elsif", "elseif"].iter().any(|known| known.eq_ignore_ascii_case(word)) {
        let message = format!("WHILE has no `{word}`.");
        return Some(
            Problem::error(name, &message, "Write `else if`, in two words.")
                .replace_with("else if"),
        );
    }
    let declared_type =
        after.strip_prefix(':').and_then(|rest| advice_for(leading_word(rest.trim_start())));
    declared_type
        .filter(|advice| *advice == DECLARATIONS)
        .map(|advice| refuse(name.start, word.len(), advice))
}

fn increment(span: Span, name: &str, sign: &str) -> Box<Problem> {
    let assignment = format!("{name} := {name} {} 1", &sign[..1]);
    let help = format!("Write `{}`.", excerpt(&assignment));
    Problem::error(span, &format!("WHILE has no `{sign}`."), &help).replace_with(&assignment)
}

fn compound_assignment(span: Span, name: &str, sign: &str, rest: &str) -> Box<Problem> {
    let start = format!("{name} := {name} {}", &sign[..1]);
    let problem = Problem::error(
        span,
        &format!("WHILE has no `{sign}=`."),
        &format!("Write `{} (…)`.", excerpt(&start)),
    );
    // Anything longer than one operand would need brackets.
    let operand = leading_word(rest.trim_start());
    let after = rest.trim_start()[operand.len()..].trim_start();
    let is_simple =
        !operand.is_empty() && (after.is_empty() || after.starts_with([';', ')', '}', ']', '#']));
    if is_simple { problem.replace_with(&start) } else { problem }
}

/// A call, an index or the like that continues the name or number at `operand`.
pub(super) fn suffix(source: &str, operand: Span) -> Option<Box<Problem>> {
    let (text, after) = (operand.of(source), rest_of_line(source, operand.end));
    let is_number = text.starts_with(|c: char| c.is_ascii_digit());
    let word = leading_word(after.trim_start());
    let word_start = operand.end + after.len() - after.trim_start().len();
    let digits =
        after.get(1..).map_or(0, |rest| rest.bytes().take_while(u8::is_ascii_digit).count());
    Some(match after.chars().next()? {
        '.' if is_number => refuse(operand.start, text.len() + 1 + digits, DECIMALS),
        ',' | '_' if is_number && digits > 0 => refuse(
            operand.start,
            text.len() + 1 + digits,
            (DECIMALS.0, "Write an integer in digits alone, with no separators."),
        ),
        'e' | 'E' | 'x' if is_number && digits > 0 => refuse(
            operand.start,
            text.len() + word.len(),
            (
                "Numbers are whole, and written in decimal digits.",
                "Write all the digits, or `*` if this is a product.",
            ),
        ),
        next if is_number && (next == '(' || next.is_alphabetic()) => {
            refuse(operand.start, text.len(), ("A product needs its `*`.", "Write `2 * x` for 2x."))
                .insert(operand.end, " * ")
        }
        '(' => refuse(
            operand.start,
            text.len(),
            advice_for(text).filter(|known| *known == INPUT_OUTPUT).unwrap_or(PROCEDURES),
        ),
        '[' => refuse(operand.start, text.len() + 1, ARRAYS),
        '.' if after[1..].starts_with(char::is_alphabetic) => refuse(
            operand.start,
            text.len() + 1,
            ("WHILE has no records or methods.", "Use a plain name, such as `p_x`."),
        ),
        '²' if !after['²'.len_utf8()..].starts_with(|c| superscript_digit(c).is_some()) => {
            let square = format!("({text} * {text})");
            refuse(operand.start, text.len() + '²'.len_utf8(), POWERS).replace_with(&square)
        }
        _ if word.eq_ignore_ascii_case("mod") => {
            refuse(word_start, 3, ("WHILE has no `mod`.", "The remainder is written `%`."))
                .replace_with("%")
        }
        _ if word.eq_ignore_ascii_case("div") => {
            refuse(word_start, 3, ("WHILE has no `div`.", "Whole-number division is written `/`."))
                .replace_with("/")
        }
        _ => return None,
    })
}

/// A symbol at `offset` that WHILE does not have.
pub(super) fn symbol(source: &str, offset: usize) -> Option<Box<Problem>> {
    let rest = rest_of_line(source, offset);
    let first = rest.chars().next()?;
    let after = &rest[first.len_utf8()..];
    let mark = |advice| refuse(offset, first.len_utf8(), advice);
    let follows_block = source[..offset].trim_end().ends_with(']');
    Some(match first {
        '\\' if after.starts_with('/') => {
            refuse(offset, 2, ("`\\/` is not an operator.", "Join tests with `or`."))
                .replace_with(" or ")
        }
        '\\' => latex::refuse(source, offset),
        '%' => comment_mark(Span::new(offset, offset + 1), "%"),
        '-' | '+' if after.starts_with(first) => match leading_word(&after[1..]) {
            "" if first == '-' => comment_mark(Span::new(offset, offset + 2), "--"),
            "" => return None,
            name => increment(Span::new(offset, offset + 2 + name.len()), name, &rest[..2]),
        },
        '*' if source[..offset].ends_with('(') => {
            refuse(offset - 1, 2, ("`(*` does not start a comment.", COMMENTS))
        }
        '*' if source[..offset].ends_with('*') => refuse(offset - 1, 2, POWERS),
        '^' | 'ˆ' if follows_block => {
            match after.trim_start_matches([' ', '{']).strip_prefix('\\') {
                Some(command) => latex::refuse(source, offset + rest.len() - command.len() - 1),
                None => mark((
                    "A label is missing after `^`.",
                    "A label is a number or a name, as in `[skip]^1` or `[skip]^{ℓ'}`.",
                )),
            }
        }
        '`' if follows_block => mark((
            "This backtick is how the label ℓ comes out of a PDF.",
            "Write `ℓ`, or any other name or number.",
        ))
        .replace_with("ℓ"),
        '^' | 'ˆ' | 'ⁿ' | 'ⁱ' | 'ˣ' | 'ʸ' | 'ᵏ' => mark(power_or_label()),
        _ if superscript_digit(first).is_some() => mark(power_or_label()),
        '.' if after.starts_with(|c: char| c.is_ascii_digit()) => mark(DECIMALS),
        '"' | '“' | '\'' | '‘' => mark(("WHILE has no strings.", "Every value is an integer.")),
        '&' => mark(("`&` is not an operator.", "Join tests with `and`.")).replace_with(" and "),
        '|' => mark(("`|` is not an operator.", "Join tests with `or`.")).replace_with(" or "),
        '~' => mark((
            "`~` is not an operator.",
            "Negate a test with `not`, and write `!=` for “not equal”.",
        )),
        '?' => mark((
            "WHILE has no `?`.",
            "Choose with `if … then … else …`, and give inputs in the start state.",
        )),
        '$' => mark((
            "This `$` does not enclose the whole program.",
            "LaTeX's `$…$` is read only round all of it.",
        ))
        .replace_with(""),
        _ => {
            let plain = lookalikes::plain(first).filter(|_| !first.is_alphabetic())?;
            let plain = Some(plain).filter(|plain| !plain.is_empty() && plain != "`")?;
            let message = format!("`{first}` (U+{:04X}) only looks like `{plain}`.", first as u32);
            let span = Span::new(offset, offset + first.len_utf8());
            Problem::error(span, &message, &format!("Write `{plain}`.")).replace_with(&plain)
        }
    })
}

/// A keyword in the bold or italic letters of an equation editor.
pub(super) fn styled_keyword(source: &str, word: Span) -> Option<Box<Problem>> {
    let plain = lookalikes::appearance(word.of(source));
    (is_reserved(&plain) && plain != word.of(source)).then(|| {
        let message = format!("`{}` only looks like the keyword `{plain}`.", word.of(source));
        Problem::error(word, &message, "Type it in plain letters.").replace_with(&plain)
    })
}

fn power_or_label() -> Advice {
    (
        POWERS.0,
        "Multiply instead, as in `b * b`. If this is a label, put brackets round its block: `[x := 1]^2`.",
    )
}

pub(super) fn array(span: Span) -> Box<Problem> {
    Problem::error(span, ARRAYS.0, ARRAYS.1)
}

pub(super) fn comment_mark(span: Span, mark: &str) -> Box<Problem> {
    Problem::error(span, &format!("`{mark}` does not start a comment."), COMMENTS)
        .replace_with("//")
}
