//! Sets the panes out in rows or behind tabs.

mod arrangement;
mod plan;
mod rows;
mod splitter;
mod tab_bar;

pub use arrangement::{Screen, pane_groups};
pub use plan::Plan;
pub use rows::Layout;
