//! One point of a recorded run, which gives each word of a claim its meaning.

use std::cell::{Cell, OnceCell, RefCell};

use super::evidence::{Doubt, Evidence, Finding, Happening};
use super::recording::{Cursor, Recording};
use super::second_run::{Effect, SecondRun, Visit, mattering, same_visits};
use crate::budget::Budget;
use crate::definition::{Claims, Question, Reply, RunPoint, RunWord, Sense, Truth};
use crate::diagnostic::Result;
use crate::integer::Undefined;
use crate::notation::{Printer, Text};
use crate::presentation::AnyValue;
use crate::semantics::Halt;
use crate::syntax::{AExp, Label, Variable};

/// The most answers that are kept to explain one claim, and the characters of a fact.
const MOST_HAPPENINGS: usize = 4;
const FACT_CHARACTERS: usize = 80;

pub struct Moment<'a> {
    claims: &'a Claims,
    recording: &'a Recording,
    here: &'a Cursor,
    budget: Cell<Budget>,
    /// What the claim of the present fact has asked, and why it got no answer.
    happenings: RefCell<Vec<Happening>>,
    doubt: Cell<Option<Doubt>>,
    visits: OnceCell<Vec<Visit>>,
}

impl<'a> Moment<'a> {
    /// All that is judged here may take about `limit` work.
    pub fn new(claims: &'a Claims, recording: &'a Recording, here: &'a Cursor, limit: u64) -> Self {
        let (happenings, doubt, visits) = Default::default();
        let budget = Cell::new(Budget::of(limit));
        Self { claims, recording, here, budget, happenings, doubt, visits }
    }

    pub fn budget(&self) -> Budget {
        self.budget.get()
    }

    fn spend(&self, work: u64) {
        self.budget.update(|mut budget| {
            budget.spend(work);
            budget
        });
    }

    /// Gives `task` a budget of `limit` of its own, and pays for what it spends.
    fn lend<T>(&self, limit: u64, task: impl FnOnce(&mut Budget) -> T) -> T {
        let mut lent = Budget::of(limit);
        let result = task(&mut lent);
        self.spend(lent.spent());
        result
    }

    /// The evidence against a `value` that says that no run comes here.
    pub fn against_no_run(&self, value: &AnyValue) -> Option<Evidence> {
        let counts = !self.claims.look_ahead() || self.recording.halt == Some(Halt::Terminated);
        (counts && self.claims.says_no_run(value)).then(|| Evidence {
            fact: None,
            member: Text::math("⊥"),
            is_at_stake: true,
            truth: Truth::Is(false),
            finding: Finding::Fails,
            happenings: Vec::new(),
            doubt: None,
        })
    }

    /// How what `value` says of `fact` stands here, and what its claim comes to.
    pub fn judge(&self, value: &AnyValue, fact: usize) -> Result<(Finding, Truth)> {
        self.happenings.borrow_mut().clear();
        self.doubt.set(None);
        let truth = self.lend(u64::MAX, |budget| self.claims.truth(value, fact, self, budget))?;
        let is_may = self.claims.sense() == Sense::May;
        let finding = match truth {
            Truth::Is(true) if is_may && self.claims.is_at_stake(value, fact) => Finding::Fails,
            Truth::Is(true) | Truth::Gives(_, true) => Finding::Holds,
            Truth::Is(false) if is_may => Finding::Inconclusive,
            Truth::Is(false) | Truth::Gives(_, false) => Finding::Fails,
            Truth::Unclaimed | Truth::Unknown | Truth::TooCostly => Finding::Inconclusive,
        };
        Ok((finding, truth))
    }

    /// Why the fact that was judged last, and came to `truth`, has no evidence.
    pub fn doubt(&self, truth: &Truth) -> Option<Doubt> {
        match truth {
            Truth::Unknown => Some(self.doubt.get().unwrap_or(Doubt::DivisionByZero)),
            Truth::TooCostly => Some(Doubt::TooCostly),
            _ => None,
        }
    }

