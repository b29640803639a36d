//! A table with a row for each step of a run, which may have millions.

use std::ops::Range;

use whilelab_core::text;
use yew::prelude::*;

use crate::lab::{Lab, Message};
use crate::markup::{Tag, tag};
use crate::state::{Action, Move};
use crate::widgets::{Row, Rows, table};

/// The table holds the page of steps that the current one is on, and some of the pages next to it.
const PAGE: u64 = 1_000;
const OVERLAP: u64 = 200;
/// Any edit changes every row of a run, so few are drawn out of sight.
const SHORT_RUN: usize = 20;

/// The steps that the table holds.
pub struct Window {
    /// Rows are numbered from a multiple of this, since a step may not fit in a `usize`.
    base: u64,
    steps: Range<u64>,
    current: u64,
}

impl Window {
    /// `last` is the last step that can be shown.
    pub fn round(current: u64, last: u64) -> Self {
        let page = current / PAGE * PAGE;
        let steps = page.saturating_sub(OVERLAP)..(page + PAGE + OVERLAP).min(last + 1);
        Self { base: steps.start >> 30 << 30, steps, current }
    }

    pub fn base(&self) -> u64 {
        self.base
    }

    pub fn table(
        &self,
        lab: &Lab,
        class: &'static str,
        heads: &[&str],
        least_width: usize,
        rows: Row,
    ) -> Html {
        let row = |step: u64| (step - self.base) as usize;
        table(Rows {
            lab: lab.clone(),
            most_whole: SHORT_RUN,
            least_width,
            class,
            heads: heads.iter().map(|head| text!(head)).collect(),
            range: row(self.steps.start)..row(self.steps.end),
            follow: [Some(row(self.current)), None],
            rows,
        })
    }
}

/// Choosing the row goes to its step.
pub fn step_row(messages: &Callback<Message>, step: u64, row: usize) -> Tag {
    tag("tr")
        .set("data-row", row)
        .on_click(messages.reform(move |_| Action::Move(Move::To(step)).into()))
        .with(tag("td").class("muted").with(step.to_string()))
}
