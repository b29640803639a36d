//! What each action does.

use whilelab_core::correctness::dead::all_removable;
use whilelab_core::diagnostic::apply;
use whilelab_core::fields::{Entries, write_pair};
use whilelab_core::notation::format::format;
use whilelab_core::random::Random;
use whilelab_core::syntax::Label;
use whilelab_lab::link::{Mode, Session};

use super::{Action, Move, Practice, Selection, State, View};

const NOTHING_DEAD: &str =
    "The table calls every variable live at the start, so there is nothing to scramble.";

impl State {
    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::Set(key, value) => self.set(&key, &value),
            Action::Select(selection) => self.select(selection),
            Action::Show(dialog) => (self.passing.dialog, self.passing.playing) = (dialog, false),
            Action::Fill(view) => self.passing.filled = view,
            Action::Raise(view) => self.raise(view),
            Action::Zoom(zoom) => self.passing.zoom = (self.passing.zoom.0 + 1, zoom),
            Action::Notify(notice) => self.passing.notice = notice,
            Action::Dismiss if self.passing.filled.is_some() => self.passing.filled = None,
            Action::Dismiss => self.select(Selection::default()),

            Action::Type(text) => self.write(text),
            Action::Fix(edits) => self.write(apply(&self.session.code, &edits)),
            Action::Format => match format(&self.session.code, &self.reading.parsed) {
                Some(text) => self.session.code = text,
                None => {
                    self.passing.notice =
                        Some("Formatted, the text would be past the limit of 1 MB.".to_owned())
                }
            },
            Action::Remove(label) => self.remove(&[label]),
            Action::RemoveAll => self.remove(
                &self
                    .results
                    .as_ref()
                    .map(|results| all_removable(&results.least))
                    .unwrap_or_default(),
            ),
            Action::UndoRemoval => self
                .passing
                .removal
                .take()
                .into_iter()
                .for_each(|removal| self.session.code = removal.source),
            Action::CloseComparison => self.passing.removal = None,
            Action::ToggleBreakpoint(label) => self.toggle_breakpoint(label),

            // Stepping would give the answers away, and the player is not on screen.
            Action::Move(_) if self.session.mode == Mode::Practise => {}
            Action::Move(movement) => {
                (self.passing.playing, self.passing.seeking) = (false, None);
                self.go(movement);
            }
            Action::Play(playing) => {
                if playing && !self.timeline().has_next {
                    self.go(Move::First);
                }
                self.passing.playing = playing;
            }
            Action::Speed(speed) => self.passing.speed = speed,
            Action::Tick => {
                self.go(Move::Step);
                let at_breakpoint = self.session.mode != Mode::Solve
                    && self
                        .current_label()
                        .is_some_and(|label| self.breakpoints().contains(&label));
                self.passing.playing = self.timeline().has_next && !at_breakpoint;
            }
            Action::RunToBreakpoint => {
                self.session.step = self.timeline().at;
                (self.passing.playing, self.passing.seeking) = (false, Some(self.session.step));
            }
            Action::Stop => self.stop(),
            Action::GoOn => match &self.results {
                Some(super::Results { trial: Some(trial), .. }) => trial.runs.borrow_mut().go_on(),
                results => results.iter().for_each(|results| results.run.borrow_mut().go_on()),
            },
            Action::Expand(step) => self.passing.expanded = step,
            Action::Solve(strategy, order) => {
                (self.session.strategy, self.session.order, self.session.iteration) =
                    (strategy, order, 0)
            }

            Action::Test(preset) => {
                self.set("mode", "correctness");
                self.raise(View::Tested);
                (self.session.table, self.session.cells) = (preset, Entries::default());
            }
            Action::Overwrite(step, text) => {
                (self.session.overwrites, self.session.second) = Default::default();
                self.session.overwrites.set(&step.to_string(), &text);
                (self.session.step, self.passing.filled) = (step, None);
                self.raise(View::Twins);
            }
            Action::Scramble => self.scramble(),
            Action::ClearOverwrites => self.session.overwrites = Entries::default(),
            Action::LoadCounterexample => self.load_counterexample(),

