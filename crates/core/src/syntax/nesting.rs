//! Nests paired clauses into statements, and finds where a body with no brackets or closer ends.

use super::builder::Builder;
use super::clauses::{Clause, Kind};
use super::expression::too_deep;
use super::guesses::{self, Guess};
use super::pairing::{Pairs, margin};
use super::tree::{Program, Statement, StatementId};
use crate::diagnostic::{Edit, Problem, Result, Span, excerpt};
use crate::limits::NESTING;

pub(super) fn nest(
    source: &str,
    clauses: &[Clause],
    pairs: &Pairs,
    builder: Builder,
) -> Result<(Program, Vec<Guess>)> {
    let mut nester = Nester {
        source,
        clauses,
        pairs,
        builder,
        next: 0,
        depth: 0,
        python_margin: None,
        guesses: Vec::new(),
        flat_loops: Vec::new(),
    };
    let root = nester.all_until(clauses.len())?.ok_or_else(|| {
        Problem::error(
            Span::at(0),
            "The program is empty: there is no statement to read.",
            "Write one, such as `x := 1`.",
        )
    })?;
    let program = nester.builder.finish(root);
    for (header, end) in nester.flat_loops {
        nester.guesses.extend(guesses::lost_indentation(&program, &clauses[header..], end));
    }
    Ok((program, nester.guesses))
}

struct Nester<'a> {
    source: &'a str,
    clauses: &'a [Clause],
    pairs: &'a Pairs,
    builder: Builder<'a>,
    next: usize,
    depth: usize,
    /// The margin of the Python block being read, unless brackets have opened since.
    python_margin: Option<usize>,
    guesses: Vec<Guess>,
    /// Each loop whose body starts a line at its margin and has a statement after it, and where that body ends.
    flat_loops: Vec<(usize, usize)>,
}

