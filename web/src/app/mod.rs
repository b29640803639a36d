//! The root component. It owns the store, hands each view its props, and ties the state to the
//! browser: the address, saving, timers and background work.

mod autosave;
mod background;
mod display;
mod frame_height;
mod page;
mod props;
mod root;
mod timers;
mod window_events;
mod workspace;

pub use root::App;
