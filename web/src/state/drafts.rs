//! Keeps the student's work. No draft is ever overwritten by other work, or deleted unasked.
//!
//! A tab keeps a copy of what it shows under its address, for reloads. Once that has been edited it
//! is also a draft, which outlives the tab. Both are stored as a record: a line `1 TIME ID ADDRESS`,
//! and then the keys of a link.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use whilelab_lab::link::Session;

const DRAFT_PREFIX: &str = "whilelab:draft:";
/// The id in a tab's copy of work that has not been edited, and so is no draft.
const NO_ID: &str = "-";

/// Storage by key, which may be blocked or full.
pub trait Storage {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Says whether the value was stored.
    fn set(&self, key: &str, value: &str) -> bool;
    fn remove(&self, key: &str);
}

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
        Some(Self {
            time: head.next()?.parse().ok()?,
            id: head.next()?.to_owned(),
            address: head.next()?.parse().ok()?,
            session,
        })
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
        let Session { code, state, live, second, cells, overwrites, answers, .. } = session;
        (code, state, live, second, cells, overwrites, answers)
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
    tab: S,
    /// Tells the frames of one tab apart.
    frame: String,
    /// The records that local storage refused, by id. They can be gone back to until the tab closes.
    refused: BTreeMap<String, String>,
    /// The fingerprint of the address on screen.
    address: u64,
    /// The session as it was opened, to tell whether it has been edited.
    opened: Session,
    current: Option<CurrentDraft>,
}

impl<S: Storage> Drafts<S> {
    pub fn new(local: S, tab: S, frame: String) -> Self {
        Self {
            local,
            tab,
            frame,
            refused: BTreeMap::new(),
            address: 0,
            opened: Session::default(),
            current: None,
        }
    }

    fn tab_key(&self, address: u64) -> String {
        format!("whilelab:tab:{}:{address}", self.frame)
    }

    fn record(&self, id: &str) -> Option<String> {
        self.refused.get(id).cloned().or_else(|| self.local.get(&format!("{DRAFT_PREFIX}{id}")))
    }

    /// Every draft that can be read, the latest first.
    pub fn all(&self) -> Vec<Draft> {
        let keys = self.local.keys();
        let stored = keys.iter().filter_map(|key| key.strip_prefix(DRAFT_PREFIX));
        let ids: BTreeSet<&str> = stored.chain(self.refused.keys().map(String::as_str)).collect();
        let mut drafts: Vec<Draft> =
            ids.into_iter().filter_map(|id| Draft::read(&self.record(id)?)).collect();
        drafts.sort_by_key(|draft| Reverse(draft.time));
        drafts
    }

    /// Deletes a draft. If it is the one that is `shown`, only another edit brings it back.
    pub fn delete(&mut self, id: &str, shown: &Session) {
        self.refused.remove(id);
        self.local.remove(&format!("{DRAFT_PREFIX}{id}"));
        if self.current.take_if(|current| current.id == id).is_some() {
            self.opened = shown.clone();
        }
    }

    /// Leaves the current draft as it is, so that the next save starts a new one.
    pub fn leave_current(&mut self) {
        self.current = None;
    }

    /// Whether some work will be lost when this tab closes.
    pub fn is_failing(&self) -> bool {
        !self.refused.is_empty()
    }

    /// Starts on `session`, at the address with this `fragment`. Editing it makes a new draft.
    pub fn begin(&mut self, fragment: &str, session: &Session) {
        self.address = fingerprint(fragment);
        self.opened = session.clone();
        self.current = None;
    }

    /// Goes on writing to a draft that was chosen from the list.
    pub fn continue_draft(&mut self, draft: &Draft) {
        self.begin("", &draft.session);
        self.current =
            self.record(&draft.id).map(|record| CurrentDraft { id: draft.id.clone(), record });
    }

    /// Goes on with what this tab last showed at the address with this `fragment`.
    pub fn resume(&mut self, fragment: &str) -> Option<Session> {
        let record = self.tab.get(&self.tab_key(fingerprint(fragment)))?;
        let Draft { id, session, .. } = Draft::read(&record)?;
        self.begin(fragment, &session);
        self.current = (id != NO_ID).then_some(CurrentDraft { id, record });
        Some(session)
    }

    /// Goes on with the student's own work: what this tab showed, or else the latest draft. A draft
    /// that began as a link is taken only if there is no other.
    pub fn resume_own_work(&mut self) -> Option<Session> {
        self.resume("").or_else(|| {
            let latest = self.all().into_iter().min_by_key(|draft| draft.address != 0)?;
            self.begin("", &latest.session);
            Some(latest.session)
        })
    }

    /// Saves `session`. `nonce` keeps apart the drafts that two tabs start in the same millisecond.
    pub fn save(&mut self, session: &Session, time: u64, nonce: u32) {
        let is_draft = !session.embed
            && !session.code.trim().is_empty()
            && (self.current.is_some() || is_edited(session, &self.opened));
        let id = match self.current.take() {
            _ if !is_draft => NO_ID.to_owned(),
            Some(current) if !self.is_taken_over(&current) => current.id,
            _ => format!("{time}-{nonce}"),
        };
        let record = format!("1 {time} {id} {}\n{}", self.address, session.write());
        let tab_key = self.tab_key(self.address);
        if !self.tab.set(&tab_key, &record) {
            // An older copy would hide the draft after a reload.
            self.tab.remove(&tab_key);
        }
        if is_draft {
            if self.local.set(&format!("{DRAFT_PREFIX}{id}"), &record) {
                self.refused.remove(&id);
            } else {
                self.refused.insert(id.clone(), record.clone());
            }
            self.current = Some(CurrentDraft { id, record });
        }
    }

    /// Whether another tab has written to the draft since this one did.
    fn is_taken_over(&self, draft: &CurrentDraft) -> bool {
        self.record(&draft.id).is_some_and(|found| found != draft.record)
    }
}

#[cfg(test)]
mod tests;
