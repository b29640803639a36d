//! Keeps the page that embeds this one told of the height that it needs.

use gloo_timers::callback::Timeout;
use web_sys::Element;
use whilelab_lab::link::Mode;

use crate::browser::{self, PageHeight};

/// The milliseconds without drawing after which the page is measured.
const SETTLING_TIME: u32 = 80;

/// While these stay the same the frame only grows, so that stepping does not shake the page round it.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Setting {
    pub opening: u32,
    pub mode: Mode,
    pub width: u32,
}

#[derive(Default)]
pub struct FrameHeight {
    setting: Setting,
    height: PageHeight,
    timer: Option<Timeout>,
}

impl FrameHeight {
    pub fn measured(&self) -> &PageHeight {
        &self.height
    }

    /// `on_settled` must lead to a call of [`Self::measure`].
    pub fn schedule(&mut self, on_settled: impl FnOnce() + 'static) {
        self.timer = Some(Timeout::new(SETTLING_TIME, on_settled));
    }

    /// Says whether the rows need drawing at other heights.
    pub fn measure(&mut self, lab: &Element, setting: Setting) -> bool {
        let Some(mut height) = PageHeight::of(lab) else { return false };
        if std::mem::replace(&mut self.setting, setting) == setting {
            height.wanted = height.wanted.max(self.height.wanted);
            for (row, before) in height.rows.iter_mut().zip(&self.height.rows) {
                row.wanted = row.wanted.max(before.wanted);
            }
        }
        if height.wanted != self.height.wanted {
            browser::tell_parent_height(height.wanted);
        }
        std::mem::replace(&mut self.height, height) != self.height
    }
}
