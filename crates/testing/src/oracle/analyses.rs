//! The analyses, by iterating all their equations until nothing changes.

use std::collections::{BTreeMap, BTreeSet};

use whilelab_core::Analysis::{self, *};

use super::rules::{Store, value};
use super::*;

/// The analyses that have a literal definition here.
pub const CLASSICAL: [Analysis; 5] = [
    LiveVariables,
    ReachingDefinitions,
    AvailableExpressions,
    VeryBusyExpressions,
    ConstantPropagation,
];

/// Facts as `x`, `(x,3)`, `(x,?)`, `(a + b)` or `x↦3`.
pub type Facts = BTreeSet<String>;
/// The entry and the exit of each label.
pub type Table = BTreeMap<usize, [Facts; 2]>;

pub fn written<T: ToString>(items: impl IntoIterator<Item = T>) -> Facts {
    items.into_iter().map(|item| item.to_string()).collect()
}

fn all_expressions(s: &S) -> BTreeSet<&A> {
    blocks(s).into_values().flat_map(expressions).collect()
}

fn definitions_of(s: &S, x: Name) -> Facts {
    let labels = blocks(s).into_iter().filter(|(_, block)| assigns(block) == Some(x));
    labels.map(|(label, _)| format!("({x},{label})")).chain([format!("({x},?)")]).collect()
}

pub fn kill_and_gen(analysis: Analysis, s: &S, block: &S) -> [Facts; 2] {
    let x = assigns(block);
    let spoilt = |a: &&A| x.is_some_and(|x| contains(a, x));
    let killed = written(all_expressions(s).into_iter().filter(spoilt));
    match analysis {
        LiveVariables => [written(x), written(reads(block))],
        ReachingDefinitions => [
            x.map(|x| definitions_of(s, x)).unwrap_or_default(),
            written(x.map(|x| format!("({x},{})", init(block)))),
        ],
        AvailableExpressions => {
            [killed, written(expressions(block).into_iter().filter(|a| !spoilt(a)))]
        }
        VeryBusyExpressions => [killed, written(expressions(block))],
        _ => panic!("{analysis:?} needs its kill and gen here"),
    }
}

/// The equations of one analysis, for a lattice of values `V`.
struct Equations<'a, V> {
    s: &'a S,
    forward: bool,
    isolated: bool,
    bottom: V,
    extremal: V,
    join: &'a dyn Fn(V, &V) -> V,
    transfer: &'a dyn Fn(usize, &V) -> V,
}

impl<V: Clone + PartialEq> Equations<'_, V> {
    fn solved(&self, start: &V) -> BTreeMap<usize, [V; 2]> {
        let (s, arriving, leaving) =
            (self.s, usize::from(!self.forward), usize::from(self.forward));
        let extremal_labels = if self.forward { [init(s)].into() } else { finals(s) };
        let edges: Vec<_> =
            flow(s).into_iter().map(|(a, b)| if self.forward { (a, b) } else { (b, a) }).collect();
        let mut table: BTreeMap<usize, [V; 2]> =
            blocks(s).into_keys().map(|label| (label, [start.clone(), start.clone()])).collect();
        loop {
            let before = table.clone();
            for (label, row) in &mut table {
                let is_extremal = extremal_labels.contains(label);
                let first = if is_extremal { &self.extremal } else { &self.bottom };
                row[arriving] = (edges.iter())
                    .filter(|(_, to)| to == label && !(is_extremal && self.isolated))
                    .map(|(from, _)| &before[from][leaving])
                    .fold(first.clone(), self.join);
                row[leaving] = (self.transfer)(*label, &before[label][arriving]);
            }
            if table == before {
                return table;
            }
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Variant {
    pub from_top: bool,
    pub isolated: bool,
}

pub fn solve(analysis: Analysis, s: &S, live_at_end: &Facts, variant: Variant) -> Table {
    let (universe, extremal) = match analysis {
        ConstantPropagation => return constants(s, variant.from_top),
        LiveVariables => (written(variables(s)), live_at_end.clone()),
        ReachingDefinitions => (
            variables(s).iter().flat_map(|x| definitions_of(s, x)).collect(),
            written(variables(s).iter().map(|x| format!("({x},?)"))),
        ),
        AvailableExpressions | VeryBusyExpressions => (written(all_expressions(s)), Facts::new()),
        _ => panic!("{analysis:?} needs its universe and its extremal value here"),
    };
    let must = matches!(analysis, AvailableExpressions | VeryBusyExpressions);
    let (bottom, top) = if must { (universe, Facts::new()) } else { (Facts::new(), universe) };
    let sets: Table =
        blocks(s).into_iter().map(|(l, block)| (l, kill_and_gen(analysis, s, block))).collect();
    let equations = Equations {
        s,
        forward: matches!(analysis, ReachingDefinitions | AvailableExpressions),
        isolated: variant.isolated,
        bottom: bottom.clone(),
        extremal,
        join: &|a, b| if must { &a & b } else { &a | b },
        transfer: &|label, facts| &(facts - &sets[&label][0]) | &sets[&label][1],
    };
    equations.solved(if variant.from_top { &top } else { &bottom })
}

/// A value is `None` for ⊥, or else a store without the variables that are ⊤.
fn constants(s: &S, from_top: bool) -> Table {
    let blocks = blocks(s);
    let equations = Equations {
        s,
        forward: true,
        isolated: false,
        bottom: None,
        extremal: Some(Store::new()),
        join: &|a, b| match (a, b) {
            (Some(a), Some(b)) => {
                Some(a.into_iter().filter(|(x, n)| b.get(x) == Some(n)).collect())
            }
            (a, b) => a.or(b.clone()),
        },
        transfer: &|label, known| {
            let mut known = known.clone()?;
            if let block @ S::Assign(_, x, a) = blocks[&label] {
                let is_known = reads(block).iter().all(|y| known.contains_key(y));
                match is_known.then(|| value(a, &known)) {
                    Some(Ok(n)) => known.insert(x, n),
                    _ => known.remove(x),
                };
            }
            Some(known)
        },
    };
    let facts = |known: Option<Store>| {
        let known = known.expect("every label is reached");
        let value = |x| known.get(x).map_or("⊤".to_owned(), ToString::to_string);
        variables(s).into_iter().map(|x| format!("{x}↦{}", value(x))).collect()
    };
    let table = equations.solved(&from_top.then(Store::new));
    table.into_iter().map(|(label, row)| (label, row.map(facts))).collect()
}
