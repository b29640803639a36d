//! What is known of an analysis before there is a program.

use crate::analysis::Direction;
use crate::notation::Text;

/// The names of an analysis, its direction, and the words that present it. Write the words with
/// [`text!`](crate::text).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Description {
    /// Names it in commands, links and stored answers, so it can never change. It has no dot in it.
    pub key: String,
    /// Its title in the menu.
    pub name: String,
    /// The `LV` of LV_entry.
    pub symbol: String,
    /// The way in which its values travel.
    pub direction: Direction,
    /// What a fact in a cell means, as a sentence.
    pub meaning: Text,
    /// Its lattice, as a phrase with no full stop.
    pub lattice: Text,
    /// ι, as a phrase with no full stop.
    pub extremal_value: Text,
    /// Its transfer functions, as a phrase for each kind of block that does something.
    pub transfer: Vec<Text>,
    /// The caption of the field for the [chosen variables](crate::analysis::Subject::chosen), if it uses them.
    pub chosen: Option<String>,
}

impl Description {
    /// Whether its ι is what the user calls live at the end. Course notes assume isolated exits for such an analysis.
    pub fn can_isolate_exits(&self) -> bool {
        self.direction == Direction::Backward && self.chosen.is_some()
    }
}
