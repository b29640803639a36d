//! Constant propagation: the variables that have one known value on every path here.

use std::rc::Rc;

use crate::analysis::{AnalysisSpec, DataFlowAnalysis, Description, Direction};
use crate::diagnostic::{Problem, Result, Span, excerpt};
use crate::integer::{Undefined, Work};
use crate::lattice::{Constant, Constants, Lattice, Lift, Lifted, Map, Mapping, Universe};
use crate::notation::{Printer, Text};
use crate::syntax::{AExp, Block, Label, Program};
use crate::text;

/// The analysis.
pub fn spec() -> AnalysisSpec {
    let description = Description {
        key: "cp".into(),
        name: "Constant propagation".into(),
        symbol: "CP".into(),
        direction: Direction::Forward,
        meaning: text!(
            "$x↦n$ means that $x$ is $n$ whenever control is here. $x↦⊤$ means that it is not known to be constant."
        ),
        lattice: text!(
            "Maps $Var → ℤ ∪ {⊤}$, ordered pointwise by $n ⊑ ⊤$, with a $⊥$ below them all"
        ),
        extremal_value: text!("every variable at $⊤$"),
        transfer: vec![
            text!("$[x := a]^{ℓ}$ maps $σ$ to $σ[x ↦ ⟦a⟧σ]$, and $⊥$ to $⊥$"),
            text!(
                "$⟦a⟧σ$ is $⊤$ if a variable in $a$ is, or if it divides by zero or outgrows the limit"
            ),
        ],
        chosen: None,
    };
    AnalysisSpec::new(description, |subject| {
        let program = subject.program.clone();
        let lattice = Lifted(Map { keys: Universe::variables(&program), values: Constants });
        Ok(ConstantPropagation { program, lattice, step_limit: subject.step_limit })
    })
}

/// A constant or ⊤ for each variable, or ⊥ as a whole.
type Environment = Lift<Mapping<Constant>>;

struct ConstantPropagation {
    program: Rc<Program>,
    lattice: Lifted<Map<Constants>>,
    step_limit: u64,
}

/// ⟦`expression`⟧ on `constants`. The only error is that working it out is too costly.
fn evaluate(
    expression: &AExp,
    constants: &Mapping<Constant>,
    work: &mut Work,
) -> std::result::Result<Constant, Undefined> {
    Ok(match expression {
        AExp::Number(number) => Constant::Known(number.clone()),
        AExp::Variable(variable) => constants[variable.0].clone(),
        AExp::Negate(operand) => match evaluate(operand, constants, work)? {
            Constant::Known(value) => Constant::Known(value.negated()),
            _ => Constant::Top,
        },
        AExp::Binary(left, operator, right) => {
            let Constant::Known(left) = evaluate(left, constants, work)? else {
                return Ok(Constant::Top);
            };
            let Constant::Known(right) = evaluate(right, constants, work)? else {
                return Ok(Constant::Top);
            };
            match operator.apply(&left, &right, work) {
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

    fn transfer(&self, label: Label, value: &Environment, work: &mut u64) -> Result<Environment> {
        *work += self.program.variables().len() as u64 / 4;
        let mut result = value.clone();
        if let Lift::Value(constants) = &mut result
            && let Block::Assign(variable, expression) = self.program.block(label)
        {
            let mut arithmetic = Work::up_to(self.step_limit);
            let value = evaluate(expression, constants, &mut arithmetic).map_err(|_| {
                let message = format!(
                    "The constants at `{}` are past the limit on the arithmetic of one block.",
                    excerpt(self.program.label_name(label))
                );
                Problem::error(
                    Span::at(0),
                    message,
                    "Split the assignment, or use the `whilelab` command.",
                )
            })?;
            *work += arithmetic.done;
            constants.set(variable.0, value);
        }
        Ok(result)
    }

    fn write_transfer(&self, label: Label, operand: Text, printer: Printer) -> Text {
        match self.program.block(label) {
            Block::Assign(variable, value) => {
                text!(
                    "$§[§ ↦ ⟦§⟧]$",
                    operand,
                    printer.variable(*variable),
                    printer.arithmetic(value)
                )
            }
            Block::Skip | Block::Test(_) => operand,
        }
    }

    /// The functions are monotone, and a variable can rise only from a constant to ⊤.
    fn work_limit(&self) -> u64 {
        u64::MAX
    }
}
