//! Tries to prove a definition wrong: its rules, then its two laws, and its claim.

use super::culprit::Culprit;
use super::generator::Generator;
use super::laws::{Law, LawProbe};
use super::program_search::{Candidate, ProgramSearch, Tried};
use super::soundness::SoundnessProbe;
use super::verdict::{ClaimVerdict, LawVerdict, RuleVerdict, Vetted};
use crate::analysis::Subject;
use crate::budget::Pausable;
use crate::definition::{Definition, RuleHint, RuleOperator, RuleSearch, WrongRule};
use crate::integer::Operator;
use crate::semantics::State;
use crate::syntax::{AExp, BExp, Relation, Sketch, Variable};

/// The most blocks of the user's own program, if it is to be tried.
pub const MOST_OWN_BLOCKS: usize = 100;
/// The most bytes of its blocks, and the most operands and operators in one.
const MOST_OWN_BYTES: usize = 4_000;
const MOST_OWN_PARTS: usize = 100;
/// How often it is tried, each time with other start states and chosen variables.
const OWN_TRIALS: usize = 12;
/// The programs that are made up for each law, and in the search for a run that contradicts the claim.
const LAW_PROGRAMS: u64 = 1_200;
const CLAIM_PROGRAMS: u64 = 12_000;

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
    // A finding is shown without labels, so it must have those that its text would be given.
    let mut sketch = Sketch::of(program);
    sketch.rewrite(&mut |statement| {
        if let Sketch::Elementary(block) | Sketch::If(block, ..) | Sketch::While(block, _) =
            statement
        {
            block.label = None;
        }
    });
    let mut candidates = vec![Candidate { sketch, chosen: None }; times];
    let names = chosen.members().map(|member| program.variable_name(Variable(member)).to_owned());
    candidates[0].chosen = Some(names.collect());
    candidates
}

