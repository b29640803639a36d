//! How the values in a map are written and read: constants, classes and intervals.

use super::maps::ValueNotation;
use crate::diagnostic::excerpt;
use crate::fields;
use crate::lattice::Bound::{self, Finite, Infinity, MinusInfinity};
use crate::lattice::{
    ClassSet, Classes, Constant, Constants, Interval, Intervals, Lattice, classes_in,
};
use crate::notation::{Printer, Text};

impl ValueNotation for Constants {
    fn write(&self, value: &Constant, printer: Printer) -> Text {
        match value {
            Constant::Bottom => Text::math("⊥"),
            Constant::Known(integer) => Text::math(&printer.number(integer)),
            Constant::Top => Text::math("⊤"),
        }
    }

    fn read(&self, key: &str, text: &str) -> Result<Constant, String> {
        fields::integer(key, text).map(Constant::Known)
    }

    fn example(&self) -> String {
        "3".to_owned()
    }
}

impl Classes {
    /// `even`, `⊤` or `{zero,pos}`.
    pub fn text(&self, value: ClassSet) -> Text {
        let names: Vec<&str> = classes_in(value).map(|class| &*self.names[class]).collect();
        Text::math(&match names[..] {
            [] => "⊥".to_owned(),
            _ if !self.is_flat => format!("{{{}}}", names.join(",")),
            [name] if value != self.top() => name.to_owned(),
            _ => "⊤".to_owned(),
        })
    }
}

impl ValueNotation for Classes {
    fn write(&self, value: &ClassSet, _: Printer) -> Text {
        self.text(*value)
    }

    fn read(&self, key: &str, text: &str) -> Result<ClassSet, String> {
        let refusal = || {
            let (key, text, names) = (excerpt(key), excerpt(text), self.names.join("`, `"));
            format!("The value of `{key}` must be made of `{names}`, or be `top`, not `{text}`.")
        };
        let mut set = 0;
        for word in fields::words(text) {
            set |= 1 << self.names.iter().position(|name| name == word).ok_or_else(refusal)?;
        }
        if set == 0 { Err(refusal()) } else { Ok(self.covering(set)) }
    }

    fn example(&self) -> String {
        if self.is_flat { self.names[0].clone() } else { self.text(self.top() & 3).plain() }
    }

    fn has_word(&self, word: &str) -> bool {
        self.names.iter().any(|name| name == word)
    }
}

impl ValueNotation for Intervals {
    fn write(&self, value: &Interval, printer: Printer) -> Text {
        if value.is_empty() {
            return Text::math("⊥");
        }
        let [low, high] = value.ends().map(|bound| match bound {
            MinusInfinity => "-∞".to_owned(),
            Finite(number) => printer.number(number),
            Infinity => "∞".to_owned(),
        });
        Text::math(&format!("[{low},{high}]"))
    }

    fn read(&self, key: &str, text: &str) -> Result<Interval, String> {
        let inside = text.trim_matches(['[', ']', '(', ')']);
        let ends = inside.split_once([',', ';']).or_else(|| inside.split_once(".."));
        let (low, high) = ends.unwrap_or((inside, inside));
        match (read_bound(key, low), read_bound(key, high)) {
            // A round bracket would leave out a finite bound, so it may stand only beside ∞.
            (Some(low), Some(high))
                if low <= high
                    && (low == MinusInfinity || (low != Infinity && !text.starts_with('(')))
                    && (high == Infinity || (high != MinusInfinity && !text.ends_with(')'))) =>
            {
                Ok(Interval::new(low, high))
            }
            _ => Err(format!(
                "The value of `{}` must be an interval from low to high, such as `[0,5]` or `[-inf,5]`, not `{}`.",
                excerpt(key),
                excerpt(text)
            )),
        }
    }

    fn example(&self) -> String {
        "[0,inf]".to_owned()
    }
}

fn read_bound(key: &str, text: &str) -> Option<Bound> {
    let text = text.trim();
    let negative = text.strip_prefix(['-', '−', '–']);
    match negative.unwrap_or(text).trim_start_matches(['+', ' ']).to_lowercase().as_str() {
        "∞" | "inf" | "infinity" | "oo" | "\\infty" => Some(Bound::infinity(negative.is_some())),
        _ => fields::integer(key, text).ok().map(Finite),
    }
}
