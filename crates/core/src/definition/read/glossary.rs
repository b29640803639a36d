//! The words of the notation and what each means, for completion, help and spelling.

/// Where a word may stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// At the start of a line.
    Heading,
    /// After the colon of a setting.
    Choice,
    /// After `kill`, `gen` or `f`.
    Block,
    /// In any formula.
    Formula,
    /// In the formulas of a map.
    Map,
    Claim,
}

pub struct Entry {
    pub place: Place,
    /// The word as it is used, such as `FV(e)`.
    pub usage: &'static str,
    /// What it means. Code is between backticks.
    pub meaning: &'static str,
}

impl Entry {
    /// The word alone.
    pub fn word(&self) -> &'static str {
        if self.place == Place::Block {
            return self.usage;
        }
        self.usage.split(['(', ':', ' ']).next().unwrap_or_default()
    }

    pub fn is_function(&self) -> bool {
        self.usage[self.word().len()..].starts_with('(')
    }
}

/// The entry of the function called `name`.
pub fn function(name: &str) -> Option<&'static Entry> {
    GLOSSARY.iter().find(|entry| entry.is_function() && entry.word() == name)
}

/// The one of `words` that `written` is most likely a slip for.
pub fn nearest<'a>(written: &str, words: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let written: String = written.chars().take(50).collect::<String>().to_lowercase();
    let allowed = [0, 0, 0, 1, 1, 1, 2][written.chars().count().min(6)];
    let distances = words.into_iter().map(|word| {
        let start: String = word.chars().take(50).collect();
        (strsim::osa_distance(&written, &start.to_lowercase()), word)
    });
    let near = distances.filter(|&(distance, _)| distance <= allowed);
    near.min_by_key(|&(distance, _)| distance).map(|(_, word)| word)
}

const fn entry(place: Place, usage: &'static str, meaning: &'static str) -> Entry {
    Entry { place, usage, meaning }
}

use Place::{Block, Choice, Claim, Formula, Heading, Map};

