//! The Proof pane: one result, proved on the current step of the twin runs, and how far it has been read.

use std::collections::BTreeMap;

use super::chains::{self, ChainView};
use whilelab_core::analysis::Live;
use whilelab_core::correctness::live::proof::{self, Chains, Proof, SoughtStep, Step, Theorem};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::Rule;
use whilelab_core::text;

use super::Shared;
use super::twins::TwinsView;
use crate::explain::proof::{no_break, no_instance, no_step, rule_not_used};

/// The characters of a set or a statement past which a line of a proof cuts it short.
const LINE_CHARACTERS: usize = 120;
/// The steps that Corollary 1 shows at a time.
const CHAIN_STEPS: u64 = 20;

/// The folded cases that one press unfolds.
const CASES_PER_UNFOLDING: usize = 4;

#[derive(Clone, PartialEq)]
pub struct ProofView {
    pub instance: ProofInstance,
    pub theorem: Theorem,
    /// How often F has been applied in the chains of Theorem 1.
    pub round: usize,
    pub is_general: bool,
    pub is_quiz: bool,
    pub reading: Reading,
    /// How the search for a step that uses a rule stands, until it has led to one.
    pub rule_search: Option<(Rule, SoughtStep)>,
    /// If the table is wrong, how the search for a step that rests on it stands.
    pub break_search: Option<SoughtStep>,
}

impl ProofView {
    pub fn proof(&self) -> Result<Proof, Text> {
        self.instance.proof(self.theorem, self.reading.unfolded)
    }

    pub fn chains(&self) -> Option<[ChainView; 2]> {
        Some(chains::views(&self.instance.least, self.instance.chains.as_ref()?, self.round))
    }

    /// The rules of the current step, if the proof is an induction on its derivation.
    pub fn rules_used(&self) -> Option<Vec<Rule>> {
        let used = || self.instance.with_step(|step| step.rules.clone()).unwrap_or_default();
        matches!(self.theorem, Theorem::Theorem2 | Theorem::Lemma1).then(used)
    }

    /// The rule that was sought in vain.
    pub fn unused_rule(&self) -> Option<Rule> {
        if let (rule, SoughtStep::None { .. }) = self.rule_search? { Some(rule) } else { None }
    }

    pub fn rule_note(&self) -> Option<Text> {
        Some(match self.rule_search? {
            (rule, SoughtStep::None { gave_up }) => rule_not_used(rule, gave_up),
            (rule, _) => text!("Looking for a step that uses §…", proof::rule_name(rule)),
        })
    }

    /// What is known of a wrong table, unless the first step that shows it is on screen.
    pub fn break_note(&self) -> Option<Text> {
        let shown = (self.theorem == Theorem::Theorem2).then_some(self.instance.twins.current);
        let breaks = "The table is wrong. The proof of Theorem 2 first breaks at step § → §.";
        let looking = "The table is wrong. Looking for a step that rests on a wrong cell…";
        match self.break_search.filter(|_| self.theorem != Theorem::Theorem1)? {
            SoughtStep::At(step) => (shown != Some(step)).then(|| text!(breaks, step, step + 1)),
            SoughtStep::None { gave_up } => Some(no_break(gave_up)),
            SoughtStep::Searching => Some(text!(looking)),
        }
    }

    /// The view of a lemma that has been opened in place.
    pub fn of_lemma(&self, theorem: Theorem) -> Self {
        let reading =
            self.reading.opened.as_ref().map(|(_, it)| (**it).clone()).unwrap_or_default();
        Self { theorem, is_quiz: false, reading, ..self.clone() }
    }
}

/// All that the proofs are worked out from.
#[derive(Clone, PartialEq)]
pub struct ProofInstance {
    /// The table under test.
    pub live: Shared<Live>,
    pub least: Shared<Live>,
    /// The transition starts from their current step.
    pub twins: TwinsView,
    /// The first step at which the proof of Theorem 2 gives way, if one is known.
    pub first_break: Option<u64>,
    /// The chains of Theorem 1, while that is the result on screen.
    pub chains: Option<Shared<Chains>>,
}

