//! Formulas of one kind that stand where another is expected.

use super::Site;
use crate::definition::check::kind::{Atom, Kind, Shape};
use crate::definition::fault::Wanted;
use crate::definition::limits;
use crate::definition::read::tree::Heading;
use crate::diagnostic::{Edit, Problem, Span};

fn kind(kind: &Kind) -> String {
    match kind {
        Kind::Test => "a test".to_owned(),
        Kind::Fact(shape) => shape.singular(),
        Kind::Set(shape) if shape.is_empty() => "a set".to_owned(),
        Kind::Set(shape) => format!("a set of {}", shape.plural()),
        Kind::Value => "a value of the map".to_owned(),
        Kind::BlockTest => "the test of the block".to_owned(),
    }
}

/// What is `wanted`, as the end of a sentence that has just said "but".
pub fn expectation(wanted: &Wanted) -> String {
    let noun = match wanted {
        Wanted::Test => "a test",
        Wanted::Set => "a set",
        Wanted::Value => "a value",
        Wanted::Number => "a number",
        Wanted::Fact => "a single fact",
        Wanted::Variable => "a variable",
        Wanted::Expression => "an arithmetic expression",
        Wanted::OwnFact(shape) => return format!("the facts are {}", shape.plural()),
        Wanted::OwnFacts(shape) => return format!("a set of {} is expected here", shape.plural()),
        Wanted::Member(shape) => return format!("the members of the set are {}", shape.plural()),
        Wanted::Like(other) => return format!("its counterpart is {}", kind(other)),
    };
    format!("{noun} is expected here")
}

