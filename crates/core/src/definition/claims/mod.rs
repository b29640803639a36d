//! The facts and the claims of a definition on one program, ready to be held against a run.

pub mod rule_search;
pub mod samples;

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::analysis::Subject;
use crate::budget::Budget;
use crate::definition::check::checked::{Cells, Checked};
use crate::definition::check::terms::{Clause, Pattern, RunWord};
use crate::definition::evaluate::{Evaluator, Item, Reply, World};
use crate::definition::fault::{self, Cause};
use crate::definition::limits;
use crate::definition::read::tree::Heading;
use crate::definition::values::AbstractValue;
use crate::diagnostic::{Result, Span};
use crate::integer::Integer;
use crate::lattice::{Constant, Fact, Interval, Lattice, Lift, Mapping};
use crate::notation::{Printer, Text};
use crate::presentation::{AnyValue, ValueNotation};
use crate::set::Set;
use crate::syntax::{AExp, Label};
use crate::text;

/// How a cell must stand to the claims.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    /// It lists every fact whose claim is true.
    May,
    /// It lists only facts whose claim is true.
    Must,
    /// Its value for each fact covers the integer that the claim gives.
    Map,
}

/// One word of a claim, as it is put to a run.
pub struct Question<'a> {
    /// The word.
    pub word: RunWord,
    /// The expression or the variable that it is about.
    pub argument: Option<AExp>,
    /// The labels that evaluate the argument. For `Earlier` and `Later`, it is the one label in question, or none for all.
    pub labels: &'a [Label],
}

/// A point of a run, which can answer the words of claims.
pub trait RunPoint {
    /// Whether the run is known to terminate.
    fn terminates(&self) -> bool;

    /// The meaning of one word here.
    fn answer(&self, question: Question) -> Reply;
}

/// What the claim of one fact comes to at a point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Truth {
    /// No claim line matches the fact.
    Unclaimed,
    /// The run is no evidence.
    Unknown,
    /// The claim is past the limit on work.
    TooCostly,
    /// The claim of a set is true, or false.
    Is(bool),
    /// The claim of a map gives this integer, which the cell covers or does not.
    Gives(Integer, bool),
}

/// What one cell says of one fact.
enum Stated {
    Listed(bool),
    Value(AbstractValue),
    NoRun,
}

/// The twins that are compiled in number their facts as the definitions do, so their cells can be read too.
fn stated(value: &AnyValue, fact: usize) -> Stated {
    if let Some(set) = value.get::<Set>() {
        Stated::Listed(set.contains(fact))
    } else if let Some(Lift::Value(map)) = value.get::<Lift<Mapping<AbstractValue>>>() {
        Stated::Value(map[fact].clone())
    } else if let Some(Lift::Value(map)) = value.get::<Lift<Mapping<Constant>>>() {
        Stated::Value(AbstractValue::Interval(match &map[fact] {
            Constant::Known(number) => Interval::point(number.clone()),
            _ => Interval::ALL,
        }))
    } else {
        Stated::NoRun
    }
}

impl Checked {
    pub(crate) fn sense(&self) -> Sense {
        match &self.cells {
            Cells::Sets(lines) if lines.is_may => Sense::May,
            Cells::Sets(_) => Sense::Must,
            Cells::Maps(_) => Sense::Map,
        }
    }

    pub(crate) fn has_claim(&self) -> bool {
        !self.looking_ahead().is_empty()
    }

    /// For each claim, whether it speaks of the rest of the run.
    fn looking_ahead(&self) -> Vec<bool> {
        match &self.cells {
            Cells::Sets(lines) => lines.claims.iter().map(|claim| claim.looks_ahead).collect(),
            Cells::Maps(lines) => lines.claims.iter().map(|claim| claim.looks_ahead).collect(),
        }
    }
}

/// The facts of an analysis on one program, each with what it claims. They are known by their indices.
pub struct Claims {
    /// The program and the chosen variables.
    pub subject: Subject,
    world: World,
    /// For each claim line, whether it speaks of the rest of the run.
    looks_ahead: Vec<bool>,
    /// The labels that evaluate each expression, found when they are first needed.
    places: OnceCell<FxHashMap<Item, Vec<Label>>>,
}