impl Nester<'_> {
    /// The sequence of every statement before the clause `end`.
    fn all_until(&mut self, end: usize) -> Result<Option<StatementId>> {
        let mut statements = Vec::new();
        while let Some(start) = self.next_statement(end) {
            self.next = start;
            statements.push(self.statement(end, false)?);
        }
        self.next = end;
        Ok(self.builder.sequence(&statements))
    }

    fn next_statement(&self, end: usize) -> Option<usize> {
        (self.next..end).find(|&index| self.clauses[index].kind != Kind::Semicolon)
    }

    /// Reads one statement. The brackets round a body are no deeper than the body.
    fn statement(&mut self, end: usize, is_body: bool) -> Result<StatementId> {
        let index = self.next;
        let kind = self.clauses[index].kind;
        self.next += 1;
        let levels = usize::from(kind != Kind::Elementary && !(is_body && kind.opens_group()));
        self.depth += levels;
        if self.depth > NESTING {
            return Err(too_deep(self.clauses[index].word, "Statements"));
        }
        let statement = match kind {
            Kind::While => {
                let label = self.builder.next_block()?;
                let body = self.body(index, self.pairs.closer[index], end)?;
                self.builder.statement(Statement::While(label, body))
            }
            Kind::If => self.conditional(index, end)?,
            Kind::Elementary => {
                let label = self.builder.next_block()?;
                self.builder.statement(Statement::Elementary(label))
            }
            _ => {
                let close = self.pairs.closer[index].unwrap_or(end);
                let python_margin = self.python_margin.take();
                let inside = self.all_until(close)?.ok_or_else(|| self.empty(index))?;
                self.python_margin = python_margin;
                self.next = close + 1;
                inside
            }
        };
        self.depth -= levels;
        Ok(statement)
    }

    fn conditional(&mut self, header: usize, end: usize) -> Result<StatementId> {
        let label = self.builder.next_block()?;
        let (otherwise, closer) = (self.pairs.otherwise[header], self.pairs.closer[header]);
        let then_branch = self.body(header, otherwise.or(closer), end)?;
        let else_branch = if otherwise.is_some() {
            self.body(header, closer, end)?
        } else {
            let after = closer.unwrap_or(self.next);
            let last = self.last_read_before(after);
            let surroundings = guesses::Surroundings {
                open_if_inside: self.holds_an_open_if(header + 1, after),
                body_starts_line: self.clauses[header + 1].starts_line,
                statement_follows: closer.is_none() && self.is_followed(header, end),
            };
            self.guesses.push(guesses::no_else(
                self.source,
                &self.clauses[header],
                last.end,
                surroundings,
            ));
            let skip = self.builder.implied_skip(last.end)?;
            self.builder.statement(Statement::Elementary(skip))
        };
        for &[otherwise, _, aligned] in
            self.pairs.dangling.iter().filter(|dangling| dangling[1] == header)
        {
            let ends = [otherwise, self.next].map(|index| self.last_read_before(index).end);
            let [header, otherwise, aligned] =
                [header, otherwise, aligned].map(|index| &self.clauses[index]);
            self.guesses.push(guesses::dangling_else(otherwise, header, aligned, ends));
        }
        Ok(self.builder.statement(Statement::If(label, then_branch, else_branch)))
    }

    /// Reads the body after the clause just read, and the `else` or closer that ends it, if any.
    fn body(&mut self, header: usize, ended_by: Option<usize>, end: usize) -> Result<StatementId> {
        let branch = self.next - 1;
        let end = ended_by.unwrap_or(end);
        if self.next >= end || !self.clauses[self.next].kind.starts_statement() {
            return Err(self.empty(branch));
        }
        let (colon, first) = (self.clauses[branch].colon, self.clauses[self.next]);
        let margin = margin(self.clauses, header, branch);
        if colon && first.starts_line && first.place.indent <= margin {
            let help = "After `:`, indent the lines of the body. Or write `do` or `then`, with brackets round the body.";
            return Err(Problem::error(
                first.span,
                "This line follows a `:`, but is not indented.",
                help,
            ));
        }
        let enclosing = self.python_margin;
        if first.starts_line && enclosing.is_some_and(|margin| first.place.indent <= margin) {
            return Err(self.empty(branch));
        }
        if colon {
            self.python_margin = Some(self.clauses[branch].line_margin);
        }
        let mut statements = vec![self.statement(end, true)?];
        let first_end = self.next;
        let mut later = Vec::new();
        let header_line_belongs = colon || self.continues_below(end, margin);
        while let Some(start) = self.next_statement(end) {
            let clause = self.clauses[start];
            let on_header_line = !first.starts_line && clause.place.line == first.place.line;
            let indented =
                if on_header_line { header_line_belongs } else { clause.place.indent > margin };
            if ended_by.is_none() && first.kind.opens_group() && !colon {
                if indented && first.starts_line && clause.starts_line {
                    let group = first.span.to(self.last_read_before(first_end));
                    let last = self.last_read_before(self.indented_until(start, end, margin));
                    self.guesses.push(guesses::indented_after_brackets(
                        &self.clauses[branch],
                        group,
                        clause.word,
                        last.end,
                    ));
                }
                break;
            }
            if ended_by.is_none() && !indented {
                let is_flat = first.starts_line && first.place.indent == margin;
                if is_flat && self.clauses[branch].kind == Kind::While {
                    self.flat_loops.push((branch, self.last_read_before(first_end).end));
                }
                break;
            }
            self.next = start;
            statements.push(self.statement(end, false)?);
            later.push(clause);
        }
        self.python_margin = enclosing;
        match ended_by {
            Some(closer) => self.next = closer + 1,
            None if colon || later.is_empty() => {}
            None => {
                let ends = [first_end, self.next].map(|index| self.last_read_before(index).end);
                self.guesses.push(guesses::indented_body(
                    self.source,
                    &self.clauses[header],
                    &self.clauses[branch],
                    &later,
                    ends,
                ));
            }
        }
        Ok(self.builder.sequence(&statements).unwrap_or(statements[0]))
    }

    /// The clauses from `start` up to `end`, leaving aside all but the opening of each bracket.
    fn outside_groups(&self, start: usize, end: usize) -> impl Iterator<Item = usize> {
        let next = |&index: &usize| {
            let opens_group = self.clauses.get(index)?.kind.opens_group();
            Some(self.pairs.closer[index].filter(|_| opens_group).unwrap_or(index) + 1)
        };
        std::iter::successors(Some(start), next).take_while(move |&index| index < end)
    }

    /// Whether the next line that holds a statement is indented past `margin`.
    fn continues_below(&self, end: usize, margin: usize) -> bool {
        let mut clauses = self.outside_groups(self.next, end).map(|index| &self.clauses[index]);
        clauses
            .find(|clause| clause.starts_line)
            .is_some_and(|clause| clause.kind.starts_statement() && clause.place.indent > margin)
    }

    /// Whether a statement would run on from a `skip` put at the end of the `if` just read.
    fn is_followed(&self, header: usize, end: usize) -> bool {
        let next = self.clauses[..end].get(self.next);
        next.is_some_and(|next| next.kind.starts_statement() && !next.starts_line)
            || self.continues_below(end, self.clauses[header].place.column)
    }

    /// The first clause from `start` on that begins a line at or before `margin`.
    fn indented_until(&self, start: usize, end: usize, margin: usize) -> usize {
        let comes_back_out = |&index: &usize| {
            let Clause { starts_line, place, .. } = self.clauses[index];
            let is_body =
                matches!(self.clauses[index - 1].kind, Kind::If | Kind::While | Kind::Else);
            starts_line && place.indent <= margin && !is_body
        };
        self.outside_groups(start, end).find(comes_back_out).unwrap_or(end)
    }

    /// Whether an `if` among these clauses could still take an `else` written after them.
    fn holds_an_open_if(&self, start: usize, end: usize) -> bool {
        self.outside_groups(start, end).any(|index| {
            self.clauses[index].kind == Kind::If
                && self.pairs.otherwise[index].or(self.pairs.closer[index]).is_none()
        })
    }

    /// The last clause before `index` that is not a `;`.
    fn last_read_before(&self, index: usize) -> Span {
        self.clauses[..index]
            .iter()
            .rfind(|clause| clause.kind != Kind::Semicolon)
            .map_or(Span::at(0), |clause| clause.span)
    }

    fn empty(&self, index: usize) -> Box<Problem> {
        let Clause { span, word, .. } = self.clauses[index];
        let message = format!("A statement is missing after `{}`.", excerpt(span.of(self.source)));
        let next = self.clauses.get(index + 1).zip(self.clauses.get(index + 2));
        match next
            .filter(|(next, after)| next.kind == Kind::Semicolon && after.kind.starts_statement())
        {
            Some((semicolon, _)) => Problem::error(
                semicolon.span,
                &message,
                "Remove this `;`, or write `skip` before it.",
            )
            .fix("Remove the `;`", vec![Edit::new(semicolon.span, "")]),
            None => Problem::error(
                word.to(span),
                &message,
                "Write `skip` if nothing should happen there.",
            ),
        }
        .insert(span.end, " skip")
    }
}
