//! The cases of an induction on the derivation of one step.

use super::draft::Draft;
use super::line::Wording;
use super::prefixes::Prefix;
use super::reason::rule_name;
use super::step::Step;
use crate::notation::{Style, Text, keyword};
use crate::semantics::Rule;
use crate::text;

/// A case for seq¹ or seqᵀ, whose statement is S = S1; S2.
pub struct SequenceCase {
    pub rule: Rule,
    /// How many parts make up S.
    pub length: usize,
    /// How many cases are folded into it, each of which strips one part from S.
    pub repeats: usize,
}

impl Step<'_> {
    /// The cases that lie round the axiom, from the root in. The first `unfolded` seq¹ cases stand
    /// alone, and the rest are folded into one.
    pub(super) fn sequence_cases(&self, unfolded: usize) -> Vec<SequenceCase> {
        let (mut cases, mut done) = (Vec::new(), 0);
        while let [rule @ (Rule::Seq1 | Rule::SeqT), ..] = self.rules[done..] {
            let alike = self.rules[done..].iter().take_while(|&&other| other == rule).count();
            let repeats = if done < unfolded { 1 } else { alike };
            cases.push(SequenceCase { rule, length: self.rules.len() - done, repeats });
            done += repeats;
        }
        cases
    }

    /// S and S1 of a case.
    pub(super) fn statements(&self, case: &SequenceCase) -> [Prefix<'_>; 2] {
        [case.length, case.length - case.repeats].map(|length| self.before.first(length))
    }

    /// S′ for the statement of the first `length` parts, unless that terminates.
    pub(super) fn rest(&self, length: usize) -> Option<Prefix<'_>> {
        let after = self.after.as_ref().filter(|_| length > 1 || !self.axiom().terminates())?;
        Some(after.first(after.parts.len() - (self.before.parts.len() - length)))
    }

    /// Opens a case for seq¹ or seqᵀ. `state` is the name of the state of run 1.
    pub(super) fn open_sequence(&self, draft: &mut Draft, case: &SequenceCase, state: &Text) {
        let [whole, first] = self.statements(case).map(Prefix::parts);
        let transition = match case.rule {
            Rule::SeqT => text!("$⟨S_{1}; S_{2}, §⟩ ⇒ ⟨S_{2}, §′⟩$", state, state),
            _ => text!("$⟨S_{1}; S_{2}, §⟩ ⇒ ⟨S_{1}′; S_{2}, §′⟩$", state, state),
        };
        let premise = match case.rule {
            Rule::SeqT => text!("$⟨S_{1}, §⟩ ⇒ §′$", state, state),
            _ => text!("$⟨S_{1}, §⟩ ⇒ ⟨S_{1}′, §′⟩$", state, state),
        };
        let times = match case.repeats {
            1 => Text::default(),
            repeats => text!(" (§ alike, folded into one)", repeats as u64),
        };
        let start = text!("*Case §*§: §", strong_name(case.rule), times, transition);
        let [first, second] =
            [first, &whole[first.len()..]].map(|parts| draft.phrases.statement(parts));
        let instance = text!("§, where $S_{1} = §$ and $S_{2} = §$", start, first, second);
        let wording = Wording::new(instance, text!("§, from the premise §", start, premise));
        draft.open_case(case.rule, case.repeats, wording);
    }

    /// Opens the innermost case.
    pub(super) fn open_axiom(&self, draft: &mut Draft, state: &Text) {
        let (axiom, phrases) = (self.axiom(), draft.phrases);
        let [when, then, otherwise, repeat, body] =
            ["if", "then", "else", "while", "do"].map(keyword);
        let statement = match axiom {
            Rule::Ass => text!("$[x := a]^{ℓ}$"),
            Rule::Skip => text!("$[§]^{ℓ}$", keyword("skip")),
            Rule::IfT | Rule::IfF => text!("$§ [b]^{ℓ} § S_{1} § S_{2}$", when, then, otherwise),
            _ => text!("$§ [b]^{ℓ} § S_{1}$", repeat, body),
        };
        let general = match axiom {
            Rule::Ass => text!("$§[x ↦ ⟦a⟧§]$", state, state),
            Rule::IfT => text!("$⟨S_{1}, §⟩$", state),
            Rule::IfF => text!("$⟨S_{2}, §⟩$", state),
            Rule::WhT => text!("$⟨S_{1}; §, §⟩$", statement, state),
            _ => state.clone(),
        };
        let instance = match (self.semantics.program.block(self.label).assigns(), self.rest(1)) {
            (Some(variable), _) => {
                text!("$§[§]$", state, phrases.printer.binding(&self.next_states[0], variable))
            }
            (None, Some(rest)) => text!("$⟨§, §⟩$", phrases.statement(rest.parts()), state),
            (None, None) => state.clone(),
        };
        let heading = |from: Text, to: Text| {
            text!("*Case §*: $⟨§, §⟩ ⇒ §$", strong_name(axiom), from, state, to)
        };
        let head = phrases.statement(self.before.first(1).parts());
        let wording = Wording::new(heading(head, instance), heading(statement, general));
        draft.open_case(axiom, 1, wording);
    }
}

/// The name of a rule, to stand in a heading.
fn strong_name(rule: Rule) -> Text {
    let mut name = Text::default();
    for (characters, style, _) in rule_name(rule).runs() {
        name.push(if style == Style::Words { Style::Strong } else { style }, characters);
    }
    name
}
