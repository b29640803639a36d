//! The table under test, with a field for each cell.

use std::rc::Rc;

use whilelab_core::analysis::Side;
use whilelab_core::correctness::judge::Preset;
use whilelab_core::fields::{cell_key, write_variables};
use whilelab_core::notation::Printer;
use whilelab_core::syntax::Label;
use whilelab_core::text;
use whilelab_lab::link::Choice;

use crate::lab::Lab;
use crate::markup::{Child, tag};
use crate::panes::parts::{Parts, cell, label_row, longest_name};
use crate::state::{Action, Results};
use crate::widgets::{Rows, SHORT, select, set_input, table};

pub fn view(lab: &Lab, results: &Results) -> Option<Parts> {
    let (tested, program, current) =
        (results.trial.as_ref()?.tested.clone(), results.program.clone(), lab.current_label());
    let is_edited = !lab.session.cells.is_empty();
    let presets = Preset::options().into_iter().map(|(_, key, title)| (key, title));
    let options: Vec<_> = presets.chain(is_edited.then_some(("", "Edited"))).collect();
    let choose = lab
        .messages
        .reform(|key: String| Action::Test(Preset::from_key(&key).unwrap_or_default()).into());
    let tools = select(
        "Start from the table",
        &options,
        if is_edited { "" } else { lab.session.table.key() },
        choose,
    );
    let rows = move |lab: &Lab, range: std::ops::Range<usize>, _| {
        let printer = Printer::new(&program, 24);
        let row = |label: Label| {
            let input = |side: Side| {
                let (at, key) = (side.of(label), cell_key(&program, side.of(label)));
                let text = lab.session.cells.get(&key).map_or_else(
                    || write_variables(&tested.live.table[at], &program),
                    str::to_owned,
                );
                let is_broken =
                    tested.judgement.violations.iter().any(|violation| violation.cell == at);
                let name = format!("Live at the {} of {}", side.name(), program.label_name(label));
                tag("td")
                    .set("data-title", side.name())
                    .with(set_input(
                        name,
                        &text,
                        "∅",
                        is_broken,
                        lab.setter(&format!("cell.{key}")),
                    ))
                    .html()
            };
            label_row(
                label,
                current == Some(label),
                [cell(&printer.label(label)), cell(&printer.block(label))]
                    .into_iter()
                    .chain(Side::BOTH.map(input))
                    .collect(),
            )
        };
        range.map(Label).map(row).collect()
    };
    let program = &results.program;
    let (longest_name, is_long) = (longest_name(program), program.labels().len() > SHORT);
    let body = table(Rows {
        lab: lab.clone(),
        most_whole: SHORT,
        least_width: if is_long || longest_name <= 6 { 0 } else { 14 + longest_name.min(20) },
        class: "inputs",
        heads: vec![
            text!("$ℓ$"),
            text!("Block"),
            text!("$live_{entry}$, $N$"),
            text!("$live_{exit}$, $X$"),
        ],
        range: 0..results.program.labels().len(),
        follow: [current, lab.selection().label].map(|label| Some(label?.0)),
        rows: Rc::new(rows),
    });
    Some(Parts { tools, body })
}
