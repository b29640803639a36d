//! The Flow graph pane.

mod camera;
mod drawing;
mod edges;
mod node;
mod pane;

pub use pane::{GraphPane, GraphProps};
