//! The panes that several modes show.

mod analysis;
mod graph;
mod program;
mod witness;

pub use analysis::{AnalysisMenu, AnalysisMenuProps, AnalysisPane, AnalysisProps};
pub use graph::{GraphPane, GraphProps};
pub use program::{ProgramPane, ProgramProps};
pub use witness::{failing_law, finding_sign, witness};
