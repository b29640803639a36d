//! Finds the kind of a formula, and holds it against what its place calls for.

use super::kind::{Atom, Kind, Shape};
use super::scope::Scope;
use super::terms::{Conditional, FactForm, FactTerm, SetOperator, SetTerm, TestTerm, ValueTerm};
use crate::definition::fault::{Cause, Result, Wanted};
use crate::definition::limits;
use crate::definition::read::tokens::Rule;
use crate::definition::read::tree::{Form, Formula};
use crate::diagnostic::Span;

/// A checked formula of any kind.
pub struct Typed {
    pub span: Span,
    pub term: Term,
}

pub enum Term {
    Test(TestTerm),
    Fact(FactForm, Shape),
    Set(SetTerm, Shape),
    Value(ValueTerm),
    BlockTest,
}

impl Term {
    pub fn number(form: FactForm) -> Self {
        Self::Fact(form, Shape::of(&[Atom::Numeral]))
    }
}

impl Typed {
    pub fn kind(&self) -> Kind {
        match &self.term {
            Term::Test(_) => Kind::Test,
            Term::Fact(_, shape) => Kind::Fact(shape.clone()),
            Term::Set(_, shape) => Kind::Set(shape.clone()),
            Term::Value(_) => Kind::Value,
            Term::BlockTest => Kind::BlockTest,
        }
    }

    pub fn is_set(&self) -> bool {
        matches!(self.term, Term::Set(..))
    }

    pub fn is_fact(&self) -> bool {
        matches!(self.term, Term::Fact(..))
    }

    pub fn is_value(&self) -> bool {
        matches!(self.term, Term::Value(_))
    }
}

/// The shape of a tuple of `parts`, unless it is past the limit.
pub fn tuple_shape(parts: Vec<Shape>, span: Span) -> Result<Shape> {
    let shape = Shape::tuple(parts);
    if shape.size() > limits::TUPLE_PARTS { Err(Cause::TupleTooLarge.at(span)) } else { Ok(shape) }
}

fn conditional<T>(test: TestTerm, if_true: T, if_false: T) -> Box<Conditional<T>> {
    Box::new(Conditional { test, if_true, if_false })
}

