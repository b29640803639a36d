//! What vetting has found, or what it has tried, and how two analyses compare.

use whilelab_core::correctness::claims::{
    ClaimVerdict, Compared, Difference, LawVerdict, MOST_OWN_BLOCKS, RuleVerdict, Tried, Vetted,
};
use whilelab_core::counts::counted;
use whilelab_core::definition::{Definition, Sense};
use whilelab_core::diagnostic::Span;
use whilelab_core::fields::write_variables;
use whilelab_core::notation::Text;
use whilelab_core::notation::format::plain_source;
use whilelab_core::text;

use super::clauses::Reason;
use super::equations::EquationWriter;
use super::laws::{self, LawView};
use super::rules;
use super::witness::{self, MOST_CHARACTERS, WitnessView};

/// The most wrong rules, or hints, that are spelt out. The tables of the operators can show them all.
const MOST_RULES: usize = 6;

/// How a section should look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    /// Something is wrong.
    Fault,
    /// Nothing was found.
    Fine,
    /// Worth knowing, and no error.
    Lesson,
}

/// One finding, or the lack of one.
#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    pub tone: Tone,
    /// One or two sentences, whose first words are strong.
    pub headline: Text,
    pub run: Option<WitnessView>,
    pub law: Option<LawView>,
    /// Sentences that go under those, each with the line of the definition that it is about.
    pub remarks: Vec<Reason>,
}

impl Section {
    fn new(tone: Tone, headline: Text, remarks: Vec<Reason>) -> Self {
        Self { tone, headline, run: None, law: None, remarks }
    }
}

/// All that can be said so far, with the faults first.
pub fn sections(vetting: &Vetted) -> Vec<Section> {
    let parts =
        [claim(vetting), failure(vetting), wrong_rules(vetting), law(vetting), hints(vetting)];
    let (faults, others): (Vec<_>, Vec<_>) =
        parts.into_iter().flatten().partition(|it| it.tone == Tone::Fault);
    faults.into_iter().chain(others).collect()
}

fn how_to_claim(definition: &Definition) -> Text {
    let template = match definition.sense() {
        Sense::May => {
            "Add a line such as $claim v: last(v) != ?$ to say when a fact is true. A cell must then list every fact that is true in a run."
        }
        Sense::Must => {
            "Add a line such as $claim v: now(v) > 0$ to say when a fact is true. Every fact in a cell must then be true in every run."
        }
        Sense::Map => {
            "Add a line such as $claim v: now(v)$ to say which integer a value stands for. A cell must then cover that integer in every run."
        }
    };
    text!(template)
}

fn claim(vetting: &Vetted) -> Option<Section> {
    let lesson = |headline| Section::new(Tone::Lesson, text!(headline), Vec::new());
    Some(match &vetting.claim {
        ClaimVerdict::NotTried => return None,
        ClaimVerdict::NoClaim => Section {
            remarks: vec![how_to_claim(&vetting.definition).into()],
            ..lesson("*No claim,* so no run can contradict this analysis yet.")
        },
        ClaimVerdict::Unsound(found, culprit) => {
            let run = witness::view(found);
            let remarks =
                vec![run.sentence.clone().into(), witness::culprit(found, culprit.clone())];
            let headline = text!("*Unsound.* This run contradicts your claim.");
            Section { run: Some(run), ..Section::new(Tone::Fault, headline, remarks) }
        }
        ClaimVerdict::CutShort => {
            lesson("*The claim has not been tried in full,* because of that error.")
        }
        ClaimVerdict::Unrefuted(Tried { runs: 0, .. }) => lesson(
            "*The claim has not been tried,* since no program could be solved within the limits.",
        ),
        ClaimVerdict::Unrefuted(tried) => unrefuted(*tried, vetting.has_tried_own),
    })
}

fn unrefuted(Tried { programs, runs, .. }: Tried, has_tried_own: Option<bool>) -> Section {
    let (runs, programs) = (counted(runs, "run"), counted(programs, "program"));
    let own = if has_tried_own == Some(true) { ", starting with yours" } else { "" };
    let headline = text!("*No contradiction found* in § of §§.", runs, programs, own);
    let mut remarks = vec![text!("The search is bounded, so that is no proof.").into()];
    if has_tried_own == Some(false) {
        let template =
            "Your own program was left out. Vetting takes up to § blocks of ordinary length.";
        remarks.push(text!(template, MOST_OWN_BLOCKS as u64).into());
    }
    Section::new(Tone::Fine, headline, remarks)
}

fn failure(vetting: &Vetted) -> Option<Section> {
    let failure = vetting.failure.as_ref()?;
    let text = Text::from_message(&format!("{} {}", failure.problem.message, failure.problem.help));
    let clause = Some(failure.problem.span).filter(|&span| span != Span::at(0));
    let headline = text!("*An error* shows on the program $§$.", failure.source);
    Some(Section::new(Tone::Fault, headline, vec![Reason { text, clause }]))
}

