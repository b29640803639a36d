//! Makes the value that each pane shows. There is none until some text has been a program.
//!
//! Nothing is solved or searched here: a value is put together from results and snapshots.

use super::jobs::Job;
use super::timeline::Timeline;
use by_address::ByAddress;
use whilelab_lab::explain::clauses::clauses_at;
use whilelab_lab::graph::Notes;
use whilelab_lab::link::Mode;
use whilelab_lab::panes::analysis::{Explanation, IsolatedExitsView, ShownTable, TableView};
use whilelab_lab::panes::definition::DefinitionView;
use whilelab_lab::panes::derivation::DerivationView;
use whilelab_lab::panes::exercise::ExerciseView;
use whilelab_lab::panes::graph::GraphView;
use whilelab_lab::panes::program::{DeadView, ProgramView, RemovalView};
use whilelab_lab::panes::proof::{ProofInstance, ProofView};
use whilelab_lab::panes::solving::SolvingView;
use whilelab_lab::panes::system::{Beside, SystemView};
use whilelab_lab::panes::tested_table::TestedTableView;
use whilelab_lab::panes::trace::TraceView;
use whilelab_lab::panes::twins::TwinsView;
use whilelab_lab::panes::verdict::VerdictView;
use whilelab_lab::panes::vetting::VettingView;
use whilelab_lab::panes::{Computed, Missing};

use super::app_state::AppState;
use super::results::{ModeResults, Results};

impl Results {
    /// The table that the mode has on screen.
    pub fn shown_table(&self) -> Computed<ShownTable> {
        if let Some(iteration) = self.solve().map(|solve| solve.iteration.found()) {
            let changed = Some(iteration.progress.changed.clone());
            return Ok(ShownTable { table: iteration.table.clone(), changed });
        }
        let tested = self.correctness().map(|it| Ok(ByAddress(it.tested.table.clone())));
        Ok(ShownTable { table: tested.unwrap_or_else(|| self.table.clone())?, changed: None })
    }
}

impl AppState {
    pub fn program_view(&self) -> ProgramView {
        let (mode, is_live) = (self.session.mode, self.session.is_about_live_variables());
        let can_remove = matches!(mode, Mode::Explore | Mode::Correctness) && !self.is_stale();
        let (results, followed) =
            (self.results.as_ref().filter(|_| can_remove), self.followed_labels());
        let dead = results.filter(|_| is_live || mode == Mode::Correctness).map(|it| DeadView {
            least: it.least.clone(),
            labels: it.dead.clone(),
            selected: followed.selected,
        });
        let removal = results.zip(self.ui.removal.as_ref()).map(|(results, removal)| {
            let runs = [removal.run_before.found(), results.run.found()];
            RemovalView { least: results.least.clone(), count: removal.count, runs }
        });
        let (source, breakpoints) = (self.source.clone(), self.breakpoints());
        ProgramView { source, followed, breakpoints, dead, removal }
    }

    pub fn definition_view(&self) -> Option<DefinitionView> {
        let (source, sought) = (self.definition.clone()?, self.ui.sought_in_definition);
        let (mut problems, mut cited) = (source.reading.problems.clone(), Vec::new());
        // The places in the results of an earlier definition mean nothing in this text.
        let results = self.results.as_ref().filter(|_| !self.is_definition_stale());
        match (results.map(|results| &results.table), self.selection().label) {
            (Some(Err(Missing::Refused(problem))), _) => problems.insert(0, *problem.clone()),
            (Some(Ok(table)), Some(label)) => cited = clauses_at(table, label),
            _ => {}
        }
        let faulty = self.vetting_view().map_or_else(Vec::new, |view| view.faulty_clauses());
        Some(DefinitionView { source, problems, cited, faulty, sought })
    }

    pub fn table_view(&self) -> Option<Computed<TableView>> {
        let (results, selection) = (self.results.as_ref()?, self.selection());
        let (current, has_reference) = (self.current_label(), self.session.mode == Mode::Explore);
        let view =
            |solution, shown| TableView { solution, shown, selection, current, has_reference };
        Some(results.table.clone().and_then(|solution| Ok(view(solution, results.shown_table()?))))
    }

    /// The warning gives way to an explanation, unless the table on screen is the unsound one.
    pub fn isolated_exits_view(&self) -> Option<IsolatedExitsView> {
        let (results, is_assumed) = (self.results.as_ref()?, self.session.isolated);
        let has_room = self.session.mode != Mode::Design && self.explained_cell().is_none();
        let is_shown = results.analysis.as_ref()?.description().can_isolate_exits()
            && (is_assumed || (has_room && self.session.is_about_live_variables()));
        is_shown.then(|| IsolatedExitsView { least: results.least.clone(), is_assumed })
    }

    pub fn explanation(&self) -> Option<Explanation> {
        Some(Explanation {
            shown: self.results.as_ref()?.shown_table().ok()?,
            selection: self.selection(),
            cell: self.explained_cell()?,
            question: self.liveness_question(),
        })
    }

