//! The dialogs, and the frame that they share.

mod copyable;
mod display;
mod embedding;
mod examples;
mod export;
mod export_text;
mod frame;
mod hand_in;
mod help;
mod preview;
mod share;

pub use display::DisplayDialog;
pub use examples::ExamplesDialog;
pub use export::ExportDialog;
pub use export_text::ExportSource;
pub use hand_in::HandInDialog;
pub use help::HelpDialog;
pub use share::ShareDialog;
