//! Makes up small programs with every shape of block, and start states for them.

use crate::integer::Integer;
use crate::integer::Operator::{self, Add, Divide, Multiply, Remainder, Subtract};
use crate::random::Random;
use crate::semantics::State;
use crate::syntax::Relation::{self, AtLeast, AtMost, Equal, Greater, Less, Unequal};
use crate::syntax::{AExp, BExp, Connective, Label, Name, Program, Sketch};

const VARIABLES: [&str; 4] = ["x", "y", "z", "w"];
const OPERATORS: [Operator; 9] =
    [Add, Add, Add, Subtract, Subtract, Multiply, Multiply, Divide, Remainder];
const RELATIONS: [Relation; 8] = [Less, Less, Greater, Equal, Equal, Unequal, AtMost, AtLeast];

pub struct Generator {
    pub random: Random,
    /// The numerals of the definition.
    numerals: Vec<Integer>,
    /// How many variables the present program may have.
    variables: usize,
    /// Its expressions so far. Analyses of expressions show little unless some come again.
    expressions: Vec<AExp<Name>>,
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
                let (test, if_true) = (self.test(1), self.statement(first));
                Sketch::conditional(test, if_true, self.statement(blocks - 1 - first))
            }
            (_, 3) => Sketch::repetition(self.test(1), self.statement(blocks - 1)),
            (_, 4) => self.counting_loop(blocks),
            _ => {
                let first = 1 + self.random.below(blocks - 1);
                Sketch::sequence([self.statement(first), self.statement(blocks - first)])
            }
        }
    }

    /// A loop that is likely to go round a few times and then end, as few random ones do.
    fn counting_loop(&mut self, blocks: usize) -> Sketch {
        let counter = self.variable();
        let (relation, step) = *self.random.pick(&[(Less, Add), (Greater, Subtract)]);
        let test = BExp::Compare(AExp::named(counter), relation, self.operand());
        let next = AExp::binary(AExp::named(counter), step, AExp::number(1));
        let mut body = vec![Sketch::assignment(counter, next)];
        if blocks > 2 {
            body.insert(self.random.below(2), self.statement(blocks - 2));
        }
        Sketch::repetition(test, Sketch::sequence(body))
    }

    fn test(&mut self, depth: usize) -> BExp<Name> {
        match (depth, self.random.below(20)) {
            (_, 0) => BExp::Constant(*self.random.pick(&[true, false])),
            (1.., 1) => BExp::Not(self.test(depth - 1).into()),
            (1.., choice @ (2 | 3)) => {
                let connective = [Connective::And, Connective::Or][choice - 2];
                BExp::Binary(self.test(depth - 1).into(), connective, self.test(depth - 1).into())
            }
            (_, choice) => {
                let left =
                    if choice < 12 { AExp::named(self.variable()) } else { self.expression(1) };
                let right = if self.random.one_in(4) { self.expression(1) } else { self.operand() };
                BExp::Compare(left, *self.random.pick(&RELATIONS), right)
            }
        }
    }

    fn expression(&mut self, depth: usize) -> AExp<Name> {
        let expression = match (depth, self.random.below(16)) {
            (0, _) | (_, 0..4) => return self.operand(),
            (_, 4..6) => return AExp::Number(self.number()),
            (_, 6..9) if !self.expressions.is_empty() => {
                return self.random.pick(&self.expressions).clone();
            }
            (_, 9) => AExp::Negate(self.inner(depth).into()),
            _ => AExp::binary(self.inner(depth), *self.random.pick(&OPERATORS), self.inner(depth)),
        };
        self.expressions.push(expression.clone());
        expression
    }

    fn inner(&mut self, depth: usize) -> AExp<Name> {
        if self.random.one_in(4) { self.expression(depth - 1) } else { self.operand() }
    }

    fn operand(&mut self) -> AExp<Name> {
        let is_number = self.random.one_in(3);
        if is_number { AExp::Number(self.number()) } else { AExp::named(self.variable()) }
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