    pub fn graph_view(&self) -> Option<GraphView> {
        let results = self.results.as_ref()?;
        Some(GraphView {
            graph: results.graph.clone(),
            is_reversed: (self.session.mode != Mode::Proof).then_some(self.session.reverse),
            table: results.shown_table().ok().filter(|_| results.graph.notes != Notes::None),
            question: self.liveness_question(),
            cited: self.ui.cited.edge,
            current: self.current_label(),
        })
    }

    pub fn trace_view(&self) -> Option<TraceView> {
        let Results { run, live, .. } = self.results.as_ref()?;
        let (run, expanded) = (run.found(), *self.ui.expanded_step);
        let current = run.nearest(self.session.step);
        Some(TraceView { current, run, live: live.clone(), expanded })
    }

    pub fn derivation_view(&self) -> Option<DerivationView> {
        let Results { run, semantics, of_mode, .. } = self.results.as_ref()?;
        let run = run.found();
        Some(DerivationView {
            semantics: semantics.clone(),
            step: run.nearest(self.session.step),
            configuration: run.at(self.session.step),
            opened: self.ui.opened_rule,
            observations: match of_mode {
                ModeResults::Explore(job) => job.as_ref().map(Job::found),
                _ => None,
            },
            observes_liveness: self.explains_liveness().then_some(self.ui.observes_liveness),
        })
    }

    pub fn system_view(&self) -> Option<SystemView> {
        let solve = self.results.as_ref()?.solve()?;
        Some(SystemView {
            form: self.session.form,
            solution: solve.solution.clone(),
            beside: match (&solve.constraints, &solve.paths) {
                (Some(solver), _) => Beside::Constraints(solver.found()),
                (_, Some(paths)) => Beside::Paths(paths.found()),
                _ => Beside::Nothing,
            },
            changed: solve.iteration.found().progress.changed.clone(),
            selected: self.selection().label,
        })
    }

    pub fn solving_view(&self) -> Option<SolvingView> {
        let solve = self.results.as_ref()?.solve()?;
        let (iteration, costs) = (solve.iteration.found(), solve.costs.found());
        Some(SolvingView { solution: solve.solution.clone(), iteration, costs })
    }

    pub fn twins_view(&self) -> Option<TwinsView> {
        let runs = self.results.as_ref()?.twins()?.runs.found();
        Some(TwinsView { runs, current: self.twin_step()? })
    }

    pub fn tested_table_view(&self) -> Option<Computed<TestedTableView>> {
        let ModeResults::Correctness(results) = &self.results.as_ref()?.of_mode else {
            return None;
        };
        let (mut followed, cited) = (self.followed_labels(), self.ui.cited.cells.clone());
        followed.selected = cited.last().map(|cell| cell.label).or(followed.selected);
        Some(results.as_ref().map_err(Clone::clone).map(|results| TestedTableView {
            tested: results.tested.clone(),
            judgement: results.check.found().judgement.clone().map(ByAddress),
            followed,
            cited,
        }))
    }

    pub fn verdict_view(&self) -> Option<VerdictView> {
        let results = self.results.as_ref()?.correctness()?;
        let first_break = results.twins.as_ref().and_then(|twins| twins.first_break());
        Some(VerdictView { verdict: results.check.found(), first_break })
    }

    pub fn proof_view(&self) -> Option<ProofView> {
        let (session, results) = (&self.session, self.results.as_ref()?);
        let twins = results.twins()?;
        Some(ProofView {
            instance: ProofInstance {
                live: twins.live.clone(),
                least: results.least.clone(),
                twins: self.twins_view()?,
                first_break: twins.first_break(),
                chains: twins.chains.clone(),
            },
            theorem: session.result,
            round: twins.chains.as_ref().map_or(0, |_| Timeline::of(self).at as usize),
            is_general: session.general,
            is_quiz: session.quiz,
            reading: self.ui.reading.clone(),
            rule_search: self.ui.rule_search.as_ref().map(|(rule, it)| (*rule, **it.found())),
            break_search: twins.break_search.as_ref().map(|search| **search.found()),
        })
    }

    pub fn vetting_view(&self) -> Option<VettingView> {
        let ModeResults::Design(Some(design)) = &self.results.as_ref()?.of_mode else {
            return None;
        };
        Some(VettingView {
            vetted: design.vetting.found(),
            comparable: design.comparable.clone(),
            compared: design.comparison.as_ref().map(|(other, job)| (*other, job.found())),
            is_typing: self.ui.is_typing,
            is_old: self.ui.is_typing || self.is_definition_stale(),
        })
    }

    pub fn exercise_view(&self) -> Option<Computed<ExerciseView>> {
        let (session, results) = (&self.session, self.results.as_ref()?);
        let ModeResults::Practise(solution, unwidened) = &results.of_mode else { return None };
        let run = results.run.found();
        Some(solution.clone().map(|solution| ExerciseView {
            task: session.task,
            practice: self.ui.practice.clone(),
            solution,
            unwidened: unwidened.clone(),
            semantics: results.semantics.clone(),
            step: run.nearest(session.step),
            configuration: run.at(session.step),
            answers: session.answers.clone(),
            is_checked: session.checked,
        }))
    }
}