    /// All that there is to say of the fact that was judged last.
    pub fn evidence(&self, value: &AnyValue, fact: usize, judged: (Finding, Truth)) -> Evidence {
        let printer = Printer::new(&self.claims.subject.program, FACT_CHARACTERS);
        Evidence {
            fact: Some((fact, self.claims.fact(fact))),
            member: self.claims.member(value, fact, printer),
            is_at_stake: self.claims.is_at_stake(value, fact),
            doubt: self.doubt(&judged.1),
            finding: judged.0,
            truth: judged.1,
            happenings: self.happenings.take(),
        }
    }

    /// The first thing in `value` that the run contradicts here.
    pub fn contradiction(&self, value: &AnyValue) -> Result<Option<Evidence>> {
        if self.claims.says_no_run(value) {
            return Ok(self.against_no_run(value));
        }
        self.spend(6 + self.claims.count() as u64 / 2);
        for fact in (0..self.claims.count()).filter(|&fact| self.claims.is_at_stake(value, fact)) {
            if self.budget().is_exhausted() {
                break;
            } else if let judged @ (Finding::Fails, _) = self.judge(value, fact)? {
                return Ok(Some(self.evidence(value, fact, judged)));
            }
        }
        Ok(None)
    }

    fn no_evidence(&self, doubt: Doubt) -> Reply {
        self.doubt.set(Some(doubt));
        Reply::NoEvidence
    }

    /// Gives `reply`, and keeps `happening` to explain it.
    fn reply(&self, reply: Reply, happening: Happening) -> Reply {
        let mut happenings = self.happenings.borrow_mut();
        if happenings.len() < MOST_HAPPENINGS && !happenings.contains(&happening) {
            happenings.push(happening);
        }
        reply
    }

    fn value(&self, expression: AExp, is_initial: bool) -> Reply {
        let state = if is_initial { &self.recording.start } else { &self.here.configuration.state };
        let value = self.lend(self.budget().left(), |budget| state.value(&expression, budget));
        expression.visit(&mut |_| self.spend(1));
        let happening = if is_initial { Happening::Initial } else { Happening::Now };
        match value {
            Ok(value) => self.reply(Reply::Number(value.clone()), happening(expression, value)),
            Err(Undefined::DivisionByZero) => {
                self.doubt.set(None);
                Reply::Undefined
            }
            Err(_) => self.no_evidence(Doubt::TooCostly),
        }
    }

    /// The last step before here that assigns a variable of `expression`, and the first from here on.
    fn assignments(&self, expression: &AExp) -> (Option<u32>, Option<u32>) {
        let (now, mut last, mut next) = (self.here.point.steps, None, None::<u32>);
        expression.visit(&mut |part| {
            self.spend(2);
            if let AExp::Variable(variable) = *part {
                last = last.max(self.recording.assignments(variable, 0..now).last().copied());
                let own = self.recording.assignments(variable, now..u64::MAX).first().copied();
                next = next.into_iter().chain(own).min();
            }
        });
        (last, next)
    }

    fn executed(&self, is_later: bool, asked: Option<Label>) -> Reply {
        let now = self.here.point.steps;
        let range = if is_later { now..u64::MAX } else { 0..now };
        let mut labels: Vec<Label> = match asked {
            Some(label) => vec![label],
            None => self.claims.subject.program.labels().collect(),
        };
        self.spend(4 + 2 * labels.len() as u64);
        labels.retain(|&label| !self.recording.executions(label, range.clone()).is_empty());
        let reply = Reply::Labels(labels.iter().copied().map(Some).collect());
        self.reply(reply, Happening::Executed { is_later, asked, labels })
    }

