//! Nests paired clauses into statements, and finds where a body with no brackets or closer ends.

use super::clause::{Clause, ClauseKind};
use super::fault::{Fault, Limit, Result};
use super::guess::{
    DanglingElse, Guess, IndentedAfterBrackets, IndentedBody, NoElse, ShortElse, UnindentedBody,
};
use super::pairing::Pairs;
use crate::limits::NESTING;
use crate::syntax::builder::Builder;
use crate::syntax::tree::{Occurrence, Program, Statement, StatementId};

/// How many blocks after an unindented loop are searched for one that changes its test.
const LONGEST_UNINDENTED_BODY: usize = 20;

/// The program that `clauses` make, and the guesses about its layout.
pub fn nest(clauses: &[Clause], pairs: &Pairs, builder: Builder) -> Result<(Program, Vec<Guess>)> {
    let mut reader = StatementReader {
        clauses,
        pairs,
        builder,
        next: 0,
        depth: 0,
        python_margin: None,
        guesses: Vec::new(),
        unindented_loops: Vec::new(),
        short_elses: Vec::new(),
        after_statement: vec![0; clauses.len()],
    };
    let root = reader.all_until(clauses.len())?.ok_or(Fault::NoStatement)?;
    for (else_index, end) in std::mem::take(&mut reader.short_elses) {
        reader.guesses.extend(reader.short_else(else_index, end));
    }
    let program = reader.builder.finish(root);
    for (header, body_end) in reader.unindented_loops {
        reader.guesses.extend(lost_indentation(&program, &clauses[header..], body_end));
    }
    Ok((program, reader.guesses))
}

/// A copy from a PDF often loses the indentation that showed where a body ends. The sign of it is a
/// body that leaves the test alone, when a block soon after it does not. `clauses` start with the
/// loop's header.
fn lost_indentation(program: &Program, clauses: &[Clause], body_end: usize) -> Option<Guess> {
    let (header, rest) = clauses.split_first()?;
    let blocks = program.occurrences();
    let first_block_from = |offset| blocks.partition_point(|block| block.span.start < offset);
    let test = first_block_from(header.span.start);
    let after_body = first_block_from(body_end);
    let tested = program.block(blocks.get(test)?.label).reads();
    let changes_test = |block: &Occurrence| {
        program.block(block.label).assigns().is_some_and(|variable| tested.contains(&variable))
    };
    if blocks.get(test..after_body)?.iter().any(changes_test) {
        return None;
    }
    let mut soon_after = blocks[after_body..].iter().take(LONGEST_UNINDENTED_BODY);
    let change = soon_after.find(|block| changes_test(block))?;
    let changes_test = rest
        .iter()
        .take_while(|clause| matches!(clause.kind, ClauseKind::Elementary | ClauseKind::Semicolon))
        .find(|clause| clause.span.end >= change.span.end)
        .copied();
    Some(Guess::UnindentedBody(UnindentedBody { header: *header, body_end, changes_test }))
}

/// Reads statements by recursive descent. Every `usize` that names a clause is its index, and an
/// `end` is the first clause that the statement being read may not take.
struct StatementReader<'a> {
    clauses: &'a [Clause],
    pairs: &'a Pairs,
    builder: Builder,
    /// The first clause that has not been read.
    next: usize,
    /// How many statements enclose the one being read.
    depth: usize,
    /// The margin of the Python block being read, unless brackets have opened since.
    python_margin: Option<usize>,
    guesses: Vec<Guess>,
    /// Each loop whose body starts a line at its margin and has a statement after it, with the
    /// offset where that body ends.
    unindented_loops: Vec<(usize, usize)>,
    /// Each bare `else` with one statement whose `then` has a bare sequence, with its `end`.
    short_elses: Vec<(usize, usize)>,
    /// For each clause that starts a statement, the first clause after that statement.
    after_statement: Vec<usize>,
}

