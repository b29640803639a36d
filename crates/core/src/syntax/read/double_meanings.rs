//! Finds tokens that could mean two things, such as an operator that looks like the start of a comment.

use super::guess::Guess;
use super::tokens::{Rule, Token, Tokens, arithmetic};
use crate::diagnostic::Span;
use crate::syntax::lines::{is_line_break, rest_of_line};
use crate::syntax::tree::{Block, Program};
use crate::syntax::words::{is_closer, is_input_word, is_invisible};

/// A text can hold a hundred thousand of these guesses, which no editor could show.
const MOST_GUESSES: usize = 1_000;

/// The guesses about single tokens that went into reading `program`.
pub fn find(source: &str, tokens: &Tokens, program: &Program) -> Vec<Guess> {
    let mut is_assigned = vec![false; program.variables().len()];
    for variable in program.blocks.iter().filter_map(Block::assigns) {
        is_assigned[variable.0] = true;
    }
    let text = ProgramText { source, program, is_assigned };
    let mut guesses = Vec::new();
    let mut comments = tokens.comments.iter().peekable();
    for (index, pair) in tokens.code.windows(2).enumerate() {
        let (token, next) = (pair[0], pair[1]);
        while comments.next_if(|comment| comment.start < token.span.end).is_some() {}
        if token.ends_operand() {
            let mut between =
                comments.clone().take_while(|comment| comment.start < next.span.start);
            if let Some(&comment) = between.find(|comment| comment.of(source).starts_with("//")) {
                guesses.extend(text.floor_division(token, comment));
            }
        }
        let guess = match next.rule {
            Rule::minus if token.ends_operand() => text.double_minus(token, next),
            Rule::remainder => text.percent_comment(token, next),
            Rule::variable => text
                .closer_as_operand(token, next)
                .or_else(|| text.input_as_variable(&tokens.code[index..])),
            Rule::target => text.joined_keyword(token, next),
            _ => None,
        };
        if let Some(guess) = guess {
            guesses.push(guess);
        }
        if guesses.len() >= MOST_GUESSES {
            break;
        }
    }
    guesses
}

/// A program beside its text. Each method that gives a guess looks at two neighbours in that text,
/// of which the second is the token in question.
struct ProgramText<'a> {
    source: &'a str,
    program: &'a Program,
    /// For each variable, whether any block assigns it.
    is_assigned: Vec<bool>,
}

impl ProgramText<'_> {
    fn is_only_read(&self, name: &str) -> bool {
        self.program.variable_named(name).is_some_and(|variable| !self.is_assigned[variable.0])
    }

    fn on_one_line(&self, left: Span, right: Span) -> bool {
        !Span::new(left.end, right.start).of(self.source).contains(is_line_break)
    }

    /// `n // 2` is a division in Python.
    fn floor_division(&self, operand: Token, comment: Span) -> Option<Guess> {
        let rest = comment.of(self.source).strip_prefix("//")?;
        let could_divide =
            self.on_one_line(operand.span, comment) && arithmetic(rest, self.program).is_some();
        could_divide.then_some(Guess::FloorDivision { comment })
    }

    /// `--` starts a comment in Haskell, Ada and Lua.
    fn double_minus(&self, operand: Token, next: Token) -> Option<Guess> {
        let after = self.source[next.span.start..].strip_prefix("--")?;
        let is_spaced = operand.span.end < next.span.start
            && after.starts_with(|c: char| c.is_whitespace() || c.is_alphabetic());
        let dashes = Span::new(next.span.start, next.span.start + 2);
        is_spaced.then_some(Guess::DoubleMinus { dashes })
    }

    /// `%` starts a comment in LaTeX, Prolog and MATLAB. A remainder looks like one after two blanks
    /// or a tab, or on a line with nothing but a new name.
    fn percent_comment(&self, operand: Token, next: Token) -> Option<Guess> {
        let is_blank = |c: char| (c.is_whitespace() && !is_line_break(c)) || is_invisible(c);
        let before = self.source[..next.span.start].trim_end_matches(is_blank);
        let blanks = Span::new(before.len(), next.span.start);
        let spaces = blanks.of(self.source).chars().filter(|c| c.is_whitespace()).count();
        let is_set_off = spaces >= 2 || blanks.of(self.source).contains('\t');
        if self.on_one_line(operand.span, next.span) {
            return is_set_off.then_some(Guess::PercentSetOff { blanks });
        }
        let name = rest_of_line(self.source, next.span.end).trim();
        let is_prose = name.chars().count() > 2 && self.is_only_read(name);
        (is_set_off || is_prose)
            .then_some(Guess::PercentLine { operand: operand.span, percent: next.span })
    }

    /// `x := input` asks the user for a number in many teaching languages. `tokens` start at its `:=`.
    fn input_as_variable(&self, tokens: &[Token]) -> Option<Guess> {
        let [sign, name, after, ..] = tokens else { return None };
        if sign.rule != Rule::becomes || after.is_in_expression() {
            return None;
        }
        let text = name.span.of(self.source);
        (is_input_word(text) && self.is_only_read(text))
            .then_some(Guess::InputAsVariable { name: name.span })
    }

    /// An expression left unfinished at the end of a body takes the closer below it for a variable.
    fn closer_as_operand(&self, before: Token, next: Token) -> Option<Guess> {
        let name = next.span.of(self.source);
        let could_close =
            is_closer(name) && !self.on_one_line(before.span, next.span) && self.is_only_read(name);
        could_close.then_some(Guess::CloserAsOperand { operator: before.span, name: next.span })
    }

    /// `while [x > 0] dox := 1` needs no `do`, so a space lost in a PDF would make a new variable.
    fn joined_keyword(&self, before: Token, next: Token) -> Option<Guess> {
        let ends_test =
            matches!(before.rule, Rule::close | Rule::test_close | Rule::block_close | Rule::label);
        if !ends_test || !self.on_one_line(before.span, next.span) {
            return None;
        }
        let name = next.span.of(self.source);
        let keyword = ["do", "then"].into_iter().find(|keyword| name.starts_with(keyword))?;
        self.program.variable_named(&name[keyword.len()..])?;
        Some(Guess::JoinedKeyword { name: next.span, keyword })
    }
}
