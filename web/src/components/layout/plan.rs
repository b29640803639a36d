//! The layout that suits the state and the window, as plain data.

use whilelab_core::correctness::live::StartingTable;
use whilelab_lab::link::Mode;

use super::arrangement::{Screen, pane_groups, tall_pane};
use crate::browser::PageHeight;
use crate::components::context::Page;
use crate::state::{AppState, PaneId};

#[derive(Clone, PartialEq)]
pub struct Plan {
    pub screen: Screen,
    pub groups: Vec<Group>,
    /// The pane that stands beside the rows, and is in none of them.
    pub tall: Option<PaneId>,
    /// The pane that fills the screen.
    pub filled: Option<PaneId>,
    /// The panes share the window's height. Otherwise each takes what it needs, and the page scrolls.
    pub is_fitted: bool,
    /// An embedded page is too low for its panes, so they scroll, and Step stays at its foot.
    pub is_cramped: bool,
}

/// A row of panes, or on a screen with tabs a set of tabs.
#[derive(Clone, PartialEq)]
pub struct Group {
    pub panes: Vec<PaneId>,
    /// The pane whose tab is open.
    pub open: PaneId,
    /// A row's share of the height.
    pub share: u32,
    /// The pixels that it must have, if it has been measured.
    pub least_height: Option<u32>,
}

impl Plan {
    /// An embedded page shares its height out by the rows that it has `measured`.
    pub fn of(state: &AppState, page: Page, measured: &PageHeight) -> Self {
        let session = &state.session;
        let screen = if page.is_printing {
            Screen::Medium
        } else if session.embed {
            Screen::of_width(page.width)
        } else if session.present && page.width >= 46 {
            Screen::TwoTabSets
        } else {
            Screen::of_window(page.width, page.height, page.display.text_size > 100)
        };
        let mut groups = pane_groups(session, state.lesson_panes(), screen);
        let filled = state.ui.filled.filter(|pane| groups.concat().contains(pane));
        let tall = tall_pane(session, &groups, screen);
        groups.retain(|row| Some(row[0]) != tall);
        let top_share = match session.mode {
            Mode::Explore => 62,
            Mode::Solve => 42,
            Mode::Design => 40,
            _ if session.tests_claims() => 40,
            _ => 54,
        };
        let group = |(index, panes): (usize, Vec<PaneId>)| Group {
            open: open_tab(state, &panes),
            share: match measured.rows.get(index) {
                Some(row) => row.wanted,
                None if index == 0 => top_share,
                None => 100 - top_share,
            },
            least_height: measured.rows.get(index).map(|row| row.least),
            panes,
        };
        let scrolls = matches!(screen, Screen::Medium | Screen::Narrow);
        Self {
            screen,
            groups: groups.into_iter().enumerate().map(group).collect(),
            tall,
            filled,
            is_fitted: !scrolls || session.embed || filled.is_some(),
            is_cramped: filled.is_none() && page.display.to_rem(measured.least) > page.height,
        }
    }

    pub fn panes(&self) -> impl Iterator<Item = PaneId> {
        self.groups.iter().flat_map(|group| group.panes.iter().copied()).chain(self.tall)
    }
}

/// The pane that was last asked for, or else the one that the mode is about.
fn open_tab(state: &AppState, tabs: &[PaneId]) -> PaneId {
    let session = &state.session;
    let is_table_changed = !session.cells.is_empty() || session.table != StartingTable::default();
    let usual: &[PaneId] = match session.mode {
        _ if state.is_stale() => &[PaneId::Program],
        Mode::Explore => &[PaneId::Program, PaneId::Analysis],
        Mode::Solve => &[PaneId::Analysis],
        Mode::Correctness if is_table_changed || session.tests_claims() => {
            &[PaneId::TableUnderTest, PaneId::Verdict]
        }
        Mode::Correctness => &[PaneId::TwinRuns],
        Mode::Proof if is_table_changed => &[PaneId::Proof, PaneId::TableUnderTest],
        Mode::Proof => &[PaneId::Proof],
        Mode::Design => &[PaneId::Definition, PaneId::Analysis],
        Mode::Practise => &[PaneId::Exercise],
    };
    let wanted = state.ui.filled.iter().chain(&state.ui.raised);
    let lesson = if state.is_stale() { &[] } else { state.lesson_panes() };
    let wanted = wanted.chain(lesson).chain(usual);
    wanted.copied().find(|pane| tabs.contains(pane)).unwrap_or(tabs[0])
}
