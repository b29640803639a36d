//! Works out the results of a session, and makes each part again only when its inputs change.

use std::rc::Rc;

use by_address::ByAddress;
use whilelab_core::analysis::{
    Analysis, AnalysisSpec, AnyTable, Live, Method, Set, Start, Subject, live_variables,
};
use whilelab_core::correctness::claims::JoinOverPaths;
use whilelab_core::correctness::live::dead::dead_assignments;
use whilelab_core::diagnostic::Problem;
use whilelab_core::fields;
use whilelab_core::flow::Flow;
use whilelab_core::limits::STEP_WORK;
use whilelab_core::semantics::{Run, Semantics, State};
use whilelab_core::syntax::{Label, Program};
use whilelab_lab::graph::{Graph, Notes};
use whilelab_lab::link::{Form, Mode, Session, Widening};
use whilelab_lab::panes::Remark;

use super::claims::{ClaimsCache, Solved};
use super::correctness::CorrectnessCache;
use super::definition::{ChosenAnalysis, DefinitionCache};
use super::jobs::{
    BackgroundRun, BackgroundSearch, BackgroundSolution, Job, SteppedIteration, StrategyCosts,
};
use super::memo::Memo;
use super::results::{ModeResults, Results, SolveResults};
use super::shared::{Shared, shared};
use super::ui::UiState;

const SOLVING: &str = "This analysis has much to work out here. Solving…";

const UNREADABLE: &str = "The definition has an error, which Design shows.";

type Table = Shared<dyn AnyTable>;

#[derive(Default)]
pub struct Cache {
    /// The last start state that could be read, which stands in while the field has an error.
    last_start: String,
    semantics: Memo<Shared<Program>, (Shared<Semantics>, Rc<Flow>)>,
    least: Memo<(Shared<Program>, Set), Shared<Live>>,
    dead: Memo<Shared<Live>, Shared<Vec<Label>>>,
    live: Memo<(Shared<Live>, bool), Shared<Live>>,
    pub definition: DefinitionCache,
    analysis: Memo<ChosenAnalysis, Shared<AnalysisSpec>>,
    table: Memo<(Shared<Live>, Shared<AnalysisSpec>), Job<BackgroundSolution>>,
    graph: Memo<(Table, Notes), Shared<Graph>>,
    run: Memo<(Shared<Program>, State), Job<BackgroundRun<Semantics>>>,
    iteration: Memo<(Table, Method), Job<SteppedIteration>>,
    costs: Memo<(Table, Start, Widening), Job<StrategyCosts>>,
    paths: Memo<Table, Job<BackgroundSearch<JoinOverPaths>>>,
    claims: ClaimsCache,
    correctness: CorrectnessCache,
}

impl Cache {
    pub fn results(
        &mut self,
        program: Shared<Program>,
        session: &Session,
        ui: &UiState,
    ) -> Results {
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
        let chosen = self.definition.analysis(session);
        // The trace always needs live variables, so they are not solved a second time.
        let is_solved = chosen == Some(ChosenAnalysis::Named(Analysis::LiveVariables.into()));
        let analysis = chosen
            .as_ref()
            .map(|chosen| self.analysis.get(chosen.clone(), || shared(chosen.spec())));
        let solution = analysis.clone().filter(|_| !is_solved).map(|analysis| {
            // `live` is solved for `subject`, and so changes whenever that does.
            let key = (live.clone(), analysis.clone());
            self.table.get(key, || Job::new(BackgroundSolution::new(&analysis, &subject)))
        });
        let mut failure = None;
        let (table, refusal) = match solution.as_ref().map(Job::borrow).as_deref() {
            None => (as_table(&live), (!is_solved).then(|| Remark::error(UNREADABLE.to_owned()))),
            Some(BackgroundSolution::Solved(table)) => (table.clone(), None),
            Some(BackgroundSolution::UnderWay(_)) => {
                (as_table(&live), Some(Remark::warning(SOLVING.to_owned())))
            }
            Some(BackgroundSolution::Refused(problem)) => {
                failure = Some(Problem::clone(problem));
                let message = format!("{} {}", problem.message, problem.help);
                (as_table(&live), Some(Remark::error(message)))
            }
        };
        let notes = match session.mode {
            Mode::Practise | Mode::Proof => Notes::None,
            _ if refusal.is_some() => Notes::None,
            Mode::Solve => Notes::EntryAndExit,
            _ => Notes::Entry,
        };
        let graph = self.graph.get((table.clone(), notes), || shared(Graph::of(&**table, notes)));

        let (start, start_remark) = self.start_state(&session.state, &program);
        let run = self.run.get((program.clone(), start.clone()), || {
            let run = Run::new(semantics.0.clone(), semantics.start(start.clone()));
            Job::new(BackgroundRun::new(run, session.step))
        });

        let solved = chosen.as_ref().filter(|_| refusal.is_none());
        let solved = solved.map(|analysis| Solved { analysis, subject: &subject, table: &table });
        let of_mode = match session.mode {
            Mode::Explore => ModeResults::Explore(
                solved
                    .filter(|_| !is_solved || ui.observes_liveness)
                    .and_then(|it| self.claims.observer(it, &semantics, &start)),
            ),
            _ if session.tests_claims() => ModeResults::Claims(
                solved.and_then(|it| self.claims.edited_table(it, session, &start)),
            ),
            Mode::Solve => ModeResults::Solve(self.solve_results(session, &table)),
            Mode::Correctness | Mode::Proof => ModeResults::Correctness(
                self.correctness.results(session, &least, &semantics, &start),
            ),
            Mode::Design => ModeResults::Design(
                chosen.map(|it| self.claims.design(&it, &subject, &start, ui)).unwrap_or_default(),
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
            analysis,
            failure,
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
        let Session { strategy, order, from, widening, .. } = *session;
        let method =
            Method { widening: widening == Widening::On, ..Method::new(strategy, order, from) };
        let iteration = self.iteration.get((table.clone(), method), || {
            Job::new(SteppedIteration::new(table.0.clone(), method))
        });
        let costs = self.costs.get((table.clone(), from, widening), || {
            Job::new(StrategyCosts::new(table.0.clone(), method))
        });
        let paths = (session.form == Form::Paths).then(|| {
            self.paths.get(table.clone(), || {
                Job::new(BackgroundSearch::new(JoinOverPaths::new(table.0.clone())))
            })
        });
        SolveResults { iteration, costs, paths }
    }
}

fn as_table(live: &Shared<Live>) -> Table {
    ByAddress(live.0.clone())
}
