//! All the facts that an analysis can state about one program.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::fact::{Fact, FactKind};
use crate::expressions::Expressions;
use crate::syntax::Program;

/// A list of distinct facts. Sets and maps know each fact by its index here, and show them in this order.
pub struct Universe {
    kind: FactKind,
    facts: Vec<Fact>,
    /// Built on demand, because only reading an answer needs it.
    indices: OnceCell<FxHashMap<Fact, usize>>,
}

impl Universe {
    /// The universe of `facts`, all of which are of the given `kind`.
    pub fn new(kind: FactKind, facts: impl IntoIterator<Item = Fact>) -> Self {
        Self { kind, facts: facts.into_iter().collect(), indices: OnceCell::new() }
    }

    /// Var. The index of a variable is its own number, `variable.0`.
    pub fn variables(program: &Program) -> Self {
        Self::new(FactKind::Variable, program.variables().map(Fact::Variable))
    }

    /// AExp*, with the indices that `expressions` uses.
    pub fn expressions(expressions: &Expressions) -> Self {
        Self::new(FactKind::Expression, expressions.all.iter().cloned().map(Fact::Expression))
    }

    /// The shape of its facts.
    pub fn kind(&self) -> &FactKind {
        &self.kind
    }

    /// Its facts, by index.
    pub fn facts(&self) -> &[Fact] {
        &self.facts
    }

    /// How many facts it has.
    pub fn size(&self) -> usize {
        self.facts.len()
    }

    /// The index of `fact`, if it is one of them.
    pub fn index_of(&self, fact: &Fact) -> Option<usize> {
        let indices = self.indices.get_or_init(|| self.facts.iter().cloned().zip(0..).collect());
        indices.get(fact).copied()
    }
}
