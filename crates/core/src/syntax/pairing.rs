//! Decides what each bracket, closer and `else` belongs to.
//!
//! A header need not have a closer, so several could take the same one. Those that would leave a
//! later closer or a `begin` without a partner are ruled out first. Then the column decides.

use super::clauses::{Clause, Kind};
use super::expression::too_deep;
use super::unpaired;
use crate::diagnostic::Result;
use crate::limits::NESTING;

/// The partners of each clause, by its index.
pub(super) struct Pairs {
    /// What closes a bracket, a `begin` or a header.
    pub closer: Vec<Option<usize>>,
    /// The `else` of an `if`.
    pub otherwise: Vec<Option<usize>>,
    /// Each `else` whose column points to another `if`: the `else`, its own `if`, and that other.
    pub dangling: Vec<[usize; 3]>,
}

/// The column that the lines of the body after `branch` are indented past.
pub(super) fn margin(clauses: &[Clause], header: usize, branch: usize) -> usize {
    let on_new_line = clauses.get(branch + 1).is_some_and(|body| body.starts_line);
    if on_new_line { clauses[branch].line_margin } else { clauses[header].place.column }
}

pub(super) fn pair(source: &str, clauses: &[Clause]) -> Result<Pairs> {
    let none = vec![None; clauses.len()];
    let pairs = Pairs { closer: none.clone(), otherwise: none, dangling: Vec::new() };
    let mut pairing = Pairing { source, clauses, pairs, outdents: outdents(clauses) };
    // Nothing pairs across `( )` or `{ }`, so the clauses directly within each are settled apart.
    let (mut region, mut outer) = (Vec::new(), Vec::new());
    for (index, clause) in clauses.iter().enumerate() {
        match clause.kind {
            Kind::Open if outer.len() > NESTING => return Err(too_deep(clause.span, "Brackets")),
            Kind::Open => outer.push((index, std::mem::take(&mut region))),
            Kind::Close => {
                let (open, enclosing) =
                    outer.pop().ok_or_else(|| unpaired::closes_nothing(source, clause))?;
                unpaired::check_brackets_match(source, &clauses[open], clause)?;
                pairing.settle(&std::mem::replace(&mut region, enclosing))?;
                pairing.pairs.closer[open] = Some(index);
            }
            Kind::Elementary | Kind::Semicolon => {}
            _ => region.push(index),
        }
    }
    if let Some(&(open, _)) = outer.last() {
        return Err(unpaired::never_closed(source, &clauses[open]));
    }
    pairing.settle(&region)?;
    Ok(pairing.pairs)
}

/// For each header and `else`, the first statement whose line comes back out of its body.
fn outdents(clauses: &[Clause]) -> Vec<usize> {
    let mut outdents = vec![usize::MAX; clauses.len()];
    let mut waiting: Vec<usize> = Vec::new();
    for (index, clause) in clauses.iter().enumerate() {
        if clause.starts_line && clause.kind.starts_statement() {
            while let Some(branch) =
                waiting.pop_if(|branch| clause.place.indent <= clauses[*branch].line_margin)
            {
                // A body that was never indented says nothing about where it ends.
                if branch + 1 < index {
                    outdents[branch] = index;
                }
            }
        }
        if matches!(clause.kind, Kind::If | Kind::While | Kind::Else) {
            waiting.push(index);
        }
    }
    outdents
}

/// A `begin` or a header that may still get a partner.
#[derive(Clone, Copy)]
struct Opener {
    header: usize,
    /// The clause that its current body follows: itself, or its `else`.
    branch: usize,
}

/// What the clauses after some point need from the openers before it.
#[derive(Clone, Copy, Default)]
struct Need {
    /// The first closer or `else` that no later opener takes, as a link of a shared list.
    first: Option<usize>,
    /// How many `end`s no later `begin` keeps.
    spare_ends: usize,
}

fn takes(opener: Kind, closer: Kind) -> bool {
    use Kind::*;
    matches!(
        (opener, closer),
        (Begin | While | If | Else, End) | (While, EndWhile) | (If | Else, EndIf) | (If, Else)
    )
}

struct Pairing<'a> {
    source: &'a str,
    clauses: &'a [Clause],
    outdents: Vec<usize>,
    pairs: Pairs,
}

