//! The steps that the player moves along: a run, twin runs or an iteration, as the mode has it.

use whilelab_core::counts::grouped;
use whilelab_core::semantics::{Configuration, Ending, Extent, Halt};
use whilelab_core::syntax::Label;
use whilelab_lab::link::Mode;
use whilelab_lab::practise::Task;

use super::exploration::TURN;
use super::solver::method_index;
use super::trial::Trial;
use super::{Move, Results, State};

#[derive(Default)]
pub struct Timeline {
    pub at: u64,
    /// Where the scrubber ends.
    pub end: u64,
    pub is_end_known: bool,
    pub has_next: bool,
    /// Background work is under way, and can be stopped.
    pub is_busy: bool,
    /// It was stopped or met the limit on steps, and can go on.
    pub is_paused: bool,
    /// As in `step 2 of 13`.
    pub position: String,
    /// What follows that, as in `· terminates`.
    pub ending: &'static str,
}

fn position(at: u64, total: Option<u64>) -> String {
    let total = total.map(|total| format!(" of {}", grouped(total)));
    format!("step {at}{}", total.unwrap_or_default())
}

impl Timeline {
    /// Twin runs that have parted have no one ending.
    fn of_run(extent: Extent, wanted: u64, is_busy: bool, has_parted: bool) -> Self {
        let at = wanted.min(extent.last_step());
        let ending = match extent.ending {
            _ if has_parted => "· they come apart",
            Some(Ending::Halts(Halt::Terminated)) => "· terminates",
            Some(Ending::Halts(Halt::Stuck)) => "· stuck",
            Some(Ending::Halts(Halt::TooLarge | Halt::TooCostly)) => "· limit",
            Some(Ending::Diverges(_)) => "· diverges",
            None if is_busy => "so far",
            None => "· no end yet",
        };
        let is_endless = matches!(extent.ending, Some(Ending::Diverges(_)));
        let is_paused = extent.ending.is_none() && !is_busy;
        Self {
            at,
            end: extent.steps.max(at),
            is_end_known: extent.ending.is_some(),
            has_next: at < extent.last_step(),
            is_busy,
            is_paused,
            position: position(at, (!is_endless).then_some(extent.steps)),
            ending,
        }
    }
}

impl Results {
    /// How far the run of this mode is known, and whether more is being explored.
    fn extent(&self) -> (Extent, bool) {
        match &self.trial {
            Some(trial) => (trial.runs.borrow().run.extent(), trial.runs.borrow().is_busy()),
            None => (self.run.borrow().run.extent(), self.run.borrow().is_busy()),
        }
    }

    /// Walks on from `step` for a turn, toward a configuration that is `wanted`.
    fn find(&self, step: u64, wanted: &dyn Fn(&Configuration) -> bool) -> (u64, bool) {
        // Each turn starts from a checkpoint, so it must go far enough to pay for that.
        match &self.trial {
            Some(trial) => {
                trial.runs.borrow().run.find(step, 8 * TURN, |pair| wanted(&pair.runs[0]))
            }
            None => self.run.borrow().run.find(step, 8 * TURN, wanted),
        }
    }

    /// The step nearest to `wanted` that the run has, and its configuration.
    pub fn configuration(&self, wanted: u64) -> (u64, Configuration) {
        let run = self.run.borrow();
        (run.clamp(wanted), run.at(wanted))
    }
}

impl State {
    pub fn timeline(&self) -> Timeline {
        let (Some(results), session) = (&self.results, &self.session) else {
            return Timeline::default();
        };
        let Some((solver, tally)) = &results.solving else {
            let (extent, is_busy) = results.extent();
            let has_parted = |trial: &Trial| trial.runs.borrow().at(extent.steps).parting.is_some();
            let has_parted = results.trial.as_ref().is_some_and(has_parted);
            let timeline = Timeline::of_run(extent, session.step, is_busy, has_parted);
            return Timeline { is_busy: is_busy || self.passing.seeking.is_some(), ..timeline };
        };
        let (solver, tally) = (solver.borrow(), tally.borrow());
        let progress = solver.iteration.progress();
        let total = tally
            .totals
            .get(method_index(session.strategy, session.order))
            .into_iter()
            .chain([progress])
            .find(|total| total.is_finished());
        Timeline {
            at: progress.steps,
            end: total.map_or(progress.steps + 1, |total| total.steps),
            is_end_known: total.is_some(),
            has_next: !progress.is_finished(),
            is_busy: !solver.is_at(session.iteration),
            is_paused: false,
            position: position(progress.steps, total.map(|total| total.steps)),
            ending: "",
        }
    }

    /// The block that runs next, or in Solve the one just visited.
    pub fn current_label(&self) -> Option<Label> {
        let (results, step) = (self.results.as_ref()?, self.session.step);
        match (&results.solving, &results.trial) {
            (Some((solver, _)), _) => solver.borrow().iteration.progress().visited,
            (_, Some(trial)) => results.semantics.label(&trial.runs.borrow().at(step).runs[0]),
            _ if self.session.mode == Mode::Practise && self.session.task != Task::Step => None,
            _ => results.semantics.label(&results.configuration(step).1),
        }
    }

    pub(super) fn go(&mut self, movement: Move) {
        let (Timeline { at, end, has_next, is_end_known, .. }, is_solving) =
            (self.timeline(), self.session.mode == Mode::Solve);
        let step = match movement {
            Move::First => 0,
            Move::Back => at.saturating_sub(1),
            Move::Step => at + u64::from(has_next),
            // The end of an iteration may not be known until it is reached.
            Move::Last if is_solving && !is_end_known => u64::MAX,
            Move::Last => end,
            Move::To(step) => step,
        };
        *if is_solving { &mut self.session.iteration } else { &mut self.session.step } = step;
    }

    /// Takes a turn of running to a breakpoint, and says whether it had anything to do.
    pub(super) fn seek_breakpoint(&mut self) -> bool {
        let (Some(from), Some(results)) = (self.passing.seeking, &self.results) else {
            return false;
        };
        let (breakpoints, (extent, is_busy)) = (self.breakpoints(), results.extent());
        let stops_at = |configuration: &Configuration| {
            results
                .semantics
                .label(configuration)
                .is_some_and(|label| breakpoints.binary_search(&label).is_ok())
        };
        let (step, found) = results.find(self.session.step, &stops_at);
        self.session.step = step;
        match extent.ending {
            _ if found => self.passing.seeking = None,
            Some(Ending::Diverges(cycle)) if step >= from.max(cycle.start) + cycle.length => {
                (self.session.step, self.passing.seeking) = (from.max(extent.steps), None);
                self.passing.notice =
                    Some("The run goes round for ever without coming to a breakpoint.".to_owned());
            }
            _ if step >= extent.last_step() && !is_busy => self.passing.seeking = None,
            _ => {}
        }
        true
    }
}
