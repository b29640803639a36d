//! Decides what each bracket, closer and `else` belongs to.
//!
//! A header need not have a closer, so several could take the same one. Those that would leave a
//! later closer or a `begin` without a partner are ruled out first. Then the column decides.

use std::collections::BTreeMap;

use super::clause::{Clause, ClauseKind};
use super::fault::{Fault, Limit, Result};
use crate::limits::NESTING;

/// The partners of the clauses. Here and below, a clause is named by its index.
pub struct Pairs {
    /// For each bracket, `begin` and header, what closes it.
    pub closer_of: Vec<Option<usize>>,
    /// For each `if`, its `else`.
    pub else_of: Vec<Option<usize>>,
    /// For each `else` that lines up with another `if` than its own, that other.
    pub lines_up_elsewhere: BTreeMap<usize, usize>,
}

/// Finds the partner of every bracket, closer and `else` among `clauses`.
pub fn pair(source: &str, clauses: &[Clause]) -> Result<Pairs> {
    let none = vec![None; clauses.len()];
    let pairs =
        Pairs { closer_of: none.clone(), else_of: none, lines_up_elsewhere: BTreeMap::new() };
    let has_colons = clauses.iter().any(|clause| clause.has_colon);
    let mut pairing = Pairing { clauses, pairs, has_colons, dedents: dedents(clauses) };
    // Nothing pairs across `( )` or `{ }`. So the keywords directly within each pair of brackets
    // make a region, and each region is paired on its own.
    let mut region = Vec::new();
    let mut enclosing_regions = Vec::new();
    for (index, clause) in clauses.iter().enumerate() {
        match clause.kind {
            ClauseKind::Open if enclosing_regions.len() > NESTING => {
                return Err(Fault::PastLimit(Limit::NestedBrackets, clause.span));
            }
            ClauseKind::Open => enclosing_regions.push((index, std::mem::take(&mut region))),
            ClauseKind::Close => {
                let Some((open_index, enclosing)) = enclosing_regions.pop() else {
                    return Err(Fault::ClosesNothing { closer: clause.span, kind: clause.kind });
                };
                let (open, close) = (clauses[open_index].span, clause.span);
                if !matches!((open.of(source), close.of(source)), ("(", ")") | ("{", "}")) {
                    return Err(Fault::MismatchedBrackets { open, close });
                }
                pairing.pair_region(&std::mem::replace(&mut region, enclosing))?;
                pairing.pairs.closer_of[open_index] = Some(index);
            }
            ClauseKind::Elementary | ClauseKind::Semicolon => {}
            _ => region.push(index),
        }
    }
    if let Some(&(open, _)) = enclosing_regions.last() {
        return Err(Fault::NeverClosed { open: clauses[open].span });
    }
    pairing.pair_region(&region)?;
    Ok(pairing.pairs)
}

/// For each header and `else`, the first statement whose line comes back out of its body.
fn dedents(clauses: &[Clause]) -> Vec<Option<usize>> {
    let mut dedents = vec![None; clauses.len()];
    let mut waiting: Vec<usize> = Vec::new();
    for (index, clause) in clauses.iter().enumerate() {
        if clause.starts_line && clause.kind.starts_statement() {
            while let Some(branch) =
                waiting.pop_if(|branch| clause.place.indent <= clauses[*branch].line_margin)
            {
                // A body that was never indented says nothing about where it ends.
                if branch + 1 < index {
                    dedents[branch] = Some(index);
                }
            }
        }
        if clause.kind.is_branch() {
            waiting.push(index);
        }
    }
    dedents
}

/// A `begin` or a header that may still get a partner.
///
/// The openers of a region wait on a stack, and the *height* of one is its index there.
#[derive(Clone, Copy)]
struct Opener {
    /// The `begin`, `if` or `while`.
    header: usize,
    /// The clause that its current body follows: itself, or its `else`.
    branch: usize,
}

/// The closers and `else`s after some position of a region that need an opener before it.
#[derive(Clone, Copy, Default)]
struct Unmatched {
    /// The position of the first. The `Unmatched` at that position has the next, and so on.
    first: Option<usize>,
    /// How many `end`s no later `begin` keeps.
    spare_ends: usize,
}

/// Whether `closer`, which may be an `else`, can end the body that follows `opener`.
fn takes(opener: ClauseKind, closer: ClauseKind) -> bool {
    use ClauseKind::*;
    matches!(
        (opener, closer),
        (Begin | While | If | Else, End) | (While, EndWhile) | (If | Else, EndIf) | (If, Else)
    )
}

