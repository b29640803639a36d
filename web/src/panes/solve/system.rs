//! The program's equations or constraints, or their least solutions side by side.

use std::rc::Rc;

use whilelab_core::analysis::{Cell, Side};
use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::explain::equations::{Writer, system_name};
use whilelab_lab::explain::solving::theorem_1;
use whilelab_lab::link::Form;
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, div, fragment, tag};
use crate::panes::parts::{CELL_ROOM, Parts, cell, note, verdict};
use crate::state::Results;
use crate::widgets::{Rows, SHORT, choice, lines, table};

pub fn view(lab: &Lab, results: &Results) -> Option<Parts> {
    let (solver, _) = results.solving.clone().filter(|_| results.refusal.is_none())?;
    let (form, solution, system) = (lab.session.form, results.table.clone(), &*results.table);
    let [equations, constraints] =
        [false, true].map(|constraints| system_name(system, constraints));
    let heads = match form {
        Form::Equations => vec![text!("Unknown"), text!("The equations §$(S)$", equations)],
        Form::Constraints => vec![text!("Unknown"), text!("The constraints §$(S)$", constraints)],
        Form::Both => vec![
            text!("Unknown"),
            text!("Least of §", equations),
            text!("Least of §", constraints),
            text!("Equal"),
        ],
    };
    let theorem = (form == Form::Both).then(|| {
        let differing = solver.borrow().of_constraints().1.len() as u64;
        let statement = theorem_1(system, 2 * results.program.labels().len() as u64, differing);
        div("notes").key("notes").with(note(lines(&[statement]))).html()
    });
    let followed = solver.borrow().iteration.progress().changed.first().copied();
    let rows = move |_: &Lab, range: std::ops::Range<usize>, _| {
        let (solver, writer) = (solver.borrow(), Writer::new(&*solution, 2 * CELL_ROOM));
        let row = |at: Cell| {
            let relation =
                if form == Form::Constraints { solution.symbols().at_least } else { "=" };
            let right: Html = if form == Form::Both {
                let (other, differences) = solver.of_constraints();
                let is_equal = !differences.contains(&at);
                let values: [Text; 2] =
                    [writer.value(at), Writer { table: &**other, ..writer }.value(at)];
                values
                    .iter()
                    .map(cell)
                    .chain([tag("td")
                        .with(verdict(Some(is_equal), if is_equal { "yes" } else { "no" }))
                        .html()])
                    .collect()
            } else {
                cell(&text!("$§ §$", relation, writer.symbolic(at)))
            };
            let (number, has_changed) = (
                at.index().to_string(),
                form != Form::Both && solver.iteration.progress().changed.contains(&at),
            );
            tag("tr")
                .class_if(has_changed, "current")
                .key(at.index())
                .set("data-row", number.clone())
                .set("data-cell", number)
                .with(cell(&writer.name(at)))
                .with(right)
                .html()
        };
        range.map(Cell::from_index).map(row).collect()
    };
    let follow = [followed, lab.selection().label.map(|label| Side::Entry.of(label))]
        .map(|cell| cell.map(Cell::index));
    let rows = Rows {
        lab: lab.clone(),
        most_whole: SHORT,
        least_width: 0,
        class: "system",
        heads,
        range: 0..2 * results.program.labels().len(),
        follow,
        rows: Rc::new(rows),
    };
    Some(Parts {
        tools: choice(lab, "Show the system as", "form", form),
        body: fragment().with(table(rows)).each(theorem).html(),
    })
}