    fn depends(&self, variable: Variable) -> Option<SecondRun> {
        let (recording, own) = (self.recording, &self.here.configuration.state[variable]);
        let visits = self.visits.get_or_init(|| {
            let chosen = &self.claims.subject.chosen;
            self.lend(self.budget().limit() / 2, |it| same_visits(recording, self.here, chosen, it))
        });
        self.spend(visits.len() as u64 / 2);
        let Visit { start, steps, state } = visits.iter().find(|it| it.state[variable] != *own)?;
        Some(SecondRun {
            variable,
            from: recording.semantics.start(start.clone()),
            first: recording.start.clone(),
            steps: *steps,
            effect: Effect::Differs([own.clone(), state[variable].clone()]),
        })
    }

    fn matters(&self, variable: Variable) -> Option<SecondRun> {
        // One variable must leave some work for the others.
        let about = (variable, &self.claims.subject.chosen);
        self.lend(self.budget().left() / 3, |it| mattering(self.recording, self.here, about, it))
    }
}

impl RunPoint for Moment<'_> {
    fn terminates(&self) -> bool {
        let terminates = self.recording.halt == Some(Halt::Terminated);
        if !terminates {
            self.doubt.set(Some(Doubt::NoEnd));
        }
        terminates
    }

    fn answer(&self, Question { word, argument, labels }: Question) -> Reply {
        use RunWord::*;
        let (recording, now) = (self.recording, self.here.point.steps);
        if self.budget().is_exhausted() {
            return self.no_evidence(Doubt::TooCostly);
        } else if now > recording.steps() && word.needs_history() {
            return self.no_evidence(Doubt::TooLate);
        }
        let Some(expression) = argument else {
            return self.executed(word == Later, labels.first().copied());
        };
        if let Now | Initial = word {
            return self.value(expression, word == Initial);
        }
        self.spend(4 + 2 * labels.len() as u64);
        let (last, next) = self.assignments(&expression);
        let label = |step: Option<u32>| step.map(|step| recording.label(step));
        // An assignment reads before it writes, so its own step still counts.
        let ahead =
            |label| recording.executions(label, now..next.map_or(u64::MAX, |it| u64::from(it) + 1));
        let readers = |variable: Variable| {
            let ends = next.is_none() && self.claims.subject.chosen.contains(variable.0);
            let reading = labels.iter().copied().filter(|&label| !ahead(label).is_empty());
            ends.then_some(None).into_iter().chain(reading.map(Some)).collect::<Vec<_>>()
        };
        let second_run = match (word, &expression) {
            (Last, &AExp::Variable(variable)) => {
                return self
                    .reply(Reply::Label(label(last)), Happening::Last(variable, label(last)));
            }
            (Next, &AExp::Variable(variable)) => {
                return self
                    .reply(Reply::Label(label(next)), Happening::Next(variable, label(next)));
            }
            (Readers, &AExp::Variable(variable)) => {
                let readers = readers(variable);
                return self
                    .reply(Reply::Labels(readers.clone()), Happening::Readers(variable, readers));
            }
            (Matters, &AExp::Variable(variable)) if readers(variable).is_empty() => None,
            (Matters, &AExp::Variable(variable)) => self.matters(variable),
            (Depends, &AExp::Variable(variable)) => self.depends(variable),
            (Computed, _) => {
                let since = last.map_or(0, |step| u64::from(step) + 1)..now;
                let steps =
                    labels.iter().filter_map(|&it| recording.executions(it, since.clone()).last());
                let (assigned, evaluated) = (label(last), label(steps.max().copied()));
                let happening = Happening::Computed { expression, assigned, evaluated };
                return self.reply(Reply::Truth(evaluated.is_some()), happening);
            }
            _ => {
                let uses: u64 = labels.iter().map(|&label| ahead(label).len() as u64).sum();
                return self
                    .reply(Reply::Number((uses as i64).into()), Happening::Uses(expression, uses));
            }
        };
        match second_run {
            Some(run) => self.reply(Reply::Truth(true), Happening::SecondRun(run.into())),
            None => self.no_evidence(Doubt::NoSecondRun),
        }
    }
}
