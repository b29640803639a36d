//! A field for a start state. Its last text that could be read stays in force while it has an error.

use whilelab_core::fields;
use whilelab_core::semantics::State;
use whilelab_core::syntax::Program;
use whilelab_lab::panes::Remark;

#[derive(Default)]
pub struct StateField {
    last_read: String,
}

impl StateField {
    /// The state, unless the field is blank, and any remark on `text`.
    pub fn read(&mut self, text: &str, program: &Program) -> (Option<State>, Option<Remark>) {
        let typed = fields::state(text, program);
        let remark = Remark::of(&typed);
        if typed.is_ok() {
            text.trim().clone_into(&mut self.last_read);
        }
        let field = typed.or_else(|_| fields::state(&self.last_read, program)).ok();
        (field.filter(|_| !self.last_read.is_empty()).map(|field| field.value), remark)
    }
}
