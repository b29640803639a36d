//! The JSON of `exercise` and `mark`, which the command line and the JavaScript package share.

use std::collections::BTreeMap;

use serde::Serialize;
use whilelab_core::{Diagnostic, fields};

use super::marker::Marked;
use crate::practise::Exercise;

#[derive(Serialize)]
pub struct ExerciseReport {
    source: String,
    state: BTreeMap<String, String>,
}

impl From<Exercise> for ExerciseReport {
    fn from(exercise: Exercise) -> Self {
        let bindings = fields::bindings(&exercise.state).unwrap_or_default();
        let state = bindings.iter().map(|&(name, value)| (name.into(), value.into())).collect();
        Self { source: exercise.code, state }
    }
}

#[derive(Serialize)]
pub struct MarkReport {
    pub submissions: Vec<Submission>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Either the counts or the problem are `None`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Submission {
    pub right: Option<usize>,
    pub total: Option<usize>,
    #[serde(rename = "unsafe")]
    pub unsafe_cells: Option<usize>,
    pub imprecise: Option<usize>,
    pub follow_on: Option<usize>,
    pub blank: Option<usize>,
    pub unreadable: Option<usize>,
    pub seed: Option<String>,
    pub problem: Option<String>,
}

impl From<Result<Marked, String>> for Submission {
    fn from(marked: Result<Marked, String>) -> Self {
        let score = marked.as_ref().ok().map(|marked| marked.score);
        Self {
            right: score.map(|score| score.right),
            total: score.map(|score| score.total),
            unsafe_cells: score.map(|score| score.unsafe_cells),
            imprecise: score.map(|score| score.imprecise),
            follow_on: score.map(|score| score.follow_on),
            blank: score.map(|score| score.blank),
            unreadable: score.map(|score| score.unreadable),
            seed: marked.as_ref().ok().and_then(|marked| Some(marked.seed?.to_string())),
            problem: marked.err(),
        }
    }
}
