//! Marks one answer, and says what kind of mistake it is.

use whilelab_core::analysis::{Cell, KillGenColumn, Side};
use whilelab_core::lattice::Fact;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::presentation::{Comparison, Fault, Symbols};
use whilelab_core::semantics::Rule;
use whilelab_core::syntax::{Label, Statement};
use whilelab_core::text;

use super::answers;
use super::sheet::{AnswerSheet, Question};
use crate::entries::{Entries, cell_key};
use crate::explain::derivation::rule_name;
use crate::explain::equations::cell_name;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grade {
    Blank,
    Unreadable,
    Right,
    Wrong,
    /// It claims more than is true of every run.
    Unsafe,
    /// It is safe, but not the best solution.
    Imprecise,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mark {
    pub grade: Grade,
    /// It is what the student's other answers lead to, so the mistake was made elsewhere.
    pub follows: bool,
    pub comment: Text,
}

impl Mark {
    /// Whether an answer was given and is not right.
    pub fn is_mistake(&self) -> bool {
        !matches!(self.grade, Grade::Right | Grade::Blank)
    }

    fn new(grade: Grade, comment: Text) -> Self {
        Self { grade, follows: false, comment }
    }

    fn unless(is_right: bool, comment: Text) -> Self {
        let (grade, comment) =
            if is_right { (Grade::Right, text!("")) } else { (Grade::Wrong, comment) };
        Self::new(grade, comment)
    }
}

/// Holds one list against another as sets, ordered by ⊆.
fn compare<T: PartialEq>(given: &[T], expected: &[T], print: impl Fn(&T) -> Text) -> Comparison {
    let missing = expected.iter().filter(|item| !given.contains(item)).count();
    let extra = given.iter().filter(|item| !expected.contains(item));
    Comparison {
        too_low: (missing > 0).then_some(Fault::Missing(missing)),
        too_high: Fault::of(Fault::Extra, extra.map(print).collect()),
        foreign: None,
    }
}

/// The two faults of `comparison` as clauses: where it is too low, and where it is too high.
fn clauses(comparison: &Comparison, printer: Printer) -> [Option<Text>; 2] {
    let list = |members: &[Text]| printer.list(members.iter().cloned());
    let clause = |fault: &Fault| match fault {
        Fault::Missing(1) => text!("1 member is missing"),
        Fault::Missing(count) => text!("§ members are missing", *count as u64),
        Fault::Extra(members) if members.len() == 1 => text!("§ does not belong", list(members)),
        Fault::Extra(members) => text!("§ do not belong", list(members)),
        Fault::TooStrong(members) => text!("the analysis cannot promise §", list(members)),
        Fault::TooWeak(members) => text!("the analysis knows more than §", list(members)),
    };
    [&comparison.too_low, &comparison.too_high].map(|fault| fault.as_ref().map(clause))
}

/// Marks a set that is simply right or wrong.
fn mark_set(comparison: &Comparison, printer: Printer) -> Mark {
    let mut comment = match clauses(comparison, printer) {
        [Some(missing), Some(extra)] => text!("§, and §.", missing, extra),
        [Some(fault), None] | [None, Some(fault)] => text!("§.", fault),
        [None, None] => Text::default(),
    };
    comment.append(&foreign_expression(comparison, printer));
    Mark::unless(comparison.is_equal(), comment)
}

/// `b + a` for `a + b` is wrong for a reason that the usual comment does not give.
fn foreign_expression(comparison: &Comparison, printer: Printer) -> Text {
    match &comparison.foreign {
        Some(fact @ Fact::Expression(_)) => text!(
            " The program has no §: expressions are compared as they are written.",
            fact.text(printer)
        ),
        _ => Text::default(),
    }
}

impl AnswerSheet<'_> {
    pub fn mark(&self, question: Question) -> Mark {
        let answer = self.answer(question);
        if answer.trim().is_empty() {
            let advice = match question {
                Question::Init | Question::Rule => "",
                Question::NextLabel => " If the run terminates, write $end$.",
                Question::NextState => " If the state does not change, write $same$.",
                Question::Value(_) if self.solution.lattice().symbols() == Symbols::GENERAL => {
                    " A fact that you leave out is $⊤$. Where no run comes, write $bottom$."
                }
                _ => " For an empty set, write ${}$ or $-$.",
            };
            return Mark::new(Grade::Blank, text!("Not answered yet.§", text!(advice)));
        }
        self.mark_text(question, answer)
            .unwrap_or_else(|message| Mark::new(Grade::Unreadable, Text::from_message(&message)))
    }

    /// The grade of [`mark`](Self::mark) and whether it follows, without the search for where a mistake began.
    pub fn grade(&self, question: Question) -> (Grade, bool) {
        if let Question::Value(cell) = question
            && let Some(answer) = self.cell_answer(cell)
            && let Ok((mark, _)) = self.judge_value(cell, answer, Printer::new(self.program(), 60))
        {
            return (mark.grade, mark.follows);
        }
        let mark = self.mark(question);
        (mark.grade, mark.follows)
    }

    fn mark_text(&self, question: Question, answer: &str) -> Result<Mark, String> {
        let (program, flow) = (self.program(), &self.solution.system().flow);
        let printer = Printer::new(program, 60);
        Ok(match question {
            Question::Init => Mark::unless(
                answers::labels(answer, program)? == [flow.init],
                text!("It is the one label that every run starts with."),
            ),
            Question::Final => {
                let given = answers::labels(answer, program)?;
                mark_set(&compare(&given, &flow.finals, |&label| printer.label(label)), printer)
            }
            Question::Flow => {
                let given = answers::edges(answer, program)?;
                mark_set(&compare(&given, &flow.edges, |&edge| printer.edge(edge)), printer)
            }
            Question::Kill(label) => {
                self.mark_kill_gen(KillGenColumn::Kill, label, answer, printer)?
            }
            Question::Gen(label) => {
                self.mark_kill_gen(KillGenColumn::Gen, label, answer, printer)?
            }
            Question::Value(cell) => self.mark_value(cell, answer, printer)?,
            Question::Rule => self.mark_rule(answers::rule(answer)?),
            Question::NextLabel => self.mark_next_label(answer)?,
            Question::NextState => self.mark_next_state(answer, printer)?,
        })
    }

    fn mark_kill_gen(
        &self,
        column: KillGenColumn,
        label: Label,
        answer: &str,
        printer: Printer,
    ) -> Result<Mark, String> {
        let sets =
            self.solution.analysis().kill_gen().ok_or("This analysis has no kill and gen.")?;
        Ok(mark_set(&sets.compare(column, label, answer, printer)?, printer))
    }

    fn mark_value(&self, cell: Cell, answer: &str, printer: Printer) -> Result<Mark, String> {
        let (mut mark, comparison) = self.judge_value(cell, answer, printer)?;
        if mark.grade != Grade::Right {
            mark.comment.append(&self.where_it_went_wrong(cell, mark.follows, printer));
            mark.comment.append(&foreign_expression(&comparison, printer));
        }
        Ok(mark)
    }

    /// Marks a cell by the order of the lattice: too low is unsafe, and too high is imprecise.
    fn judge_value(
        &self,
        cell: Cell,
        answer: &str,
        printer: Printer,
    ) -> Result<(Mark, Comparison), String> {
        let mut comparison = self.compare(cell, answer, printer)?;
        // Widening may have gone past the least solution, and then an answer below ours can be safe.
        let is_tighter =
            comparison.too_low.is_some() && self.solution.is_widened && self.is_safe(cell);
        if is_tighter {
            comparison.too_low = None;
        }
        let mut mark = match clauses(&comparison, printer) {
            [None, None] if is_tighter => {
                Mark::new(Grade::Right, text!("It is safe, and tighter than what widening gives."))
            }
            [None, None] => Mark::new(Grade::Right, Text::default()),
            [Some(fault), None] => Mark::new(Grade::Unsafe, text!("*Unsafe:* §.", fault)),
            [Some(fault), Some(also)] => {
                Mark::new(Grade::Unsafe, text!("*Unsafe:* §. Also, §.", fault, also))
            }
            [None, Some(fault)] => {
                Mark::new(Grade::Imprecise, text!("*Safe, but not the best solution:* §.", fault))
            }
        };
        mark.follows = mark.grade != Grade::Right && self.follows(cell);
        Ok((mark, comparison))
    }

    fn where_it_went_wrong(&self, cell: Cell, follows: bool, printer: Printer) -> Text {
        let system = self.solution.system();
        if follows {
            return match self.origin(cell, printer) {
                Some(origin) => text!(
                    " It only follows from your §, so mend that first.",
                    cell_name(printer, &self.solution.description().symbol, origin)
                ),
                None => text!(
                    " It fits its equation, but only because these cells support each other round a loop. Start from $⊥$."
                ),
            };
        }
        if system.inputs(cell).iter().any(|&input| self.cell_answer(input).is_none()) {
            text!(" It depends on a cell that you left blank, so work that one out first.")
        } else if self.leads_to_solution(cell) {
            text!(" The mistake starts here: your other answers do not lead to this.")
        } else {
            text!(
                " It depends on a cell that is wrong too. Mend that one first, and then work this out again."
            )
        }
    }

    /// The nearest fresh mistake that `cell` depends on through wrong answers.
    fn origin(&self, cell: Cell, printer: Printer) -> Option<Cell> {
        let compared = |cell| self.compare(cell, self.cell_answer(cell)?, printer).ok();
        let is_wrong = |cell| compared(cell).is_some_and(|found| !found.is_equal());
        let (mut wrong, mut next) = (vec![cell], 0);
        // The search is only advice, so a long chain of wrong answers is not followed to its end.
        while let Some(&at) = wrong.get(next).filter(|_| next < 200) {
            for input in self.solution.system().inputs(at) {
                if !wrong.contains(&input) && is_wrong(input) {
                    if !self.follows(input) {
                        return Some(input);
                    }
                    wrong.push(input);
                }
            }
            next += 1;
        }
        wrong.get(next).copied()
    }

    fn mark_rule(&self, given: Rule) -> Mark {
        let axiom =
            self.semantics.rules(self.configuration).ok().and_then(|rules| rules.last().copied());
        let is_right_kind = axiom.is_some_and(|axiom| axiom.name()[..2] == given.name()[..2]);
        let other_kind = text!("§ is not a rule for the leftmost statement.", rule_name(given));
        let comment = if is_right_kind { text!("Evaluate the test again.") } else { other_kind };
        Mark::unless(axiom == Some(given), comment)
    }

    fn mark_next_label(&self, answer: &str) -> Result<Mark, String> {
        let program = self.program();
        let given = answers::next_label(answer, program)?;
        let expected = self.next_configuration().and_then(|next| self.semantics.label(&next));
        let comment = text!("It is $init(S′)$, the first label of what is left to run.");
        let mut mark = Mark::unless(given == expected, comment);
        // With the wrong value for a test, the student goes the other way.
        let own_rule = answers::rule(self.answer(Question::Rule))
            .ok()
            .filter(|&rule| self.mark_rule(rule).grade != Grade::Right);
        let parts = self.semantics.parts(self.configuration);
        let led_to = match (parts.first().map(|&head| program.statement(head)), own_rule) {
            (Some(Statement::If(_, branch, _)), Some(Rule::IfT))
            | (Some(Statement::If(_, _, branch)), Some(Rule::IfF))
            | (Some(Statement::While(_, branch)), Some(Rule::WhT)) => Some(Some(branch)),
            (Some(Statement::While(..)), Some(Rule::WhF)) => Some(parts.get(1).copied()),
            _ => None,
        };
        let led_to = led_to.map(|next| next.map(|next| whilelab_core::flow::init(program, next)));
        if mark.grade == Grade::Wrong && led_to == Some(given) {
            let comment = text!("It only follows from your choice of rule, so mend that first.");
            mark = Mark { follows: true, comment, ..mark };
        }
        Ok(mark)
    }

    fn mark_next_state(&self, answer: &str, printer: Printer) -> Result<Mark, String> {
        let given = answers::next_state(answer, &self.configuration.state, self.program())?;
        let next = self.next_configuration().map_or(given.clone(), |next| next.state);
        let template = match given.differences(&next).count() {
            1 => "The value of § is not right. §",
            _ => "The values of § are not right. §",
        };
        let wrong = printer.list(given.differences(&next).map(|x| printer.variable(x)));
        let reminder = "A variable that you leave out keeps its value.";
        Ok(Mark::unless(given == next, text!(template, wrong, reminder)))
    }

    /// The student's live-variables answers as edited cells for the table under test.
    pub fn table_cells(&self) -> Entries {
        let mut cells = Entries::default();
        for cell in self.program().labels().flat_map(|label| Side::BOTH.map(|side| side.of(label)))
        {
            if self.mark(Question::Value(cell)).is_mistake() {
                cells.set(&cell_key(self.program(), cell), self.answer(Question::Value(cell)));
            }
        }
        cells
    }
}
