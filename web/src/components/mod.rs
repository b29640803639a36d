//! The views. Each takes only the props that it draws, so Yew skips it while those stay equal.
//!
//! A pane's `Props::of` picks its props out of the state. Large results are compared by address
//! (`Shared`), and background jobs by revision (`Snapshot`). A view changes the state by sending an
//! action through [`context::use_dispatch`].

pub mod context;
pub mod dialogs;
pub mod header;
pub mod highlights;
pub mod layout;
pub mod undo;
pub mod widgets;

// The panes that several modes show, and then those of each mode.
pub mod common;
pub mod correctness;
pub mod design;
pub mod explore;
pub mod practise;
pub mod proof;
pub mod solve;
