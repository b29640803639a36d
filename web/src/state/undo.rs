//! Gives back what a button wrote over. The editor has its own undo for what is typed in it.

use whilelab_core::syntax::Program;
use whilelab_lab::link::Session;

const MOST_REPLACEMENTS: usize = 50;

/// A part of a session that the student types.
#[derive(Clone, Copy, PartialEq)]
enum Input {
    Program,
    /// The two start states, and the overwrites on the way.
    Runs,
    ChosenVariables,
    Table,
    Definition,
}

impl Input {
    const ALL: [Self; 5] =
        [Self::Program, Self::Runs, Self::ChosenVariables, Self::Table, Self::Definition];

    fn differs(self, a: &Session, b: &Session) -> bool {
        match self {
            Self::Program => a.code != b.code,
            Self::Runs => {
                (&a.state, &a.second, &a.overwrites) != (&b.state, &b.second, &b.overwrites)
            }
            Self::ChosenVariables => a.live != b.live,
            Self::Table => (a.table, &a.cells) != (b.table, &b.cells),
            Self::Definition => a.definition != b.definition,
        }
    }

    /// Whether `after` lacks something that was typed in `before`.
    fn is_lost(self, before: &Session, after: &Session) -> bool {
        let is_lost = |before: &str, after: &str| !before.trim().is_empty() && before != after;
        match self {
            Self::Program => is_lost(&before.code, &after.code),
            Self::Runs => {
                is_lost(&before.state, &after.state)
                    || is_lost(&before.second, &after.second)
                    || (!before.overwrites.is_empty() && before.overwrites != after.overwrites)
            }
            // One press brings back "all".
            Self::ChosenVariables => before.live != "*" && is_lost(&before.live, &after.live),
            Self::Table => !before.cells.is_empty() && before.cells != after.cells,
            Self::Definition => is_lost(&before.definition, &after.definition),
        }
    }

    fn copy(self, from: &Session, to: &mut Session) {
        match self {
            Self::Program => to.code.clone_from(&from.code),
            Self::Runs => {
                to.state.clone_from(&from.state);
                to.second.clone_from(&from.second);
                to.overwrites.clone_from(&from.overwrites);
                to.scramble = from.scramble;
                to.step = from.step;
            }
            Self::ChosenVariables => to.live.clone_from(&from.live),
            Self::Definition => {
                to.definition.clone_from(&from.definition);
                to.analysis = from.analysis;
            }
            Self::Table => {
                to.table = from.table;
                to.cells.clone_from(&from.cells);
            }
        }
    }
}

struct Replacement {
    before: Session,
    after: Session,
    changed: Vec<Input>,
}

impl Replacement {
    fn description(&self) -> &'static str {
        match self.changed[..] {
            [Input::Program] => "The text of the program was changed.",
            [Input::Program, Input::Runs] => "What the program read is now in the start state.",
            [Input::Program, Input::ChosenVariables] => {
                "What the program printed is now live at the end."
            }
            [Input::Program, ..] => {
                "What the program read is now in the start state, and what it printed is live at the end."
            }
            [Input::ChosenVariables] => "The variables that you chose were replaced.",
            [Input::Definition] => "Your definition was replaced.",
            [.., Input::Table] => "Your edited table was replaced.",
            _ => "The start states or overwrites of the runs were replaced.",
        }
    }
}

#[derive(Default)]
pub struct UndoStack {
    /// The latest is last.
    replacements: Vec<Replacement>,
    is_dismissed: bool,
}

impl UndoStack {
    /// Notes a change of the session, if anything typed was lost in it.
    pub fn record(&mut self, before: Session, after: &Session) {
        if !Input::ALL.iter().any(|input| input.is_lost(&before, after)) {
            return;
        }
        if self.replacements.len() == MOST_REPLACEMENTS {
            self.replacements.remove(0);
        }
        let changed =
            Input::ALL.into_iter().filter(|input| input.differs(&before, after)).collect();
        self.replacements.push(Replacement { before, after: after.clone(), changed });
        self.is_dismissed = false;
    }

    /// What the next undo would take back, unless the student has waved that offer away.
    pub fn offer(&self) -> Option<&'static str> {
        self.replacements.last().filter(|_| !self.is_dismissed).map(Replacement::description)
    }

    pub fn dismiss(&mut self) {
        self.is_dismissed = true;
    }

    pub fn undo(&mut self, session: &mut Session) {
        let Some(Replacement { before, after, changed }) = self.replacements.pop() else { return };
        let shown = session.clone();
        for input in &changed {
            input.copy(&before, session);
        }
        // What was typed since the replacement must not be lost either.
        if changed.iter().any(|input| input.differs(&after, &shown)) {
            self.record(shown, session);
        }
    }

    /// Leaves changes of the text to the editor's own undo, once the student has edited it again.
    pub fn forget_texts(&mut self) {
        self.replacements.retain(|replacement| !replacement.changed.contains(&Input::Program));
    }

    /// Keeps the cells of the replaced tables with their blocks.
    pub fn follow_labels(&mut self, old: &Program, new: &Program) {
        for Replacement { before, after, .. } in &mut self.replacements {
            before.follow_labels(old, new);
            after.follow_labels(old, new);
        }
    }
}
