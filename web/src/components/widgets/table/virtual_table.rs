//! The table component. Empty spacers stand in for the rows that are out of view.

use std::ops::Range;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlTableCellElement};
use whilelab_core::notation::Text;
use whilelab_lab::panes::{Followed, RowSpace};
use yew::prelude::*;

use super::cells::FEW_LABELS;
use super::columns::Columns;
use super::visible_rows::VisibleRows;
use crate::browser::closest;
use crate::components::context::{Page, use_page};
use crate::components::widgets::typeset::typeset;
use crate::components::widgets::viewport::{Viewport, use_viewport};

/// On paper, a table of up to this many rows is drawn whole.
const MOST_PRINTED_ROWS: usize = 2_000;
/// The width of a printed page, in rem.
const PAPER_WIDTH: usize = 44;

fn row_space(page: Page, viewport: Viewport, least_width: usize) -> RowSpace {
    let width = match viewport.width {
        _ if page.is_printing => PAPER_WIDTH,
        0 => page.width as usize,
        pixels => page.display.to_rem(pixels as u32) as usize,
    };
    RowSpace { characters: 2 * width, is_folded: width < least_width }
}

#[derive(Properties, PartialEq)]
pub struct VirtualTableProps {
    pub class: &'static str,
    pub heads: Vec<Text>,
    /// The numbers of all the rows.
    pub rows: Range<usize>,
    /// Draws one keyed `<tr>` for each of the rows that it is given.
    pub draw_rows: Callback<(Range<usize>, RowSpace), Html>,
    pub followed: Followed<usize>,
    /// A table of up to this many rows is drawn whole.
    #[prop_or(FEW_LABELS)]
    pub most_drawn_whole: usize,
    /// The width in rem below which the rows are folded.
    #[prop_or_default]
    pub least_width: usize,
    /// These keep the columns of a long table still, whichever rows are drawn.
    #[prop_or_default]
    pub columns: Columns,
}

#[component]
pub fn VirtualTable(props: &VirtualTableProps) -> Html {
    let page = use_page();
    let scroller = use_node_ref();
    let body = use_node_ref();
    let viewport = use_viewport(&scroller);
    let visible = use_mut_ref(VisibleRows::default);
    let redraw = use_force_update();

    let rows = &props.rows;
    let most = if page.is_printing { MOST_PRINTED_ROWS } else { props.most_drawn_whole };
    let is_long = rows.len() > most;
    visible.borrow_mut().follow(rows, props.followed, viewport);
    let drawn = if is_long { visible.borrow().to_draw(rows, viewport) } else { rows.clone() };
    let [above, below] = [rows.start..drawn.start, drawn.end..rows.end]
        .map(|hidden| visible.borrow().heights.total(hidden));

    let elements =
        RowElements { body: body.clone(), drawn: drawn.clone(), has_spacer: above > 0.0 };
    let (scrolled, all) = (scroller.clone(), rows.clone());
    use_effect(move || {
        // A table behind a tab has no size.
        let Some(scroller) = scrolled.cast::<Element>().filter(|_| viewport.height > 0) else {
            return;
        };
        let mut visible = visible.borrow_mut();
        if is_long && measure(&mut visible, &all, &elements, &scroller) {
            redraw.force_update();
        } else if let Some(row) = visible.target.take().and_then(|target| elements.get(target)) {
            scroll_to_row(&scroller, &row);
        }
    });

    let space = row_space(page, viewport, props.least_width);
    let spacer = |pixels: f64| {
        html! {
            if pixels > 0.0 {
                <tr class="spacer" aria-hidden="true" style={format!("height:{pixels:.2}px")} />
            }
        }
    };
    let shares = if is_long { props.columns.shares(space.characters) } else { Vec::new() };
    let class =
        classes!(props.class, is_long.then_some("long"), space.is_folded.then_some("folded"));
    html! {
        <div
            ref={scroller}
            class={classes!("scroller", (!is_long).then_some("whole"))}
            tabindex="0"
            onkeydown={move_focus}
        >
            <table {class}>
                <thead>
                    <tr>
                        for (column, head) in props.heads.iter().enumerate() {
                            <th scope="col" style={shares.get(column).map(|share| format!("width:{share}%"))}>
                                { typeset(head) }
                            </th>
                        }
                    </tr>
                </thead>
                <tbody ref={body}>
                    { spacer(above) }
                    { props.draw_rows.emit((drawn, space)) }
                    { spacer(below) }
                </tbody>
            </table>
        </div>
    }
}

/// Notes the heights of the rows that were drawn, and says whether the table was drawn for others.
fn measure(
    visible: &mut VisibleRows,
    rows: &Range<usize>,
    elements: &RowElements,
    scroller: &Element,
) -> bool {
    let drawn = elements.drawn.clone();
    let top_row = visible.top_row(rows, Viewport::of(scroller)).clamp(drawn.start, drawn.end);
    let above_before = visible.heights.total(rows.start..top_row);
    let heights = drawn.clone().filter_map(|row| elements.get(row));
    let heights: Vec<f64> = heights.map(|row| row.get_bounding_client_rect().height()).collect();
    let is_news = visible.heights.record(drawn.start, &heights);
    // The row at the top of the view stays there, even if those above it were misjudged.
    let growth = (visible.heights.total(rows.start..top_row) - above_before).round() as i32;
    if growth != 0 {
        scroller.set_scroll_top(scroller.scroll_top() + growth);
    }
    is_news
}

/// Finds the elements of the rows that were drawn.
struct RowElements {
    body: NodeRef,
    drawn: Range<usize>,
    has_spacer: bool,
}

impl RowElements {
    fn get(&self, row: usize) -> Option<Element> {
        if !self.drawn.contains(&row) {
            return None;
        }
        let index = row - self.drawn.start + usize::from(self.has_spacer);
        self.body.cast::<Element>()?.children().item(index as u32)
    }
}

/// Scrolls `scroller` alone, and never the page round it. A little of what is next to the row shows too.
fn scroll_to_row(scroller: &Element, row: &Element) {
    let (outer, inner) = (scroller.get_bounding_client_rect(), row.get_bounding_client_rect());
    let margin = inner.height().min(outer.height() / 3.0);
    let to_top = inner.top() - outer.top() - margin;
    let to_bottom = inner.bottom() + margin - outer.top() - f64::from(scroller.client_height());
    let distance = if to_top < 0.0 { to_top } else { to_bottom.clamp(0.0, to_top) };
    scroller.set_scroll_top(scroller.scroll_top() + distance as i32);
}

/// Up and Down move the focus to the same column of the next row.
fn move_focus(event: KeyboardEvent) {
    if let Some(control) = control_in_next_row(&event) {
        event.prevent_default();
        let _ = control.focus();
    }
}

fn control_in_next_row(event: &KeyboardEvent) -> Option<HtmlElement> {
    let cell: HtmlTableCellElement = closest(event, "td")?.unchecked_into();
    let row = match event.key().as_str() {
        "ArrowDown" => cell.parent_element()?.next_element_sibling()?,
        "ArrowUp" => cell.parent_element()?.previous_element_sibling()?,
        _ => return None,
    };
    let next_cell = row.children().item(cell.cell_index() as u32)?;
    next_cell.query_selector("textarea, button").ok()??.dyn_into().ok()
}
