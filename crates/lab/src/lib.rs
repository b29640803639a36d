//! What the playground and the command line share above the theory of [`whilelab_core`].
//!
//! Nothing here touches a browser or a file. None of these items is promised to other crates, but
//! the link format and the exercise for each seed are: what users stored opens in every release.

pub mod entries;
pub mod explain;
pub mod export;
pub mod graph;
pub mod link;
pub mod panes;
pub mod practise;
pub mod submissions;
