//! Decides what to show for an address: a link, the edits made to it, a draft or the first example.

use whilelab_lab::link::{self, Opened, Session};

use super::drafts::{Drafts, WorkId, is_edited};
use super::examples::Example;
use super::storage::Storage;
use whilelab_lab::panes::program::line_feeds;

const EDITS_ARE_BACK: &str = "You edited this link earlier in this tab, and those edits are back.";

/// What becomes of the edits that this tab made to the link earlier.
#[derive(Clone, Copy, PartialEq)]
pub enum EarlierEdits {
    Resume,
    Ignore,
}

pub struct ResolvedAddress {
    pub session: Session,
    /// The link as it was made, if the address holds one.
    pub original: Option<Session>,
    pub notice: Option<String>,
}

/// `work` is what the browser's history says was shown at this address, if it has been here before.
pub fn resolve(
    fragment: &str,
    work: Option<WorkId>,
    drafts: &mut Drafts<impl Storage>,
    edits: EarlierEdits,
) -> ResolvedAddress {
    if fragment.is_empty() {
        return ResolvedAddress { session: own_work(drafts, work), original: None, notice: None };
    }
    let Opened { session: mut original, has_program, remarks } = match link::decode(fragment) {
        Ok(opened) => opened,
        Err(message) => {
            let notice = Some(message.to_owned());
            return ResolvedAddress { session: own_work(drafts, work), original: None, notice };
        }
    };
    if !has_program {
        // Settings alone apply to a copy of the student's own work, which an embedded page never shows.
        let example = || Example::for_first_visit().session();
        original = if original.embed { example() } else { own_work(drafts, None) };
        original.read(fragment);
    }
    original.code = line_feeds(&original.code);
    original.definition = line_feeds(&original.definition);

    let resumed = if edits == EarlierEdits::Resume { drafts.resume_link(fragment) } else { None };
    let edited = resumed.filter(|session| is_edited(session, &original));
    let notice = if remarks.is_empty() {
        edited.is_some().then(|| EDITS_ARE_BACK.to_owned())
    } else {
        Some(format!("Part of this link was left out. {}", remarks.join(" ")))
    };
    if edited.is_none() {
        drafts.begin_link(fragment, &original);
    }
    let session = edited.unwrap_or_else(|| original.clone());
    ResolvedAddress { session, original: Some(original), notice }
}

fn own_work(drafts: &mut Drafts<impl Storage>, work: Option<WorkId>) -> Session {
    if let Some(session) = drafts.resume_own_work(work) {
        return session.whole();
    }
    let session = Example::for_first_visit().session();
    drafts.begin_own(0, &session);
    session
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::testing::{MemoryStorage, new_tab, session};

    #[test]
    fn a_first_visit_shows_an_example_and_a_later_one_the_draft() {
        let local = MemoryStorage::default();
        let mut tab = new_tab(&local);
        let first = resolve("", None, &mut tab, EarlierEdits::Resume);
        assert_eq!(first.session, Example::for_first_visit().session());
        tab.save(&session("code=mine := 1"), 1, 0);
        let later = resolve("", None, &mut new_tab(&local), EarlierEdits::Resume);
        assert_eq!((later.session, later.original), (session("code=mine := 1"), None));
    }

    #[test]
    fn edits_to_a_link_come_back_unless_the_original_is_asked_for() {
        let mut tab = new_tab(&MemoryStorage::default());
        resolve("code=x := 1", None, &mut tab, EarlierEdits::Resume);
        tab.save(&session("code=x := 2"), 1, 0);
        let resumed = resolve("code=x := 1", None, &mut tab, EarlierEdits::Resume);
        assert_eq!(resumed.session.code, "x := 2");
        assert_eq!(resumed.notice.as_deref(), Some(EDITS_ARE_BACK));
        let restored = resolve("code=x := 1", None, &mut tab, EarlierEdits::Ignore);
        assert_eq!((&*restored.session.code, restored.notice), ("x := 1", None));
    }

    #[test]
    fn settings_alone_apply_to_own_work_except_in_an_embedded_page() {
        let mut tab = new_tab(&MemoryStorage::default());
        tab.save(&session("code=mine := 1"), 1, 0);
        let own = resolve("mode=solve", None, &mut tab, EarlierEdits::Resume);
        assert_eq!(own.session, session("code=mine := 1&mode=solve"));
        let embedded = resolve("embed=1", None, &mut tab, EarlierEdits::Resume);
        assert_eq!(embedded.session.code, Example::for_first_visit().session().code);
    }

    #[test]
    fn a_damaged_link_gets_a_notice_over_own_work() {
        let mut tab = new_tab(&MemoryStorage::default());
        tab.save(&session("code=mine := 1"), 1, 0);
        let resolved = resolve("v1=cut", None, &mut tab, EarlierEdits::Resume);
        assert_eq!(resolved.session.code, "mine := 1");
        assert!(resolved.notice.unwrap().contains("damaged"));
    }
}
