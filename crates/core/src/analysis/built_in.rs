//! Names for the analyses that are compiled in.

use std::str::FromStr;
use std::sync::LazyLock;

use super::description::Description;
use super::instances::SPECS;
use super::spec::AnalysisSpec;
use crate::diagnostic::excerpt;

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

/// Each variant with its key, in the order of the variants.
const VARIANTS: [(Analysis, &str); 5] = [
    (Analysis::LiveVariables, "lv"),
    (Analysis::ReachingDefinitions, "rd"),
    (Analysis::AvailableExpressions, "ae"),
    (Analysis::VeryBusyExpressions, "vb"),
    (Analysis::ConstantPropagation, "cp"),
];

impl FromStr for Analysis {
    type Err = String;

    /// Reads a key such as `lv`, in any letter case.
    fn from_str(key: &str) -> Result<Self, String> {
        find(key, &VARIANTS)
    }
}

/// One of the analyses that [`instances`](super::instances) lists, whether or not [`Analysis`] has a name for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BuiltIn(usize);

static DESCRIPTIONS: LazyLock<Vec<Description>> =
    LazyLock::new(|| SPECS.iter().map(|spec| spec().description().clone()).collect());

impl BuiltIn {
    /// Every one, in the order of the menu.
    pub fn all() -> Vec<Self> {
        (0..SPECS.len()).map(Self).collect()
    }

    /// Its names, direction and words.
    pub fn description(self) -> &'static Description {
        &DESCRIPTIONS[self.0]
    }

    /// The analysis itself.
    pub fn spec(self) -> AnalysisSpec {
        SPECS[self.0]()
    }

    /// Whether it is the analysis that the correctness results and dead assignments are about.
    pub fn is_live_variables(self) -> bool {
        self == Analysis::LiveVariables.into()
    }
}

impl Default for BuiltIn {
    fn default() -> Self {
        Analysis::default().into()
    }
}

impl From<Analysis> for BuiltIn {
    fn from(analysis: Analysis) -> Self {
        let (_, key) = VARIANTS[analysis as usize];
        let index = DESCRIPTIONS.iter().position(|description| description.key == key);
        Self(index.expect("every variant names a listed analysis"))
    }
}

impl FromStr for BuiltIn {
    type Err = String;

    /// Reads a key such as `lv`, in any letter case.
    fn from_str(key: &str) -> Result<Self, String> {
        let keyed =
            Self::all().into_iter().map(|analysis| (analysis, &*analysis.description().key));
        find(key, &keyed.collect::<Vec<_>>())
    }
}

pub(super) fn find<T: Copy>(key: &str, keyed: &[(T, &str)]) -> Result<T, String> {
    if let Some(&(analysis, _)) = keyed.iter().find(|(_, known)| known.eq_ignore_ascii_case(key)) {
        return Ok(analysis);
    }
    let keys: Vec<&str> = keyed.iter().map(|&(_, key)| key).collect();
    Err(format!("There is no analysis `{}`. Choose one of {}.", excerpt(key), keys.join(", ")))
}
