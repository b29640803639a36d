//! The views. Each takes only the props that it draws, so Yew skips it while those stay equal.
//!
//! A pane draws a value of [`whilelab_lab::panes`], and its `Props::of` adds what its controls need. A
//! view changes the state by sending an action through [`context::use_dispatch`], and itself keeps
//! only what belongs to the page, such as a scroll position or a zoom.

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
