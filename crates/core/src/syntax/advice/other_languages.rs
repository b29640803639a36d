//! Recognises statements and expressions of other languages, and says what to write in WHILE.

use crate::diagnostic::{Problem, Span, excerpt};
use crate::syntax::lines::rest_of_line;
use crate::syntax::words::{leading_word, superscript_digit};

/// Something that WHILE does not have.
#[derive(Clone, Copy, PartialEq)]
pub struct Feature {
    /// Says that it is missing.
    pub message: &'static str,
    /// Says how to do without it.
    help: &'static str,
}

impl Feature {
    /// The error for a use of this feature at `span`.
    pub fn at(self, span: Span) -> Problem {
        Problem::error(span, self.message, self.help)
    }
}

pub const ARRAYS: Feature = Feature {
    message: "WHILE has no arrays or lists.",
    help: "Use one variable for each element, such as `a1` and `a2`.",
};
pub const DECIMALS: Feature = Feature {
    message: "WHILE has whole numbers only.",
    help: "Write an integer, scaling the values up if you need to.",
};
pub const POWERS: Feature = Feature {
    message: "WHILE has no powers.",
    help: "Multiply instead, as in `b * b`, or use a loop.",
};
const PROCEDURES: Feature = Feature {
    message: "WHILE has no procedures or functions.",
    help: "Write the body's statements in the place of each call.",
};
pub const PARALLEL: Feature = Feature {
    message: "WHILE has no parallel composition.",
    help: "Its statements run one after the other. `;` gives one of the possible orders, and no more.",
};
pub const CHOICE: Feature = Feature {
    message: "WHILE has no nondeterministic choice.",
    help: "Choose with `if`, on a variable that gets its value from the start state.",
};
pub const DECLARATIONS: Feature = Feature {
    message: "WHILE has no declarations.",
    help: "Remove it, but keep any value that it gives, as in `x := 0`. Every variable holds an integer.",
};
const INPUT_OUTPUT: Feature = Feature {
    message: "WHILE has no input or output.",
    help: "Give inputs in the start state, and leave results in variables, as in `result := x`.",
};

/// The feature that `word` introduces in other languages.
fn feature_of(word: &str) -> Option<Feature> {
    Some(match word.to_ascii_lowercase().as_str() {
        "proc" | "procedure" | "def" | "function" | "fun" | "func" | "fn" | "call" | "return"
        | "void" => PROCEDURES,
        "var" | "int" | "integer" | "let" | "const" | "bool" | "boolean" | "local" | "float"
        | "double" | "real" | "char" | "string" | "long" | "nat" | "decl" | "declare" => {
            DECLARATIONS
        }
        "read" | "readln" | "write" | "writeln" | "print" | "println" | "printf" | "scanf"
        | "puts" | "input" | "output" | "cout" | "cin" => INPUT_OUTPUT,
        "par" | "cobegin" | "parbegin" => PARALLEL,
        "for" | "foreach" => Feature {
            message: "WHILE has no `for` loop.",
            help: "Count with `while`: `i := 1; while i <= n do (…; i := i + 1)`.",
        },
        "repeat" | "until" | "loop" => Feature {
            message: "The only loop is `while`.",
            help: "For `repeat S until b`, write `S; while not b do S`.",
        },
        "break" | "continue" | "goto" | "exit" | "halt" | "abort" => Feature {
            message: "WHILE has no jumps.",
            help: "Put the reason to stop into the loop's test.",
        },
        "switch" | "case" | "match" => Feature {
            message: "The only choice is `if`.",
            help: "Write `if … then … else if … then … else …`.",
        },
        "assert" | "assume" | "invariant" | "requires" | "ensures" => Feature {
            message: "WHILE has no statement that asserts.",
            help: "Turn it into a comment with `//`, or test it with `if`.",
        },
        _ => return None,
    })
}

/// A statement of another language that starts with the word at `name`.
pub fn statement(source: &str, name: Span) -> Option<Problem> {
    let word = name.of(source);
    let line = rest_of_line(source, name.end);
    let after = line.trim_start();
    // The word, the blanks after it, and `length` bytes more.
    let through =
        |length: usize| Span::new(name.start, name.end + line.len() - after.len() + length);
    if after.starts_with("++") || after.starts_with("--") {
        return Some(increment(source, through(2), word, &after[..2]));
    }
    if after.starts_with("**=") {
        return Some(POWERS.at(through(3)));
    }
    for sign in ["//=", "+=", "-=", "*=", "/=", "%="] {
        if let Some(rest) = after.strip_prefix(sign) {
            return Some(compound_assignment(source, through(sign.len()), word, sign, rest));
        }
    }
    if let Some(feature) = feature_of(word) {
        // A type also starts a function or an array, which is the greater obstacle.
        let after_name = &after[leading_word(after).len()..];
        return Some(match feature {
            DECLARATIONS if after_name.trim_start().starts_with('(') => PROCEDURES.at(name),
            DECLARATIONS if after_name.starts_with('[') => ARRAYS.at(name),
            _ => feature.at(name),
        });
    }
    if ["elif", "elsif", "elseif"].iter().any(|known| known.eq_ignore_ascii_case(word)) {
        let message = format!("WHILE has no `{word}`.");
        let help = "Write `else if`, in two words. Where you use closers, that `if` needs its own.";
        return Some(Problem::error(name, message, help).replace_with("else if"));
    }
    let declared_type = leading_word(after.strip_prefix(':')?.trim_start());
    (feature_of(declared_type) == Some(DECLARATIONS)).then(|| DECLARATIONS.at(name))
}

