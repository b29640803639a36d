//! Theorem 1: a solution of the constraints shrinks under F, and stays above the chain that grows from ⊥.

use super::draft::{Claim, Draft};
use super::line::{Assumption, Proof, Wording};
use super::phrases::Phrases;
use super::reason::{Fact, Reason};
use super::theorem::Theorem;
use crate::analysis::{Cell, Live, Set, Table};
use crate::correctness::live::StartingTable;
use crate::correctness::table::Judgement;
use crate::counts::counted;
use crate::notation::{Printer, Text};
use crate::text;

/// The cells that one chain may hold, which bounds both its work and its memory.
const MOST_CELLS: usize = 100_000;

/// A table, and what F makes of it again and again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chain {
    /// The table after 0, 1, 2, … applications of F. No two are equal.
    pub tables: Vec<Table<Set>>,
    /// Whether the last is a fixed point. If not, the chain was too long to follow further.
    pub is_complete: bool,
}

impl Chain {
    fn from(least: &Live, start: Table<Set>) -> Self {
        let most = (MOST_CELLS / start.cells().count().max(1)).max(2);
        let mut tables = vec![start];
        loop {
            let next = apply(least, &tables[tables.len() - 1]);
            let is_complete = tables.last() == Some(&next);
            if is_complete || tables.len() == most {
                return Self { tables, is_complete };
            }
            tables.push(next);
        }
    }

    /// How many times F was applied to reach the last table.
    pub fn steps(&self) -> usize {
        self.tables.len() - 1
    }

    /// The table after `steps` applications, or the last.
    pub fn at(&self, steps: usize) -> &Table<Set> {
        &self.tables[steps.min(self.steps())]
    }

    /// The cells that application number `steps` changed.
    pub fn changed(&self, steps: usize) -> Vec<Cell> {
        let (before, after) = (self.at(steps.saturating_sub(1)), self.at(steps));
        after.cells().filter(|&cell| before[cell] != after[cell]).collect()
    }
}

/// The two chains of Theorem 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chains {
    /// live ⊒ F(live) ⊒ F²(live) ⊒ …
    pub down: Chain,
    /// ⊥ ⊑ F(⊥) ⊑ F²(⊥) ⊑ …
    pub up: Chain,
    /// Whether the chain down starts from the table that was offered.
    pub starts_as_offered: bool,
}

impl Chains {
    /// The chain down starts from `offered` if that solves the constraints but not the equations, and
    /// otherwise from the table that has every variable everywhere.
    pub fn of(least: &Live, offered: &Table<Set>) -> Self {
        let judged = Judgement::of_live(least, offered);
        let starts_as_offered = judged.solves_constraints() && !judged.solves_equations();
        let everything = || StartingTable::Everything.table(least);
        let start = if starts_as_offered { offered.clone() } else { everything() };
        let bottom = least.equations.filled(Set::empty(least.program().variables().len()));
        Self { down: Chain::from(least, start), up: Chain::from(least, bottom), starts_as_offered }
    }
}

/// F(table)
fn apply(least: &Live, table: &Table<Set>) -> Table<Set> {
    let mut next = table.clone();
    for cell in table.cells() {
        next[cell] = least.equations.right_hand_set(cell, table);
    }
    next
}

/// upper ⊒ lower
fn is_above(upper: &Table<Set>, lower: &Table<Set>) -> bool {
    upper.cells().all(|cell| lower[cell].is_subset(&upper[cell]))
}