impl Site<'_> {
    pub fn wrong_kind(
        &self,
        wanted: &Wanted,
        found: &Kind,
        heading: Heading,
        is_map: bool,
    ) -> Problem {
        let message =
            format!("`{}` is {}, but {}.", self.quoted(), kind(found), expectation(wanted));
        let (written, operand) = (self.written(), self.operand());
        let error = |help: &str| self.error(&*message, help);
        let call = |help: &str, function: &str| {
            error(help).replace_with(&format!("{function}({written})"))
        };
        let has_variables = |shape: &Shape| shape.has(Atom::Variable);
        let (wants_set, members) = match wanted {
            Wanted::OwnFacts(shape) | Wanted::Like(Kind::Set(shape)) => (true, Some(shape)),
            _ => (matches!(wanted, Wanted::Set), None),
        };
        let is_whole_block = match found {
            Kind::Fact(shape) => {
                shape.has(Atom::Compound) && (has_variables(shape) || members.is_none())
            }
            other => matches!(other, Kind::BlockTest),
        };
        match (wanted, found) {
            _ if wants_set && is_whole_block => {
                let help = "Take its variables with `FV`, or its subexpressions with `AExp`.";
                let has_expressions = members.is_some_and(|shape| shape.has(Atom::Compound));
                call(help, if has_expressions { "AExp" } else { "FV" })
            }
            (_, Kind::BlockTest) => error(
                "Only `FV(b)` and `AExp(b)` can be taken of it: the analysis does not run the program.",
            ),
            (Wanted::Test, Kind::Set(_)) => {
                error("Ask whether it has any member, or whether a fact is `in` it.")
                    .replace_with(&format!("{operand} != {{}}"))
            }
            (Wanted::Test, Kind::Fact(_)) if heading == Heading::F && !is_map => {
                error("Ask whether it is in a set, or compare it.")
                    .replace_with(&format!("{operand} in S"))
            }
            (Wanted::Test, _) => {
                error("Compare it with `=`, `!=` or `<`, or ask whether it is `in` a set.")
            }
            (_, Kind::Fact(shape))
                if wants_set && members.is_none_or(|members| members.fits(shape)) =>
            {
                error("Braces make a set of one fact.").replace_with(&format!("{{{written}}}"))
            }
            (_, Kind::Fact(_)) if wants_set && written == "0" => {
                error("The empty set is `{}`.").replace_with("{}")
            }
            (Wanted::Value, Kind::Fact(shape)) if has_variables(shape) && heading == Heading::F => {
                call("Its value in the map that flows in is given by `eval`.", "eval")
            }
            (Wanted::Number, Kind::Fact(shape))
                if shape.fits(&Shape::expression()) && heading == Heading::Claim =>
            {
                call("Its value in the run is given by `now`.", "now")
            }
            (Wanted::Number, Kind::Fact(shape))
                if has_variables(shape) && is_map && heading == Heading::F =>
            {
                call("Its value in the map that flows in is given by `S`.", "S")
            }
            (Wanted::Number, Kind::Test) if heading == Heading::Claim => error(
                "The claim of a map gives the integer that a fact's value must cover, as in `claim v: now(v)`.",
            ),
            (Wanted::Number, Kind::Value) => error(
                "A value stands for many integers, so it can be compared only with `=` and `!=`.",
            ),
            (Wanted::Number, _) => error(
                "Only numbers have arithmetic and an order. Compare facts with `=`, and sets with `subset`.",
            ),
            (Wanted::Value, _) if heading == Heading::Extremal => {
                error("In a map, `extremal` is the value that every fact starts with.")
                    .replace_with("top")
            }
            (Wanted::Value, _) => error(
                "A value is a number, `top`, `bottom`, a class, `S(fact)` or `eval(a)`, or arithmetic on those.",
            ),
            (Wanted::OwnFact(_) | Wanted::OwnFacts(_), Kind::Fact(_) | Kind::Set(_)) => {
                let problem = error("Give facts of that kind, or change the `facts` line.");
                match (wanted, written.strip_prefix("FV("), written.strip_prefix("AExp(")) {
                    (Wanted::OwnFacts(shape), Some(rest), _) if shape.has(Atom::Compound) => {
                        problem.replace_with(&format!("AExp({rest}"))
                    }
                    (Wanted::OwnFacts(shape), _, Some(rest)) if has_variables(shape) => {
                        problem.replace_with(&format!("FV({rest}"))
                    }
                    _ => problem,
                }
            }
            (_, Kind::Test) if wants_set => {
                error("To collect the facts that pass a test, write `{v in Facts | test}`.")
            }
            (Wanted::Like(_), _) => {
                error("Both sides of `=`, and both branches of an `if`, must be of one kind.")
            }
            (Wanted::Member(_), Kind::Fact(_)) => error("It can never be in that set."),
            (_, Kind::Set(_)) => error(
                "Take its members one at a time, as in `{(v, l) | v in FV(a)}`, or use a product, as in `FV(a) × {l}`.",
            ),
            _ => error(
                "A fact is a variable, a label, `?`, an arithmetic expression, or a tuple of those.",
            ),
        }
    }

    pub fn nothing_in_common(&self, left: &Shape, right: &Shape) -> Problem {
        let (left, right) = (left.plural(), right.plural());
        Problem::warning(
            self.span,
            format!(
                "One side has {left} and the other has {right}, so they have nothing in common."
            ),
            "Check the order of the parts of a pair, and the `facts` line.",
        )
    }

    pub fn join_of_sets(&self) -> Problem {
        self.error("`⊔` joins the values of a map.", "Between sets, write `union` or `inter`.")
            .replace_with("∪")
            .replace_with("∩")
    }

    pub fn tuple_too_large(&self) -> Problem {
        let message = format!("This tuple is past the limit of {} parts.", limits::TUPLE_PARTS);
        self.error(message, "The parts of the tuples within it count too.")
    }

    pub fn set_in_braces(&self, inner: Span) -> Problem {
        let message =
            format!("`{}` is a set already, and a set cannot hold sets.", inner.excerpt(self.text));
        let inner = Site { span: inner, ..*self };
        self.error(message, "Leave out the braces.").replace_with(&inner.operand())
    }

    pub fn subset_meant(&self) -> Problem {
        self.error(
            "`in` asks about a single fact, but its left side is a set.",
            "Write `subset` for all of its members, or `A inter B != {}` for some of them.",
        )
        .replace_with("subset")
    }

    pub fn between_sets(&self, like: &str) -> Problem {
        let message = format!("`{}` cannot stand between two sets.", self.quoted());
        self.error(message, format!("Write `{like}`.")).replace_with(like)
    }

    pub fn tuple_meant(&self, set: Span, facts: &Shape) -> Problem {
        let message =
            format!("`{}` stands alone, but the facts are {}.", self.quoted(), facts.plural());
        let inside = set.of(self.text).split_once('{').and_then(|(_, rest)| rest.rsplit_once('}'));
        let (inside, _) = inside.unwrap_or_default();
        self.error(message, "Round brackets make one fact of several parts, as in `{(x, l)}`.")
            .fix("Add round brackets", vec![Edit::new(set, format!("{{({inside})}}"))])
    }

    pub fn member_meant(&self) -> Problem {
        self.error("`subset` compares two sets, but its left side is a single fact.", "Write `in`.")
            .replace_with("in")
    }
}
