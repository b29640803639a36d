//! Faults in the block that a clause starts with.

use super::Site;
use crate::definition::read::tokens::{Rule, Token, within};
use crate::definition::read::tree::BlockShape;
use crate::diagnostic::Problem;

impl Site<'_> {
    /// `gen x := a = …` and `gen([x := a]) = …`.
    pub fn block_expected(&self, found: Rule, problem: Problem) -> Problem {
        let is_head = |token: &Token| !matches!(token.rule, Rule::equal | Rule::line_break);
        let rest = self.tokens.iter().skip_while(|token| token.span.start < self.span.start);
        let Some(last) = rest.take_while(|token| is_head(token)).last() else { return problem };
        let head = self.span.to(last.span);
        let mut inner = head.of(self.text);
        if found == Rule::open {
            inner = inner[1..].strip_suffix(')').unwrap_or(&inner[1..]);
        }
        let block = if inner.starts_with('[') { inner.to_owned() } else { format!("[{inner}]") };
        let bare = |text: &str| text.replace(' ', "");
        if !BlockShape::ALL.iter().any(|shape| bare(&block).starts_with(&bare(shape.written()))) {
            return problem;
        }
        let space = if self.text[..head.start].ends_with(' ') { "" } else { " " };
        Problem { span: head, ..problem }.replace_with(&format!("{space}{block}"))
    }

    pub fn open_block(&self) -> Problem {
        let problem =
            self.error("This block has no `]`.", "Write a clause as in `gen [x := a] = FV(a)`.");
        let mut rest = self.tokens_from(self.span.end);
        match rest.find(|token| matches!(token.rule, Rule::equal | Rule::open | Rule::caret)) {
            Some(next) => problem.insert(self.text[..next.span.start].trim_end().len(), "]"),
            None => problem,
        }
    }

    pub fn unknown_block(&self) -> Problem {
        let rules: Vec<Rule> = within(self.tokens, self.span).map(|token| token.rule).collect();
        let shape = match rules[..] {
            [_, _, Rule::assign, Rule::number, _] => BlockShape::Numeral,
            [_, _, Rule::assign | Rule::colon, ..] | [_, _, Rule::equal, Rule::name, _] => {
                BlockShape::Assignment
            }
            _ if self.written().to_lowercase().contains("skip") => BlockShape::Skip,
            _ => BlockShape::Test,
        };
        self.error(
            format!("`{}` is not one of the five shapes of block.", self.quoted()),
            "Write `[x := a]`, `[x := y]`, `[x := n]`, `[b]` or `[skip]`, with those very letters. \
             To single out some blocks, use `if` on the right.",
        )
        .replace_with(shape.written())
    }
}
