//! The names and functions of formulas, and the lines on which each may stand.

use super::formulas::{Term, Typed};
use super::kind::{Atom, Shape};
use super::scope::Scope;
use super::terms::{
    FactForm, FactTerm, NamedSet, Parts, RunQuestion, RunWord, SetTerm, TestTerm, ValueTerm,
};
use crate::definition::fault::{Cause, Result, Wanted};
use crate::definition::read::glossary;
use crate::definition::read::tokens::{Rule, Token};
use crate::definition::read::tree::{Formula, Heading};
use crate::diagnostic::Span;

/// Whether `name` has a meaning of its own, so that neither a pattern nor a class can take it.
pub fn is_reserved(name: &str) -> bool {
    ["Var", "Lab", "AExp", "Num", "Defs", "Facts", "Chosen", "S", "Earlier", "Later"]
        .contains(&name)
}

impl Scope<'_> {
    pub fn word(&mut self, Token { rule, span }: Token) -> Result<Term> {
        let name = self.name(span);
        Ok(match rule {
            Rule::truth => Term::Test(TestTerm::Constant(name == "true")),
            Rule::no_label => Term::Fact(FactForm::NoLabel, Shape::of(&[Atom::NoLabel])),
            Rule::wildcard => return Err(Cause::WildcardAsFormula.at(span)),
            Rule::top | Rule::bottom if !self.is_map => return Err(Cause::OnlyInMaps.at(span)),
            Rule::top => Term::Value(ValueTerm::Top),
            Rule::bottom => Term::Value(ValueTerm::Bottom),
            _ => match (self.read(name), self.class(name)) {
                (Some(binding), _) => match binding.shape {
                    Some(shape) => Term::Fact(FactForm::Slot(binding.slot), shape),
                    None => Term::BlockTest,
                },
                (None, Some(class)) => Term::Value(ValueTerm::Classes(1 << class)),
                (None, None) => self.named_set(name, span)?,
            },
        })
    }

    /// Refuses the word at `span` unless the present line has this `heading`.
    fn only_on(&self, heading: Heading, span: Span) -> Result<()> {
        if self.heading == heading { Ok(()) } else { Err(Cause::OutOfPlace(self.heading).at(span)) }
    }

    fn named_set(&mut self, name: &str, span: Span) -> Result<Term> {
        let (variable, label) = (Shape::of(&[Atom::Variable]), Shape::of(&[Atom::Label]));
        let (set, shape) = match name {
            "Var" => (NamedSet::Var, variable),
            "Lab" => (NamedSet::Lab, label),
            "AExp" => (NamedSet::AExp, Shape::of(&[Atom::Compound])),
            "Num" => (NamedSet::Num, Shape::of(&[Atom::Numeral])),
            "Defs" => (NamedSet::Defs, Shape::tuple(vec![variable, label])),
            "Chosen" => {
                self.uses_chosen |= self.heading != Heading::Claim;
                self.claims_chosen |= self.heading == Heading::Claim;
                (NamedSet::Chosen, variable)
            }
            "Facts" if self.heading == Heading::Facts => {
                return Err(Cause::OutOfPlace(self.heading).at(span));
            }
            "Facts" => (NamedSet::Facts, self.facts.clone()),
            "S" if self.is_map && self.heading == Heading::F => {
                return Err(Cause::WholeMap.at(span));
            }
            "S" => {
                self.only_on(Heading::F, span)?;
                (NamedSet::Incoming, self.facts.clone())
            }
            "Earlier" | "Later" => {
                self.only_on(Heading::Claim, span)?;
                let word = if name == "Later" { RunWord::Later } else { RunWord::Earlier };
                self.run_words.push(word);
                let question = RunQuestion { word, argument: None };
                return Ok(Term::Set(SetTerm::Run(question.into()), label));
            }
            _ if glossary::function(name).is_some() => return Err(Cause::NeedsArgument.at(span)),
            _ => {
                let bound = self.bound.iter().map(|binding| binding.name.to_owned());
                let known = bound.chain(self.classes.iter().cloned()).collect();
                return Err(Cause::UnknownName { known, block: self.block }.at(span));
            }
        };
        Ok(Term::Set(SetTerm::Named(set), shape))
    }

    fn argument(&mut self, argument: &Formula, wanted: Wanted) -> Result<FactTerm> {
        let typed = self.infer(argument)?;
        Ok(self.as_fact(typed, wanted)?.0)
    }

    /// `function(argument)`, the whole of which is at `span`.
    pub fn call(&mut self, function: Span, argument: &Formula, span: Span) -> Result<Term> {
        let word = match self.name(function) {
            "FV" => return self.parts(Parts::Variables, argument),
            "AExp" => return self.parts(Parts::Subexpressions, argument),
            "S" => {
                self.only_on(Heading::F, function)?;
                if !self.is_map {
                    return Err(Cause::LookupInSets { argument: argument.span }.at(span));
                }
                let fact = self.argument(argument, Wanted::OwnFact(self.facts.clone()))?;
                return Ok(Term::Value(ValueTerm::Lookup(fact)));
            }
            "eval" if !self.is_map && self.heading != Heading::Claim => {
                return Err(Cause::OnlyInMaps.at(function));
            }
            "eval" => {
                self.only_on(Heading::F, function)?;
                if !self.facts.has(Atom::Variable) {
                    return Err(Cause::EvalWithoutVariables.at(span));
                }
                let expression = self.argument(argument, Wanted::Expression)?;
                return Ok(Term::Value(ValueTerm::Eval(expression)));
            }
            "now" => RunWord::Now,
            "initial" => RunWord::Initial,
            "last" => RunWord::Last,
            "next" => RunWord::Next,
            "computed" => RunWord::Computed,
            "readers" => RunWord::Readers,
            "uses" => RunWord::Uses,
            "matters" => RunWord::Matters,
            "depends" => RunWord::Depends,
            _ => return Err(Cause::UnknownFunction.at(function)),
        };
        self.only_on(Heading::Claim, function)?;
        self.question(word, argument)
    }

    fn parts(&mut self, parts: Parts, argument: &Formula) -> Result<Term> {
        let atom = if parts == Parts::Variables { Atom::Variable } else { Atom::Compound };
        let set = match self.infer(argument)? {
            Typed { term: Term::BlockTest, .. } => SetTerm::OfTest(parts),
            typed => SetTerm::OfExpression(parts, self.as_fact(typed, Wanted::Expression)?.0),
        };
        Ok(Term::Set(set, Shape::of(&[atom])))
    }

    fn question(&mut self, word: RunWord, argument: &Formula) -> Result<Term> {
        use RunWord::*;
        let takes_expression = matches!(word, Now | Initial | Computed | Uses);
        let wanted = if takes_expression { Wanted::Expression } else { Wanted::Variable };
        let argument = Some(self.argument(argument, wanted)?);
        self.run_words.push(word);
        let question = Box::new(RunQuestion { word, argument });
        let label = Shape::of(&[Atom::Label, Atom::NoLabel]);
        Ok(match word {
            Now | Initial | Uses => Term::number(FactForm::Run(question)),
            Last | Next => Term::Fact(FactForm::Run(question), label),
            Readers | Earlier | Later => Term::Set(SetTerm::Run(question), label),
            Computed | Matters | Depends => Term::Test(TestTerm::Run(question)),
        })
    }
}
