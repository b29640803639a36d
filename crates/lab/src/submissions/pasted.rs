//! Finds a link in what a student pasted into a form: alone, in a sentence, or in HTML.

use crate::link::{Opened, Session, decode};

/// HTML has each link twice, and more than a few are not worth opening.
const MOST_LINKS: usize = 6;

fn is_shared(fragment: &str) -> bool {
    fragment.strip_prefix('v').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

fn starts_with_a_key(fragment: &str) -> bool {
    let rest = fragment.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '.');
    rest.starts_with('=') && Session::has_key(&fragment[..fragment.len() - rest.len()])
}

/// Where each fragment starts in `text`.
fn starts(text: &str) -> impl Iterator<Item = usize> {
    let trimmed = text.trim_start();
    let is_bare = trimmed.starts_with("v1=") || starts_with_a_key(trimmed);
    let after_hash = text.match_indices('#').map(|(at, _)| at + 1);
    // A mail filter wraps a link in one of its own, and escapes the `#`.
    let escaped = text.match_indices("%23v1").map(|(at, _)| at + "%23".len());
    (is_bare.then_some(text.len() - trimmed.len()).into_iter())
        .chain(after_hash.filter(|&at| is_shared(&text[at..]) || starts_with_a_key(&text[at..])))
        .chain(escaped)
}

/// Where the fragment of the first link in `text` starts.
pub fn link_start(text: &str) -> Option<usize> {
    starts(text).next()
}

/// Whether `text` has a link to the playground, whole or not.
pub fn has_link(text: &str) -> bool {
    link_start(text).is_some()
}

/// Opens the link that `rest` starts with.
fn open_at(rest: &str) -> Result<Opened, &'static str> {
    // No key or answer has a use for these, but HTML and spreadsheet formulas end a link with them.
    let rest = ["\">", "\" ", "\",", "\")", "</"]
        .iter()
        .fold(rest, |rest, end| rest.split(end).next().unwrap_or(rest));
    let rest = rest.trim_end().replace("&amp;", "&");
    // A shared link may be wrapped over lines or have words after it, and its checksum tells which.
    decode(&rest).or_else(|error| {
        let end = rest.find(|c: char| !c.is_ascii_alphanumeric() && !"=%-_".contains(c));
        end.filter(|_| is_shared(&rest)).and_then(|end| decode(&rest[..end]).ok()).ok_or(error)
    })
}

/// What the link in `text` holds.
pub fn open(text: &str) -> Result<Opened, &'static str> {
    let mut starts = starts(text).take(MOST_LINKS);
    let first = starts.next().ok_or(match text.trim() {
        "" => "There is no link.",
        text if text.contains("://") => "This link has no work in it. It may have been cut short.",
        _ => "This is not a link to WhileLab.",
    })?;
    let opened = open_at(&text[first..])?;
    if starts.any(|at| open_at(&text[at..]).is_ok_and(|other| other != opened)) {
        return Err("There are two different links here.");
    }
    Ok(opened)
}
