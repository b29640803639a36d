//! How facts are written and read.

use crate::diagnostic::excerpt;
use crate::fields::{self, is_empty_set};
use crate::lattice::{Fact, FactKind};
use crate::notation::{Printer, Style, Text};
use crate::syntax::{AExp, Program, Variable, arithmetic};

impl Fact {
    /// The fact in the textbook's notation.
    pub fn text(&self, printer: Printer) -> Text {
        match self {
            Self::Variable(variable) => printer.variable(*variable),
            Self::Label(label) => printer.label(*label),
            Self::NoLabel => Text::math("?"),
            Self::Expression(expression) => printer.arithmetic(expression),
            Self::Tuple(parts) => {
                let mut text = Text::default();
                for (index, part) in parts.iter().enumerate() {
                    text.push(Style::Math, if index == 0 { "(" } else { "," });
                    text.append(&part.text(printer));
                }
                text.push(Style::Math, ")");
                text
            }
        }
    }
}

impl FactKind {
    /// Two facts of this kind, as they might be typed.
    pub fn examples(&self) -> [String; 2] {
        let both = |examples: [&str; 2]| examples.map(str::to_owned);
        match self {
            Self::Variable => both(["x", "y"]),
            Self::Label => both(["3", "5"]),
            Self::NoLabel => both(["?", "?"]),
            Self::Expression => both(["a + b", "a * b"]),
            Self::Numeral => both(["0", "1"]),
            Self::Tuple(parts) => [0, 1].map(|which| {
                let parts = parts.iter().map(|part| part.examples()[which].clone());
                format!("({})", parts.collect::<Vec<_>>().join(","))
            }),
            Self::Either(kinds) => [0, 1].map(|which| kinds[which].examples()[which].clone()),
        }
    }

    /// Reads a list of facts. Brackets are optional, and so are commas except between expressions.
    pub fn read_list(&self, text: &str, program: &Program) -> Result<Vec<Fact>, String> {
        if *self == Self::Variable {
            let field = fields::variables(text, program);
            return match field.unknown.first() {
                Some(name) => Err(fields::not_a_variable(name)),
                None => Ok(field.value.members().map(Variable).map(Fact::Variable).collect()),
            };
        }
        // Without its brackets, `x, (y,z)` could not be told from `(x,y), z`.
        if self.mixes_tuples() {
            let list = text.trim().trim_start_matches('{').trim_end_matches('}');
            let facts = outer_parts(list).map(|part| self.read_bracketed(part, program));
            if let Some(facts) = facts.collect() {
                return Ok(facts);
            }
        }
        let atoms: Vec<&str> = if self.has_expressions() {
            let parts = text.split([',', ';', '{', '}', '[', ']']).map(|part| self.unwrapped(part));
            parts.filter(|part| !part.is_empty() && !is_empty_set(part)).collect()
        } else {
            fields::words(text).collect()
        };
        let (mut facts, mut rest) = (Vec::new(), &atoms[..]);
        while !rest.is_empty() {
            facts.push(self.read_next(&mut rest, program)?);
        }
        Ok(facts)
    }

    /// Whether some place in a fact can hold both a tuple and something else.
    fn mixes_tuples(&self) -> bool {
        match self {
            Self::Tuple(kinds) => kinds.iter().any(Self::mixes_tuples),
            Self::Either(kinds) => {
                kinds.iter().any(|kind| matches!(kind, Self::Tuple(_)) || kind.mixes_tuples())
            }
            _ => false,
        }
    }

    /// Reads one fact that has all its brackets and commas.
    fn read_bracketed(&self, text: &str, program: &Program) -> Option<Fact> {
        match self {
            Self::Either(kinds) => kinds.iter().find_map(|kind| kind.read_bracketed(text, program)),
            Self::Tuple(kinds) => {
                let inside = text.strip_prefix('(')?.strip_suffix(')')?;
                let parts: Vec<&str> = outer_parts(inside).collect();
                if parts.len() != kinds.len() {
                    return None;
                }
                let facts =
                    kinds.iter().zip(parts).map(|(kind, part)| kind.read_bracketed(part, program));
                facts.collect::<Option<_>>().map(Fact::Tuple)
            }
            _ => self.read_next(&mut &[text][..], program).ok(),
        }
    }

    fn has_expressions(&self) -> bool {
        match self {
            Self::Expression => true,
            Self::Tuple(kinds) => kinds.iter().any(Self::has_expressions),
            Self::Either(kinds) => kinds.iter().any(Self::has_expressions),
            _ => false,
        }
    }

    /// `part` without the brackets of the tuples that it starts or ends.
    fn unwrapped<'a>(&self, part: &'a str) -> &'a str {
        let mut part = part.trim();
        if *self != Self::Expression {
            let (opened, closed) = (part.matches('(').count(), part.matches(')').count());
            for _ in closed..opened {
                part = part.strip_prefix('(').unwrap_or(part).trim_start();
            }
            for _ in opened..closed {
                part = part.strip_suffix(')').unwrap_or(part).trim_end();
            }
        }
        part
    }

    /// Reads one fact from the start of `atoms`, which is not empty, and moves past it.
    fn read_next(&self, atoms: &mut &[&str], program: &Program) -> Result<Fact, String> {
        let atom = atoms[0];
        let fact = match self {
            Self::Tuple(kinds) => return self.read_tuple(kinds, atoms, program),
            Self::Either(kinds) => {
                let start = *atoms;
                return kinds[0].read_next(atoms, program).or_else(|error| {
                    *atoms = start;
                    kinds[1].read_next(atoms, program).map_err(|_| error)
                });
            }
            Self::Variable => Fact::Variable(fields::variable(atom, program)?),
            Self::Label => Fact::Label(fields::label(atom, program)?),
            Self::NoLabel if atom == "?" => Fact::NoLabel,
            Self::NoLabel => return Err(format!("`{}` is not `?`.", excerpt(atom))),
            Self::Expression => Fact::Expression(expression(atom, program)?),
            Self::Numeral => match arithmetic(atom, program) {
                Some(numeral @ AExp::Number(_)) => Fact::Expression(numeral),
                _ => return Err(format!("`{}` is not a number.", excerpt(atom))),
            },
        };
        *atoms = &atoms[1..];
        Ok(fact)
    }

    fn read_tuple(
        &self,
        kinds: &[Self],
        atoms: &mut &[&str],
        program: &Program,
    ) -> Result<Fact, String> {
        let mut parts = Vec::new();
        for kind in kinds {
            if atoms.is_empty() {
                let tuples = if kinds.len() == 2 { "pairs" } else { "tuples" };
                return Err(format!("Write {tuples}, as in `{}`.", self.examples().join(", ")));
            }
            parts.push(kind.read_next(atoms, program)?);
        }
        Ok(Fact::Tuple(parts.into()))
    }
}

/// The parts of `text` between the commas that no bracket holds.
fn outer_parts(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    let is_outer_comma = move |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0 && c == ','
    };
    text.split(is_outer_comma).map(str::trim)
}

fn expression(text: &str, program: &Program) -> Result<AExp, String> {
    match arithmetic(text, program) {
        Some(AExp::Variable(_) | AExp::Number(_)) => Err(format!(
            "`{}` is not in AExp*, which has no lone variables or constants.",
            excerpt(text)
        )),
        Some(expression) => Ok(expression),
        None => Err(format!(
            "`{}` is not arithmetic over the program's variables. Put commas between expressions.",
            excerpt(text)
        )),
    }
}
