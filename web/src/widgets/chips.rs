//! A state as a row of chips, with live and dead variables told apart.

use whilelab_core::analysis::{Cell, Set};
use whilelab_core::notation::Printer;
use whilelab_core::semantics::State;
use whilelab_core::syntax::{Program, Variable};
use yew::prelude::*;

use crate::markup::{Child, span};

/// Characters of a name, past which it gives way to its value.
const LONGEST_NAME: usize = 12;

#[derive(Clone, PartialEq)]
struct Chip {
    variable: Variable,
    text: String,
    is_live: bool,
    /// What makes it stand out, as a class and as a word for screen readers.
    accent: Option<&'static str>,
}

/// Plain data, so that a row that has not changed is not drawn again.
#[derive(Clone, PartialEq)]
pub struct Chips {
    chips: Vec<Chip>,
    hidden: usize,
    /// The point that choosing a chip asks about.
    cell: Option<Cell>,
}

/// In tenths of a character of half a rem. A chip's own are smaller, and it has a border.
fn width(text: &str) -> usize {
    text.chars().count() * 9 + 8
}

impl Chips {
    /// Shows as many as fit in `room` characters: those with an accent first, and live ones before dead.
    pub fn of(
        program: &Program,
        state: &State,
        live: &Set,
        room: usize,
        accent: &dyn Fn(Variable) -> Option<&'static str>,
    ) -> Self {
        let rank = |variable: Variable| {
            2 * u8::from(accent(variable).is_none()) + u8::from(!live.contains(variable.0))
        };
        let ranked = |wanted| program.variables().filter(move |&variable| rank(variable) == wanted);
        let (printer, mut chips, mut used) = (Printer::new(program, 30), Vec::<Chip>::new(), 0);
        for variable in (0..4).flat_map(ranked) {
            let name = printer.variable(variable).shortened(LONGEST_NAME.max(room / 4));
            let mut text = format!("{} ↦ {}", name.as_str(), printer.number(&state[variable]));
            // Unless it is the last, there must be room after it to count the rest.
            let is_last = chips.len() + 1 == program.variables().len();
            let fits = |text: &str| used + width(text) + if is_last { 0 } else { 25 } <= 10 * room;
            // A huge number gives up its count of digits before its place.
            if !fits(&text) {
                text.truncate(text.rfind(" (").unwrap_or(text.len()));
            }
            if !fits(&text) && !chips.is_empty() {
                break;
            }
            used += width(&text);
            let chip = Chip {
                variable,
                text,
                is_live: live.contains(variable.0),
                accent: accent(variable),
            };
            chips.insert(chips.partition_point(|other| other.variable < variable), chip);
        }
        Self { hidden: program.variables().len() - chips.len(), chips, cell: None }
    }

    /// In characters.
    pub fn width(&self) -> usize {
        self.chips.iter().map(|chip| width(&chip.text)).sum::<usize>().div_ceil(10)
    }

    pub fn at(self, cell: Option<Cell>) -> Self {
        Self { cell, ..self }
    }

    pub fn hides_any(&self) -> bool {
        self.hidden > 0
    }
}

pub fn chips(chips: &Chips) -> Html {
    let chip = |chip: &Chip| {
        let liveness = if chip.is_live { "live" } else { "dead" };
        let spoken = chip
            .accent
            .map_or(format!(" {liveness}; "), |accent| format!(" {liveness}, {accent}; "));
        span("chip")
            .class(liveness)
            .class(chip.accent.unwrap_or_default())
            .set("data-variable", chip.variable.0)
            .set("data-spoken", spoken)
            .with(chip.text.as_str())
            .html()
    };
    span("chips")
        .set("data-cell", chips.cell.map(|cell| cell.index().to_string()))
        .each(chips.chips.iter().map(chip))
        .with(chips.hides_any().then(|| span("muted").with(format!("+{}", chips.hidden))))
        .html()
}
