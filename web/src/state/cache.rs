//! Works out the results of a session, and makes each part again only when its inputs change.

use std::rc::Rc;

use super::state_field::StateField;
use by_address::ByAddress;
use whilelab_core::analysis::{Live, Method, Set, Start, Subject, live_variables};
use whilelab_core::budget::{Budget, Pausable};
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::{JoinOverPaths, Observer};
use whilelab_core::correctness::live::dead::dead_assignments;
use whilelab_core::definition::{Claims, Definition};
use whilelab_core::fields;
use whilelab_core::flow::Flow;
use whilelab_core::limits::STEP_WORK;
use whilelab_core::presentation::{AnalysisSpec, AnySolver, AnyTable};
use whilelab_core::semantics::{Run, Semantics, State};
use whilelab_core::syntax::{Label, Program};
use whilelab_lab::graph::{Graph, Notes};
use whilelab_lab::link::{Form, Mode, Session, Widening};
use whilelab_lab::panes::{Computed, Missing, Remark, RunSoFar, Shared, shared};
use whilelab_lab::practise::unwidened;

use super::correctness::CorrectnessCache;
use super::definition::DefinitionCache;
use super::design::DesignCache;
use super::jobs::{Job, Observing, SteppedIteration, StrategyCosts};
use super::memo::Memo;
use super::results::{ModeResults, Results, SolveResults};
use super::ui::UiState;

/// The solving that is done before the page is drawn, so that an ordinary table is never seen missing.
const FIRST_WORK: u64 = 3_000_000;
/// The same for sets with kill and gen, whose units of work are far quicker.
const FIRST_WORK_ON_SETS: u64 = 30_000_000;

type Table = Shared<AnyTable>;
type Solving = Job<AnySolver>;

#[derive(Default)]
pub struct Cache {
    start: StateField,
    semantics: Memo<Shared<Program>, (Shared<Semantics>, Rc<Flow>)>,
    least: Memo<(Shared<Program>, Set), Shared<Live>>,
    dead: Memo<Shared<Live>, Shared<Vec<Label>>>,
    live: Memo<(Shared<Live>, bool), Shared<Live>>,
    live_table: Memo<Shared<Live>, Table>,
    pub definition: DefinitionCache,
    analysis: Memo<(Option<Named>, Definition), Shared<AnalysisSpec>>,
    solver: Memo<(Shared<Live>, Shared<AnalysisSpec>), Computed<Solving>>,
    claims: Memo<Table, Computed<Rc<Claims>>>,
    graph: Memo<(Shared<Program>, Option<Table>, Notes), Shared<Graph>>,
    run: Memo<(Shared<Program>, State), Job<RunSoFar<Semantics>>>,
    observing: Memo<(Table, State), Job<Observing>>,
    iteration: Memo<(Table, Method), Job<SteppedIteration>>,
    costs: Memo<(Table, Start, Widening), Job<StrategyCosts>>,
    constraints: Memo<Table, Solving>,
    paths: Memo<Table, Job<JoinOverPaths>>,
    unwidened: Memo<Table, Option<Table>>,
    correctness: CorrectnessCache,
    design: DesignCache,
}

