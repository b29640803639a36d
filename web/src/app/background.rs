//! Runs the store's background jobs in short tasks, so that input and drawing get their turn.

use super::workspace::Workspace;
use crate::browser::{self, TaskPoster};

/// The milliseconds of work in one task, and between two drawings of its progress.
const TASK_TIME: f64 = 6.0;
const REDRAW_INTERVAL: f64 = 150.0;

pub struct BackgroundWork {
    poster: TaskPoster,
    is_requested: bool,
    has_undrawn_progress: bool,
    drawn_at: f64,
}

impl BackgroundWork {
    /// `on_task` must lead to a call of [`Self::work`].
    pub fn new(on_task: impl Fn() + 'static) -> Self {
        let poster = TaskPoster::new(on_task);
        Self { poster, is_requested: false, has_undrawn_progress: false, drawn_at: 0.0 }
    }

    /// Asks for a task, unless one is on its way.
    pub fn request(&mut self) {
        if !self.is_requested {
            self.is_requested = true;
            self.poster.post();
        }
    }

    /// Works for the time of one task, and says whether the app should be drawn again.
    pub fn work(&mut self, workspace: &mut Workspace) -> bool {
        self.is_requested = false;
        let deadline = browser::now() + TASK_TIME;
        while workspace.work() {
            self.has_undrawn_progress = true;
            if browser::now() > deadline {
                self.request();
                return deadline - self.drawn_at > REDRAW_INTERVAL;
            }
        }
        self.has_undrawn_progress
    }

    pub fn note_drawn(&mut self) {
        self.drawn_at = browser::now();
        self.has_undrawn_progress = false;
    }
}
