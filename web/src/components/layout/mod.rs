//! Sets the panes out in rows or behind tabs.

mod arrangement;
mod plan;
mod rows;
mod splitter;
mod tab_bar;

pub use arrangement::{ProgramSize, Screen, pane_groups, panes_height};
pub use plan::Plan;
pub use rows::Layout;