impl Pairing<'_> {
    fn settle(&mut self, region: &[usize]) -> Result<()> {
        let (clauses, needs) = (self.clauses, self.needs(region));
        let (mut open, mut begins): (Vec<Opener>, usize) = (Vec::new(), 0);
        for (position, &index) in region.iter().enumerate() {
            let later = std::iter::successors(needs[position].first, |&link| needs[link].first)
                .map(|link| clauses[region[link]].kind);
            if self.clauses[index].kind != Kind::Begin {
                self.end_python_blocks(&mut open, index);
            }
            match self.clauses[index].kind {
                Kind::Begin if begins > NESTING => {
                    return Err(too_deep(self.clauses[index].span, "Statements"));
                }
                kind @ (Kind::Begin | Kind::If | Kind::While) => {
                    begins += usize::from(kind == Kind::Begin);
                    open.push(Opener { header: index, branch: index });
                }
                Kind::Else => {
                    let chosen = self.choose_if(&open, index, later)?;
                    open.truncate(chosen + 1);
                    open[chosen].branch = index;
                    self.pairs.otherwise[open[chosen].header] = Some(index);
                }
                _ => {
                    let ends_to_spare = needs[position].spare_ends >= begins;
                    let chosen = self.choose_opener(&open, index, later, ends_to_spare)?;
                    begins -= usize::from(self.kind(open[chosen]) == Kind::Begin);
                    self.pairs.closer[open[chosen].header] = Some(index);
                    open.truncate(chosen);
                }
            }
        }
        match open.iter().rfind(|opener| self.kind(**opener) == Kind::Begin) {
            Some(begin) => Err(unpaired::never_closed(self.source, &self.clauses[begin.header])),
            None => Ok(()),
        }
    }

    /// The least that is needed after each position, found from right to left.
    fn needs(&self, region: &[usize]) -> Vec<Need> {
        let mut needs = vec![Need::default(); region.len()];
        let mut need = Need::default();
        for (position, &index) in region.iter().enumerate().rev() {
            needs[position] = need;
            let mut kind = self.clauses[index].kind;
            match kind {
                Kind::Begin => need.spare_ends = need.spare_ends.saturating_sub(1),
                Kind::End => need.spare_ends += 1,
                _ => {}
            }
            if !kind.starts_statement() {
                need.first = Some(position);
                continue;
            }
            while let Some(link) =
                need.first.filter(|&link| takes(kind, self.clauses[region[link]].kind))
            {
                need.first = needs[link].first;
                kind = self.clauses[region[link]].kind;
            }
        }
        needs
    }

    /// How many openers must stay for the `later` closers, if only the `usable` ones may take them.
    /// `None` if even all of them are too few.
    fn must_stay(
        &self,
        open: &[Opener],
        later: &[Kind],
        usable: &dyn Fn(Opener) -> bool,
    ) -> Option<usize> {
        let mut waiting = later.iter().rev().peekable();
        for (height, &opener) in open.iter().enumerate() {
            if waiting.peek().is_none() {
                return Some(height);
            }
            if usable(opener) {
                waiting
                    .next_if(|&&closer| closer != Kind::Else && takes(self.kind(opener), closer));
            }
            waiting.next_if(|&&closer| closer == Kind::Else && self.kind(opener) == Kind::If);
        }
        waiting.peek().is_none().then_some(open.len())
    }

    /// The height of the innermost open `begin`, past which nothing pairs.
    fn floor(&self, open: &[Opener]) -> usize {
        open.iter().rposition(|opener| self.kind(*opener) == Kind::Begin).unwrap_or(0)
    }

    /// Python's blocks end for certain, and with them all that was opened inside.
    fn end_python_blocks(&self, open: &mut Vec<Opener>, index: usize) {
        let clause = self.clauses[index];
        let height = (self.floor(open)..open.len()).find_map(|height| {
            let branch = open[height].branch;
            let Clause { colon, line_margin, .. } = self.clauses[branch];
            let has_ended = self.outdents[branch] <= index;
            // An `else` or a closer that ends the block may still belong to its header.
            let ends_here = !clause.kind.starts_statement()
                && clause.starts_line
                && clause.place.indent <= line_margin
                && self.clauses[branch + 1].starts_line;
            (colon && (has_ended || ends_here)).then_some(height + usize::from(!has_ended))
        });
        open.truncate(height.unwrap_or(open.len()));
    }

    /// The openers within reach that could take `closer`, nearest first.
    fn reachable(&self, open: &[Opener], closer: usize) -> impl Iterator<Item = usize> {
        let kind = self.clauses[closer].kind;
        (self.floor(open)..open.len())
            .rev()
            .filter(move |&height| takes(self.kind(open[height]), kind))
    }

    fn choose_opener(
        &self,
        open: &[Opener],
        closer: usize,
        later: impl Iterator<Item = Kind>,
        ends_to_spare: bool,
    ) -> Result<usize> {
        let mut candidates: Vec<usize> = self.reachable(open, closer).collect();
        let nearest = *candidates
            .first()
            .ok_or_else(|| unpaired::closes_nothing(self.source, &self.clauses[closer]))?;
        if candidates.len() == 1 {
            return Ok(nearest);
        }
        let later: &[Kind] = &later.take(2 * open.len() + 1).collect::<Vec<_>>();
        let mut narrow = |keep: &dyn Fn(usize) -> bool| {
            let any = candidates.iter().any(|&height| keep(height));
            candidates.retain(|&height| !any || keep(height));
            any
        };
        narrow(&|height| ends_to_spare || self.kind(open[height]) == Kind::Begin);
        let floor = self.must_stay(open, later, &|_| true).unwrap_or(open.len());
        if !narrow(&|height| height >= floor) {
            // Some later closer is one too many, and will get the error.
            return Ok(nearest);
        }
        let Clause { place, starts_line, .. } = self.clauses[closer];
        let aligned =
            narrow(&|height| self.clauses[open[height].header].place.column == place.column)
                || narrow(&|height| {
                    starts_line && self.first_line_indent(open[height]) == place.column
                });
        if aligned && self.is_enclosed_past(closer) {
            narrow(&|height| open[height].header > 0);
        }
        let wants_closer = |opener: Opener| !self.is_complete(opener, closer);
        let floor = self.must_stay(open, later, &wants_closer).unwrap_or(open.len());
        let any_wants_it = narrow(&|height| wants_closer(open[height]));
        narrow(&|height| height >= floor);
        match candidates[..] {
            [inner, outer, ..]
                if any_wants_it || !(aligned || self.follows_its_body(open[inner], closer)) =>
            {
                let [inner, outer] =
                    [inner, outer].map(|height| &self.clauses[open[height].header]);
                Err(unpaired::ambiguous(self.source, &self.clauses[closer], inner, outer))
            }
            _ => Ok(candidates[0]),
        }
    }

    /// The nearest `if` with no `else` yet, passing over any that its layout has already ended.
    fn choose_if(
        &mut self,
        open: &[Opener],
        otherwise: usize,
        later: impl Iterator<Item = Kind>,
    ) -> Result<usize> {
        let Clause { place, starts_line, span, .. } = self.clauses[otherwise];
        let header = |height: usize| self.clauses[open[height].header];
        let within_python_block = |&height: &usize| {
            !(header(height).colon && starts_line && place.column < header(height).place.indent)
        };
        let candidates: Vec<usize> =
            self.reachable(open, otherwise).filter(within_python_block).collect();
        let nearest = *candidates.first().ok_or_else(|| unpaired::no_if(span))?;
        let lined_up = |columns: &dyn Fn(Clause) -> [usize; 2]| {
            let lines_up = |&height: &usize| columns(header(height)).contains(&place.column);
            candidates.iter().copied().find(lines_up).filter(|_| starts_line)
        };
        let aligned = lined_up(&|header| [header.place.column; 2])
            .or_else(|| lined_up(&|header| [header.place.indent, header.line_margin]));
        let is_its_loop = |opener: &Opener| {
            let header = self.clauses[opener.header];
            header.kind == Kind::While && header.colon && header.place.column == place.column
        };
        if starts_line && aligned.is_none() && open[nearest..].iter().any(is_its_loop) {
            return Err(unpaired::no_if(span));
        }
        let leaves_enough = |&height: &usize| {
            let left = [&open[..height], &[Opener { branch: otherwise, ..open[height] }]].concat();
            let later: Vec<Kind> = later.take(2 * left.len() + 1).collect();
            self.must_stay(&left, &later, &|_| true).is_some()
        };
        match aligned.filter(|&aligned| aligned != nearest).filter(leaves_enough) {
            Some(aligned) if self.outdents[open[nearest].header] < otherwise => Ok(aligned),
            Some(aligned) => {
                self.pairs.dangling.push([otherwise, open[nearest].header, open[aligned].header]);
                Ok(nearest)
            }
            None => Ok(nearest),
        }
    }

    fn kind(&self, opener: Opener) -> Kind {
        self.clauses[opener.branch].kind
    }

    /// The indentation where an opener's statement starts. A `begin` may follow a test of several lines.
    fn first_line_indent(&self, opener: Opener) -> usize {
        let own = self.clauses[opener.header];
        let before = self.clauses[..opener.header].last().filter(|before| {
            matches!(before.kind, Kind::If | Kind::While)
                && own.kind == Kind::Begin
                && !own.starts_line
        });
        before.unwrap_or(&own).place.indent
    }

    /// The text has `begin … end` round the whole, which need not indent it, and `closer` is within.
    fn is_enclosed_past(&self, closer: usize) -> bool {
        let last = self.clauses[closer + 1..].iter().rfind(|clause| clause.kind != Kind::Semicolon);
        self.clauses[0].kind == Kind::Begin && last.is_some_and(|last| last.kind == Kind::End)
    }

    /// Its body already shows where it ends, by brackets or by layout.
    fn is_complete(&self, opener: Opener, closer: usize) -> bool {
        let bracketed =
            self.clauses.get(opener.branch + 1).is_some_and(|body| body.kind.opens_group());
        let laid_out = self.clauses[opener.branch].colon || self.outdents[opener.branch] < closer;
        self.kind(opener) != Kind::Begin && (bracketed || laid_out)
    }

    fn follows_its_body(&self, opener: Opener, closer: usize) -> bool {
        self.pairs.closer[opener.branch + 1] == Some(closer - 1)
    }
}
