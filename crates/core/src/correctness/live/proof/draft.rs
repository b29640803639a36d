//! A proof while it is being written. It numbers the lines, and works out which of them have support.

use super::line::{Assumption, Heading, Line, Proof, Row, Standing, Wording};
use super::phrases::Phrases;
use super::reason::Reason;
use super::theorem::Theorem;
use crate::analysis::Cell;
use crate::correctness::live::constraint::Constraint;
use crate::notation::Text;
use crate::semantics::Rule;
use crate::syntax::Label;
use crate::text;

/// What a line says, before it has its place in a proof.
#[derive(Default)]
pub struct Claim {
    pub wording: Wording,
    pub cells: Vec<Cell>,
    pub edge: Option<(Label, Label)>,
    pub step: Option<u64>,
    /// What shows it to be false, if it is.
    pub objection: Option<Text>,
    /// A constraint that it needs and that the table breaks.
    pub broken: Option<Constraint>,
    /// An assumption of its own that is not met.
    pub unmet: Option<Text>,
    pub aside: Option<Wording>,
}

impl Claim {
    pub fn new(instance: Text, general: Text) -> Self {
        Self { wording: Wording::new(instance, general), ..Self::default() }
    }

    pub fn using(self, cells: &[Cell]) -> Self {
        Self { cells: cells.to_vec(), ..self }
    }

    pub fn along(self, edge: (Label, Label)) -> Self {
        Self { edge: Some(edge), ..self }
    }

    pub fn unless(self, objection: Option<Text>) -> Self {
        Self { objection, ..self }
    }

    /// For a claim that no table or state bears on.
    pub fn true_if(self, is_true: bool) -> Self {
        self.unless((!is_true).then(|| text!("the sets are not as it says")))
    }

    /// For a claim that is no more than `constraint`, and so is false if that is broken.
    pub fn stating(self, constraint: Constraint, phrases: Phrases) -> Self {
        let (cells, edge) = (constraint.cells(), constraint.edge());
        let broken = Some(constraint).filter(|constraint| !constraint.holds());
        Self { cells, edge, objection: broken.as_ref().map(|it| phrases.lack(it)), broken, ..self }
    }

    /// X(ℓ) ⊇ N(ℓ′), which is the constraint on `edge`.
    pub fn on_edge(edge: (Label, Label), phrases: Phrases) -> Self {
        let claim = Self::new(phrases.inclusion(edge), text!("$X(ℓ) ⊇ N(ℓ′)$"));
        claim.stating(Constraint::on_edge(phrases.table, edge), phrases)
    }
}

/// Why a line has no support.
#[derive(Clone)]
enum Gap {
    /// This line gives way.
    Line(usize),
    /// An assumption is not met, for this reason.
    Unmet(Text),
}

pub struct Draft<'a> {
    pub phrases: Phrases<'a>,
    /// Why [`Reason::Given`] cannot be relied on here, if it cannot.
    unmet: Option<Text>,
    rows: Vec<Row>,
    /// For each line, why it has no support.
    gaps: Vec<Option<Gap>>,
    /// The rules of the cases that are open.
    open: Vec<Rule>,
}

impl<'a> Draft<'a> {
    pub fn new(phrases: Phrases<'a>, unmet: Option<Text>) -> Self {
        Self { phrases, unmet, rows: Vec::new(), gaps: Vec::new(), open: Vec::new() }
    }

    pub fn open_case(&mut self, rule: Rule, repeats: usize, wording: Wording) {
        self.rows.push(Row::Case(Heading { depth: self.open.len(), rule, repeats, wording }));
        self.open.push(rule);
    }

    pub fn close_case(&mut self) {
        self.open.pop();
    }

    /// Adds a line, and gives the reason by which later lines cite it.
    pub fn add(&mut self, claim: Claim, reasons: &[Reason]) -> Reason {
        let Claim { wording, cells, edge, step, objection, broken, unmet, aside } = claim;
        let number = self.gaps.len() + 1;
        let inherited = || self.inherited_gap(reasons).or(unmet.map(Gap::Unmet));
        let gap = if broken.is_some() { Some(Gap::Line(number)) } else { inherited() };
        let truth = match &objection {
            None => text!("It happens to be true here."),
            Some(objection) => text!("It is false here: §.", objection),
        };
        let (standing, remark) = match (&broken, &gap) {
            (Some(broken), _) => {
                let lack = self.phrases.lack(broken);
                let name = Reason::Constraint(broken.cell).name(self.phrases.printer);
                let mut remark = text!("*This line gives way:* §, so the § fails.", lack, name);
                // A line that says more than its constraint may still be true.
                if objection != Some(lack) {
                    remark.append(&text!(" §", truth));
                }
                (Standing::GivesWay, Some(remark))
            }
            (None, Some(Gap::Line(cause))) => (
                Standing::Unsupported,
                Some(text!("Without line § this has no reason. §", cause.to_string(), truth)),
            ),
            (None, Some(Gap::Unmet(_))) => {
                let remark = match &objection {
                    None => text!("Not promised, though it happens to be true here."),
                    Some(objection) => text!("Not promised, and not so here: §.", objection),
                };
                (Standing::DoesNotApply, Some(remark))
            }
            (None, None) => (Standing::Justified, None),
        };
        self.gaps.push(gap);
        self.rows.push(Row::Line(Box::new(Line {
            number,
            depth: self.open.len().saturating_sub(1),
            rule: self.open.last().copied(),
            wording,
            reasons: reasons.to_vec(),
            cells,
            edge,
            step,
            standing,
            is_true: objection.is_none(),
            broken,
            remark,
            aside,
        })));
        Reason::Line(number)
    }

    /// A line that gives way counts for more than an assumption that is not met.
    fn inherited_gap(&self, reasons: &[Reason]) -> Option<Gap> {
        let gaps = reasons.iter().filter_map(|reason| match reason {
            Reason::Line(number) => self.gaps[number - 1].clone(),
            Reason::Given => self.unmet.clone().map(Gap::Unmet),
            _ => None,
        });
        gaps.min_by_key(|gap| if let Gap::Line(number) = gap { *number } else { usize::MAX })
    }

    pub fn finish(
        self,
        theorem: Theorem,
        method: Text,
        given: Vec<Assumption>,
        goal: Wording,
    ) -> Proof {
        let summary = Text::default();
        let mut proof = Proof { theorem, method, given, goal, rows: self.rows, summary };
        let first_break = proof.lines().find_map(|line| Some((line.number, line.broken.as_ref()?)));
        let unmet = self.gaps.iter().find_map(|gap| match gap {
            Some(Gap::Unmet(why)) => Some(why),
            _ => None,
        });
        let is_true = proof.lines().last().is_some_and(|line| line.is_true);
        proof.summary = match (first_break, unmet) {
            (Some((number, broken)), _) => text!(
                "*The proof gives way at line §:* §. §",
                number.to_string(),
                self.phrases.lack(broken),
                if is_true {
                    "Its conclusion happens to be true here, but nothing guarantees that."
                } else {
                    "Its conclusion is false here."
                }
            ),
            (None, Some(why)) => text!("§ does not apply here: §.", theorem.name(), why),
            (None, None) if proof.given.iter().any(|given| given.unmet.is_some()) => {
                text!(
                    "*Every line follows.* The table is wrong only in cells that they do not use."
                )
            }
            (None, None) => text!("*Every line follows.*"),
        };
        proof
    }
}
