//! Keeps the student's work. No draft is ever overwritten by other work, or deleted unasked.
//!
//! A tab keeps a copy of each piece of work that it has opened, for reloads and for the browser's Back.
//! Once that has been edited it is also a draft, which outlives the tab. Both are stored as a record:
//! a line `1 TIME ID ADDRESS`, and then the keys of a link.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use whilelab_lab::link::Session;

use super::storage::{Storage, WithFallback};

const DRAFT_PREFIX: &str = "whilelab:draft:";
/// The id in a tab's copy of work that has not been edited, and so is no draft.
const NO_ID: &str = "-";

/// Names a piece of work that a tab has opened. For a link it is the link's fingerprint.
pub type WorkId = u64;

#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    /// When it was saved, in milliseconds since 1970.
    pub time: u64,
    pub id: String,
    /// The fingerprint of the link that it began as, or 0 if it began as none.
    address: u64,
    pub session: Session,
}

impl Draft {
    fn read(record: &str) -> Option<Self> {
        let (head, keys) = record.split_once('\n')?;
        let mut head = head.strip_prefix("1 ")?.split(' ');
        let mut session = Session::default();
        session.read(keys)?;
        session.migrate_labels();
        let (time, id) = (head.next()?.parse().ok()?, head.next()?.to_owned());
        Some(Self { time, id, address: head.next()?.parse().ok()?, session })
    }
}