impl Claims {
    pub(crate) fn new(
        checked: &Rc<Checked>,
        subject: &Subject,
        budget: &mut Budget,
    ) -> Result<Self> {
        Ok(Self {
            subject: subject.clone(),
            world: World::with_facts(checked, subject, u64::MAX, budget)?,
            looks_ahead: checked.looking_ahead(),
            places: OnceCell::new(),
        })
    }

    /// Whether the definition has any claim.
    pub fn exist(&self) -> bool {
        !self.looks_ahead.is_empty()
    }

    /// Whether only a run that terminates can be evidence.
    pub fn look_ahead(&self) -> bool {
        self.exist() && !self.looks_ahead.contains(&false)
    }

    /// Whether any of them speaks of the rest of a run.
    pub fn any_look_ahead(&self) -> bool {
        self.looks_ahead.contains(&true)
    }

    /// Whether they ask about more than the present state and the start state.
    pub fn need_history(&self) -> bool {
        self.world.checked.run_words.iter().any(|word| word.needs_history())
    }

    /// How a cell must stand to them.
    pub fn sense(&self) -> Sense {
        self.world.checked.sense()
    }

    /// How many facts there are.
    pub fn count(&self) -> usize {
        self.world.facts.len()
    }

    /// The fact with this index.
    pub fn fact(&self, fact: usize) -> Fact {
        self.world.fact(&self.world.facts[fact])
    }

    /// Whether `other` has the same facts, in cells of the same kind.
    pub fn have_same_facts(&self, other: &Self) -> bool {
        self.sense() == other.sense() && self.world.facts == other.world.facts
    }

    /// Whether `value` is the ⊥ of a map, which says that no run comes to its point.
    pub fn says_no_run(&self, value: &AnyValue) -> bool {
        matches!(value.get::<Lift<Mapping<AbstractValue>>>(), Some(Lift::Bottom))
            || matches!(value.get::<Lift<Mapping<Constant>>>(), Some(Lift::Bottom))
    }

    /// Whether a run could contradict what `value` says of `fact`.
    pub fn is_at_stake(&self, value: &AnyValue, fact: usize) -> bool {
        match stated(value, fact) {
            Stated::Listed(is_listed) => is_listed == (self.sense() == Sense::Must),
            Stated::Value(value) => value != self.world.checked.values().top(),
            Stated::NoRun => true,
        }
    }

    /// `fact` as `value` would show it: alone in a set, and as `x↦3` in a map.
    pub fn member(&self, value: &AnyValue, fact: usize, printer: Printer) -> Text {
        let name = self.fact(fact).text(printer);
        match stated(value, fact) {
            Stated::Listed(_) => name,
            Stated::Value(value) => {
                text!("$§↦§$", name, self.world.checked.values().write(&value, printer))
            }
            Stated::NoRun => Text::math("⊥"),
        }
    }

    /// Works out the claim of `fact` at `point`. An error is a fault in the claim itself.
    pub fn truth(
        &self,
        value: &AnyValue,
        fact: usize,
        point: &dyn RunPoint,
        budget: &mut Budget,
    ) -> Result<Truth> {
        let ask = |word, item: Option<&Item>| self.ask(point, word, item);
        let mut evaluator = Evaluator::new(&self.world, Span::default(), limits::CLAIM_WORK);
        evaluator.run = Some(&ask);
        let truth = self.evaluate(&mut evaluator, value, fact, point, budget);
        budget.spend(4 + evaluator.work());
        truth.or_else(|fault| match fault.cause {
            Cause::NoEvidence | Cause::DivisionByZero => Ok(Truth::Unknown),
            Cause::NumberTooLarge
            | Cause::TooMuchWork(_)
            | Cause::TooManyMembers
            | Cause::ClassesTooSlow => Ok(Truth::TooCostly),
            _ => Err(self.world.problem(*fault, None)),
        })
    }

