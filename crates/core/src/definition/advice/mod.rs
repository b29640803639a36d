//! Puts each fault into words for a student, and offers fixes.

mod blocks;
mod form;
mod kinds;
mod lines;
mod names;
mod running;

use crate::definition::fault::{Cause, Fault};
use crate::definition::read::tokens::{Rule, Token};
use crate::diagnostic::{Edit, Problem, Span, excerpt};
use crate::syntax::lines::is_line_break;

/// The place of a fault, in the text that it is about.
struct Site<'a> {
    text: &'a str,
    tokens: &'a [Token],
    span: Span,
}

/// `fault` as a problem. One that was found while solving has the `block` that it was found at.
pub fn problem(text: &str, tokens: &[Token], fault: Fault, block: Option<&str>) -> Problem {
    let site = Site { text, tokens, span: fault.span };
    let block = block.map(|block| format!(" at `{}`", excerpt(block))).unwrap_or_default();
    match fault.cause {
        Cause::UnknownLine | Cause::Expected { .. } if site.is_unseen() => site.unseen(),
        Cause::TooLong => site.too_long(),
        Cause::TooDeep => site.too_deep(),
        Cause::TitleTooLong(most) => site.title_too_long(most),
        Cause::NumberTooLarge => site.number_too_large(&block),
        Cause::UnknownLine => site.unknown_line(),
        Cause::Expected { expected, found, after } => site.expected(expected, found, after),
        Cause::ChainedComparison => site.chained_comparison(),
        Cause::OpenBlock => site.open_block(),
        Cause::UnknownBlock => site.unknown_block(),

        Cause::Missing { heading, is_map } => site.missing(heading, is_map),
        Cause::Repeated(first) => site.repeated(first),
        Cause::JoinAndValues(values) => site.join_and_values(values),
        Cause::KillGenAndF(first) => site.kill_gen_and_f(first),
        Cause::KillGenInMap => site.kill_gen_in_map(),
        Cause::PatternInSets => site.pattern_in_sets(),
        Cause::NoPatternInMap { at } => site.no_pattern_in_map(at),
        Cause::CannotRefine => site.cannot_refine(),
        Cause::Shadowed(heading, earlier) => site.shadowed(heading, earlier),
        Cause::ClassesUnused => site.classes_unused(),
        Cause::NoClasses => site.no_classes(),
        Cause::TooManyClasses => site.too_many_classes(),
        Cause::ReservedName => site.reserved_name(),
        Cause::NotAClassTest => site.not_a_class_test(),
        Cause::ClassesTooSlow => site.classes_too_slow(&block),
        Cause::InNoClass(number) => site.in_no_class(&number),
        Cause::InTwoClasses(number, classes) => site.in_two_classes(&number, classes),
        Cause::UnknownClass(known) => site.unknown_class(&known),
        Cause::NotATruth => site.not_a_truth(),

        Cause::UnknownName { known, block } => site.unknown_name(&known, block),
        Cause::UnknownFunction => site.unknown_function(),
        Cause::NeedsArgument => site.needs_argument(),
        Cause::NotAPattern => site.not_a_pattern(),
        Cause::NeverMatches(shape) => site.never_matches(&shape),
        Cause::WildcardAsFormula => site.wildcard_as_formula(),
        Cause::OutOfPlace(heading) => site.out_of_place(heading),
        Cause::OnlyInMaps => site.only_in_maps(),
        Cause::LookupInSets { argument } => site.lookup_in_sets(argument),
        Cause::WholeMap => site.whole_map(),
        Cause::EvalWithoutVariables => site.eval_without_variables(),
        Cause::JoinOfSets => site.join_of_sets(),
        Cause::TupleTooLarge => site.tuple_too_large(),
        Cause::SetInBraces(inner) => site.set_in_braces(inner),
        Cause::SubsetMeant => site.subset_meant(),
        Cause::BetweenSets(like) => site.between_sets(like),
        Cause::TupleMeant(set, facts) => site.tuple_meant(set, &facts),
        Cause::MemberMeant => site.member_meant(),
        Cause::WrongKind { wanted, found, heading, is_map } => {
            site.wrong_kind(&wanted, &found, heading, is_map)
        }
        Cause::NothingInCommon(left, right) => site.nothing_in_common(&left, &right),

        Cause::TooManyMembers => site.too_many_members(&block),
        Cause::TableTooLarge { facts, labels, limit } => site.table_too_large(facts, labels, limit),
        Cause::TooMuchWork(limit) => site.too_much_work(limit, &block),
        Cause::OutsideFacts(fact) => site.outside_facts(&fact, &block),
        Cause::NoValueFor(fact) => site.no_value_for(&fact, &block),
        Cause::WrongFact { wanted, found } => site.wrong_fact(&wanted, &found, &block),
        Cause::DivisionByZero => site.division_by_zero(&block),
        Cause::NoEvidence => site.needs_run(),
        Cause::NotMonotone { before, after } => site.not_monotone(&before, &after, &block),
    }
}

impl Site<'_> {
    fn error(&self, message: impl Into<String>, help: impl Into<String>) -> Problem {
        Problem::error(self.span, message, help)
    }

    /// The text at the fault.
    fn written(&self) -> &str {
        self.span.of(self.text)
    }

    /// The same, short enough to quote.
    fn quoted(&self) -> String {
        excerpt(&self.written().split_whitespace().collect::<Vec<_>>().join(" "))
    }

    /// The text at the fault, in brackets unless it binds as tightly as a name.
    fn operand(&self) -> String {
        let mut depth = 0;
        let is_loose =
            crate::definition::read::tokens::within(self.tokens, self.span).skip(1).any(|token| {
                let was_outside = depth == 0 && !self.written().starts_with(['(', '{']);
                depth += i32::from(token.rule == Rule::open) - i32::from(token.rule == Rule::close);
                was_outside && token.rule != Rule::open
            });
        let is_wrapped = self.written().starts_with(['(', '{']);
        let has_two_parts = is_wrapped && self.written()[1..].contains(['(', '{']);
        let is_open_ended = is_wrapped && !self.written().ends_with([')', '}']);
        let text = self.written();
        if is_loose || has_two_parts || is_open_ended { format!("({text})") } else { text.into() }
    }

    /// The tokens from `offset` on, without comments and line breaks.
    fn tokens_from(&self, offset: usize) -> impl Iterator<Item = Token> {
        crate::definition::read::tokens::within(self.tokens, Span::new(offset, self.text.len()))
    }

    /// The white space that `offset` has before it on its line, if there is nothing else.
    fn margin(&self, offset: usize) -> Option<Span> {
        let line = self.text[..offset].rsplit(is_line_break).next().unwrap_or_default();
        let line = line.trim_start_matches('\u{FEFF}');
        line.trim().is_empty().then(|| Span::new(offset - line.len(), offset))
    }

    /// An edit that puts `line` above the line that starts at `offset`, with the same indentation.
    fn line_above(&self, offset: usize, line: &str) -> Edit {
        let margin = self.margin(offset).unwrap_or_default().of(self.text);
        Edit::insert(offset, format!("{line}\n{margin}"))
    }
}

/// `a`, `b` or `c`, with each word between backticks.
fn one_of<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    let mut words: Vec<String> =
        words.into_iter().take(12).map(|word| format!("`{}`", excerpt(word))).collect();
    let last = words.pop().unwrap_or_default();
    if words.is_empty() { last } else { format!("{} or {last}", words.join(", ")) }
}
