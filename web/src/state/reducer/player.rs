//! Moving along a run, twin runs or an iteration.

use whilelab_core::budget::{Budget, Pausable};
use whilelab_core::semantics::{Configuration, Ending, Machine};
use whilelab_lab::link::Mode;
use whilelab_lab::panes::RunSoFar;

use crate::state::action::{Move, PlayerAction};
use crate::state::app_state::AppState;
use crate::state::jobs::WORK_PER_TURN;
use crate::state::results::{ModeResults, Results};
use crate::state::timeline::Timeline;

const NO_BREAKPOINT: &str =
    "Set a breakpoint first: click a line number in the program, or press F9 on a block.";
const NEVER_STOPS: &str = "The run goes round for ever without coming to a breakpoint.";

pub fn reduce(state: &mut AppState, action: PlayerAction) {
    match action {
        // These have no player on screen, and in Practise stepping would give the answers away.
        PlayerAction::Move(_) if !state.session.has_steps() => {}
        PlayerAction::Move(_) if state.results.as_ref().and_then(Results::missing).is_some() => {}
        PlayerAction::Move(movement) => {
            state.ui.is_playing = false;
            *state.ui.breakpoint_search = None;
            go(state, movement);
        }
        PlayerAction::Play => {
            if !Timeline::of(state).has_next {
                go(state, Move::First);
            }
            state.ui.is_playing = true;
        }
        PlayerAction::Pause => state.ui.is_playing = false,
        PlayerAction::SetSpeed(speed) => state.ui.speed = speed,
        // The timer may fire once more after playing has ended.
        PlayerAction::Tick if !state.ui.is_playing => {}
        PlayerAction::Tick => {
            go(state, Move::Step);
            state.ui.is_playing = Timeline::of(state).has_next && !is_at_breakpoint(state);
        }
        PlayerAction::RunToBreakpoint if state.breakpoints().is_empty() => {
            state.ui.notice = Some(NO_BREAKPOINT.to_owned());
        }
        PlayerAction::RunToBreakpoint => {
            state.session.step = Timeline::of(state).at;
            state.ui.is_playing = false;
            *state.ui.breakpoint_search = Some(state.session.step);
        }
        PlayerAction::Stop => stop(state),
        PlayerAction::GoOn => go_on(state),
        PlayerAction::Expand(step) => state.ui.expanded_step.set(step),
    }
}

fn go(state: &mut AppState, movement: Move) {
    let Timeline { at, end, has_next, is_end_known, .. } = Timeline::of(state);
    let is_solving = state.is_iterating();
    let step = match movement {
        Move::First => 0,
        Move::Back => at.saturating_sub(1),
        Move::Step => at + u64::from(has_next),
        // The end of an iteration may not be known until it is reached.
        Move::Last if is_solving && !is_end_known => u64::MAX,
        Move::Last => end,
        Move::To(step) => step,
    };
    if is_solving {
        state.session.iteration = step;
    } else {
        state.session.step = step;
    }
}

fn is_at_breakpoint(state: &AppState) -> bool {
    state.session.mode != Mode::Solve
        && state.current_label().is_some_and(|label| state.breakpoints().contains(&label))
}

fn stop(state: &mut AppState) {
    go(state, Move::To(Timeline::of(state).at));
    *state.ui.breakpoint_search = None;
    let Some(results) = &state.results else { return };
    match (&results.of_mode, results.twins()) {
        // The reasons for a step are gathered on the way to it, so the iteration takes one more.
        (ModeResults::Solve(_), _) => state.session.iteration += 1,
        (_, Some(twins)) => twins.runs.update(RunSoFar::stop),
        _ => results.run.update(RunSoFar::stop),
    }
}

fn go_on(state: &AppState) {
    let Some(results) = &state.results else { return };
    match results.twins() {
        Some(twins) => twins.runs.update(RunSoFar::go_on),
        None => results.run.update(RunSoFar::go_on),
    }
}

/// Takes a turn of running to a breakpoint, and says whether it had anything to do.
pub fn search_for_breakpoint(state: &mut AppState) -> bool {
    let (Some(origin), Some(results)) = (*state.ui.breakpoint_search, &state.results) else {
        return false;
    };
    let breakpoints = state.breakpoints();
    let stops_at = |configuration: &Configuration| {
        let label = results.semantics.label(configuration);
        label.is_some_and(|label| breakpoints.binary_search(&label).is_ok())
    };
    let step = state.session.step;
    let outcome = match results.twins() {
        Some(twins) => walk(&twins.runs.borrow(), origin, step, |pair| stops_at(&pair.runs[0])),
        None => walk(&results.run.borrow(), origin, step, stops_at),
    };
    match outcome {
        Walk::UnderWay(step) => state.session.step = step,
        Walk::Ended(step) => {
            state.session.step = step;
            *state.ui.breakpoint_search = None;
        }
        Walk::Endless(step) => {
            state.session.step = step;
            *state.ui.breakpoint_search = None;
            state.ui.notice = Some(NEVER_STOPS.to_owned());
        }
    }
    true
}

/// How a turn of the search for a breakpoint went, and the step to show after it.
enum Walk {
    UnderWay(u64),
    /// It came to a breakpoint, or to the end of the run.
    Ended(u64),
    /// It went all the way round the run's cycle.
    Endless(u64),
}

fn walk<M: Machine>(
    run: &RunSoFar<M>,
    origin: u64,
    from: u64,
    stops_at: impl Fn(&M::Configuration) -> bool,
) -> Walk {
    // Each turn starts from a checkpoint, so it must go far enough to pay for that.
    let (step, is_found) = run.run.find(from, Budget::of(8 * WORK_PER_TURN), stops_at);
    let extent = run.run.extent();
    match extent.ending {
        _ if is_found => Walk::Ended(step),
        Some(Ending::Diverges(cycle)) if step >= origin.max(cycle.start) + cycle.length => {
            Walk::Endless(origin.max(extent.steps))
        }
        _ if step >= extent.last_step() && run.is_over() => Walk::Ended(step),
        _ => Walk::UnderWay(step),
    }
}
