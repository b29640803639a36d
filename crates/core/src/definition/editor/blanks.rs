//! A starting point for each kind of definition, with hints in it.

/// A definition that compiles as it is, and does next to nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Blank {
    /// Its title in a menu.
    pub title: &'static str,
    /// Its text.
    pub text: &'static str,
}

/// Every blank, the simplest first.
pub const BLANKS: [Blank; 4] = [
    Blank { title: "Sets, with kill and gen", text: include_str!("blanks/kill-gen.analysis") },
    Blank { title: "Sets, with any function", text: include_str!("blanks/function.analysis") },
    Blank {
        title: "A map to constants or intervals",
        text: include_str!("blanks/numbers.analysis"),
    },
    Blank { title: "A map to classes of your own", text: include_str!("blanks/classes.analysis") },
];
