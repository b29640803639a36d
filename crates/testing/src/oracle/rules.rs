//! The values of expressions, and the eight rules as rewriting.

use std::collections::BTreeMap;

use dashu_int::IBig;
use dashu_int::ops::{BitTest, UnsignedAbs};
use whilelab_core::semantics::Halt;

use super::Name;
use crate::support::{A, B, S};

pub type Store = BTreeMap<Name, IBig>;

pub fn apply(left: IBig, operator: &str, right: IBig) -> Result<IBig, Halt> {
    let quotient = || {
        let magnitude = IBig::from((&left).unsigned_abs() / (&right).unsigned_abs());
        if (left < IBig::ZERO) == (right < IBig::ZERO) { magnitude } else { -magnitude }
    };
    let result = match operator {
        "+" => &left + &right,
        "-" => &left - &right,
        "*" => &left * &right,
        _ if right == IBig::ZERO => return Err(Halt::Stuck),
        "/" => quotient(),
        _ => &left - quotient() * &right,
    };
    if (&result).unsigned_abs().bit_len() > 65_536 { Err(Halt::TooLarge) } else { Ok(result) }
}

pub fn value(a: &A, store: &Store) -> Result<IBig, Halt> {
    match a {
        A::Variable(x) => Ok(store[x].clone()),
        A::Number(n) => Ok((*n).into()),
        A::Negate(a) => Ok(-value(a, store)?),
        A::Binary(a, operator, b) => apply(value(a, store)?, operator, value(b, store)?),
    }
}

/// ⟦b⟧s. The sides of the comparisons that it skips are added to `skipped`.
pub fn truth<'a>(b: &'a B, store: &Store, skipped: &mut Vec<&'a A>) -> Result<bool, Halt> {
    Ok(match b {
        B::Constant(value) => *value,
        B::Not(b) => !truth(b, store, skipped)?,
        B::Binary(a, connective, b) => match (truth(a, store, skipped)?, *connective) {
            (decided @ true, "or") | (decided @ false, "and") => {
                skipped.extend(super::compared(b));
                decided
            }
            _ => truth(b, store, skipped)?,
        },
        B::Compare(a, relation, b) => {
            let (a, b) = (value(a, store)?, value(b, store)?);
            match *relation {
                "=" => a == b,
                "!=" => a != b,
                "<" => a < b,
                "<=" => a <= b,
                ">" => a > b,
                _ => a >= b,
            }
        }
    })
}

/// Rewrites `s`, and gives what is left of it with the rules used, from root to axiom.
pub fn step(s: &S, store: &mut Store) -> Result<(Option<S>, Vec<&'static str>), Halt> {
    let then = |a: S, b: &S| Some(S::Sequence(a.into(), b.clone().into()));
    let holds = |b| truth(b, store, &mut Vec::new());
    Ok(match s {
        S::Skip(_) => (None, vec!["skip"]),
        S::If(_, b, a, _) if holds(b)? => (Some((**a).clone()), vec!["ifT"]),
        S::If(_, _, _, a) => (Some((**a).clone()), vec!["ifF"]),
        S::While(_, b, body) if holds(b)? => (then((**body).clone(), s), vec!["whT"]),
        S::While(..) => (None, vec!["whF"]),
        S::Assign(_, x, a) => {
            store.insert(x, value(a, store)?);
            (None, vec!["ass"])
        }
        S::Sequence(first, second) => match step(first, store)? {
            (Some(rest), above) => (then(rest, second), [vec!["seq1"], above].concat()),
            (None, above) => (Some((**second).clone()), [vec!["seqT"], above].concat()),
        },
    })
}

/// The configurations of a run of `most` steps at most, and why it stops if it does.
pub fn run(s: &S, mut store: Store, most: usize) -> (Vec<(Option<S>, Store)>, Option<Halt>) {
    let mut trace = vec![(Some(s.clone()), store.clone())];
    while let Some(s) = &trace[trace.len() - 1].0 {
        if trace.len() > most {
            return (trace, None);
        }
        match step(s, &mut store) {
            Ok((rest, _)) => trace.push((rest, store.clone())),
            Err(halt) => return (trace, Some(halt)),
        }
    }
    (trace, Some(Halt::Terminated))
}
