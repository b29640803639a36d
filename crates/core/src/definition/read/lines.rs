//! Groups tokens into lines, and reads each by the word that it starts with.

use super::cursor::Cursor;
use super::tokens::{Rule, Token, plain_name};
use super::tree::{BlockHead, BlockShape, Body, Heading, Line, RuleLine};
use crate::definition::fault::{Cause, Expected, Result};
use crate::definition::limits;
use crate::diagnostic::Span;
use crate::syntax::lines::Places;

/// The lines of `text`, or the first fault in their form.
pub fn lines(text: &str, tokens: &[Token]) -> Result<Vec<Line>> {
    grouped(text, tokens).iter().map(|line| Cursor::new(text, line).line()).collect()
}

/// The tokens of each line. Indentation counts from the first line, so a definition may be indented as a whole.
pub fn grouped(text: &str, tokens: &[Token]) -> Vec<Vec<Token>> {
    let (mut lines, mut places, mut margin) = (Vec::<Vec<Token>>::new(), Places::new(text), None);
    for written in tokens.split(|token| token.rule == Rule::line_break) {
        let code = written.iter().filter(|token| token.rule != Rule::comment);
        let Some(first) = code.clone().next() else { continue };
        let column = places.at(first.span.start).column;
        match lines.last_mut() {
            Some(above) if margin.is_some_and(|margin| column > margin) => above.extend(code),
            _ => {
                margin = Some(column);
                lines.push(code.copied().collect());
            }
        }
    }
    lines
}

impl Cursor<'_> {
    fn line(&mut self) -> Result<Line> {
        let first = self.take().span;
        let heading =
            Heading::named(first.of(self.text)).ok_or_else(|| Cause::UnknownLine.at(first))?;
        let body = match heading {
            Heading::Kill | Heading::Gen | Heading::F => self.clause()?,
            Heading::Rule => Body::Rule(self.rule()?),
            Heading::Value => {
                let name = self.expect(&[Rule::name], Expected::ClassName)?.span;
                self.expect(&[Rule::colon], Expected::Colon)?;
                Body::Class { name, test: self.formula()? }
            }
            Heading::Claim => {
                if self.peek().rule == Rule::colon {
                    return Err(self.fault(Expected::ClaimPattern));
                }
                let pattern = self.operand()?;
                self.expect(&[Rule::colon], Expected::Colon)?;
                Body::Claim { pattern, meaning: self.formula()? }
            }
            _ => self.setting(heading)?,
        };
        self.expect(&[Rule::EOI], Expected::EndOfLine)?;
        Ok(Line { span: first.to(self.last()), heading, body })
    }

    fn setting(&mut self, heading: Heading) -> Result<Body> {
        self.expect(&[Rule::colon], Expected::Colon)?;
        match heading {
            Heading::Name => self.title(limits::NAME).map(Body::Title),
            Heading::Short => self.title(limits::SHORT).map(Body::Title),
            Heading::Facts | Heading::Extremal => self.formula().map(Body::Formula),
            _ => {
                let word = match self.peek().rule {
                    Rule::union => "union",
                    Rule::inter => "intersection",
                    _ => self.peek().span.of(self.text),
                };
                let choice =
                    heading.choices().iter().find(|choice| choice.eq_ignore_ascii_case(word));
                let choice = choice.ok_or_else(|| self.fault(Expected::Choice(heading)))?;
                self.take();
                Ok(Body::Choice(choice))
            }
        }
    }

    fn title(&mut self, longest: usize) -> Result<String> {
        let (mut title, start) = (String::new(), self.peek().span);
        while self.peek().rule != Rule::EOI {
            let (before, next) = (self.last(), self.peek());
            // A line that is indented by mistake must not vanish into the title.
            if Heading::named(next.span.of(self.text)).is_some()
                && matches!(self.peek_second(), Rule::colon | Rule::block_open)
            {
                return Err(self.fault(Expected::EndOfLine));
            }
            if next.span.start > before.end {
                title.push(' ');
            }
            title += self.take().span.of(self.text);
        }
        let words = title.split(|c: char| c.is_whitespace() || c.is_control());
        let title = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
        if title.chars().count() > longest {
            return Err(Cause::TitleTooLong(longest).at(start.to(self.last())));
        }
        Ok(title)
    }

    fn clause(&mut self) -> Result<Body> {
        let block = self.block()?;
        let pattern = if self.peek().rule == Rule::open { Some(self.bracketed()?) } else { None };
        self.expect(&[Rule::equal], Expected::Equals)?;
        Ok(Body::Clause { block, pattern, result: self.formula()? })
    }

    fn block(&mut self) -> Result<BlockHead> {
        let opening = self.expect(&[Rule::block_open], Expected::Block)?.span;
        let mut words = Vec::new();
        while !matches!(self.peek().rule, Rule::block_close | Rule::EOI) {
            let token = self.take();
            words.push(if token.rule == Rule::assign { ":=" } else { token.span.of(self.text) });
        }
        if !self.accept(Rule::block_close) {
            return Err(Cause::OpenBlock.at(opening));
        }
        let written = format!("[{}]", words.join(" "));
        let shape = BlockShape::ALL.into_iter().find(|shape| shape.written() == written);
        let shape = shape.ok_or_else(|| Cause::UnknownBlock.at(opening.to(self.last())))?;
        let has_label = self.accept(Rule::caret);
        if has_label {
            self.label()?;
        }
        Ok(BlockHead { span: opening.to(self.last()), shape, has_label })
    }

    /// `l` or `{l}`
    fn label(&mut self) -> Result<()> {
        let opening = self.peek().span;
        let has_braces = self.accept(Rule::set_open);
        if plain_name(self.peek().span.of(self.text)) != "l" {
            return Err(self.fault(Expected::LabelLetter));
        }
        self.take();
        if has_braces {
            self.expect(&[Rule::set_close], Expected::Closing(Span::sized(opening.start, 1)))?;
        }
        Ok(())
    }

    fn rule(&mut self) -> Result<RuleLine> {
        use Rule::*;
        let class = |cursor: &mut Self| cursor.expect(&[name, wildcard], Expected::RuleOperand);
        let left = if self.peek().rule == minus { None } else { Some(class(self)?) };
        let operators = [plus, minus, times, slash, percent, less, equal];
        let operator = self.expect(&operators, Expected::RuleOperator)?;
        let right = class(self)?;
        self.expect(&[arrow], Expected::Arrow)?;
        Ok(RuleLine { left, operator, right, result: self.formula()? })
    }
}
