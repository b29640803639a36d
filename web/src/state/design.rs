//! What Design works out: the vetting of the definition, and its comparison with a shipped one.

use by_address::ByAddress;
use whilelab_core::analysis::{Set, Subject};
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::{Comparison, Vetting, VettingOptions, comparable};
use whilelab_core::definition::Definition;
use whilelab_core::semantics::State;
use whilelab_core::syntax::Program;
use whilelab_lab::panes::Shared;

use super::jobs::Job;
use super::memo::Memo;
use super::ui::UiState;

#[derive(Clone)]
pub struct DesignResults {
    pub vetting: Job<Vetting>,
    /// The shipped analyses over the same facts.
    pub comparable: Vec<Named>,
    pub comparison: Option<(Named, Job<Comparison>)>,
}

impl DesignResults {
    /// Takes a turn at each job, and says whether there was any.
    pub fn work(&self) -> bool {
        self.vetting.work() | self.comparison.as_ref().is_some_and(|(_, job)| job.work())
    }
}

/// A definition, the student's program and the chosen variables.
type Inputs = (Definition, Shared<Program>, Set);

#[derive(Default)]
pub struct DesignCache {
    vetting: Memo<(Inputs, State), Job<Vetting>>,
    comparable: Memo<Definition, Vec<Named>>,
    comparison: Memo<(Inputs, Named), Job<Comparison>>,
    last: Option<DesignResults>,
}

impl DesignCache {
    /// The results for an earlier text stay on screen until typing pauses.
    pub fn results(
        &mut self,
        definition: &Definition,
        subject: &Subject,
        start: &State,
        ui: &UiState,
    ) -> Option<DesignResults> {
        if ui.is_typing {
            return self.last.clone();
        }
        let inputs =
            (definition.clone(), ByAddress(subject.program.clone()), subject.chosen.clone());
        let vetting = self.vetting.get((inputs.clone(), start.clone()), || {
            let (own, start) = (Some(subject.clone()), Some(start.clone()));
            let options = VettingOptions { own, start, ..VettingOptions::default() };
            Job::new(Vetting::new(definition, options))
        });
        let comparable = self.comparable.get(definition.clone(), || comparable(definition));
        let comparison = ui.compared.filter(|other| comparable.contains(other)).map(|other| {
            let compare =
                || Job::new(Comparison::new(definition, &other.definition(), Some(subject)));
            (other, self.comparison.get((inputs, other), compare))
        });
        self.last = Some(DesignResults { vetting, comparable, comparison });
        self.last.clone()
    }
}