impl StatementReader<'_> {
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

    /// The next clause that is not a `;`.
    fn next_statement(&self, end: usize) -> Option<usize> {
        self.statement_from(self.next, end)
    }

    /// The first clause from `start` on that is not a `;`.
    fn statement_from(&self, start: usize, end: usize) -> Option<usize> {
        (start..end).find(|&index| self.clauses[index].kind != ClauseKind::Semicolon)
    }

    /// Reads one statement. Brackets round a whole body do not count as a level of nesting.
    fn statement(&mut self, end: usize, is_body: bool) -> Result<StatementId> {
        let index = self.next;
        let kind = self.clauses[index].kind;
        self.next += 1;
        let levels =
            usize::from(kind != ClauseKind::Elementary && !(is_body && kind.opens_group()));
        self.depth += levels;
        if self.depth > NESTING {
            return Err(Fault::PastLimit(Limit::NestedStatements, self.clauses[index].first_token));
        }
        let statement = match kind {
            ClauseKind::While => {
                let label = self.builder.next_block()?;
                let body = self.body(index, self.pairs.closer_of[index], end)?;
                self.builder.statement(Statement::While(label, body))
            }
            ClauseKind::If => self.conditional(index, end)?,
            ClauseKind::Elementary => {
                let label = self.builder.next_block()?;
                self.builder.statement(Statement::Elementary(label))
            }
            _ => {
                let close = self.pairs.closer_of[index].unwrap_or(end);
                let python_margin = self.python_margin.take();
                let inside = self.all_until(close)?.ok_or_else(|| self.missing_body(index))?;
                self.python_margin = python_margin;
                self.next = close + 1;
                inside
            }
        };
        self.depth -= levels;
        self.after_statement[index] = self.next;
        Ok(statement)
    }

    /// Reads the rest of the `if` at `header`.
    fn conditional(&mut self, header: usize, end: usize) -> Result<StatementId> {
        let label = self.builder.next_block()?;
        let else_index = self.pairs.else_of[header];
        let closer = self.pairs.closer_of[header];
        let then_branch = self.body(header, else_index.or(closer), end)?;
        let else_branch = match else_index {
            Some(_) => self.body(header, closer, end)?,
            None => self.implied_else(header, end)?,
        };
        if let Some(else_index) = else_index
            && closer.is_none()
            && self.has_bare_sequence(header, else_index)
            && self.has_bare_statement(else_index)
        {
            self.short_elses.push((else_index, end));
        }
        if let Some(else_index) = else_index
            && let Some(&aligned) = self.pairs.lines_up_elsewhere.get(&else_index)
        {
            self.guesses.push(Guess::DanglingElse(DanglingElse {
                else_word: self.clauses[else_index].first_token,
                nearest: self.clauses[header],
                aligned: self.clauses[aligned],
                then_end: self.end_before(else_index),
                if_end: self.end_before(self.next),
            }));
        }
        Ok(self.builder.statement(Statement::If(label, then_branch, else_branch)))
    }

    /// Whether several statements, with no `:` before them, stand between `header` and its `else`.
    fn has_bare_sequence(&self, header: usize, else_index: usize) -> bool {
        let after_first = self.after_statement[header + 1];
        !self.clauses[header].has_colon && self.statement_from(after_first, else_index).is_some()
    }

    /// Whether the body just read after `branch` is one statement, with no `:` or brackets.
    fn has_bare_statement(&self, branch: usize) -> bool {
        !self.clauses[branch].has_colon
            && !self.clauses[branch + 1].kind.opens_group()
            && self.after_statement[branch + 1] == self.next
    }

    /// The guess that an `else` takes one statement, if another follows that it might have taken.
    fn short_else(&self, else_index: usize, end: usize) -> Option<Guess> {
        let else_clause = self.clauses[else_index];
        let after_body = self.after_statement[else_index + 1];
        let start = self.statement_from(after_body, end)?;
        let next = &self.clauses[start];
        if next.place.indent < else_clause.place.indent {
            return None;
        }
        let mut after_line = self.after_statement[start];
        while let Some(further) = self.statement_from(after_line, end)
            && self.clauses[further].place.line == next.place.line
        {
            after_line = self.after_statement[further];
        }
        Some(Guess::ShortElse(ShortElse {
            else_clause,
            body_end: self.end_before(after_body),
            next: next.first_token,
            line_end: self.end_before(after_line),
        }))
    }

    /// The `else skip` of the `if` at `header`, whose only branch has just been read.
    fn implied_else(&mut self, header: usize, end: usize) -> Result<StatementId> {
        let closer = self.pairs.closer_of[header];
        let after_body = closer.unwrap_or(self.next);
        let body_end = self.end_before(after_body);
        self.guesses.push(Guess::NoElse(NoElse {
            header: self.clauses[header],
            body_end,
            body_starts_line: self.clauses[header + 1].starts_line,
            holds_open_if: self.holds_an_open_if(header + 1, after_body),
            statement_follows: closer.is_none() && self.is_followed(header, end),
        }));
        Ok(self.builder.implied_skip(body_end)?)
    }

    /// Reads the body after the clause just read, and the `else` or closer that ends it, if any.
    fn body(&mut self, header: usize, ended_by: Option<usize>, end: usize) -> Result<StatementId> {
        let branch = self.next - 1;
        let end = ended_by.unwrap_or(end);
        let margin = self.margin(header, branch, end)?;
        let enclosing_margin = self.python_margin;
        if self.clauses[branch].has_colon {
            self.python_margin = Some(self.clauses[branch].line_margin);
        }
        let mut statements = vec![self.statement(end, true)?];
        if let Some(closer) = ended_by {
            while let Some(start) = self.next_statement(end) {
                self.next = start;
                statements.push(self.statement(end, false)?);
            }
            self.next = closer + 1;
        } else if self.clauses[branch + 1].kind.opens_group() && !self.clauses[branch].has_colon {
            self.note_indented_after_brackets(branch, margin, end);
        } else {
            statements.extend(self.indented_statements(header, branch, margin, end)?);
        }
        self.python_margin = enclosing_margin;
        Ok(self.builder.sequence(&statements).unwrap_or(statements[0]))
    }

    /// The column that the lines of the body after `branch` are indented past, if it has a body.
    fn margin(&self, header: usize, branch: usize, end: usize) -> Result<usize> {
        let first = match self.clauses[..end].get(branch + 1) {
            Some(first) if first.kind.starts_statement() => first,
            _ => return Err(self.missing_body(branch)),
        };
        if !first.starts_line {
            return Ok(self.clauses[header].place.column);
        }
        let margin = self.clauses[branch].line_margin;
        if self.clauses[branch].has_colon && first.place.indent <= margin {
            return Err(Fault::NotIndented(first.span));
        }
        if self.python_margin.is_some_and(|enclosing| first.place.indent <= enclosing) {
            return Err(self.missing_body(branch));
        }
        Ok(margin)
    }

    /// Reads the statements that layout alone adds to a body whose first statement has just been read.
    fn indented_statements(
        &mut self,
        header: usize,
        branch: usize,
        margin: usize,
        end: usize,
    ) -> Result<Vec<StatementId>> {
        let has_colon = self.clauses[branch].has_colon;
        let first = &self.clauses[branch + 1];
        let first_end = self.end_before(self.next);
        let header_line_belongs = has_colon || self.continues_below(end, margin);
        let mut statements = Vec::new();
        let mut later = Vec::new();
        while let Some(start) = self.next_statement(end) {
            let clause = self.clauses[start];
            let on_header_line = !first.starts_line && clause.place.line == first.place.line;
            let belongs =
                if on_header_line { header_line_belongs } else { clause.place.indent > margin };
            if !belongs {
                let is_unindented = first.starts_line && first.place.indent == margin;
                if is_unindented && self.clauses[branch].kind == ClauseKind::While {
                    self.unindented_loops.push((branch, first_end));
                }
                break;
            }
            self.next = start;
            statements.push(self.statement(end, false)?);
            later.push(clause);
        }
        if !has_colon && !later.is_empty() {
            self.guesses.push(Guess::IndentedBody(IndentedBody {
                header: self.clauses[header],
                branch: self.clauses[branch],
                later,
                first_end,
                body_end: self.end_before(self.next),
            }));
        }
        Ok(statements)
    }

    /// The body after `branch` has just ended with its bracket. It is a guess if more is indented like it.
    fn note_indented_after_brackets(&mut self, branch: usize, margin: usize, end: usize) {
        let Some(start) = self.next_statement(end) else { return };
        let next = &self.clauses[start];
        if self.clauses[branch + 1].starts_line && next.starts_line && next.place.indent > margin {
            self.guesses.push(Guess::IndentedAfterBrackets(IndentedAfterBrackets {
                branch: self.clauses[branch],
                body_end: self.end_before(self.next),
                next: next.first_token,
                indented_end: self.end_before(self.indented_until(start, end, margin)),
            }));
        }
    }

    /// The clauses from `start` up to `end`, leaving aside all but the opening of each bracket.
    fn outside_groups(&self, start: usize, end: usize) -> impl Iterator<Item = usize> {
        let next = |&index: &usize| {
            let opens_group = self.clauses.get(index)?.kind.opens_group();
            Some(self.pairs.closer_of[index].filter(|_| opens_group).unwrap_or(index) + 1)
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
            let is_body = self.clauses[index - 1].kind.is_branch();
            starts_line && place.indent <= margin && !is_body
        };
        self.outside_groups(start, end).find(comes_back_out).unwrap_or(end)
    }

    /// Whether an `if` among these clauses could still take an `else` written after them.
    fn holds_an_open_if(&self, start: usize, end: usize) -> bool {
        self.outside_groups(start, end).any(|index| {
            self.clauses[index].kind == ClauseKind::If
                && self.pairs.else_of[index].or(self.pairs.closer_of[index]).is_none()
        })
    }

    /// The offset just after the last clause before `index` that is not a `;`.
    fn end_before(&self, index: usize) -> usize {
        let last = self.clauses[..index].iter().rfind(|last| last.kind != ClauseKind::Semicolon);
        last.map_or(0, |last| last.span.end)
    }

    /// No statement follows the clause at `index`.
    fn missing_body(&self, index: usize) -> Fault {
        let semicolon = match &self.clauses[index + 1..] {
            [next, after, ..]
                if next.kind == ClauseKind::Semicolon && after.kind.starts_statement() =>
            {
                Some(next.span)
            }
            _ => None,
        };
        Fault::MissingBody { after: self.clauses[index].span, semicolon }
    }
}
