//! Measures the height that an embedded page needs, on a hidden copy that nothing constrains.

use wasm_bindgen::JsCast;
use web_sys::Element;

/// The heights of a row of panes, in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct RowHeight {
    /// At this height its panes show well.
    pub wanted: u32,
    /// Below this, a program or a graph would be cut, or a table have no row in view.
    pub least: u32,
}

/// The same for the whole page.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct PageHeight {
    pub wanted: u32,
    pub least: u32,
    pub rows: Vec<RowHeight>,
}

impl PageHeight {
    /// `layout.css` says how the copy is laid out, with the classes `measured` and `squeezed`.
    pub fn of(lab: &Element) -> Option<Self> {
        let copy: Element = lab.clone_node_with_deep(true).ok()?.unchecked_into();
        let main = copy.query_selector("main").ok()??;
        main.set_class_name(&main.class_name().replace("fitted", "stacked"));
        let rows = main.get_elements_by_class_name("row");
        let heights_with = |classes: &str| {
            copy.set_class_name(classes);
            let rows = (0..rows.length()).filter_map(|index| rows.item(index));
            (height(&copy), rows.map(|row| height(&row)).collect::<Vec<_>>())
        };
        lab.after_with_node_1(&copy).ok()?;
        let (wanted, wanted_rows) = heights_with("lab embedded measured");
        let (least, least_rows) = heights_with("lab embedded measured squeezed");
        copy.remove();
        let rows = wanted_rows.into_iter().zip(least_rows);
        let rows = rows.map(|(wanted, least)| RowHeight { wanted, least }).collect();
        Some(Self { wanted, least, rows })
    }
}

fn height(element: &Element) -> u32 {
    element.get_bounding_client_rect().height().ceil() as u32
}
