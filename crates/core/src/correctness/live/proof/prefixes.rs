//! The blocks and the flow of every statement in one derivation.
//!
//! The derivation of a step from `((S0; S1); …); Sk` speaks of S0, of `S0; S1`, and so on. Their flows
//! overlap, so each label and edge is kept once, with the first of these prefixes that has it.

use rustc_hash::FxHashSet;

use crate::flow::init;
use crate::syntax::{Label, Program, Statement, StatementId};

type Edge = (Label, Label);

pub struct Prefixes {
    pub parts: Vec<StatementId>,
    /// For each label, the index of the first part that has it.
    labels: Vec<usize>,
    /// Each edge in ascending order, with the index of the part that brings it.
    edges: Vec<(Edge, usize)>,
    finals: Vec<Vec<Label>>,
}

impl Prefixes {
    pub fn of(program: &Program, parts: Vec<StatementId>) -> Self {
        let (mut labels, mut edges) = (vec![usize::MAX; program.labels().len()], Vec::new());
        // A loop that waits holds the body that runs, which is not walked twice.
        let mut seen = FxHashSet::default();
        for (index, &part) in parts.iter().enumerate() {
            let mut lead = |from: &[Label], to: StatementId| {
                let to = init(program, to);
                edges.extend(from.iter().map(|&from| ((from, to), index)));
            };
            if index > 0 {
                lead(&finals(program, parts[index - 1]), part);
            }
            let mut waiting = vec![part];
            while let Some(id) = waiting.pop() {
                if !seen.insert(id) {
                    continue;
                }
                let label = match program.statement(id) {
                    Statement::Elementary(label) => label,
                    Statement::Sequence(first, second) => {
                        lead(&finals(program, first), second);
                        waiting.extend([first, second]);
                        continue;
                    }
                    Statement::If(test, then_branch, else_branch) => {
                        lead(&[test], then_branch);
                        lead(&[test], else_branch);
                        waiting.extend([then_branch, else_branch]);
                        test
                    }
                    Statement::While(test, body) => {
                        lead(&[test], body);
                        lead(&finals(program, body), id);
                        waiting.push(body);
                        test
                    }
                };
                labels[label.0] = labels[label.0].min(index);
            }
        }
        edges.sort_unstable();
        edges.dedup_by_key(|(edge, _)| *edge);
        let finals = parts.iter().map(|&part| finals(program, part)).collect();
        Self { parts, labels, edges, finals }
    }

    /// The sequence of the first `length` parts, of which there is at least one.
    pub fn first(&self, length: usize) -> Prefix<'_> {
        Prefix { all: self, length }
    }

    pub fn whole(&self) -> Prefix<'_> {
        self.first(self.parts.len())
    }
}

/// final(S), in ascending order.
fn finals(program: &Program, id: StatementId) -> Vec<Label> {
    let (mut finals, mut waiting) = (Vec::new(), vec![id]);
    while let Some(id) = waiting.pop() {
        match program.statement(id) {
            Statement::Elementary(label) | Statement::While(label, _) => finals.push(label),
            Statement::Sequence(_, second) => waiting.push(second),
            Statement::If(_, then_branch, else_branch) => {
                waiting.extend([then_branch, else_branch])
            }
        }
    }
    finals.sort_unstable();
    finals.dedup();
    finals
}

/// One statement of the derivation.
#[derive(Clone, Copy)]
pub struct Prefix<'a> {
    all: &'a Prefixes,
    length: usize,
}

impl<'a> Prefix<'a> {
    pub fn parts(self) -> &'a [StatementId] {
        &self.all.parts[..self.length]
    }

    pub fn finals(self) -> &'a [Label] {
        &self.all.finals[self.length - 1]
    }

    pub fn labels(self) -> impl Iterator<Item = Label> {
        (0..self.all.labels.len()).map(Label).filter(move |&label| self.has_label(label))
    }

    pub fn edges(self) -> impl Iterator<Item = Edge> {
        self.all.edges.iter().filter(move |(_, index)| *index < self.length).map(|&(edge, _)| edge)
    }

    pub fn successors(self, label: Label) -> impl Iterator<Item = Label> {
        let edges = &self.all.edges;
        let onward = &edges[edges.partition_point(|(edge, _)| edge.0 < label)..];
        let leaving = onward.iter().take_while(move |(edge, _)| edge.0 == label);
        leaving.filter(move |(_, index)| *index < self.length).map(|(edge, _)| edge.1)
    }

    pub fn has_label(self, label: Label) -> bool {
        self.all.labels[label.0] < self.length
    }

    pub fn has_edge(self, edge: Edge) -> bool {
        let edges = &self.all.edges;
        edges.binary_search_by_key(&edge, |known| known.0).is_ok_and(|at| edges[at].1 < self.length)
    }

    pub fn has_finals_of(self, other: Prefix) -> bool {
        other.finals().iter().all(|label| self.finals().binary_search(label).is_ok())
    }

    pub fn has_flow_of(self, other: Prefix) -> bool {
        other.edges().all(|edge| self.has_edge(edge))
    }

    /// A label marks one block throughout a program, so labels stand for blocks.
    pub fn has_blocks_of(self, other: Prefix) -> bool {
        other.labels().all(|label| self.has_label(label))
    }
}
