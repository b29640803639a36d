//! Decides which rows of a long table to draw, and which row to scroll to.

use std::ops::Range;

use whilelab_lab::panes::Followed;

use super::row_heights::RowHeights;
use crate::components::widgets::viewport::Viewport;

/// The pixels beyond each edge of the view that are drawn too. At least one row always is.
const SPARE_HEIGHT: f64 = 30.0;
/// The height in pixels that is assumed until the table has been measured.
const LEAST_VIEW_HEIGHT: i32 = 120;

/// What a table remembers from one drawing to the next.
#[derive(Default)]
pub struct VisibleRows {
    pub heights: RowHeights,
    /// The row to scroll to once it has been drawn.
    pub target: Option<usize>,
    /// The last such row, which is brought back into view if the table is resized.
    last_target: Option<usize>,
    followed: Followed<usize>,
    first_row: usize,
    size: (i32, i32),
}

impl VisibleRows {
    /// Notes the row to scroll to, if a followed row has moved or the view has changed under it.
    pub fn follow(&mut self, rows: &Range<usize>, followed: Followed<usize>, viewport: Viewport) {
        let size = (viewport.width, viewport.height);
        // When the table starts at another row, even a row that has not moved is somewhere else.
        let before = if rows.start == self.first_row { self.followed } else { Followed::default() };
        let after_resize = self.last_target.filter(|_| size != self.size);
        let wanted = followed.moved_since(before).or(self.target).or(after_resize);
        self.target = wanted.filter(|row| rows.contains(row));
        self.last_target = self.target.or(self.last_target);
        if viewport.width != self.size.0 {
            self.heights = RowHeights::default();
        }
        self.followed = followed;
        self.first_row = rows.start;
        self.size = size;
    }

    /// The first row that is in view.
    pub fn top_row(&self, rows: &Range<usize>, viewport: Viewport) -> usize {
        rows.start + self.heights.count_within(rows.clone(), f64::from(viewport.top))
    }

    /// The rows in view, or those round the target if that is about to be scrolled to.
    pub fn to_draw(&self, rows: &Range<usize>, viewport: Viewport) -> Range<usize> {
        let view = f64::from(viewport.height.max(LEAST_VIEW_HEIGHT));
        let up_from = |row: usize, pixels: f64| {
            row - self.heights.count_within((rows.start..row).rev(), pixels)
        };
        let from_top = |top: usize| {
            let top = top.min(up_from(rows.end, view)).min(rows.end - 1);
            // Hardly any of the top row may be in view.
            let below = self.heights.count_within(top + 1..rows.end, view + SPARE_HEIGHT);
            let start = up_from(top, SPARE_HEIGHT).saturating_sub(1);
            start.max(rows.start)..rows.end.min(top + below + 2)
        };
        let in_view = from_top(self.top_row(rows, viewport));
        match self.target {
            Some(target) if !in_view.contains(&target) => from_top(up_from(target, view / 2.0)),
            _ => in_view,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ROWS: Range<usize> = 0..10_000;

    fn scrolled_to(top: i32) -> Viewport {
        Viewport { left: 0, top, width: 400, height: 280 }
    }

    #[test]
    fn only_the_rows_in_view_and_a_few_more_are_drawn() {
        let visible = VisibleRows::default();
        assert_eq!(visible.to_draw(&ROWS, scrolled_to(28 * 100)), 98..113);
        assert_eq!(visible.to_draw(&ROWS, scrolled_to(i32::MAX)), 9_988..10_000);
        assert_eq!(visible.to_draw(&(0..3), scrolled_to(28 * 100)), 0..3);
    }

    #[test]
    fn tall_rows_fill_the_view_sooner() {
        let mut visible = VisibleRows::default();
        visible.heights.record(0, &[28.0, 28.0, 500.0, 28.0, 28.0]);
        assert_eq!(visible.to_draw(&ROWS, scrolled_to(0)), 0..3);
        assert_eq!(visible.top_row(&ROWS, scrolled_to(555)), 2);
        assert_eq!(visible.top_row(&ROWS, scrolled_to(556)), 3);
    }

    #[test]
    fn a_followed_row_is_drawn_when_it_moves_and_then_leaves_scrolling_alone() {
        let mut visible = VisibleRows::default();
        let followed = Followed { current: Some(5_000), selected: None };
        visible.follow(&ROWS, followed, scrolled_to(0));
        assert!(visible.to_draw(&ROWS, scrolled_to(0)).contains(&5_000));
        assert_eq!(visible.target.take(), Some(5_000));
        visible.follow(&ROWS, followed, scrolled_to(0));
        assert_eq!(visible.to_draw(&ROWS, scrolled_to(0)).start, 0);
    }
}