/// The sign for an assignment that a fix adds. A first `:=` could turn `{ x = 1 }` into an assertion.
pub fn assignment_sign(source: &str) -> &'static str {
    if source.contains('{') && !source.contains(":=") { "=" } else { ":=" }
}

/// The statement at `span` applies `sign`, which is `++` or `--`, to the variable `name`.
pub fn increment(source: &str, span: Span, name: &str, sign: &str) -> Problem {
    let assignment = format!("{name} {} {name} {} 1", assignment_sign(source), &sign[..1]);
    let help = format!("Write `{}`.", excerpt(&assignment));
    Problem::error(span, format!("WHILE has no `{sign}`."), help).replace_with(&assignment)
}

/// `span` is the variable `name` and a `sign` such as `+=`, and `rest` is what is left of the line.
fn compound_assignment(source: &str, span: Span, name: &str, sign: &str, rest: &str) -> Problem {
    let start = format!("{name} {} {name} {}", assignment_sign(source), &sign[..1]);
    let help = format!("Write `{} (…)`.", excerpt(&start));
    let problem = Problem::error(span, format!("WHILE has no `{sign}`."), help);
    // Anything longer than one operand would need brackets.
    let operand = leading_word(rest.trim_start());
    let after = rest.trim_start()[operand.len()..].trim_start();
    let is_simple =
        !operand.is_empty() && (after.is_empty() || after.starts_with([';', ')', '}', ']', '#']));
    if is_simple { problem.replace_with(&start) } else { problem }
}

/// A call, an index or the like that continues the name or number at `operand`.
pub fn after_operand(source: &str, operand: Span) -> Option<Problem> {
    let text = operand.of(source);
    let after = rest_of_line(source, operand.end);
    if text.starts_with(|c: char| c.is_ascii_digit())
        && let Some(problem) = after_number(source, operand, after)
    {
        return Some(problem);
    }
    let with_next = |c: char| Span::new(operand.start, operand.end + c.len_utf8());
    let word = leading_word(after.trim_start());
    let word_span = Span::sized(operand.end + after.len() - after.trim_start().len(), word.len());
    let mut following = after.chars();
    Some(match following.next()? {
        '(' if feature_of(text) == Some(INPUT_OUTPUT) => INPUT_OUTPUT.at(operand),
        '(' => PROCEDURES.at(operand),
        '[' if after[1..].trim_start_matches(|c: char| c.is_ascii_digit()).starts_with(']') => {
            let help = format!("{} If this is a label, write it as in `[x := y]^1`.", ARRAYS.help);
            Problem::error(with_next('['), ARRAYS.message, help)
        }
        '[' => ARRAYS.at(with_next('[')),
        '.' if after[1..].starts_with(char::is_alphabetic) => {
            let help = "Use a plain name, such as `p_x`.";
            Problem::error(with_next('.'), "WHILE has no records or methods.", help)
        }
        '²' if following.next().and_then(superscript_digit).is_none() => {
            POWERS.at(with_next('²')).replace_with(&format!("({text} * {text})"))
        }
        _ if word.eq_ignore_ascii_case("mod") => {
            Problem::error(word_span, "WHILE has no `mod`.", "The remainder is written `%`.")
                .replace_with("%")
        }
        _ if word.eq_ignore_ascii_case("div") => {
            let help = "Whole-number division is written `/`.";
            Problem::error(word_span, "WHILE has no `div`.", help).replace_with("/")
        }
        _ => return None,
    })
}

/// The digits at `number` go on into `after` as a fraction, another notation, or a product.
fn after_number(source: &str, number: Span, after: &str) -> Option<Problem> {
    let more_digits =
        after.get(1..).map_or(0, |rest| rest.bytes().take_while(u8::is_ascii_digit).count());
    let with_more = Span::new(number.start, number.end + 1 + more_digits);
    Some(match after.chars().next()? {
        '.' => DECIMALS.at(with_more),
        ',' | '_' if more_digits > 0 => {
            let help = "Write an integer in digits alone, with no separators.";
            Problem::error(with_more, DECIMALS.message, help)
        }
        'e' | 'E' | 'x' if more_digits > 0 => Problem::error(
            Span::new(number.start, number.end + leading_word(after).len()),
            "Numbers are whole, and written in decimal digits.",
            "Write all the digits, or `*` if this is a product.",
        ),
        next if next == '(' || next.is_alphabetic() => {
            let problem =
                Problem::error(number, "A product needs its `*`.", "Write `2 * x` for 2x.");
            // `a / 2x` divides by the product, which `a / 2 * x` would not.
            let is_divisor = source[..number.start].trim_end().ends_with(['/', '÷', '%']);
            if is_divisor { problem } else { problem.insert(number.end, " * ") }
        }
        _ => return None,
    })
}
