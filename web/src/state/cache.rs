//! Works out the results of a session, and makes each part again only when its inputs change.

use std::rc::Rc;

use by_address::ByAddress;
use whilelab_core::analysis::{
    AnyTable, BuiltIn, Live, Method, Set, Start, Subject, live_variables,
};
use whilelab_core::correctness::live::dead::dead_assignments;
use whilelab_core::fields;
use whilelab_core::flow::Flow;
use whilelab_core::limits::STEP_WORK;
use whilelab_core::semantics::{Recorder, Run, Semantics, State};
use whilelab_core::syntax::{Label, Program};
use whilelab_lab::graph::Graph;
use whilelab_lab::link::{Mode, Session};

use super::correctness::CorrectnessCache;
use super::field::Remark;
use super::jobs::{BackgroundRun, BackgroundSolution, Job, SteppedIteration, StrategyCosts};
use super::memo::Memo;
use super::results::{ModeResults, Results, SolveResults};
use super::shared::{Shared, shared};

const SOLVING: &str = "This analysis has much to work out here. Solving…";

type Table = Shared<dyn AnyTable>;

#[derive(Default)]
pub struct Cache {
    /// The last start state that could be read, which stands in while the field has an error.
    last_start: String,
    semantics: Memo<Shared<Program>, (Shared<Semantics>, Rc<Flow>)>,
    least: Memo<(Shared<Program>, Set), Shared<Live>>,
    dead: Memo<Shared<Live>, Shared<Vec<Label>>>,
    live: Memo<(Shared<Live>, bool), Shared<Live>>,
    table: Memo<(Shared<Live>, BuiltIn), Job<BackgroundSolution>>,
    graph: Memo<(Table, bool), Shared<Graph>>,
    run: Memo<(Shared<Program>, State), Job<BackgroundRun<Semantics>>>,
    recording: Memo<(Table, State), Option<Job<Run<Recorder>>>>,
    iteration: Memo<(Table, Method), Job<SteppedIteration>>,
    costs: Memo<(Table, Start), Job<StrategyCosts>>,
    correctness: CorrectnessCache,
}

impl Cache {
    pub fn results(&mut self, program: Shared<Program>, session: &Session) -> Results {
        let (semantics, flow) = self.semantics.get(program.clone(), || {
            (
                ByAddress(Semantics::with_step_limit(&program, STEP_WORK)),
                Rc::new(Flow::of(&program)),
            )
        });

        let chosen = fields::variables(&session.live, &program);
        let chosen_remark = chosen.remark().map(Remark::warning);
        let subject = Subject {
            program: program.0.clone(),
            flow,
            chosen: chosen.value,
            isolated: false,
            step_limit: STEP_WORK,
        };
        let least = self
            .least
            .get((program.clone(), subject.chosen.clone()), || shared(live_variables(&subject)));
        let dead = self.dead.get(least.clone(), || shared(dead_assignments(&least)));
        // An exercise is always marked against the sound table.
        let is_isolated = session.isolated && session.mode != Mode::Practise;
        let live = self.live.get((least.clone(), is_isolated), || {
            if is_isolated { shared(least.with_isolated_exits(true)) } else { least.clone() }
        });
        let subject = Subject { isolated: is_isolated, ..subject };
        let solution = self.solution(session.analysis, &subject, &live);
        let (table, refusal) = match solution.as_ref().map(Job::borrow).as_deref() {
            None => (as_table(&live), None),
            Some(BackgroundSolution::Solved(table)) => (table.clone(), None),
            Some(BackgroundSolution::UnderWay(_)) => {
                (as_table(&live), Some(Remark::warning(SOLVING.to_owned())))
            }
            Some(BackgroundSolution::Refused(problem)) => {
                let message = format!("{} {}", problem.message, problem.help);
                (as_table(&live), Some(Remark::error(message)))
            }
        };
        // The graph in Practise and Proof shows no sets, so it is laid out for the shortest kind.
        let beside_nodes = if matches!(session.mode, Mode::Practise | Mode::Proof) {
            as_table(&least)
        } else {
            table.clone()
        };
        let graph = self.graph(beside_nodes, session.mode == Mode::Solve);

        let (start, start_remark) = self.start_state(&session.state, &program);
        let run = self.run.get((program.clone(), start.clone()), || {
            let run = Run::new(semantics.0.clone(), semantics.start(start.clone()));
            Job::new(BackgroundRun::new(run, session.step))
        });

        let of_mode = match session.mode {
            Mode::Explore => {
                ModeResults::Explore(self.recording.get((table.clone(), start.clone()), || {
                    table.recorded_run(semantics.0.clone(), start.clone()).map(Job::new)
                }))
            }
            Mode::Solve => ModeResults::Solve(self.solve_results(session, &table)),
            Mode::Correctness | Mode::Proof => ModeResults::Correctness(
                self.correctness.results(session, &least, &semantics, &start),
            ),
            Mode::Practise => ModeResults::Practise,
        };
        Results {
            program,
            semantics,
            least,
            live,
            chosen_remark,
            dead,
            table,
            refusal,
            pending: solution.filter(|job| job.borrow().is_under_way()),
            graph,
            start,
            start_remark,
            run,
            of_mode,
        }
    }

    /// `live` is the table of live variables for `subject`, and so changes whenever that does.
    fn solution(
        &mut self,
        analysis: BuiltIn,
        subject: &Subject,
        live: &Shared<Live>,
    ) -> Option<Job<BackgroundSolution>> {
        // The trace always needs live variables, so they are not solved a second time.
        if analysis.is_live_variables() {
            return None;
        }
        let begin = || Job::new(BackgroundSolution::new(&analysis.spec(), subject));
        Some(self.table.get((live.clone(), analysis), begin))
    }

    fn graph(&mut self, table: Table, has_exit_sets: bool) -> Shared<Graph> {
        self.graph
            .get((table.clone(), has_exit_sets), || shared(Graph::of(&**table, has_exit_sets)))
    }

    fn start_state(&mut self, text: &str, program: &Program) -> (State, Option<Remark>) {
        let typed = fields::state(text, program);
        let remark = Remark::of(&typed);
        if typed.is_ok() {
            text.clone_into(&mut self.last_start);
        }
        let readable = typed.or_else(|_| fields::state(&self.last_start, program));
        (readable.map_or_else(|_| State::zero(program), |field| field.value), remark)
    }

    fn solve_results(&mut self, session: &Session, table: &Table) -> SolveResults {
        let Session { strategy, order, from, .. } = *session;
        let method = Method::new(strategy, order, from);
        let iteration = self.iteration.get((table.clone(), method), || {
            Job::new(SteppedIteration::new(table.0.clone(), method))
        });
        let costs = self
            .costs
            .get((table.clone(), from), || Job::new(StrategyCosts::new(table.0.clone(), from)));
        SolveResults { iteration, costs }
    }
}

fn as_table(live: &Shared<Live>) -> Table {
    ByAddress(live.0.clone())
}
