//! A row of a table under test, with a field for its entry and one for its exit.

use whilelab_core::analysis::Side;
use whilelab_core::notation::Text;
use whilelab_core::syntax::Label;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{GrowingInput, label_row, text_cell};
use crate::state::CorrectnessAction;

#[derive(PartialEq)]
pub struct CellField {
    pub side: Side,
    pub text: AttrValue,
    pub is_invalid: bool,
    pub is_cited: bool,
}

#[derive(Properties, PartialEq)]
pub struct EditableRowProps {
    pub label: Label,
    pub name: Text,
    pub block: Text,
    /// The first word in the name of each field.
    pub caption: &'static str,
    pub fields: [CellField; 2],
    pub is_current: bool,
}

#[component]
pub fn EditableRow(props: &EditableRowProps) -> Html {
    let dispatch = use_dispatch();
    let input = |field: &CellField| {
        let cell = field.side.of(props.label);
        html! {
            <GrowingInput
                name={format!("{} at the {} of {}", props.caption, field.side.name(), props.name.as_str())}
                value={&field.text}
                placeholder="∅"
                is_invalid={field.is_invalid}
                onchange={dispatch.callback(move |text| CorrectnessAction::EditCell(cell, text))}
            />
        }
    };
    let cells = html! {
        <>
            { text_cell(&props.name) }
            { text_cell(&props.block) }
            for field in &props.fields {
                <td class={classes!(field.is_cited.then_some("cited"))} data-title={field.side.name()}>
                    { input(field) }
                </td>
            }
        </>
    };
    label_row(props.label, props.is_current, cells)
}
