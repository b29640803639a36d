//! What a link asks of a student, and whether that is what was set.

use std::rc::Rc;

use whilelab_core::analysis::Set;
use whilelab_core::catalogue::Named;
use whilelab_core::definition::Definition;
use whilelab_core::diagnostic::Severity;
use whilelab_core::fields;
use whilelab_core::notation::{Printer, WHOLE};
use whilelab_core::presentation::AnalysisSpec;
use whilelab_core::semantics::State;
use whilelab_core::syntax::{Program, parse};

use crate::link::{Choice, Session};
use crate::practise::Task;

pub struct Assignment<'a> {
    pub session: &'a Session,
    pub program: Rc<Program>,
}

impl<'a> Assignment<'a> {
    pub fn of(session: &'a Session) -> Result<Self, String> {
        let parsed = parse(&session.code);
        let error = parsed.problems.iter().find(|problem| problem.severity == Severity::Error);
        let message = error.map_or("", |error| &error.message);
        let program =
            parsed.program.ok_or_else(|| format!("The program cannot be read. {message}"))?;
        Ok(Self { session, program })
    }

    /// The analysis to solve. Any will do for a task that is about none.
    pub fn analysis(&self) -> Option<Named> {
        let Session { task, analysis, .. } = *self.session;
        if task.is_about_an_analysis() { analysis } else { Some(Named::LIVE_VARIABLES) }
    }

    pub fn chosen(&self) -> Set {
        fields::variables(&self.session.live, &self.program).value
    }

    /// A state that cannot be read has every variable at 0, as on the page.
    pub fn start(&self) -> State {
        let state = fields::state(&self.session.state, &self.program);
        state.map_or_else(|_| State::zero(&self.program), |field| field.value)
    }

    /// Names the first change from `set` that can bear on the answers.
    pub fn hold_against(&self, set: &Self) -> Result<(), String> {
        let (own, theirs) = (self.session, set.session);
        let changed = |what: &str, from: &str, to: &str| {
            Err(format!("The {what} was changed from `{from}` to `{to}`."))
        };
        if !is_same_program(&self.program, &set.program) {
            Err("The program was changed.".to_owned())
        } else if own.task != theirs.task {
            changed("task", theirs.task.key(), own.task.key())
        } else if self.analysis() != set.analysis() {
            changed("analysis", theirs.analysis.key(), own.analysis.key())
        } else if self.analysis().is_none()
            && !own.definition.trim().lines().eq(theirs.definition.trim().lines())
        {
            Err("The definition of the analysis was changed.".to_owned())
        } else if self.session.task.is_about_an_analysis() && self.chosen() != set.chosen() {
            Err("The variables live at the end, or chosen, were changed.".to_owned())
        } else if own.task == Task::Step && self.start() != set.start() {
            Err("The start state was changed.".to_owned())
        } else if own.task == Task::Step && own.step != theirs.step {
            changed("step", &theirs.step.to_string(), &own.step.to_string())
        } else {
            Ok(())
        }
    }
}

/// Layout and comments make no difference, but labels do.
pub fn is_same_program(first: &Program, second: &Program) -> bool {
    let text = |program| Printer::new(program, WHOLE).statement(program.root(), false).plain();
    text(first) == text(second)
}

pub fn spec(choice: Option<Named>, definition: &str) -> Result<AnalysisSpec, String> {
    match choice {
        Some(named) => Ok(named.spec()),
        None => Definition::new(definition)
            .map(|definition| definition.spec())
            .map_err(|problem| format!("The definition cannot be read. {}", problem.message)),
    }
}

/// Names the first change from the exercise that was `set` for which `handed_in` would get no marks.
pub fn change_from(set: &Session, handed_in: &Session) -> Option<String> {
    let set = Assignment::of(set).ok()?;
    Assignment::of(handed_in).and_then(|assignment| assignment.hold_against(&set)).err()
}
