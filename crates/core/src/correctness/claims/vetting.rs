//! Tries to prove a definition wrong: its rules, then its two laws, and its claim.

use std::rc::Rc;

use super::generator::Generator;
use super::laws::{Law, LawProbe, LawWitness};
use super::program_search::{Candidate, Failure, ProgramSearch, Tried};
use super::sketch::{Sketch, Sort};
use super::soundness::SoundnessProbe;
use super::witness::Witness;
use crate::analysis::Subject;
use crate::definition::{Definition, RuleHint, RuleSearch, WrongRule};
use crate::semantics::State;
use crate::set::Set;
use crate::syntax::{AExp, Variable};

/// The most blocks of the user's own program, if it is to be tried.
pub const MOST_OWN_BLOCKS: usize = 100;
/// The most bytes of its blocks, and the most operands and operators in one.
const MOST_OWN_BYTES: usize = 4_000;
const MOST_OWN_PARTS: usize = 100;
/// How often it is tried, each time with other start states and chosen variables.
const OWN_TRIALS: usize = 12;
/// The work of the search for each law, and for a run that contradicts the claim.
const LAW_WORK: u64 = 6_000_000;
const CLAIM_WORK: u64 = 50_000_000;

/// What vetting starts from, beside the definition.
#[derive(Clone)]
pub struct VettingOptions {
    /// The user's own program and chosen variables, which are tried first.
    pub own: Option<Subject>,
    /// The start state to try first on that program.
    pub start: Option<State>,
    /// Another seed tries other programs.
    pub seed: u64,
    /// The part of the full search to make, in hundredths.
    pub percent: u64,
}

impl Default for VettingOptions {
    fn default() -> Self {
        Self { own: None, start: None, seed: 0, percent: 100 }
    }
}

/// The user's program, some times over, unless it is too large for a search that cannot pause within it.
pub(super) fn own_candidates(own: Option<&Subject>, times: usize) -> Vec<Candidate> {
    let Some(Subject { program, chosen, .. }) = own else { return Vec::new() };
    let written = program.occurrences();
    let is_simple = |label| {
        let mut parts = 0;
        program.block(label).visit(&mut |_: &AExp| parts += 1);
        parts <= MOST_OWN_PARTS
    };
    if written.len() > MOST_OWN_BLOCKS
        || written.iter().map(|it| it.inner.end - it.inner.start).sum::<usize>() > MOST_OWN_BYTES
        || !program.labels().all(is_simple)
    {
        return Vec::new();
    }
    let mut candidates = vec![Candidate { sketch: Sketch::of(program), chosen: None }; times];
    let names = chosen.members().map(|member| program.variable_name(Variable(member)).to_owned());
    candidates[0].chosen = Some(names.collect());
    candidates
}

