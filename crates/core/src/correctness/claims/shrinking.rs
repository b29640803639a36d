//! The programs that are one step simpler than a given one.

use crate::syntax::{AExp, BExp, Block, Name, Sketch, WrittenBlock};

/// What may take the place of the statement with this `number`, or `None` if `sketch` has fewer.
/// The whole is number 0, and a statement comes before its parts.
pub fn stand_ins(sketch: &Sketch, number: usize) -> Option<Vec<Sketch>> {
    let mut found = None;
    edited(sketch, number, |statement| found = Some(simpler(statement)));
    found
}

/// `sketch` after `change` to the statement with this `number`.
pub fn edited(sketch: &Sketch, number: usize, mut change: impl FnMut(&mut Sketch)) -> Sketch {
    let (mut sketch, mut left) = (sketch.clone(), 0);
    sketch.rewrite(&mut |_| left += 1);
    sketch.rewrite(&mut |statement| {
        left -= 1;
        if left == number {
            change(statement);
        }
        // A body that takes the place of its loop joins the sequence round it.
        if let Sketch::Sequence(parts) = statement {
            *statement = Sketch::sequence(std::mem::take(parts));
        }
    });
    sketch
}

fn simpler(statement: &Sketch) -> Vec<Sketch> {
    let tests = |test: &WrittenBlock<Name>| match &test.block {
        Block::Test(test) => simpler_tests(test),
        _ => Vec::new(),
    };
    let mut found = Vec::new();
    match statement {
        Sketch::Sequence(parts) if parts.len() > 1 => {
            let (first, second) = parts.split_at(parts.len() / 2);
            found.extend([first, second].map(|half| Sketch::Sequence(half.to_vec())));
            let without = |at| Sketch::Sequence([&parts[..at], &parts[at + 1..]].concat());
            found.extend((0..parts.len()).map(without));
        }
        Sketch::Elementary(WrittenBlock { block: Block::Assign(variable, value), .. }) => {
            found.push(Sketch::skip());
            found.extend(
                simpler_numbers(value).into_iter().map(|it| Sketch::assignment(variable, it)),
            );
        }
        Sketch::If(test, yes, no) => {
            found.extend([*yes.clone(), *no.clone(), Sketch::skip()]);
            let with = |test| Sketch::conditional(test, *yes.clone(), *no.clone());
            found.extend(tests(test).into_iter().map(with));
        }
        Sketch::While(test, body) => {
            found.extend([*body.clone(), Sketch::skip()]);
            found.extend(tests(test).into_iter().map(|it| Sketch::repetition(it, *body.clone())));
        }
        Sketch::Sequence(_) | Sketch::Elementary(_) => {}
    }
    found
}

/// Its own operands, the constants that are plainer than it, and itself with a simpler operand.
fn simpler_tests(test: &BExp<Name>) -> Vec<BExp<Name>> {
    let (mut found, mut within) = (Vec::new(), Vec::new());
    match test {
        BExp::Constant(_) => {}
        BExp::Not(operand) => {
            found.push(*operand.clone());
            within.extend(simpler_tests(operand).into_iter().map(|it| BExp::Not(it.into())));
        }
        BExp::Binary(left, sign, right) => {
            found.extend([*left.clone(), *right.clone()]);
            let join =
                |left: BExp<_>, right: BExp<_>| BExp::Binary(left.into(), *sign, right.into());
            within = either_side(&**left, right, simpler_tests, join);
        }
        BExp::Compare(left, sign, right) => {
            let join = |left, right| BExp::Compare(left, *sign, right);
            within = either_side(left, right, simpler_numbers, join);
        }
    }
    found.extend([true, false].map(BExp::Constant).into_iter().take_while(|it| it != test));
    [found, within].concat()
}

/// The same for arithmetic.
fn simpler_numbers(value: &AExp<Name>) -> Vec<AExp<Name>> {
    let (mut found, mut within) = (Vec::new(), Vec::new());
    match value {
        AExp::Variable(_) | AExp::Number(_) => {}
        AExp::Negate(operand) => {
            found.push(AExp::clone(operand));
            within.extend(simpler_numbers(operand).into_iter().map(|it| AExp::Negate(it.into())));
        }
        AExp::Binary(left, sign, right) => {
            found.extend([AExp::clone(left), AExp::clone(right)]);
            let join = |left, right| AExp::binary(left, *sign, right);
            within = either_side(&**left, right, simpler_numbers, join);
        }
    }
    found.extend([0, 1, 2].map(AExp::number).into_iter().take_while(|it| it != value));
    [found, within].concat()
}

fn either_side<T: Clone, R>(
    left: &T,
    right: &T,
    simpler: fn(&T) -> Vec<T>,
    join: impl Fn(T, T) -> R,
) -> Vec<R> {
    let on_left = simpler(left).into_iter().map(|it| join(it, right.clone()));
    on_left.chain(simpler(right).into_iter().map(|it| join(left.clone(), it))).collect()
}
