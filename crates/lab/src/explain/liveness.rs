//! Why a variable is live or dead, and where assuming isolated exits changes the answer.

use whilelab_core::analysis::paths::{Liveness, liveness};
use whilelab_core::analysis::{Cell, Live, Side, System};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::{Label, Variable};
use whilelab_core::text;

/// The answer, and the paths that show it: one to a use, or those on which it is killed or never read.
pub fn why(live: &Live, cell: Cell, variable: Variable) -> (Text, Vec<Vec<Label>>) {
    let printer = Printer::new(live.program(), 60);
    let (name, label) = (printer.variable(variable), printer.label(cell.label));
    let finding = liveness(live.system(), &live.live_at_end(), cell, variable);
    let is_dead = matches!(finding, Liveness::Dead { .. });
    let state = if is_dead { "dead" } else { "live" };
    let question = text!("*Why is § § at the § of §?*", name, state, cell.side.name(), label);
    let last = |path: &[Label]| printer.label(path[path.len() - 1]);
    let sound = System { isolated: false, ..live.system().clone() };
    let truth = (live.system().isolated && is_dead)
        .then(|| liveness(&sound, &live.live_at_end(), cell, variable));
    if let Some(Liveness::Read(path) | Liveness::LiveAtEnd(path)) = truth {
        let template = "§ Only because isolated exits are assumed. The path § needs it, but leaves a final label.";
        return (text!(template, question, arrows(printer, &path)), vec![path]);
    }
    // From an exit, the block at the start of the path has already run.
    let since = if cell.side == Side::Exit { text!(" after §", label) } else { Text::default() };
    let (answer, paths) = match finding {
        Liveness::Read(path) if path.len() == 1 => (text!("This block reads it."), vec![path]),
        Liveness::Read(path) => {
            let template = "The path § leads to a use at §, and nothing§ assigns it on the way.";
            (text!(template, arrows(printer, &path), last(&path), since), vec![path])
        }
        Liveness::LiveAtEnd(path) if path.len() == 1 => {
            let template = match cell.side {
                Side::Entry => {
                    "This block does not assign it, the program can end next, and § is live at the end."
                }
                Side::Exit => "The program can end here, and § is live at the end.",
            };
            (text!(template, name), vec![path])
        }
        Liveness::LiveAtEnd(path) => {
            let template = "It is live at the end, and nothing§ on the path § assigns it before the program ends.";
            (text!(template, since, arrows(printer, &path)), vec![path])
        }
        Liveness::Dead { assigned_at, paths, reaches_end } => {
            let places = printer.list(assigned_at.iter().map(|&label| printer.label(label)));
            let answer = match (assigned_at.as_slice(), reaches_end) {
                ([], _) => text!("No path from here reads it, and it is not live at the end."),
                ([only], false) if Side::Entry.of(*only) == cell => {
                    text!("This block assigns it without reading it.")
                }
                _ => {
                    let template =
                        "Every path from here assigns it (at §)§ before anything reads it.";
                    text!(template, places, if reaches_end { " or ends" } else { "" })
                }
            };
            (answer, paths)
        }
    };
    (text!("§ §", question, answer), paths)
}

/// `6 → 4 → 5`, without the middle of a long path.
fn arrows(printer: Printer, path: &[Label]) -> Text {
    let label = |(index, &label): (usize, &Label)| match index {
        _ if path.len() <= 12 || index < 5 || index + 5 >= path.len() => Some(printer.label(label)),
        5 => Some(Text::math("…")),
        _ => None,
    };
    Text::joined(path.iter().enumerate().filter_map(label), " → ")
}

/// A headline and a remark for a program on which assuming isolated exits gives another table.
pub fn trap(least: &Live, assumed: bool) -> Option<(&'static str, Text)> {
    let system = least.system();
    let is_loop = |&&label: &&Label| system.flow.successors(label).next().is_some();
    let mut exits = system.flow.finals.iter().filter(is_loop).map(|&label| Side::Exit.of(label));
    let cell = exits.find(|&cell| least.table[cell] != least.live_at_end())?;
    let printer = Printer::new(&system.program, 30);
    let (name, short) =
        (super::equations::cell_name(printer, "LV", cell), printer.variables(&least.live_at_end()));
    let (headline, remark) = if assumed {
        (
            "This table assumes isolated exits.",
            "So § $= §$. But the program ends in a loop, and that breaks a constraint.",
        )
    } else {
        (
            "This program ends in a loop.",
            "Some course notes assume isolated exits and set § $= §$, which can be unsound.",
        )
    };
    Some((headline, text!(remark, name, short)))
}
