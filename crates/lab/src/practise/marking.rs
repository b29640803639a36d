//! Marks one answer, and says what kind of mistake it is.

use super::answers;
use super::sheet::{Question, Sheet};
use crate::explain::derivation::rule_name;
use crate::explain::equations::cell_name;
use whilelab_core::analysis::{Cell, Fact, Join, Side, Start};
use whilelab_core::fields::{self, Entries};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::Rule;
use whilelab_core::syntax::{Label, Statement};
use whilelab_core::text;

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
    fn new(grade: Grade, comment: Text) -> Self {
        Self { grade, follows: false, comment }
    }

    fn unless(is_right: bool, comment: Text) -> Self {
        if is_right {
            Self::new(Grade::Right, Text::default())
        } else {
            Self::new(Grade::Wrong, comment)
        }
    }
}

fn only_in<'a, T: PartialEq>(items: &'a [T], others: &[T]) -> Vec<&'a T> {
    items.iter().filter(|item| !others.contains(item)).collect()
}

/// Names what does not belong, but only counts what is missing, which would give the answer away.
fn compare<T: PartialEq>(
    given: &[T],
    expected: &[T],
    printer: Printer,
    print: &dyn Fn(&T) -> Text,
) -> [Option<Text>; 2] {
    let (missing, extra) = (only_in(expected, given).len() as u64, only_in(given, expected));
    [
        (missing > 0).then(|| {
            text!(
                if missing == 1 { "§ member is missing" } else { "§ members are missing" },
                missing
            )
        }),
        (!extra.is_empty()).then(|| {
            text!(
                if extra.len() == 1 { "§ does not belong" } else { "§ do not belong" },
                printer.list(&mut extra.iter().map(|item| print(item)))
            )
        }),
    ]
}

fn plain_set(faults: [Option<Text>; 2]) -> Mark {
    let comment = match faults {
        [Some(missing), Some(extra)] => text!("§, and §.", missing, extra),
        [Some(fault), None] | [None, Some(fault)] => text!("§.", fault),
        [None, None] => Text::default(),
    };
    Mark::unless(comment.is_empty(), comment)
}

