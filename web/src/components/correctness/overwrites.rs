//! A reminder that run 2 is overwritten on the way, which is easily forgotten once a refutation is loaded.

use whilelab_core::notation::Text;
use whilelab_core::text;
use whilelab_lab::link::Session;
use whilelab_lab::panes::CELL_CHARACTERS;
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Button, typeset};
use crate::state::CorrectnessAction;

#[derive(Clone, Properties, PartialEq)]
pub struct OverwritesProps {
    sentence: Text,
}

impl OverwritesProps {
    pub fn of(session: &Session) -> Option<Self> {
        let all = || session.overwrites_by_step().filter(|(_, text)| !text.trim().is_empty());
        let (step, values) = all().min()?;
        let values = Text::math(values).shortened(CELL_CHARACTERS);
        let more = if all().count() > 1 { ", and again later" } else { "" };
        Some(Self {
            sentence: text!("Run 2 is overwritten with § at step §§.", values, step, more),
        })
    }
}

#[component]
pub fn Overwrites(props: &OverwritesProps) -> Html {
    let onclick = use_dispatch().sends(CorrectnessAction::ClearOverwrites);
    html! {
        <div class="tools">
            <span>{ typeset(&props.sentence) }</span>
            <Button text="Clear overwrites" {onclick} />
        </div>
    }
}
