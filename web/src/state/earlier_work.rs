//! Remembers what was typed for each program that the editor has held. So a program that comes back,
//! by undo or in any other way, has its answers again.

use std::collections::VecDeque;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use whilelab_core::notation::{Printer, WHOLE};
use whilelab_core::syntax::Program;
use whilelab_lab::link::Session;

use super::reducer::forget_old_program;

/// The bytes that are remembered in all. Past that, the oldest work is forgotten.
const MOST_BYTES: usize = 4 << 20;

#[derive(Default)]
pub struct EarlierWork {
    /// The program that the session's work is about. There is none from the moment when a program is
    /// replaced until the new text can be read.
    owner: Option<Rc<Program>>,
    /// The oldest is first.
    remembered: VecDeque<Remembered>,
}

struct Remembered {
    fingerprint: u64,
    /// The session as it was when the program was left, without its code or definition.
    session: Session,
    bytes: usize,
    /// The program was replaced as a whole, which took all its work off the screen.
    was_replaced: bool,
}

/// It is the same however the program is laid out.
fn fingerprint(program: &Program) -> u64 {
    let mut hasher = DefaultHasher::new();
    Printer::new(program, WHOLE).statement(program.root(), false).as_str().hash(&mut hasher);
    hasher.finish()
}

impl EarlierWork {
    pub fn is_about(&self, program: &Program) -> bool {
        self.owner.as_deref() == Some(program)
    }

    /// Takes the work out of `session`, because another text has replaced its program.
    pub fn set_aside(&mut self, session: &mut Session) {
        if let Some(owner) = self.owner.take() {
            self.remember(&owner, session, true);
        }
        forget_old_program(session);
    }

    /// Fits the work in `session` to `program`, and says whether that program has been here before.
    pub fn move_to(&mut self, program: &Rc<Program>, session: &mut Session) -> bool {
        let old = self.owner.replace(program.clone());
        if let Some(old) = old.as_ref().filter(|_| session.names_a_label()) {
            self.remember(old, session, false);
            session.follow_labels(old, program);
        }
        let Some(earlier) = self.take(program) else { return false };
        match old {
            Some(old) if !earlier.was_replaced => {
                session.recover_labels(&earlier.session, &old, program);
            }
            _ => {
                let Session { mode, analysis, task, .. } = *session;
                let [code, definition] =
                    [&mut session.code, &mut session.definition].map(std::mem::take);
                *session = Session { code, definition, mode, analysis, task, ..earlier.session };
            }
        }
        true
    }

    fn remember(&mut self, program: &Program, session: &Session, was_replaced: bool) {
        let session = Session { code: String::new(), definition: String::new(), ..session.clone() };
        let bytes = size_of::<Remembered>() + session.write().len();
        let mut total = bytes + self.remembered.iter().map(|old| old.bytes).sum::<usize>();
        while total > MOST_BYTES
            && let Some(oldest) = self.remembered.pop_front()
        {
            total -= oldest.bytes;
        }
        let fingerprint = fingerprint(program);
        self.remembered.push_back(Remembered { fingerprint, session, bytes, was_replaced });
    }

    fn take(&mut self, program: &Program) -> Option<Remembered> {
        if self.remembered.is_empty() {
            return None;
        }
        let wanted = fingerprint(program);
        let index = self.remembered.iter().position(|earlier| earlier.fingerprint == wanted)?;
        self.remembered.remove(index)
    }
}