#[rustfmt::skip]
pub static GLOSSARY: [Entry; 68] = [
    entry(Heading, "name: title", "The title of the analysis."),
    entry(Heading, "short: A", "What stands for the analysis in the table's heads, as `LV` does for live variables."),
    entry(Heading, "direction: forward", "Which way values travel: `forward` or `backward`."),
    entry(Heading, "facts: set", "What the analysis speaks of: variables, labels, `?`, expressions, or tuples of those."),
    entry(Heading, "join: union", "Makes each cell a set of facts. Where paths meet, take their `union` or their `intersection`."),
    entry(Heading, "values: constants", "Makes each cell a map from facts to values: `constants`, `intervals`, `flat` or `sets`."),
    entry(Heading, "extremal: ι", "The value where the analysis starts: a set, or in a map the value of every fact."),
    entry(Heading, "tests: refine", "Lets the branches of a test learn from it, in a forward map over `Var`."),
    entry(Heading, "value name: test", "Declares a class of integers by a test on `n`. Every integer must be in exactly one."),
    entry(Heading, "rule pos + neg -> top", "One entry of the table of `+ - * / %`, unary `-`, `<` or `=`. The first rule that matches wins."),
    entry(Heading, "kill [block] = set", "The facts that a block removes. The first clause that matches wins."),
    entry(Heading, "gen [block] = set", "The facts that a block adds, after the kill. The first clause that matches wins."),
    entry(Heading, "f [block] = set", "Any transfer function of `S`. In a map, `f [x := a] (x) = value` gives one fact its new value."),
    entry(Heading, "claim fact: formula", "What a fact means at a point of a real run: a test for sets, or a number for a map."),
    entry(Choice, "forward", "Values start at the program's first block, and follow the flow."),
    entry(Choice, "backward", "Values start at the program's final blocks, and go against the flow."),
    entry(Choice, "union", "A may analysis: a fact is listed if it holds on some path."),
    entry(Choice, "intersection", "A must analysis: a fact is listed if it holds on every path."),
    entry(Choice, "constants", "Each value is an integer, or `⊤` if it is not known to be constant."),
    entry(Choice, "intervals", "Each value is an interval such as `[0,∞]`. Loops are widened, and then narrowed."),
    entry(Choice, "flat", "Each value is one of your classes. Two different ones join to `⊤`."),
    entry(Choice, "sets", "Each value is a set of your classes."),
    entry(Choice, "refine", "What passes along each edge of a test is cut down to the part that can go that way."),
    entry(Block, "[x := a]", "Any assignment. `x` is the variable assigned, and `a` the expression. Add `^l` for its label."),
    entry(Block, "[x := y]", "An assignment whose right side is a lone variable, `y`."),
    entry(Block, "[x := n]", "An assignment whose right side is a numeral, `n`."),
    entry(Block, "[b]", "The test of an `if` or a `while`. Take `FV(b)` or `AExp(b)` of it."),
    entry(Block, "[skip]", "A `skip`."),
    entry(Formula, "Var", "The variables of the program."),
    entry(Formula, "Lab", "The labels of the program."),
    entry(Formula, "AExp", "AExp*: the arithmetic expressions of the program that have an operator."),
    entry(Formula, "Num", "The numerals of the program."),
    entry(Formula, "Defs", "Each pair `(x, l)` where the block at `l` assigns `x`."),
    entry(Formula, "Facts", "The set that the `facts` line gives."),
    entry(Formula, "Chosen", "The variables that the user chooses beside the program, such as its results, inputs or secrets."),
    entry(Formula, "S", "In an `f` clause, the set that flows into the block."),
    entry(Formula, "FV(e)", "The variables that occur in `e`."),
    entry(Formula, "AExp(e)", "The subexpressions of `e` that have an operator, with `e` itself."),
    entry(Formula, "union", "`∪`: the members of either set. Between values it is their join."),
    entry(Formula, "inter", "`∩`: the members of both sets."),
    entry(Formula, "in", "`∈`: whether a fact is in a set. In a comprehension it takes each member in turn."),
    entry(Formula, "notin", "`∉`: whether a fact is missing from a set."),
    entry(Formula, "subset", "`⊆`: whether every member of the left set is in the right."),
    entry(Formula, "if test then … else …", "Chooses between two formulas of one kind. The `else` reaches as far as it can."),
    entry(Formula, "then", "What an `if` gives when its test holds."),
    entry(Formula, "else", "What an `if` gives when its test fails. Every `if` has one."),
    entry(Formula, "not", "Whether a test fails."),
    entry(Formula, "and", "Whether both tests hold. The right one is skipped if the left fails."),
    entry(Formula, "or", "Whether either test holds. The right one is skipped if the left holds."),
    entry(Formula, "true", "The test that always holds."),
    entry(Formula, "false", "The test that never holds."),
    entry(Map, "S(fact)", "In an `f` clause, the value of a fact as it flows into the block."),
    entry(Map, "eval(a)", "The value of the expression `a`, worked out from the values that its variables have in `S`."),
    entry(Map, "top", "`⊤`: any integer at all."),
    entry(Map, "bottom", "`⊥`: no integer at all. It makes the whole map `⊥`: no run comes here."),
    entry(Claim, "now(e)", "The value of `e` in the present state."),
    entry(Claim, "initial(e)", "The value of `e` in the start state."),
    entry(Claim, "Earlier", "The labels that the run has executed so far."),
    entry(Claim, "Later", "The labels that the run will still execute."),
    entry(Claim, "last(v)", "The label that last assigned `v`, or `?`."),
    entry(Claim, "next(v)", "The label that will next assign `v`, or `?`."),
    entry(Claim, "computed(e)", "Whether `e` has been evaluated since any of its variables was last assigned."),
    entry(Claim, "readers(v)", "The labels that will read `v` before it is next assigned, and `?` if it reaches the end and is in `Chosen`."),
    entry(Claim, "uses(e)", "How many steps will evaluate `e` before one of its variables is assigned."),
    entry(Claim, "matters(v)", "Whether another value in `v` here would change the labels that the run passes, or a `Chosen` variable at its end."),
    entry(Claim, "depends(v)", "Whether a run whose start differs only in `Chosen` has another value in `v` here."),
    entry(Formula, "?", "Stands for no label, as in `(x, ?)`."),
    entry(Formula, "_", "In a pattern or a rule, it matches anything."),
];
