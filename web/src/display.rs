//! The size of the text and the theme, which this browser remembers and no link carries.

use crate::browser::{Storage, document, width};
use crate::state::drafts::Shelf;

const KEY: &str = "whilelab:display";
/// Pixels of width from which the text starts larger.
const LARGE_SCREEN: u32 = 1800;

/// Each is a key and a title.
pub const THEMES: [(&str, &str); 3] =
    [("system", "As the system"), ("light", "Light"), ("dark", "Dark")];
pub const SIZES: [u32; 5] = [100, 112, 125, 150, 200];

#[derive(Clone, Copy, PartialEq)]
pub struct Display {
    pub theme: &'static str,
    /// Per cent.
    pub text_size: u32,
}

impl Display {
    pub fn stored() -> Self {
        let record = Storage::lasting().get(KEY).unwrap_or_default();
        let (theme, size) = record.split_once(' ').unwrap_or_default();
        let size = size.parse().ok().filter(|size| SIZES.contains(size));
        Self {
            theme: THEMES.iter().find(|known| known.0 == theme).unwrap_or(&THEMES[0]).0,
            text_size: size.unwrap_or(if width() < LARGE_SCREEN { 100 } else { 125 }),
        }
    }

    pub fn store(self) {
        Storage::lasting().set(KEY, Some(&format!("{} {}", self.theme, self.text_size)));
    }

    pub fn show(self) {
        if let Some(root) = document().document_element() {
            let _ = root.set_attribute("data-theme", self.theme);
            let _ = root.set_attribute("style", &format!("font-size:{}%", self.text_size));
        }
    }

    pub fn rem(self, pixels: u32) -> u32 {
        pixels * 100 / (16 * self.text_size)
    }

    pub fn pixels(self, rem: u32) -> u32 {
        rem * 16 * self.text_size / 100
    }
}
