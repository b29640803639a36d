//! The steps that the player moves along: those of a run, of twin runs or of an iteration.

use whilelab_core::budget::Pausable;
use whilelab_core::correctness::live::proof::Chains;
use whilelab_core::correctness::live::twins::{Disagreement, Twins};
use whilelab_core::counts::grouped;
use whilelab_core::notation::Printer;
use whilelab_core::semantics::{Configuration, Ending, Extent, Halt, State};
use whilelab_core::syntax::{Label, Program, Variable};
use whilelab_core::text;
use whilelab_lab::link::Mode;
use whilelab_lab::panes::RunSoFar;
use whilelab_lab::panes::solving::SolvingView;

use super::app_state::AppState;
use super::results::{ModeResults, Results};

/// The characters of state that fit beside Step.
const STATE_CHARACTERS: usize = 40;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Timeline {
    /// The current step.
    pub at: u64,
    /// The step at which the slider ends.
    pub end: u64,
    pub is_end_known: bool,
    pub has_next: bool,
    /// Background work is under way, and can be stopped.
    pub is_busy: bool,
    /// The run was stopped or met the limit on steps, and can go on.
    pub is_paused: bool,
    /// Where it stands, as in `step 2`.
    pub place: String,
    /// The count of steps to say after that.
    pub count: Option<u64>,
    /// The words after the position, as in `· terminates`.
    pub ending: &'static str,
    /// The state of each run at this step, on a line of its own, to stand beside Step.
    pub state: String,
}

impl Timeline {
    pub fn of(state: &AppState) -> Self {
        let Some(results) = &state.results else { return Self::default() };
        let step = state.session.step;
        let mut timeline = match (&results.of_mode, results.twins()) {
            (ModeResults::Solve(_), _) => {
                let timeline = |view| Self::of_iteration(&view, state.session.iteration);
                return state.solving_view().map(timeline).unwrap_or_default();
            }
            (_, Some(twins)) if state.session.mode == Mode::Proof => {
                let (runs, at) = (twins.runs.found(), state.twin_step().unwrap_or(0));
                return match &twins.chains {
                    Some(chains) => Self::of_chains(chains, state.session.iteration),
                    None => Self {
                        state: twin_states(results, &runs, at),
                        ..Self::of_transition(&runs, at)
                    },
                };
            }
            (_, Some(twins)) => {
                let runs = twins.runs.found();
                let extent = runs.run.extent();
                let mut timeline = Self::of_run(extent, step, !runs.is_over());
                match runs.at(extent.steps).disagreement {
                    Some(disagreement) if disagreement.refutes() => {
                        timeline.ending = "· they come apart"
                    }
                    Some(Disagreement::TooLarge) => timeline.ending = "· limit",
                    Some(_) => timeline.ending = "· premise not met",
                    None => {}
                }
                timeline.state = twin_states(results, &runs, timeline.at);
                timeline
            }
            _ => {
                let run = results.run.found();
                let assigned = just_assigned(results, run.nearest(step), |step| {
                    results.semantics.label(&run.at(step))
                });
                let state =
                    brief_state(&results.program, &run.at(step).state, assigned, STATE_CHARACTERS);
                Self { state, ..Self::of_run(run.run.extent(), step, !run.is_over()) }
            }
        };
        timeline.is_busy |= state.ui.breakpoint_search.is_some();
        timeline
    }

    /// The position in words, as in `step 2 of 13`.
    pub fn position(&self) -> String {
        let Some(count) = self.count else { return self.place.clone() };
        format!("{} of {}", self.place, grouped(count))
    }

    fn of_run(extent: Extent, wanted: u64, is_busy: bool) -> Self {
        let at = wanted.min(extent.last_step());
        let is_endless = matches!(extent.ending, Some(Ending::Diverges(_)));
        Self {
            at,
            end: extent.steps.max(at),
            is_end_known: extent.ending.is_some(),
            has_next: at < extent.last_step(),
            is_busy,
            is_paused: extent.ending.is_none() && !is_busy,
            place: format!("step {at}"),
            count: (!is_endless).then_some(extent.steps),
            ending: match extent.ending {
                Some(Ending::Halts(Halt::Terminated)) => "· terminates",
                Some(Ending::Halts(Halt::Stuck)) => "· stuck",
                Some(Ending::Halts(Halt::TooLarge | Halt::TooCostly)) => "· limit",
                Some(Ending::Diverges(_)) => "· diverges",
                None if is_busy => "so far",
                None => "· no end yet",
            },
            state: String::new(),
        }
    }

