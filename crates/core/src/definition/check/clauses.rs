//! The lines that start with `kill`, `gen`, `f` or `claim`.

use super::scope::Scope;
use super::terms::{ClaimLine, Clause, Pattern, SetTerm, ValueTerm};
use crate::definition::fault::{Cause, Result};
use crate::definition::read::tree::{Body, Formula, Heading, Line};

impl Scope<'_> {
    pub fn set_clauses(&mut self, lines: &[Line]) -> Result<Vec<Clause<SetTerm>>> {
        let mut first: Option<&Line> = None;
        for line in lines {
            let Body::Clause { pattern, .. } = &line.body else { continue };
            if let Some(pattern) = pattern {
                return Err(Cause::PatternInSets.at(pattern.span));
            }
            let first = first.get_or_insert(line);
            if (first.heading == Heading::F) != (line.heading == Heading::F) {
                return Err(Cause::KillGenAndF(first.span).at(line.span));
            }
        }
        self.clauses(lines, Self::own_facts)
    }

    pub fn map_clauses(&mut self, lines: &[Line]) -> Result<Vec<Clause<ValueTerm>>> {
        for line in lines {
            match &line.body {
                Body::Clause { .. } if line.heading != Heading::F => {
                    return Err(Cause::KillGenInMap.at(line.span));
                }
                Body::Clause { block, pattern: None, .. } => {
                    return Err(Cause::NoPatternInMap { at: block.span.end }.at(block.span));
                }
                _ => {}
            }
        }
        self.clauses(lines, Self::value)
    }

    fn clauses<T>(
        &mut self,
        lines: &[Line],
        check: fn(&mut Self, &Formula) -> Result<T>,
    ) -> Result<Vec<Clause<T>>> {
        let mut clauses: Vec<Clause<T>> = Vec::new();
        for line in lines {
            let Body::Clause { block, pattern, result } = &line.body else { continue };
            self.begin(line.heading, Some(*block));
            let pattern_span = pattern.as_ref().map_or(block.span, |pattern| pattern.span);
            let pattern = match pattern {
                Some(pattern) => self.pattern(pattern, &self.facts.clone())?,
                None => Pattern::Any,
            };
            let covers =
                |it: &Clause<T>| it.block.shape.covers(block.shape) && it.pattern.covers(&pattern);
            let hides = |earlier: &&Clause<T>| earlier.heading == line.heading && covers(earlier);
            if let Some(earlier) = clauses.iter().find(hides) {
                self.warn(Cause::Shadowed(line.heading, earlier.span), line.span);
            }
            clauses.push(Clause {
                span: line.span,
                heading: line.heading,
                block: *block,
                pattern,
                pattern_span,
                result: check(self, result)?,
                result_span: result.span,
                reads: self.reads,
            });
        }
        Ok(clauses)
    }

    pub fn claims<T>(
        &mut self,
        lines: &[Line],
        check: fn(&mut Self, &Formula) -> Result<T>,
    ) -> Result<Vec<ClaimLine<T>>> {
        let mut claims: Vec<ClaimLine<T>> = Vec::new();
        for line in lines {
            let Body::Claim { pattern: written, meaning } = &line.body else { continue };
            self.begin(Heading::Claim, None);
            let pattern = self.pattern(written, &self.facts.clone())?;
            if let Some(earlier) = claims.iter().find(|earlier| earlier.pattern.covers(&pattern)) {
                self.warn(Cause::Shadowed(line.heading, earlier.span), line.span);
            }
            let earlier_words = self.run_words.len();
            claims.push(ClaimLine {
                span: line.span,
                pattern,
                pattern_span: written.span,
                meaning: check(self, meaning)?,
                meaning_span: meaning.span,
                looks_ahead: self.run_words[earlier_words..].iter().any(|word| word.looks_ahead()),
            });
        }
        Ok(claims)
    }
}
