//! Patterns, and the comprehensions that bind names with them.

use super::formulas::Term;
use super::kind::{Atom, Shape};
use super::names::is_reserved;
use super::scope::Scope;
use super::terms::{Condition, Pattern, SetTerm};
use crate::definition::fault::{Cause, Result, Wanted};
use crate::definition::read::tokens::{Rule, Token};
use crate::definition::read::tree::{Form, Formula};

/// The two sides of `pattern in set`.
fn membership(formula: &Formula) -> Option<(&Formula, &Formula)> {
    match &formula.form {
        Form::Infix(left, Token { rule: Rule::member, .. }, right) => Some((left, right)),
        _ => None,
    }
}

impl Scope<'_> {
    /// Binds the new names of a pattern for facts of this `shape`.
    pub fn pattern(&mut self, formula: &Formula, shape: &Shape) -> Result<Pattern> {
        let never = || Cause::NeverMatches(shape.clone()).at(formula.span);
        match &formula.form {
            Form::Word(Token { rule: Rule::wildcard, .. }) => Ok(Pattern::Any),
            Form::Word(Token { rule: Rule::no_label, .. }) => {
                let fits = shape.fits(&Shape::of(&[Atom::NoLabel]));
                if fits { Ok(Pattern::NoLabel) } else { Err(never()) }
            }
            Form::Word(Token { rule: Rule::name, span }) if !is_reserved(self.name(*span)) => {
                let name = self.name(*span);
                match self.read(name) {
                    None => Ok(Pattern::Bind(self.bind(name, shape.clone()))),
                    Some(bound) if bound.shape.as_ref().is_some_and(|own| own.fits(shape)) => {
                        Ok(Pattern::Agree(bound.slot))
                    }
                    Some(_) => Err(never()),
                }
            }
            Form::Tuple(parts) => {
                let unknown = vec![Shape::default(); parts.len()];
                let shapes =
                    if shape.is_empty() { Some(&unknown[..]) } else { shape.parts(parts.len()) };
                let parts = parts.iter().zip(shapes.ok_or_else(never)?);
                let parts = parts.map(|(part, shape)| self.pattern(part, shape));
                Ok(Pattern::Tuple(parts.collect::<Result<_>>()?))
            }
            _ => Err(Cause::NotAPattern.at(formula.span)),
        }
    }

    /// Whether `formula`, as a pattern, has a part that is not known yet.
    fn is_open(&self, formula: &Formula) -> bool {
        match &formula.form {
            Form::Word(Token { rule: Rule::wildcard, .. }) => true,
            Form::Word(Token { rule: Rule::name, span }) => {
                let name = self.name(*span);
                let is_bound = self.bound.iter().any(|binding| binding.name == name);
                !is_bound && !is_reserved(name) && self.class(name).is_none()
            }
            Form::Tuple(parts) => parts.iter().any(|part| self.is_open(part)),
            _ => false,
        }
    }

    pub fn comprehension(&mut self, head: &Formula, written: &[Formula]) -> Result<Term> {
        let outer = self.bound.len();
        let term = if let Some((pattern, set)) = membership(head) {
            let (set, shape) = self.set(set)?;
            let pattern = self.pattern(pattern, &shape)?;
            Term::Set(SetTerm::Filter(pattern, set.into(), self.conditions(written)?), shape)
        } else {
            let conditions = self.conditions(written)?;
            let typed = self.infer(head)?;
            let (fact, shape) = self.as_fact(typed, Wanted::Fact)?;
            Term::Set(SetTerm::Image(fact, conditions), shape)
        };
        self.bound.truncate(outer);
        Ok(term)
    }

    fn conditions(&mut self, written: &[Formula]) -> Result<Vec<Condition>> {
        let mut conditions = Vec::new();
        for formula in written {
            // The textbook writes `and` for the comma. The right side of an `and` is left whole.
            let (mut first, mut rest) = (formula, Vec::new());
            while let Form::Infix(left, Token { rule: Rule::and, .. }, right) = &first.form {
                rest.push(&**right);
                first = left;
            }
            rest.push(first);
            for part in rest.into_iter().rev() {
                conditions.push(self.condition(part)?);
            }
        }
        Ok(conditions)
    }

    fn condition(&mut self, formula: &Formula) -> Result<Condition> {
        match membership(formula) {
            Some((pattern, set)) if self.is_open(pattern) => {
                let (set, shape) = self.set(set)?;
                Ok(Condition::Each(self.pattern(pattern, &shape)?, set))
            }
            _ => self.test(formula).map(Condition::Test),
        }
    }
}
