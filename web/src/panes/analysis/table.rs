//! Label, block, kill, gen, entry and exit.

use std::rc::Rc;

use whilelab_core::analysis::Side;
use whilelab_core::notation::Text;
use whilelab_core::syntax::Label;
use whilelab_lab::explain::equations::Writer;
use yew::prelude::*;

use crate::lab::Lab;
use crate::markup::{Child, tag};
use crate::panes::parts::{CELL_ROOM, NOTE_ROOM, cell, label_row};
use crate::state::Results;
use crate::widgets::{Drawn, Rows, SHORT, memo, table, typeset};

pub fn view(lab: &Lab, results: &Results) -> Html {
    let (shown, selection, current) = (results.clone(), lab.selection(), lab.current_label());
    let labels = results.program.labels().len();
    let room = if labels <= SHORT { NOTE_ROOM / 2 } else { CELL_ROOM };
    let rows = move |_: &Lab, range: std::ops::Range<usize>, _| {
        let tab_stop =
            selection.label.filter(|label| range.contains(&label.0)).unwrap_or(Label(range.start));
        shown.with_shown_table(&|table, changed| {
            let row = |label: Label| {
                memo(
                    label.0,
                    Line {
                        label,
                        texts: Writer::new(table, room).row(label),
                        is_current: current == Some(label),
                        chosen: selection.side.filter(|_| selection.label == Some(label)),
                        is_tab_stop: label == tab_stop,
                        changed: Side::BOTH.map(|side| changed.contains(&side.of(label))),
                    },
                )
            };
            range.clone().map(Label).map(row).collect()
        })
    };
    table(Rows {
        lab: lab.clone(),
        most_whole: SHORT,
        least_width: if labels <= SHORT {
            least_width(Writer::new(&*results.table, room))
        } else {
            0
        },
        class: "facts",
        heads: Writer::new(&*results.table, room).heads(),
        range: 0..labels,
        follow: [current, selection.label].map(|label| Some(label?.0)),
        rows: Rc::new(rows),
    })
}

/// In rem: the width in which no name is broken, and no cell takes more than three lines or so.
fn least_width(writer: Writer) -> usize {
    let mut columns = [0; 6];
    for label in writer.printer.program.labels() {
        for (widest, text) in columns.iter_mut().zip(writer.row(label)) {
            let word = text.as_str().split(' ').map(|word| word.chars().count()).max();
            *widest = word.unwrap_or(0).max(text.as_str().chars().count() / 3).max(*widest);
        }
    }
    columns.iter().sum::<usize>() / 2 + 7
}

#[derive(PartialEq)]
struct Line {
    label: Label,
    texts: Vec<Text>,
    is_current: bool,
    chosen: Option<Side>,
    changed: [bool; 2],
    /// Tab stops at one row only. The arrow keys reach the rest.
    is_tab_stop: bool,
}

impl Drawn for Line {
    fn draw(&self) -> Html {
        let (plain, values) = self.texts.split_at(self.texts.len() - 2);
        let value = |side: Side| {
            tag("td")
                .class_if(self.changed[side as usize], "changed")
                .set("data-cell", side.of(self.label).index())
                .with(
                    tag("button")
                        .class("cell")
                        .set_if(!self.is_tab_stop, "tabindex", "-1")
                        .set("aria-pressed", self.chosen == Some(side))
                        .with(typeset(&values[side as usize])),
                )
                .html()
        };
        label_row(
            self.label,
            self.is_current,
            plain.iter().map(cell).chain(Side::BOTH.map(value)).collect(),
        )
    }
}