    fn evaluate(
        &self,
        evaluator: &mut Evaluator,
        value: &AnyValue,
        fact: usize,
        point: &dyn RunPoint,
        budget: &mut Budget,
    ) -> fault::Result<Truth> {
        let (cells, item) = (&self.world.checked.cells, &self.world.facts[fact]);
        let line = (0..self.looks_ahead.len()).find(|&line| match cells {
            Cells::Sets(lines) => evaluator.matches(&lines.claims[line].pattern, item),
            Cells::Maps(lines) => evaluator.matches(&lines.claims[line].pattern, item),
        });
        let Some(line) = line else { return Ok(Truth::Unclaimed) };
        if self.looks_ahead[line] && !point.terminates() {
            return Ok(Truth::Unknown);
        }
        match cells {
            Cells::Sets(lines) => {
                evaluator.place = lines.claims[line].meaning_span;
                evaluator.test(&lines.claims[line].meaning).map(Truth::Is)
            }
            Cells::Maps(lines) => {
                evaluator.place = lines.claims[line].meaning_span;
                let number = evaluator.number(&lines.claims[line].meaning)?;
                let least = budget.lend(limits::CLAIM_WORK, |it| lines.values.of(&number, it));
                let is_covered = match stated(value, fact) {
                    Stated::Value(value) => lines.values.is_below(&least?, &value),
                    _ => false,
                };
                Ok(Truth::Gives(number, is_covered))
            }
        }
    }

    fn ask(&self, point: &dyn RunPoint, word: RunWord, item: Option<&Item>) -> Reply {
        let argument = match item {
            Some(Item::Variable(variable)) => Some(AExp::Variable(*variable)),
            Some(Item::Number(number)) => Some(AExp::Number(number.clone())),
            Some(Item::Compound(index)) => Some(self.world.expressions.all[*index].clone()),
            _ => None,
        };
        let labels = match (item, word) {
            (Some(Item::Label(label)), _) => std::slice::from_ref(label),
            (
                Some(item),
                RunWord::Computed | RunWord::Readers | RunWord::Uses | RunWord::Matters,
            ) => self
                .places
                .get_or_init(|| self.find_places())
                .get(item)
                .map_or(&[][..], Vec::as_slice),
            _ => &[],
        };
        point.answer(Question { word, argument, labels })
    }

    fn find_places(&self) -> FxHashMap<Item, Vec<Label>> {
        let mut places: FxHashMap<Item, Vec<Label>> = FxHashMap::default();
        for label in self.world.program.labels() {
            let mut note = |item| {
                let labels = places.entry(item).or_default();
                if labels.last() != Some(&label) {
                    labels.push(label);
                }
            };
            self.world.program.block(label).visit(&mut |part| match part {
                AExp::Variable(variable) => note(Item::Variable(*variable)),
                AExp::Number(number) => note(Item::Number(number.clone())),
                _ => {}
            });
            for &member in self.world.expressions.within(label) {
                note(Item::Compound(member));
            }
        }
        places
    }

    /// The place of the `kill`, `gen` or `f` clause that decides about `fact` at `label`. With no fact,
    /// it is the first for that block.
    pub fn clause(&self, heading: Heading, label: Label, fact: Option<usize>) -> Option<Span> {
        let mut evaluator = Evaluator::new(&self.world, Span::default(), limits::CLAIM_WORK);
        evaluator.enter(label);
        let item = fact.map(|fact| &self.world.facts[fact]);
        let mut decides = |pattern: &Pattern| item.is_none_or(|it| evaluator.matches(pattern, it));
        match &self.world.checked.cells {
            Cells::Sets(lines) => self.first(&lines.clauses, heading, label, &mut decides),
            Cells::Maps(lines) => self.first(&lines.clauses, heading, label, &mut decides),
        }
    }

    fn first<T>(
        &self,
        clauses: &[Clause<T>],
        heading: Heading,
        label: Label,
        decides: &mut dyn FnMut(&Pattern) -> bool,
    ) -> Option<Span> {
        let block = self.world.program.block(label);
        let applies = |it: &Clause<T>| it.heading == heading && it.block.shape.matches(block);
        let is_it = |clause: &&Clause<T>| applies(clause) && decides(&clause.pattern);
        clauses.iter().find(is_it).map(|clause| clause.span)
    }

    /// The place of ι, and that of `tests: refine` if there is one.
    pub fn settings(&self) -> (Span, Option<Span>) {
        match &self.world.checked.cells {
            Cells::Sets(lines) => (lines.extremal.span, None),
            Cells::Maps(lines) => (lines.extremal.span, lines.refine),
        }
    }
}
