//! What any editor draws on its text. `glue/decorations.ts` has a type for each of these records.
//!
//! An editor asks only for the part of the text that is in view. All offsets are in UTF-16 units.

use std::rc::Rc;

use serde::Serialize;
use wasm_bindgen::prelude::*;
use whilelab_core::diagnostic::{Problem, Severity};

use super::offsets::{Stretch, Utf16Offsets};
use crate::browser::glue::MarkSource;

#[derive(Debug, PartialEq, Serialize)]
pub struct TokenMark {
    pub from: usize,
    pub to: usize,
    /// The class that colours it.
    pub class: &'static str,
    pub variable: Option<usize>,
}

#[derive(Serialize)]
pub struct ProblemMark {
    from: usize,
    to: usize,
    severity: Severity,
}

pub fn problem_marks(
    problems: &[Problem],
    offsets: &Utf16Offsets,
    wanted: Stretch,
) -> Vec<ProblemMark> {
    let is_wanted = offsets.touching(wanted);
    let mut marks = Vec::new();
    for problem in problems {
        let spans = problem.related.map(|(span, _)| span).into_iter().chain([problem.span]);
        for span in spans.filter(|&span| is_wanted(span)) {
            let Stretch { from, to } = offsets.stretch(span);
            marks.push(ProblemMark { from, to, severity: problem.severity });
        }
    }
    marks
}

pub fn mark_source<Marks: 'static, Mark: Serialize>(
    marks: &Rc<Marks>,
    find: impl Fn(&Marks, Stretch) -> Vec<Mark> + 'static,
) -> MarkSource {
    let marks = marks.clone();
    Closure::new(move |from, to| to_js(&find(&marks, Stretch { from, to })))
}

pub fn to_js(marks: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(marks).expect("marks hold only strings and small numbers")
}
