//! Constant propagation: the variables that have one known value on every path here.

use std::rc::Rc;

use crate::analysis::{DataFlowAnalysis, Direction, Subject};
use crate::budget::Budget;
use crate::diagnostic::{Problem, Result, Span, excerpt};
use crate::integer::Undefined;
use crate::lattice::{Constant, Constants, Lattice, Lift, Lifted, Map, Mapping, Universe};
use crate::syntax::{AExp, Block, Label, Program};

/// The way in which its values travel.
pub const DIRECTION: Direction = Direction::Forward;

/// A constant or ⊤ for each variable, or ⊥ as a whole.
pub type Environment = Lift<Mapping<Constant>>;

/// The analysis. It is sure to end, since a variable can rise only from a constant to ⊤.
pub struct ConstantPropagation {
    program: Rc<Program>,
    lattice: Lifted<Map<Constants>>,
    step_limit: u64,
}

/// The analysis, set up for one program.
pub fn instantiate(Subject { program, step_limit, .. }: &Subject) -> ConstantPropagation {
    let lattice = Lifted(Map { keys: Universe::variables(program), values: Constants });
    ConstantPropagation { program: program.clone(), lattice, step_limit: *step_limit }
}

/// ⟦`expression`⟧ on `constants`. The only error is that working it out is too costly.
fn evaluate(
    expression: &AExp,
    constants: &Mapping<Constant>,
    budget: &mut Budget,
) -> std::result::Result<Constant, Undefined> {
    Ok(match expression {
        AExp::Number(number) => Constant::Known(number.clone()),
        AExp::Variable(variable) => constants[variable.0].clone(),
        AExp::Negate(operand) => match evaluate(operand, constants, budget)? {
            Constant::Known(value) => Constant::Known(value.negated()),
            _ => Constant::Top,
        },
        AExp::Binary(left, operator, right) => {
            let Constant::Known(left) = evaluate(left, constants, budget)? else {
                return Ok(Constant::Top);
            };
            let Constant::Known(right) = evaluate(right, constants, budget)? else {
                return Ok(Constant::Top);
            };
            match operator.apply(&left, &right, budget) {
                Ok(value) => Constant::Known(value),
                Err(Undefined::DivisionByZero | Undefined::TooLarge) => Constant::Top,
                Err(Undefined::TooCostly) => return Err(Undefined::TooCostly),
            }
        }
    })
}

impl DataFlowAnalysis for ConstantPropagation {
    type Lattice = Lifted<Map<Constants>>;

    fn lattice(&self) -> &Self::Lattice {
        &self.lattice
    }

    fn extremal_value(&self) -> Environment {
        self.lattice.top()
    }

    fn transfer(
        &self,
        label: Label,
        value: &Environment,
        budget: &mut Budget,
    ) -> Result<Environment> {
        budget.spend(self.program.variables().len() as u64 / 4);
        let mut result = value.clone();
        if let Lift::Value(constants) = &mut result
            && let Block::Assign(variable, expression) = self.program.block(label)
        {
            let mut arithmetic = Budget::of(self.step_limit);
            let value = evaluate(expression, constants, &mut arithmetic).map_err(|_| {
                let message = format!(
                    "The constants at `{}` are past the limit on the arithmetic of one block.",
                    excerpt(self.program.label_name(label))
                );
                let help = "Split the assignment, or use the `whilelab` command.";
                Problem::error(Span::at(0), message, help)
            })?;
            budget.spend(arithmetic.spent());
            constants.set(variable.0, value);
        }
        Ok(result)
    }
}
