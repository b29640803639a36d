//! Every analysis that has a name: those that are compiled in, and the definitions that ship.

mod classic;

use std::str::FromStr;

pub use classic::Analysis;
use classic::Analysis::*;
use classic::CLASSIC;

use crate::definition::Definition;
use crate::diagnostic::excerpt;
use crate::presentation::{AnalysisSpec, Description};

/// A part of the analysis menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    /// The analyses that are compiled in, and their definitions.
    Classic,
    /// Sets of variables, or of pairs of them.
    Variables,
    /// Maps from variables to values.
    Values,
    /// Labels and uses along paths.
    Paths,
}

impl Group {
    /// Every one, in the order of the menu.
    pub const ALL: [Self; 4] = [Self::Classic, Self::Variables, Self::Values, Self::Paths];

    /// Its heading in the menu.
    pub fn title(self) -> &'static str {
        ["The classic five", "More on variables", "Values", "Paths and uses"][self as usize]
    }

    /// What the analysis menu lists under it. A definition whose twin is compiled in is left out.
    pub fn analyses(self) -> Vec<Named> {
        Named::all().filter(|&named| named.group() == self && named.preferred() == named).collect()
    }
}

/// A program on which an analysis has something to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    /// Its text.
    pub source: &'static str,
    /// The chosen variables, as they would be typed. It is empty if the analysis has no use for any.
    pub chosen: &'static str,
}

#[derive(Debug, PartialEq, Eq)]
struct Shipped {
    key: &'static str,
    title: &'static str,
    text: &'static str,
    example: &'static str,
    group: Group,
    /// The same analysis in Rust.
    twin: Option<Analysis>,
    /// The caption of the chosen variables, and those of the example.
    chosen: Option<(&'static str, &'static str)>,
}

/// The definition `definition/shipped/KEY.analysis`, whose example is beside it in `KEY.while`.
macro_rules! shipped {
    ($key:literal, $title:literal, $group:ident, $twin:expr, $chosen:expr) => {
        Shipped {
            key: $key,
            title: $title,
            text: include_str!(concat!("../definition/shipped/", $key, ".analysis")),
            example: include_str!(concat!("../definition/shipped/", $key, ".while")),
            group: Group::$group,
            twin: $twin,
            chosen: $chosen,
        }
    };
}

const INPUTS: Option<(&str, &str)> = Some(("Inputs", "n"));
const AT_END: &str = "Live at the end";

