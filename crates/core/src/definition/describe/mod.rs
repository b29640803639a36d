//! Says in plain words what a definition defines.

mod claim_words;
pub mod typeset;

use crate::analysis::Direction;
use crate::definition::check::checked::{Cells, Checked, MapLines, SetLines};
use crate::definition::read::grouped;
use crate::definition::read::tree::Heading;
use crate::definition::values::Values;
use crate::diagnostic::Span;
use crate::notation::{Style, Text};
use crate::presentation::Description;
use crate::text;
use claim_words::{number_in_words, test_in_words};
use typeset::typeset;

/// The most clauses or claims that are put into words, and the most characters of each formula.
const MOST_LINES: usize = 12;
const LONGEST_FORMULA: usize = 300;

fn formula(checked: &Checked, span: Span) -> Text {
    typeset(checked, span).shortened(LONGEST_FORMULA)
}

pub fn description(checked: &Checked) -> Description {
    let facts = formula(checked, checked.facts.span);
    let (lattice, extremal_value, mut transfer) = match &checked.cells {
        Cells::Sets(lines) => {
            let template = if lines.is_may {
                "Subsets of §, ordered by $⊆$, with $⊥ = ∅$"
            } else {
                "Subsets of §, ordered by $⊇$, with all of them as $⊥$"
            };
            let extremal = formula(checked, lines.extremal.span);
            (text!(template, facts), extremal, set_transfer(checked, lines))
        }
        Cells::Maps(lines) => {
            let template = "Maps from § to §, ordered pointwise, with a $⊥$ below them all";
            let extremal = text!("every fact at §", formula(checked, lines.extremal.span));
            (text!(template, facts, values(&lines.values)), extremal, map_transfer(checked, lines))
        }
    };
    if transfer.len() > MOST_LINES {
        transfer.truncate(MOST_LINES);
        transfer.push(text!("and so on"));
    } else if transfer.is_empty() {
        transfer.push(text!("every block leaves the value as it is"));
    }
    let chosen = match checked.direction {
        Direction::Forward => "Chosen variables",
        Direction::Backward => "Chosen at the end",
    };
    Description {
        key: key(checked),
        name: checked.name.clone().unwrap_or_else(|| "My analysis".to_owned()),
        symbol: checked.short.clone().unwrap_or_else(|| "A".to_owned()),
        direction: checked.direction,
        meaning: meaning(checked),
        lattice,
        extremal_value,
        transfer,
        chosen: checked.uses_chosen.then(|| chosen.to_owned()),
    }
}

/// FNV-1a of the tokens that bear on the table. Stored answers are kept under it, so it can never change.
fn key(checked: &Checked) -> String {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for line in grouped(&checked.text, &checked.tokens) {
        let heading = Heading::named(line[0].span.of(&checked.text));
        if matches!(heading, Some(Heading::Name | Heading::Short | Heading::Claim)) {
            continue;
        }
        for token in line {
            for byte in token.span.of(&checked.text).bytes().chain([b' ']) {
                hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
            }
        }
    }
    format!("own-{:08x}", hash >> 32)
}

fn values(values: &Values) -> Text {
    match values {
        Values::Constants => text!("an integer or $⊤$"),
        Values::Intervals => text!("an interval of integers"),
        Values::Classes(rules) if rules.lattice.is_flat => {
            text!("one of $§$, or $⊤$", rules.lattice.names.join(", "))
        }
        Values::Classes(rules) => text!("a subset of ${§}$", rules.lattice.names.join(", ")),
    }
}

fn set_transfer(checked: &Checked, lines: &SetLines) -> Vec<Text> {
    let phrases = lines.clauses.iter().take(MOST_LINES + 1).map(|clause| {
        let template = match clause.heading {
            Heading::Kill => "§ kills §",
            Heading::Gen => "§ generates §",
            _ => "§ maps $S$ to §",
        };
        text!(template, block(checked, clause.block.span), formula(checked, clause.result_span))
    });
    phrases.collect()
}

