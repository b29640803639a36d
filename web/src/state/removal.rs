//! Removing dead assignments, and keeping the run from before to compare with.

use whilelab_core::correctness::dead::removal;
use whilelab_core::diagnostic::apply;
use whilelab_core::semantics::Semantics;
use whilelab_core::syntax::Label;

use super::State;
use super::exploration::{Exploration, Shared};

#[derive(Clone)]
pub struct Removal {
    pub count: usize,
    pub source: String,
    pub run: Shared<Exploration<Semantics>>,
}

impl State {
    pub(super) fn remove(&mut self, labels: &[Label]) {
        let (Some(results), false) = (&self.results, self.is_stale()) else { return };
        let after =
            apply(&self.session.code, &removal(&self.session.code, &results.program, labels));
        let source = std::mem::replace(&mut self.session.code, after);
        self.passing.removal =
            Some(Removal { count: labels.len(), source, run: results.run.clone() });
    }
}
