//! The data flow analyses: one framework, and an instance of it for each.

mod environment;
mod expressions;
mod framework;
mod instances;
mod live;
pub mod paths;

use std::rc::Rc;

pub use expressions::Expressions;
pub use framework::*;
use instances::*;
pub use live::{Live, live_variables};

use crate::diagnostic::Result;

/// Which analysis to run.
///
/// ```
/// assert_eq!("vb".parse(), Ok(whilelab_core::Analysis::VeryBusyExpressions));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Analysis {
    /// `lv`: the variables that may be read before they are next assigned.
    #[default]
    LiveVariables,
    /// `rd`: the assignments that may have given each variable its value.
    ReachingDefinitions,
    /// `ae`: the expressions computed on every path here, and not changed since.
    AvailableExpressions,
    /// `vb`: the expressions computed on every path from here before they change.
    VeryBusyExpressions,
    /// `cp`: the variables that have one known value on every path here.
    ConstantPropagation,
}

/// Every analysis, in the order of the menu.
pub const ANALYSES: &[Analysis] = &[
    Analysis::LiveVariables,
    Analysis::ReachingDefinitions,
    Analysis::AvailableExpressions,
    Analysis::VeryBusyExpressions,
    Analysis::ConstantPropagation,
];

pub fn definition(analysis: Analysis) -> &'static Definition {
    match analysis {
        Analysis::LiveVariables => &live_variables::DEFINITION,
        Analysis::ReachingDefinitions => &reaching_definitions::DEFINITION,
        Analysis::AvailableExpressions => &available_expressions::DEFINITION,
        Analysis::VeryBusyExpressions => &very_busy_expressions::DEFINITION,
        Analysis::ConstantPropagation => &constant_propagation::DEFINITION,
    }
}

impl std::str::FromStr for Analysis {
    type Err = String;

    /// Reads a key such as `lv`, in any letter case.
    fn from_str(key: &str) -> std::result::Result<Self, String> {
        ANALYSES
            .iter()
            .copied()
            .find(|&analysis| definition(analysis).key.eq_ignore_ascii_case(key))
            .ok_or_else(|| {
                let keys: Vec<&str> =
                    ANALYSES.iter().map(|&analysis| definition(analysis).key).collect();
                format!(
                    "There is no analysis `{}`. Choose one of {}.",
                    crate::diagnostic::excerpt(key),
                    keys.join(", ")
                )
            })
    }
}

/// Reaching definitions, on the program whose live variables are `live`.
pub fn reaching_definitions(live: &Live) -> Solution<KillGen> {
    let definition = &reaching_definitions::DEFINITION;
    let system = System { definition, isolated: false, ..live.system().clone() };
    Solution::least(system, Rc::new(reaching_definitions::framework(&live.system().program)))
}

/// The result of `analysis` on the program whose live variables are `live`.
pub fn solve(analysis: Analysis, live: &Rc<Live>) -> Result<Rc<dyn FactTable>> {
    let system =
        System { definition: definition(analysis), isolated: false, ..live.system().clone() };
    let program = &live.system().program;
    let sets = match analysis {
        Analysis::LiveVariables => return Ok(live.clone()),
        Analysis::ReachingDefinitions => return Ok(Rc::new(reaching_definitions(live))),
        Analysis::AvailableExpressions => {
            available_expressions::framework(program, &Expressions::of(program)?)
        }
        Analysis::VeryBusyExpressions => {
            very_busy_expressions::framework(program, &Expressions::of(program)?)
        }
        Analysis::ConstantPropagation => {
            return Ok(Rc::new(Solution::least(
                system,
                Rc::new(constant_propagation::ConstantPropagation(program.clone())),
            )));
        }
    };
    Ok(Rc::new(Solution::least(system, Rc::new(sets))))
}
