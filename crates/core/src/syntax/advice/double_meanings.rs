//! Warnings for tokens that could mean two things.

use crate::diagnostic::{Edit, Problem, Span, excerpt};
use crate::syntax::read::guess::Lookalike;

/// `comment` could be Python's division.
pub fn floor_division(source: &str, comment: Span) -> Problem {
    let slashes = Span::sized(comment.start, 2);
    Problem::warning(
        comment,
        format!("`{}` is read as a comment, not as a division.", comment.excerpt(source)),
        "Whole-number division is written `/`, and rounds toward zero.",
    )
    .fix("Divide, with `/`", vec![Edit::new(slashes, "/")])
    .fix("Keep the comment, with `#`", vec![Edit::new(slashes, "#")])
}

/// `dashes` could start a comment.
pub fn double_minus(dashes: Span) -> Problem {
    Problem::warning(
        dashes,
        "`--` is read as two minus signs, not as a comment.",
        "`a -- b` is `a - (-b)`. Comments start with `//` or `#`.",
    )
    .fix("Subtract the negative", vec![Edit::new(dashes, "- -")])
    .fix("Make it a comment", vec![Edit::new(dashes, "#")])
}

/// `percent` starts the line after `operand`, and could start a comment.
pub fn percent_line(operand: Span, percent: Span) -> Problem {
    Problem::warning(
        percent,
        "This `%` is read as a remainder that continues the line above.",
        "Comments start with `//` or `#`.",
    )
    .fix("Keep the remainder", vec![Edit::insert(operand.end, " %"), Edit::remove(percent)])
    .fix("Make it a comment", vec![Edit::new(percent, "#")])
}

/// The variable at `name` could be a closer, if an operand is missing after `operator`.
pub fn closer_as_operand(source: &str, operator: Span, name: Span) -> Problem {
    let text = name.of(source);
    let message = format!("`{text}` is read as a variable, because the line above is unfinished.");
    Problem::warning(name, message, "If it should close a body, finish that line.")
        .related(operator, "an operand must follow this")
        .fix("Keep the variable", vec![Edit::new(name, format!("({text})"))])
}

/// The variable at `name` could be `keyword` and a shorter name.
pub fn joined_keyword(source: &str, name: Span, keyword: &str) -> Problem {
    Problem::warning(
        name,
        format!("`{}` is read as one name.", name.excerpt(source)),
        format!("If it starts with the keyword `{keyword}`, a space is missing."),
    )
    .fix("Keep the name", vec![Edit::insert(name.start, format!(" {keyword} "))])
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
