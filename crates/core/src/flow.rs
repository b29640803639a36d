//! init, final, labels and flow of a statement.

use crate::syntax::{Label, Program, Statement, StatementId};

/// The control flow of a statement. Each list is a set, in ascending order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Flow {
    pub init: Label,
    pub finals: Vec<Label>,
    pub labels: Vec<Label>,
    /// flow(S)
    pub edges: Vec<(Label, Label)>,
    /// flowᴿ(S)
    pub reversed: Vec<(Label, Label)>,
}

pub fn init(program: &Program, mut id: StatementId) -> Label {
    loop {
        match program.statement(id) {
            Statement::Sequence(first, _) => id = first,
            Statement::Elementary(label)
            | Statement::If(label, ..)
            | Statement::While(label, _) => return label,
        }
    }
}

impl Flow {
    pub fn of(program: &Program) -> Self {
        Self::of_sequence(program, &[program.root()])
    }

    /// The flow of `S1; …; Sn`, which is the same however that is bracketed.
    pub fn of_sequence(program: &Program, statements: &[StatementId]) -> Self {
        let mut flow = Self::default();
        flow.finals =
            statements.iter().fold(Vec::new(), |finals, &id| flow.add(program, id, finals));
        flow.init = statements.first().map(|&first| init(program, first)).unwrap_or_default();
        flow.reversed = flow.edges.iter().map(|&(from, to)| (to, from)).collect();
        for labels in [&mut flow.finals, &mut flow.labels] {
            labels.sort();
            labels.dedup();
        }
        for edges in [&mut flow.edges, &mut flow.reversed] {
            edges.sort();
            edges.dedup();
        }
        flow
    }

    /// Adds flow(S) and `before` × {init(S)}, and gives final(S). One pass, where the definitions take many.
    fn add(&mut self, program: &Program, id: StatementId, before: Vec<Label>) -> Vec<Label> {
        match program.statement(id) {
            Statement::Sequence(..) => {
                program.sequence(id).fold(before, |finals, item| self.add(program, item, finals))
            }
            Statement::Elementary(label) => self.enter(label, before),
            Statement::If(label, then_branch, else_branch) => {
                let test = self.enter(label, before);
                let mut finals = self.add(program, then_branch, test.clone());
                finals.extend(self.add(program, else_branch, test));
                finals
            }
            Statement::While(label, body) => {
                let test = self.enter(label, before);
                let body_finals = self.add(program, body, test);
                self.enter(label, body_finals)
            }
        }
    }

    fn enter(&mut self, label: Label, mut before: Vec<Label>) -> Vec<Label> {
        self.labels.push(label);
        self.edges.extend(before.drain(..).map(|from| (from, label)));
        before.push(label);
        before
    }

    pub fn is_final(&self, label: Label) -> bool {
        self.finals.binary_search(&label).is_ok()
    }

    pub fn successors(&self, label: Label) -> impl Iterator<Item = Label> {
        targets(&self.edges, label)
    }
}

/// Where the sorted `edges` lead from `label`.
pub fn targets(edges: &[(Label, Label)], label: Label) -> impl Iterator<Item = Label> {
    let first = edges.partition_point(|edge| edge.0 < label);
    edges[first..].iter().take_while(move |edge| edge.0 == label).map(|edge| edge.1)
}
