//! A session as `key=value&…`: what people write by hand, what Share compresses, and what drafts store.

use percent_encoding::percent_decode_str;
use whilelab_core::analysis::Side;
use whilelab_core::diagnostic::excerpt;
use whilelab_core::fields::words;

use super::session::{Choice, Pane, Session};
use crate::entries::Entries;

/// A field of a session, as the text of a value.
trait Value {
    fn write(&self) -> String;
    /// Sets the field from `text`. The error describes the values that are allowed.
    fn read(&mut self, text: &str) -> Result<(), String>;
}

impl Value for String {
    fn write(&self) -> String {
        self.clone()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        text.clone_into(self);
        Ok(())
    }
}

impl Value for u64 {
    fn write(&self) -> String {
        self.to_string()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = text.trim().parse().map_err(|_| "a whole number, 0 or more")?;
        Ok(())
    }
}

impl Value for bool {
    fn write(&self) -> String {
        u8::from(*self).to_string()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = match text {
            "1" | "true" | "" => true,
            "0" | "false" => false,
            _ => return Err("1 or 0".to_owned()),
        };
        Ok(())
    }
}

fn choose<C: Choice>(key: &str) -> Result<C, String> {
    C::from_key(key).ok_or_else(|| one_of(C::options().iter().map(|option| option.1)))
}

fn one_of<'a>(keys: impl Iterator<Item = &'a str>) -> String {
    format!("one of {}", keys.collect::<Vec<_>>().join(", "))
}

impl<C: Choice> Value for C {
    fn write(&self) -> String {
        self.key().to_owned()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = choose(text)?;
        Ok(())
    }
}

impl Value for Option<Side> {
    fn write(&self) -> String {
        self.map_or("", Side::key).to_owned()
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = if text.is_empty() { None } else { Some(choose(text)?) };
        Ok(())
    }
}

impl Value for Vec<Pane> {
    fn write(&self) -> String {
        self.iter().map(|pane| pane.key()).collect::<Vec<_>>().join(",")
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        *self = words(text).filter_map(Pane::from_key).collect();
        for word in words(text) {
            choose::<Pane>(word)?;
        }
        Ok(())
    }
}

type Fields<'a> = (Vec<(&'static str, &'a mut dyn Value)>, [(&'static str, &'a mut Entries); 3]);

/// The plain fields by key, and the groups of entries by the prefix of their keys. Links
/// last for years, so a key stays as it is whatever its field is called.
fn fields(session: &mut Session) -> Fields<'_> {
    let plain: Vec<(_, &mut dyn Value)> = vec![
        ("code", &mut session.code),
        ("state", &mut session.state),
        ("step", &mut session.step),
        ("mode", &mut session.mode),
        ("definition", &mut session.definition),
        ("analysis", &mut session.analysis),
        ("live", &mut session.live),
        ("isolated", &mut session.isolated),
        ("reverse", &mut session.reverse),
        ("breakpoints", &mut session.breakpoints),
        ("note", &mut session.note),
        ("lesson", &mut session.lesson),
        ("label", &mut session.label),
        ("side", &mut session.side),
        ("variable", &mut session.variable),
        ("form", &mut session.form),
        ("strategy", &mut session.strategy),
        ("order", &mut session.order),
        ("from", &mut session.from),
        ("widening", &mut session.widening),
        ("iteration", &mut session.iteration),
        ("claims", &mut session.claims),
        ("table", &mut session.table),
        ("second", &mut session.second),
        ("scramble", &mut session.scramble),
        ("result", &mut session.result),
        ("general", &mut session.general),
        ("quiz", &mut session.quiz),
        ("task", &mut session.task),
        ("level", &mut session.level),
        ("seed", &mut session.seed),
        ("checked", &mut session.checked),
        ("present", &mut session.present),
        ("embed", &mut session.embed),
        ("readonly", &mut session.readonly),
        ("panes", &mut session.panes),
    ];
    let Session { cells, overwrites, answers, .. } = session;
    (plain, [("cell.", cells), ("overwrite.", overwrites), ("answer.", answers)])
}

