//! Holds the answers for the cells of a table against the solution, and against each other.

use whilelab_core::analysis::{Cell, Table};
use whilelab_core::budget::Budget;
use whilelab_core::notation::Printer;
use whilelab_core::presentation::{Answer, AnyTable, AnyValue, Comparison};

use super::sheet::AnswerSheet;

/// The work that marking may spend on each way to show that an answer is safe.
const MARKING_WORK: u64 = 200_000;

/// The least solution below a widened one, if it is soon found. Answers down to it are safe.
pub fn unwidened(solution: &AnyTable) -> Option<AnyTable> {
    solution.unwidened(MARKING_WORK)?.finish().ok()
}

impl AnswerSheet<'_> {
    /// Holds a typed `answer` against the solution. An error says why it cannot be read.
    pub(super) fn compare(
        &self,
        cell: Cell,
        answer: &str,
        printer: Printer,
    ) -> Result<Comparison, String> {
        let solution = self.solution;
        Ok(solution.lattice().compare(&solution.read(answer)?, &solution[cell], printer))
    }

    /// The answer for `cell`. One that is blank or cannot be read counts as right.
    fn given(&self, cell: Cell) -> Answer<AnyValue> {
        let answer = self.cell_answer(cell).and_then(|text| self.solution.read(text).ok());
        answer.unwrap_or_else(|| Answer::new(self.solution[cell].clone()))
    }

    /// The right-hand side of the equation for `cell`, on the answers.
    fn led_to(&self, cell: Cell, budget: &mut Budget) -> Option<AnyValue> {
        self.solution.equations.right_hand_side(cell, |input| self.given(input).value, budget).ok()
    }

    /// Whether the answer for `cell` is what the other answers lead to.
    pub(super) fn follows(&self, cell: Cell) -> bool {
        self.led_to(cell, &mut Budget::unlimited()).map(Answer::new) == Some(self.given(cell))
    }

    /// Whether the other answers lead to the right value of `cell`.
    pub(super) fn leads_to_solution(&self, cell: Cell) -> bool {
        self.led_to(cell, &mut Budget::unlimited()).as_ref() == Some(&self.solution[cell])
    }

    /// Whether an answer that is below a widened solution is known to be at or above the least one.
    pub(super) fn is_safe(&self, cell: Cell) -> bool {
        let covers =
            |least: &AnyTable| least.lattice().is_below(&least[cell], &self.given(cell).value);
        self.unwidened.is_some_and(covers) || self.solves_constraints(cell)
    }

    /// Whether the answers are soon seen to meet the constraint of `cell`, and those of all that it depends on.
    fn solves_constraints(&self, cell: Cell) -> bool {
        let mut is_seen = Table::filled(self.program().labels().len(), false);
        let (mut waiting, mut budget) = (vec![cell], Budget::of(MARKING_WORK));
        while let Some(cell) = waiting.pop() {
            if !std::mem::replace(&mut is_seen[cell], true) {
                let is_met =
                    |right| self.solution.lattice().is_below(&right, &self.given(cell).value);
                if !self.led_to(cell, &mut budget).is_some_and(is_met) || budget.is_exhausted() {
                    return false;
                }
                waiting.extend(self.solution.system().inputs(cell));
            }
        }
        true
    }
}