/// A program that works out the very integers that a rule is wrong about.
fn showing(wrong: &WrongRule) -> Candidate {
    let [left, right] = [wrong.left.as_ref().unwrap_or(&wrong.right), &wrong.right]
        .map(|it| AExp::Number(it.clone()));
    let branch = |test| Sketch::conditional(test, Sketch::skip(), Sketch::skip());
    let sketch = match RuleOperator::ALL[wrong.place.table] {
        RuleOperator::Binary(operator) => {
            Sketch::assignment("x", AExp::binary(left, operator, right))
        }
        RuleOperator::Negate => Sketch::sequence([
            Sketch::assignment("x", right),
            Sketch::assignment("x", AExp::Negate(AExp::named("x").into())),
        ]),
        RuleOperator::Less => branch(BExp::Compare(left, Relation::Less, right)),
        RuleOperator::Equal => branch(BExp::Compare(left, Relation::Equal, right)),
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
    definition: Definition,
    stage: Stage,
    rules: RuleSearch,
    hints: Vec<RuleHint>,
    monotone: ProgramSearch<LawProbe>,
    claim: ProgramSearch<SoundnessProbe>,
    culprit: Option<Culprit>,
    distributive: ProgramSearch<LawProbe>,
    has_tried_own: Option<bool>,
}

impl Pausable for Vetting {
    fn is_over(&self) -> bool {
        self.stage == Stage::Finished
    }

    fn do_piece(&mut self) {
        let (search, next): (&mut dyn Pausable, _) = match self.stage {
            Stage::Rules => (&mut self.rules, Stage::Monotone),
            // Without monotonicity there may be no least solution to hold to the claim.
            Stage::Monotone if self.monotone.probe.found.is_some() => {
                (&mut self.monotone, Stage::Finished)
            }
            Stage::Monotone => (&mut self.monotone, Stage::Claim),
            Stage::Claim => (&mut self.claim, Stage::Distributive),
            Stage::Distributive | Stage::Finished => (&mut self.distributive, Stage::Finished),
        };
        if !search.is_over() {
            return search.do_piece();
        }
        if std::mem::replace(&mut self.stage, next) == Stage::Rules {
            self.hints = self.rules.hints();
            self.claim.then_try(self.rules.wrong.iter().take(8).map(showing).collect());
        } else if next == Stage::Distributive {
            self.culprit = self.claim.probe.found.as_ref().map(|witness| witness.culprit());
        }
    }

    fn spent(&self) -> u64 {
        self.rules.spent() + self.monotone.spent() + self.claim.spent() + self.distributive.spent()
    }
}

impl Vetting {
    /// A search that has tried nothing yet.
    pub fn new(definition: &Definition, options: VettingOptions) -> Self {
        let VettingOptions { own, start, seed, percent } = options;
        let given = own_candidates(own.as_ref(), OWN_TRIALS);
        let (generator, minds_chosen) =
            (|| Generator::new(seed, definition.numerals()), definition.minds_chosen());
        let law = |law, given: &[Candidate], programs| {
            let probe = LawProbe::new(law, definition);
            ProgramSearch::new(probe, generator(), given, minds_chosen, programs * percent / 100)
        };
        // Kill and gen obey the laws by their form. The first search then only looks for errors.
        let [monotone, distributive] =
            if definition.has_kill_gen() { [LAW_PROGRAMS / 2, 0] } else { [LAW_PROGRAMS; 2] };
        let claim = if definition.has_claim() { CLAIM_PROGRAMS * percent / 100 } else { 0 };
        let once = &given[..given.len().min(1)];
        // A sum is the textbook's example of what does not distribute, so it comes before any stranger one.
        let sum = AExp::binary(AExp::named("y"), Operator::Add, AExp::named("z"));
        let sums = vec![Candidate { sketch: Sketch::assignment("x", sum), chosen: None }; 3];
        let own_run = own.as_ref().map(|own| &*own.program).zip(start.as_ref());
        let probe = SoundnessProbe::new(definition, own_run);
        Self {
            definition: definition.clone(),
            stage: Stage::Rules,
            rules: definition.rule_search(),
            hints: Vec::new(),
            monotone: law(Law::Monotone, once, monotone),
            claim: ProgramSearch::new(probe, generator(), &given, minds_chosen, claim),
            culprit: None,
            distributive: law(Law::Distributive, &[once, &sums].concat(), distributive),
            has_tried_own: own.as_ref().map(|_| !given.is_empty()),
        }
    }

    /// What it can say so far.
    pub fn verdict(&self) -> Vetted {
        let Self { definition, stage, monotone, claim, distributive, .. } = self;
        let (not_monotone, has_tried_claim) = (&monotone.probe.found, *stage > Stage::Claim);
        let failures =
            [&monotone.bench, &claim.bench, &distributive.bench].map(|it| it.failure.clone());
        let failure = failures.into_iter().flatten().min_by_key(|failure| failure.source.len());
        let failure = failure.filter(|_| *stage > Stage::Monotone && not_monotone.is_none());
        let mut pairs = monotone.bench.tried.pairs;
        let laws = match (not_monotone, &distributive.probe.found) {
            _ if definition.has_kill_gen() => LawVerdict::ByForm,
            _ if !self.is_over() => LawVerdict::NotTried,
            (Some(witness), _) => LawVerdict::NotMonotone(witness.clone()),
            (_, Some(witness)) => LawVerdict::NotDistributive(witness.clone(), pairs),
            _ => {
                pairs = pairs.min(distributive.bench.tried.pairs);
                if pairs > 0 { LawVerdict::Unrefuted(pairs) } else { LawVerdict::NotTried }
            }
        };
        let tried = Tried { pairs, ..claim.bench.tried };
        Vetted {
            definition: definition.clone(),
            claim: match claim.probe.found.clone().zip(self.culprit.clone()) {
                _ if !definition.has_claim() => ClaimVerdict::NoClaim,
                _ if !has_tried_claim || not_monotone.is_some() => ClaimVerdict::NotTried,
                Some((witness, culprit)) => ClaimVerdict::Unsound(witness, culprit),
                None if failure.is_some() => ClaimVerdict::CutShort,
                None => ClaimVerdict::Unrefuted(tried),
            },
            laws,
            rules: match self.rules.pairs {
                _ if !self.rules.wrong.is_empty() => RuleVerdict::Wrong(self.rules.wrong.clone()),
                pairs @ 1.. if has_tried_claim => RuleVerdict::Unrefuted(pairs),
                _ => RuleVerdict::NotTried,
            },
            hints: self.hints.clone(),
            failure,
            tried,
            has_tried_own: self.has_tried_own,
            progress: match stage {
                Stage::Rules => Some(0.0),
                Stage::Monotone => Some(0.1 * monotone.progress()),
                Stage::Claim => Some(0.1 + 0.8 * claim.progress()),
                Stage::Distributive => Some(0.9 + 0.1 * distributive.progress()),
                Stage::Finished => None,
            },
        }
    }
}
