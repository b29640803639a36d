//! What the app knows, and how it changes. This is plain Rust, and nothing here touches the browser.
//!
//! A [`Store`] holds the one [`AppState`]. An [`Action`] goes through the reducer, which changes the
//! session. The cache then works out the [`Results`] again, keeping each part whose inputs are the
//! same. Work with no small bound is a [`Job`](jobs::Job), which [`Store::work`] advances in turns.

mod action;
pub mod address;
mod app_state;
mod cache;
pub mod claims;
pub mod correctness;
mod definition;
pub mod drafts;
mod earlier_work;
pub mod examples;
mod exercise;
pub mod jobs;
mod memo;
mod pane;
mod proof;
mod reducer;
mod results;
mod selection;
mod shared;
mod source;
pub mod storage;
mod store;
#[cfg(test)]
pub mod testing;
mod timeline;
mod ui;
mod undo;

pub use action::{
    Action, CorrectnessAction, DesignAction, Move, PlayerAction, PractiseAction, ProgramAction,
    ProofAction, SolveAction,
};
pub use app_state::AppState;
pub use definition::DefinitionSource;
pub use exercise::Exercise;
pub use pane::PaneId;
pub use proof::ProofInstance;
pub use results::{Results, ShownTable};
pub use selection::LivenessQuestion;
pub use shared::{Shared, shared};
pub use source::{Source, line_feeds};
pub use store::{ProgramChange, Store};
pub use timeline::{Playback, Timeline};
pub use ui::Dialog;
pub use whilelab_lab::panes::{ChosenVariables, Citation, FieldText, Followed, Remark, Selection};
