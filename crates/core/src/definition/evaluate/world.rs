//! One program as a definition sees it: its named sets, and the facts of the analysis.

use std::rc::Rc;

use super::item::Item;
use crate::analysis::Subject;
use crate::definition::check::checked::Checked;
use crate::definition::check::terms::NamedSet;
use crate::diagnostic::Result;
use crate::expressions::Expressions;
use crate::lattice::{Fact, Universe};
use crate::notation::{Printer, Text};
use crate::syntax::{AExp, Block, Label, Program, Variable};

/// The characters of a fact or a value that a message has room for.
const MESSAGE_CHARACTERS: usize = 80;

pub struct World {
    pub checked: Rc<Checked>,
    pub program: Rc<Program>,
    pub expressions: Expressions,
    /// The operands of each member of AExp*. A negation has `?` for its second.
    pub operands: Vec<[Item; 2]>,
    /// The sets from `Var` to `Chosen`, in the order of [`NamedSet`]. Each is sorted.
    named: [Rc<[Item]>; 6],
    /// The facts in ascending order, once they have been worked out.
    pub facts: Rc<[Item]>,
}

fn sorted(mut items: Vec<Item>) -> Rc<[Item]> {
    items.sort();
    items.dedup();
    items.into()
}

impl World {
    /// The world of `subject`, with no facts yet.
    pub fn new(checked: &Rc<Checked>, subject: &Subject) -> Result<Self> {
        let program = subject.program.clone();
        let expressions = Expressions::of(&program)?;
        let mut operands = vec![[Item::NoLabel, Item::NoLabel]; expressions.all.len()];
        let (mut numerals, mut definitions) = (Vec::new(), Vec::new());
        for label in program.labels() {
            // `within` lists the compound expressions in the order in which they are visited here.
            let (mut members, mut stack) = (expressions.within(label).iter(), Vec::new());
            program.block(label).visit(&mut |expression| {
                let mut pop = || stack.pop().unwrap_or(Item::NoLabel);
                let own = match expression {
                    AExp::Variable(variable) => return stack.push(Item::Variable(*variable)),
                    AExp::Number(number) => {
                        numerals.push(Item::Number(number.clone()));
                        return stack.push(Item::Number(number.clone()));
                    }
                    AExp::Negate(_) => [pop(), Item::NoLabel],
                    AExp::Binary(..) => [pop(), pop()],
                };
                if let Some(&member) = members.next() {
                    operands[member] = own;
                    stack.push(Item::Compound(member));
                }
            });
            if let Some(variable) = program.block(label).assigns() {
                let pair = [Item::Variable(variable), Item::Label(label)];
                definitions.push(Item::Tuple(Rc::new(pair)));
            }
        }
        let named = [
            program.variables().map(Item::Variable).collect(),
            program.labels().map(Item::Label).collect(),
            (0..expressions.all.len()).map(Item::Compound).collect(),
            numerals,
            definitions,
            subject.chosen.members().map(Variable).map(Item::Variable).collect(),
        ];
        let (checked, named) = (checked.clone(), named.map(sorted));
        Ok(Self { checked, program, expressions, operands, named, facts: Rc::new([]) })
    }

    /// The members of a set that depends on the program alone.
    pub fn named(&self, set: NamedSet) -> &Rc<[Item]> {
        self.named.get(set as usize).unwrap_or(&self.facts)
    }

    /// What `x` and the other letter of a block stand for. A test is known by its label.
    pub fn parts_of_block(&self, label: Label) -> [Item; 2] {
        let Block::Assign(variable, value) = self.program.block(label) else {
            return [Item::NoLabel, Item::Label(label)];
        };
        let source = match value {
            AExp::Variable(variable) => Item::Variable(*variable),
            AExp::Number(number) => Item::Number(number.clone()),
            _ => {
                self.expressions.within(label).last().map_or(Item::NoLabel, |&e| Item::Compound(e))
            }
        };
        [Item::Variable(*variable), source]
    }

    /// The index of `item` among the facts.
    #[inline]
    pub fn index_of(&self, item: &Item) -> Option<usize> {
        // Where the facts are `Var` or `AExp`, each is at its own number.
        if let Item::Variable(Variable(index)) | Item::Compound(index) = item
            && self.facts.get(*index) == Some(item)
        {
            return Some(*index);
        }
        self.facts.binary_search(item).ok()
    }

    pub fn fact(&self, item: &Item) -> Fact {
        match item {
            Item::Variable(variable) => Fact::Variable(*variable),
            Item::NoLabel => Fact::NoLabel,
            Item::Label(label) => Fact::Label(*label),
            Item::Number(number) => Fact::Expression(AExp::Number(number.clone())),
            Item::Compound(index) => Fact::Expression(self.expressions.all[*index].clone()),
            Item::Tuple(parts) => Fact::Tuple(parts.iter().map(|part| self.fact(part)).collect()),
        }
    }

    /// The facts as a lattice knows them, with the same indices.
    pub fn universe(&self) -> Universe {
        Universe::new(self.checked.shape.fact_kind(), self.facts.iter().map(|item| self.fact(item)))
    }

    pub fn text(&self, item: &Item, printer: Printer) -> Text {
        self.fact(item).text(printer)
    }

    /// A printer for the messages of errors.
    pub fn printer(&self) -> Printer<'_> {
        Printer::new(&self.program, MESSAGE_CHARACTERS)
    }

    /// `item` as an error quotes it.
    pub fn quoted(&self, item: &Item) -> String {
        self.text(item, self.printer()).shortened(MESSAGE_CHARACTERS).plain()
    }
}
