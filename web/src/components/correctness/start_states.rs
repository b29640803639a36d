//! The fields for the start states of the twin runs.

use whilelab_core::fields::write_pair;
use whilelab_lab::panes::FieldText;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::TextField;
use crate::state::{Action, AppState, CorrectnessAction};

#[derive(Clone, Properties, PartialEq)]
pub struct StartStatesProps {
    pub first: FieldText,
    pub second: FieldText,
    /// What run 2 starts from while its field is empty.
    usual_second: AttrValue,
}

impl StartStatesProps {
    pub fn of(state: &AppState) -> Option<Self> {
        let results = state.results.as_ref()?;
        let twins = results.twins()?;
        let usual_second = match &twins.scrambled {
            Some(second) if *second != results.start => {
                let [_, second] = write_pair([&results.start, second], &results.program);
                second.into()
            }
            _ => "as run 1".into(),
        };
        let second = FieldText::new(&state.session.second, twins.second_remark.clone());
        Some(Self { first: state.start_state_field(), second, usual_second })
    }
}

#[component]
pub fn StartStates(props: &StartStatesProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <>
            <TextField
                label="Run 1"
                field={props.first.clone()}
                placeholder="all 0"
                onchange={dispatch.callback(Action::SetStartState)}
            />
            <TextField
                label="Run 2"
                field={props.second.clone()}
                placeholder={&props.usual_second}
                onchange={dispatch.callback(CorrectnessAction::SetSecondState)}
            />
        </>
    }
}
