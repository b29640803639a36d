//! What the editor draws on the text, as the records that `glue/decorations.ts` reads.

use whilelab_core::diagnostic::{Severity, Span};
use whilelab_core::syntax::lines::Places;
use whilelab_core::syntax::{Colour, Label, Program};

use crate::state::Reading;

/// A browser counts UTF-16 units where the core counts bytes.
pub fn offsets(places: &mut Places, span: Span) -> [u32; 2] {
    [span.start, span.end].map(|offset| places.at(offset).utf16 as u32)
}

pub fn colours(reading: &Reading) -> Vec<u32> {
    let (mut places, mut records) = (Places::new(&reading.source), Vec::new());
    for (span, colour) in
        reading.parsed.tokens.colours().into_iter().filter(|token| token.1 != Colour::Number)
    {
        let program = reading.parsed.program.as_ref().filter(|_| colour == Colour::Variable);
        let variable = program.and_then(|program| program.variable_named(span.of(&reading.source)));
        records.extend(offsets(&mut places, span));
        records.extend([colour as u32, variable.map_or(0, |variable| variable.0 as u32 + 1)]);
    }
    records
}

pub fn problems(reading: &Reading) -> Vec<u32> {
    let (mut places, mut records) = (Places::new(&reading.source), Vec::new());
    for problem in &reading.parsed.problems {
        for span in problem.related.iter().map(|related| related.0).chain([problem.span]) {
            records.extend(offsets(&mut places, span));
            records.push(u32::from(problem.severity == Severity::Warning));
        }
    }
    records
}

/// `dead` is in ascending order.
pub fn blocks(source: &str, program: &Program, dead: &[Label]) -> Vec<[u32; 5]> {
    let mut places = Places::new(source);
    let record = |occurrence: &whilelab_core::syntax::Occurrence| {
        let ([from, to], label) = (offsets(&mut places, occurrence.span), occurrence.label);
        [
            from,
            to,
            label.0 as u32,
            occurrence.written as u32,
            u32::from(dead.binary_search(&label).is_ok()),
        ]
    };
    program.occurrences().iter().map(record).collect()
}

/// The one stretch that turns `old` into `new`: where it is in `old`, and what replaces it.
pub fn difference<'a>(old: &str, new: &'a str) -> (Span, &'a str) {
    let shared = |pairs: &mut dyn Iterator<Item = (char, char)>| {
        pairs.take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum::<usize>()
    };
    let start = shared(&mut old.chars().zip(new.chars()));
    let end = shared(&mut old[start..].chars().rev().zip(new[start..].chars().rev()));
    (Span::new(start, old.len() - end), &new[start..new.len() - end])
}
