//! The join over paths, and how it stands to the least solution.

use whilelab_core::correctness::claims::{MOST_PATHS, NotOffered, PathTable};
use whilelab_core::counts::counted;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::Program;
use whilelab_core::text;

use super::witness::MOST_CHARACTERS;

/// How the join over paths stands to the least solution.
pub fn paths_summary(paths: &PathTable) -> Text {
    let count = counted(paths.paths, "path");
    match paths.differing.len() {
        0 => text!("*The join over paths is the least solution* here. This program has §.", count),
        cells => text!(
            "*The join over paths differs* from the least solution in §. It follows each of the § by itself, \
             and joins only the results. The equations join wherever paths meet.",
            counted(cells as u64, "cell"),
            count
        ),
    }
}

/// Why the join over paths is not shown for `program`.
pub fn paths_not_offered(reason: &NotOffered, program: &Program) -> Text {
    match reason {
        NotOffered::Loop(label) => text!(
            "The join over paths is shown only for programs without loops. There are infinitely many paths through §.",
            Printer::new(program, MOST_CHARACTERS).labelled(*label)
        ),
        NotOffered::TooManyPaths => text!(
            "The join over paths is shown for up to § paths, and this program has more.",
            MOST_PATHS
        ),
        NotOffered::TooMuchWork => {
            text!("Following every path of this program by itself is past the limit on work.")
        }
        NotOffered::Error(problem) => {
            text!("One path cannot be followed. §", Text::from_message(&problem.message))
        }
    }
}