/// Keeps the `candidates` that `fit`, unless none does. Says whether any did.
fn prefer(candidates: &mut Vec<usize>, fit: impl Fn(usize) -> bool) -> bool {
    let any_fits = candidates.iter().any(|&height| fit(height));
    if any_fits {
        candidates.retain(|&height| fit(height));
    }
    any_fits
}

/// Whether the next keyword in the column of an `else` is a closer that its `if` could take.
/// `keywords` start with the `else`, and with `ends_to_spare` no `begin` needs the next `end`.
fn closer_lines_up(clauses: &[Clause], keywords: &[usize], ends_to_spare: bool) -> bool {
    let column = clauses[keywords[0]].place.column;
    let mut later = keywords[1..].iter().map(|&index| &clauses[index]);
    later.find(|clause| clause.starts_line && clause.place.column <= column).is_some_and(|next| {
        let closes_if =
            next.kind == ClauseKind::EndIf || (next.kind == ClauseKind::End && ends_to_spare);
        closes_if && next.place.column == column
    })
}

/// The pairs found so far, and what is needed to find the rest.
struct Pairing<'a> {
    clauses: &'a [Clause],
    /// Without a `:` there is no Python block to look for among the openers.
    has_colons: bool,
    dedents: Vec<Option<usize>>,
    pairs: Pairs,
}

