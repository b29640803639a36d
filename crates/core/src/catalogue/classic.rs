//! The names and the words of the analyses that are written in Rust.

use std::str::FromStr;

use crate::analysis::Live;
use crate::analysis::built_in::*;
use crate::presentation::{AnalysisSpec, AnyTable, Description};
use crate::text;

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

/// Each variant with its key and its title, in the order of the variants.
pub(super) const CLASSIC: [(Analysis, &str, &str); 5] = [
    (Analysis::LiveVariables, "lv", "Live variables"),
    (Analysis::ReachingDefinitions, "rd", "Reaching definitions"),
    (Analysis::AvailableExpressions, "ae", "Available expressions"),
    (Analysis::VeryBusyExpressions, "vb", "Very busy expressions"),
    (Analysis::ConstantPropagation, "cp", "Constant propagation"),
];

impl FromStr for Analysis {
    type Err = String;

    /// Reads a key such as `lv`, in any letter case.
    fn from_str(key: &str) -> Result<Self, String> {
        super::find(key, &CLASSIC.map(|(analysis, key, _)| (analysis, key)))
    }
}

impl From<&Live> for AnyTable {
    fn from(live: &Live) -> Self {
        Self::of(live, description(Analysis::LiveVariables))
    }
}

/// Each of these is monotone and has finite chains, so solving it needs no limit.
pub(super) fn spec(analysis: Analysis) -> AnalysisSpec {
    let (words, limit) = (description(analysis), u64::MAX);
    match analysis {
        Analysis::LiveVariables => {
            AnalysisSpec::new(words, limit, |it, _| Ok(live_variables::instantiate(it)))
        }
        Analysis::ReachingDefinitions => {
            AnalysisSpec::new(words, limit, |it, _| Ok(reaching_definitions::instantiate(it)))
        }
        Analysis::AvailableExpressions => {
            AnalysisSpec::new(words, limit, |it, _| available_expressions::instantiate(it))
        }
        Analysis::VeryBusyExpressions => {
            AnalysisSpec::new(words, limit, |it, _| very_busy_expressions::instantiate(it))
        }
        Analysis::ConstantPropagation => {
            AnalysisSpec::new(words, limit, |it, _| Ok(constant_propagation::instantiate(it)))
        }
    }
}

fn description(analysis: Analysis) -> Description {
    let (_, key, name) = CLASSIC[analysis as usize];
    let (key, name, symbol) = (key.to_owned(), name.to_owned(), key.to_uppercase());
    match analysis {
        Analysis::LiveVariables => Description {
            key,
            name,
            symbol,
            direction: live_variables::DIRECTION,
            meaning: text!(
                "A variable is live if some path from here reads it before assigning it."
            ),
            lattice: text!("Sets of variables, ordered by $⊆$, with $⊥ = ∅$"),
            extremal_value: text!("the variables live at the end"),
            transfer: vec![
                text!("$[x := a]^{ℓ}$ kills ${x}$ and generates $FV(a)$"),
                text!("$[b]^{ℓ}$ generates $FV(b)$"),
            ],
            chosen: Some("Live at the end".into()),
        },
        Analysis::ReachingDefinitions => Description {
            key,
            name,
            symbol,
            direction: reaching_definitions::DIRECTION,
            meaning: text!(
                "$(x,ℓ)$ reaches here if on some path $x$ was last assigned at $ℓ$. $(x,?)$ means not yet assigned."
            ),
            lattice: text!("Sets of pairs $(x,ℓ)$ and $(x,?)$, ordered by $⊆$, with $⊥ = ∅$"),
            extremal_value: text!("every $(x,?)$"),
            transfer: vec![text!(
                "$[x := a]^{ℓ}$ kills $(x,?)$ and every $(x,ℓ′)$ that assigns $x$, and generates $(x,ℓ)$"
            )],
            chosen: None,
        },
        Analysis::AvailableExpressions => Description {
            key,
            name,
            symbol,
            direction: available_expressions::DIRECTION,
            meaning: text!(
                "An expression is available if every path to here computes it, and then assigns none of its variables."
            ),
            lattice: text!("Subsets of $AExp*$, ordered by $⊇$, with $⊥ = AExp*$"),
            extremal_value: text!("$∅$"),
            transfer: vec![
                text!(
                    "$[x := a]^{ℓ}$ kills those that contain $x$, and generates those of $AExp(a)$ without $x$"
                ),
                text!("$[b]^{ℓ}$ generates $AExp(b)$"),
            ],
            chosen: None,
        },
        Analysis::VeryBusyExpressions => Description {
            key,
            name,
            symbol,
            direction: very_busy_expressions::DIRECTION,
            meaning: text!(
                "An expression is very busy if every path from here computes it before assigning any of its variables."
            ),
            lattice: text!("Subsets of $AExp*$, ordered by $⊇$, with $⊥ = AExp*$"),
            extremal_value: text!("$∅$"),
            transfer: vec![
                text!("$[x := a]^{ℓ}$ kills those that contain $x$, and generates $AExp(a)$"),
                text!("$[b]^{ℓ}$ generates $AExp(b)$"),
            ],
            chosen: None,
        },
        Analysis::ConstantPropagation => Description {
            key,
            name,
            symbol,
            direction: constant_propagation::DIRECTION,
            meaning: text!(
                "$x↦n$ means that $x$ is $n$ whenever control is here. $x↦⊤$ means that it is not known to be constant."
            ),
            lattice: text!(
                "Maps $Var → ℤ ∪ {⊤}$, ordered pointwise by $n ⊑ ⊤$, with a $⊥$ below them all"
            ),
            extremal_value: text!("every variable at $⊤$"),
            transfer: vec![
                text!("$[x := a]^{ℓ}$ maps $σ$ to $σ[x ↦ ⟦a⟧σ]$, and $⊥$ to $⊥$"),
                text!(
                    "$⟦a⟧σ$ is $⊤$ if a variable in $a$ is, or if it divides by zero or outgrows the limit"
                ),
            ],
            chosen: None,
        },
    }
}
