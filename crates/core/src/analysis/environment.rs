//! Maps from variables to a constant or ⊤.

use std::rc::Rc;

use crate::integer::Integer;
use crate::syntax::{AExp, Program, Variable};

/// Variables in a chunk. Copies share the chunks that they agree on, or 10,000 labels would need 320 MB.
const CHUNK: usize = 32;

/// `None` is ⊤.
type Constant = Option<Integer>;

#[derive(Clone, Debug)]
pub struct Environment(Rc<[Rc<[Constant]>]>);

/// `Rc` compares slices item by item even when they are shared, and most of these are.
impl PartialEq for Environment {
    fn eq(&self, other: &Self) -> bool {
        let same = |(ours, theirs)| Rc::ptr_eq(ours, theirs) || ours == theirs;
        Rc::ptr_eq(&self.0, &other.0) || self.0.iter().zip(other.0.iter()).all(same)
    }
}

impl Environment {
    /// Every variable at ⊤.
    pub fn unknown(program: &Program) -> Self {
        let variables = program.variables().len();
        Self(vec![vec![None; variables.min(CHUNK)].into(); variables.div_ceil(CHUNK)].into())
    }

    pub fn get(&self, variable: Variable) -> &Constant {
        &self.0[variable.0 / CHUNK][variable.0 % CHUNK]
    }

    pub fn set(&mut self, variable: Variable, value: Constant) {
        if *self.get(variable) != value {
            Rc::make_mut(&mut Rc::make_mut(&mut self.0)[variable.0 / CHUNK])[variable.0 % CHUNK] =
                value;
        }
    }

    /// Sets to ⊤ every variable on which the two disagree.
    pub fn join(&mut self, other: &Self) {
        for (chunk, theirs) in other.0.iter().enumerate() {
            if Rc::ptr_eq(&self.0[chunk], theirs) {
                continue;
            }
            for (variable, value) in (chunk * CHUNK..).map(Variable).zip(theirs.iter()) {
                if self.get(variable) != value {
                    self.set(variable, None);
                }
            }
        }
    }

    pub fn value(&self, expression: &AExp) -> Constant {
        match expression {
            AExp::Variable(variable) => self.get(*variable).clone(),
            AExp::Number(number) => Some(number.clone()),
            AExp::Negate(operand) => Some(self.value(operand)?.negated()),
            AExp::Binary(left, operator, right) => {
                operator.apply(&self.value(left)?, &self.value(right)?, &mut 0).ok()
            }
        }
    }
}
