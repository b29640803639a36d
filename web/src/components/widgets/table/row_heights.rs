//! The heights of the rows of a long table, of which only some have ever been drawn.

use std::collections::BTreeMap;
use std::ops::Range;

/// The height in pixels that is assumed until some rows have been measured.
const FIRST_GUESS: f64 = 28.0;
/// Heights that are nearer than this count as the same.
const TOLERANCE: f64 = 0.1;

#[derive(Default)]
pub struct RowHeights {
    /// The height of a row that has not been measured.
    usual: Option<f64>,
    /// The rows that have been measured and found to differ from that.
    unusual: BTreeMap<usize, f64>,
}

impl RowHeights {
    fn usual(&self) -> f64 {
        self.usual.unwrap_or(FIRST_GUESS)
    }

    pub fn of(&self, row: usize) -> f64 {
        self.unusual.get(&row).copied().unwrap_or(self.usual())
    }

    pub fn total(&self, rows: Range<usize>) -> f64 {
        let usual = self.usual();
        let excess: f64 = self.unusual.range(rows.clone()).map(|(_, height)| height - usual).sum();
        rows.len() as f64 * usual + excess
    }

    /// How many of `rows`, from the first, fit whole in `pixels`.
    pub fn count_within(&self, rows: impl Iterator<Item = usize>, pixels: f64) -> usize {
        let mut used = 0.0;
        let fitting = rows.take_while(|&row| {
            used += self.of(row);
            used <= pixels
        });
        fitting.count()
    }

    /// Notes the heights of the rows from `first` on, and says whether any was news.
    pub fn record(&mut self, first: usize, heights: &[f64]) -> bool {
        let mut is_news = false;
        if self.usual.is_none() && !heights.is_empty() {
            let mut sorted = heights.to_vec();
            sorted.sort_by(f64::total_cmp);
            self.usual = Some(sorted[sorted.len() / 2]);
            is_news = true;
        }
        for (row, &height) in (first..).zip(heights) {
            if (height - self.of(row)).abs() > TOLERANCE {
                self.unusual.insert(row, height);
                is_news = true;
            }
        }
        is_news
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_that_was_never_drawn_is_as_high_as_the_middle_one_that_was() {
        let mut heights = RowHeights::default();
        assert!(heights.record(5, &[20.0, 100.0, 40.0]));
        assert!(!heights.record(6, &[100.0, 40.0, 40.0]));
        assert_eq!(heights.total(0..10), 8.0 * 40.0 + 20.0 + 100.0);
        assert_eq!(heights.count_within(4..10, 159.0), 2);
        assert_eq!(heights.count_within(4..10, 160.0), 3);
    }
}