impl Pairing<'_> {
    /// Pairs the keywords of one region, from left to right.
    fn pair_region(&mut self, region: &[usize]) -> Result<()> {
        let clauses = self.clauses;
        let unmatched = self.unmatched(region);
        let mut open: Vec<Opener> = Vec::new();
        let mut begins = 0;
        for (position, &index) in region.iter().enumerate() {
            let later =
                std::iter::successors(unmatched[position].first, |&next| unmatched[next].first)
                    .map(|next| clauses[region[next]].kind);
            if self.has_colons && clauses[index].kind != ClauseKind::Begin {
                self.end_python_blocks(&mut open, index);
            }
            match clauses[index].kind {
                ClauseKind::Begin if begins > NESTING => {
                    return Err(Fault::PastLimit(Limit::NestedStatements, clauses[index].span));
                }
                kind @ (ClauseKind::Begin | ClauseKind::If | ClauseKind::While) => {
                    begins += usize::from(kind == ClauseKind::Begin);
                    open.push(Opener { header: index, branch: index });
                }
                ClauseKind::Else => {
                    let ends_to_spare = unmatched[position].spare_ends > begins;
                    let is_closed = || closer_lines_up(clauses, &region[position..], ends_to_spare);
                    let chosen = self.choose_if(&open, index, later, is_closed)?;
                    open.truncate(chosen + 1);
                    open[chosen].branch = index;
                    self.pairs.else_of[open[chosen].header] = Some(index);
                }
                _ => {
                    let ends_to_spare = unmatched[position].spare_ends >= begins;
                    let chosen = self.choose_opener(&open, index, later, ends_to_spare)?;
                    begins -= usize::from(self.kind(open[chosen]) == ClauseKind::Begin);
                    self.pairs.closer_of[open[chosen].header] = Some(index);
                    open.truncate(chosen);
                }
            }
        }
        match open.iter().rfind(|opener| self.kind(**opener) == ClauseKind::Begin) {
            Some(begin) => Err(Fault::NeverClosed { open: clauses[begin.header].span }),
            None => Ok(()),
        }
    }

    /// What is unmatched after each position of `region`, if every later opener takes all that it can.
    fn unmatched(&self, region: &[usize]) -> Vec<Unmatched> {
        let mut after = vec![Unmatched::default(); region.len()];
        let mut current = Unmatched::default();
        for (position, &index) in region.iter().enumerate().rev() {
            after[position] = current;
            let mut kind = self.clauses[index].kind;
            match kind {
                ClauseKind::Begin => current.spare_ends = current.spare_ends.saturating_sub(1),
                ClauseKind::End => current.spare_ends += 1,
                _ => {}
            }
            if !kind.starts_statement() {
                current.first = Some(position);
                continue;
            }
            // An `if` can take an `else`, and that `else` a closer.
            while let Some(next) = current.first
                && takes(kind, self.clauses[region[next]].kind)
            {
                current.first = after[next].first;
                kind = self.clauses[region[next]].kind;
            }
        }
        after
    }

    /// How many openers must stay for the `later` closers, if only the `usable` ones may take them.
    /// `None` if even all of them are too few.
    fn must_stay(
        &self,
        open: &[Opener],
        later: &[ClauseKind],
        usable: impl Fn(Opener) -> bool,
    ) -> Option<usize> {
        let mut waiting = later.iter().rev().peekable();
        for (height, &opener) in open.iter().enumerate() {
            if waiting.peek().is_none() {
                return Some(height);
            }
            let kind = self.kind(opener);
            if usable(opener) {
                waiting.next_if(|&&closer| closer != ClauseKind::Else && takes(kind, closer));
            }
            waiting.next_if(|&&closer| closer == ClauseKind::Else && kind == ClauseKind::If);
        }
        waiting.peek().is_none().then_some(open.len())
    }

    /// The height of the innermost open `begin`, past which nothing pairs, or else 0.
    fn innermost_begin(&self, open: &[Opener]) -> usize {
        open.iter().rposition(|opener| self.kind(*opener) == ClauseKind::Begin).unwrap_or(0)
    }

    /// Drops each Python block that has ended before the clause `index`, and all that was opened in it.
    fn end_python_blocks(&self, open: &mut Vec<Opener>, index: usize) {
        let clause = &self.clauses[index];
        for height in self.innermost_begin(open)..open.len() {
            let branch = open[height].branch;
            if !self.clauses[branch].has_colon {
                continue;
            }
            if self.has_dedented(branch, index + 1) {
                return open.truncate(height);
            }
            // An `else` or a closer that ends the block may still belong to its header.
            let ends_here = !clause.kind.starts_statement()
                && clause.starts_line
                && clause.place.indent <= self.clauses[branch].line_margin
                && self.clauses[branch + 1].starts_line;
            if ends_here {
                return open.truncate(height + 1);
            }
        }
    }

    /// The heights of the openers within reach that could take `closer`, nearest first.
    fn reachable(&self, open: &[Opener], closer: usize) -> impl Iterator<Item = usize> {
        let kind = self.clauses[closer].kind;
        (self.innermost_begin(open)..open.len())
            .rev()
            .filter(move |&height| takes(self.kind(open[height]), kind))
    }

    /// The height of the opener that takes `closer`. `later` is what is unmatched after it, and with
    /// `ends_to_spare` every open `begin` can do without it.
    fn choose_opener(
        &self,
        open: &[Opener],
        closer: usize,
        later: impl Iterator<Item = ClauseKind>,
        ends_to_spare: bool,
    ) -> Result<usize> {
        let Clause { kind, span, place, starts_line, .. } = self.clauses[closer];
        let header = |height: usize| &self.clauses[open[height].header];
        let mut candidates: Vec<usize> = self.reachable(open, closer).collect();
        let nearest = *candidates.first().ok_or(Fault::ClosesNothing { closer: span, kind })?;
        if candidates.len() == 1 {
            return Ok(nearest);
        }

        // Count first. An opener takes at most an `else` and a closer, which bounds what matters of `later`.
        let later: Vec<ClauseKind> = later.take(2 * open.len() + 1).collect();
        prefer(&mut candidates, |height| ends_to_spare || header(height).kind == ClauseKind::Begin);
        let lowest = self.must_stay(open, &later, |_| true).unwrap_or(open.len());
        if !prefer(&mut candidates, |height| height >= lowest) {
            // Some later closer is one too many, and will be the fault.
            return Ok(nearest);
        }

        // Then look at the column.
        let aligned = prefer(&mut candidates, |height| header(height).place.column == place.column)
            || prefer(&mut candidates, |height| {
                starts_line && self.first_line_indent(open[height]) == place.column
            });
        if aligned && self.is_within_outermost_begin(closer) {
            // That `begin` need not indent what it holds, so its column says nothing.
            prefer(&mut candidates, |height| open[height].header > 0);
        }

        // Last, a body that shows its own end gives way to one that does not.
        let wants_closer = |opener: Opener| !self.shows_its_end(opener, closer);
        let lowest = self.must_stay(open, &later, wants_closer).unwrap_or(open.len());
        let any_wants_it = prefer(&mut candidates, |height| wants_closer(open[height]));
        prefer(&mut candidates, |height| height >= lowest);
        match candidates[..] {
            [inner, outer, ..]
                if any_wants_it || !(aligned || self.follows_its_body(open[inner], closer)) =>
            {
                let (inner, outer) = (header(inner).first_token, header(outer).first_token);
                Err(Fault::AmbiguousCloser { closer: span, inner, outer })
            }
            _ => Ok(candidates[0]),
        }
    }

    /// The height of the `if` that takes an `else`: the nearest one that has none yet, passing over
    /// any that its layout has already ended. `later` is what is unmatched after the `else`, and
    /// `is_closed` says whether a closer lines up with it.
    fn choose_if(
        &mut self,
        open: &[Opener],
        else_index: usize,
        later: impl Iterator<Item = ClauseKind>,
        is_closed: impl FnOnce() -> bool,
    ) -> Result<usize> {
        let Clause { place, starts_line, span, .. } = self.clauses[else_index];
        let header = |height: usize| &self.clauses[open[height].header];
        let is_outside_python_block =
            |header: &Clause| header.has_colon && starts_line && place.column < header.place.indent;
        let candidates: Vec<usize> = self
            .reachable(open, else_index)
            .filter(|&height| !is_outside_python_block(header(height)))
            .collect();
        let nearest = *candidates.first().ok_or(Fault::ElseWithoutIf(span))?;
        if !starts_line {
            return Ok(nearest);
        }

        let by_keyword = |&height: &usize| header(height).place.column == place.column;
        let by_line = |&height: &usize| {
            [header(height).place.indent, header(height).line_margin].contains(&place.column)
        };
        let heights = || candidates.iter().copied();
        let Some(aligned) = heights().find(by_keyword).or_else(|| heights().find(by_line)) else {
            // Python lets a loop have an `else`, which must not pass for that of an `if`.
            let is_its_loop = |height: usize| {
                let header = header(height);
                header.kind == ClauseKind::While
                    && header.has_colon
                    && header.place.column == place.column
            };
            if (nearest..open.len()).any(is_its_loop) {
                return Err(Fault::ElseWithoutIf(span));
            }
            return Ok(nearest);
        };
        if aligned == nearest {
            return Ok(nearest);
        }

        let mut still_open = open[..=aligned].to_vec();
        still_open[aligned].branch = else_index;
        let later: Vec<ClauseKind> = later.take(2 * still_open.len() + 1).collect();
        if self.must_stay(&still_open, &later, |_| true).is_none() {
            return Ok(nearest);
        }
        if self.has_dedented(open[nearest].header, else_index) || is_closed() {
            return Ok(aligned);
        }
        self.pairs.lines_up_elsewhere.insert(else_index, open[aligned].header);
        Ok(nearest)
    }

    /// The kind of the clause that the opener's current body follows.
    fn kind(&self, opener: Opener) -> ClauseKind {
        self.clauses[opener.branch].kind
    }

    /// Whether a line before the clause `index` has come back out of the body after `branch`.
    fn has_dedented(&self, branch: usize, index: usize) -> bool {
        self.dedents[branch].is_some_and(|dedent| dedent < index)
    }

    /// The indentation where an opener's statement starts. A `begin` may follow a test of several lines.
    fn first_line_indent(&self, opener: Opener) -> usize {
        let own = &self.clauses[opener.header];
        let before = self.clauses[..opener.header].last().filter(|before| {
            matches!(before.kind, ClauseKind::If | ClauseKind::While)
                && own.kind == ClauseKind::Begin
                && !own.starts_line
        });
        before.unwrap_or(own).place.indent
    }

    /// Whether the text starts with `begin`, and ends with an `end` that comes after `closer`.
    fn is_within_outermost_begin(&self, closer: usize) -> bool {
        let rest = &self.clauses[closer + 1..];
        let last = rest.iter().rfind(|clause| clause.kind != ClauseKind::Semicolon);
        self.clauses[0].kind == ClauseKind::Begin
            && last.is_some_and(|last| last.kind == ClauseKind::End)
    }

    /// Whether the opener's body shows where it ends without `closer`, by brackets or by layout.
    fn shows_its_end(&self, opener: Opener, closer: usize) -> bool {
        let bracketed =
            self.clauses.get(opener.branch + 1).is_some_and(|body| body.kind.opens_group());
        let laid_out =
            self.clauses[opener.branch].has_colon || self.has_dedented(opener.branch, closer);
        self.kind(opener) != ClauseKind::Begin && (bracketed || laid_out)
    }

    /// Whether `closer` comes straight after the closing bracket of the opener's body.
    fn follows_its_body(&self, opener: Opener, closer: usize) -> bool {
        self.pairs.closer_of[opener.branch + 1] == Some(closer - 1)
    }
}
