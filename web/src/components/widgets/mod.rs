//! The parts that panes and dialogs are built from. Those with no state or events are plain functions.

mod button;
mod chips;
pub mod editor;
mod fields;
mod files;
mod menu;
mod notes;
mod pane;
mod player;
mod table;
mod typeset;
mod viewport;

pub use button::{Button, Icon};
pub use chips::chips;
pub use fields::{Checkbox, ChosenVariablesField, GrowingInput, TextField};
pub use files::FileButtons;
pub use menu::{Menu, MenuItem};
pub use notes::{Disclosure, Note, remark, verdict};
pub use pane::{Pane, PaneFrame, WaitingPane};
pub use player::{Player, Stepper};
pub use table::{
    Columns, FEW_CELLS, FEW_LABELS, StepTable, VirtualTable, label_row, longest_name, step_cell,
    text_cell,
};
pub use typeset::{inert_text, message, paragraphs, typeset};
pub use viewport::{Viewport, use_width};
