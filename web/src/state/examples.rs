//! The example programs. Each file starts with three comments: a title, a lesson, and the keys of a link.

use whilelab_core::catalogue::Named;
use whilelab_core::semantics::Rule;
use whilelab_lab::explain::proof::{RuleExample, rule_example};
use whilelab_lab::explain::witness::WitnessView;
use whilelab_lab::link::{Mode, Session};
use whilelab_lab::practise;

use super::pane::PaneId::{self, *};
use whilelab_lab::panes::program::line_feeds;

/// `"name" with "other"` has the definition in `other.analysis`. A lesson lists its panes in brackets.
macro_rules! files {
    ($($name:literal $(with $definition:literal)? $([$($pane:ident),*])?)*) => {
        &[$(Example {
            name: $name,
            text: include_str!(concat!("../../examples/", $name, ".while")),
            definition: concat!($(include_str!(concat!("../../examples/", $definition, ".analysis")))?),
            panes: &[$($($pane),*)?],
        }),*]
    };
}

/// The lessons of the guided path, in order.
pub const LESSONS: &[Example] = files!(
    "labels" [Program, Graph]
    "steps" [Trace, Program, Derivation]
    "liveness" [Analysis, Graph, Program]
    "fixed-point" [Solving, System, Program]
    "twins" [TwinRuns, Program]
    "broken-table" [Verdict, TableUnderTest, TwinRuns, Program]
    "proof" [Proof, TableUnderTest, Program, Graph]
    "theorem-1" [Proof, Program]
    "corollary" [Proof, Program]
    "mend-copies" with "faulty-copies" [Definition, Vetting, Program]
    "leak" [Vetting, Program, Analysis]
    "strongly-live" [Analysis, Trace, Program]
    "widening" [Analysis, Solving, Program]
);

/// The other examples. A first visit shows the first of them.
pub const OTHERS: &[Example] = files!(
    "factorial" "textbook-live-variables" "idle-loop" "stuck" "gcd" "collatz" "powers" "unrolled"
    "two-solutions" "worklist" "trap" "overwrite" "rare-branch" "no-counterexample"
    "dead-assignments" "reaching-definitions" "available-expressions" "very-busy-expressions"
    "constant-propagation" "join-over-paths"
);

/// The texts of an example's files, with whichever line ends the checkout gave them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Example {
    /// The name of its file, by which links know its lesson.
    name: &'static str,
    text: &'static str,
    /// Empty, unless it has a definition of its own.
    definition: &'static str,
    /// The panes that a lesson needs, with its subject first. Other examples list none.
    pub panes: &'static [PaneId],
}

impl Example {
    pub fn for_first_visit() -> Self {
        OTHERS[0]
    }

    /// The example whose lesson `session` is showing.
    pub fn of(session: &Session) -> Option<Self> {
        LESSONS.iter().chain(OTHERS).find(|example| example.name == session.lesson).copied()
    }

    /// Links and drafts of releases 1 and 2 hold the words of a lesson in `note`, and not its name.
    /// Words that a lesson no longer has stay on screen as a note.
    pub fn migrate_lesson(session: &mut Session) {
        if let Some(example) = LESSONS.iter().chain(OTHERS).find(|it| it.lesson() == session.note) {
            session.lesson = example.name.to_owned();
            session.note.clear();
        }
    }

    /// The lesson on the guided path that `session` is in. Another mode or an embedded page leaves it.
    pub fn lesson_of(session: &Session) -> Option<Self> {
        let is_in_mode = |lesson: &Self| {
            let mut opened = Session::default();
            opened.read(lesson.keys());
            opened.mode == session.mode
        };
        let lesson = LESSONS.iter().find(|lesson| lesson.name == session.lesson);
        lesson.copied().filter(|lesson| !session.embed && is_in_mode(lesson))
    }

    /// Its index in [`LESSONS`], if it is on the guided path.
    pub fn lesson_index(self) -> Option<usize> {
        LESSONS.iter().position(|&lesson| lesson == self)
    }

