//! The step of the twin runs that the proofs are about.

use whilelab_core::analysis::Live;
use whilelab_core::correctness::live::proof::{self, Chains, Proof, Step, Theorem};
use whilelab_core::notation::{Printer, Text};
use whilelab_lab::explain::proof::{no_instance, no_step};

use super::app_state::AppState;
use super::correctness::{TableUnderTest, TwinRuns};
use super::jobs::Snapshot;
use super::shared::Shared;

/// The characters of a set or a statement past which a line of a proof cuts it short.
const LINE_CHARACTERS: usize = 120;
/// The steps that Corollary 1 shows at a time.
const CHAIN_STEPS: u64 = 20;

/// Owns all that a proof is worked out from, so that it can be a prop.
#[derive(Clone, PartialEq)]
pub struct ProofInstance {
    pub table: Shared<TableUnderTest>,
    pub least: Shared<Live>,
    pub runs: Snapshot<TwinRuns>,
    /// The step that the transition starts from.
    pub step: u64,
    /// The first step at which the proof of Theorem 2 gives way, if one is known.
    pub first_break: Option<u64>,
    /// The chains of Theorem 1, while that is the result on screen.
    pub chains: Option<Shared<Chains>>,
}

impl ProofInstance {
    pub fn of(state: &AppState) -> Option<Self> {
        let results = state.results.as_ref()?;
        let correctness = results.correctness()?;
        Some(Self {
            table: correctness.table.clone(),
            least: results.least.clone(),
            runs: correctness.runs.snapshot(),
            step: state.twin_step()?,
            first_break: correctness.first_break(),
            chains: correctness.chains.clone(),
        })
    }

    pub fn printer(&self) -> Printer<'_> {
        Printer::new(self.table.program(), LINE_CHARACTERS)
    }

    /// Gives `reader` the transition, or says why run 1 makes none.
    pub fn with_step<T>(&self, reader: impl FnOnce(&Step) -> T) -> Result<T, Text> {
        let runs = self.runs.borrow();
        let step = Step::of_twins(&runs.run.machine, &self.table.live, &runs.at(self.step));
        step.map(|step| reader(&step)).map_err(no_step)
    }

    /// The proof of `theorem` with `unfolded` of its seq¹ cases shown singly, or why there is none here.
    pub fn proof(&self, theorem: Theorem, unfolded: usize) -> Result<Proof, Text> {
        let printer = self.printer();
        let on_step = |prove: &dyn Fn(&Step) -> Option<Proof>| {
            self.with_step(prove)?.ok_or_else(|| no_instance(theorem))
        };
        match theorem {
            Theorem::Lemma1 => on_step(&|step| Some(proof::lemma_1(step, printer, unfolded))),
            Theorem::Lemma2 => on_step(&|step| proof::lemma_2(step, printer)),
            Theorem::Lemma3 => on_step(&|step| proof::lemma_3(step, printer)),
            Theorem::Lemma4 => on_step(&|step| proof::lemma_4(step, printer)),
            Theorem::Lemma5 => on_step(&|step| proof::lemma_5(step, printer)),
            Theorem::Theorem2 => on_step(&|step| Some(proof::theorem_2(step, printer, unfolded))),
            Theorem::Theorem1 => Ok(match &self.chains {
                Some(chains) => proof::theorem_1(&self.least, chains, printer),
                None => proof::theorem_1(&self.least, &self.table.chains(&self.least), printer),
            }),
            Theorem::Corollary1 => {
                let first = self.step / CHAIN_STEPS * CHAIN_STEPS;
                let (window, runs) = (first..first.saturating_add(CHAIN_STEPS), self.runs.borrow());
                let tested = &self.table.live;
                Ok(proof::corollary_1(&runs.run, tested, printer, window, self.first_break))
            }
        }
    }
}
