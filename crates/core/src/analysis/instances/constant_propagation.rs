//! Constant propagation: the variables that have one known value on every path here.

use std::rc::Rc;

use crate::analysis::environment::Environment;
use crate::analysis::framework::{Definition, Direction, Fact, Facts, Framework, Join};
use crate::syntax::{Block, Label, Program};

pub static DEFINITION: Definition = Definition {
    key: "cp",
    name: "Constant propagation",
    symbol: "CP",
    direction: Direction::Forward,
    join: Join::Pointwise,
    meaning: "$x↦n$ means that $x$ is $n$ whenever control is here. $x↦⊤$ means that it is not known to be constant.",
    lattice: "Maps $Var → ℤ ∪ {⊤}$, ordered pointwise by $n ⊑ ⊤$, with a $⊥$ below them all",
    extremal_value: "every variable at $⊤$",
    transfer: &[
        "$[x := a]^{ℓ}$ maps $σ$ to $σ[x ↦ ⟦a⟧σ]$, and $⊥$ to $⊥$",
        "$⟦a⟧σ$ is $⊤$ if a variable in $a$ is, or if it divides by zero or outgrows the limit",
    ],
};

pub struct ConstantPropagation(pub Rc<Program>);

impl Framework for ConstantPropagation {
    /// `None` is ⊥.
    type Value = Option<Environment>;

    fn bottom(&self) -> Self::Value {
        None
    }

    fn top(&self) -> Self::Value {
        Some(Environment::unknown(&self.0))
    }

    fn extremal_value(&self) -> Self::Value {
        self.top()
    }

    fn join(&self, value: &mut Self::Value, other: &Self::Value) {
        match (value.as_mut(), other) {
            (Some(environment), Some(other)) => environment.join(other),
            (None, _) => value.clone_from(other),
            (_, None) => {}
        }
    }

    fn transfer(&self, label: Label, value: &Self::Value) -> Self::Value {
        let mut environment = value.clone()?;
        if let Block::Assign(variable, expression) = self.0.block(label) {
            environment.set(*variable, environment.value(expression));
        }
        Some(environment)
    }

    fn facts<'a>(&'a self, value: &'a Self::Value) -> Facts<'a> {
        match value {
            Some(environment) => {
                Box::new(self.0.variables().map(|x| Fact::Constant(x, environment.get(x).clone())))
            }
            None => Box::new(std::iter::once(Fact::Unreached)),
        }
    }

    fn value(&self, facts: &[Fact]) -> Self::Value {
        let mut environment = Environment::unknown(&self.0);
        for fact in facts {
            let Fact::Constant(variable, value) = fact else { return None };
            environment.set(*variable, value.clone());
        }
        Some(environment)
    }
}