/// The first of `remarks`, and how many more there are.
fn first_of(remarks: impl ExactSizeIterator<Item = Reason>) -> Vec<Reason> {
    let more = remarks.len().saturating_sub(MOST_RULES) as u64;
    let rest = (more > 0).then(|| text!("The list leaves out § more.", more).into());
    remarks.take(MOST_RULES).chain(rest).collect()
}

fn wrong_rules(vetting: &Vetted) -> Option<Section> {
    let wrong = match &vetting.rules {
        RuleVerdict::NotTried => return None,
        RuleVerdict::Wrong(wrong) => wrong,
        RuleVerdict::Unrefuted(pairs) => {
            let headline =
                text!("*No wrong rule found* on § of integers.", counted(*pairs, "pair"));
            return Some(Section::new(Tone::Fine, headline, Vec::new()));
        }
    };
    let tables = vetting.definition.rule_tables();
    let remarks = wrong
        .iter()
        .map(|it| Reason { text: rules::wrong_rule(it, &tables), clause: Some(it.rule) });
    let is_one = wrong.iter().all(|it| it.rule == wrong[0].rule);
    let headline = text!(if is_one { "*A rule is wrong.*" } else { "*Some rules are wrong.*" });
    Some(Section::new(Tone::Fault, headline, first_of(remarks)))
}

fn hints(vetting: &Vetted) -> Option<Section> {
    let hints = Some(&vetting.hints).filter(|hints| !hints.is_empty())?;
    let tables = vetting.definition.rule_tables();
    let remarks = hints.iter().map(|it| Reason { text: rules::hint(it, &tables), clause: it.rule });
    Some(Section::new(Tone::Lesson, text!("*The rules could say more.*"), first_of(remarks)))
}

fn law(vetting: &Vetted) -> Option<Section> {
    let (tone, headline, law, remark) = match &vetting.laws {
        LawVerdict::NotTried => return None,
        LawVerdict::ByForm => {
            let headline =
                text!("*Monotone* and *distributive*, as every kill and gen analysis is.");
            let why = "$(S ∖ kill) ∪ gen$ keeps, drops or adds each fact whatever the other facts are, so it makes no difference whether sets are joined before or after.";
            (Tone::Fine, headline, None, Some(text!(why)))
        }
        LawVerdict::NotMonotone(witness) => {
            let headline =
                text!("*Not monotone.* A higher input gives a result that is not higher.");
            (Tone::Fault, headline, Some(laws::not_monotone(witness)), None)
        }
        LawVerdict::NotDistributive(witness, pairs) => {
            let template = "Nothing was found against *monotonicity* in § of values.";
            let remark = text!(template, counted(*pairs, "pair"));
            let law = Some(laws::not_distributive(witness));
            (Tone::Lesson, text!("*Not distributive.*"), law, Some(remark))
        }
        LawVerdict::Unrefuted(pairs) => {
            let template =
                "Nothing was found against *monotonicity* or *distributivity* in § of values.";
            (Tone::Fine, text!(template, counted(*pairs, "pair")), None, None)
        }
    };
    let reasons = remark.map(Reason::from).into_iter().collect();
    Some(Section { law, ..Section::new(tone, headline, reasons) })
}

/// A program on which two analyses differ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DifferenceView {
    /// The program and its chosen variables, as they would be typed.
    pub source: String,
    pub chosen: String,
    /// Which is the more precise, and where.
    pub headline: Text,
    /// The cell with its value: the user's, and then the other's.
    pub values: [Text; 2],
}

pub fn difference(comparison: &Compared, found: &Difference) -> DifferenceView {
    let Difference { subject, tables, cell, is_own_better, is_mutual } = found;
    let writers = tables.each_ref().map(|table| EquationWriter::new(table, MOST_CHARACTERS));
    let place = text!("at the § of §", cell.side.name(), writers[0].printer.labelled(cell.label));
    let template = match (is_mutual, is_own_better) {
        (true, _) => "*Each says something* that the other does not: yours and §, §.",
        (false, true) => "*Yours is more precise* than § §.",
        (false, false) => "*§ is more precise* than yours §.",
    };
    DifferenceView {
        source: plain_source(&subject.program),
        chosen: write_variables(&subject.chosen, &subject.program),
        headline: text!(template, comparison.other_name, place),
        values: writers.map(|writer| text!("$§ = §$", writer.name(*cell), writer.value(*cell))),
    }
}

/// What a finished comparison comes to.
pub fn comparison_summary(comparison: &Compared) -> Text {
    let (name, programs) = (&comparison.other_name, counted(comparison.programs, "program"));
    let caveat = "Precision counts only if an analysis is true to its claim.";
    match &comparison.differences[..] {
        [] => text!("*No difference found* from § on §.", name, programs),
        [only] if only.is_own_better => {
            text!("§ was never the more precise, on §. §", name, programs, caveat)
        }
        [_] => text!("Yours was never more precise than §, on §.", name, programs),
        _ => text!("Neither is the more precise everywhere. §", caveat),
    }
}