            Action::Ask(question) => self.ask(question),
            Action::Check => self.check(),
            Action::Hint(question) => {
                self.ask(question);
                self.passing.practice.hints += 1;
            }
            Action::CarryAnswers => self.carry_answers(),
        }
    }

    fn set(&mut self, key: &str, value: &str) {
        let (session, passing) = (&mut self.session, &mut self.passing);
        debug_assert!(Session::has_key(key), "no key {key}");
        passing.notice = session.set(key, value).err().or(passing.notice.take());
        match key {
            "mode" => (passing.playing, passing.seeking, passing.filled) = (false, None, None),
            "strategy" | "order" | "from" => session.iteration = 0,
            "analysis" | "task" | "step" => {
                (session.iteration, session.checked, passing.practice) =
                    (0, false, Practice::default())
            }
            "state" | "live" => passing.removal = None,
            _ => {
                let answer = key.strip_prefix("answer.").map(str::to_owned);
                passing
                    .practice
                    .changed
                    .extend(answer.filter(|answer| !passing.practice.changed.contains(answer)));
            }
        }
    }

    pub(super) fn raise(&mut self, view: View) {
        // The table is edited to see what its verdict becomes.
        if view == View::Tested {
            self.raise(View::Verdict);
        }
        self.passing.raised.retain(|&other| other != view);
        self.passing.raised.insert(0, view);
    }

    fn write(&mut self, text: String) {
        self.session.code = text;
        (self.passing.removal, self.passing.seeking, self.passing.practice) =
            (None, None, Practice::default());
    }

    fn select(&mut self, Selection { label, side, variable }: Selection) {
        let Some(program) = self.results.as_ref().map(|results| &results.program) else { return };
        // While the text does not parse, the editor may still show numbers from another program.
        let label = label.filter(|label| label.0 < program.labels().len());
        let variable = variable.filter(|variable| variable.0 < program.variables().len());
        self.session.label = label.map_or("", |label| program.label_name(label)).to_owned();
        self.session.variable =
            variable.map_or("", |variable| program.variable_name(variable)).to_owned();
        self.session.side = side;
    }

    fn toggle_breakpoint(&mut self, label: Label) {
        let (mut labels, Some(results)) = (self.breakpoints(), &self.results) else { return };
        match labels.binary_search(&label) {
            Ok(index) => drop(labels.remove(index)),
            Err(index) => labels.insert(index, label),
        }
        self.session.breakpoints = labels
            .iter()
            .map(|&label| results.program.label_name(label))
            .collect::<Vec<_>>()
            .join(",");
    }

    fn stop(&mut self) {
        self.go(Move::To(self.timeline().at));
        self.passing.seeking = None;
        let Some(results) = &self.results else { return };
        match (&results.solving, &results.trial) {
            // The reasons shown are made on the way to a step, so it stops at the next one.
            (Some(_), _) => self.session.iteration += 1,
            (_, Some(trial)) => trial.runs.borrow_mut().stopped = true,
            _ => results.run.borrow_mut().stopped = true,
        }
    }

    fn scramble(&mut self) {
        let Some((results, trial)) =
            self.results.as_ref().and_then(|results| Some((results, results.trial.as_ref()?)))
        else {
            return;
        };
        self.passing.scrambles += 1;
        let second =
            trial.tested.twins.scrambled(&results.start, &mut Random::new(self.passing.scrambles));
        if second == results.start {
            self.passing.notice = Some(NOTHING_DEAD.to_owned());
        }
        [_, self.session.second] = write_pair([&results.start, &second], &results.program);
    }

    fn load_counterexample(&mut self) {
        let Some(results) = &self.results else { return };
        let hunt = results.trial.as_ref().and_then(|trial| trial.tested.hunt.as_ref());
        if let Some(found) = hunt.and_then(|hunt| hunt.borrow().search.found().cloned()) {
            [self.session.state, self.session.second] =
                write_pair(found.states.each_ref(), &results.program);
            (self.session.step, self.session.overwrites, self.passing.filled) =
                (found.step, Entries::default(), None);
            self.passing.removal = None;
            self.raise(View::Twins);
        }
    }
}