static SHIPPED: &[Shipped] = &[
    shipped!("live", "Live variables", Classic, Some(LiveVariables), Some((AT_END, "x"))),
    shipped!("reaching", "Reaching definitions", Classic, Some(ReachingDefinitions), None),
    shipped!("available", "Available expressions", Classic, Some(AvailableExpressions), None),
    shipped!("very-busy", "Very busy expressions", Classic, Some(VeryBusyExpressions), None),
    shipped!("constants", "Constant propagation", Classic, Some(ConstantPropagation), None),
    shipped!("strongly-live", "Strongly live variables", Variables, None, Some((AT_END, "s"))),
    shipped!("initialised", "Definitely initialised variables", Variables, None, INPUTS),
    shipped!("taint", "Taint", Variables, None, Some(("Secrets", "pin"))),
    shipped!("copies", "Copies", Variables, None, None),
    shipped!("signs", "Signs", Values, None, None),
    shipped!("parity", "Parity", Values, None, None),
    shipped!("intervals", "Intervals", Values, None, None),
    shipped!("dominators", "Dominators", Paths, None, None),
    shipped!("exposed-uses", "Upward exposed uses", Paths, None, None),
    shipped!("use-counts", "Use counts", Paths, None, None),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Source {
    BuiltIn(Analysis),
    Shipped(&'static Shipped),
}

/// An analysis that commands and links can name, such as `lv` or `signs`. Where a user's own
/// definition may take its place, that is the `None` of an `Option<Named>`.
///
/// ```
/// let signs: whilelab_core::catalogue::Named = "signs".parse().unwrap();
/// assert_eq!(signs.spec().description().symbol, "SIGN");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Named(Source);

impl Named {
    /// The analysis that has twin runs, Theorem 2 and dead assignments.
    pub const LIVE_VARIABLES: Self = Self(Source::BuiltIn(Analysis::LiveVariables));

    /// Those that are compiled in, and then [those that ship as definitions](Self::shipped).
    pub fn all() -> impl Iterator<Item = Self> {
        CLASSIC.into_iter().map(|(analysis, ..)| analysis.into()).chain(Self::shipped())
    }

    /// The definitions that ship, group by group.
    pub fn shipped() -> impl Iterator<Item = Self> {
        SHIPPED.iter().map(|shipped| Self(Source::Shipped(shipped)))
    }

    /// Its name in commands, links and stored answers.
    pub fn key(self) -> &'static str {
        match self.0 {
            Source::BuiltIn(analysis) => CLASSIC[analysis as usize].1,
            Source::Shipped(shipped) => shipped.key,
        }
    }

    /// Its title in a menu. Unlike [`spec`](Self::spec), this reads no definition.
    pub fn title(self) -> &'static str {
        self.as_shipped().title
    }

    /// Its part of the menu.
    pub fn group(self) -> Group {
        self.as_shipped().group
    }

    /// Whether it is compiled in.
    pub fn is_built_in(self) -> bool {
        matches!(self.0, Source::BuiltIn(_))
    }

    /// Its twin that is compiled in, if it has one, and otherwise itself.
    pub fn preferred(self) -> Self {
        self.as_shipped().twin.map_or(self, Self::from)
    }

    fn as_shipped(self) -> &'static Shipped {
        match self.0 {
            Source::Shipped(shipped) => shipped,
            Source::BuiltIn(analysis) => SHIPPED
                .iter()
                .find(|shipped| shipped.twin == Some(analysis))
                .expect("each analysis in Rust has a definition"),
        }
    }

    /// The text of its definition. One that is compiled in gives that of its twin.
    pub fn text(self) -> &'static str {
        self.as_shipped().text
    }

    /// Its definition, which says what its facts claim.
    pub fn definition(self) -> Definition {
        Definition::new(self.text()).expect("a shipped definition has no error")
    }

    /// A program to try it on.
    pub fn example(self) -> Example {
        let Shipped { example, chosen, .. } = self.as_shipped();
        Example { source: example, chosen: chosen.map_or("", |(_, variables)| variables) }
    }

    /// The analysis itself.
    pub fn spec(self) -> AnalysisSpec {
        let shipped = match self.0 {
            Source::BuiltIn(analysis) => return classic::spec(analysis),
            Source::Shipped(shipped) => shipped,
        };
        let definition = self.definition();
        definition.spec_with(Description {
            key: shipped.key.to_owned(),
            chosen: shipped.chosen.map(|(caption, _)| caption.to_owned()),
            ..definition.description()
        })
    }
}

impl From<Analysis> for Named {
    fn from(analysis: Analysis) -> Self {
        Self(Source::BuiltIn(analysis))
    }
}

impl FromStr for Named {
    type Err = String;

    /// Reads a key such as `lv` or `signs`, in any letter case.
    fn from_str(key: &str) -> Result<Self, String> {
        find(key, &Self::all().map(|named| (named, named.key())).collect::<Vec<_>>())
    }
}

fn find<T: Copy>(key: &str, keyed: &[(T, &str)]) -> Result<T, String> {
    if let Some(&(analysis, _)) = keyed.iter().find(|(_, known)| known.eq_ignore_ascii_case(key)) {
        return Ok(analysis);
    }
    let keys: Vec<&str> = keyed.iter().map(|&(_, key)| key).collect();
    Err(format!("There is no analysis `{}`. Choose one of {}.", excerpt(key), keys.join(", ")))
}
