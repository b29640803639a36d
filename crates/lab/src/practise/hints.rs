//! Three hints for each question: the definition, the definition with values, and the answer.

use whilelab_core::analysis::{KillGenColumn, Side};
use whilelab_core::flow::{Flow, init};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::{Block, Label};
use whilelab_core::text;

use super::sheet::{AnswerSheet, Question};
use crate::explain::derivation::{Derivation, evaluation, rule_name};
use crate::explain::equations::EquationWriter;

const MOST_CHARACTERS: usize = 400;
/// An answer that is cut short is no answer, so this is more than anyone would work out by hand.
const ANSWER_CHARACTERS: usize = 10_000;

impl AnswerSheet<'_> {
    pub fn hints(&self, question: Question) -> [Text; 3] {
        let writer = EquationWriter::new(self.solution, MOST_CHARACTERS);
        let (printer, flow) = (writer.printer, &self.solution.system().flow);
        let answer = EquationWriter::new(self.solution, ANSWER_CHARACTERS);
        match question {
            Question::Init => [
                text!(
                    "$init(S_{1}; S_{2}) = init(S_{1})$, and an $if$ or a $while$ starts with its test."
                ),
                text!(
                    "The first statement is §.",
                    self.top_level(printer, |_| Text::default()).swap_remove(0)
                ),
                text!("$init(S) = §$", printer.label(flow.init)),
            ],
            Question::Final => [
                text!(
                    "$final(S_{1}; S_{2}) = final(S_{2})$. An $if$ ends where either branch does, and a $while$ ends at its test."
                ),
                text!(
                    "The last statement is §.",
                    self.program()
                        .sequence(self.program().root())
                        .last()
                        .map(|last| printer.statement(last, false))
                        .unwrap_or_default()
                ),
                text!("$final(S) = §$", answer.printer.labels(&flow.finals)),
            ],
            Question::Flow => [
                text!(
                    "$flow(S_{1}; S_{2})$ adds $final(S_{1}) × {init(S_{2})}$. A test leads to the $init$ of each of its \
                     bodies, and the $final$ labels of a loop's body lead back to its test."
                ),
                Text::joined(
                    self.top_level(printer, |flow| {
                        let (init, finals) =
                            (printer.label(flow.init), printer.labels(&flow.finals));
                        text!(" has $init$ § and $final$ §", init, finals)
                    }),
                    "; ",
                ),
                text!("$flow(S) = §$", answer.printer.edges(&flow.edges)),
            ],
            Question::Kill(label) => self.kill_gen_hints(KillGenColumn::Kill, label),
            Question::Gen(label) => self.kill_gen_hints(KillGenColumn::Gen, label),
            Question::Value(cell) => {
                let mut hints = [writer.symbolic(cell), writer.filled(cell), answer.value(cell)]
                    .map(|side| text!("$§ = §$", writer.name(cell), side));
                let system = self.solution.system();
                if cell.side == system.incoming() && system.is_extremal(cell.label) {
                    let end = if cell.side == Side::Exit { "can end" } else { "starts" };
                    hints[0] = text!("The program § here, so $ι$ counts: §", end, hints[0]);
                    if system.inputs(cell).is_empty() {
                        hints[0] = text!(
                            "The program § here, so this is just $ι$, the extremal value: §.",
                            end,
                            self.solution.description().extremal_value
                        );
                    }
                }
                hints
            }
            Question::Rule | Question::NextLabel | Question::NextState => {
                self.step_hints(printer, question).unwrap_or_default()
            }
        }
    }

    fn kill_gen_hints(&self, column: KillGenColumn, label: Label) -> [Text; 3] {
        let printer = Printer::new(self.program(), MOST_CHARACTERS);
        let rules = self.solution.description().transfer.clone();
        let answer =
            EquationWriter::new(self.solution, ANSWER_CHARACTERS).kill_or_gen(column, label);
        [
            text!("§. Nothing else kills or generates.", Text::joined(rules, "; ")),
            self.parts_of_block(printer, label),
            text!("$§(§) = §$", column.name(), printer.label(label), answer.unwrap_or_default()),
        ]
    }

    /// The first statements of the program, each followed by `remark` on its flow.
    fn top_level(&self, printer: Printer, remark: impl Fn(&Flow) -> Text) -> Vec<Text> {
        let program = self.program();
        let describe = |item| {
            text!("§§", printer.outline(item, false), remark(&Flow::of_sequence(program, &[item])))
        };
        program.sequence(program.root()).take(12).map(describe).collect()
    }

    fn parts_of_block(&self, printer: Printer, label: Label) -> Text {
        match self.program().block(label) {
            Block::Assign(variable, value) => text!(
                "This block evaluates §, and assigns to §.",
                printer.arithmetic(value),
                printer.variable(*variable)
            ),
            Block::Test(test) => {
                text!("This block is the test §. It assigns nothing.", printer.test(test))
            }
            Block::Skip => text!("This block is a $skip$."),
        }
    }

    fn step_hints(&self, printer: Printer, question: Question) -> Option<[Text; 3]> {
        let (semantics, now, next) =
            (self.semantics, self.configuration, self.next_configuration()?);
        let (head, short) = (*semantics.parts(now).first()?, Printer::new(self.program(), 50));
        let derivation = Derivation::of(semantics, short, now, self.step)?;
        let (axiom, rule) = derivation.lines.first()?;
        let label = init(self.program(), head);
        let value = evaluation(semantics, printer, label, &now.state, self.step)
            .unwrap_or_else(|| self.parts_of_block(printer, label));
        Some(match question {
            Question::Rule => [
                text!(
                    "The axiom is chosen by the leftmost statement, §, and by its test if it has one.",
                    printer.outline(head, false)
                ),
                value,
                text!("The rule is §.", rule_name(*rule)),
            ],
            Question::NextLabel => [
                text!(
                    "A test leads into the body that it chooses. A statement that terminates gives way to the one after its $;$."
                ),
                text!(
                    "§§",
                    axiom,
                    Text::joined(
                        [", where §", " and §"]
                            .into_iter()
                            .zip(&derivation.legend)
                            .map(|(joint, entry)| text!(joint, entry)),
                        ""
                    )
                ),
                semantics
                    .label(&next)
                    .map_or(text!("There is none: the run terminates. Write $end$."), |label| {
                        text!("The next block is §.", printer.labelled(label))
                    }),
            ],
            _ => [
                text!("Only an assignment changes the state: $⟨[x := a]^{ℓ}, s⟩ ⇒ s[x ↦ ⟦a⟧s]$."),
                value,
                Printer::new(self.program(), ANSWER_CHARACTERS).state(&next.state),
            ],
        })
    }
}
