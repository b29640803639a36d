//! Prints facts, sets and states.

use super::{Printer, Style, Text};
use crate::analysis::{Fact, Set};
use crate::semantics::State;
use crate::syntax::{Label, Variable};
use crate::text;

impl Printer<'_> {
    pub fn fact(self, fact: &Fact) -> Text {
        match fact {
            Fact::Variable(variable) => self.variable(*variable),
            Fact::Definition(variable, label) => {
                text!(
                    "$(§,§)$",
                    self.variable(*variable),
                    label.map_or(Text::math("?"), |label| self.label(label))
                )
            }
            Fact::Expression(expression) => self.arithmetic(expression),
            Fact::Constant(variable, value) => {
                text!(
                    "$§↦§$",
                    self.variable(*variable),
                    value.as_ref().map_or("⊤".to_owned(), |value| self.number(value))
                )
            }
            Fact::Unreached => Text::math("⊥"),
        }
    }

    /// `a, b, c`, ending with `…` where the room runs out.
    pub fn list(self, items: &mut dyn Iterator<Item = Text>) -> Text {
        let (mut text, mut used) = (Text::default(), 0);
        for item in items {
            text.push(Style::Math, if text.is_empty() { "" } else { ", " });
            if used > self.room() {
                text.push(Style::Math, "…");
                break;
            }
            used += item.as_str().chars().count() + 2;
            text.append(&item);
        }
        text
    }

    /// `{a, b, c}` or `∅`.
    pub fn set(self, items: &mut dyn Iterator<Item = Text>) -> Text {
        let list = self.list(items);
        if list.is_empty() { Text::math("∅") } else { text!("${§}$", list) }
    }

    /// A value of any analysis: a set, a map to constants, or ⊥.
    pub fn facts(self, facts: &mut dyn Iterator<Item = Fact>) -> Text {
        let mut facts = facts.peekable();
        let Some([opening, closing]) = facts.peek().map(Fact::brackets) else {
            return Text::math("∅");
        };
        text!("$§§§$", opening, self.list(&mut facts.map(|fact| self.fact(&fact))), closing)
    }

    pub fn variables(self, variables: &Set) -> Text {
        self.set(&mut variables.members().map(|member| self.variable(Variable(member))))
    }

    pub fn labels(self, labels: &[Label]) -> Text {
        self.set(&mut labels.iter().map(|&label| self.label(label)))
    }

    pub fn edge(self, (from, to): (Label, Label)) -> Text {
        text!("$(§,§)$", self.label(from), self.label(to))
    }

    pub fn edges(self, edges: &[(Label, Label)]) -> Text {
        self.set(&mut edges.iter().map(|&edge| self.edge(edge)))
    }

    /// `x ↦ 1`
    pub fn binding(self, state: &State, variable: Variable) -> Text {
        text!("$§ ↦ §$", self.variable(variable), self.number(&state[variable]))
    }

    /// `[x ↦ 1, y ↦ 2]`
    pub fn state(self, state: &State) -> Text {
        text!(
            "$[§]$",
            self.list(&mut self.program.variables().map(|variable| self.binding(state, variable)))
        )
    }
}
