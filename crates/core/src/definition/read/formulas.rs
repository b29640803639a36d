//! Reads a formula by the precedence of its operators.

use super::cursor::Cursor;
use super::tokens::{Rule, Token};
use super::tree::{Form, Formula};
use crate::definition::fault::{Cause, Expected, Result};
use crate::definition::limits;
use crate::diagnostic::Span;
use crate::integer::Integer;
use crate::syntax::Precedence;

fn level(rule: Rule) -> Option<Precedence> {
    use Rule::*;
    Some(match rule {
        or => Precedence::Or,
        and => Precedence::And,
        member | not_in | subset | equal | unequal | less | at_most | greater | at_least => {
            Precedence::Comparison
        }
        union | join | inter | without | plus | minus => Precedence::Sum,
        times | slash | percent => Precedence::Product,
        _ => return None,
    })
}

impl Cursor<'_> {
    pub fn formula(&mut self) -> Result<Formula> {
        self.tighter_than(Precedence::Any)
    }

    fn tighter_than(&mut self, outer: Precedence) -> Result<Formula> {
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(Cause::TooDeep.at(self.peek().span));
        }
        let mut left = self.operand()?;
        let mut previous = Precedence::Any;
        while let Some(own) = level(self.peek().rule).filter(|&own| own > outer) {
            let operator = self.take();
            if own == Precedence::Comparison && previous == own {
                return Err(Cause::ChainedComparison.at(operator.span));
            }
            previous = own;
            let (start, right) = (left.span, self.tighter_than(own)?);
            left = self.finish(start, Form::Infix(left.into(), operator, right.into()))?;
        }
        self.depth -= 1;
        Ok(left)
    }

    /// A formula with no operator between its parts, unless brackets or an `if` hold them.
    pub fn operand(&mut self) -> Result<Formula> {
        use Rule::*;
        let first = self.peek();
        let form = match first.rule {
            number => {
                let digits = self.take().span.of(self.text);
                let value = Integer::from_digits(digits);
                Form::Number(value.ok_or_else(|| Cause::NumberTooLarge.at(first.span))?)
            }
            name | truth | top | bottom | no_label | wildcard => self.word()?,
            empty => {
                self.take();
                Form::Set(Vec::new())
            }
            not | minus => {
                let level =
                    if self.take().rule == not { Precedence::Not } else { Precedence::Product };
                Form::Prefix(first.rule, self.tighter_than(level)?.into())
            }
            if_word => self.conditional()?,
            open => return self.bracketed(),
            set_open => self.set()?,
            _ => return Err(self.fault(Expected::Formula)),
        };
        self.finish(first.span, form)
    }

    fn word(&mut self) -> Result<Form> {
        let word = self.take();
        if word.rule == Rule::name && self.peek().rule == Rule::open {
            let mut argument = self.bracketed()?;
            if !matches!(argument.form, Form::Tuple(_)) {
                argument.span = Span::new(argument.span.start + 1, argument.span.end - 1);
            }
            return Ok(Form::Call(word.span, argument.into()));
        }
        // The textbook writes `AExp*` and `Var*` for the sets of one program.
        let is_starred = matches!(word.span.of(self.text), "AExp" | "Var" | "Lab")
            && self.peek().rule == Rule::times
            && self.peek().span.start == word.span.end;
        if is_starred
            && !matches!(self.peek_second(), Rule::name | Rule::open | Rule::set_open | Rule::empty)
        {
            self.take();
        }
        Ok(Form::Word(word))
    }

    fn conditional(&mut self) -> Result<Form> {
        self.take();
        let test = self.formula()?;
        self.expect(&[Rule::then_word], Expected::Then)?;
        let if_true = self.formula()?;
        self.expect(&[Rule::else_word], Expected::Else)?;
        Ok(Form::If(Box::new([test, if_true, self.formula()?])))
    }

    /// `(formula)`, or a tuple.
    pub fn bracketed(&mut self) -> Result<Formula> {
        let opening = self.take();
        let mut parts = self.list()?;
        self.close(opening)?;
        if parts.len() > 1 {
            return self.finish(opening.span, Form::Tuple(parts));
        }
        Ok(Formula { span: opening.span.to(self.last()), ..parts.remove(0) })
    }

    fn set(&mut self) -> Result<Form> {
        let opening = self.take();
        let mut members =
            if self.peek().rule == Rule::set_close { Vec::new() } else { self.list()? };
        let form = if members.len() == 1 && self.accept(Rule::bar) {
            Form::Comprehension(members.remove(0).into(), self.list()?)
        } else {
            Form::Set(members)
        };
        self.close(opening)?;
        Ok(form)
    }

    fn list(&mut self) -> Result<Vec<Formula>> {
        let mut formulas = vec![self.formula()?];
        while self.accept(Rule::comma) {
            formulas.push(self.formula()?);
        }
        Ok(formulas)
    }

    fn close(&mut self, opening: Token) -> Result<Token> {
        let closing = if opening.rule == Rule::open { Rule::close } else { Rule::set_close };
        self.expect(&[closing], Expected::Closing(opening.span))
    }

    /// The formula from `start` to here. Its depth is bounded, since every later pass recurses over it.
    fn finish(&self, start: Span, form: Form) -> Result<Formula> {
        let deepest = |parts: &[Formula]| parts.iter().map(|part| part.depth).max().unwrap_or(0);
        let depth = 1 + match &form {
            Form::Number(_) | Form::Word(_) => 0,
            Form::Call(_, inner) | Form::Prefix(_, inner) => inner.depth,
            Form::Infix(left, _, right) => left.depth.max(right.depth),
            Form::If(parts) => deepest(&parts[..]),
            Form::Tuple(parts) | Form::Set(parts) => deepest(parts),
            // Each condition is evaluated inside the loops of those before it.
            Form::Comprehension(head, conditions) => {
                conditions.iter().map(|condition| condition.depth).sum::<usize>() + head.depth
            }
        };
        let span = start.to(self.last());
        if depth > limits::NESTING {
            return Err(Cause::TooDeep.at(self.last()));
        }
        Ok(Formula { span, depth, form })
    }
}
