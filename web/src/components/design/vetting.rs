//! The Vetting pane.

use whilelab_core::analysis::definition::Definition;
use yew::prelude::*;

use super::rule_tables::RuleTables;
use crate::components::widgets::Pane;
use crate::state::AppState;

#[derive(Properties, PartialEq)]
pub struct VettingProps {
    definition: Option<Definition>,
}

impl VettingProps {
    pub fn of(state: &AppState) -> Self {
        Self {
            definition: state
                .definition
                .as_ref()
                .and_then(|source| source.reading.definition.clone()),
        }
    }
}

#[component]
pub fn VettingPane(props: &VettingProps) -> Html {
    html! {
        <Pane>
            if let Some(definition) = props.definition.clone() {
                <div class="reading" tabindex="0"><RuleTables {definition} /></div>
            } else {
                <p class="waiting">{ "This appears once the definition can be read." }</p>
            }
        </Pane>
    }
}
