//! Looks up the names of a definition and checks its kinds, before there is any program.

pub mod checked;
mod classes;
mod clauses;
mod formulas;
pub mod kind;
mod names;
mod operators;
mod patterns;
mod scope;
pub mod terms;

use std::rc::Rc;

use crate::analysis::Direction;
use crate::definition::fault::{Cause, Fault, Result};
use crate::definition::read::tokens::Token;
use crate::definition::read::tree::{Body, Formula, Heading, Line};
use crate::definition::values::Values;
use crate::diagnostic::Span;
use checked::{Cells, Checked, MapLines, Placed, SetLines};
use kind::Atom;
use scope::Scope;

/// The definition that `lines` make, with the warnings about it.
pub fn check(text: &str, tokens: &[Token], lines: &[Line]) -> Result<(Checked, Vec<Fault>)> {
    let settings = Settings::of(lines)?;
    let direction = match settings.choice(Heading::Direction) {
        Some("forward") => Direction::Forward,
        Some(_) => Direction::Backward,
        None => return Err(settings.missing(Heading::Direction)),
    };
    let mut scope = Scope::new(text, settings.line(Heading::Values).is_some());
    let formula = settings.formula(Heading::Facts)?;
    let (term, shape) = scope.set(formula)?;
    let facts = Placed { span: formula.span, term };
    scope.facts = shape;

    let refine = settings.line(Heading::Tests);
    if let Some(line) = refine
        && !(scope.is_map && direction == Direction::Forward && scope.facts.has(Atom::Variable))
    {
        return Err(Cause::CannotRefine.at(line.span));
    }
    let cells = match (settings.choice(Heading::Join), settings.choice(Heading::Values)) {
        (_, Some(values)) => Cells::Maps(map_lines(&mut scope, &settings, values)?.into()),
        (Some(join), _) => Cells::Sets(set_lines(&mut scope, &settings, join)?.into()),
        (None, None) => return Err(settings.missing(Heading::Join)),
    };
    scope.numerals.sort_by_key(|(span, _)| span.start);
    let checked = Checked {
        text: text.to_owned(),
        tokens: tokens.to_vec(),
        name: settings.title(Heading::Name),
        short: settings.title(Heading::Short),
        direction,
        facts,
        shape: scope.facts,
        cells,
        uses_chosen: scope.uses_chosen,
        claims_chosen: scope.claims_chosen,
        run_words: scope.run_words,
        numerals: scope.numerals.into_iter().map(|(_, numeral)| numeral).collect(),
        slots: scope.slots,
    };
    Ok((checked, scope.warnings))
}

fn set_lines(scope: &mut Scope, settings: &Settings, join: &str) -> Result<SetLines> {
    classes::refuse_any(settings.0)?;
    let formula = settings.formula(Heading::Extremal)?;
    scope.begin(Heading::Extremal, None);
    Ok(SetLines {
        is_may: join == "union",
        extremal: Placed { span: formula.span, term: scope.own_facts(formula)? },
        clauses: scope.set_clauses(settings.0)?,
        claims: scope.claims(settings.0, Scope::test)?,
    })
}

fn map_lines(scope: &mut Scope, settings: &Settings, values: &str) -> Result<MapLines> {
    let values = if let "flat" | "sets" = values {
        let place = settings.line(Heading::Values).map(|line| line.span).unwrap_or_default();
        let rules = scope.class_rules(settings.0, values == "flat", place)?;
        Values::Classes(Rc::new(rules))
    } else {
        classes::refuse_any(settings.0)?;
        if values == "constants" { Values::Constants } else { Values::Intervals }
    };
    let formula = settings.formula(Heading::Extremal)?;
    scope.begin(Heading::Extremal, None);
    Ok(MapLines {
        values,
        refine: settings.line(Heading::Tests).map(|line| line.span),
        extremal: Placed { span: formula.span, term: scope.value(formula)? },
        clauses: scope.map_clauses(settings.0)?,
        claims: scope.claims(settings.0, Scope::number)?,
    })
}

/// The lines of a definition, in which no setting is given twice.
struct Settings<'a>(&'a [Line]);

impl<'a> Settings<'a> {
    fn of(lines: &'a [Line]) -> Result<Self> {
        let settings = Self(lines);
        for line in lines {
            if let Body::Title(_) | Body::Choice(_) | Body::Formula(_) = line.body
                && let Some(first) = settings.line(line.heading)
                && first.span != line.span
            {
                return Err(Cause::Repeated(first.span).at(line.span));
            }
        }
        match (settings.line(Heading::Join), settings.line(Heading::Values)) {
            (Some(join), Some(values)) => Err(Cause::JoinAndValues(values.span).at(join.span)),
            _ => Ok(settings),
        }
    }

    fn line(&self, heading: Heading) -> Option<&'a Line> {
        self.0.iter().find(|line| line.heading == heading)
    }

    fn missing(&self, heading: Heading) -> Box<Fault> {
        let is_map = self.0.iter().any(|line| {
            matches!(line.heading, Heading::Values | Heading::Value)
                || matches!(line.body, Body::Clause { pattern: Some(_), .. })
        });
        Cause::Missing { heading, is_map }.at(self.0.first().map_or(Span::at(0), |line| line.span))
    }

    fn choice(&self, heading: Heading) -> Option<&'static str> {
        if let Body::Choice(choice) = self.line(heading)?.body { Some(choice) } else { None }
    }

    fn title(&self, heading: Heading) -> Option<String> {
        match &self.line(heading)?.body {
            Body::Title(title) if !title.is_empty() => Some(title.clone()),
            _ => None,
        }
    }

    fn formula(&self, heading: Heading) -> Result<&'a Formula> {
        match self.line(heading) {
            Some(Line { body: Body::Formula(formula), .. }) => Ok(formula),
            _ => Err(self.missing(heading)),
        }
    }
}
