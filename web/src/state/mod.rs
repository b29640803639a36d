//! The one state of the app, and the reducer that changes it. Nothing here touches the browser.

mod action;
pub mod drafts;
pub mod examples;
pub mod exploration;
pub mod memo;
mod practice;
mod reducer;
mod removal;
mod replacing;
mod results;
pub mod solver;
mod store;
mod timeline;
pub mod trial;
mod view;

use std::rc::Rc;

pub use action::{Action, Dialog, Move, Selection};
pub use practice::Practice;
pub use removal::Removal;
pub use results::{Reading, Remark, Results};
pub use store::Store;
pub use timeline::Timeline;
pub use view::View;
use whilelab_core::analysis::{Cell, Side};
use whilelab_core::fields::words;
use whilelab_core::notation::Text;
use whilelab_core::syntax::Label;
use whilelab_lab::explain::liveness;
use whilelab_lab::link::{Mode, Session};

#[derive(Clone)]
pub struct State {
    /// What links and drafts hold.
    pub session: Session,
    pub reading: Rc<Reading>,
    /// `None` until some text has been a program.
    pub results: Option<Results>,
    pub passing: Passing,
}

/// What is forgotten on a reload.
#[derive(Clone, Default)]
pub struct Passing {
    pub dialog: Option<Dialog>,
    pub filled: Option<View>,
    /// The panes that have been asked for, the latest first. It settles which of a set of tabs is open.
    pub raised: Vec<View>,
    pub notice: Option<String>,
    /// How many zooms have been asked for, and the last. Only the graph knows its size on screen.
    pub zoom: (u32, Option<i32>),
    pub playing: bool,
    pub speed: u32,
    /// The step from which a breakpoint is being looked for.
    pub seeking: Option<u64>,
    pub expanded: Option<u64>,
    pub removal: Option<Removal>,
    pub practice: Practice,
    scrambles: u64,
}

impl State {
    /// The text is no program, so the results are those of an earlier one.
    pub fn is_stale(&self) -> bool {
        self.reading.parsed.program.is_none()
    }

    pub fn selection(&self) -> Selection {
        let Some(Results { program, .. }) = &self.results else { return Selection::default() };
        let Session { label, side, variable, .. } = &self.session;
        Selection {
            label: (!label.is_empty()).then(|| program.label_named(label)).flatten(),
            side: *side,
            variable: program.variable_named(variable),
        }
    }

    /// The point that questions are about: the one chosen, or else where the run stands.
    pub fn asked_cell(&self) -> Option<Cell> {
        let Selection { label, side, variable } = self.selection();
        match label {
            Some(label) => Some(side.unwrap_or(Side::Entry).of(label)),
            None => variable.and(self.current_label()).map(|label| Side::Entry.of(label)),
        }
    }

    /// Why the chosen variable is live or dead there, and the path that shows it.
    pub fn why(&self) -> Option<(Text, Vec<Label>)> {
        let is_on_topic =
            self.session.mode == Mode::Explore && self.session.analysis.is_live_variables();
        let results = self.results.as_ref().filter(|_| is_on_topic)?;
        let variable = self.selection().variable?;
        Some(liveness::why(&results.live, self.asked_cell()?, variable))
    }

    /// In ascending order.
    pub fn breakpoints(&self) -> Vec<Label> {
        let Some(Results { program, .. }) = &self.results else { return Vec::new() };
        let mut labels: Vec<Label> =
            words(&self.session.breakpoints).filter_map(|name| program.label_named(name)).collect();
        labels.sort();
        labels.dedup();
        labels
    }
}
