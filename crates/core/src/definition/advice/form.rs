//! Faults in the form of one line.

use super::{Site, one_of};
use crate::definition::fault::Expected;
use crate::definition::limits;
use crate::definition::read::glossary::nearest;
use crate::definition::read::tokens::{Rule, Token, plain_name};
use crate::definition::read::tree::Heading;
use crate::diagnostic::{Edit, Problem, Span};
use crate::syntax::words::is_invisible;

/// What courses and other tools call the lines, the choices and the operators.
const OTHER_NAMES: [(&str, &[&str]); 18] = [
    ("name", &["title"]),
    ("facts", &["domain", "lattice", "universe"]),
    ("join", &["meet", "merge", "combine", "confluence"]),
    ("extremal", &["init", "initial", "iota", "ι", "boundary", "start"]),
    ("gen", &["generate", "use"]),
    ("f", &["transfer"]),
    ("value", &["class"]),
    ("forward", &["forwards", "fwd"]),
    ("backward", &["backwards", "reverse"]),
    ("union", &["may", "u", "cup", "+"]),
    ("intersection", &["must", "intersect", "cap"]),
    ("inter", &["intersection", "intersect", "cap", "&"]),
    ("\\", &["minus", "without", "except", "setminus"]),
    ("%", &["mod"]),
    ("×", &["x", "times", "cross"]),
    ("subset", &["subseteq", "⊂"]),
    ("in", &["elem"]),
    ("refine", &["true", "yes"]),
];

