//! The flow graph of a statement: init, final, labels and flow, with its true and false edges and its loop heads.

use crate::syntax::{Label, Program, Statement, StatementId};

/// The control flow of a statement. Each list is a set, in ascending order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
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
    /// The edges that leave a test, each with the value of the test that takes it.
    branches: Vec<((Label, Label), bool)>,
    loop_heads: Vec<Label>,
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

impl OpenEdge {
    fn leaving(from: Label, outcome: Option<bool>) -> Vec<Self> {
        vec![Self { from, outcome }]
    }
}

fn make_set<T: Ord>(items: &mut Vec<T>) {
    items.sort_unstable();
    items.dedup();
}

impl Flow {
    /// The flow of a whole program.
    pub fn of(program: &Program) -> Self {
        Self::of_sequence(program, &[program.root()])
    }

    /// The flow of `S1; …; Sn`, which is the same however that is bracketed.
    pub fn of_sequence(program: &Program, statements: &[StatementId]) -> Self {
        let mut flow = Self::default();
        let ends = statements.iter().fold(Vec::new(), |open, &id| flow.add(program, id, open));
        flow.init = statements.first().map(|&first| init(program, first)).unwrap_or_default();
        flow.finals = ends.iter().map(|edge| edge.from).collect();
        flow.reversed = flow.edges.iter().map(|&(from, to)| (to, from)).collect();

        // `enter` has listed a loop's test twice, and a repeated label once for each place.
        flow.labels.sort_unstable();
        let repeats = flow.labels.windows(2).filter(|pair| pair[0] == pair[1]);
        flow.loop_heads = repeats.map(|pair| pair[0]).collect();

        make_set(&mut flow.finals);
        make_set(&mut flow.labels);
        make_set(&mut flow.loop_heads);
        make_set(&mut flow.edges);
        make_set(&mut flow.reversed);
        make_set(&mut flow.branches);
        flow
    }

    /// Adds the flow of `id`, leads the edges `arriving` to its start, and gives those that leave its end.
    /// This takes one pass, where the textbook's definitions take many.
    fn add(
        &mut self,
        program: &Program,
        id: StatementId,
        arriving: Vec<OpenEdge>,
    ) -> Vec<OpenEdge> {
        match program.statement(id) {
            Statement::Sequence(..) => {
                program.sequence(id).fold(arriving, |open, item| self.add(program, item, open))
            }
            Statement::Elementary(label) => {
                self.enter(label, arriving);
                OpenEdge::leaving(label, None)
            }
            Statement::If(test, then_branch, else_branch) => {
                self.enter(test, arriving);
                let mut ends = self.add(program, then_branch, OpenEdge::leaving(test, Some(true)));
                ends.extend(self.add(program, else_branch, OpenEdge::leaving(test, Some(false))));
                ends
            }
            Statement::While(test, body) => {
                self.enter(test, arriving);
                let returning = self.add(program, body, OpenEdge::leaving(test, Some(true)));
                self.enter(test, returning);
                OpenEdge::leaving(test, Some(false))
            }
        }
    }

    fn enter(&mut self, label: Label, arriving: Vec<OpenEdge>) {
        self.labels.push(label);
        for OpenEdge { from, outcome } in arriving {
            self.edges.push((from, label));
            if let Some(outcome) = outcome {
                self.branches.push(((from, label), outcome));
            }
        }
    }

    /// ℓ ∈ final(S)
    pub fn is_final(&self, label: Label) -> bool {
        self.finals.binary_search(&label).is_ok()
    }

    /// Whether `label` is the test of a `while`, or is written more than once. Every cycle passes such a label.
    pub fn is_loop_head(&self, label: Label) -> bool {
        self.loop_heads.binary_search(&label).is_ok()
    }

    /// The labels that an edge leads to from `label`.
    pub fn successors(&self, label: Label) -> impl Iterator<Item = Label> {
        values_of(&self.edges, label)
    }

    /// The values of the test at the start of `edge` that take it. An edge from another kind of block has
    /// none. It has both if the two branches start with one repeated label.
    pub fn outcomes(&self, edge: (Label, Label)) -> impl Iterator<Item = bool> {
        values_of(&self.branches, edge)
    }
}

/// What the sorted `pairs` have for `key`.
pub(crate) fn values_of<K: Ord, V: Copy>(pairs: &[(K, V)], key: K) -> impl Iterator<Item = V> {
    let first = pairs.partition_point(|pair| pair.0 < key);
    pairs[first..].iter().take_while(move |pair| pair.0 == key).map(|pair| pair.1)
}
