//! The link format. A link that once opened must open in every later release.

mod accessors;
mod keys;
mod relabel;
mod session;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
pub use session::{Choice, Form, Mode, Pane, Session, Widening};

use crate::practise::exercise;
use whilelab_core::limits::SOURCE_BYTES;
use whilelab_core::syntax::words::is_invisible;

const DAMAGED: &str =
    "This link is damaged or cut short. Copy the whole link again, or ask for a new one.";
const TOO_LARGE: &str = "This link is past the limit of 1 MB.";
const NEWER: &str =
    "This link was made by a newer version of WhileLab. Open it on the site that made it.";

const MOST_REMARKS: usize = 3;

/// What a link holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Opened {
    pub session: Session,
    /// It has a program of its own, and not only settings.
    pub has_program: bool,
    /// About values that were left out because they made no sense.
    pub remarks: Vec<String>,
}

/// The fragment that Share makes, without its `#`.
pub fn encode(session: &Session) -> Result<String, &'static str> {
    let text = session.write();
    if text.len() > SOURCE_BYTES {
        return Err(
            "This is too much for a link, which holds 1 MB at most. Save the program as a file instead.",
        );
    }
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(text.as_bytes(), 9);
    Ok(format!("v1={}", URL_SAFE_NO_PAD.encode(packed)))
}

/// The whole link to `session` on the site at `base`.
pub fn address(base: &str, session: &Session) -> Result<String, &'static str> {
    Ok(format!("{}#{}", base.split('#').next().unwrap_or(base), encode(session)?))
}

/// Reads a fragment, with or without its `#`.
pub fn decode(fragment: &str) -> Result<Opened, &'static str> {
    let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
    // An escape takes three characters for a byte.
    if fragment.len() > 3 * SOURCE_BYTES + 1024 {
        return Err(TOO_LARGE);
    }
    // What follows `code=` may be a program with `&& v1 = 0` in it, so only keys before it count.
    let pairs = || fragment.split('&');
    let shared = pairs().take_while(|pair| !pair.starts_with("code=")).find_map(versioned);
    let has_code = pairs().any(|pair| pair.starts_with("code="));
    let (mut session, mut remarks) = (Session::default(), Vec::new());
    match shared {
        Some(("1", data)) => {
            // Share escapes each `&` of a program, so every one left starts a key, however odd.
            for pair in inflate(data)?.split('&') {
                remarks.extend(session.read(pair).ok_or(DAMAGED)?);
                remarks.truncate(MOST_REMARKS);
            }
        }
        Some(_) => return Err(NEWER),
        None => {}
    }
    remarks.extend(session.read(fragment).ok_or(DAMAGED)?);
    if session.code.len() > SOURCE_BYTES {
        return Err(TOO_LARGE);
    }
    session.migrate_labels();
    let mut has_program = has_code || shared.is_some();
    if !has_program && session.seed > 0 {
        let exercise = exercise(session.seed, session.level);
        (session.code, session.state, has_program) = (exercise.code, exercise.state, true);
    }
    Ok(Opened { session, has_program, remarks })
}

/// The version and the data of a pair such as `v1=…`, whose `=` some mail programs escape.
fn versioned(pair: &str) -> Option<(&str, &str)> {
    let rest = pair.strip_prefix('v').filter(|rest| !rest.starts_with('0'))?;
    let (version, rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
    let data = ["=", "%3D", "%3d"].iter().find_map(|sign| rest.strip_prefix(sign));
    data.or(rest.is_empty().then_some(""))
        .filter(|_| !version.is_empty())
        .map(|data| (version, data))
}

fn inflate(value: &str) -> Result<String, &'static str> {
    let mut value = keys::percent_decoded(value).ok_or(DAMAGED)?;
    // Mail and chat wrap lines, add padding, and take in the punctuation that follows a link.
    // The checksum catches anything worse.
    value.retain(|c| !c.is_whitespace() && !is_invisible(c));
    let data = value.trim_end_matches(|c| "=.,;:!?)]>'\"".contains(c));
    let data = URL_SAFE_NO_PAD.decode(data).map_err(|_| DAMAGED)?;
    let bytes = decompress_to_vec_zlib_with_limit(&data, SOURCE_BYTES + 1).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput { TOO_LARGE } else { DAMAGED }
    })?;
    if bytes.len() > SOURCE_BYTES {
        return Err(TOO_LARGE);
    }
    String::from_utf8(bytes).ok().filter(|text| text.starts_with("code=")).ok_or(DAMAGED)
}