/// The one of `words` that `written` is another name or a slip for.
fn meant(written: &str, words: &[&'static str]) -> Option<&'static str> {
    let is_called = |(word, others): &&(&str, &[&str])| {
        words.contains(word) && others.iter().any(|other| other.eq_ignore_ascii_case(written))
    };
    let other_name = OTHER_NAMES.iter().find(is_called).map(|&(word, _)| word);
    other_name.or_else(|| nearest(written, words.iter().copied()))
}

/// Whether a token of this rule can only go on from something before it.
fn goes_on(rule: Rule) -> bool {
    !matches!(rule, Rule::name | Rule::stray | Rule::block_open | Rule::slash | Rule::percent)
}

impl Site<'_> {
    pub fn too_long(&self) -> Problem {
        let message = format!("This definition is past the limit of {} KB.", limits::BYTES >> 10);
        let help = "Check that it is the right file. A definition is a page of text at most.";
        self.error(message, help)
    }

    pub fn too_deep(&self) -> Problem {
        let message =
            format!("This formula is nested past the limit of {} levels.", limits::NESTING);
        self.error(message, "Each bracket, operator and `if` counts as a level.")
    }

    pub fn title_too_long(&self, most: usize) -> Problem {
        self.error(format!("This name is past the limit of {most} characters."), "Shorten it.")
    }

    pub fn number_too_large(&self, block: &str) -> Problem {
        let message = format!("This number is past the limit of 65,536 bits{block}.");
        self.error(message, "Use a smaller one.")
    }

    /// Whether the fault is at one character that a screen does not show.
    pub fn is_unseen(&self) -> bool {
        self.written().starts_with(|c: char| c.is_control() || is_invisible(c))
    }

    pub fn unseen(&self) -> Problem {
        let code = self.written().chars().next().map_or(0, u32::from);
        let message = format!("There is an invisible character here, U+{code:04X}.");
        self.error(message, "It may have come from a terminal or a PDF.").replace_with("")
    }

    fn indent(&self, problem: Problem, offset: usize) -> Problem {
        problem.fix("Indent the line", vec![Edit::insert(offset, "  ")])
    }

    pub fn unknown_line(&self) -> Problem {
        let message = format!("A line cannot start with `{}`.", self.quoted());
        let mut tokens = self.tokens_from(self.span.start);
        let (first, second) = (tokens.next(), tokens.next());
        let words = Heading::ALL.map(|(_, word)| word);
        let prefix = self.written().split('_').next().unwrap_or_default();
        if let Some(word) = meant(prefix, &words) {
            return self.error(message, format!("Did you mean `{word}`?")).replace_with(word);
        }
        match (self.written(), second) {
            ("/" | "-", Some(second)) if second.span.of(self.text) == self.written() => {
                let marker = Edit::new(self.span.to(second.span), "#");
                self.error(message, "A comment starts with `#`.").fix("Write `#`", vec![marker])
            }
            ("[", _) => {
                let problem = self.error(message, "A clause starts with `kill`, `gen` or `f`.");
                let at = self.span.start;
                problem.insert(at, "gen ").insert(at, "kill ").insert(at, "f ")
            }
            (_, Some(Token { rule: Rule::assign, .. })) | ("while" | "skip", _) => self.error(
                message,
                "This looks like a program. A definition starts with a line such as `direction: forward`.",
            ),
            _ if first.is_some_and(|first| goes_on(first.rule))
                && self.tokens_from(0).next().is_some_and(|token| token.span != self.span) =>
            {
                let help = "To go on from the line above, indent this one.";
                self.indent(self.error(message, help), self.span.start)
            }
            _ => self.error(
                message,
                "Start it with `name`, `short`, `direction`, `facts`, `join`, `values`, `extremal`, `tests`, \
                 `value`, `rule`, `kill`, `gen`, `f` or `claim`. A comment starts with `#`.",
            ),
        }
    }

    /// `found` is at the fault, and the token before it ends at `after`.
    pub fn expected(&self, expected: Expected, found: Rule, after: usize) -> Problem {
        use Expected::{Closing, Else, EndOfLine, Then};
        let is_in_formula = matches!(expected, EndOfLine | Closing(_) | Then | Else);
        if let Some(problem) = self.misplaced_line(expected, found, after) {
            return problem;
        } else if is_in_formula && let Some(problem) = self.foreign_operator(expected, found) {
            return problem;
        }
        let missing = |what: &str, help: &str| match found {
            Rule::EOI => self.error(format!("This line ends where {what} is expected."), help),
            _ => self.error(format!("`{}` stands where {what} is expected.", self.quoted()), help),
        };
        let sign = |sign: &str, spaced: &str, help: &str| {
            let problem = missing(&format!("`{sign}`"), help);
            match found {
                Rule::colon | Rule::equal | Rule::assign | Rule::arrow => {
                    let edit = Edit::new(Span::new(after, self.span.end), spaced);
                    problem.fix(format!("Write `{sign}`"), vec![edit])
                }
                _ => problem.insert(after, spaced),
            }
        };
        match expected {
            Expected::Colon => sign(":", ":", "Write it as in `facts: Var`, `value zero: n = 0` or `claim v: now(v)`."),
            Expected::Equals if found == Rule::name && plain_name(self.written()) == "l" => {
                missing("`=`", "A label is raised with `^`.").insert(self.span.start, "^")
            }
            Expected::Equals if found == Rule::name && self.rule_after() == Some(Rule::equal) => {
                missing("`=`", "In a map, the fact that gets a new value stands in round brackets.")
                    .replace_with(&format!("({})", self.written()))
            }
            Expected::Equals => sign("=", " =", "Write a clause as in `gen [x := a] = FV(a)`."),
            Expected::Arrow if self.text[self.span.start..].starts_with("=>") => {
                let arrow = Span::sized(self.span.start, 2);
                Problem::error(arrow, "A rule has `->` before its result.", "").replace_with("->")
            }
            Expected::Arrow => sign("->", " ->", "Write a rule as in `rule pos + neg -> top`."),
            Expected::Formula if found == Rule::block_open => missing(
                "a formula",
                "A set has braces, as in `{x}`. For an interval, join its ends, as in `0 union 5`.",
            ),
            Expected::Formula => missing("a formula", "Write a set such as `{}`, a test, or a value."),
            Expected::Then => sign("then", " then", "Write `if test then … else …`."),
            Expected::Else => {
                let problem = missing("`else`", "Every `if` has an `else`, since it must give something either way.");
                match self.heading_above() {
                    Some(Heading::Kill | Heading::Gen) => problem.insert(after, " else {}"),
                    Some(Heading::F) if !self.is_map() => problem.insert(after, " else S"),
                    Some(Heading::F) => problem.insert(after, " else top"),
                    _ => problem,
                }
            }
            Expected::Closing(opening) => {
                let closing = if opening.of(self.text) == "(" { ")" } else { "}" };
                let problem = missing(&format!("`{closing}`"), "Close the bracket, or put a comma between its parts.");
                let problem = problem.related(opening, "This bracket is still open.");
                match found {
                    Rule::close | Rule::set_close | Rule::block_close if self.rule_after().is_none() => {
                        problem.replace_with(closing)
                    }
                    Rule::name | Rule::number => problem.insert(after, ",").insert(after, closing),
                    _ => problem.insert(after, closing),
                }
            }
            Expected::EndOfLine => match found {
                Rule::close | Rule::set_close | Rule::block_close => self
                    .error(format!("This `{}` closes nothing.", self.quoted()), "Remove it, or open it earlier.")
                    .replace_with(""),
                Rule::block_open => missing(
                    "the end of the line",
                    "A function or a map takes its argument in round brackets, as in `S(x)`.",
                ),
                Rule::comma => missing("the end of the line", "Put several facts in braces, and join sets with `union`."),
                _ if self.rule_after().is_none() && found == Rule::stray => {
                    missing("the end of the line", "A line needs nothing to end it.").replace_with("")
                }
                _ => missing("the end of the line", "An operator such as `union` or `and` may be missing before it."),
            },
            Expected::Choice(heading) => self.choice(heading, &missing),
            Expected::Block => self.block_expected(found, missing("a block", "Write `[x := a]`, `[x := y]`, `[x := n]`, `[b]` or `[skip]`.")),
            Expected::LabelLetter => {
                let problem = missing("`l`", "A clause is for every block of its shape, and `l` stands for the label.");
                if found == Rule::EOI { problem } else { problem.replace_with("l") }
            }
            Expected::ClassName if found == Rule::colon => {
                missing("the name of a class", "Declare a class as in `value zero: n = 0`. The line that names the lattice is `values`.")
                    .fix("Write `values`", vec![Edit::insert(after, "s")])
            }
            Expected::ClassName => missing("the name of a class", "Give it a name of letters, as in `value zero: n = 0`."),
            Expected::ClaimPattern => {
                missing("a name for the fact", "Write it as in `claim v: matters(v)`.").insert(after, " v")
            }
            Expected::RuleOperand => {
                let problem = missing("a class", "A rule is about single classes, and `_` matches any. Larger values follow from those.");
                if found == Rule::top { problem.replace_with("_") } else { problem }
            }
            Expected::RuleOperator => missing(
                "an operator",
                "Rules are for `+ - * / %`, `<` and `=`. The other comparisons follow from those two.",
            ),
        }
    }

    /// The rule of the token after the fault, if there is one on its line.
    fn rule_after(&self) -> Option<Rule> {
        let next = self.tokens.iter().find(|token| token.span.start >= self.span.end)?;
        (!matches!(next.rule, Rule::line_break | Rule::comment)).then_some(next.rule)
    }

    /// The headings of the lines, each with its place.
    pub(super) fn headings(&self) -> impl Iterator<Item = (Heading, Span)> {
        let starts =
            self.tokens.split(|token| token.rule == Rule::line_break).filter_map(<[Token]>::first);
        starts.filter_map(|token| Some((Heading::named(token.span.of(self.text))?, token.span)))
    }

    pub(super) fn heading_above(&self) -> Option<Heading> {
        let above = self.headings().take_while(|(_, span)| span.start < self.span.start);
        above.last().map(|(heading, _)| heading)
    }

    fn is_map(&self) -> bool {
        self.headings().any(|(heading, _)| heading == Heading::Values)
    }

    /// A line that is indented and should not be, or the reverse.
    fn misplaced_line(&self, expected: Expected, found: Rule, after: usize) -> Option<Problem> {
        if found == Rule::EOI {
            let next = self.tokens_from(after).next()?;
            let is_a_line = Heading::named(next.span.of(self.text)).is_some();
            let is_wanted = goes_on(next.rule)
                || (expected == Expected::Formula && !is_a_line && next.rule == Rule::name);
            let message = "This line goes on from the one above, so it must be indented.";
            return is_wanted
                .then(|| self.indent(Problem::error(next.span, message, ""), next.span.start));
        }
        Heading::named(self.written()).filter(|_| expected == Expected::EndOfLine)?;
        let Some(margin) = self.margin(self.span.start) else {
            let message = format!("`{}` must start a line of its own.", self.quoted());
            let edit = Edit::new(Span::new(after, self.span.start), "\n");
            return Some(self.error(message, "").fix("Start a new line", vec![edit]));
        };
        let first = self.tokens_from(0).next()?.span.start;
        let edit = Edit::new(margin, self.margin(first)?.of(self.text));
        let message = "This line is indented, so it is read as a part of the one above.";
        Some(self.error(message, "").fix("Take out the indentation", vec![edit]))
    }

    /// An operator as another notation writes it.
    fn foreign_operator(&self, expected: Expected, found: Rule) -> Option<Problem> {
        let is_in_braces =
            matches!(expected, Expected::Closing(opening) if opening.of(self.text) == "{");
        let operators = [
            "union", "inter", "\\", "%", "×", "subset", "in", "notin", "and", "or", "then", "else",
        ];
        let operator = match (found, self.written()) {
            (Rule::colon, _) | (_, "where" | "for") if is_in_braces => "|",
            (Rule::assign, _) => "=",
            (Rule::name, "x") if is_in_braces && self.rule_after() != Some(Rule::name) => {
                return None;
            }
            (Rule::name | Rule::stray, written) => meant(written, &operators)?,
            _ => return None,
        };
        let message = format!("`{}` is not an operator of this notation.", self.quoted());
        Some(self.error(message, format!("Write `{operator}`.")).replace_with(operator))
    }

    fn choice(&self, heading: Heading, missing: &dyn Fn(&str, &str) -> Problem) -> Problem {
        let help = match heading {
            Heading::Direction => {
                "Facts about the past of a run go forward, and those about its future go backward."
            }
            Heading::Join => {
                "A may analysis joins by `union`, and a must analysis by `intersection`."
            }
            Heading::Values => {
                "With `flat` and `sets`, lines such as `value zero: n = 0` declare the classes."
            }
            _ => "Leave the line out if branches are to learn nothing from their test.",
        };
        let problem = missing(&one_of(heading.choices().iter().copied()), help);
        match meant(self.written(), heading.choices()) {
            Some(choice) => problem.replace_with(choice),
            None => heading
                .choices()
                .iter()
                .fold(problem, |problem, choice| problem.replace_with(choice)),
        }
    }

    pub fn chained_comparison(&self) -> Problem {
        let help = "Join two of them with `and`, as in `0 < n and n < 5`.";
        self.error("Comparisons cannot be chained.", help)
    }
}
