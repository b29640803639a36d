//! Keeps the student's work. No draft is ever overwritten by other work, or deleted unasked.
//!
//! A tab keeps a copy of what it shows under its address, for reloads. Once that has been edited it
//! is also a draft, which outlives the tab. Both are a line `1 TIME ID ADDRESS` and then link keys.

use whilelab_core::fields::Entries;
use whilelab_lab::link::Session;

const DRAFT: &str = "whilelab:draft:";

/// Storage that may be blocked or full.
pub trait Shelf {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// `None` removes the key. Says whether it worked.
    fn set(&self, key: &str, value: Option<&str>) -> bool;
}

#[derive(Clone, PartialEq)]
pub struct Draft {
    /// Milliseconds since 1970.
    pub time: u64,
    /// `-` in the copy of a tab whose work has not been edited.
    pub id: String,
    /// The fingerprint of the link that it began as, or 0.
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

/// FNV-1a, with 0 for no fragment.
fn fingerprint(fragment: &str) -> u64 {
    let hash = fragment.bytes().fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    if fragment.is_empty() { 0 } else { hash }
}

/// Whether anything typed differs. Looking round is no edit.
pub fn is_edited(session: &Session, original: &Session) -> bool {
    fn work(session: &Session) -> impl PartialEq {
        let Session { code, state, live, second, cells, overwrites, answers, .. } = session;
        ([code, state, live, second], [cells, overwrites, answers])
    }
    work(session) != work(original)
}

pub struct Drafts {
    lasting: Box<dyn Shelf>,
    tab: Box<dyn Shelf>,
    /// Tells the frames of one tab apart.
    frame: String,
    /// What the lasting shelf refused, so that it can still be gone back to during this visit.
    unshelved: Entries,
    address: u64,
    /// What was opened, to tell whether it has been edited.
    opened: Session,
    /// The id of the draft being written, and the record last written there.
    own: Option<(String, String)>,
}

impl Drafts {
    pub fn new(lasting: Box<dyn Shelf>, tab: Box<dyn Shelf>, frame: String) -> Self {
        Self {
            lasting,
            tab,
            frame,
            unshelved: Entries::default(),
            address: 0,
            opened: Session::default(),
            own: None,
        }
    }

    fn tab_key(&self, address: u64) -> String {
        format!("whilelab:tab:{}:{address}", self.frame)
    }

    fn record(&self, id: &str) -> Option<String> {
        self.unshelved
            .get(id)
            .map(str::to_owned)
            .or_else(|| self.lasting.get(&format!("{DRAFT}{id}")))
    }

    /// The latest first.
    pub fn all(&self) -> Vec<Draft> {
        let keys = self.lasting.keys();
        let shelved = keys
            .iter()
            .filter_map(|key| key.strip_prefix(DRAFT))
            .filter(|id| self.unshelved.get(id).is_none());
        let mut drafts: Vec<Draft> = Vec::new();
        for draft in shelved
            .chain(self.unshelved.iter().map(|entry| entry.0))
            .filter_map(|id| Draft::read(&self.record(id)?))
        {
            drafts.insert(drafts.partition_point(|other| other.time > draft.time), draft);
        }
        drafts
    }

    /// If it is the one on screen, which is `shown`, it comes back only with another edit.
    pub fn delete(&mut self, id: &str, shown: &Session) {
        self.unshelved.remove(id);
        self.lasting.set(&format!("{DRAFT}{id}"), None);
        if self.own.take_if(|own| own.0 == id).is_some() {
            self.opened = shown.clone();
        }
    }

    /// Leaves the draft as it is. What is saved next is a new one.
    pub fn leave(&mut self) {
        self.own = None;
    }

    /// Some work will be gone when this tab is.
    pub fn is_failing(&self) -> bool {
        !self.unshelved.is_empty()
    }

    /// Starts on `session`, at the address with this `fragment`. Editing it makes a new draft.
    pub fn begin(&mut self, fragment: &str, session: &Session) {
        (self.address, self.opened, self.own) = (fingerprint(fragment), session.clone(), None);
    }

    /// Goes on writing to a draft that was chosen from the list.
    pub fn adopt(&mut self, draft: &Draft) {
        self.begin("", &draft.session);
        self.own = self.record(&draft.id).map(|record| (draft.id.clone(), record));
    }

    /// Goes on with what this tab last showed at the address with this `fragment`.
    pub fn resume(&mut self, fragment: &str) -> Option<Session> {
        let record = self.tab.get(&self.tab_key(fingerprint(fragment)))?;
        let draft = Draft::read(&record)?;
        self.begin(fragment, &draft.session);
        self.own = (draft.id != "-").then_some((draft.id, record));
        Some(draft.session)
    }

    /// The student's own work: what this tab showed, or else the latest draft, best one that was no link.
    pub fn resume_own(&mut self) -> Option<Session> {
        self.resume("").or_else(|| {
            let latest = self.all().into_iter().min_by_key(|draft| draft.address != 0)?;
            self.begin("", &latest.session);
            Some(latest.session)
        })
    }

    /// `nonce` keeps apart the drafts that two tabs start in the same millisecond.
    pub fn save(&mut self, session: &Session, time: u64, nonce: u32) {
        let is_draft = !session.embed
            && !session.code.trim().is_empty()
            && (self.own.is_some() || is_edited(session, &self.opened));
        // A draft that another tab has written to since is left to that tab.
        let own = self.own.take().filter(|(id, written)| {
            is_draft && self.record(id).is_none_or(|found| found == *written)
        });
        let id = match own {
            Some((id, _)) => id,
            None if is_draft => format!("{time}-{nonce}"),
            None => "-".to_owned(),
        };
        let record = format!("1 {time} {id} {}\n{}", self.address, session.write());
        let tab_key = self.tab_key(self.address);
        if !self.tab.set(&tab_key, Some(&record)) {
            // An older copy would hide the draft after a reload.
            self.tab.set(&tab_key, None);
        }
        if is_draft {
            if self.lasting.set(&format!("{DRAFT}{id}"), Some(&record)) {
                self.unshelved.remove(&id);
            } else {
                self.unshelved.set(&id, &record);
            }
            self.own = Some((id, record));
        }
    }
}
