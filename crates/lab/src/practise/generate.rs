//! Small, natural-looking programs from a seed. Links name them by it, so none may ever change.

use std::rc::Rc;

use whilelab_core::analysis::{Set, Side, Subject, live_variables};
use whilelab_core::correctness::live::dead::dead_assignments;
use whilelab_core::expressions::Expressions;
use whilelab_core::integer::Operator::{Add, Multiply, Subtract};
use whilelab_core::notation::format::source_of;
use whilelab_core::random::Random;
use whilelab_core::semantics::{Ending, Halt, Run, Semantics, State};
use whilelab_core::syntax::Relation::{AtMost, Equal, Greater, Less};
use whilelab_core::syntax::{AExp, BExp, Block, Label, Name, Program, Sketch, Variable};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Level {
    StraightLine,
    Branches,
    #[default]
    Loops,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub program: Rc<Program>,
    pub code: String,
    pub state: String,
}

const NAMES: [[&str; 4]; 4] =
    [["x", "y", "z", "n"], ["a", "b", "c", "i"], ["p", "q", "r", "k"], ["u", "v", "w", "m"]];
const MOST_STEPS: u64 = 24;
/// A few in a hundred candidates are worthwhile, so this is only there to make the search end.
const MOST_ATTEMPTS: u32 = 5_000;

pub fn exercise(seed: u64, level: Level) -> Exercise {
    let mut random = Random::new(seed ^ ((level as u64) << 40));
    let mut attempts = 0;
    loop {
        let names = *random.pick(&NAMES);
        let mut generator = ProgramGenerator { random: &mut random, names, used: Vec::new() };
        let program =
            Rc::new(generator.program(level).build().expect("it is small and unlabelled"));
        let (mut start, mut values) = (State::zero(&program), Vec::new());
        for variable in names.into_iter().filter_map(|name| program.variable_named(name)) {
            start[variable] = random.between(1, 4).into();
            values.push(format!("{} = {}", program.variable_name(variable), start[variable]));
        }
        attempts += 1;
        if is_worthwhile(&program, start, level) || attempts == MOST_ATTEMPTS {
            return Exercise { code: source_of(&program), program, state: values.join(", ") };
        }
    }
}

/// Its run ends soon on small numbers, its live sets vary, and few of its assignments are dead.
fn is_worthwhile(program: &Rc<Program>, start: State, level: Level) -> bool {
    if !has_substance(program) {
        return false;
    }
    let semantics = Semantics::of(program);
    let mut run = Run::new(semantics.clone(), semantics.start(start));
    run.complete(MOST_STEPS);
    let is_small = |value: Option<i64>| value.is_some_and(|value| value.abs() < 100);
    let stays_small = run
        .from(0)
        .all(|(_, at)| program.variables().all(|variable| is_small(at.state[variable].to_small())));
    let ends = run.extent().ending == Some(Ending::Halts(Halt::Terminated));
    // The counter goes down in the last block of the loop.
    let count_down = Label(program.labels().len() - 2);
    let turns = run.from(0).filter(|(_, at)| semantics.label(at) == Some(count_down)).count();
    let loops = level != Level::Loops || turns >= 2;

    let live = live_variables(&Subject::of(program));
    let mut sets: Vec<&Set> = Vec::new();
    for label in program.labels() {
        let set = &live.table[Side::Entry.of(label)];
        if !sets.contains(&set) {
            sets.push(set);
        }
    }
    ends && stays_small && loops && sets.len() >= 4 && dead_assignments(&live).len() <= 2
}