/// A program that works out the very integers that a rule is wrong about.
fn showing(wrong: &WrongRule) -> Candidate {
    let right = Sketch::operand(&wrong.right.to_string());
    let sketch =
        match (wrong.left.as_ref().map(|it| Sketch::operand(&it.to_string())), &wrong.class) {
            (None, _) => Sketch::sequence(&[
                Sketch::assignment("x", right),
                Sketch::assignment("x", Sketch::negation(Sketch::operand("x"))),
            ]),
            (Some(left), Some(_)) => {
                Sketch::assignment("x", Sketch::binary(Sort::Number, left, wrong.operator, right))
            }
            (Some(left), None) => {
                let test = Sketch::binary(Sort::Test, left, wrong.operator, right);
                Sketch::conditional(test, Sketch::skip(), Sketch::skip())
            }
        };
    Candidate { sketch, chosen: None }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
enum Stage {
    Rules,
    Monotone,
    Claim,
    Distributive,
    Finished,
}

/// A seeded, bounded search for all that can be wrong with a definition. A finding shows once it is shrunk.
pub struct Vetting {
    /// The definition.
    pub definition: Definition,
    stage: Stage,
    rules: RuleSearch,
    hints: Vec<RuleHint>,
    monotone: (ProgramSearch, LawProbe),
    claim: (ProgramSearch, SoundnessProbe),
    distributive: (ProgramSearch, LawProbe),
    /// Whether the user's program was small enough to try, if there is one.
    pub has_tried_own: Option<bool>,
}

impl Vetting {
    /// A search that has tried nothing yet.
    pub fn new(definition: &Definition, options: VettingOptions) -> Self {
        let VettingOptions { own, start, seed, percent } = options;
        let given = own_candidates(own.as_ref(), OWN_TRIALS);
        let search = |given: &[Candidate], work: u64| {
            let generator = Generator::new(seed, definition.numerals());
            ProgramSearch::new(generator, given, definition.minds_chosen(), work / 100 * percent)
        };
        // Kill and gen obey the laws by their form. The first search then only looks for errors.
        let [monotone, distributive] =
            if definition.has_kill_gen() { [LAW_WORK / 4, 0] } else { [LAW_WORK; 2] };
        let claim = if definition.has_claim() { CLAIM_WORK } else { 0 };
        let once = &given[..given.len().min(1)];
        // A sum is the textbook's example of what does not distribute, so it comes before any stranger one.
        let sum = Sketch::binary(Sort::Number, Sketch::operand("y"), "+", Sketch::operand("z"));
        let sums = vec![Candidate { sketch: Sketch::assignment("x", sum), chosen: None }; 3];
        let start = own.as_ref().map(|own| &*own.program).zip(start.as_ref());
        Self {
            definition: definition.clone(),
            stage: Stage::Rules,
            rules: definition.rule_search(),
            hints: Vec::new(),
            monotone: (search(once, monotone), LawProbe::new(Law::Monotone, definition)),
            claim: (search(&given, claim), SoundnessProbe::new(definition, start)),
            distributive: (
                search(&[once, &sums].concat(), distributive),
                LawProbe::new(Law::Distributive, definition),
            ),
            has_tried_own: own.as_ref().map(|_| !given.is_empty()),
        }
    }

    /// Does about `allowance` work, and says whether there is more to do.
    pub fn advance(&mut self, allowance: u64) -> bool {
        let Self { monotone, claim, distributive, .. } = self;
        self.stage = match self.stage {
            Stage::Rules if !self.rules.advance(allowance) => {
                self.hints = self.rules.hints();
                claim.0.then_try(self.rules.wrong.iter().take(8).map(showing).collect());
                Stage::Monotone
            }
            // Without monotonicity there may be no least solution to hold to the claim.
            Stage::Monotone if !monotone.0.advance(&mut monotone.1, allowance) => {
                if monotone.1.found.is_some() { Stage::Finished } else { Stage::Claim }
            }
            Stage::Claim if !claim.0.advance(&mut claim.1, allowance) => Stage::Distributive,
            Stage::Distributive if !distributive.0.advance(&mut distributive.1, allowance) => {
                Stage::Finished
            }
            stage => stage,
        };
        !self.is_finished()
    }

    /// Whether the search is over.
    pub fn is_finished(&self) -> bool {
        self.stage == Stage::Finished
    }

    /// Whether the search for a run that contradicts the claim is over, or has been left out.
    pub fn has_tried_claim(&self) -> bool {
        self.stage > Stage::Claim
    }

    /// How far it has come, from 0 to 1.
    pub fn progress(&self) -> f64 {
        match self.stage {
            Stage::Rules => 0.0,
            Stage::Monotone => 0.1 * self.monotone.0.progress(),
            Stage::Claim => 0.1 + 0.8 * self.claim.0.progress(),
            Stage::Distributive => 0.9 + 0.1 * self.distributive.0.progress(),
            Stage::Finished => 1.0,
        }
    }

    /// S₁ ⊑ S₂ with f(S₁) ⋢ f(S₂), and the chosen variables of their program.
    pub fn not_monotone(&self) -> Option<&(LawWitness, Set)> {
        self.monotone.1.found.as_ref().filter(|_| self.is_finished())
    }

    /// S₁ and S₂ with f(S₁ ⊔ S₂) ≠ f(S₁) ⊔ f(S₂), and the chosen variables of their program.
    pub fn not_distributive(&self) -> Option<&(LawWitness, Set)> {
        self.distributive.1.found.as_ref().filter(|_| self.is_finished())
    }

    /// A run that contradicts the claim.
    pub fn unsound(&self) -> Option<&Rc<Witness>> {
        self.claim.1.found.as_ref().filter(|_| self.has_tried_claim())
    }

    /// The entries of the operators' tables that some integers refute.
    pub fn wrong_rules(&self) -> &[WrongRule] {
        &self.rules.wrong
    }

    /// The entries that say `top`, where every sample agrees on something better.
    pub fn hints(&self) -> &[RuleHint] {
        &self.hints
    }

    /// A program on which the definition has an error, other than that of not being monotone.
    pub fn failure(&self) -> Option<&Failure> {
        let searches = [&self.monotone.0, &self.claim.0, &self.distributive.0];
        let failures = searches.into_iter().filter_map(|search| search.bench.failure.as_ref());
        let is_shown = self.stage > Stage::Monotone && self.monotone.1.found.is_none();
        failures.min_by_key(|failure| failure.source.len()).filter(|_| is_shown)
    }

    /// The programs and runs that the claim was tried on, and the fewest pairs that a law was tried on to its end.
    pub fn tried(&self) -> Tried {
        let mut pairs = self.monotone.0.bench.tried.pairs;
        if self.is_finished() && self.not_monotone().or(self.not_distributive()).is_none() {
            pairs = pairs.min(self.distributive.0.bench.tried.pairs);
        }
        Tried { pairs, ..self.claim.0.bench.tried }
    }

    /// The pairs of integers that the rules were tried on.
    pub fn rule_samples(&self) -> u64 {
        self.rules.pairs
    }
}
