//! The size of the text and the theme, which this browser remembers and no link carries.

use gloo_utils::document_element;
use whilelab_lab::link::Choice;

use super::storage::WebStorage;
use super::window::window_size;
use crate::state::storage::Storage;

const STORAGE_KEY: &str = "whilelab:display";
/// The window's width in pixels from which the text starts larger.
const LARGE_WINDOW: u32 = 1800;
const PIXELS_PER_REM: u32 = 16;

/// The sizes that can be chosen, in per cent.
pub const TEXT_SIZES: [u32; 5] = [100, 112, 125, 150, 200];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

impl Choice for Theme {
    fn options() -> Vec<(Self, &'static str, &'static str)> {
        vec![
            (Self::System, "system", "As the system"),
            (Self::Light, "light", "Light"),
            (Self::Dark, "dark", "Dark"),
        ]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DisplaySettings {
    pub theme: Theme,
    /// One of [`TEXT_SIZES`].
    pub text_size: u32,
}

impl DisplaySettings {
    /// The stored settings, or else those that suit the window.
    pub fn load() -> Self {
        let (window_width, _) = window_size();
        let record = WebStorage::local().get(STORAGE_KEY).unwrap_or_default();
        let (theme, size) = record.split_once(' ').unwrap_or_default();
        let size = size.parse().ok().filter(|size| TEXT_SIZES.contains(size));
        Self {
            theme: Theme::from_key(theme).unwrap_or_default(),
            text_size: size.unwrap_or(if window_width < LARGE_WINDOW { 100 } else { 125 }),
        }
    }

    /// The same with the largest text at which two panes still fit side by side in the window.
    pub fn for_presenting(self) -> Self {
        let (width, height) = window_size();
        let sizes = TEXT_SIZES.map(|text_size| Self { text_size, ..self });
        let fits = |size: &Self| size.to_rem(width) >= 50 && size.to_rem(height) >= 28;
        sizes.into_iter().rfind(fits).unwrap_or(sizes[0])
    }

    pub fn store(self) {
        WebStorage::local().set(STORAGE_KEY, &format!("{} {}", self.theme.key(), self.text_size));
    }

    pub fn apply_to_page(self) {
        let root = document_element();
        let _ = root.set_attribute("data-theme", self.theme.key());
        let _ = root.set_attribute("style", &format!("font-size:{}%", self.text_size));
    }

    pub fn to_rem(self, pixels: u32) -> u32 {
        pixels * 100 / (PIXELS_PER_REM * self.text_size)
    }
}
