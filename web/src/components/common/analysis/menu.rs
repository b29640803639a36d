//! The menu of analyses.

use whilelab_core::catalogue::{Group, Named};
use whilelab_lab::link::{Choice, Session};
use yew::prelude::*;

use crate::components::context::use_dispatch;
use crate::components::widgets::{Menu, MenuItem};
use crate::state::Action;

#[derive(Clone, Properties, PartialEq)]
pub struct AnalysisMenuProps {
    chosen: Option<Named>,
    has_own: bool,
}

impl AnalysisMenuProps {
    pub fn of(session: &Session) -> Self {
        Self { chosen: session.analysis, has_own: !session.definition.is_empty() }
    }

    pub fn showing(self, named: Named) -> Self {
        Self { chosen: Some(named), ..self }
    }
}

#[component]
pub fn AnalysisMenu(&AnalysisMenuProps { chosen, has_own }: &AnalysisMenuProps) -> Html {
    let onchange = use_dispatch().callback(Action::SetAnalysis);
    let mut items = Vec::new();
    let mut is_listed = false;
    for group in Group::ALL {
        for named in group.analyses() {
            items.push(MenuItem::new(Some(named), named.key(), named.title()).under(group.title()));
            is_listed |= chosen == Some(named);
        }
    }
    // A link can name the definition of a built-in analysis, which the groups leave out.
    if let Some(named) = chosen.filter(|_| !is_listed) {
        items.push(MenuItem::new(chosen, named.key(), format!("{}, as defined", named.title())));
    }
    if has_own || chosen.is_none() {
        let own = None::<Named>;
        items.push(MenuItem::new(own, own.key(), own.title()));
    }
    html! { <Menu<Option<Named>> name="Which analysis" {items} {chosen} {onchange} /> }
}
