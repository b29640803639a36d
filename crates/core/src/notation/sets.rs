//! Prints lists, sets and states.

use super::{Printer, Style, Text};
use crate::semantics::State;
use crate::set::Set;
use crate::syntax::{Label, Variable};
use crate::text;

impl Printer<'_> {
    /// `a, b, c`, ending with `…` where the room runs out.
    pub fn list(self, items: impl IntoIterator<Item = Text>) -> Text {
        let (mut text, mut used) = (Text::default(), 0);
        for item in items {
            text.push(Style::Math, if text.is_empty() { "" } else { ", " });
            if used > self.most_characters() {
                text.push(Style::Math, "…");
                break;
            }
            used += item.as_str().chars().count() + 2;
            text.append(&item);
        }
        text
    }

    /// `{a, b, c}` or `∅`.
    pub fn set(self, items: impl IntoIterator<Item = Text>) -> Text {
        let list = self.list(items);
        if list.is_empty() { Text::math("∅") } else { text!("${§}$", list) }
    }

    /// `{x, y}`, for a set that holds the numbers of variables.
    pub fn variables(self, variables: &Set) -> Text {
        self.set(variables.members().map(|member| self.variable(Variable(member))))
    }

    /// `{1, 2}`
    pub fn labels(self, labels: &[Label]) -> Text {
        self.set(labels.iter().map(|&label| self.label(label)))
    }

    /// `(1,2)`
    pub fn edge(self, (from, to): (Label, Label)) -> Text {
        text!("$(§,§)$", self.label(from), self.label(to))
    }

    /// `{(1,2), (2,3)}`
    pub fn edges(self, edges: &[(Label, Label)]) -> Text {
        self.set(edges.iter().map(|&edge| self.edge(edge)))
    }

    /// `x ↦ 1`
    pub fn binding(self, state: &State, variable: Variable) -> Text {
        text!("$§ ↦ §$", self.variable(variable), self.number(&state[variable]))
    }

    /// `[x ↦ 1, y ↦ 2]`
    pub fn state(self, state: &State) -> Text {
        let bindings = self.program.variables().map(|variable| self.binding(state, variable));
        text!("$[§]$", self.list(bindings))
    }
}
