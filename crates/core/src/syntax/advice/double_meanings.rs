//! Warnings for tokens that could mean two things.

use crate::diagnostic::{Edit, Problem, Span, excerpt};
use crate::syntax::lines::is_line_break;
use crate::syntax::read::guess::Lookalike;
use crate::syntax::words::{is_closer, is_reserved};

/// This many characters of a comment are looked at, since a line may be a megabyte long.
const LONGEST_COMMENT: usize = 200;

/// `comment` could be Python's division.
pub fn floor_division(source: &str, comment: Span) -> Problem {
    let slashes = Span::sized(comment.start, 2);
    Problem::warning(
        comment,
        format!("`{}` is read as a comment, not as a division.", comment.excerpt(source)),
        "Whole-number division is written `/`, and rounds toward zero.",
    )
    .fix("Divide, with `/`", vec![Edit::new(slashes, "/")])
    .keep("Keep the comment, with `#`", vec![Edit::new(slashes, "#")])
}

/// Offers to start a comment at the marked span, unless the rest of its line is more of the program.
fn offer_comment(source: &str, warning: Problem) -> Problem {
    let mark = warning.span;
    let rest = source[mark.end..].chars().take_while(|&c| !is_line_break(c)).take(LONGEST_COMMENT);
    let rest: String = rest.collect();
    let count = |brackets: [char; 3]| rest.matches(brackets).count();
    let mut words = rest.split(|c: char| !c.is_alphanumeric());
    if count(['(', '[', '{']) != count([')', ']', '}'])
        || words.any(|word| is_reserved(word) || is_closer(word))
    {
        return warning;
    }
    warning.fix("Make it a comment", vec![Edit::new(mark, "#")])
}

/// `dashes` could start a comment.
pub fn double_minus(source: &str, dashes: Span) -> Problem {
    let message = "`--` is read as two minus signs, not as a comment.";
    let help = "`a -- b` is `a - (-b)`. Comments start with `//` or `#`.";
    let edits = vec![Edit::new(dashes, "- -")];
    let warning = Problem::warning(dashes, message, help).keep("Subtract the negative", edits);
    offer_comment(source, warning)
}

/// `percent` starts the line after `operand`, and could start a comment.
pub fn percent_line(source: &str, operand: Span, percent: Span) -> Problem {
    let message = "This `%` is read as a remainder that continues the line above.";
    let warning = Problem::warning(percent, message, "Comments start with `//` or `#`.")
        .keep("Keep the remainder", vec![Edit::insert(operand.end, " %"), Edit::remove(percent)]);
    offer_comment(source, warning)
}

/// A remainder comes after `blanks`, as a comment would.
pub fn percent_set_off(source: &str, blanks: Span) -> Problem {
    let percent = Span::sized(blanks.end, 1);
    let message = "This `%` is read as a remainder, not as the start of a comment.";
    let warning = Problem::warning(percent, message, "Comments start with `//` or `#`.")
        .keep("Keep the remainder", vec![Edit::new(blanks, " ")]);
    offer_comment(source, warning)
}

/// The variable at `name` could be meant to ask the user for a number.
pub fn input_as_variable(source: &str, name: Span) -> Problem {
    let text = name.of(source);
    Problem::warning(
        name,
        format!("`{text}` is read as a variable, which has the same value every time."),
        "WHILE has no input. A variable that is not assigned gets its value from the start state.",
    )
    .keep("Keep the variable", vec![Edit::new(name, format!("({text})"))])
}

/// The variable at `name` could be a closer, if an operand is missing after `operator`.
pub fn closer_as_operand(source: &str, operator: Span, name: Span) -> Problem {
    let text = name.of(source);
    let message = format!("`{text}` is read as a variable, because the line above is unfinished.");
    Problem::warning(name, message, "If it should close a body, finish that line.")
        .related(operator, "an operand must follow this")
        .keep("Keep the variable", vec![Edit::new(name, format!("({text})"))])
}

/// The variable at `name` could be `keyword` and a shorter name.
pub fn joined_keyword(source: &str, name: Span, keyword: &str) -> Problem {
    Problem::warning(
        name,
        format!("`{}` is read as one name.", name.excerpt(source)),
        format!("If it starts with the keyword `{keyword}`, a space is missing."),
    )
    .keep("Keep the name", vec![Edit::insert(name.start, format!(" {keyword} "))])
    .fix("Add the space", vec![Edit::insert(name.start + keyword.len(), " ")])
}

/// Two variables look the same.
pub fn lookalike(guess: &Lookalike) -> Problem {
    let Lookalike { name, uses, original, original_use } = guess;
    let message = format!(
        "`{}` looks like `{}`, but is spelt with other characters and is read as another variable.",
        excerpt(name),
        excerpt(original)
    );
    let problem = Problem::warning(uses[0], message, "Spell them the same way, or rename one.")
        .related(*original_use, "the other variable");
    // Every edit holds a copy of the name, so a far longer one could fill the memory.
    if original.len() > 4 * name.len() {
        return problem;
    }
    let edits = uses.iter().map(|&span| Edit::new(span, original)).collect();
    problem.fix("Make them one variable", edits)
}
