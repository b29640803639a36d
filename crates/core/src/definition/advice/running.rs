//! Faults that show only on a program. `block` is empty, or says at which block.

use super::Site;
use super::kinds::expectation;
use crate::counts::grouped;
use crate::definition::fault::Wanted;
use crate::definition::limits;
use crate::diagnostic::{Problem, excerpt};

const SMALLER: &str =
    "Use fewer or smaller sets in products and comprehensions, or a smaller program.";

impl Site<'_> {
    pub fn too_many_members(&self, block: &str) -> Problem {
        let limit = grouped(limits::MEMBERS as u64);
        let message =
            format!("This formula makes a set that is past the limit of {limit} members{block}.");
        self.error(message, SMALLER)
    }

    pub fn table_too_large(&self, facts: usize, labels: usize, limit: u64) -> Problem {
        let [facts, labels, limit] = [facts as u64, labels as u64, limit].map(grouped);
        self.error(
            format!("A table of {facts} facts at {labels} labels is past the limit: their product may be {limit} at most."),
            "Use fewer facts, or analyse a part of the program at a time.",
        )
    }

    pub fn too_much_work(&self, limit: u64, block: &str) -> Problem {
        let limit = grouped(limit);
        let message =
            format!("Working out this formula{block} is past the limit of {limit} steps.");
        self.error(message, "Use fewer or smaller sets and numbers, or a smaller program.")
    }

    pub fn outside_facts(&self, fact: &str, block: &str) -> Problem {
        let message =
            format!("This gives `{}`{block}, which is not one of the facts.", excerpt(fact));
        self.error(message, "Keep only what is in `Facts`, or add it to the `facts` line.")
            .replace_with(&format!("{} inter Facts", self.operand()))
    }

    pub fn no_value_for(&self, fact: &str, block: &str) -> Problem {
        let (fact, asked) = (excerpt(fact), self.quoted());
        let message =
            format!("`S` has no value for `{fact}`{block}, which is not one of the facts.");
        self.error(message, format!("Ask first, with `if {asked} in Facts then … else …`."))
    }

    pub fn wrong_fact(&self, wanted: &Wanted, found: &str, block: &str) -> Problem {
        let (formula, found, expected) = (self.quoted(), excerpt(found), expectation(wanted));
        let message = format!("`{formula}` is `{found}`{block}, but {expected}.");
        match wanted {
            Wanted::Value => self
                .error(message, "The value of an expression is given by `eval`.")
                .replace_with(&format!("eval({})", self.written())),
            Wanted::Number => self.error(message, "Only a numeral is a number. `[x := n]` matches just those, and `eval` gives the value of any expression."),
            _ => self.error(message, "Rule the other facts out first, as in `v != ? and …`."),
        }
    }

    pub fn division_by_zero(&self, block: &str) -> Problem {
        self.error(format!("This divides by zero{block}."), "Test the divisor first, with an `if`.")
    }

    pub fn needs_run(&self) -> Problem {
        self.error("This asks about a run, and there is none.", "It belongs in a `claim`.")
    }

    pub fn not_monotone(&self, before: &str, after: &str, block: &str) -> Problem {
        self.error(
            format!("This clause is not monotone: its result{block} moved back from `{before}` to `{after}`."),
            "When what flows in rises, the result must never fall, or there may be no least solution. \
             Look at where it tests `S`, or takes `S` away.",
        )
    }
}