impl Sheet<'_> {
    pub fn mark(&self, question: Question) -> Mark {
        let answer = self.answer(question);
        if answer.trim().is_empty() {
            let advice = match question {
                Question::Init | Question::Rule => "",
                Question::NextLabel => " If the run terminates, write $end$.",
                Question::NextState => " If the state does not change, write $same$.",
                _ => " For an empty set, write ${}$ or $-$.",
            };
            return Mark::new(Grade::Blank, text!("Not answered yet.§", text!(advice)));
        }
        self.mark_text(question, answer)
            .unwrap_or_else(|message| Mark::new(Grade::Unreadable, Text::from_message(&message)))
    }

    fn mark_text(&self, question: Question, answer: &str) -> Result<Mark, String> {
        let (program, flow) = (self.program(), &self.solution.system().flow);
        let printer = Printer::new(program, 60);
        Ok(match question {
            Question::Init => Mark::unless(
                answers::labels(answer, program)? == [flow.init],
                text!("It is the one label that every run starts with."),
            ),
            Question::Final => plain_set(compare(
                &answers::labels(answer, program)?,
                &flow.finals,
                printer,
                &|&label| printer.label(label),
            )),
            Question::Flow => plain_set(compare(
                &answers::edges(answer, program)?,
                &flow.edges,
                printer,
                &|&edge| printer.edge(edge),
            )),
            Question::Kill(_) | Question::Gen(_) => {
                let given = answers::facts(answer, self.analysis, program)?;
                let expected = self.expected_facts(question);
                let mark =
                    plain_set(compare(&given, &expected, printer, &|fact| printer.fact(fact)));
                self.noting_strangers(mark, &given, printer)
            }
            Question::Value(cell) => {
                let given = answers::facts(answer, self.analysis, program)?;
                self.noting_strangers(self.mark_value(cell, &given, printer), &given, printer)
            }
            Question::Rule => self.mark_rule(answers::rule(answer)?),
            Question::NextLabel => self.mark_next_label(answer)?,
            Question::NextState => self.mark_next_state(answer, printer)?,
        })
    }

    /// `b + a` for `a + b` is wrong for a reason that the usual comment does not give.
    fn noting_strangers(&self, mut mark: Mark, given: &[Fact], printer: Printer) -> Mark {
        if mark.grade != Grade::Right && matches!(given.first(), Some(Fact::Expression(_))) {
            let bottom = self.solution.filled(Start::Bottom);
            let all: Vec<Fact> = bottom.facts(Side::Entry.of(Label(0))).collect();
            if let Some(stranger) = only_in(given, &all).first() {
                mark.comment.append(&text!(
                    " The program has no §: expressions are compared as they are written.",
                    printer.fact(stranger)
                ));
            }
        }
        mark
    }

    fn mark_value(&self, cell: Cell, given: &[Fact], printer: Printer) -> Mark {
        let expected = self.expected_facts(Question::Value(cell));
        let [missing, extra] = compare(given, &expected, printer, &|fact| printer.fact(fact));
        let [unsafe_part, imprecise_part] = match self.solution.system().definition.join {
            Join::Union => [missing, extra],
            Join::Intersection => [extra, missing],
            Join::Pointwise => compare_constants(given, &expected, printer),
        };
        let mut mark = match (unsafe_part, imprecise_part) {
            (None, None) => return Mark::new(Grade::Right, Text::default()),
            (Some(fault), None) => Mark::new(Grade::Unsafe, text!("*Unsafe:* §.", fault)),
            (Some(fault), Some(also)) => {
                Mark::new(Grade::Unsafe, text!("*Unsafe:* §. Also, §.", fault, also))
            }
            (None, Some(fault)) => {
                Mark::new(Grade::Imprecise, text!("*Safe, but not the best solution:* §.", fault))
            }
        };
        mark.follows = self.follows(cell, given);
        let inputs = self.solution.system().inputs(cell);
        let lacks_an_input =
            inputs.iter().any(|&input| self.answer(Question::Value(input)).trim().is_empty());
        mark.comment.append(&match self.origin(cell).filter(|_| mark.follows) {
            Some(origin) => text!(" It only follows from your §, so mend that first.", cell_name(printer, self.solution.system().definition.symbol, origin)),
            None if mark.follows => text!(" It fits its equation, but only because these cells support each other round a loop. Start from $⊥$."),
            None if lacks_an_input => text!(" It depends on a cell that you left blank, so work that one out first."),
            None if !self.follows(cell, &expected) => text!(" Your other answers do not lead to this, but one that it depends on is wrong too."),
            None => text!(" The mistake starts here: your other answers do not lead to this."),
        });
        mark
    }

    fn follows(&self, cell: Cell, given: &[Fact]) -> bool {
        same_members(given, &self.solution.right_hand_side(cell, &|input| self.own_facts(input)))
    }

    /// The nearest fresh mistake that `cell` depends on through wrong answers.
    fn origin(&self, cell: Cell) -> Option<Cell> {
        let (mut wrong, mut next) = (vec![cell], 0);
        // The search is only advice, so a long chain of wrong answers is not followed to its end.
        while let Some(&at) = wrong.get(next).filter(|_| next < 200) {
            for input in self.solution.system().inputs(at) {
                let own = self.own_facts(input);
                if !wrong.contains(&input)
                    && !same_members(&own, &self.expected_facts(Question::Value(input)))
                {
                    if !self.follows(input, &own) {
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
        let comment = if is_right_kind {
            text!("Evaluate the test again.")
        } else {
            text!("§ is not a rule for the leftmost statement.", rule_name(given))
        };
        Mark::unless(axiom == Some(given), comment)
    }

    fn mark_next_label(&self, answer: &str) -> Result<Mark, String> {
        let program = self.program();
        let given = answers::next_label(answer, program)?;
        let expected = self.next_configuration().and_then(|next| self.semantics.label(&next));
        let mut mark = Mark::unless(
            given == expected,
            text!("It is $init(S′)$, the first label of what is left to run."),
        );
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
        if mark.grade == Grade::Wrong
            && led_to.map(|next| next.map(|next| whilelab_core::flow::init(program, next)))
                == Some(given)
        {
            mark = Mark {
                follows: true,
                comment: text!("It only follows from your choice of rule, so mend that first."),
                ..mark
            };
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
        let wrong = printer.list(&mut given.differences(&next).map(|x| printer.variable(x)));
        let reminder = "A variable that you leave out keeps its value.";
        Ok(Mark::unless(given == next, text!(template, wrong, reminder)))
    }

    /// The student's live-variables answers as edited cells for the table under test.
    pub fn table_cells(&self) -> Entries {
        let mut cells = Entries::default();
        for cell in self.program().labels().flat_map(|label| Side::BOTH.map(|side| side.of(label)))
        {
            if !matches!(self.mark(Question::Value(cell)).grade, Grade::Right | Grade::Blank) {
                cells.set(
                    &fields::cell_key(self.program(), cell),
                    self.answer(Question::Value(cell)),
                );
            }
        }
        cells
    }
}

fn same_members(a: &[Fact], b: &[Fact]) -> bool {
    a.len() == b.len() && (a == b || only_in(a, b).is_empty())
}

/// A wrong constant is unsafe. ⊤ is always safe.
fn compare_constants(given: &[Fact], expected: &[Fact], printer: Printer) -> [Option<Text>; 2] {
    let (weak, wrong): (Vec<&Fact>, Vec<&Fact>) = only_in(given, expected)
        .into_iter()
        .partition(|fact| matches!(fact, Fact::Constant(_, None)));
    let list = |facts: &[&Fact]| printer.list(&mut facts.iter().map(|fact| printer.fact(fact)));
    [
        (!wrong.is_empty()).then(|| text!("the analysis cannot promise §", list(&wrong))),
        (!weak.is_empty()).then(|| text!("the analysis knows more than §", list(&weak))),
    ]
}