impl Session {
    /// The keys whose values are not the defaults. Only what would confuse [`Session::read`] is escaped.
    pub fn write(&self) -> String {
        let (mut own, mut defaults) = (self.clone(), Self::default());
        if !self.definition.is_empty() {
            defaults.analysis = None;
        }
        let ((plain, groups), (defaults, _)) = (fields(&mut own), fields(&mut defaults));
        let escape = |text: &str| text.replace('%', "%25").replace('&', "%26");
        let mut pairs = Vec::new();
        for ((key, value), (_, default)) in plain.iter().zip(&defaults) {
            let text = value.write();
            if text != default.write() || *key == "code" {
                pairs.push(format!("{key}={}", escape(&text)));
            }
        }
        for (prefix, entries) in groups {
            let pair = |name, text| format!("{prefix}{}={}", escaped_key(name), escape(text));
            pairs.extend(entries.iter().map(|(name, text)| pair(name, text)));
        }
        pairs.join("&")
    }

    /// Whether links have such a key.
    pub fn has_key(key: &str) -> bool {
        let mut session = Self::default();
        let (plain, groups) = fields(&mut session);
        plain.iter().any(|field| field.0 == key)
            || groups.iter().any(|group| key.starts_with(group.0))
    }

    /// Sets one key. An unknown key is ignored, and a value that it cannot take gives a remark.
    pub fn set(&mut self, key: &str, text: &str) -> Result<(), String> {
        // A definition is there to be used, unless a later key chooses another analysis.
        if key == "definition" && !text.is_empty() {
            self.analysis = None;
        }
        // There is one banner, so each of these takes the place of the other.
        if key == "note" || key == "lesson" {
            self.clear_banner();
        }
        let (plain, groups) = fields(self);
        for (prefix, entries) in groups {
            if let Some(name) = key.strip_prefix(prefix) {
                entries.set(name, text);
            }
        }
        let Some((_, value)) = plain.into_iter().find(|field| field.0 == key) else {
            return Ok(());
        };
        value
            .read(text)
            .map_err(|allowed| format!("`{key}` must be {allowed}, not `{}`.", excerpt(text)))
    }

    /// Applies `key=value&…`, and gives remarks on the values it could not use. `None` if an escape is damaged.
    pub fn read(&mut self, text: &str) -> Option<Vec<String>> {
        let mut remarks = Vec::new();
        for pair in pairs(text) {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            let remark = self.set(&percent_decoded(key)?, &percent_decoded(value)?).err();
            remarks.extend(remark.filter(|_| remarks.len() < 3));
        }
        Some(remarks)
    }
}

fn is_key_character(c: char) -> bool {
    c.is_alphanumeric() || "._-'".contains(c)
}

/// With any other character in it, a key would be read as more of the program before it.
fn escaped_key(name: &str) -> String {
    let escape = |c: char| match c.to_string() {
        plain if is_key_character(c) => plain,
        other => other.bytes().map(|byte| format!("%{byte:02X}")).collect(),
    };
    name.chars().map(escape).collect()
}

/// Splits at each `&`, but not at a `&&` in a hand-written program, or an `&` that starts no key.
fn pairs(text: &str) -> Vec<&str> {
    let (mut pairs, mut start) = (Vec::new(), 0);
    for (at, _) in text.match_indices('&') {
        let rest = &text[at + 1..];
        let after_key = rest.trim_start_matches(is_key_character);
        let starts_key = rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
            && (after_key.is_empty() || after_key.starts_with(['=', '&', '%']));
        let in_program = text[start..].starts_with("code=");
        if !in_program || rest.is_empty() || (starts_key && !text[..at].ends_with('&')) {
            pairs.push(&text[start..at]);
            start = at + 1;
        }
    }
    pairs.push(&text[start..]);
    pairs
}

/// `+` stays a plus, and so does a `%` that starts no escape.
pub fn percent_decoded(text: &str) -> Option<String> {
    percent_decode_str(text).decode_utf8().ok().map(String::from)
}
