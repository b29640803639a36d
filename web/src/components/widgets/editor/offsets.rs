//! The core counts a text in bytes, and the editor in UTF-16 units. This translates.

use serde::Serialize;
use whilelab_core::diagnostic::Span;

/// A part of a text, in UTF-16 units.
#[derive(Debug, PartialEq, Serialize)]
pub struct Stretch {
    pub from: usize,
    pub to: usize,
}

/// Both counts at the end of one character.
#[derive(Clone, Copy, Default)]
struct Landmark {
    bytes: usize,
    units: usize,
}

/// The two counts part only at characters outside ASCII, so there is a landmark after each of those.
pub struct Utf16Offsets(Vec<Landmark>);

impl Utf16Offsets {
    pub fn of(text: &str) -> Self {
        let mut last = Landmark::default();
        let mut landmarks = vec![last];
        for (start, character) in text.char_indices().filter(|(_, c)| !c.is_ascii()) {
            let units = last.units + (start - last.bytes) + character.len_utf16();
            last = Landmark { bytes: start + character.len_utf8(), units };
            landmarks.push(last);
        }
        Self(landmarks)
    }

    pub fn to_units(&self, bytes: usize) -> usize {
        let before = self.0[self.0.partition_point(|landmark| landmark.bytes <= bytes) - 1];
        before.units + (bytes - before.bytes)
    }

    pub fn to_bytes(&self, units: usize) -> usize {
        let before = self.0[self.0.partition_point(|landmark| landmark.units <= units) - 1];
        before.bytes + (units - before.units)
    }

    pub fn stretch(&self, span: Span) -> Stretch {
        Stretch { from: self.to_units(span.start), to: self.to_units(span.end) }
    }

    /// A test of whether a span overlaps or touches `wanted`.
    pub fn touching(&self, wanted: Stretch) -> impl Fn(Span) -> bool + use<> {
        let (start, end) = (self.to_bytes(wanted.from), self.to_bytes(wanted.to));
        move |span| span.start <= end && start <= span.end
    }
}

/// The one stretch that turns `old` into `new`: where it is in `old`, and what replaces it.
pub fn difference<'a>(old: &str, new: &'a str) -> (Span, &'a str) {
    fn shared_bytes(pairs: impl Iterator<Item = (char, char)>) -> usize {
        pairs.take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum()
    }
    let start = shared_bytes(old.chars().zip(new.chars()));
    let end = shared_bytes(old[start..].chars().rev().zip(new[start..].chars().rev()));
    (Span::new(start, old.len() - end), &new[start..new.len() - end])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn offsets_agree_with_counting_at_every_character() {
        let text = "é := 1; // 😀≤ ℓ\nx := é";
        let offsets = Utf16Offsets::of(text);
        for bytes in (0..=text.len()).filter(|&bytes| text.is_char_boundary(bytes)) {
            let units = text[..bytes].encode_utf16().count();
            assert_eq!((offsets.to_units(bytes), offsets.to_bytes(units)), (units, bytes));
        }
    }

    #[test]
    fn a_difference_is_the_shortest_stretch_of_whole_characters() {
        assert_eq!(difference("x := é;", "x := è;"), (Span::new(5, 7), "è"));
        assert_eq!(difference("aa", "aaa"), (Span::at(2), "a"));
    }
}
