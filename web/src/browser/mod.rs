//! All that the app asks of the browser. None of it fails when the browser refuses.

mod display;
pub mod glue;
mod history;
mod measure;
mod paint;
mod resize;
mod storage;
mod task;
mod window;

pub use display::{DisplaySettings, TEXT_SIZES, Theme};
pub use history::HistoryEntry;
pub use measure::PageHeight;
pub use paint::{LONG_PROGRAM_BYTES, after_paint};
pub use resize::ResizeListener;
pub use storage::WebStorage;
pub use task::TaskPoster;
pub use window::*;