impl ProofInstance {
    pub fn printer(&self) -> Printer<'_> {
        Printer::new(self.live.program(), LINE_CHARACTERS)
    }

    /// Gives `reader` the transition, or says why run 1 makes none.
    pub fn with_step<T>(&self, reader: impl FnOnce(&Step) -> T) -> Result<T, Text> {
        let TwinsView { runs, current } = &self.twins;
        let step = Step::of_twins(&runs.run.machine, &self.live, &runs.at(*current));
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
            Theorem::Theorem1 => {
                let chains = self.chains.as_ref().ok_or_else(|| no_instance(theorem))?;
                Ok(proof::theorem_1(&self.least, chains, printer))
            }
            Theorem::Corollary1 => {
                let first = self.twins.current / CHAIN_STEPS * CHAIN_STEPS;
                let (window, run) =
                    (first..first.saturating_add(CHAIN_STEPS), &self.twins.runs.run);
                Ok(proof::corollary_1(run, &self.live, printer, window, self.first_break))
            }
        }
    }
}

/// What the student has opened, pointed at and answered in one proof.
#[derive(Clone, Default, PartialEq)]
pub struct Reading {
    pub unfolded: usize,
    /// The number of the line whose lemma is open, and the reading of that lemma.
    pub opened: Option<(usize, Box<Reading>)>,
    pub pointed: Option<usize>,
    pub quiz: Quiz,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Change {
    Unfold,
    Toggle(usize),
    Point(Option<usize>),
    /// Picks, for a line, the choice with an index. The last part says whether it is the right one.
    Pick(usize, usize, bool),
}

impl Reading {
    pub fn opened_line(&self) -> Option<usize> {
        self.opened.as_ref().map(|(line, _)| *line)
    }

    /// Makes a `change` to this reading, or to that of the lemma which is open `depth` levels down.
    pub fn change(&mut self, depth: usize, change: Change) {
        match (change, &mut self.opened) {
            (_, Some((_, lemma))) if depth > 0 => lemma.change(depth - 1, change),
            _ if depth > 0 => {}
            (Change::Unfold, _) => {
                *self = Self { unfolded: self.unfolded + CASES_PER_UNFOLDING, ..Self::default() }
            }
            (Change::Toggle(line), Some((open, _))) if *open == line => self.opened = None,
            (Change::Toggle(line), _) => self.opened = Some((line, Box::default())),
            (Change::Point(line), _) => self.pointed = line,
            (Change::Pick(line, choice, is_right), _) => self.quiz.pick(line, choice, is_right),
        }
    }
}

/// The picks so far.
#[derive(Clone, Default, PartialEq)]
pub struct Quiz {
    /// The last line whose reason has been found. Lines are asked in order.
    solved: Option<usize>,
    /// The wrong choices for each line, in the order in which they were picked.
    wrong: BTreeMap<usize, Vec<usize>>,
}

impl Quiz {
    pub fn pick(&mut self, line: usize, choice: usize, is_right: bool) {
        if is_right {
            self.solved = Some(line);
        } else {
            self.wrong.entry(line).or_default().push(choice);
        }
    }

    pub fn latest(&self) -> Option<usize> {
        self.solved
    }

    pub fn wrong_picks(&self, line: usize) -> Vec<usize> {
        self.wrong.get(&line).cloned().unwrap_or_default()
    }

    /// The line to ask about, unless all have been answered.
    pub fn next_line(&self, proof: &Proof) -> Option<usize> {
        questions(proof).find(|&line| Some(line) > self.solved)
    }

    pub fn score(&self, proof: &Proof) -> Text {
        let total = questions(proof).count() as u64;
        match total.saturating_sub(self.wrong.len() as u64) {
            right if right == total => text!("*Every reason was right at the first try.*"),
            right => text!("*Done.* § of § reasons were right at the first try.", right, total),
        }
    }
}

/// The numbers of the lines that have a reason to ask for.
fn questions(proof: &Proof) -> impl Iterator<Item = usize> {
    proof.lines().filter(|line| line.main_reason().is_some()).map(|line| line.number)
}
