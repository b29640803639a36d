//! Names that are unknown, or that stand on the wrong line.

use super::{Site, one_of};
use crate::definition::check::kind::Shape;
use crate::definition::read::glossary::{self, GLOSSARY, Place, nearest};
use crate::definition::read::tokens::plain_name;
use crate::definition::read::tree::{BlockHead, Heading};
use crate::diagnostic::{Problem, Span};

/// What courses call the sets and the functions, in lower case.
const OTHER_NAMES: [(&str, &[&str]); 9] = [
    ("Var", &["variables", "vars"]),
    ("Lab", &["labels", "label", "labs"]),
    ("AExp", &["expressions", "exp", "expr", "exprs"]),
    ("Num", &["numbers", "numerals", "constants"]),
    ("Facts", &["all", "everything"]),
    ("{}", &["empty", "emptyset", "none", "nothing"]),
    ("S", &["in", "input", "entry", "exit", "out", "state", "σ"]),
    ("top", &["t", "any", "unknown"]),
    ("bottom", &["bot"]),
];

/// The words that a formula can have, which are either all functions or all not.
fn words(functions: bool) -> impl Iterator<Item = &'static str> {
    let entries = GLOSSARY
        .iter()
        .filter(|entry| matches!(entry.place, Place::Formula | Place::Map | Place::Claim));
    entries.filter(move |entry| entry.is_function() == functions).map(|entry| entry.word())
}

