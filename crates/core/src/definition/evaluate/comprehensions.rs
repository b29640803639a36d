//! The two forms of comprehension.

use super::sets::Members;
use super::{Evaluator, Item};
use crate::definition::check::terms::{Condition, FactTerm, Pattern, SetTerm};
use crate::definition::fault::Result;
use crate::set::Set;

impl Evaluator<'_> {
    pub(super) fn filter(
        &mut self,
        pattern: &Pattern,
        set: &SetTerm,
        conditions: &[Condition],
    ) -> Result<Members> {
        let (members, facts) = (self.set(set)?, &self.world.facts);
        let mut passes = |item: &Item| -> Result<bool> {
            let mut has_passed = false;
            self.spend(1)?;
            if self.matches(pattern, item) {
                self.for_each_way(conditions, &mut |_| {
                    has_passed = true;
                    Ok(())
                })?;
            }
            Ok(has_passed)
        };
        match members {
            Members::Own(set) => {
                let mut kept = Set::empty(facts.len());
                for index in set.members() {
                    if passes(&facts[index])? {
                        kept.insert(index);
                    }
                }
                Ok(Members::Own(kept))
            }
            Members::Listed(items) => {
                let mut kept = Vec::new();
                for item in items.iter() {
                    if passes(item)? {
                        kept.push(item.clone());
                    }
                }
                Ok(Members::Listed(kept.into()))
            }
        }
    }

    pub(super) fn image(&mut self, fact: &FactTerm, conditions: &[Condition]) -> Result<Members> {
        let mut items = Vec::new();
        self.for_each_way(conditions, &mut |evaluator| {
            let item = evaluator.fact(fact)?;
            evaluator.spend(2 * item.weight())?;
            if items.last() != Some(&item) {
                items.push(item);
            }
            Ok(())
        })?;
        self.sorted(items)
    }

    /// Calls `found` for each way to bind the names of `conditions` so that all of them hold.
    fn for_each_way(
        &mut self,
        conditions: &[Condition],
        found: &mut dyn FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        match conditions.split_first() {
            None => found(self)?,
            Some((Condition::Test(test), rest)) => {
                if self.test(test)? {
                    self.for_each_way(rest, found)?;
                }
            }
            Some((Condition::Each(pattern, set), rest)) => {
                let members = self.set(set)?;
                for item in self.list(members)?.iter() {
                    self.spend(1)?;
                    if self.matches(pattern, item) {
                        self.for_each_way(rest, found)?;
                    }
                }
            }
        }
        Ok(())
    }
}
