//! What a view remembers about a subject. It goes when the subject does, and stays while that does.

use derive_more::{Deref, DerefMut};
use derive_where::derive_where;

#[derive(Deref, DerefMut)]
#[derive_where(Default; T)]
pub struct Memory<Subject, T> {
    /// `None` until the store has said what the value is about.
    subject: Option<Subject>,
    #[deref]
    #[deref_mut]
    value: T,
}

impl<Subject: PartialEq, T: Default> Memory<Subject, T> {
    /// Remembers `value` about the subject that is on screen once the present action is done.
    pub fn set(&mut self, value: T) {
        *self = Self { subject: None, value };
    }

    /// Forgets the value if it is about another subject than this.
    pub fn follow(&mut self, subject: Subject) {
        if self.subject.as_ref().is_some_and(|old| *old != subject) {
            self.value = T::default();
        }
        self.subject = Some(subject);
    }
}