impl Site<'_> {
    pub fn unknown_name(&self, known: &[String], block: Option<BlockHead>) -> Problem {
        let name = plain_name(self.written());
        let message = format!("`{}` has no meaning here.", self.quoted());
        let known = || known.iter().map(String::as_str);
        if let Some(block) = block {
            let shape = block.shape.written();
            if name == "l" {
                let help = format!("To name the block's label, write `{shape}^l`.");
                return self.error(message, help).insert(block.span.end, "^l");
            }
            if let "a" | "b" | "y" | "n" | "x" = name {
                let letters: Vec<&str> = known().filter(|name| shape.contains(name)).collect();
                let only = format!("only `{}`", letters.join("` and `"));
                let bound = if letters.is_empty() { "nothing" } else { &only };
                let problem = self.error(message, format!("The block `{shape}` binds {bound}."));
                return match block.shape.letter() {
                    Some(letter) if name != "x" => problem.replace_with(letter),
                    _ => problem,
                };
            }
        }
        let lower = name.to_lowercase();
        let other_name = OTHER_NAMES.iter().find(|(_, others)| others.contains(&&*lower));
        let similar = nearest(name, known().chain(words(false).map(|word| word as &str)));
        let by_case = similar.filter(|word| word.eq_ignore_ascii_case(name));
        if let Some(word) = by_case.or(other_name.map(|&(word, _)| word)).or(similar) {
            return self.error(message, format!("Did you mean `{word}`?")).replace_with(word);
        }
        let bound = match one_of(known()) {
            names if names.is_empty() => "Use a set such as `Var`, `Lab` or `AExp`".to_owned(),
            names => format!("Use {names}"),
        };
        let quoted = self.quoted();
        let help = format!(
            "{bound}, or bind it in a comprehension, as in `{{{quoted} in Var | …}}`. \
             A definition is for every program, so it cannot name a variable of one: `Chosen` has those that the user picks."
        );
        self.error(message, help)
    }

    pub fn unknown_function(&self) -> Problem {
        let message = format!("There is no function `{}`.", self.quoted());
        let word = match &*self.written().to_lowercase() {
            "var" | "vars" | "free" | "use" | "used" | "variables" => Some("FV"),
            "exp" | "expr" | "sub" | "subexp" => Some("AExp"),
            "value" | "val" if self.heading_above() == Some(Heading::Claim) => Some("now"),
            "value" | "val" | "a" => Some("eval"),
            written => nearest(written, words(true)),
        };
        match word {
            Some(word) => self.error(message, format!("Did you mean `{word}`?")).replace_with(word),
            None if self.heading_above() == Some(Heading::Claim) => {
                let claims =
                    GLOSSARY.iter().filter(|it| it.place == Place::Claim && it.is_function());
                let words = one_of(claims.map(|entry| entry.word()));
                self.error(message, format!("A claim can use {words}."))
            }
            None => self.error(
                message,
                "The functions are `FV(e)` and `AExp(e)`, and in a map `S(fact)` and `eval(a)`.",
            ),
        }
    }

    pub fn needs_argument(&self) -> Problem {
        let usage = glossary::function(self.written()).map_or("", |entry| entry.usage);
        let message =
            format!("`{}` is a function, and needs its argument in round brackets.", self.quoted());
        self.error(message, format!("Write it as in `{usage}`."))
    }

    pub fn not_a_pattern(&self) -> Problem {
        self.error(
            format!("`{}` is not a pattern.", self.quoted()),
            "A pattern is a name, `_`, or a tuple of patterns such as `(v, k)`. Test the name afterwards to pick out some facts.",
        )
    }

    pub fn never_matches(&self, shape: &Shape) -> Problem {
        self.error(
            format!("The pattern `{}` can never match, because it is held against {}.", self.quoted(), shape.plural()),
            "A tuple needs as many parts as the facts have. A name that is bound already, such as the block's `x`, \
             matches only what it stands for, so use a new name to take any fact.",
        )
    }

    pub fn wildcard_as_formula(&self) -> Problem {
        self.error(
            "`_` can only stand in a pattern, and has no value.",
            "For every pair that starts with `x`, write `{(v, k) in Facts | v = x}`.",
        )
    }

    pub fn out_of_place(&self, heading: Heading) -> Problem {
        let message =
            format!("`{}` cannot be used on this `{}` line.", self.quoted(), heading.word());
        let help = match (self.written(), heading) {
            ("Facts", _) => {
                "This line says what `Facts` is. Build it from `Var`, `Lab`, `AExp`, `Num` or `Defs`."
            }
            ("S", Heading::Kill | Heading::Gen) => {
                "Kill and gen depend on the block alone. Take the facts from `Facts`, or write an `f` clause, which can look at `S`."
            }
            ("S" | "eval", Heading::Claim) => {
                "A claim is about a real run. `now(e)` is the value of `e` in it."
            }
            ("S" | "eval", _) => "Only an `f` clause has a value `S` that flows in.",
            _ => {
                "It asks about a real run, so it belongs in a `claim`. The analysis sees only the program."
            }
        };
        let problem = self.error(message, help);
        match (self.written(), heading) {
            ("S", Heading::Kill) => problem.replace_with("Facts"),
            ("eval", Heading::Claim) => problem.replace_with("now"),
            ("now", Heading::F) => problem.replace_with("eval"),
            _ => problem,
        }
    }

    pub fn only_in_maps(&self) -> Problem {
        let message =
            format!("`{}` is for the values of a map, but here a cell is a set.", self.quoted());
        if self.written() == "eval" {
            let help = "For a map, write `values: constants` in place of the `join` line.";
            return self.error(message, help);
        }
        self.error(message, "Write `{}` for no fact, or `Facts` for all of them.")
            .replace_with("{}")
            .replace_with("Facts")
    }

    pub fn lookup_in_sets(&self, argument: Span) -> Problem {
        let message = "`S` is a set here, so it has no value for a fact.";
        let problem = self.error(message, "Ask whether the fact is in it.");
        problem.replace_with(&format!("{} in S", argument.of(self.text)))
    }

    pub fn whole_map(&self) -> Problem {
        self.error(
            "`S` is a whole map, but a clause gives the value of one fact.",
            "Look a fact up in it, as in `S(x)`. Facts that no clause matches keep their values.",
        )
    }

    pub fn eval_without_variables(&self) -> Problem {
        self.error(
            "`eval` needs a value for each variable, but these facts are not variables.",
            "Write `facts: Var`, or look up a fact with `S(…)`.",
        )
    }
}
