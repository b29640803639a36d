//! A table that scrolls, keeps one row in view, and when it is long draws only what can be seen.

use std::ops::Range;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use whilelab_core::notation::Text;
use yew::prelude::*;

use super::{Viewport, typeset, use_viewport};
use crate::browser::closest;
use crate::lab::Lab;
use crate::markup::{Child, div, tag};

/// A program of up to this many labels has all its rows drawn.
pub const SHORT: usize = 64;
const MOST_PRINTED: usize = 2_000;
/// Rows drawn beyond each edge of the view.
const SPARE: usize = 2;
const FOCUSABLE: &str = "textarea, button";
/// In rem.
const PAPER_WIDTH: usize = 44;

#[derive(Properties)]
pub struct Rows {
    pub lab: Lab,
    pub class: &'static str,
    pub heads: Vec<Text>,
    /// The numbers of the rows. Each `<tr>` has its own as `data-row`.
    pub range: Range<usize>,
    /// Up to this many rows are all drawn, and their cells may wrap.
    pub most_whole: usize,
    /// In rem. With less, the cells of a row go under one another.
    pub least_width: usize,
    /// When one of these changes, its row is brought into view.
    pub follow: [Option<usize>; 2],
    pub rows: Row,
}

pub type Row = Rc<dyn Fn(&Lab, Range<usize>, Room) -> Vec<Html>>;

/// What a row has to fit in.
#[derive(Clone, Copy)]
pub struct Room {
    /// Of half a rem each.
    pub characters: usize,
    pub is_folded: bool,
}

impl Room {
    fn of(rows: &Rows, viewport: Viewport) -> Self {
        let page = &rows.lab.page;
        let width = match viewport.width as usize {
            _ if page.is_printing => PAPER_WIDTH,
            0 => page.width as usize,
            pixels => page.display.rem(pixels as u32) as usize,
        };
        Self { characters: 2 * width, is_folded: width < rows.least_width }
    }
}

impl PartialEq for Rows {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

pub fn table(rows: Rows) -> Html {
    let key = rows.class;
    html!(<Scroller {key} ..rows />)
}

#[derive(Default)]
struct Memory {
    followed: [Option<usize>; 2],
    /// The row to bring into view once it has been drawn.
    target: Option<usize>,
    /// The last such row, which is brought back if the table is resized.
    revealed: Option<usize>,
    size: (i32, i32),
    row_height: f64,
    start: usize,
}

#[component]
fn Scroller(props: &Rows) -> Html {
    let (node, memory) = (use_node_ref(), use_mut_ref(Memory::default));
    let (viewport, range) = (use_viewport(&node), props.range.clone());
    let is_long =
        range.len() > if props.lab.page.is_printing { MOST_PRINTED } else { props.most_whole };
    let (drawn, row_height) = {
        let mut memory = memory.borrow_mut();
        let has_slid = std::mem::replace(&mut memory.start, range.start) != range.start;
        let changed = (0..2).find_map(|index| {
            props.follow[index]
                .filter(|_| has_slid || props.follow[index] != memory.followed[index])
        });
        let size = (viewport.width, viewport.height);
        let is_resized = std::mem::replace(&mut memory.size, size) != size;
        let wanted = changed.or(memory.target).or(memory.revealed.filter(|_| is_resized));
        (memory.followed, memory.target) = (props.follow, wanted.filter(|row| range.contains(row)));
        memory.revealed = memory.target.or(memory.revealed);
        let row_height = if memory.row_height > 0.0 { memory.row_height } else { 28.0 };
        let in_view = (f64::from(viewport.height.max(120)) / row_height) as usize + 1;
        let mut first = range.start + (f64::from(viewport.top) / row_height) as usize;
        if let Some(target) = memory
            .target
            .filter(|target| !(first.saturating_sub(1)..=first + in_view).contains(target))
        {
            first = target.saturating_sub(in_view / 2);
        }
        let first =
            first.min(range.end.saturating_sub(in_view)).saturating_sub(SPARE).max(range.start);
        (
            if is_long { first..range.end.min(first + in_view + 2 * SPARE) } else { range.clone() },
            row_height,
        )
    };
    let (redraw, measured) = (use_force_update(), node.clone());
    use_effect(move || {
        let (mut memory, Some(scroller)) = (memory.borrow_mut(), measured.cast::<Element>()) else {
            return;
        };
        let row = |selector: &str| scroller.query_selector(selector).ok().flatten();
        // Measuring makes the browser lay the page out, so it is done only when it can matter.
        if is_long && (memory.row_height == 0.0 || memory.target.is_some() || viewport.top > 0) {
            let height = row("tr[data-row]:not(.expanded)")
                .map_or(0.0, |row| row.get_bounding_client_rect().height());
            if height > 0.0
                && (std::mem::replace(&mut memory.row_height, height) - height).abs() > 0.01
                && (height - row_height).abs() > 0.01
            {
                drop(memory);
                return redraw.force_update();
            }
        }
        if viewport.height > 0 {
            memory
                .target
                .take()
                .and_then(|target| row(&format!("[data-row='{target}']")))
                .inspect(|row| reveal(&scroller, row));
        }
    });
    let spacer = |key: &'static str, rows: usize| {
        (rows > 0).then(|| {
            tag("tr")
                .class("spacer")
                .key(key)
                .set("aria-hidden", "true")
                .set("style", format!("height:{}px", (rows as f64 * row_height) as u64))
                .html()
        })
    };
    let room = Room::of(props, viewport);
    let (before, after) =
        (spacer("before", drawn.start - range.start), spacer("after", range.end - drawn.end));
    div("scroller")
        .class_if(!is_long, "whole")
        .node(&node)
        .set("tabindex", "0")
        .on_key(move_focus)
        .with(
            tag("table")
                .class(props.class)
                .class_if(is_long, "long")
                .class_if(room.is_folded, "folded")
                .with(
                    tag("thead").with(
                        tag("tr").each(
                            props.heads.iter().map(|head| {
                                tag("th").set("scope", "col").with(typeset(head)).html()
                            }),
                        ),
                    ),
                )
                .with(tag("tbody").each(
                    before.into_iter().chain((props.rows)(&props.lab, drawn, room)).chain(after),
                )),
        )
        .html()
}

/// Scrolls `scroller` alone, and never the page round it. A row's worth of what follows is shown too.
fn reveal(scroller: &Element, row: &Element) {
    let (outer, inner) = (scroller.get_bounding_client_rect(), row.get_bounding_client_rect());
    let margin = inner.height().min(outer.height() / 3.0);
    let above = inner.top() - outer.top() - margin;
    let below = inner.bottom() + margin - outer.top() - f64::from(scroller.client_height());
    scroller.set_scroll_top(
        scroller.scroll_top() + if above < 0.0 { above } else { below.clamp(0.0, above) } as i32,
    );
}

/// Up and Down go to the same column of the next row.
fn move_focus(event: KeyboardEvent) {
    let next = || {
        let (cell, row) = (closest(&event, "td")?, closest(&event, "tr")?);
        let row = match event.key().as_str() {
            "ArrowDown" => row.next_element_sibling()?,
            "ArrowUp" => row.previous_element_sibling()?,
            _ => return None,
        };
        let column = std::iter::successors(Some(cell), Element::previous_element_sibling).count();
        row.query_selector(&format!("td:nth-child({column}) :is({FOCUSABLE})"))
            .ok()??
            .dyn_into::<HtmlElement>()
            .ok()
    };
    if let Some(next) = next() {
        event.prevent_default();
        let _ = next.focus();
    }
}
