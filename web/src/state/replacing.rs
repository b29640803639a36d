//! Another program is pasted over the one on screen, and what belonged to the old one goes with it.

use super::examples::Example;
use super::{Action, State};

impl State {
    /// Whether `action` writes another program, and is no edit of this one.
    pub fn is_replaced_by(&self, action: &Action) -> bool {
        let Action::Type(text) = action else { return false };
        let (old, new) = (self.session.code.as_bytes(), text.as_bytes());
        let kept = old.iter().zip(new).take_while(|(a, b)| a == b).count()
            + old.iter().rev().zip(new.iter().rev()).take_while(|(a, b)| a == b).count();
        kept < old.len() / 3
    }

    /// Drops the lesson with its settings, the place in the run, and all that names a label.
    pub(super) fn leave_program(&mut self) {
        let session = &mut self.session;
        if let Some(example) = Example::of(session).map(Example::session) {
            for (field, given) in
                [(&mut session.state, example.state), (&mut session.live, example.live)]
            {
                if *field == given {
                    field.clear();
                }
            }
        }
        (session.step, session.iteration, session.checked, session.isolated) = (0, 0, false, false);
        (session.label, session.side, session.variable) = Default::default();
        (session.note, session.breakpoints, session.second) = Default::default();
        (session.cells, session.overwrites, session.answers) = Default::default();
    }

    /// Empties the fields that name variables which the new program lacks, and says whether there were any.
    pub(super) fn clear_unfitting_fields(&mut self) -> bool {
        let Some(results) = &self.results else { return false };
        if results.start_remark.is_some() {
            self.session.state.clear();
        }
        if results.live_remark.is_some() {
            self.session.live.clear();
        }
        results.start_remark.is_some() || results.live_remark.is_some()
    }
}
