//! Random programs as plain trees that owe nothing to the code under test, and a seeded way to try them.

use std::fmt::{self, Debug, Display};
use std::rc::Rc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use whilelab_core::syntax::{Program, parse};

/// Holds `property` against `cases` values, which are the same on every run.
pub fn for_all<T: Debug>(cases: u32, values: impl Strategy<Value = T>, property: impl Fn(T)) {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let result = runner.run(&values, |value| {
        property(value);
        Ok(())
    });
    if let Err(failure) = result {
        panic!("{failure}");
    }
}

#[track_caller]
pub fn program(source: &str) -> Rc<Program> {
    let parsed = parse(source);
    parsed.program.unwrap_or_else(|| panic!("{source}\nwas refused: {:?}", parsed.problems))
}

pub const NAMES: [&str; 4] = ["a", "b", "x", "y"];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum A {
    Variable(&'static str),
    Number(i64),
    Negate(Box<A>),
    Binary(Box<A>, &'static str, Box<A>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum B {
    Constant(bool),
    Not(Box<B>),
    Binary(Box<B>, &'static str, Box<B>),
    Compare(A, &'static str, A),
}

/// Each block carries its label.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum S {
    Assign(usize, &'static str, A),
    Skip(usize),
    Sequence(Box<S>, Box<S>),
    If(usize, B, Box<S>, Box<S>),
    While(usize, B, Box<S>),
}

fn one_of(options: &'static [&'static str]) -> impl Strategy<Value = &'static str> + Clone {
    prop::sample::select(options)
}

fn arithmetic() -> impl Strategy<Value = A> {
    let leaf =
        prop_oneof![3 => one_of(&NAMES).prop_map(A::Variable), 2 => (-3i64..5).prop_map(A::Number)];
    leaf.prop_recursive(3, 6, 2, |inner| {
        let operator = one_of(&["+", "+", "-", "-", "-", "*", "*", "/", "%"]);
        prop_oneof![
            1 => inner.clone().prop_map(|a| A::Negate(a.into())),
            6 => (inner.clone(), operator, inner).prop_map(|(a, op, b)| A::Binary(a.into(), op, b.into())),
        ]
    })
}

fn test() -> impl Strategy<Value = B> {
    let relation = one_of(&["=", "!=", "<", "<=", ">", ">="]);
    let leaf = prop_oneof![
        1 => any::<bool>().prop_map(B::Constant),
        8 => (arithmetic(), relation, arithmetic()).prop_map(|(a, op, b)| B::Compare(a, op, b)),
    ];
    leaf.prop_recursive(2, 3, 2, |inner| {
        prop_oneof![
            inner.clone().prop_map(|b| B::Not(b.into())),
            (inner.clone(), one_of(&["and", "or"]), inner).prop_map(|(a, op, b)| B::Binary(
                a.into(),
                op,
                b.into()
            )),
        ]
    })
}

/// Programs labelled 1, 2, 3, … in source order.
pub fn statements() -> impl Strategy<Value = S> {
    let leaf = prop_oneof![6 => (one_of(&NAMES), arithmetic()).prop_map(|(x, a)| S::Assign(0, x, a)), 1 => Just(S::Skip(0))];
    let tree = leaf.prop_recursive(5, 24, 2, |inner| {
        prop_oneof![
            4 => (inner.clone(), inner.clone()).prop_map(|(a, b)| S::Sequence(a.into(), b.into())),
            2 => (test(), inner.clone(), inner.clone()).prop_map(|(t, a, b)| S::If(0, t, a.into(), b.into())),
            2 => (test(), inner).prop_map(|(t, a)| S::While(0, t, a.into())),
        ]
    });
    tree.prop_map(|tree| tree.numbered(&mut 0))
}

/// The same, but now and then with loops unrolled once, which repeats their labels.
pub fn statements_with_repeats() -> impl Strategy<Value = S> {
    (statements(), prop::bool::weighted(0.3))
        .prop_map(|(tree, unroll)| if unroll { tree.unrolled() } else { tree })
}

impl S {
    fn numbered(self, last: &mut usize) -> Self {
        *last += usize::from(!matches!(self, Self::Sequence(..)));
        let label = *last;
        match self {
            Self::Assign(_, x, a) => Self::Assign(label, x, a),
            Self::Skip(_) => Self::Skip(label),
            Self::Sequence(a, b) => {
                Self::Sequence(a.numbered(last).into(), b.numbered(last).into())
            }
            Self::If(_, t, a, b) => {
                Self::If(label, t, a.numbered(last).into(), b.numbered(last).into())
            }
            Self::While(_, t, a) => Self::While(label, t, a.numbered(last).into()),
        }
    }

    fn unrolled(self) -> Self {
        match self {
            Self::Sequence(a, b) => Self::Sequence(a.unrolled().into(), b.unrolled().into()),
            Self::If(label, t, a, b) => {
                Self::If(label, t, a.unrolled().into(), b.unrolled().into())
            }
            Self::While(_, _, ref body) => Self::Sequence(body.clone(), self.into()),
            elementary => elementary,
        }
    }
}

// Trees print with every bracket and label, so that their text leaves nothing to precedence.

impl Display for A {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Variable(name) => write!(out, "{name}"),
            Self::Number(number) => write!(out, "({number})"),
            Self::Negate(a) => write!(out, "(-{a})"),
            Self::Binary(a, operator, b) => write!(out, "({a} {operator} {b})"),
        }
    }
}

impl Display for B {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Constant(value) => write!(out, "{value}"),
            Self::Not(b) => write!(out, "(not {b})"),
            Self::Binary(a, connective, b) => write!(out, "({a} {connective} {b})"),
            Self::Compare(a, relation, b) => write!(out, "({a} {relation} {b})"),
        }
    }
}

impl Display for S {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Assign(label, x, a) => write!(out, "[{x} := {a}]^{label}"),
            Self::Skip(label) => write!(out, "[skip]^{label}"),
            Self::Sequence(a, b) => write!(out, "({a}; {b})"),
            Self::If(label, t, a, b) => write!(out, "(if [{t}]^{label} then {a} else {b})"),
            Self::While(label, t, a) => write!(out, "(while [{t}]^{label} do {a})"),
        }
    }
}

/// As it would be typed, leaving out the zeros.
pub fn write_state(state: &whilelab_core::semantics::State, program: &Program) -> String {
    let [typed, _] = whilelab_core::fields::write_pair([state; 2], program);
    typed
}