fn map_transfer(checked: &Checked, lines: &MapLines) -> Vec<Text> {
    let phrases = lines.clauses.iter().take(MOST_LINES + 1).map(|clause| {
        let [fact, value] =
            [clause.fact_span(), clause.result_span].map(|span| formula(checked, span));
        text!("§ gives § the value §", block(checked, clause.block.span), fact, value)
    });
    let refining = text!("each branch of a test keeps only the values that can go its way");
    phrases.chain(lines.refine.map(|_| refining)).collect()
}

/// `[x := a]`, with its label raised.
fn block(checked: &Checked, span: Span) -> Text {
    let written = typeset(checked, span);
    match written.as_str().split_once('^') {
        Some((block, _)) => text!("$§^{l}$", block.trim_end()),
        None => written,
    }
}

/// What a cell means: by the claims if there are any, and otherwise by the join.
fn meaning(checked: &Checked) -> Text {
    let sentences: Vec<Text> = match &checked.cells {
        Cells::Sets(lines) => {
            let template = if lines.is_may {
                "A cell must list § if, in some run that comes there, §."
            } else {
                "Where a cell lists §, in every run that comes there, §."
            };
            let sentences = lines.claims.iter().take(MOST_LINES).map(|claim| {
                let holds = || text!("§ holds", formula(checked, claim.meaning_span));
                let words = test_in_words(checked, &claim.meaning).unwrap_or_else(holds);
                let pattern = formula(checked, claim.pattern_span);
                text!(template, pattern, words.shortened(LONGEST_FORMULA))
            });
            sentences.collect()
        }
        Cells::Maps(lines) => {
            let template = "In every run that comes there, what a cell says of § covers §.";
            let sentences = lines.claims.iter().take(MOST_LINES).map(|claim| {
                let words = number_in_words(checked, &claim.meaning);
                let pattern = formula(checked, claim.pattern_span);
                text!(template, pattern, words.shortened(LONGEST_FORMULA))
            });
            sentences.collect()
        }
    };
    if !sentences.is_empty() {
        return prose(sentences);
    }
    let way = if checked.direction == Direction::Forward { "to" } else { "from" };
    match &checked.cells {
        Cells::Sets(lines) => {
            let paths = if lines.is_may { "some" } else { "every" };
            text!("A cell lists the facts that the clauses give along § path § it.", paths, way)
        }
        Cells::Maps(_) => {
            text!("A cell gives each fact a value that covers every path § it.", way)
        }
    }
}

fn prose(sentences: Vec<Text>) -> Text {
    let mut text = Text::default();
    for sentence in sentences {
        text.push(Style::Words, if text.is_empty() { "" } else { " " });
        text.append(&sentence);
    }
    text
}

pub fn in_words(checked: &Checked) -> Text {
    let direction = if checked.direction == Direction::Forward { "forward" } else { "backward" };
    let facts = checked.shape.plural();
    let facts = Text::from_message(&facts);
    let mut sentences = vec![match &checked.cells {
        Cells::Sets(lines) => {
            let join = if lines.is_may { "may" } else { "must" };
            text!("A § *§* analysis over sets of §.", direction, join, facts)
        }
        Cells::Maps(lines) => {
            let values = values(&lines.values);
            text!("A § analysis that gives each of its § §.", direction, facts, values)
        }
    }];
    sentences.push(meaning(checked));
    let has_claim = match &checked.cells {
        Cells::Sets(lines) => !lines.claims.is_empty(),
        Cells::Maps(lines) => {
            sentences.extend(lines.refine.map(|_| text!("The branches of a test learn from it.")));
            if matches!(lines.values, Values::Intervals) {
                sentences.push(text!("Loops are widened, so that solving ends."));
            }
            !lines.claims.is_empty()
        }
    };
    if !has_claim {
        sentences.push(text!("It has no $claim$ line to say what a fact means in a real run."));
    }
    prose(sentences)
}
