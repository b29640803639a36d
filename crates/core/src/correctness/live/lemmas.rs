//! Lemmas 1 to 5, Theorem 2 and Corollary 1, each checked on one actual transition.

use std::rc::Rc;

use super::judge::{Mismatch, violations};
use super::twins::{Disagreement, Pair, Twins, related};
use crate::analysis::{Live, Set, Side, Table};
use crate::flow::Flow;
use crate::semantics::{Configuration, Halt, Machine, Semantics, State};
use crate::syntax::{Block, Label};

/// What an implication comes to on one transition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Its premise and its conclusion are true.
    Holds,
    /// Its premise is true and its conclusion is not.
    Fails,
    /// It does not apply.
    PremiseNotMet,
}

/// Something that a result assumes of a transition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Premise {
    /// The step ends the run.
    Terminates,
    /// The step leads to a statement S′.
    GoesOn,
    /// S is label consistent.
    Consistent,
    /// The table solves the constraints.
    Solution,
    /// S′ has no block, edge or final label that S lacks.
    Part,
    /// The step follows an edge of flow(S).
    Edge,
    /// Both runs are at the statement in question.
    SameStatement,
    /// The states agree on N(init(S)).
    RelatedAtEntry,
    /// The states after the step agree on X(init(S)).
    RelatedAtExit,
    /// The start states were related, and nothing live has been overwritten since.
    BeganRelated,
}

/// An implication, with both of its sides worked out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Check {
    /// The first premise that is not true, if any.
    pub unmet: Option<Premise>,
    /// Whether the conclusion is true, or `None` if this step has nothing that it could be about.
    pub conclusion: Option<bool>,
}

impl Check {
    fn of(premises: &[(Premise, bool)], conclusion: Option<bool>) -> Self {
        let unmet = premises.iter().find(|(_, holds)| !holds).map(|&(premise, _)| premise);
        Self { unmet, conclusion }
    }

    /// What the two sides come to.
    pub fn verdict(self) -> Verdict {
        match (self.unmet, self.conclusion) {
            (Some(_), _) => Verdict::PremiseNotMet,
            (None, Some(true)) => Verdict::Holds,
            (None, _) => Verdict::Fails,
        }
    }
}

/// What the lemmas say about a statement: its flow and its blocks.
#[derive(Clone)]
pub struct Shape<'a> {
    /// Its init, final and flow.
    pub flow: Rc<Flow>,
    /// blocks(S), in the order of the labels.
    pub blocks: Vec<(Label, &'a Block)>,
}

impl<'a> Shape<'a> {
    /// The shape of the statement of `configuration`, unless that is terminal.
    pub fn of(semantics: &'a Semantics, configuration: &Configuration) -> Option<Self> {
        configuration.statement?;
        let flow = Flow::of_sequence(&semantics.program, &semantics.parts(configuration));
        let blocks =
            flow.labels.iter().map(|&label| (label, semantics.program.block(label))).collect();
        Some(Self { flow: Rc::new(flow), blocks })
    }

    fn is_label_consistent(&self) -> bool {
        self.blocks.windows(2).all(|pair| pair[0].0 != pair[1].0 || pair[0].1 == pair[1].1)
    }

    fn has_blocks_of(&self, other: &Self) -> bool {
        other.blocks.iter().all(|&(label, block)| {
            let from = self.blocks.partition_point(|own| own.0 < label);
            self.blocks[from..].iter().take_while(|own| own.0 == label).any(|own| own.1 == block)
        })
    }
}

fn includes<T: Ord>(sorted: &[T], subset: &[T]) -> bool {
    subset.iter().all(|item| sorted.binary_search(item).is_ok())
}

/// ⟨S, s1⟩ ⇒ ⟨S′, s1′⟩ or s1′, and what the second run does beside it.
#[derive(Clone)]
pub struct Transition<'a> {
    /// S, the statement before the step.
    pub before: Shape<'a>,
    /// S′, unless the step terminates.
    pub after: Option<Shape<'a>>,
    /// s1 and s2, if the second run is at S too.
    pub states: Option<[State; 2]>,
    /// s1′ and s2′, if the second run goes on to S′ too.
    pub next_states: Option<[State; 2]>,
    /// The start states were related, and nothing live has been overwritten since.
    pub began_related: bool,
}

impl<'a> Transition<'a> {
    /// The next step of the first run, or why there is none to check.
    pub fn of(twins: &'a Twins, pair: &Pair) -> Result<Self, Halt> {
        let semantics = &*twins.semantics;
        let [mut first, mut second] = pair.runs.clone();
        let before = Shape::of(semantics, &first).ok_or(Halt::Terminated)?;
        let states = (first.statement == second.statement)
            .then(|| [first.state.clone(), second.state.clone()]);
        semantics.step(&mut first, &mut 0)?;
        let follows = match semantics.step(&mut second, &mut 0) {
            Err(halt) if halt.is_limit() => return Err(halt),
            result => result.is_ok() && states.is_some() && first.statement == second.statement,
        };
        let after = Shape::of(semantics, &first);
        Ok(Self {
            before,
            after,
            states,
            next_states: follows.then_some([first.state, second.state]),
            began_related: pair.disagreement.is_none_or(Disagreement::refutes),
        })
    }
}