/// The proof of Theorem 1 on the two chains.
pub fn theorem_1(least: &Live, chains: &Chains, printer: Printer) -> Proof {
    let Chains { down, up, .. } = chains;
    let live = down.at(0);
    let phrases = Phrases { printer, table: live };
    let mut draft = Draft::new(phrases, None);
    let claim = Claim::new(
        text!(
            "The result of the analysis has $lfp(F) = F(lfp(F))$, so it solves the constraints too."
        ),
        text!(
            "The equations say $live = F(live)$ and the constraints $live ⊒ F(live)$. So a solution of the \
             equations solves the constraints."
        ),
    );
    let claim = claim.true_if(apply(least, &least.table) == least.table);
    let solves = draft.add(claim, &[Reason::Fact(Fact::Constraints)]);

    let surplus = down.changed(1).first().copied();
    let instance = match surplus {
        Some(cell) => text!(
            "$live ⊒ F(live)$, but they are not equal: §, where $F$ gives §.",
            phrases.cell(cell),
            printer.variables(&down.at(1)[cell])
        ),
        None => text!("$live ⊒ F(live)$, and here they are even equal."),
    };
    let claim = Claim::new(instance, text!("$live ⊒ F(live)$")).using(surplus.as_slice());
    let above = draft.add(claim.true_if(is_above(live, down.at(1))), &[Reason::Given]);

    let chain = text!("$live ⊒ F(live) ⊒ F^{2}(live) ⊒ …$");
    let claim = Claim::new(
        text!(
            "Applying $F$ again only takes variables away: §, and each solves the constraints.",
            chain
        ),
        text!(
            "Apply $F$ to both sides, again and again: §, and each solves the constraints.",
            chain
        ),
    );
    let claim = claim.true_if(down.tables.windows(2).all(|pair| is_above(&pair[0], &pair[1])));
    let shrinks = draft.add(claim, &[above, Reason::Fact(Fact::Monotone)]);
    let claim = Claim::new(
        text!("That chain stops §, at a solution of the equations.", when_it_stops(down)),
        text!(
            "That chain stops at a fixed point. So below each solution of $LV^{⊆}$ is one of $LV^{=}$."
        ),
    );
    let end = down.at(down.steps());
    let claim =
        claim.true_if(!down.is_complete || Judgement::of_live(least, end).solves_equations());
    draft.add(claim, &[shrinks, Reason::Fact(Fact::Finite)]);

    let starts = text!("The other chain starts with every set empty, so $live ⊒ ⊥$.");
    let claim = Claim::new(starts, text!("$live ⊒ ⊥$"));
    let base = draft.add(claim.true_if(is_above(live, up.at(0))), &[Reason::Fact(Fact::Bottom)]);
    let step = text!("if $live ⊒ F^{n}(⊥)$, then $live ⊒ F(live) ⊒ F^{n+1}(⊥)$");
    let claim = Claim::new(
        text!("It grows, but never past $live$: §.", step),
        text!("By induction, $live ⊒ F^{n}(⊥)$ for every $n$: §.", step),
    );
    let claim = claim.true_if(up.tables.iter().all(|table| is_above(live, table)));
    let bounded = draft.add(claim, &[above, base, Reason::Fact(Fact::Monotone)]);
    let claim = Claim::new(
        text!("It stops §, at $lfp(F)$. So $live ⊒ lfp(F)$.", when_it_stops(up)),
        text!("$F^{n}(⊥) = lfp(F)$ for some $n$. So $live ⊒ lfp(F)$."),
    );
    let claim = claim.true_if(!up.is_complete || *up.at(up.steps()) == least.table);
    let lowest = draft.add(claim, &[bounded, Reason::Fact(Fact::Finite)]);
    let claim = Claim::new(
        text!(
            "So $lfp(F)$ solves the constraints, and lies below this solution as it does below any other."
        ),
        text!("So $lfp(F)$ is the least solution of the constraints, as it is of the equations."),
    );
    draft.add(claim.true_if(is_above(live, &least.table)), &[solves, lowest]);

    let wording = Wording::new(
        text!(if chains.starts_as_offered {
            "$live$ is the table under test, which solves the constraints."
        } else {
            "$live$ has every variable in every set, so it solves the constraints."
        }),
        text!("$live ⊨ LV^{⊆}(S)$"),
    );
    let goal = Wording::new(
        text!(
            "The result of the analysis, $lfp(F)$, solves the constraints and lies below $live$."
        ),
        text!("$lfp(F) ⊨ LV^{⊆}(S)$ and $live ⊒ lfp(F)$"),
    );
    let method = text!(
        "$F$ works out every right-hand side at once. Apply it again and again, to a solution of the \
         constraints and to $⊥$."
    );
    draft.finish(Theorem::Theorem1, method, vec![Assumption { wording, unmet: None }], goal)
}

fn when_it_stops(chain: &Chain) -> Text {
    let steps = counted(chain.steps() as u64, "step");
    match (chain.is_complete, chain.steps()) {
        (true, 0) => text!("at once"),
        (true, _) => text!("after §", steps),
        (false, _) => text!("beyond the § worked out here", steps),
    }
}
