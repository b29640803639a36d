//! Available expressions: those computed on every path here, and not changed since.

use std::rc::Rc;

use crate::analysis::{
    AnalysisSpec, Claim, Description, Direction, Finding, KillGen, Observation, Subject,
};
use crate::diagnostic::Result;
use crate::expressions::Expressions;
use crate::integer::{Undefined, Work};
use crate::lattice::{Dual, Powerset, Universe};
use crate::limits::STEP_WORK;
use crate::notation::Printer;
use crate::semantics::History;
use crate::set::Set;
use crate::text;

/// The analysis.
pub fn spec() -> AnalysisSpec {
    let description = Description {
        key: "ae".into(),
        name: "Available expressions".into(),
        symbol: "AE".into(),
        direction: Direction::Forward,
        meaning: text!(
            "An expression is available if every path to here computes it, and then assigns none of its variables."
        ),
        lattice: text!("Subsets of $AExp*$, ordered by $⊇$, with $⊥ = AExp*$"),
        extremal_value: text!("$∅$"),
        transfer: vec![
            text!(
                "$[x := a]^{ℓ}$ kills those that contain $x$, and generates those of $AExp(a)$ without $x$"
            ),
            text!("$[b]^{ℓ}$ generates $AExp(b)$"),
        ],
        chosen: None,
    };
    AnalysisSpec::new(description, instantiate)
}

fn instantiate(Subject { program, .. }: &Subject) -> Result<KillGen<Dual>> {
    let expressions = Rc::new(Expressions::of(program)?);
    let analysis = KillGen::killing_by_assignment(
        program,
        Dual(Powerset::new(Universe::expressions(&expressions))),
        Set::empty(expressions.all.len()),
        |assigned| expressions.containing(assigned).clone(),
        |label| {
            let killed = program.block(label).assigns().map(|x| expressions.containing(x));
            let evaluated = expressions.within(label).iter().copied();
            evaluated.filter(move |&member| !killed.is_some_and(|killed| killed.contains(member)))
        },
    );
    Ok(analysis.with_claim(ValuesAreUnchanged(expressions)))
}

/// The claim that each expression in a cell still has the value that it was last evaluated to.
struct ValuesAreUnchanged(Rc<Expressions>);

impl Claim<Set> for ValuesAreUnchanged {
    fn observe(&self, available: &Set, history: &History, printer: Printer) -> Vec<Observation> {
        let mut work = Work::up_to(STEP_WORK);
        let observe = |member: usize| {
            let (expression, last) = (&self.0.all[member], &history.evaluations[member]);
            let value = history.configuration.state.value(expression, &mut work);
            let name = printer.arithmetic(expression);
            if value == Err(Undefined::TooCostly) {
                let sentence = text!("§ would take too long to check here.", name);
                return Observation { finding: Finding::Inconclusive, sentence };
            }
            let value = value.ok();
            let is_unchanged = value.as_ref().is_some_and(|value| last.gave(value));
            let value = value.map_or("undefined".to_owned(), |value| printer.number(&value));
            let (finding, sentence) = match (is_unchanged, last.skipped_at) {
                (true, _) => {
                    (Finding::Holds, text!("§ is still $§$, as when last evaluated.", name, value))
                }
                (false, Some(label)) => {
                    let template =
                        "§ counts as evaluated at §, but $and$ or $or$ skipped it there.";
                    (Finding::Inconclusive, text!(template, name, printer.label(label)))
                }
                (false, None) => {
                    (Finding::Fails, text!("§ is $§$, which is not its last value.", name, value))
                }
            };
            Observation { finding, sentence }
        };
        available.members().map(observe).collect()
    }

    fn expressions(&self) -> Option<Rc<Expressions>> {
        Some(self.0.clone())
    }
}
