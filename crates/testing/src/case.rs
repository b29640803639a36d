//! One program both as a plain tree and as the core holds it, with translations back to the tree.

use std::rc::Rc;

use proptest::prelude::any;
use whilelab_core::analysis::{Cell, Live, Method, Set, Side, Subject, Table, live_variables};
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::live::StartingTable;
use whilelab_core::correctness::live::twins::Twins;
use whilelab_core::correctness::table::Judgement;
use whilelab_core::fields;
use whilelab_core::lattice::Fact;
use whilelab_core::notation::{Printer, WHOLE};
use whilelab_core::presentation::{AnyTable, Comparison, Member, Written};
use whilelab_core::random::Random;
use whilelab_core::semantics::{Configuration, Run, Semantics, State};
use whilelab_core::syntax::{
    AExp, BExp, Block, Connective, Label, Program, Statement, StatementId, Variable,
};

use crate::oracle::Name;
use crate::oracle::analyses::{self as plain, Facts, written};
use crate::oracle::rules::Store;
use crate::support::{A, B, NAMES, S, for_all, program, statements_with_repeats};

pub struct Case {
    pub program: Rc<Program>,
    pub subject: Subject,
    pub semantics: Rc<Semantics>,
    pub live: Rc<Live>,
}

/// Holds `property` against random programs, half of which have variables live at the end.
pub fn for_programs(count: u32, property: impl Fn(&S, &Case, &mut Random)) {
    for_all(count, (statements_with_repeats(), any::<u64>()), |(tree, seed)| {
        let mut random = Random::new(seed);
        let live_at_end = *random.pick(&["", "", "", "x", "a, y", "*"]);
        property(&tree, &Case::new(&tree.to_string(), live_at_end), &mut random);
    });
}

/// The five analyses that are compiled in.
pub fn built_in() -> Vec<Named> {
    Named::all().filter(|named| named.is_built_in()).collect()
}

/// `table` solved by another `method`, and the cells in which that differs.
pub fn solve_again(table: &AnyTable, method: Method) -> (AnyTable, Vec<Cell>) {
    let again = table.solver(method).solve().unwrap();
    let differing = again.differences(table);
    (again, differing)
}

impl Case {
    #[track_caller]
    pub fn new(source: &str, live_at_end: &str) -> Self {
        let program = program(source);
        let chosen = fields::variables(live_at_end, &program).value;
        let subject = Subject { chosen, ..Subject::of(&program) };
        let live = Rc::new(live_variables(&subject));
        Self { semantics: Semantics::of(&program), program, subject, live }
    }

    pub fn solve(&self, analysis: impl Into<Named>) -> Rc<AnyTable> {
        analysis.into().spec().solve(&self.subject).unwrap().into()
    }

