//! The kinds of formulas, which are known before there is a program.

use crate::lattice::FactKind;

/// What a formula gives.
#[derive(Clone, Debug)]
pub enum Kind {
    /// True or false.
    Test,
    /// One fact. A number is a fact too: a numeral.
    Fact(Shape),
    /// A set of facts.
    Set(Shape),
    /// A value of a map.
    Value,
    /// The `b` of `[b]`, of which only `FV` and `AExp` can be taken.
    BlockTest,
}

/// A fact that is no tuple.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Atom {
    Variable,
    Label,
    NoLabel,
    Numeral,
    /// An expression with an operator.
    Compound,
}

/// All the forms that a fact may have. The default has none, like the members of `{}`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Shape {
    /// One bit for each [`Atom`].
    atoms: u8,
    /// The parts of its tuples, with one entry for each length.
    pub tuples: Vec<Vec<Shape>>,
}

impl Shape {
    pub fn of(atoms: &[Atom]) -> Self {
        let atoms = atoms.iter().fold(0, |bits, &atom| bits | 1 << atom as u8);
        Self { atoms, tuples: Vec::new() }
    }

    /// Any arithmetic expression, even a lone variable or numeral.
    pub fn expression() -> Self {
        Self::of(&[Atom::Variable, Atom::Numeral, Atom::Compound])
    }

    pub fn tuple(parts: Vec<Self>) -> Self {
        Self { atoms: 0, tuples: vec![parts] }
    }

    pub fn has(&self, atom: Atom) -> bool {
        self.atoms & 1 << atom as u8 != 0
    }

    pub fn is_empty(&self) -> bool {
        self.atoms == 0 && self.tuples.is_empty()
    }

    /// The parts of its tuples of this `length`.
    pub fn parts(&self, length: usize) -> Option<&[Self]> {
        self.tuples.iter().find(|parts| parts.len() == length).map(Vec::as_slice)
    }

    /// The parts of its tuples, at every depth.
    pub fn size(&self) -> usize {
        self.tuples.iter().flatten().map(|part| 1 + part.size()).sum()
    }

    /// The shape of a fact that has this one or the `other`.
    pub fn or(mut self, other: &Self) -> Self {
        self.atoms |= other.atoms;
        for theirs in &other.tuples {
            match self.tuples.iter_mut().find(|ours| ours.len() == theirs.len()) {
                Some(ours) => {
                    for (ours, theirs) in ours.iter_mut().zip(theirs) {
                        *ours = std::mem::take(ours).or(theirs);
                    }
                }
                None => self.tuples.push(theirs.clone()),
            }
        }
        self
    }

    /// Whether one fact could have both shapes. Nothing is known of an empty shape, so it fits any.
    pub fn fits(&self, other: &Self) -> bool {
        let tuple_fits = |ours: &Vec<Self>| {
            let theirs = other.parts(ours.len());
            theirs.is_some_and(|theirs| ours.iter().zip(theirs).all(|(a, b)| a.fits(b)))
        };
        let shares_a_kind = self.atoms & other.atoms != 0 || self.tuples.iter().any(tuple_fits);
        self.is_empty() || other.is_empty() || shares_a_kind
    }

    /// The names of its forms, each with its article. Text between backticks is code.
    fn nouns(&self) -> Vec<(&'static str, String)> {
        let is_expression = Self::expression().atoms & !self.atoms == 0;
        let atoms = [
            (self.has(Atom::Variable) && !is_expression, "a ", "variable"),
            (self.has(Atom::Label), "a ", "label"),
            (self.has(Atom::Numeral) && !is_expression, "a ", "number"),
            (self.has(Atom::Compound), "an ", "expression"),
            (self.has(Atom::NoLabel), "", "`?`"),
        ];
        let atoms = atoms.into_iter().filter(|(has, ..)| *has);
        let tuples = self.tuples.iter().take(3).map(|parts| {
            let part = |part: &Self| part.joined(|_, noun| noun.to_owned());
            let parts: Vec<String> = parts.iter().map(part).collect();
            let noun = if parts.len() == 2 { "pair" } else { "tuple" };
            ("a ", format!("{noun} ({})", parts.join(", ")))
        });
        let mut nouns: Vec<_> =
            atoms.map(|(_, article, noun)| (article, noun.to_owned())).chain(tuples).collect();
        if nouns.is_empty() {
            nouns.push(("a ", "fact".to_owned()));
        }
        nouns
    }

    fn joined(&self, word: fn(&str, &str) -> String) -> String {
        let words: Vec<_> = self.nouns().iter().map(|(article, it)| word(article, it)).collect();
        words.join(" or ")
    }

    /// `a variable`, or `a pair (variable, label)`.
    pub fn singular(&self) -> String {
        self.joined(|article, noun| format!("{article}{noun}"))
    }

    /// `variables`, or `pairs (variable, label)`.
    pub fn plural(&self) -> String {
        self.joined(|article, noun| match noun.split_once(' ') {
            Some((head, parts)) => format!("{head}s {parts}"),
            None if article.is_empty() => noun.to_owned(),
            None => format!("{noun}s"),
        })
    }

    /// How to read an answer whose facts have this shape.
    pub fn fact_kind(&self) -> FactKind {
        let atoms = [
            (Atom::Variable, FactKind::Variable),
            (Atom::Label, FactKind::Label),
            (Atom::NoLabel, FactKind::NoLabel),
            (Atom::Numeral, FactKind::Numeral),
            (Atom::Compound, FactKind::Expression),
        ];
        let tuple =
            |parts: &Vec<Self>| FactKind::Tuple(parts.iter().map(Self::fact_kind).collect());
        let atoms = atoms.into_iter().filter(|&(atom, _)| self.has(atom)).map(|(_, kind)| kind);
        let kinds = self.tuples.iter().map(tuple).chain(atoms);
        kinds.reduce(FactKind::or).unwrap_or(FactKind::Variable)
    }
}