/// No block is there twice, each analysis has something to find, no test is over constants alone,
/// and the last assignment uses a result of the branches or the loop before it.
fn has_substance(program: &Program) -> bool {
    let blocks: Vec<&Block> = program.labels().map(|label| program.block(label)).collect();
    let repeats = (0..blocks.len()).any(|index| blocks[..index].contains(&blocks[index]));
    let constant = |block: &&Block| match block {
        Block::Assign(variable, AExp::Number(_)) => Some(*variable),
        _ => None,
    };
    let constants: Vec<Variable> = blocks.iter().filter_map(constant).collect();
    let mut tests = blocks.iter().filter(|block| matches!(block, Block::Test(_)));
    let tests_are_open = tests.all(|test| test.reads().iter().any(|x| !constants.contains(x)));
    let reuses_an_expression = Expressions::of(program).is_ok_and(|expressions| {
        let uses: usize = program.labels().map(|label| expressions.within(label).len()).sum();
        uses > expressions.all.len()
    });
    let Some((last, before)) = blocks.split_last() else { return false };
    let first_test = before.iter().position(|block| matches!(block, Block::Test(_)));
    let results = before[first_test.unwrap_or(0)..].iter().filter_map(|block| block.assigns());
    let mut data =
        results.filter(|&x| NAMES.iter().all(|names| names[3] != program.variable_name(x)));
    let is_varied = !repeats && !constants.is_empty() && tests_are_open && reuses_an_expression;
    is_varied && data.any(|x| last.reads().contains(&x))
}

struct ProgramGenerator<'a> {
    random: &'a mut Random,
    /// Three variables for data, and a counter.
    names: [&'static str; 4],
    used: Vec<AExp<Name>>,
}

impl ProgramGenerator<'_> {
    fn program(&mut self, level: Level) -> Sketch {
        match level {
            Level::StraightLine => self.assignments(5, 6),
            Level::Branches => Sketch::sequence([
                self.assignments(1, 2),
                self.conditional(),
                self.assignments(1, 1),
            ]),
            Level::Loops => {
                let (before, body, after) =
                    (self.assignments(1, 2), self.assignments(1, 2), self.assignments(1, 1));
                let body = if self.random.one_in(3) { self.conditional() } else { body };
                let counter = self.names[3];
                let test = BExp::Compare(AExp::named(counter), Greater, self.number(0, 1));
                let one_less = AExp::binary(AExp::named(counter), Subtract, AExp::number(1));
                let body = Sketch::sequence([body, Sketch::assignment(counter, one_less)]);
                Sketch::sequence([before, Sketch::repetition(test, body), after])
            }
        }
    }

    fn conditional(&mut self) -> Sketch {
        let [left, right] = self.two_variables();
        let right = if self.random.one_in(3) { self.number(1, 5) } else { right };
        let relation = *self.random.pick(&[Less, Greater, Greater, AtMost, Equal]);
        let test = BExp::Compare(left, relation, right);
        Sketch::conditional(test, self.assignments(1, 2), self.assignments(1, 1))
    }

    fn assignments(&mut self, fewest: i64, most: i64) -> Sketch {
        let count = self.random.between(fewest, most);
        let mut previous = "";
        Sketch::sequence((0..count).map(|_| {
            let targets: Vec<&str> =
                self.names[..3].iter().copied().filter(|&name| name != previous).collect();
            previous = *self.random.pick(&targets);
            Sketch::assignment(previous, self.expression())
        }))
    }

    /// Expressions come back now and then, so that some are available or very busy.
    fn expression(&mut self) -> AExp<Name> {
        let [left, right] = self.two_variables();
        let expression = match self.random.below(8) {
            0 | 1 if !self.used.is_empty() => return self.random.pick(&self.used).clone(),
            0..3 => return self.number(0, 5),
            3 => AExp::binary(left, Add, self.number(1, 3)),
            4 => AExp::binary(AExp::number(2), Multiply, left),
            _ => AExp::binary(left, *self.random.pick(&[Add, Add, Subtract, Multiply]), right),
        };
        self.used.push(expression.clone());
        expression
    }

    fn number(&mut self, lowest: i64, highest: i64) -> AExp<Name> {
        AExp::number(self.random.between(lowest, highest))
    }

    fn two_variables(&mut self) -> [AExp<Name>; 2] {
        let first = self.random.below(4);
        [first, (first + 1 + self.random.below(3)) % 4].map(|index| AExp::named(self.names[index]))
    }
}
