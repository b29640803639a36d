//! What the app knows, and how it changes. This is plain Rust, and nothing here touches the browser.
//!
//! A [`Store`] holds the one [`AppState`]. An [`Action`] goes through the reducer, which changes the
//! session. The cache then works out the [`Results`] again, keeping each part whose inputs are the
//! same. Work with no small bound is a [`Job`](jobs::Job), which [`Store::work`] advances in turns.
//! Last, `views.rs` makes the plain value that each pane draws.

mod action;
pub mod address;
mod app_state;
mod cache;
mod correctness;
mod definition;
mod design;
pub mod drafts;
mod earlier_work;
pub mod examples;
mod jobs;
mod memo;
mod memory;
mod pane;
mod reducer;
mod results;
mod state_field;
pub mod storage;
mod store;
#[cfg(test)]
pub mod testing;
mod timeline;
mod ui;
mod undo;
mod views;

pub use action::{
    Action, CorrectnessAction, DesignAction, Move, PlayerAction, PractiseAction, ProgramAction,
    ProofAction, SolveAction,
};
pub use app_state::AppState;
pub use pane::PaneId;
pub use results::Results;
pub use store::{ProgramChange, Store};
pub use timeline::{Playback, Timeline};
pub use ui::Dialog;
