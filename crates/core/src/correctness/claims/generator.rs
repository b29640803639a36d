//! Makes up small programs with every shape of block, and start states for them.

use super::sketch::{Sketch, Sort};
use crate::integer::Integer;
use crate::random::Random;
use crate::semantics::State;
use crate::syntax::{AExp, Label, Program};

const VARIABLES: [&str; 4] = ["x", "y", "z", "w"];
const OPERATORS: [&str; 9] = ["+", "+", "+", "-", "-", "*", "*", "/", "%"];
const RELATIONS: [&str; 8] = ["<", "<", ">", "=", "=", "!=", "<=", ">="];

pub struct Generator {
    pub random: Random,
    /// The numerals of the definition.
    numerals: Vec<Integer>,
    /// How many variables the present program may have.
    variables: usize,
    /// Its expressions so far. Analyses of expressions show little unless some come again.
    expressions: Vec<Sketch>,
}

impl Generator {
    pub fn new(seed: u64, numerals: Vec<Integer>) -> Self {
        Self { random: Random::new(seed), numerals, variables: 1, expressions: Vec::new() }
    }

    /// A program of exactly so many `blocks`.
    pub fn program(&mut self, blocks: usize) -> Sketch {
        self.variables = *self.random.pick(&[1, 2, 2, 2, 3, 3, 3, 4]);
        self.expressions.clear();
        self.statement(blocks)
    }

    fn statement(&mut self, blocks: usize) -> Sketch {
        match (blocks, self.random.below(12)) {
            (1, 0) => Sketch::skip(),
            (1, _) => Sketch::assignment(self.variable(), self.expression(2)),
            (3.., 0..3) => {
                let first = 1 + self.random.below(blocks - 2);
                Sketch::conditional(
                    self.test(1),
                    self.statement(first),
                    self.statement(blocks - 1 - first),
                )
            }
            (_, 3) => Sketch::repetition(self.test(1), self.statement(blocks - 1)),
            (_, 4) => self.counting_loop(blocks),
            _ => {
                let first = 1 + self.random.below(blocks - 1);
                Sketch::sequence(&[self.statement(first), self.statement(blocks - first)])
            }
        }
    }

    /// A loop that is likely to go round a few times and then end, as few random ones do.
    fn counting_loop(&mut self, blocks: usize) -> Sketch {
        let (counter, (relation, step)) =
            (self.variable(), *self.random.pick(&[("<", "+"), (">", "-")]));
        let test = Sketch::binary(Sort::Test, Sketch::operand(counter), relation, self.operand());
        let next =
            Sketch::binary(Sort::Number, Sketch::operand(counter), step, Sketch::operand("1"));
        let mut body = vec![Sketch::assignment(counter, next)];
        if blocks > 2 {
            body.insert(self.random.below(2), self.statement(blocks - 2));
        }
        Sketch::repetition(test, Sketch::sequence(&body))
    }

    fn test(&mut self, depth: usize) -> Sketch {
        match (depth, self.random.below(20)) {
            (_, 0) => Sketch::new(Sort::Test, self.random.pick::<&str>(&["true", "false"]), &[]),
            (1.., 1) => Sketch::negation(self.test(depth - 1)),
            (1.., 2) => {
                Sketch::binary(Sort::Test, self.test(depth - 1), "and", self.test(depth - 1))
            }
            (1.., 3) => {
                Sketch::binary(Sort::Test, self.test(depth - 1), "or", self.test(depth - 1))
            }
            (_, choice) => {
                let left =
                    if choice < 12 { Sketch::operand(self.variable()) } else { self.expression(1) };
                let right = if self.random.one_in(4) { self.expression(1) } else { self.operand() };
                Sketch::binary(Sort::Test, left, self.random.pick::<&str>(&RELATIONS), right)
            }
        }
    }

    fn expression(&mut self, depth: usize) -> Sketch {
        let expression = match (depth, self.random.below(16)) {
            (0, _) | (_, 0..4) => return self.operand(),
            (_, 4..6) => return Sketch::operand(&self.number().to_string()),
            (_, 6..9) if !self.expressions.is_empty() => {
                return self.random.pick(&self.expressions).clone();
            }
            (_, 9) => Sketch::negation(self.inner(depth)),
            _ => Sketch::binary(
                Sort::Number,
                self.inner(depth),
                self.random.pick::<&str>(&OPERATORS),
                self.inner(depth),
            ),
        };
        self.expressions.push(expression.clone());
        expression
    }

    fn inner(&mut self, depth: usize) -> Sketch {
        if self.random.one_in(4) { self.expression(depth - 1) } else { self.operand() }
    }

    fn operand(&mut self) -> Sketch {
        match self.random.one_in(3) {
            true => Sketch::operand(&self.number().to_string()),
            false => Sketch::operand(self.variable()),
        }
    }

    fn variable(&mut self) -> &'static str {
        VARIABLES[self.random.below(self.variables)]
    }

    /// A small number, or one at or near a numeral of the definition.
    fn number(&mut self) -> Integer {
        match self.random.below(12) {
            0..3 if !self.numerals.is_empty() => {
                let near =
                    self.random.pick(&self.numerals).shifted(*self.random.pick(&[0, 0, 1, -1]));
                if self.random.one_in(4) { near.negated() } else { near }
            }
            3 => self.random.between(-12, 12).into(),
            _ => (*self.random.pick(&[0, 0, 1, 1, 2, 3, -1, -2])).into(),
        }
    }

    /// A start state, with some values at or near the numerals of a block of `program`.
    pub fn state(&mut self, program: &Program) -> State {
        let mut state = State::zero(program);
        for variable in program.variables() {
            state[variable] = self.number();
            if self.random.one_in(3) {
                let label = Label(self.random.below(program.labels().len()));
                program.block(label).visit(&mut |part| {
                    if let AExp::Number(number) = part {
                        state[variable] = number.shifted(self.random.between(-2, 2));
                    }
                });
            }
        }
        state
    }
}
