//! The parts that the panes and dialogs are built from.

mod button;
mod chips;
mod fields;
mod memo;
mod player;
mod rows;
mod splitter;
mod typeset;
mod viewport;

pub use button::{Button, Icon, button};
pub use chips::{Chips, chips};
pub use fields::{checkbox, choice, field, remark, select, set_input};
pub use memo::{Drawn, memo};
pub use player::{player, stepper};
pub use rows::{Room, Row, Rows, SHORT, table};
pub use splitter::splitter;
pub use typeset::{lines, typeset};
pub use viewport::{Viewport, use_viewport};
