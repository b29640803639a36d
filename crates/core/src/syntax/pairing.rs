//! Decides what each bracket, closer and `else` belongs to.
//!
//! A header need not have a closer, so several could take the same one. Those that would leave a
//! later closer or a `begin` without a partner are ruled out first. Then the column decides.

use super::clauses::{Clause, Kind};
use super::expression::too_deep;
use crate::diagnostic::{Problem, Read, excerpt};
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

pub(super) fn pair(source: &str, clauses: &[Clause]) -> Read<Pairs> {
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
                    outer.pop().ok_or_else(|| pairing.closes_nothing(index, "bracket"))?;
                pairing.check_brackets_match(open, index)?;
                pairing.settle(&std::mem::replace(&mut region, enclosing))?;
                pairing.pairs.closer[open] = Some(index);
            }
            Kind::Elementary | Kind::Semicolon => {}
            _ => region.push(index),
        }
    }
    if let Some(&(open, _)) = outer.last() {
        return Err(pairing.never_closed(open));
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
    fn settle(&mut self, region: &[usize]) -> Read<()> {
        let needs = self.needs(region);
        let (mut open, mut begins): (Vec<Opener>, usize) = (Vec::new(), 0);
        for (position, &index) in region.iter().enumerate() {
            match self.clauses[index].kind {
                Kind::Begin if begins > NESTING => {
                    return Err(too_deep(self.clauses[index].span, "Statements"));
                }
                kind @ (Kind::Begin | Kind::If | Kind::While) => {
                    begins += usize::from(kind == Kind::Begin);
                    open.push(Opener { header: index, branch: index });
                }
                Kind::Else => {
                    let chosen = self.choose_if(&open, index)?;
                    open.truncate(chosen + 1);
                    open[chosen].branch = index;
                    self.pairs.otherwise[open[chosen].header] = Some(index);
                }
                _ => {
                    let unmatched =
                        std::iter::successors(needs[position].first, |&link| needs[link].first);
                    let later: Vec<Kind> = unmatched
                        .take(2 * open.len() + 1)
                        .map(|link| self.clauses[region[link]].kind)
                        .collect();
                    let ends_to_spare = needs[position].spare_ends >= begins;
                    let chosen = self.choose_opener(&open, index, &later, ends_to_spare)?;
                    begins -= usize::from(self.kind(open[chosen]) == Kind::Begin);
                    self.pairs.closer[open[chosen].header] = Some(index);
                    open.truncate(chosen);
                }
            }
        }
        match open.iter().rfind(|opener| self.kind(**opener) == Kind::Begin) {
            Some(begin) => Err(self.never_closed(begin.header)),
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
    fn must_stay(&self, open: &[Opener], later: &[Kind], usable: &dyn Fn(Opener) -> bool) -> usize {
        let mut waiting = later.iter().rev().peekable();
        for (height, &opener) in open.iter().enumerate() {
            if waiting.peek().is_none() {
                return height;
            }
            if usable(opener) {
                waiting
                    .next_if(|&&closer| closer != Kind::Else && takes(self.kind(opener), closer));
            }
            waiting.next_if(|&&closer| closer == Kind::Else && self.kind(opener) == Kind::If);
        }
        open.len()
    }

    /// The openers within reach that could take `closer`, nearest first.
    fn reachable(&self, open: &[Opener], closer: usize) -> impl Iterator<Item = usize> {
        let floor = open.iter().rposition(|opener| self.kind(*opener) == Kind::Begin).unwrap_or(0);
        (floor..open.len()).rev().filter(move |&height| {
            let opener = open[height];
            let ended_as_in_python =
                self.clauses[opener.branch].colon && self.outdents[opener.branch] < closer;
            takes(self.kind(opener), self.clauses[closer].kind) && !ended_as_in_python
        })
    }

    fn choose_opener(
        &self,
        open: &[Opener],
        closer: usize,
        later: &[Kind],
        ends_to_spare: bool,
    ) -> Read<usize> {
        let mut candidates: Vec<usize> = self.reachable(open, closer).collect();
        let nearest = *candidates.first().ok_or_else(|| {
            let wanted = match self.clauses[closer].kind {
                Kind::EndWhile => "`while`",
                Kind::EndIf => "`if`",
                _ => "`begin`, `if` or `while`",
            };
            self.closes_nothing(closer, wanted)
        })?;
        let mut narrow = |keep: &dyn Fn(usize) -> bool| {
            let any = candidates.iter().any(|&height| keep(height));
            candidates.retain(|&height| !any || keep(height));
            any
        };
        narrow(&|height| ends_to_spare || self.kind(open[height]) == Kind::Begin);
        let floor = self.must_stay(open, later, &|_| true);
        if !narrow(&|height| height >= floor) {
            // Some later closer is one too many, and will get the error.
            return Ok(nearest);
        }
        let Clause { place, starts_line, .. } = self.clauses[closer];
        let header_place = |height: usize| self.clauses[open[height].header].place;
        let aligned = narrow(&|height| header_place(height).column == place.column)
            || narrow(&|height| starts_line && header_place(height).indent == place.column);
        let wants_closer = |opener: Opener| !self.is_complete(opener, closer);
        let floor = self.must_stay(open, later, &wants_closer);
        let any_wants_it = narrow(&|height| wants_closer(open[height]));
        narrow(&|height| height >= floor);
        match candidates[..] {
            [inner, outer, ..]
                if any_wants_it || !(aligned || self.follows_its_body(open[inner], closer)) =>
            {
                Err(self.ambiguous(closer, open[inner], open[outer]))
            }
            _ => Ok(candidates[0]),
        }
    }

    /// The nearest `if` with no `else` yet, passing over any that its layout has already ended.
    fn choose_if(&mut self, open: &[Opener], otherwise: usize) -> Read<usize> {
        let Clause { place, starts_line, span, .. } = self.clauses[otherwise];
        let header = |height: usize| self.clauses[open[height].header];
        let within_python_block = |&height: &usize| {
            !(header(height).colon && starts_line && place.column < header(height).place.indent)
        };
        let mut candidates = self.reachable(open, otherwise).filter(within_python_block).peekable();
        let nearest = *candidates.peek().ok_or_else(|| {
            let help =
                "Each `if` takes one `else`, within the same brackets and before its closer.";
            Problem::error(span, "This `else` has no `if`.", help)
        })?;
        let lines_up = |&height: &usize| {
            [header(height).place.column, header(height).place.indent, header(height).line_margin]
                .contains(&place.column)
        };
        let aligned = if starts_line { candidates.find(lines_up) } else { None };
        drop(candidates);
        match aligned.filter(|&aligned| aligned != nearest) {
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

    fn word(&self, index: usize) -> String {
        excerpt(self.clauses[index].word.of(self.source))
    }

    fn partner_of(&self, open: usize) -> &'static str {
        match self.word(open).as_str() {
            "(" => ")",
            "{" => "}",
            _ => "end",
        }
    }

    fn check_brackets_match(&self, open: usize, close: usize) -> Read<()> {
        let partner = self.partner_of(open);
        if self.word(close) == partner {
            return Ok(());
        }
        let message = format!("`{}` cannot close `{}`.", self.word(close), self.word(open));
        let problem = Problem::error(
            self.clauses[close].span,
            &message,
            &format!("Close it with `{partner}`."),
        );
        Err(problem.related(self.clauses[open].span, "opened here").replace_with(partner))
    }

    fn never_closed(&self, open: usize) -> Box<Problem> {
        let partner = self.partner_of(open);
        let message = format!("This `{}` is never closed.", self.word(open));
        Problem::error(
            self.clauses[open].span,
            &message,
            &format!("Add `{partner}` after the last statement that belongs in it."),
        )
    }

    fn closes_nothing(&self, closer: usize, wanted: &str) -> Box<Problem> {
        let message = format!("This `{}` has no open {wanted} to close.", self.word(closer));
        Problem::error(
            self.clauses[closer].span,
            &message,
            "Remove it, or add what it should close.",
        )
        .replace_with("")
    }

    fn ambiguous(&self, closer: usize, inner: Opener, outer: Opener) -> Box<Problem> {
        let name = |opener: Opener| {
            format!(
                "the `{}` on line {}",
                self.word(opener.header),
                self.clauses[opener.header].place.line + 1
            )
        };
        let message =
            format!("This `{}` could close {} or {}.", self.word(closer), name(inner), name(outer));
        let help = "Give each its own closer, or start a line with this one, in the column of the word that it closes.";
        Problem::error(self.clauses[closer].span, &message, help)
            .related(self.clauses[outer.header].word, "could also be closed")
    }
}
