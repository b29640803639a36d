//! Why an assignment is dead, and how the runs before and after its removal compare.

use whilelab_core::analysis::paths::{Liveness, liveness};
use whilelab_core::analysis::{Live, Side};
use whilelab_core::correctness::live::dead::could_divide_by_zero;
use whilelab_core::counts::counted;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::{Ending, Halt, Run, Semantics};
use whilelab_core::syntax::{Label, Variable};
use whilelab_core::text;

pub fn dead_assignment(least: &Live, label: Label) -> Text {
    let program = least.program();
    let printer = Printer::new(program, 30);
    let variable = program.block(label).assigns().map(|variable| printer.variable(variable));
    let exit = Side::Exit.of(label);
    let at_exit = |variable| liveness(least.system(), &least.live_at_end(), exit, variable);
    let is_a_result = |it| matches!(at_exit(it), Liveness::Dead { reaches_end: true, .. });
    let aside = if could_divide_by_zero(program, label) {
        " It stays, because it could divide by zero."
    } else if least.live_at_end().is_empty()
        && program.block(label).assigns().is_some_and(is_a_result)
    {
        " With nothing live at the end, results count as dead too."
    } else {
        ""
    };
    let (label, variable) = (printer.label(label), variable.unwrap_or_default());
    text!("§ is a dead assignment: § is not live after it.§", label, variable, aside)
}

/// The two runs at the last step that both have, and whether they agree on what is live there.
/// `least` belongs to the program `after`, which may have lost variables.
pub fn compared(
    printer: Printer,
    least: &Live,
    before: &Run<Semantics>,
    after: &Run<Semantics>,
) -> [Text; 3] {
    let step = [before, after].map(|run| run.extent().last_step()).into_iter().min().unwrap_or(0);
    let step = step.min(before.extent().steps.max(after.extent().steps));
    let (old, new) = (before.at(step), after.at(step));
    let describe = |name: &str, run: &Run<Semantics>, state| {
        let ending = match run.extent().ending {
            Some(Ending::Halts(Halt::Terminated)) if run.extent().steps == step => "ends after",
            Some(Ending::Halts(Halt::Stuck)) if run.extent().steps == step => "is stuck after",
            _ => "has taken",
        };
        let state = Printer::new(&run.machine.program, printer.most_characters()).state(state);
        text!("§ the run § §, in §.", name, ending, counted(step, "step"), state)
    };
    let at_entry = |label| least.table[Side::Entry.of(label)].clone();
    let live = after.machine.label(&new).map_or(least.live_at_end(), at_entry);
    let differs = |&variable: &Variable| {
        let namesake =
            before.machine.program.variable_named(printer.program.variable_name(variable));
        namesake.is_none_or(|namesake| old.state[namesake] != new.state[variable])
    };
    let wrong = printer.list(
        live.members().map(Variable).filter(differs).map(|variable| printer.variable(variable)),
    );
    let finding = if wrong.is_empty() {
        text!("They agree on §, the variables live there.", printer.variables(&live))
    } else {
        text!("*They differ in §*, live there.", wrong)
    };
    [describe("Before,", before, &old.state), describe("Now", after, &new.state), finding]
}
