//! What vetting has come to. Each verdict carries its evidence: a witness, or what was tried.

use std::rc::Rc;

use super::culprit::Culprit;
use super::laws::LawWitness;
use super::program_search::{Failure, Tried};
use super::witness::Witness;
use crate::definition::{Definition, RuleHint, WrongRule};

/// Whether a definition is true to its claim.
#[derive(Clone)]
pub enum ClaimVerdict {
    /// It has none.
    NoClaim,
    /// The search is under way, or was left out because there may be no least solution.
    NotTried,
    /// This run contradicts it, and this line let that through.
    Unsound(Rc<Witness>, Culprit),
    /// An error in the definition may have cut every run short.
    CutShort,
    /// None of these runs contradicts it.
    Unrefuted(Tried),
}

/// Whether its transfer functions are monotone and distributive.
#[derive(Clone)]
pub enum LawVerdict {
    /// Kill and gen are both, by their form.
    ByForm,
    /// The search is under way, or no program could be set up.
    NotTried,
    /// S₁ ⊑ S₂ with f(S₁) ⋢ f(S₂).
    NotMonotone(Rc<LawWitness>),
    /// f(S₁ ⊔ S₂) ≠ f(S₁) ⊔ f(S₂), while monotonicity held on so many pairs of values.
    NotDistributive(Rc<LawWitness>, u64),
    /// Both held on so many pairs of values.
    Unrefuted(u64),
}

/// Whether the rules of its operators are right.
#[derive(Clone)]
pub enum RuleVerdict {
    /// It has none, or vetting has not got far enough to say.
    NotTried,
    /// Some integers refute these entries.
    Wrong(Vec<WrongRule>),
    /// They held on so many pairs of integers.
    Unrefuted(u64),
}

/// All that [`Vetting`](super::Vetting) can say so far.
#[derive(Clone)]
pub struct Vetted {
    /// The definition that it is about.
    pub definition: Definition,
    /// The verdict on its claim.
    pub claim: ClaimVerdict,
    /// The verdict on its transfer functions.
    pub laws: LawVerdict,
    /// The verdict on its rules.
    pub rules: RuleVerdict,
    /// The entries that say `top`, where every sample agrees on something better.
    pub hints: Vec<RuleHint>,
    /// A program on which it has an error, other than that of not being monotone.
    pub failure: Option<Failure>,
    /// The programs and runs that the claim was tried on, and the fewest pairs that a law was tried on to its end.
    pub tried: Tried,
    /// Whether the user's program was small enough to try, if there is one.
    pub has_tried_own: Option<bool>,
    /// How far the search has come, from 0 to 1, or `None` once it is over.
    pub progress: Option<f64>,
}

impl Vetted {
    /// The run that contradicts the claim.
    pub fn unsound(&self) -> Option<&Rc<Witness>> {
        if let ClaimVerdict::Unsound(witness, _) = &self.claim { Some(witness) } else { None }
    }

    /// What is to blame for that run.
    pub fn culprit(&self) -> Option<&Culprit> {
        if let ClaimVerdict::Unsound(_, culprit) = &self.claim { Some(culprit) } else { None }
    }

    /// The witness against monotonicity.
    pub fn not_monotone(&self) -> Option<&LawWitness> {
        if let LawVerdict::NotMonotone(witness) = &self.laws { Some(witness) } else { None }
    }

    /// The witness against distributivity.
    pub fn not_distributive(&self) -> Option<&LawWitness> {
        if let LawVerdict::NotDistributive(witness, _) = &self.laws { Some(witness) } else { None }
    }

    /// The entries of the operators' tables that some integers refute.
    pub fn wrong_rules(&self) -> &[WrongRule] {
        if let RuleVerdict::Wrong(wrong) = &self.rules { wrong } else { &[] }
    }
}