impl Scope<'_> {
    pub fn infer(&mut self, formula: &Formula) -> Result<Typed> {
        let span = formula.span;
        let term = match &formula.form {
            Form::Number(number) => {
                self.numerals.push((formula.span, number.clone()));
                Ok(Term::number(FactForm::Number(number.clone())))
            }
            Form::Word(word) => self.word(*word),
            Form::Call(function, argument) => self.call(*function, argument, span),
            Form::Prefix(Rule::not, operand) => {
                self.test(operand).map(|test| Term::Test(TestTerm::Not(test.into())))
            }
            Form::Prefix(_, operand) => self.negation(operand),
            Form::Infix(left, operator, right) => self.infix(left, *operator, right),
            Form::If(parts) => self.choice(parts),
            Form::Tuple(parts) => self.tuple(parts, span),
            Form::Set(members) => self.listed(members, span, None),
            Form::Comprehension(head, conditions) => self.comprehension(head, conditions),
        }?;
        Ok(Typed { span, term })
    }

    pub fn test(&mut self, formula: &Formula) -> Result<TestTerm> {
        let typed = self.infer(formula)?;
        self.as_test(typed)
    }

    pub fn set(&mut self, formula: &Formula) -> Result<(SetTerm, Shape)> {
        let typed = self.infer(formula)?;
        self.as_set(typed)
    }

    pub fn number(&mut self, formula: &Formula) -> Result<FactTerm> {
        let typed = self.infer(formula)?;
        self.as_number(typed)
    }

    pub fn value(&mut self, formula: &Formula) -> Result<ValueTerm> {
        if let Form::If(parts) = &formula.form {
            let test = self.test(&parts[0])?;
            let (if_true, if_false) = (self.value(&parts[1])?, self.value(&parts[2])?);
            return Ok(ValueTerm::If(conditional(test, if_true, if_false)));
        }
        let typed = self.infer(formula)?;
        self.as_value(typed)
    }

    /// A set of the analysis's own facts. Each part of a union is checked, so that an error points at it.
    pub fn own_facts(&mut self, formula: &Formula) -> Result<SetTerm> {
        let facts = self.facts.clone();
        let term = match &formula.form {
            Form::If(parts) => {
                let test = self.test(&parts[0])?;
                let (if_true, if_false) = (self.own_facts(&parts[1])?, self.own_facts(&parts[2])?);
                return Ok(SetTerm::If(conditional(test, if_true, if_false)));
            }
            Form::Infix(left, operator, right) if operator.rule == Rule::union => {
                let (left, right) = (self.own_facts(left)?, self.own_facts(right)?);
                return Ok(SetTerm::Binary(left.into(), SetOperator::Union, right.into()));
            }
            Form::Set(members) => self.listed(members, formula.span, Some(&facts))?,
            _ => self.infer(formula)?.term,
        };
        match (Typed { span: formula.span, term }) {
            Typed { term: Term::Set(term, shape), .. } if shape.fits(&facts) => Ok(term),
            typed => Err(self.wrong_kind(typed.span, Wanted::OwnFacts(facts), typed.kind())),
        }
    }

    pub fn as_test(&self, typed: Typed) -> Result<TestTerm> {
        match typed.term {
            Term::Test(test) => Ok(test),
            _ => Err(self.wrong_kind(typed.span, Wanted::Test, typed.kind())),
        }
    }

    pub fn as_set(&self, typed: Typed) -> Result<(SetTerm, Shape)> {
        match typed.term {
            Term::Set(set, shape) => Ok((set, shape)),
            _ => Err(self.wrong_kind(typed.span, Wanted::Set, typed.kind())),
        }
    }

    /// A fact that could be what is `wanted`.
    pub fn as_fact(&self, typed: Typed, wanted: Wanted) -> Result<(FactTerm, Shape)> {
        let fits = |shape: &Shape| match &wanted {
            Wanted::Number | Wanted::Value => shape.fits(&Shape::of(&[Atom::Numeral])),
            Wanted::Variable => shape.fits(&Shape::of(&[Atom::Variable])),
            Wanted::Expression => shape.fits(&Shape::expression()),
            Wanted::OwnFact(other) | Wanted::Member(other) => shape.fits(other),
            _ => true,
        };
        match typed.term {
            Term::Fact(form, shape) if fits(&shape) => {
                Ok((FactTerm { span: typed.span, form }, shape))
            }
            _ => Err(self.wrong_kind(typed.span, wanted, typed.kind())),
        }
    }

    pub fn as_number(&self, typed: Typed) -> Result<FactTerm> {
        Ok(self.as_fact(typed, Wanted::Number)?.0)
    }

    pub fn as_value(&self, typed: Typed) -> Result<ValueTerm> {
        match typed.term {
            Term::Value(value) => Ok(value),
            Term::Set(SetTerm::Listed(ref members), _)
                if members.is_empty() && !self.classes.is_empty() =>
            {
                Ok(ValueTerm::Bottom)
            }
            _ => Ok(ValueTerm::Number(self.as_fact(typed, Wanted::Value)?.0)),
        }
    }

    fn negation(&mut self, operand: &Formula) -> Result<Term> {
        let operand = self.infer(operand)?;
        Ok(match operand.term {
            Term::Value(value) => Term::Value(ValueTerm::Negate(value.into())),
            _ => Term::number(FactForm::Negate(self.as_number(operand)?.into())),
        })
    }

    fn choice(&mut self, [test, if_true, if_false]: &[Formula; 3]) -> Result<Term> {
        let (test, first, second) = (self.test(test)?, self.infer(if_true)?, self.infer(if_false)?);
        if first.is_value() || second.is_value() {
            let (first, second) = (self.as_value(first)?, self.as_value(second)?);
            return Ok(Term::Value(ValueTerm::If(conditional(test, first, second))));
        }
        let (like, found) = (Wanted::Like(first.kind()), second.kind());
        Ok(match (first.term, second.term) {
            (Term::Test(a), Term::Test(b)) => Term::Test(TestTerm::If(conditional(test, a, b))),
            (Term::Set(a, ours), Term::Set(b, theirs)) => {
                Term::Set(SetTerm::If(conditional(test, a, b)), ours.or(&theirs))
            }
            (Term::Fact(a, ours), Term::Fact(b, theirs)) => {
                let a = FactTerm { span: first.span, form: a };
                let b = FactTerm { span: second.span, form: b };
                Term::Fact(FactForm::If(conditional(test, a, b)), ours.or(&theirs))
            }
            (Term::BlockTest, _) => {
                return Err(self.wrong_kind(first.span, Wanted::Set, Kind::BlockTest));
            }
            _ => return Err(self.wrong_kind(second.span, like, found)),
        })
    }

    fn tuple(&mut self, parts: &[Formula], span: Span) -> Result<Term> {
        let (mut terms, mut shapes) = (Vec::new(), Vec::new());
        for part in parts {
            let typed = self.infer(part)?;
            let (term, shape) = self.as_fact(typed, Wanted::Fact)?;
            terms.push(term);
            shapes.push(shape);
        }
        Ok(Term::Fact(FactForm::Tuple(terms), tuple_shape(shapes, span)?))
    }

    /// `{p, q}`, whose members may have to be of the `own` facts. A set of classes is a value.
    fn listed(&mut self, members: &[Formula], span: Span, own: Option<&Shape>) -> Result<Term> {
        let (mut terms, mut shape, mut classes) = (Vec::new(), Shape::default(), 0);
        for member in members {
            let typed = self.infer(member)?;
            match typed.term {
                Term::Value(ValueTerm::Classes(class)) if terms.is_empty() => classes |= class,
                Term::Set(..) if members.len() == 1 => {
                    return Err(Cause::SetInBraces(member.span).at(span));
                }
                Term::Fact(_, ref first)
                    if own.is_some_and(|own| {
                        terms.is_empty()
                            && !first.fits(own)
                            && own.parts(members.len()).is_some_and(|parts| first.fits(&parts[0]))
                    }) =>
                {
                    return Err(Cause::TupleMeant(span, self.facts.clone()).at(member.span));
                }
                _ if classes != 0 => {
                    return Err(Cause::UnknownClass(self.classes.clone()).at(member.span));
                }
                _ => {
                    let wanted = own.cloned().map_or(Wanted::Fact, Wanted::OwnFact);
                    let (term, theirs) = self.as_fact(typed, wanted)?;
                    terms.push(term);
                    shape = shape.or(&theirs);
                }
            }
        }
        Ok(match classes {
            0 => Term::Set(SetTerm::Listed(terms), shape),
            _ => Term::Value(ValueTerm::Classes(classes)),
        })
    }
}
