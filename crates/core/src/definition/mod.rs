//! Analyses that are written as text, in the notation that `docs/definitions.md` teaches.
//!
//! ```
//! use whilelab_core::definition::read;
//! use whilelab_core::analysis::{Side, Subject};
//! use whilelab_core::notation::{Printer, WHOLE};
//! use whilelab_core::syntax::{Label, parse};
//!
//! let text = "direction: forward\nfacts: Var\njoin: union\nextremal: {}\ngen [x := a] = {x}";
//! let spec = read(text).definition.unwrap().spec();
//!
//! let program = parse("if a > 0 then x := 1 else y := 2; skip").program.unwrap();
//! let table = spec.solve(&Subject::of(&program)).unwrap();
//! let printer = Printer::new(&program, WHOLE);
//! assert_eq!(table.value(Side::Entry.of(Label(3)), printer).text(printer).plain(), "{x, y}");
//! ```
//!
//! Each stage has a private folder:
//!
//! | Folder | Job |
//! | --- | --- |
//! | `read` | Turns text into tokens, lines and formulas. |
//! | `check` | Looks up names and checks kinds, which gives the terms of a checked definition. |
//! | `values` | The lattice that `values:` names, with its operators. |
//! | `evaluate` | Works out terms on one program within the [`limits`], which makes it a [`DataFlowAnalysis`](crate::analysis::DataFlowAnalysis). |
//! | `claims` | Gives [vetting](crate::correctness::claims) the claims to judge, and integers and values to try. |
//! | `describe` | Says in words and signs what has been defined. |
//! | `advice` | Puts a fault into words, and offers fixes. |
//! | `editor` | Has the colours, completion, help and blanks for a half-written text. |
//!
//! A stage reports a typed fault, and leaves the words to `advice`. The span of an error, whether from
//! reading or from solving, is a place in the definition and never in the program.

mod advice;
mod check;
mod claims;
mod describe;
mod editor;
mod evaluate;
mod fault;
pub mod limits;
mod read;
mod values;

use std::rc::Rc;

pub use check::terms::RunWord;
pub use claims::rule_search::{RuleHint, RulePlace, RuleSearch, WrongRule};
pub use claims::samples::{Palette, Precision};
pub use claims::{Claims, Question, RunPoint, Sense, Truth};
pub use editor::blanks::{BLANKS, Blank};
pub use editor::{Colour, Completion, Completions, Help, colours, completions, help};
pub use evaluate::Reply;
pub use read::tree::Heading;
pub use values::classes::RuleOperator;
pub use values::rule_tables::{RuleCell, RuleTable};

use crate::analysis::{Direction, Subject};
use crate::budget::Budget;
use crate::diagnostic::{Problem, Result, Span};
use crate::integer::Integer;
use crate::notation::Text;
use crate::presentation::{AnalysisSpec, Description};
use check::checked::{Cells, Checked};
use evaluate::{MapAnalysis, SetAnalysis};
use fault::Cause;

/// A definition that has been read and checked. Two are equal if their texts are.
#[derive(Clone, Debug)]
pub struct Definition(Rc<Checked>);

impl PartialEq for Definition {
    fn eq(&self, other: &Self) -> bool {
        self.text() == other.text()
    }
}

/// All that reading a text gives.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// The definition, or `None` when the text is refused.
    pub definition: Option<Definition>,
    /// The error that refuses the text, or else the warnings in source order.
    pub problems: Vec<Problem>,
}

/// Reads and checks `text`.
pub fn read(text: &str) -> Reading {
    let tokens = read::tokens::tokens(text);
    let worded = |fault| advice::problem(text, &tokens, fault, None);
    let checked = if text.len() > limits::BYTES {
        Err(Cause::TooLong.at(Span::at(0)))
    } else {
        read::lines(text, &tokens).and_then(|lines| check::check(text, &tokens, &lines))
    };
    match checked {
        Ok((checked, mut warnings)) => {
            warnings.sort_by_key(|warning| warning.span.start);
            let problems = warnings.into_iter().map(worded).collect();
            Reading { definition: Some(Definition(checked.into())), problems }
        }
        Err(fault) => Reading { definition: None, problems: vec![worded(*fault)] },
    }
}

/// The error for a text that is past the [limit](limits::BYTES), and so need not be read to its end.
pub fn too_long() -> Problem {
    advice::problem("", &[], *Cause::TooLong.at(Span::at(0)), None)
}

impl Definition {
    /// The definition that `text` is, or the error in it. Use [`read()`] to see warnings too.
    pub fn new(text: &str) -> Result<Self> {
        let Reading { definition, mut problems } = read(text);
        definition.ok_or_else(|| problems.remove(0).into())
    }

    /// The text that it was read from.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// Its names, direction and words. Its key changes with neither comments, spacing nor titles.
    pub fn description(&self) -> Description {
        describe::description(&self.0)
    }

    /// What has been defined, in a few plain sentences.
    pub fn in_words(&self) -> Text {
        describe::in_words(&self.0)
    }

    /// The table of each operator, if its values are classes.
    pub fn rule_tables(&self) -> Vec<RuleTable> {
        values::rule_tables::of(self.0.values())
    }

    /// The analysis itself.
    pub fn spec(&self) -> AnalysisSpec {
        self.spec_with(self.description())
    }

    /// The analysis, presented by `description`.
    pub(crate) fn spec_with(&self, description: Description) -> AnalysisSpec {
        let checked = self.0.clone();
        match self.0.cells.clone() {
            Cells::Sets(lines) => {
                AnalysisSpec::new(description, limits::SOLVER_WORK, move |subject, budget| {
                    SetAnalysis::new(&checked, &lines, subject, budget)
                })
            }
            Cells::Maps(lines) => {
                AnalysisSpec::new(description, limits::SOLVER_WORK, move |subject, budget| {
                    MapAnalysis::new(&checked, &lines, subject, budget)
                })
            }
        }
    }
}

/// What vetting asks of a definition.
impl Definition {
    /// The way in which its values travel.
    pub fn direction(&self) -> Direction {
        self.0.direction
    }

    /// How a cell must stand to its claims.
    pub fn sense(&self) -> Sense {
        self.0.sense()
    }

    /// Whether it says what its facts mean.
    pub fn has_claim(&self) -> bool {
        self.0.has_claim()
    }

    /// Whether its transfer functions are made of kill and gen.
    pub fn has_kill_gen(&self) -> bool {
        matches!(&self.0.cells, Cells::Sets(lines) if lines.clauses.iter().all(|it| it.heading != Heading::F))
    }

    /// Whether the chosen variables bear on its table or on its claims.
    pub fn minds_chosen(&self) -> bool {
        self.0.uses_chosen
            || self.0.claims_chosen
            || self.0.run_words.iter().any(|it| it.minds_chosen())
    }

    /// Its facts and their claims on `subject`. An error is a place in the definition.
    pub fn claims(&self, subject: &Subject, budget: &mut Budget) -> Result<Rc<Claims>> {
        Claims::new(&self.0, subject, budget).map(Rc::new)
    }

    pub(crate) fn numerals(&self) -> Vec<Integer> {
        claims::samples::numerals(&self.0)
    }

    pub(crate) fn palette(&self) -> Palette {
        Palette::of(&self.0)
    }

    pub(crate) fn precision_against(&self, other: &Self) -> Precision {
        Precision::between([&self.0, &other.0])
    }

    pub(crate) fn rule_search(&self) -> RuleSearch {
        RuleSearch::new(&self.0)
    }
}
