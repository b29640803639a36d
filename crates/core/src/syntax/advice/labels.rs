//! Errors about labels.

use crate::diagnostic::{Edit, Problem, excerpt};
use crate::syntax::lines::Places;
use crate::syntax::read::fault::LabelClash;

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
