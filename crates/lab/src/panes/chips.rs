//! A state as a row of chips, with live and dead variables told apart.

use whilelab_core::analysis::Set;
use whilelab_core::notation::Printer;
use whilelab_core::semantics::State;
use whilelab_core::syntax::{Program, Variable};

/// The characters of a name that are always shown, however little room there is.
const NAME_CHARACTERS: usize = 12;
/// The characters of a value past which its middle is left out.
const VALUE_CHARACTERS: usize = 30;
/// Widths here are in tenths of a character of the row. This is the width of a count such as `+12`.
const COUNT_WIDTH: usize = 25;

/// A chip has smaller characters than the row, and a border.
fn chip_width(text: &str) -> usize {
    text.chars().count() * 9 + 8
}

/// What makes a chip stand out.
#[derive(Clone, Copy, PartialEq)]
pub enum Accent {
    /// The last step assigned the variable.
    Changed,
    Overwritten,
    /// The twin runs differ on a dead variable.
    Differs,
    /// The twin runs differ on a live variable.
    Wrong,
}

impl Accent {
    /// Its class, which is also the word that screen readers say.
    pub fn name(self) -> &'static str {
        match self {
            Self::Changed => "changed",
            Self::Overwritten => "overwritten",
            Self::Differs => "differs",
            Self::Wrong => "wrong",
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Chip {
    pub variable: Variable,
    pub text: String,
    pub is_live: bool,
    pub accent: Option<Accent>,
}

/// The chips that fit in a row. They are plain data, so a row whose chips are equal is not drawn again.
#[derive(Clone, PartialEq)]
pub struct Chips {
    pub shown: Vec<Chip>,
    /// How many variables have no chip.
    pub hidden: usize,
}

impl Chips {
    /// Takes as many as fit in `characters`: those with an accent first, and live ones before dead.
    pub fn fitting(
        characters: usize,
        program: &Program,
        state: &State,
        live: &Set,
        accent: impl Fn(Variable) -> Option<Accent>,
    ) -> Self {
        let priority = |variable: Variable| (accent(variable).is_some(), live.contains(variable.0));
        // Only the first few of up to a thousand variables are needed, so they are not sorted.
        let by_priority = [(true, true), (true, false), (false, true), (false, false)]
            .into_iter()
            .flat_map(|wanted| program.variables().filter(move |&x| priority(x) == wanted));
        let printer = Printer::new(program, VALUE_CHARACTERS);
        let mut shown = Vec::new();
        let mut used = 0;
        for variable in by_priority {
            let name = printer.variable(variable).shortened(NAME_CHARACTERS.max(characters / 4));
            let mut text = format!("{} ↦ {}", name.as_str(), printer.number(&state[variable]));
            let is_last = shown.len() + 1 == program.variables().len();
            let reserved = if is_last { 0 } else { COUNT_WIDTH };
            let fits = |text: &str| used + chip_width(text) + reserved <= 10 * characters;
            // A huge number gives up its count of digits rather than its place in the row.
            if !fits(&text) {
                text = format!("{} ↦ {}", name.as_str(), state[variable].elided().0);
            }
            if !fits(&text) && !shown.is_empty() {
                break;
            }
            used += chip_width(&text);
            let is_live = live.contains(variable.0);
            shown.push(Chip { variable, text, is_live, accent: accent(variable) });
        }
        shown.sort_by_key(|chip| chip.variable);
        Self { hidden: program.variables().len() - shown.len(), shown }
    }

    /// The width of the row, in characters.
    pub fn width(&self) -> usize {
        self.shown.iter().map(|chip| chip_width(&chip.text)).sum::<usize>().div_ceil(10)
    }
}