/// Every result on one transition.
pub struct Checks {
    /// Parts (i) to (v) of Lemma 1.
    pub lemma_1: [Check; 5],
    /// Lemma 2, with S and S′ as its two statements.
    pub lemma_2: Check,
    /// Lemma 3.
    pub lemma_3: Check,
    /// Lemma 4, on every edge of flow(S).
    pub lemma_4: Check,
    /// Lemma 5, on the edge that this step takes, and the states after it.
    pub lemma_5: Check,
    /// Theorem 2, on this step.
    pub theorem_2: Check,
    /// Corollary 1, on all the steps from the start to the end of this one.
    pub corollary_1: Check,
    /// The constraints of S, and of S′, that the table fails.
    pub violations: [Vec<Mismatch>; 2],
    /// The first edge of flow(S) on which X(ℓ) ⊇ N(ℓ′) fails.
    pub bad_edge: Option<(Label, Label)>,
}

impl Checks {
    /// Checks `table` on `transition`. `least` supplies the equations.
    pub fn of(least: &Live, table: &Table<Set>, transition: &Transition) -> Self {
        let Transition { before, after, states, next_states, began_related } = transition;
        let (s, after) = (&before.flow, after.as_ref());
        let (entry, exit) =
            (|label| &table[Side::Entry.of(label)], |label| &table[Side::Exit.of(label)]);
        let relates = |states: &Option<[State; 2]>, on: &Set| {
            states.as_ref().is_some_and(|[s1, s2]| related(s1, s2, on))
        };

        let broken_before = violations(least, s, table);
        let broken_after = after.map(|after| violations(least, &after.flow, table));
        let solves_before = broken_before.is_empty();
        let solves_after = broken_after.as_ref().map(Vec::is_empty);

        let finals_shrink = after.map(|after| includes(&s.finals, &after.flow.finals));
        let flow_shrinks = after.map(|after| includes(&s.edges, &after.flow.edges));
        let blocks_shrink = after.map(|after| before.has_blocks_of(after));
        let stays_consistent = after.map(Shape::is_label_consistent);
        let only_final_is_init = after.is_none().then(|| s.finals == [s.init]);

        let within = flow_shrinks == Some(true) && blocks_shrink == Some(true);
        let ends_within = finals_shrink == Some(true) || least.live_at_end().is_empty();
        let bad_edge = s.edges.iter().copied().find(|&(from, to)| !entry(to).is_subset(exit(from)));
        let next = after.map(|after| after.flow.init);
        let is_edge = next.is_some_and(|next| s.edges.binary_search(&(s.init, next)).is_ok());
        let are_related_after = relates(next_states, next.map_or(exit(s.init), entry));
        let solves_program = violations(least, &least.system().flow, table).is_empty();

        let (goes_on, solves) =
            ((Premise::GoesOn, after.is_some()), (Premise::Solution, solves_before));
        let consistent = (Premise::Consistent, before.is_label_consistent());
        let shrinks = |conclusion| Check::of(&[goes_on, consistent], conclusion);

        Self {
            lemma_1: [
                Check::of(
                    &[(Premise::Terminates, after.is_none()), consistent],
                    only_final_is_init,
                ),
                shrinks(finals_shrink),
                shrinks(flow_shrinks),
                shrinks(blocks_shrink),
                shrinks(stays_consistent),
            ],
            lemma_2: Check::of(
                &[goes_on, solves, (Premise::Part, within && ends_within)],
                solves_after.map(|solves| solves && stays_consistent == Some(true)),
            ),
            lemma_3: Check::of(&[goes_on, solves], solves_after),
            lemma_4: Check::of(&[solves], Some(bad_edge.is_none())),
            lemma_5: Check::of(
                &[
                    goes_on,
                    solves,
                    (Premise::Edge, is_edge),
                    (Premise::SameStatement, next_states.is_some()),
                    (Premise::RelatedAtExit, relates(next_states, exit(s.init))),
                ],
                next.filter(|_| next_states.is_some())
                    .map(|next| relates(next_states, entry(next))),
            ),
            theorem_2: Check::of(
                &[
                    solves,
                    (Premise::SameStatement, states.is_some()),
                    (Premise::RelatedAtEntry, relates(states, entry(s.init))),
                ],
                states.is_some().then_some(are_related_after),
            ),
            corollary_1: Check::of(
                &[(Premise::Solution, solves_program), (Premise::BeganRelated, *began_related)],
                Some(are_related_after),
            ),
            violations: [broken_before, broken_after.unwrap_or_default()],
            bad_edge,
        }
    }

    /// Every check, in the order of the results.
    pub fn all(&self) -> impl Iterator<Item = Check> {
        self.lemma_1.into_iter().chain([
            self.lemma_2,
            self.lemma_3,
            self.lemma_4,
            self.lemma_5,
            self.theorem_2,
            self.corollary_1,
        ])
    }
}
