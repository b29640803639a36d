//! Every analysis that has a name: those that are compiled in, and the definitions that ship.

use std::str::FromStr;

use super::built_in::{Analysis, BuiltIn, find};
use super::description::Description;
use super::spec::AnalysisSpec;
use crate::definition::Definition;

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
        let is_twin =
            |named: &Named| matches!(named.0, Source::Shipped(shipped) if shipped.twin.is_some());
        Named::all().into_iter().filter(|named| named.group() == self && !is_twin(named)).collect()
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
    text: &'static str,
    example: &'static str,
    group: Group,
    /// The key of the same analysis in Rust.
    twin: Option<&'static str>,
    /// The caption of the chosen variables, and those of the example.
    chosen: Option<(&'static str, &'static str)>,
}

/// The definition `definition/shipped/KEY.analysis`, whose example is beside it in `KEY.while`.
macro_rules! shipped {
    ($key:literal, $group:ident, $twin:expr, $chosen:expr) => {
        Shipped {
            key: $key,
            text: include_str!(concat!("../definition/shipped/", $key, ".analysis")),
            example: include_str!(concat!("../definition/shipped/", $key, ".while")),
            group: Group::$group,
            twin: $twin,
            chosen: $chosen,
        }
    };
}

static SHIPPED: [Shipped; 15] = [
    shipped!("live", Classic, Some("lv"), Some(("Live at the end", "x"))),
    shipped!("reaching", Classic, Some("rd"), None),
    shipped!("available", Classic, Some("ae"), None),
    shipped!("very-busy", Classic, Some("vb"), None),
    shipped!("constants", Classic, Some("cp"), None),
    shipped!("strongly-live", Variables, None, Some(("Live at the end", "s"))),
    shipped!("initialised", Variables, None, Some(("Inputs", "n"))),
    shipped!("taint", Variables, None, Some(("Secrets", "pin"))),
    shipped!("copies", Variables, None, None),
    shipped!("signs", Values, None, None),
    shipped!("parity", Values, None, None),
    shipped!("intervals", Values, None, None),
    shipped!("dominators", Paths, None, None),
    shipped!("exposed-uses", Paths, None, None),
    shipped!("use-counts", Paths, None, None),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Source {
    BuiltIn(BuiltIn),
    Shipped(&'static Shipped),
}

/// An analysis that commands and links can name, such as `lv` or `signs`.
///
/// ```
/// let signs: whilelab_core::analysis::Named = "signs".parse().unwrap();
/// assert_eq!(signs.spec().description().symbol, "SIGN");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Named(Source);

impl Named {
    /// Those that are compiled in, and then [those that ship as definitions](Self::shipped).
    pub fn all() -> Vec<Self> {
        BuiltIn::all().into_iter().map(Self::from).chain(Self::shipped()).collect()
    }

    /// The definitions that ship, group by group.
    pub fn shipped() -> impl Iterator<Item = Self> {
        SHIPPED.iter().map(|shipped| Self(Source::Shipped(shipped)))
    }

    /// Its name in commands, links and stored answers.
    pub fn key(self) -> &'static str {
        match self.0 {
            Source::BuiltIn(built_in) => &built_in.description().key,
            Source::Shipped(shipped) => shipped.key,
        }
    }

    /// Its title in a menu. Unlike [`spec`](Self::spec), this reads no definition.
    pub fn title(self) -> &'static str {
        match self.0 {
            Source::BuiltIn(built_in) => &built_in.description().name,
            Source::Shipped(Shipped { text, key, .. }) => {
                text.lines().find_map(|line| line.strip_prefix("name: ")).unwrap_or(key)
            }
        }
    }

    /// Its part of the menu.
    pub fn group(self) -> Group {
        self.as_shipped().map_or(Group::Classic, |shipped| shipped.group)
    }

    /// The analysis itself, if it is compiled in.
    pub fn built_in(self) -> Option<BuiltIn> {
        if let Source::BuiltIn(built_in) = self.0 { Some(built_in) } else { None }
    }

    fn as_shipped(self) -> Option<&'static Shipped> {
        match self.0 {
            Source::BuiltIn(_) => SHIPPED.iter().find(|shipped| shipped.twin == Some(self.key())),
            Source::Shipped(shipped) => Some(shipped),
        }
    }

    /// The text of its definition. One that is compiled in gives that of its twin, if it has one.
    pub fn definition(self) -> Option<&'static str> {
        self.as_shipped().map(|shipped| shipped.text)
    }

    /// Its [definition](Self::definition), read. That says what its facts claim.
    pub fn as_definition(self) -> Option<Definition> {
        Definition::new(self.definition()?).ok()
    }

    /// A program to try it on, if it has a [definition](Self::definition).
    pub fn example(self) -> Option<Example> {
        let Shipped { example, chosen, .. } = self.as_shipped()?;
        Some(Example { source: example, chosen: chosen.map_or("", |(_, variables)| variables) })
    }

    /// The analysis itself.
    pub fn spec(self) -> AnalysisSpec {
        let shipped = match self.0 {
            Source::BuiltIn(built_in) => return built_in.spec(),
            Source::Shipped(shipped) => shipped,
        };
        let definition = Definition::new(shipped.text).expect("a shipped definition has no error");
        definition.spec_with(Description {
            key: shipped.key.to_owned(),
            chosen: shipped.chosen.map(|(caption, _)| caption.to_owned()),
            ..definition.description()
        })
    }
}

impl Default for Named {
    fn default() -> Self {
        BuiltIn::default().into()
    }
}

impl From<BuiltIn> for Named {
    fn from(built_in: BuiltIn) -> Self {
        Self(Source::BuiltIn(built_in))
    }
}

impl From<Analysis> for Named {
    fn from(analysis: Analysis) -> Self {
        BuiltIn::from(analysis).into()
    }
}

impl FromStr for Named {
    type Err = String;

    /// Reads a key such as `lv` or `signs`, in any letter case.
    fn from_str(key: &str) -> Result<Self, String> {
        find(key, &Self::all().into_iter().map(|named| (named, named.key())).collect::<Vec<_>>())
    }
}