    pub fn printer(&self) -> Printer<'_> {
        Printer::new(&self.program, WHOLE)
    }

    /// The value in `cell` of `table`, as the page shows it.
    pub fn shown(&self, table: &AnyTable, cell: Cell) -> String {
        table.value(cell, self.printer()).text(self.printer()).plain()
    }

    /// Holds a typed `answer` against `cell` of `table`.
    pub fn compare(
        &self,
        table: &AnyTable,
        cell: Cell,
        answer: &str,
    ) -> Result<Comparison, String> {
        Ok(table.lattice().compare(&table.read(answer)?, &table[cell], self.printer()))
    }

    /// The cells of a table of live variables that break their constraint, with what each lacks.
    pub fn missing(&self, table: &Table<Set>) -> Vec<(Cell, Set)> {
        let violations = Judgement::of_live(&self.live, table).violations.into_iter();
        violations
            .map(|it| (it.cell, it.required.get::<Set>().unwrap().without(&table[it.cell])))
            .collect()
    }

    pub fn run(&self, state: State) -> Run<Semantics> {
        Run::new(self.semantics.clone(), self.semantics.start(state))
    }

    pub fn twins(&self, table: Table<Set>) -> Rc<Twins> {
        Rc::new(Twins { semantics: self.semantics.clone(), table, overwrites: Vec::new() })
    }

    pub fn state(&self, text: &str) -> State {
        fields::state(text, &self.program).unwrap().value
    }

    pub fn set(&self, names: &str) -> Set {
        fields::variables(names, &self.program).value
    }

    pub fn cell(&self, side: Side, label: usize) -> Cell {
        side.of(self.program.label_named(&label.to_string()).unwrap())
    }

    /// Small numbers, and now and then one at the edge of a machine word.
    pub fn any_state(&self, random: &mut Random) -> State {
        let mut state = State::zero(&self.program);
        for variable in self.program.variables() {
            let edge = *random.pick(&[i64::MAX, i64::MIN, 1 << 32]);
            state[variable] = if random.one_in(16) { edge } else { random.between(-3, 5) }.into();
        }
        state
    }

    fn any_set(&self, random: &mut Random) -> Set {
        let count = self.program.variables().len();
        Set::of(count, (0..count).filter(|_| random.one_in(4)))
    }

    /// A solution of the constraints: the least, the greatest, or the least above a random table.
    pub fn any_solution(&self, random: &mut Random) -> Table<Set> {
        if random.one_in(2) {
            return random.pick(&[StartingTable::Least, StartingTable::Greatest]).table(&self.live);
        }
        let mut table = self.live.table.clone();
        table[Cell::from_index(random.below(2 * self.program.labels().len()))] =
            self.any_set(random);
        loop {
            let before = table.clone();
            for at in before.cells() {
                table[at].unite(&self.live.equations.right_hand_set(at, &before));
            }
            if table == before {
                return table;
            }
        }
    }

    /// The least solution without some variable in one cell or in all, if it has any to lose.
    pub fn broken_table(&self, random: &mut Random) -> Option<Table<Set>> {
        let mut table = self.live.table.clone();
        let facts: Vec<(Cell, usize)> =
            table.cells().flat_map(|at| table[at].members().map(move |x| (at, x))).collect();
        let (chosen, x) = *facts.get(random.below(facts.len()))?;
        let (everywhere, lost) = (random.one_in(2), Set::of(self.program.variables().len(), [x]));
        for cell in table.cells().filter(|&cell| everywhere || cell == chosen) {
            table[cell] = table[cell].without(&lost);
        }
        Some(table)
    }

    pub fn number(&self, label: Label) -> usize {
        self.program.label_name(label).parse().unwrap()
    }

    pub fn name(&self, variable: Variable) -> Name {
        // The programs that vetting makes up have two more names.
        let mut names = NAMES.into_iter().chain(["z", "w"]);
        names.find(|&name| name == self.program.variable_name(variable)).unwrap()
    }

    pub fn names(&self, set: &Set) -> Facts {
        written(set.members().map(|member| self.program.variable_name(Variable(member))))
    }

    pub fn live_at_end(&self) -> Facts {
        self.names(&self.live.live_at_end())
    }

    pub fn store(&self, state: &State) -> Store {
        let binding = |x| (self.name(x), state[x].to_string().parse().unwrap());
        self.program.variables().map(binding).collect()
    }

    /// The members of `value`, written as the oracle writes them.
    pub fn facts(&self, value: Written) -> Facts {
        written(value.members.map(|member| match member {
            Member::Fact(Fact::Expression(a)) => self.arithmetic(a).to_string(),
            _ => member.text(self.printer()).plain(),
        }))
    }

    pub fn table(&self, table: &AnyTable) -> plain::Table {
        let row =
            |label| Side::BOTH.map(|side| self.facts(table.value(side.of(label), self.printer())));
        self.program.labels().map(|label| (self.number(label), row(label))).collect()
    }

    pub fn configuration(&self, at: &Configuration) -> (Option<S>, Store) {
        let parts = self.semantics.parts(at).into_iter().map(|part| self.statement(part));
        (parts.reduce(|a, b| S::Sequence(a.into(), b.into())), self.store(&at.state))
    }

    pub fn statement(&self, id: StatementId) -> S {
        let inner = |id| Box::new(self.statement(id));
        let test = |label| match self.program.block(label) {
            Block::Test(test) => self.test(test),
            other => panic!("{other:?} is no test"),
        };
        match self.program.statement(id) {
            Statement::Sequence(a, b) => S::Sequence(inner(a), inner(b)),
            Statement::If(l, a, b) => S::If(self.number(l), test(l), inner(a), inner(b)),
            Statement::While(l, a) => S::While(self.number(l), test(l), inner(a)),
            Statement::Elementary(l) => match self.program.block(l) {
                Block::Assign(x, a) => S::Assign(self.number(l), self.name(*x), self.arithmetic(a)),
                _ => S::Skip(self.number(l)),
            },
        }
    }

    pub fn arithmetic(&self, a: &AExp) -> A {
        let inner = |a| Box::new(self.arithmetic(a));
        match a {
            AExp::Variable(x) => A::Variable(self.name(*x)),
            AExp::Number(n) => A::Number(n.to_small().unwrap()),
            AExp::Negate(a) => A::Negate(inner(a)),
            AExp::Binary(a, operator, b) => A::Binary(inner(a), operator.symbol(), inner(b)),
        }
    }

    fn test(&self, b: &BExp) -> B {
        let inner = |b| Box::new(self.test(b));
        match b {
            BExp::Constant(value) => B::Constant(*value),
            BExp::Not(b) => B::Not(inner(b)),
            BExp::Binary(a, Connective::And, b) => B::Binary(inner(a), "and", inner(b)),
            BExp::Binary(a, Connective::Or, b) => B::Binary(inner(a), "or", inner(b)),
            BExp::Compare(a, relation, b) => {
                B::Compare(self.arithmetic(a), relation.symbol(), self.arithmetic(b))
            }
        }
    }
}
