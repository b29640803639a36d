//! The flow graph of a statement: init, final, labels and flow, with its true and false edges and its loop heads.

use std::iter::Copied;
use std::slice::Iter;

use crate::syntax::{Label, Program, Statement, StatementId};

/// The control flow of a statement. Each list is a set, in ascending order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flow {
    /// init(S)
    pub init: Label,
    /// final(S)
    pub finals: Vec<Label>,
    /// labels(S)
    pub labels: Vec<Label>,
    /// flow(S)
    pub edges: Vec<(Label, Label)>,
    /// flowᴿ(S)
    pub reversed: Vec<(Label, Label)>,
    successors: ByLabel<Label>,
    predecessors: ByLabel<Label>,
    /// For a test, each label that it leads to with the outcome that takes it there.
    branches: ByLabel<(Label, bool)>,
    is_loop_head: Vec<bool>,
}

/// A short list for each label, all in one allocation.
#[derive(Clone, Debug, PartialEq, Eq)]
struct ByLabel<T> {
    /// The list of a label starts here, and ends where the next starts.
    starts: Vec<usize>,
    items: Vec<T>,
}

impl<T: Copy> ByLabel<T> {
    fn new(program: &Program, sorted: &[(Label, T)]) -> Self {
        let mut starts = vec![0; program.labels().len() + 1];
        for (label, _) in sorted {
            starts[label.0 + 1] += 1;
        }
        for index in 1..starts.len() {
            starts[index] += starts[index - 1];
        }
        Self { starts, items: sorted.iter().map(|&(_, item)| item).collect() }
    }

    fn of(&self, label: Label) -> &[T] {
        &self.items[self.starts[label.0]..self.starts[label.0 + 1]]
    }
}

/// init(S) of the statement `id`.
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

/// The start of an edge whose end is not known yet.
struct OpenEdge {
    from: Label,
    /// The value of the test at `from` that takes it, if that is a test.
    outcome: Option<bool>,
}

fn into_set<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}

/// What a walk over a statement finds, with repeats.
#[derive(Default)]
struct FlowBuilder {
    /// A label for each time that edges were led to it: twice for the test of a loop.
    entered: Vec<Label>,
    edges: Vec<(Label, Label)>,
    branches: Vec<(Label, (Label, bool))>,
    /// The edges whose ends are not known yet, with those of the latest statement last.
    open: Vec<OpenEdge>,
}

impl FlowBuilder {
    /// Adds the flow of `id`. The open edges from `first` on lead to its start, and give way to those
    /// that leave its end. This takes one pass, where the textbook's definitions take many.
    fn add(&mut self, program: &Program, id: StatementId, first: usize) {
        match program.statement(id) {
            Statement::Sequence(..) => {
                for item in program.sequence(id) {
                    self.add(program, item, first);
                }
            }
            Statement::Elementary(label) => {
                self.enter(label, first);
                self.open.push(OpenEdge { from: label, outcome: None });
            }
            Statement::If(test, then_branch, else_branch) => {
                self.enter(test, first);
                for (branch, outcome) in [(then_branch, true), (else_branch, false)] {
                    self.open.push(OpenEdge { from: test, outcome: Some(outcome) });
                    self.add(program, branch, self.open.len() - 1);
                }
            }
            Statement::While(test, body) => {
                self.enter(test, first);
                self.open.push(OpenEdge { from: test, outcome: Some(true) });
                self.add(program, body, first);
                self.enter(test, first);
                self.open.push(OpenEdge { from: test, outcome: Some(false) });
            }
        }
    }

    /// Leads the open edges from `first` on to `label`.
    fn enter(&mut self, label: Label, first: usize) {
        self.entered.push(label);
        for OpenEdge { from, outcome } in self.open.drain(first..) {
            self.edges.push((from, label));
            if let Some(outcome) = outcome {
                self.branches.push((from, (label, outcome)));
            }
        }
    }
}

impl Flow {
    /// The flow of a whole program.
    pub fn of(program: &Program) -> Self {
        Self::of_sequence(program, &[program.root()])
    }

    /// The flow of `S1; …; Sn`, which is the same however that is bracketed.
    pub fn of_sequence(program: &Program, statements: &[StatementId]) -> Self {
        let mut builder = FlowBuilder::default();
        for &statement in statements {
            builder.add(program, statement, 0);
        }
        let mut times_entered = vec![0; program.labels().len()];
        for label in builder.entered {
            times_entered[label.0] += 1;
        }
        let edges = into_set(builder.edges);
        let reversed = into_set(edges.iter().map(|&(from, to)| (to, from)).collect());
        Self {
            init: statements.first().map(|&first| init(program, first)).unwrap_or_default(),
            finals: into_set(builder.open.iter().map(|edge| edge.from).collect()),
            labels: program.labels().filter(|label| times_entered[label.0] > 0).collect(),
            successors: ByLabel::new(program, &edges),
            predecessors: ByLabel::new(program, &reversed),
            branches: ByLabel::new(program, &into_set(builder.branches)),
            is_loop_head: times_entered.iter().map(|&times| times > 1).collect(),
            edges,
            reversed,
        }
    }

    /// ℓ ∈ final(S)
    pub fn is_final(&self, label: Label) -> bool {
        self.finals.binary_search(&label).is_ok()
    }

    /// Whether `label` is the test of a `while`, or is written more than once. Every cycle passes such a label.
    pub fn is_loop_head(&self, label: Label) -> bool {
        self.is_loop_head[label.0]
    }

    /// The labels that an edge leads to from `label`.
    pub fn successors(&self, label: Label) -> Copied<Iter<'_, Label>> {
        self.successors.of(label).iter().copied()
    }

    /// The labels from which an edge leads to `label`.
    pub fn predecessors(&self, label: Label) -> Copied<Iter<'_, Label>> {
        self.predecessors.of(label).iter().copied()
    }

    /// The values of the test at `from` that lead to `to`. An edge from another kind of block has none.
    /// It has both if the two branches start with one repeated label.
    pub fn outcomes(&self, (from, to): (Label, Label)) -> impl Iterator<Item = bool> {
        let branches = self.branches.of(from).iter();
        branches.filter(move |(target, _)| *target == to).map(|&(_, outcome)| outcome)
    }
}
