//! The menu of analyses.

use whilelab_core::analysis::Group;
use whilelab_lab::link::{AnalysisChoice, Choice, Session};
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Menu, MenuItem};
use crate::state::Action;

#[derive(Clone, Properties, PartialEq)]
pub struct AnalysisMenuProps {
    pub chosen: AnalysisChoice,
    has_own: bool,
}

impl AnalysisMenuProps {
    pub fn of(session: &Session) -> Self {
        Self { chosen: session.analysis, has_own: !session.definition.is_empty() }
    }

    pub fn showing(self, chosen: AnalysisChoice) -> Self {
        Self { chosen, ..self }
    }
}

#[component]
pub fn AnalysisMenu(&AnalysisMenuProps { chosen, has_own }: &AnalysisMenuProps) -> Html {
    let onchange = use_dispatch().callback(Action::SetAnalysis);
    let mut items = Vec::new();
    let mut is_listed = false;
    for group in Group::ALL {
        for named in group.analyses() {
            items
                .push(MenuItem::new(named.into(), named.key(), named.title()).under(group.title()));
            is_listed |= chosen == named.into();
        }
    }
    // A link can name the definition of a built-in analysis, which the groups leave out.
    if let Some(named) = chosen.named().filter(|_| !is_listed) {
        items.push(MenuItem::new(chosen, named.key(), format!("{}, as defined", named.title())));
    }
    if has_own || chosen == AnalysisChoice::Own {
        let own = AnalysisChoice::Own;
        items.push(MenuItem::new(own, own.key(), own.title()));
    }
    html! { <Menu<AnalysisChoice> name="Which analysis" {items} {chosen} {onchange} /> }
}
