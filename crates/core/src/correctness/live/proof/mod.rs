//! The proof of each result, unfolded on one program, one table and two states.
//!
//! Every [`Line`] is worked out from them, so it can fail. It knows both whether its reasons support it
//! and whether it is true. The words are part of the line, because `prove` reports them.
//!
//! ```
//! use whilelab_core::analysis::{Subject, live_variables};
//! use whilelab_core::correctness::live::proof::{self, Step};
//! use whilelab_core::notation::Printer;
//! use whilelab_core::semantics::{Semantics, State};
//!
//! let program = whilelab_core::syntax::parse("x := y; z := x").program.unwrap();
//! let (semantics, least) = (Semantics::of(&program), live_variables(&Subject::of(&program)));
//! let runs = [(); 2].map(|()| semantics.start(State::zero(&program)));
//! let step = Step::of(&semantics, &least, &runs).unwrap();
//! let proof = proof::theorem_2(&step, Printer::new(&program, 80), 0);
//! assert!(proof.lines().all(|line| line.is_justified() && line.is_true));
//! ```

mod axioms;
mod cases;
mod corollary_1;
mod draft;
mod lemma_1;
mod lemmas;
mod line;
mod phrases;
mod prefixes;
mod reason;
mod step;
mod step_search;
mod theorem;
mod theorem_1;
mod theorem_2;

pub use corollary_1::corollary_1;
pub use lemma_1::lemma_1;
pub use lemmas::{lemma_2, lemma_3, lemma_4, lemma_5};
pub use line::{Assumption, Heading, Line, Proof, Row, Standing, Wording};
pub use reason::{Fact, Lemma1Part, Reason, rule_name};
pub use step::Step;
pub use step_search::{SoughtStep, StepSearch};
pub use theorem::Theorem;
pub use theorem_1::{Chain, Chains, theorem_1};
pub use theorem_2::theorem_2;
