//! All that the core works out from a session. Each part is made again only when its inputs change.

use std::rc::Rc;

use whilelab_core::analysis::{self, AnyTable, BuiltIn, Live, Order, Start, Strategy, Subject};
use whilelab_core::correctness::dead::dead_assignments;
use whilelab_core::diagnostic;
use whilelab_core::fields;
use whilelab_core::flow::Flow;
use whilelab_core::limits::STEP_WORK;
use whilelab_core::semantics::{Recorder, Run, Semantics, State};
use whilelab_core::syntax::{Label, Parsed, Program, parse};
use whilelab_lab::graph::Graph;
use whilelab_lab::link::{Mode, Session};

use super::exploration::{Exploration, Shared, shared};
use super::memo::{Memo, Same};
use super::solver::{Solver, Tally};
use super::trial::{Trial, TrialCache};

/// A text, and what the parser made of it.
pub struct Reading {
    pub source: String,
    pub parsed: Parsed,
}

/// What to say beside a field about what was typed in it.
#[derive(Clone, PartialEq)]
pub struct Remark {
    pub message: String,
    /// The text could not be used at all.
    pub is_error: bool,
}

impl Remark {
    pub fn of<T>(field: &Result<fields::Field<T>, String>) -> Option<Self> {
        match field {
            Ok(field) => field.remark().map(|message| Self { message, is_error: false }),
            Err(message) => Some(Self { message: message.clone(), is_error: true }),
        }
    }
}

#[derive(Clone)]
pub struct Results {
    pub program: Rc<Program>,
    pub semantics: Rc<Semantics>,
    pub least: Rc<Live>,
    /// The least solution, or the one that assumes isolated exits if that is asked for.
    pub live: Rc<Live>,
    pub live_remark: Option<Remark>,
    pub dead: Rc<Vec<Label>>,
    /// The chosen analysis, or live variables if the program is too large for it.
    pub table: Rc<dyn AnyTable>,
    pub refusal: Option<String>,
    pub graph: Rc<Graph>,
    pub start: State,
    pub start_remark: Option<Remark>,
    pub run: Shared<Exploration<Semantics>>,
    /// For a forward analysis in Explore.
    pub watch: Option<Shared<Run<Recorder>>>,
    /// In Solve.
    pub solving: Option<(Shared<Solver>, Shared<Tally>)>,
    /// In Correctness.
    pub trial: Option<Trial>,
}

impl Results {
    /// Reads the table on screen, which in Solve is still being worked out, and the cells that have just changed.
    pub fn with_shown_table<T>(&self, read: &dyn Fn(&dyn AnyTable, &[analysis::Cell]) -> T) -> T {
        match &self.solving {
            Some((solver, _)) => read(
                solver.borrow().iteration.table(),
                &solver.borrow().iteration.progress().changed,
            ),
            None => read(&*self.table, &[]),
        }
    }
}

type Table = Same<dyn AnyTable>;
type Solved = diagnostic::Result<Rc<dyn AnyTable>>;

#[derive(Default)]
pub struct Cache {
    reading: Option<Rc<Reading>>,
    /// While the text or the start state cannot be read, the results are those of the last that could.
    last_program: Option<Rc<Program>>,
    last_start: String,
    semantics: Memo<Same<Program>, (Rc<Semantics>, Rc<Flow>)>,
    least: Memo<(Same<Program>, analysis::Set), Rc<Live>>,
    dead: Memo<Same<Live>, Rc<Vec<Label>>>,
    live: Memo<(Same<Live>, bool), Rc<Live>>,
    table: Memo<(Same<Live>, BuiltIn), Solved>,
    graph: Memo<(Table, bool), Rc<Graph>>,
    run: Memo<(Same<Program>, State), Shared<Exploration<Semantics>>>,
    watch: Memo<(Table, State), Option<Shared<Run<Recorder>>>>,
    solver: Memo<(Table, Strategy, Order, Start), Shared<Solver>>,
    tally: Memo<(Table, Start), Shared<Tally>>,
    trial: TrialCache,
}

impl Cache {
    pub fn reading(&mut self, source: &str) -> Rc<Reading> {
        self.reading.take_if(|reading| reading.source != source);
        let read = || Rc::new(Reading { source: source.to_owned(), parsed: parse(source) });
        let reading = self.reading.get_or_insert_with(read).clone();
        self.last_program = reading.parsed.program.clone().or(self.last_program.take());
        reading
    }

    /// The results for the last program that [`Cache::reading`] could read.
    pub fn results(&mut self, session: &Session) -> Option<Results> {
        let program = self.last_program.clone()?;
        let (semantics, flow) = self.semantics.get(Same::of(&program), || {
            (Semantics::with_step_limit(&program, STEP_WORK), Rc::new(Flow::of(&program)))
        });

        let at_end = fields::variables(&session.live, &program);
        let subject = Subject {
            program: program.clone(),
            flow,
            chosen: at_end.value.clone(),
            isolated: false,
            step_limit: STEP_WORK,
        };
        let least = self.least.get((Same::of(&program), at_end.value.clone()), || {
            Rc::new(analysis::live_variables(&subject))
        });
        let dead = self.dead.get(Same::of(&least), || Rc::new(dead_assignments(&least)));
        // An exercise is always marked against the sound table.
        let isolated = session.isolated && session.mode != Mode::Practise;
        let live = self.live.get((Same::of(&least), isolated), || {
            if isolated { Rc::new(least.with_isolated_exits(true)) } else { least.clone() }
        });
        let solved = self.table.get((Same::of(&live), session.analysis), || {
            session.analysis.spec().solve(&Subject { isolated, ..subject })
        });
        let refusal =
            solved.as_ref().err().map(|problem| format!("{} {}", problem.message, problem.help));
        let table = solved.unwrap_or_else(|_| live.clone());
        let is_solving = session.mode == Mode::Solve;
        // Practise draws no sets, so it leaves room only for the shortest kind.
        let noted: Rc<dyn AnyTable> =
            if session.mode == Mode::Practise { least.clone() } else { table.clone() };
        let graph = self
            .graph
            .get((Same::of(&noted), is_solving), || Rc::new(Graph::of(&*noted, is_solving)));

        let typed = fields::state(&session.state, &program);
        if typed.is_ok() {
            self.last_start.clone_from(&session.state);
        }
        let start = fields::state(&self.last_start, &program)
            .map_or_else(|_| State::zero(&program), |field| field.value);
        let run = self.run.get((Same::of(&program), start.clone()), || {
            Exploration::new(
                Run::new(semantics.clone(), semantics.start(start.clone())),
                session.step,
            )
        });

        let watch = (session.mode == Mode::Explore).then(|| {
            self.watch.get((Same::of(&table), start.clone()), || {
                table.recorded_run(semantics.clone(), start.clone()).map(shared)
            })
        });
        let solving = is_solving.then(|| {
            let Session { strategy, order, from, .. } = *session;
            (
                self.solver.get((Same::of(&table), strategy, order, from), || {
                    shared(Solver::new(table.clone(), strategy, order, from))
                }),
                self.tally
                    .get((Same::of(&table), from), || shared(Tally::new(table.clone(), from))),
            )
        });
        let trial = (session.mode == Mode::Correctness)
            .then(|| self.trial.get(session, &least, &semantics, &start));
        Some(Results {
            live_remark: Remark::of(&Ok(at_end)),
            start_remark: Remark::of(&typed),
            watch: watch.flatten(),
            program,
            semantics,
            least,
            live,
            dead,
            table,
            refusal,
            graph,
            start,
            run,
            solving,
            trial,
        })
    }
}