impl Cache {
    pub fn results(
        &mut self,
        program: Shared<Program>,
        session: &Session,
        ui: &UiState,
    ) -> Results {
        let (semantics, flow) = self.semantics.get(program.clone(), || {
            let semantics = Semantics::with_step_limit(&program, STEP_WORK);
            (ByAddress(semantics), Rc::new(Flow::of(&program)))
        });
        let (start, start_remark) = self.start.read(&session.state, &program);
        let start = start.unwrap_or_else(|| State::zero(&program));
        let run = self.run.get((program.clone(), start.clone()), || {
            let run = Run::new(semantics.0.clone(), semantics.start(start.clone()));
            Job::new(RunSoFar::new(run, session.step))
        });

        let chosen = fields::variables(&session.live, &program);
        let chosen_remark = chosen.remark().map(Remark::warning);
        let (chosen, step_limit) = (chosen.value, STEP_WORK);
        let subject =
            Subject { program: program.0.clone(), flow, chosen, isolated: false, step_limit };
        let inputs = (program.clone(), subject.chosen.clone());
        let least = self.least.get(inputs, || shared(live_variables(&subject)));
        let dead = self.dead.get(least.clone(), || shared(dead_assignments(&least)));
        // An exercise is always marked against the sound table.
        let is_isolated = session.isolated && session.mode != Mode::Practise;
        let live = self.live.get((least.clone(), is_isolated), || {
            if is_isolated { shared(least.with_isolated_exits(true)) } else { least.clone() }
        });
        let subject = Subject { isolated: is_isolated, ..subject };

        let chosen = self.definition.analysis(session);
        let analysis = chosen.as_ref().map(|key @ (named, definition)| {
            self.analysis
                .get(key.clone(), || shared(named.map_or_else(|| definition.spec(), Named::spec)))
        });
        let is_live = matches!(chosen, Some((Some(Named::LIVE_VARIABLES), _)));
        let mut live_table =
            || Ok(self.live_table.get(live.clone(), || shared(AnyTable::from(&**live))));
        let (table, solver) = match &analysis {
            // The trace always needs live variables, so they are not solved a second time.
            _ if is_live => (live_table(), None),
            None => (Err(Missing::Unreadable), None),
            Some(analysis) => {
                // `live` is solved for `subject`, and so changes whenever that does.
                let solver = self.solver.get((live.clone(), analysis.clone()), || {
                    let solver = analysis.solver(&subject, Method::FASTEST);
                    solver.map(begin_solving).map_err(Missing::Refused)
                });
                (solver.clone().and_then(|solver| Result::clone(&solver.found())), solver.ok())
            }
        };

        let definition = chosen.map(|(_, definition)| definition);
        let mut claims = || {
            let (table, definition) =
                (table.clone()?, definition.as_ref().ok_or(Missing::Unreadable)?);
            let claims =
                || definition.claims(&subject, &mut Budget::unlimited()).map_err(Missing::Refused);
            Ok((self.claims.get(table.clone(), claims)?, table))
        };
        let of_mode = match session.mode {
            Mode::Explore if is_live && !ui.observes_liveness => ModeResults::Explore(None),
            Mode::Explore => {
                let claims = claims().ok().filter(|(claims, _)| claims.exist());
                ModeResults::Explore(claims.map(|(claims, table)| {
                    let observer = || Observer::new(claims, &semantics, start.clone());
                    let inputs = (table.clone(), start.clone());
                    self.observing.get(inputs, || Job::new(Observing::new(observer(), table)))
                }))
            }
            Mode::Solve => {
                ModeResults::Solve(table.clone().map(|table| self.solve_results(session, table)))
            }
            Mode::Correctness | Mode::Proof => {
                let cache = &mut self.correctness;
                let tested = match session.tests_claims() {
                    true => {
                        claims().map(|(claims, table)| cache.with_claims(session, table, claims))
                    }
                    false => Ok(cache.with_twins(session, &least, &semantics)),
                };
                ModeResults::Correctness(
                    tested.map(|tested| cache.results(tested, session, &least, &start)),
                )
            }
            Mode::Design => ModeResults::Design(
                definition.and_then(|it| self.design.results(&it, &subject, &start, ui)),
            ),
            Mode::Practise if session.task.is_about_an_analysis() => {
                let least =
                    |it: Table| self.unwidened.get(it.clone(), || unwidened(&it).map(shared));
                ModeResults::Practise(table.clone(), table.clone().ok().and_then(least))
            }
            Mode::Practise => ModeResults::Practise(live_table(), None),
        };
        let graph = self.graph(&subject, &table, session.mode);
        Results {
            program,
            semantics,
            least,
            live,
            chosen_remark,
            dead,
            analysis,
            table,
            solver,
            graph,
            start,
            start_remark,
            run,
            of_mode,
        }
    }

    fn graph(&mut self, subject: &Subject, table: &Computed<Table>, mode: Mode) -> Shared<Graph> {
        let Subject { program, flow, .. } = subject;
        let notes = if mode == Mode::Solve { Notes::EntryAndExit } else { Notes::Entry };
        let table = table.clone().ok().filter(|_| !matches!(mode, Mode::Practise | Mode::Proof));
        self.graph.get((ByAddress(program.clone()), table.clone(), notes), || {
            shared(table.map_or_else(|| Graph::bare(program, flow), |it| Graph::of(&it, notes)))
        })
    }

    fn solve_results(&mut self, session: &Session, solution: Table) -> SolveResults {
        let Session { strategy, order, from, widening, form, .. } = *session;
        let method =
            Method { widening: widening == Widening::On, ..Method::new(strategy, order, from) };
        let of_constraints =
            || begin_solving(solution.solver(Method { constraints: true, ..Method::FASTEST }));
        let of_paths = || Job::new(JoinOverPaths::new(solution.0.clone()));
        let iteration = || Job::new(SteppedIteration::new(&solution, method));
        let costs = || Job::new(StrategyCosts::new(&solution, method));
        SolveResults {
            iteration: self.iteration.get((solution.clone(), method), iteration),
            costs: self.costs.get((solution.clone(), from, widening), costs),
            constraints: (form == Form::Both)
                .then(|| self.constraints.get(solution.clone(), of_constraints)),
            paths: (form == Form::Paths).then(|| self.paths.get(solution.clone(), of_paths)),
            solution,
        }
    }
}

fn begin_solving(mut solver: AnySolver) -> Solving {
    let is_on_sets = solver.solution().analysis().kill_gen().is_some();
    solver.advance(if is_on_sets { FIRST_WORK_ON_SETS } else { FIRST_WORK });
    Job::new(solver)
}
