//! The example programs. Each file starts with three comments: a title, a lesson, and the keys of a link.

use whilelab_lab::link::{Mode, Session};
use whilelab_lab::practise;

macro_rules! files {
    ($($name:literal)*) => { &[$(Example(include_str!(concat!("../../examples/", $name, ".while")))),*] };
}

/// The guided path, in order.
pub const PATH: &[Example] =
    files!("labels" "steps" "liveness" "fixed-point" "twins" "broken-table" "corollary");

pub const OTHERS: &[Example] = files!(
    "factorial" "textbook-live-variables" "idle-loop" "stuck" "gcd" "collatz" "powers" "unrolled"
    "two-solutions" "worklist" "theorem-1" "trap" "overwrite" "rare-branch" "no-counterexample" "dead-assignments"
    "reaching-definitions" "available-expressions" "very-busy-expressions" "constant-propagation"
);

#[derive(Clone, Copy)]
pub struct Example(&'static str);

impl Example {
    /// What a first visit shows.
    pub fn first() -> Session {
        OTHERS[0].session()
    }

    /// The one whose lesson `session` is showing.
    pub fn of(session: &Session) -> Option<Self> {
        PATH.iter().chain(OTHERS).find(|example| example.lesson() == session.note).copied()
    }

    /// Counted from 0, if it is on the path.
    pub fn place_on_path(self) -> Option<usize> {
        PATH.iter().position(|example| example.0 == self.0)
    }

    fn part(self, index: usize) -> &'static str {
        self.0.splitn(4, '\n').nth(index).unwrap_or_default().trim_start_matches("//").trim()
    }

    pub fn title(self) -> &'static str {
        self.part(0)
    }

    pub fn lesson(self) -> &'static str {
        self.part(1)
    }

    pub fn session(self) -> Session {
        let mut session = Session {
            code: self.part(3).to_owned(),
            note: self.lesson().to_owned(),
            ..Session::default()
        };
        let remarks = session.read(self.part(2));
        debug_assert_eq!(remarks, Some(Vec::new()), "{}", self.title());
        session
    }
}

/// The exercise for `seed`, of the kind that `settings` asks for.
pub fn exercise(seed: u64, settings: &Session) -> Session {
    let Session { analysis, task, level, .. } = *settings;
    let made = practise::exercise(seed, level);
    let (code, state, mode) = (made.code, made.state, Mode::Practise);
    Session { code, state, seed, mode, analysis, task, level, ..Session::default() }
}
