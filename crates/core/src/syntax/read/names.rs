//! Finds the variables of a text, and the one that each name stands for.

use rustc_hash::FxHashSet;

use super::fault::{Fault, Limit, Result};
use super::tokens::{Token, Tokens};
use crate::limits::VARIABLES;
use crate::syntax::tree::{Variable, find_variable};
use crate::syntax::words::{is_reserved, plain_name};

/// The names of the variables, sorted.
pub fn sorted(source: &str, tokens: &Tokens) -> Result<Vec<String>> {
    let mut seen = FxHashSet::default();
    for span in tokens.names() {
        seen.insert(plain_name(span.of(source)));
        if seen.len() > VARIABLES {
            return Err(Fault::PastLimit(Limit::Variables, span));
        }
    }
    let mut names: Vec<String> = seen.into_iter().map(String::from).collect();
    names.sort();
    Ok(names)
}

/// The variable for each name among `tokens`, by the `sorted` names.
pub fn variables(source: &str, tokens: &[Token], sorted: &[String]) -> Result<Vec<Variable>> {
    let variable = |&Token { span, .. }| {
        let name = plain_name(span.of(source));
        match find_variable(sorted, &name) {
            _ if is_reserved(&name) => Err(Fault::KeywordAsName(span)),
            Some(variable) if name.starts_with(|c: char| c.is_alphabetic() || c == '_') => {
                Ok(variable)
            }
            _ => Err(Fault::NotAName(span)),
        }
    };
    tokens.iter().filter(|token| token.is_name()).map(variable).collect()
}
