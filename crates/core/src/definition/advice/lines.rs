//! Faults in how the lines fit together, and in classes and rules.

use super::{Site, one_of};
use crate::definition::limits;
use crate::definition::read::glossary::nearest;
use crate::definition::read::tree::Heading;
use crate::diagnostic::{Edit, Problem, Span};
use crate::integer::Integer;

impl Site<'_> {
    pub fn missing(&self, heading: Heading, is_map: bool) -> Problem {
        let (what, help, lines): (_, _, &[&str]) = match heading {
            Heading::Direction => (
                "`direction`",
                "Facts about the past of a run go forward, and those about its future go backward.",
                &["direction: forward", "direction: backward"],
            ),
            Heading::Facts => (
                "`facts`",
                "Say what the analysis speaks of: a set such as `Var`, `AExp` or `Var × Lab`.",
                &["facts: Var", "facts: AExp", "facts: Lab"],
            ),
            Heading::Extremal => (
                "`extremal`",
                "Give ι, the value that the analysis starts from.",
                if is_map { &["extremal: top"] } else { &["extremal: {}", "extremal: Facts"] },
            ),
            _ if is_map && self.headings().any(|(heading, _)| heading == Heading::Value) => (
                "`values`",
                "Say whether a value is one of your classes, or a set of them.",
                &["values: flat", "values: sets"],
            ),
            _ if is_map => (
                "`values`",
                "Say what each fact is mapped to.",
                &["values: constants", "values: intervals"],
            ),
            _ => (
                "`join`",
                "A may analysis joins by `union`, and a must analysis by `intersection`. For a map, give `values` instead.",
                &["join: union", "join: intersection"],
            ),
        };
        // The new line goes above the first that usually comes after it.
        let later = self.headings().find(|&(other, _)| other as u8 > heading as u8);
        let at = later.map_or(self.span.start, |(_, span)| span.start);
        let problem = self.error(format!("The definition has no {what} line."), help);
        lines.iter().fold(problem, |problem, line| {
            problem.fix(format!("Add `{line}`"), vec![self.line_above(at, line)])
        })
    }

    pub fn repeated(&self, first: Span) -> Problem {
        let word = self.quoted().split([':', ' ']).next().unwrap_or_default().to_owned();
        let problem = self.error(format!("`{word}` is given twice."), "Keep one of the two.");
        let problem = problem.related(first, "It is first given here.");
        if self.written().contains(':') { problem.replace_with("") } else { problem }
    }

    pub fn join_and_values(&self, values: Span) -> Problem {
        self.error(
            "A definition has `join` or `values`, but not both.",
            "With `join` a cell is a set. With `values` it is a map, and the values have their own join.",
        )
        .related(values, "This makes each cell a map.")
        .replace_with("")
    }

    pub fn kill_gen_and_f(&self, first: Span) -> Problem {
        self.error(
            "A definition has `kill` and `gen` clauses or `f` clauses, but not both.",
            "Write each kill and gen as one `f`, as in `f [x := a] = (S \\ {x}) union FV(a)`.",
        )
        .related(first, "This clause is of the other kind.")
    }

    pub fn kill_gen_in_map(&self) -> Problem {
        self.error(
            "`kill` and `gen` are for sets, but `values` makes each cell a map.",
            "Give a fact its new value, as in `f [x := a] (x) = eval(a)`.",
        )
    }

    pub fn pattern_in_sets(&self) -> Problem {
        let help = "With `join`, a clause gives a whole set, and `S` is the set that flows in. For a map, write `values` in place of `join`.";
        self.error(format!("A clause for sets takes no `{}` after its block.", self.quoted()), help)
            .replace_with("")
    }

    pub fn no_pattern_in_map(&self, at: usize) -> Problem {
        let fact = if self.written().contains('x') { " (x)" } else { " (v)" };
        self.error(
            "This clause does not say which fact gets a new value.",
            "In a map the fact follows the block, as in `f [x := a] (x) = eval(a)`. A new name there stands for every fact.",
        )
        .insert(at, fact)
    }

    pub fn cannot_refine(&self) -> Problem {
        let help = "It needs `direction: forward`, `facts: Var` and a `values` line.";
        self.error("`tests: refine` is only for a forward map over `Var`.", help).replace_with("")
    }

    pub fn shadowed(&self, heading: Heading, earlier: Span) -> Problem {
        let (what, is_clause) = match heading {
            Heading::Rule => ("rule", false),
            Heading::Claim => ("claim", false),
            _ => ("clause", true),
        };
        let message = format!("This {what} can never match, because an earlier one always does.");
        let help = format!(
            "Only the first {what} that matches is used, so put the more special one first."
        );
        let problem = Problem::warning(self.span, message, help);
        let head = |span: Span| span.of(self.text).split(" = ").next().unwrap_or_default();
        let problem = problem.related(earlier, "This one comes first.");
        if head(earlier) == head(self.span) && is_clause {
            return problem.replace_with("");
        }
        let edits = vec![self.line_above(earlier.start, self.written()), Edit::remove(self.span)];
        problem.fix("Move it above that one", edits).replace_with("")
    }

    pub fn classes_unused(&self) -> Problem {
        self.error(
            "Classes and their rules need `values: flat` or `values: sets`.",
            "Sets of facts have no classes, and `constants` and `intervals` have their own arithmetic.",
        )
    }

    pub fn no_classes(&self) -> Problem {
        self.error(
            "These values are made of classes, but none is declared.",
            "Declare each by a test on `n`, as in `value zero: n = 0` and `value other: n != 0`.",
        )
    }

    pub fn too_many_classes(&self) -> Problem {
        let message = format!("This class is past the limit of {} classes.", limits::CLASSES);
        self.error(message, "Merge some of them.")
    }

    pub fn reserved_name(&self) -> Problem {
        let message =
            format!("`{}` has a meaning already, so it cannot name a class.", self.quoted());
        self.error(message, "Choose another name.")
    }

    pub fn not_a_class_test(&self) -> Problem {
        let problem = self.error(
            format!(
                "`{}` does not fit here: a class is declared by a WHILE test on `n`.",
                self.quoted()
            ),
            "Compare arithmetic on `n`, as in `n % 2 = 0` or `n > 0 and n < 10`.",
        );
        let is_name = self.written().chars().all(char::is_alphabetic);
        if is_name { problem.replace_with("n") } else { problem }
    }

    pub fn classes_too_slow(&self, block: &str) -> Problem {
        let message = format!("Trying the tests of the classes is past the limit on work{block}.");
        self.error(message, "Use shorter tests, or smaller numbers in them.")
    }

    pub fn in_no_class(&self, number: &Integer) -> Problem {
        let sign = " A remainder has the sign of its dividend, so `-1 % 2` is `-1`.";
        let remainder = if number.is_negative() && self.text.contains('%') { sign } else { "" };
        self.error(
            format!("The integer `{}` is in no class.", number.abbreviated()),
            format!("Every integer must be in exactly one, so widen a test or add a class for the rest.{remainder}"),
        )
    }

    pub fn in_two_classes(&self, number: &Integer, [first, second]: [Span; 2]) -> Problem {
        let (one, other) = (first.excerpt(self.text), second.excerpt(self.text));
        self.error(
            format!("The integer `{}` is in both `{one}` and `{other}`.", number.abbreviated()),
            "Every integer must be in exactly one class, so narrow one of the tests.",
        )
        .related(first, "It is in this class too.")
    }

    pub fn unknown_class(&self, known: &[String]) -> Problem {
        let names = || known.iter().map(String::as_str);
        let problem = self.error(
            format!("`{}` is not one of the classes.", self.quoted()),
            format!("Write {}, or declare it with a `value` line.", one_of(names())),
        );
        let is_alike =
            |name: &&str| name.starts_with(self.written()) || self.written().starts_with(name);
        match nearest(self.written(), names().chain(["top"])).or_else(|| names().find(is_alike)) {
            Some(class) => problem.replace_with(class),
            None => problem,
        }
    }

    pub fn not_a_truth(&self) -> Problem {
        self.error(
            format!("A comparison cannot give `{}`.", self.quoted()),
            "Its result is `true`, `false`, or `{true, false}` if it can go either way.",
        )
        .replace_with("{true, false}")
    }
}
