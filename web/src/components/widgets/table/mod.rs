//! Tables that scroll, keep a row in view, and when they are long draw only what can be seen.

mod cells;
mod columns;
mod row_heights;
mod steps;
mod virtual_table;
mod visible_rows;

pub use cells::{FEW_CELLS, FEW_LABELS, label_row, longest_name, text_cell};
pub use columns::Columns;
pub use steps::{StepTable, step_cell};
pub use virtual_table::VirtualTable;