/// The FNV-1a hash of a fragment, or 0 for an empty one. Stored records depend on its very bits.
fn fingerprint(fragment: &str) -> u64 {
    if fragment.is_empty() {
        return 0;
    }
    fragment.bytes().fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

/// Whether anything typed differs. Stepping, selecting and changing the mode are not edits.
pub fn is_edited(session: &Session, original: &Session) -> bool {
    fn typed(session: &Session) -> impl PartialEq {
        let Session { code, definition, state, live, second, cells, overwrites, answers, .. } =
            session;
        (code, definition, state, live, second, cells, overwrites, answers)
    }
    typed(session) != typed(original)
}

/// The draft that this tab is writing to.
struct CurrentDraft {
    id: String,
    /// The record last written, which shows whether another tab has written there since.
    record: String,
}

pub struct Drafts<S> {
    /// Outlives the tab, and is shared with the other tabs.
    local: S,
    /// Belongs to this tab alone.
    tab: WithFallback<S>,
    /// Tells the frames of one tab apart.
    frame: String,
    /// The ids of the drafts that local storage refused. The tab keeps those until it closes.
    refused: BTreeSet<String>,
    work: WorkId,
    /// The fingerprint of the address on screen.
    address: u64,
    /// The session as it was opened, to tell whether it has been edited.
    opened: Session,
    current: Option<CurrentDraft>,
    /// The ids of the drafts that other programs were pasted over.
    left: Vec<String>,
}

impl<S: Storage> Drafts<S> {
    pub fn new(local: S, tab: S, frame: String) -> Self {
        let mut drafts = Self {
            local,
            tab: WithFallback::new(tab),
            frame,
            refused: BTreeSet::new(),
            work: 0,
            address: 0,
            opened: Session::default(),
            current: None,
            left: Vec::new(),
        };
        drafts.refused.extend(drafts.tab.names_after(&drafts.refused_key("")));
        drafts.store_refused();
        drafts
    }

    fn copy_key(&self, work: impl std::fmt::Display) -> String {
        format!("whilelab:tab:{}:{work}", self.frame)
    }

    fn refused_key(&self, id: &str) -> String {
        format!("whilelab:refused:{}:{id}", self.frame)
    }

    fn record(&self, id: &str) -> Option<String> {
        let refused = self.tab.get(&self.refused_key(id));
        refused.or_else(|| self.local.get(&format!("{DRAFT_PREFIX}{id}")))
    }

    /// The work on screen.
    pub fn work(&self) -> WorkId {
        self.work
    }

    /// Every draft that can be read, the latest first.
    pub fn all(&self) -> Vec<Draft> {
        let keys = self.local.keys();
        let stored = keys.iter().filter_map(|key| key.strip_prefix(DRAFT_PREFIX));
        let ids: BTreeSet<&str> = stored.chain(self.refused.iter().map(String::as_str)).collect();
        let mut drafts: Vec<Draft> =
            ids.into_iter().filter_map(|id| Draft::read(&self.record(id)?)).collect();
        drafts.sort_by_key(|draft| Reverse(draft.time));
        drafts
    }

    /// The latest draft with answers of its own to the exercise that has just been begun.
    pub fn with_earlier_answers(&self) -> Option<Draft> {
        if self.opened.embed || self.current.is_some() {
            return None;
        }
        self.all().into_iter().find(|Draft { session, .. }| {
            session.code == self.opened.code
                && session.answers != self.opened.answers
                && session.answers.iter().any(|(_, answer)| !answer.trim().is_empty())
        })
    }

    /// Deletes a draft. If it is the one that is `shown`, only another edit brings it back.
    pub fn delete(&mut self, id: &str, shown: &Session) {
        self.forget_refused(id);
        self.local.remove(&format!("{DRAFT_PREFIX}{id}"));
        if self.current.take_if(|current| current.id == id).is_some() {
            self.opened = shown.clone();
        }
        self.store_refused();
    }

    /// Leaves the current draft as it is, so that the next save starts a new one.
    pub fn leave_current(&mut self) {
        self.left.extend(self.current.take().map(|current| current.id));
    }

    /// Whether some work will be lost when this tab closes.
    pub fn is_failing(&self) -> bool {
        !self.refused.is_empty()
    }

    /// Whether the work on screen is a draft.
    pub fn has_current(&self) -> bool {
        self.current.is_some()
    }

    /// Starts on `session`, at the link with this `fragment`. Editing it makes a new draft.
    pub fn begin_link(&mut self, fragment: &str, session: &Session) {
        self.begin_own(fingerprint(fragment), session);
        self.address = self.work;
    }

    /// Starts on `session`, which is no link. Editing it makes a new draft.
    pub fn begin_own(&mut self, work: WorkId, session: &Session) {
        self.work = work;
        self.address = 0;
        self.opened = session.clone();
        self.current = None;
    }

    /// Goes on writing to `draft`, whose session is now on screen.
    pub fn continue_draft(&mut self, draft: &Draft) {
        self.current =
            self.record(&draft.id).map(|record| CurrentDraft { id: draft.id.clone(), record });
    }

    /// Goes on with what this tab last showed at the link with this `fragment`.
    pub fn resume_link(&mut self, fragment: &str) -> Option<Session> {
        self.resume(fingerprint(fragment))
    }

    fn resume(&mut self, work: WorkId) -> Option<Session> {
        let record = self.tab.get(&self.copy_key(work))?;
        let Draft { id, address, session, .. } = Draft::read(&record)?;
        self.begin_own(work, &session);
        self.address = address;
        self.current = (id != NO_ID).then_some(CurrentDraft { id, record });
        Some(session)
    }

    /// Goes on with the student's own work: the `wanted` piece, or else what this tab last showed, or
    /// else the latest draft. A draft that began as a link is taken only if there is no other.
    pub fn resume_own_work(&mut self, wanted: Option<WorkId>) -> Option<Session> {
        if let Some(session) = wanted.and_then(|work| self.resume(work)) {
            return Some(session);
        }
        if let Some(work) = self.latest_own_copy() {
            return self.resume(work);
        }
        let latest = self.all().into_iter().min_by_key(|draft| draft.address != 0)?;
        self.begin_own(0, &latest.session);
        Some(latest.session)
    }

    fn latest_own_copy(&self) -> Option<WorkId> {
        let own = self.tab.names_after(&self.copy_key("")).into_iter().filter_map(|name| {
            let work: WorkId = name.parse().ok()?;
            let copy = Draft::read(&self.tab.get(&self.copy_key(work))?)?;
            (copy.address == 0).then_some((copy.time, work))
        });
        own.max().map(|(_, work)| work)
    }

    /// Saves `session`. `nonce` keeps apart the drafts that two tabs start in the same millisecond.
    pub fn save(&mut self, session: &Session, time: u64, nonce: u32) {
        let is_empty = session.code.trim().is_empty() && session.definition.trim().is_empty();
        let is_draft = !session.embed
            && !is_empty
            && (self.current.is_some() || is_edited(session, &self.opened));
        let id = match self.current.take() {
            _ if !is_draft => NO_ID.to_owned(),
            Some(current) if !self.is_taken_over(&current) => current.id,
            _ => self.left_draft_like(session).unwrap_or_else(|| format!("{time}-{nonce}")),
        };
        let record = format!("1 {time} {id} {}\n{}", self.address, session.write());
        self.tab.set(&self.copy_key(self.work), &record);
        if is_draft {
            self.store(&id, &record);
            self.current = Some(CurrentDraft { id, record });
        }
    }

    /// Undoing a paste comes back to a draft that was left, which is then not made a second time.
    fn left_draft_like(&self, session: &Session) -> Option<String> {
        let mut left = self.left.iter().filter_map(|id| Draft::read(&self.record(id)?));
        left.find(|draft| !is_edited(session, &draft.session)).map(|draft| draft.id)
    }

    /// Whether another tab has written to the draft since this one did.
    fn is_taken_over(&self, draft: &CurrentDraft) -> bool {
        self.record(&draft.id).is_some_and(|found| found != draft.record)
    }

    fn store(&mut self, id: &str, record: &str) {
        if self.local.set(&format!("{DRAFT_PREFIX}{id}"), record) {
            self.forget_refused(id);
        } else {
            self.refused.insert(id.to_owned());
            self.tab.set(&self.refused_key(id), record);
        }
    }

    /// Tries the refused drafts again, since there may be room now.
    fn store_refused(&mut self) {
        for id in self.refused.clone() {
            if let Some(record) = self.record(&id) {
                self.store(&id, &record);
            }
        }
    }

    fn forget_refused(&mut self, id: &str) {
        if self.refused.remove(id) {
            self.tab.remove(&self.refused_key(id));
        }
    }
}

#[cfg(test)]
mod tests;
