//! Decides which rows of a long table to draw, and which row to scroll to.

use std::ops::Range;

use crate::components::widgets::viewport::Viewport;
use crate::state::Followed;

/// The rows that are drawn beyond each edge of the view.
const SPARE_ROWS: usize = 2;
/// The sizes in pixels that are assumed until the table has been measured.
const USUAL_ROW_HEIGHT: f64 = 28.0;
const LEAST_VIEW_HEIGHT: i32 = 120;

/// What a table remembers from one drawing to the next.
#[derive(Default)]
pub struct VisibleRows {
    measured_row_height: Option<f64>,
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
        self.followed = followed;
        self.first_row = rows.start;
        self.size = size;
    }

    /// The rows in view, or those round the target if that is about to be scrolled to.
    pub fn to_draw(&self, rows: &Range<usize>, viewport: Viewport) -> Range<usize> {
        let rows_in = |pixels: i32| (f64::from(pixels) / self.row_height()) as usize;
        let in_view = rows_in(viewport.height.max(LEAST_VIEW_HEIGHT)) + 1;
        let top = rows.start + rows_in(viewport.top);
        let near = top.saturating_sub(1)..=top + in_view;
        let top = match self.target {
            Some(target) if !near.contains(&target) => target.saturating_sub(in_view / 2),
            _ => top,
        };
        let top = top.min(rows.end.saturating_sub(in_view));
        let start = top.saturating_sub(SPARE_ROWS).max(rows.start);
        start..rows.end.min(start + in_view + 2 * SPARE_ROWS)
    }

    /// The height of a row, in pixels.
    pub fn row_height(&self) -> f64 {
        self.measured_row_height.unwrap_or(USUAL_ROW_HEIGHT)
    }

    /// Measuring makes the browser lay the page out, so it is done only when it can matter.
    pub fn wants_measuring(&self, viewport: Viewport) -> bool {
        self.measured_row_height.is_none() || self.target.is_some() || viewport.top > 0
    }

    /// Notes the real height of a row, and says whether the table was drawn for another.
    pub fn set_row_height(&mut self, height: f64) -> bool {
        let is_news = (height - self.row_height()).abs() > 0.01;
        self.measured_row_height = Some(height);
        is_news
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
        assert_eq!(visible.to_draw(&ROWS, scrolled_to(i32::MAX)), 9_987..10_000);
        assert_eq!(visible.to_draw(&(0..3), scrolled_to(28 * 100)), 0..3);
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
