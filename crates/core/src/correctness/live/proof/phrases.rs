//! The phrases that the proofs share.

use super::line::Wording;
use super::prefixes::Prefix;
use crate::analysis::{Cell, Set, Side, Table};
use crate::correctness::live::constraint::Constraint;
use crate::notation::{Printer, Text};
use crate::semantics::State;
use crate::syntax::{Label, StatementId};
use crate::text;

/// The statements of a sequence that are shown before `…`.
const SHOWN_STATEMENTS: usize = 2;

#[derive(Clone, Copy)]
pub struct Phrases<'a> {
    pub printer: Printer<'a>,
    pub table: &'a Table<Set>,
}

impl Phrases<'_> {
    /// `N(1)` or `X(1)`
    pub fn name(self, cell: Cell) -> Text {
        let letter = if cell.side == Side::Entry { "N" } else { "X" };
        text!("$§(§)$", letter, self.printer.label(cell.label))
    }

    /// `N(1) = {x}`
    pub fn cell(self, cell: Cell) -> Text {
        text!("$§ = §$", self.name(cell), self.printer.variables(&self.table[cell]))
    }

    /// `X(1) = {x, y} ⊇ N(2) = {x}`, with ⊉ if it is not so.
    pub fn inclusion(self, (from, to): (Label, Label)) -> Text {
        let sign = superset_sign(Constraint::on_edge(self.table, (from, to)).holds());
        text!("$§ § §$", self.cell(Side::Exit.of(from)), sign, self.cell(Side::Entry.of(to)))
    }

    /// `N(1) lacks {x, y}`
    pub fn lack(self, broken: &Constraint) -> Text {
        text!("§ lacks §", self.name(broken.cell), self.printer.variables(&broken.missing))
    }

    /// How two states differ on `set`, if they do. `prime` marks the states after a step.
    pub fn difference(self, [first, second]: &[State; 2], set: &Set, prime: &str) -> Option<Text> {
        let variable = first.differences(second).find(|variable| set.contains(variable.0))?;
        let [one, other] = [first, second].map(|state| self.printer.binding(state, variable));
        Some(text!("$s_{1}§$ has § and $s_{2}§$ has §", prime, one, prime, other))
    }

    /// The start of the sequence of `parts`, without the bodies of its statements.
    pub fn statement(self, parts: &[StatementId]) -> Text {
        let mut items = parts.iter().flat_map(|&part| self.printer.program.sequence(part));
        let shown = items.by_ref().take(SHOWN_STATEMENTS);
        let mut texts: Vec<Text> = shown.map(|item| self.printer.outline(item, false)).collect();
        texts.extend(items.next().map(|_| Text::math("…")));
        Text::joined(texts, "; ")
    }

    /// blocks(S), each by its label alone.
    pub fn blocks(self, statement: Prefix) -> Text {
        self.printer.set(statement.labels().map(|label| self.printer.elided(label)))
    }

    /// flow(S)
    pub fn flow(self, statement: Prefix) -> Text {
        self.printer.set(statement.edges().map(|edge| self.printer.edge(edge)))
    }

    /// Why Lemma 2 is false of equations, on an edge of `whole` that `part` lacks if one shows it.
    /// The part is called S with the subscript `index`.
    pub fn why_not_equations(self, whole: Prefix, part: Prefix, index: &str) -> Wording {
        let name = text!("$S_{§}$", index);
        let general = text!(
            "§ lacks the edges that lead out of it, so the right \
             side for an exit can shrink. $X(ℓ)$ still includes it, but need not equal it. Lemma 2 is \
             false for $LV^{=}$, and the induction could not pass to a part.",
            name
        );
        let mut lost = whole.edges().filter(|&edge| part.has_label(edge.0) && !part.has_edge(edge));
        let witness = lost.find_map(|(from, to)| {
            let exit = &self.table[Side::Exit.of(from)];
            let mut right = Set::empty(self.printer.program.variables().len());
            for next in part.successors(from) {
                right.unite(&self.table[Side::Entry.of(next)]);
            }
            let mut carried = exit.without(&right);
            carried.intersect(&self.table[Side::Entry.of(to)]);
            (right.is_subset(exit) && !carried.is_empty()).then_some(((from, to), right))
        });
        let instance = match witness {
            Some((edge, right)) => {
                let (exit, right) = (Side::Exit.of(edge.0), self.printer.variables(&right));
                text!(
                    "On its own, § has no edge §. Its equation \
                     $§ = §$ is false, since §. Its constraint $§ ⊇ §$ still holds.",
                    name,
                    self.printer.edge(edge),
                    self.name(exit),
                    right,
                    self.cell(exit),
                    self.name(exit),
                    right
                )
            }
            None => text!("§ It happens not to show here.", general),
        };
        Wording::new(instance, general)
    }
}

pub fn superset_sign(holds: bool) -> &'static str {
    if holds { "⊇" } else { "⊉" }
}
