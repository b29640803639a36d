//! The root component. It owns the store, hands each view its props, and ties the state to the
//! browser: the address, saving, timers and background work.

mod autosave;
mod background;
mod frame_height;
mod root;
mod views;
mod window_events;
mod workspace;

pub use root::App;
