//! The textbook's definitions, word for word, on plain trees and ordinary sets.

pub mod analyses;
pub mod rules;

use std::collections::{BTreeMap, BTreeSet};

use crate::support::{A, B, S};

pub type Name = &'static str;

pub fn init(s: &S) -> usize {
    match s {
        S::Sequence(first, _) => init(first),
        S::Assign(label, ..) | S::Skip(label) | S::If(label, ..) | S::While(label, ..) => *label,
    }
}

pub fn finals(s: &S) -> BTreeSet<usize> {
    match s {
        S::Assign(label, ..) | S::Skip(label) | S::While(label, ..) => [*label].into(),
        S::Sequence(_, second) => finals(second),
        S::If(_, _, a, b) => &finals(a) | &finals(b),
    }
}

pub fn flow(s: &S) -> BTreeSet<(usize, usize)> {
    let ends_into = |s, to| finals(s).into_iter().map(|from| (from, to)).collect();
    match s {
        S::Assign(..) | S::Skip(_) => BTreeSet::new(),
        S::Sequence(a, b) => &(&flow(a) | &flow(b)) | &ends_into(a, init(b)),
        S::If(l, _, a, b) => &(&flow(a) | &flow(b)) | &[(*l, init(a)), (*l, init(b))].into(),
        S::While(l, _, a) => &(&flow(a) | &[(*l, init(a))].into()) | &ends_into(a, *l),
    }
}

/// For each label, a statement that starts with its block.
pub fn blocks(s: &S) -> BTreeMap<usize, &S> {
    match s {
        S::Assign(label, ..) | S::Skip(label) => [(*label, s)].into(),
        S::Sequence(a, b) => blocks(a).into_iter().chain(blocks(b)).collect(),
        S::If(l, _, a, b) => blocks(a).into_iter().chain(blocks(b)).chain([(*l, s)]).collect(),
        S::While(l, _, a) => blocks(a).into_iter().chain([(*l, s)]).collect(),
    }
}

pub fn subexpressions(a: &A) -> BTreeSet<&A> {
    let mut all = match a {
        A::Variable(_) | A::Number(_) => BTreeSet::new(),
        A::Negate(a) => subexpressions(a),
        A::Binary(a, _, b) => &subexpressions(a) | &subexpressions(b),
    };
    all.insert(a);
    all
}

fn compared(b: &B) -> BTreeSet<&A> {
    match b {
        B::Constant(_) => BTreeSet::new(),
        B::Not(b) => compared(b),
        B::Binary(a, _, b) => &compared(a) | &compared(b),
        B::Compare(a, _, b) => &subexpressions(a) | &subexpressions(b),
    }
}

/// Every arithmetic subexpression of a block.
fn within(block: &S) -> BTreeSet<&A> {
    match block {
        S::Assign(_, _, a) => subexpressions(a),
        S::If(_, b, ..) | S::While(_, b, _) => compared(b),
        _ => BTreeSet::new(),
    }
}

/// AExp of a block.
pub fn expressions(block: &S) -> BTreeSet<&A> {
    within(block).into_iter().filter(|a| matches!(a, A::Negate(_) | A::Binary(..))).collect()
}

/// FV of a block's expression.
pub fn reads(block: &S) -> BTreeSet<Name> {
    let name = |a: &A| if let A::Variable(name) = a { Some(*name) } else { None };
    within(block).into_iter().filter_map(name).collect()
}

pub fn contains(a: &A, x: Name) -> bool {
    subexpressions(a).contains(&A::Variable(x))
}

pub fn assigns(block: &S) -> Option<Name> {
    if let S::Assign(_, x, _) = block { Some(x) } else { None }
}

pub fn variables(s: &S) -> BTreeSet<Name> {
    blocks(s).values().flat_map(|block| reads(block).into_iter().chain(assigns(block))).collect()
}
