//! The statements that a program can become as it runs.
//!
//! Such a statement is `((S0; S1); …); Sk` with S0 no sequence: a head, and a stack of what waits
//! after it. There are no more of them than blocks, so all are worked out before a run starts.

use rustc_hash::FxHashMap;

use crate::flow::init;
use crate::syntax::{Label, Program, Statement, StatementId};

/// The statement of a configuration. Equal statements are equal terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term(usize);

/// A stack of statements, as an index into `Terms::links`.
type Waiting = Option<usize>;

pub(super) struct Entry {
    head: StatementId,
    waiting: Waiting,
    pub label: Label,
    /// What it becomes when its test fails, and otherwise. `None` is termination.
    pub next: [Option<Term>; 2],
    /// The work of one step, on small numbers.
    pub work: u64,
}

pub(super) struct Terms {
    entries: Vec<Entry>,
    links: Vec<(StatementId, Waiting)>,
}

impl Terms {
    /// The whole program.
    pub const FIRST: Term = Term(0);

    pub fn of(program: &Program) -> Self {
        let terms = Self { entries: Vec::new(), links: Vec::new() };
        let (known_terms, known_links) = Default::default();
        let mut builder = TermsBuilder { program, terms, known_terms, known_links };
        builder.term(program.root(), None);
        let mut index = 0;
        while let Some(&Entry { head, waiting, .. }) = builder.terms.entries.get(index) {
            builder.terms.entries[index].next = match program.statement(head) {
                Statement::If(_, then_branch, else_branch) => {
                    [else_branch, then_branch].map(|branch| Some(builder.term(branch, waiting)))
                }
                Statement::While(_, body) => {
                    let again = builder.push(head, waiting);
                    [builder.resume(waiting), Some(builder.term(body, again))]
                }
                _ => [builder.resume(waiting); 2],
            };
            index += 1;
        }
        builder.terms
    }

    #[inline(always)]
    pub fn entry(&self, term: Term) -> &Entry {
        &self.entries[term.0]
    }

    /// S0, S1, …, Sk.
    pub fn parts(&self, term: Term) -> Vec<StatementId> {
        let entry = self.entry(term);
        let links = std::iter::successors(Some((entry.head, entry.waiting)), |link| {
            link.1.map(|next| self.links[next])
        });
        links.map(|link| link.0).collect()
    }
}

struct TermsBuilder<'a> {
    program: &'a Program,
    terms: Terms,
    known_terms: FxHashMap<(StatementId, Waiting), usize>,
    known_links: FxHashMap<(StatementId, Waiting), usize>,
}

impl TermsBuilder<'_> {
    fn term(&mut self, mut head: StatementId, mut waiting: Waiting) -> Term {
        while let Statement::Sequence(first, second) = self.program.statement(head) {
            head = first;
            waiting = self.push(second, waiting);
        }
        let entries = &mut self.terms.entries;
        Term(*self.known_terms.entry((head, waiting)).or_insert_with(|| {
            let (label, mut size) = (init(self.program, head), 0);
            self.program.block(label).visit(&mut |_| size += 1);
            entries.push(Entry { head, waiting, label, next: [None; 2], work: 1 + size / 4 });
            entries.len() - 1
        }))
    }

    fn push(&mut self, statement: StatementId, waiting: Waiting) -> Waiting {
        let links = &mut self.terms.links;
        Some(*self.known_links.entry((statement, waiting)).or_insert_with(|| {
            links.push((statement, waiting));
            links.len() - 1
        }))
    }

    fn resume(&mut self, waiting: Waiting) -> Option<Term> {
        let (statement, rest) = self.terms.links[waiting?];
        Some(self.term(statement, rest))
    }
}
