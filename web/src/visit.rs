//! Decides what to show for an address: a link, the edits made to it, a draft or the first example.

use whilelab_lab::link::{self, Opened, Session};

use crate::state::drafts::{Drafts, is_edited};
use crate::state::examples::Example;

const EDITED: &str = "You edited this link earlier in this tab, and those edits are back.";

pub struct Visit {
    pub session: Session,
    /// The link as it was made, if the address holds one.
    pub original: Option<Session>,
    pub notice: Option<String>,
}

impl Visit {
    /// With `resume`, this tab's earlier edits to the link come back.
    pub fn of(fragment: &str, drafts: &mut Drafts, resume: bool) -> Self {
        let Opened { session: mut original, has_program, remarks } = match link::decode(fragment) {
            Ok(opened) => opened,
            Err(message) => {
                return Self {
                    session: own_work(drafts),
                    original: None,
                    notice: Some(message.to_owned()),
                };
            }
        };
        let notice = (!remarks.is_empty())
            .then(|| format!("Part of this link was left out. {}", remarks.join(" ")));
        if fragment.is_empty() {
            return Self { session: own_work(drafts), original: None, notice };
        }
        if !has_program {
            // Settings alone apply to a copy of the student's own work, which an embedded page never shows.
            original = if original.embed { Example::first() } else { own_work(drafts) };
            original.read(fragment);
        }
        original.code = line_feeds(&original.code);
        let edited = resume
            .then(|| drafts.resume(fragment))
            .flatten()
            .filter(|session| is_edited(session, &original));
        if edited.is_none() {
            drafts.begin(fragment, &original);
        }
        let notice = notice.or(edited.as_ref().map(|_| EDITED.to_owned()));
        Self {
            session: edited.unwrap_or_else(|| original.clone()),
            original: Some(original),
            notice,
        }
    }
}

fn own_work(drafts: &mut Drafts) -> Session {
    drafts.resume_own().map(|session| session.whole()).unwrap_or_else(|| {
        let session = Example::first();
        drafts.begin("", &session);
        session
    })
}

/// The editor keeps no other line ending, and offsets must agree with it.
pub fn line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