    /// In Proof, the position is a transition.
    fn of_transition(runs: &RunSoFar<Twins>, at: u64) -> Self {
        let extent = runs.run.extent();
        let timeline = Self::of_run(extent, at, !runs.is_over());
        let (count, has_next) = match extent.ending {
            _ if !timeline.has_next => return timeline,
            Some(Ending::Halts(halt)) => {
                (Some(extent.steps), halt != Halt::Terminated || at + 1 < extent.steps)
            }
            _ => (None, true),
        };
        Self { place: format!("step {at} → {}", at + 1), count, has_next, ..timeline }
    }

    fn of_chains(chains: &Chains, wanted: u64) -> Self {
        let end = chains.down.steps().max(chains.up.steps()) as u64;
        let at = wanted.min(end);
        let (has_next, place, count) = (at < end, format!("round {at}"), Some(end));
        Self { at, end, is_end_known: true, has_next, place, count, ..Self::default() }
    }

    fn of_iteration(view: &SolvingView, wanted: u64) -> Self {
        let (iteration, progress) = (&view.iteration, &view.iteration.progress);
        // The comparison of strategies usually reaches the end long before the student does.
        let counted = view.costs.get(view.method_index());
        let finished = counted.into_iter().chain([progress]).find(|total| total.is_finished());
        let last = finished.map(|total| total.steps);
        Self {
            at: progress.steps,
            end: last.unwrap_or(progress.steps + 1),
            is_end_known: last.is_some(),
            has_next: iteration.has_next(),
            is_busy: !iteration.is_at(wanted),
            place: format!("step {}", progress.steps),
            count: last,
            ..Self::default()
        }
    }
}

fn twin_states(results: &Results, runs: &RunSoFar<Twins>, step: u64) -> String {
    let label_at = |step| results.semantics.label(&runs.at(step).runs[0]);
    let assigned = just_assigned(results, step, label_at);
    let brief = |run: Configuration| {
        brief_state(&results.program, &run.state, assigned, STATE_CHARACTERS / 2)
    };
    runs.at(step).runs.map(brief).join("\n")
}

/// The variable that the step before `step` assigned. `label_at` gives the block that runs at a step.
fn just_assigned(
    results: &Results,
    step: u64,
    label_at: impl Fn(u64) -> Option<Label>,
) -> Option<Variable> {
    results.program.block(label_at(step.checked_sub(1)?)?).assigns()
}

/// Where `state` is longer than `characters`, the variable that was just `assigned` comes first.
fn brief_state(
    program: &Program,
    state: &State,
    assigned: Option<Variable>,
    characters: usize,
) -> String {
    let printer = Printer::new(program, characters);
    let list = |first: Option<Variable>| {
        let others = program.variables().filter(|&variable| Some(variable) != first);
        let bindings = first.into_iter().chain(others).map(|variable| {
            text!("$§↦§$", printer.variable(variable), printer.number(&state[variable]))
        });
        format!("[{}]", printer.list(bindings).as_str())
    };
    let in_order = list(None);
    if in_order.chars().count() > characters { list(assigned) } else { in_order }
}

/// All that the player shows.
#[derive(Clone, Debug, PartialEq)]
pub struct Playback {
    pub timeline: Timeline,
    pub is_playing: bool,
    pub speed: u32,
    /// A run can stop at breakpoints, and an iteration cannot.
    pub is_run: bool,
}

impl Playback {
    pub fn of(state: &AppState) -> Self {
        let (timeline, is_run) = (Timeline::of(state), state.session.mode != Mode::Solve);
        Self { timeline, is_playing: state.ui.is_playing, speed: state.ui.speed, is_run }
    }
}