    fn comment(self, line: usize) -> &'static str {
        self.text.lines().nth(line).unwrap_or_default().trim_start_matches("//").trim()
    }

    pub fn title(self) -> &'static str {
        self.comment(0)
    }

    pub fn lesson(self) -> &'static str {
        self.comment(1)
    }

    fn keys(self) -> &'static str {
        self.comment(2)
    }

    pub fn session(self) -> Session {
        let code = self.text.splitn(4, '\n').nth(3).unwrap_or_default();
        let (code, definition) = (line_feeds(code.trim()), line_feeds(self.definition));
        let mut session =
            Session { code, definition, lesson: self.name.into(), ..Session::default() };
        session.read(self.keys());
        session
    }
}

/// The example program of `analysis`, in the mode of `settings`.
pub fn example_of_analysis(analysis: Named, settings: &Session) -> Session {
    let example = analysis.example();
    let (code, live) = (line_feeds(example.source.trim()), example.chosen.to_owned());
    Session { code, live, analysis: Some(analysis), ..settings.for_another_program() }
}

/// A small program with a step that uses `rule`, with the settings of the proof in `shown`.
pub fn example_of_rule(rule: Rule, shown: &Session) -> Session {
    let RuleExample { code, live, state, second, step } = rule_example(rule);
    let Session { result, general, quiz, .. } = *shown;
    let [code, live, state, second] = [code, live, state, second].map(str::to_owned);
    let mode = Mode::Proof;
    Session { code, live, state, second, step, mode, result, general, quiz, ..Session::default() }
}

/// The program and the start state of a run that contradicts the analysis of `settings`.
pub fn example_of_witness(witness: &WitnessView, settings: &Session) -> Session {
    let note = format!(
        "At step {} this run contradicts the table. Your own program is kept: go back in the browser, \
         or find it under Examples.",
        witness.step
    );
    let WitnessView { source: code, start: state, chosen: live, .. } = witness.clone();
    Session { code, state, live, note, ..settings.for_another_program() }
}

/// The exercise for `seed`, with the analysis, the task and the level of `settings`.
pub fn exercise(seed: u64, settings: &Session) -> Session {
    let Session { task, level, .. } = *settings;
    let made = practise::exercise(seed, level);
    let (code, state, mode) = (made.code, made.state, Mode::Practise);
    Session { code, state, mode, seed, task, level, ..settings.for_another_program() }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::testing::{open, session};
    use whilelab_lab::panes::program::Source;

    #[test]
    fn every_example_has_a_program_good_keys_and_a_lesson_of_its_own() {
        for &example in LESSONS.iter().chain(OTHERS) {
            let title = example.title();
            assert!(!Source::parse(&example.session().code).has_error(), "{title}");
            assert_eq!(Session::default().read(example.keys()), Some(Vec::new()), "{title}");
            assert_eq!(Example::of(&example.session()), Some(example));
        }
    }

    /// Release 2 wrote this link. Never change it.
    #[test]
    fn a_lesson_that_a_link_holds_as_words_opens_as_that_lesson() {
        let store = open(
            "code=skip&note=Every assignment and test is a block with a label. Point at one to find it in \
            each view, then add a line. Lesson 3 explains the green sets.",
        );
        assert_eq!(store.state().session, session("code=skip&lesson=labels"));
        assert_eq!(open("code=skip&note=Mine").state().session.note, "Mine");
    }

    #[test]
    fn a_note_takes_the_place_of_a_lesson_even_if_it_is_empty() {
        for keys in ["note=Mine", "note="] {
            let mut session = LESSONS[0].session();
            session.read(keys);
            assert!(Example::of(&session).is_none(), "{keys}");
        }
    }

    #[test]
    fn line_ends_make_no_difference() {
        for example in LESSONS.iter().chain(OTHERS) {
            let text = line_feeds(example.text);
            let crlf = Example { text: text.replace('\n', "\r\n").leak(), ..*example };
            let lf = Example { text: text.leak(), ..*example };
            assert_eq!((crlf.title(), crlf.session()), (lf.title(), lf.session()));
        }
    }
}
