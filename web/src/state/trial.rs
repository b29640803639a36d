//! The table under test, with its twin runs and the search for a counterexample.

use std::rc::Rc;

use whilelab_core::analysis::{Cell, Live, Side};
use whilelab_core::correctness::judge::{Judgement, Preset};
use whilelab_core::correctness::search::Search;
use whilelab_core::correctness::twins::{Overwrite, Twins};
use whilelab_core::fields::{self, Entries};
use whilelab_core::semantics::{Semantics, State};
use whilelab_core::syntax::Program;
use whilelab_lab::link::Session;

use super::exploration::{Exploration, Shared, TURN, shared};
use super::memo::{Memo, Same};
use super::results::Remark;

type TwinRuns = Shared<Exploration<Twins>>;

pub struct Tested {
    pub live: Live,
    pub judgement: Judgement,
    /// The cells that name a variable which the program does not have.
    pub remarks: Vec<(Cell, String)>,
    /// Has no overwrites.
    pub twins: Rc<Twins>,
    /// There is none if the table solves the constraints.
    pub hunt: Option<Shared<Hunt>>,
}

pub struct Hunt {
    pub search: Search,
    pub is_over: bool,
}

impl Hunt {
    pub fn work(&mut self) -> bool {
        let busy = !self.is_over;
        self.is_over = self.is_over || !self.search.advance(TURN);
        busy
    }
}

#[derive(Clone)]
pub struct Trial {
    pub tested: Rc<Tested>,
    pub runs: TwinRuns,
    pub second_remark: Option<Remark>,
}

#[derive(Default)]
pub struct TrialCache {
    tested: Memo<(Same<Live>, Preset, Entries), Rc<Tested>>,
    runs: Memo<(Same<Tested>, [State; 2], Entries), TwinRuns>,
}

impl TrialCache {
    pub fn get(
        &mut self,
        session: &Session,
        least: &Rc<Live>,
        semantics: &Rc<Semantics>,
        first: &State,
    ) -> Trial {
        let program = &semantics.program;
        let key = (Same::of(least), session.table, session.cells.clone());
        let tested = self.tested.get(key, || Rc::new(Tested::new(session, least, semantics)));
        let typed = fields::state(&session.second, program);
        let second = match &typed {
            Ok(field) if !session.second.trim().is_empty() => &field.value,
            _ => first,
        };
        let key = (Same::of(&tested), [first.clone(), second.clone()], session.overwrites.clone());
        let runs = self.runs.get(key, || {
            let twins = Twins {
                semantics: semantics.clone(),
                table: tested.live.table.clone(),
                overwrites: overwrites(&session.overwrites, program),
            };
            Exploration::new(Rc::new(twins).run(first.clone(), second.clone()), session.step)
        });
        Trial { tested, runs, second_remark: Remark::of(&typed) }
    }
}

impl Tested {
    fn new(session: &Session, least: &Live, semantics: &Rc<Semantics>) -> Self {
        let (program, mut table, mut remarks) =
            (&semantics.program, session.table.table(least), Vec::new());
        if !session.cells.is_empty() {
            for cell in program.labels().flat_map(|label| Side::BOTH.map(|side| side.of(label))) {
                if let Some(text) = session.cells.get(&fields::cell_key(program, cell)) {
                    let field = fields::variables(text, program);
                    remarks.extend(field.remark().map(|remark| (cell, remark)));
                    table[cell] = field.value;
                }
            }
        }
        let judgement = Judgement::of(least, &table);
        let twins = Rc::new(Twins {
            semantics: semantics.clone(),
            table: table.clone(),
            overwrites: Vec::new(),
        });
        let hunt = (!judgement.solves_constraints())
            .then(|| shared(Hunt { search: Search::new(twins.clone()), is_over: false }));
        Self { live: least.with_table(table), judgement, remarks, twins, hunt }
    }
}

/// Those that can be read. The field of each step points out the rest.
fn overwrites(entries: &Entries, program: &Program) -> Vec<Overwrite> {
    let mut overwrites = Vec::new();
    for (step, text) in entries.iter() {
        let (Ok(step), Ok(bindings)) = (step.parse(), fields::bindings(text)) else { continue };
        for (name, value) in bindings {
            if let (Some(variable), Ok(value)) =
                (program.variable_named(name), fields::integer(name, value))
            {
                overwrites.push(Overwrite { step, variable, value });
            }
        }
    }
    overwrites
}
