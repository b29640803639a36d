//! Holds the analysis on screen to its claims: along the trace, on an edited table, and by vetting.

use std::rc::Rc;

use by_address::ByAddress;
use whilelab_core::analysis::{AnyTable, Cell, Named, Set, Subject};
use whilelab_core::correctness::claims::{
    Comparison, Observer, TableCheck, Vetting, VettingOptions, comparable,
};
use whilelab_core::definition::{Claims, Definition};
use whilelab_core::semantics::{Semantics, State};
use whilelab_core::syntax::Program;
use whilelab_lab::link::Session;

use super::definition::ChosenAnalysis;
use super::jobs::{BackgroundSearch, Job, search_on};
use super::memo::Memo;
use super::shared::{Shared, shared};
use super::ui::UiState;

type Table = Shared<dyn AnyTable>;
type Search<S> = Job<BackgroundSearch<S>>;
/// A cell with the text that was typed into it.
type Edit = (Cell, String);

/// An analysis that has been solved on the student's program.
#[derive(Clone, Copy)]
pub struct Solved<'a> {
    pub analysis: &'a ChosenAnalysis,
    pub subject: &'a Subject,
    pub table: &'a Table,
}

/// A table of any analysis that the student may have edited, and the verdict on it.
#[derive(Clone)]
pub struct EditedTable {
    /// In the order of the table.
    pub edits: Shared<Vec<Edit>>,
    pub check: Search<TableCheck>,
}

#[derive(Clone, Default)]
pub struct DesignResults {
    pub vetting: Option<Search<Vetting>>,
    /// The shipped analyses over the same facts.
    pub comparable: Vec<Named>,
    pub comparison: Option<Search<Comparison>>,
    /// They are those of an earlier text, and stay on screen until typing pauses.
    pub is_old: bool,
}

impl DesignResults {
    /// Takes a turn at each job, and says whether there was any.
    pub fn work(&self) -> bool {
        !self.is_old && (search_on(&self.vetting) | search_on(&self.comparison))
    }
}

/// A definition, the student's program and the chosen variables.
type VettingInputs = (Definition, Shared<Program>, Set);

#[derive(Default)]
pub struct ClaimsCache {
    definition: Memo<ChosenAnalysis, Option<Definition>>,
    claims: Memo<Table, Option<Rc<Claims>>>,
    observer: Memo<(Table, State), Search<Observer>>,
    edited: Memo<(Table, Vec<Edit>, State), EditedTable>,
    vetting: Memo<(VettingInputs, State), Search<Vetting>>,
    comparable: Memo<Definition, Vec<Named>>,
    comparison: Memo<(VettingInputs, Option<Named>), Option<Search<Comparison>>>,
}

impl ClaimsCache {
    fn definition(&mut self, analysis: &ChosenAnalysis) -> Option<Definition> {
        self.definition.get(analysis.clone(), || analysis.definition())
    }

    fn claims(&mut self, Solved { analysis, subject, table }: Solved) -> Option<Rc<Claims>> {
        let definition = self.definition(analysis)?;
        self.claims.get(table.clone(), || definition.claims(subject).ok())
    }

    /// Records the run from `start`, if the analysis claims anything about it.
    pub fn observer(
        &mut self,
        solved: Solved,
        semantics: &Rc<Semantics>,
        start: &State,
    ) -> Option<Search<Observer>> {
        let claims = self.claims(solved).filter(|claims| claims.exist())?;
        Some(self.observer.get((solved.table.clone(), start.clone()), || {
            Job::new(BackgroundSearch::new(Observer::new(claims, semantics, start.clone())))
        }))
    }

    pub fn edited_table(
        &mut self,
        solved: Solved,
        session: &Session,
        start: &State,
    ) -> Option<EditedTable> {
        let (claims, table) = (self.claims(solved)?, solved.table);
        let edits = session.edited_claims(&***table);
        Some(self.edited.get((table.clone(), edits.clone(), start.clone()), || {
            let check = TableCheck::new(claims, table.0.clone(), &edits, Some(start.clone()));
            EditedTable { edits: shared(edits), check: Job::new(BackgroundSearch::new(check)) }
        }))
    }

    pub fn design(
        &mut self,
        analysis: &ChosenAnalysis,
        subject: &Subject,
        start: &State,
        ui: &UiState,
    ) -> DesignResults {
        if ui.is_typing {
            return DesignResults {
                vetting: self.vetting.last(),
                comparable: self.comparable.last().unwrap_or_default(),
                comparison: self.comparison.last().flatten(),
                is_old: true,
            };
        }
        let Some(definition) = self.definition(analysis) else { return DesignResults::default() };
        let inputs =
            (definition.clone(), ByAddress(subject.program.clone()), subject.chosen.clone());
        let vetting = self.vetting.get((inputs.clone(), start.clone()), || {
            let (own, start) = (Some(subject.clone()), Some(start.clone()));
            let options = VettingOptions { own, start, ..VettingOptions::default() };
            Job::new(BackgroundSearch::new(Vetting::new(&definition, options)))
        });
        let comparable = self.comparable.get(definition.clone(), || comparable(&definition));
        let other = ui.compared.filter(|other| comparable.contains(other));
        let comparison = self.comparison.get((inputs, other), || {
            let comparison = Comparison::new(&definition, &other?.as_definition()?, Some(subject));
            Some(Job::new(BackgroundSearch::new(comparison)))
        });
        DesignResults { vetting: Some(vetting), comparable, comparison, is_old: false }
    }
}
