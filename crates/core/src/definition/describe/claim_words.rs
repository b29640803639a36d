//! Puts the commonest claims into English.

use super::typeset::typeset;
use crate::definition::check::checked::Checked;
use crate::definition::check::terms::{
    FactForm, FactTerm, NamedSet, RunQuestion, RunWord, SetTerm, TestTerm,
};
use crate::integer::Integer;
use crate::notation::Text;
use crate::syntax::{Connective, Relation};
use crate::text;

/// The word of `question`, with its argument as it is written.
fn asked(checked: &Checked, question: &RunQuestion) -> (RunWord, Text) {
    let argument = question.argument.as_ref().map(|argument| typeset(checked, argument.span));
    (question.word, argument.unwrap_or_default())
}

fn as_question(checked: &Checked, term: &FactTerm) -> Option<(RunWord, Text)> {
    if let FactForm::Run(question) = &term.form { Some(asked(checked, question)) } else { None }
}

/// A number or a label, as a noun phrase.
pub fn number_in_words(checked: &Checked, term: &FactTerm) -> Text {
    let Some((word, argument)) = as_question(checked, term) else {
        return typeset(checked, term.span);
    };
    let template = match word {
        RunWord::Initial => "the value of § at the start",
        RunWord::Last => "the label that last assigned §",
        RunWord::Next => "the label that will next assign §",
        RunWord::Uses => "how often § will be evaluated before one of its variables is assigned",
        _ => "the real value of §",
    };
    text!(template, argument)
}

/// A test as a clause, if each part of it has words.
pub fn test_in_words(checked: &Checked, term: &TestTerm) -> Option<Text> {
    worded(checked, term, true)
}

/// The clause that says that `term` holds, or that it fails.
fn worded(checked: &Checked, term: &TestTerm, holds: bool) -> Option<Text> {
    let either = |yes, no| if holds { yes } else { no };
    Some(match term {
        TestTerm::Not(operand) => return worded(checked, operand, !holds),
        TestTerm::Binary(left, connective, right) if holds => {
            // English has no brackets to tell `and` within `or` from the reverse.
            let is_mixed =
                |side: &TestTerm| matches!(side, TestTerm::Binary(_, own, _) if own != connective);
            if is_mixed(left) || is_mixed(right) {
                return None;
            }
            let template = if *connective == Connective::And { "§ and §" } else { "§ or §" };
            text!(template, worded(checked, left, true)?, worded(checked, right, true)?)
        }
        TestTerm::Run(question) => {
            let (word, argument) = asked(checked, question);
            let template = match word {
                RunWord::Computed => {
                    "§ has §been evaluated since any of its variables was last assigned"
                }
                RunWord::Matters => "another value in § would §change the rest of the run",
                _ if holds => "the value of § §depends on the chosen variables",
                _ => "the value of § does §depend on the chosen variables",
            };
            text!(template, argument, either("", "not "))
        }
        TestTerm::Member(fact, set) => {
            let (fact, not) = (number_in_words(checked, fact), either("", "not "));
            match &**set {
                SetTerm::Named(NamedSet::Chosen) => text!("§ is §chosen", fact, not),
                SetTerm::Run(question) => match asked(checked, question) {
                    (RunWord::Earlier, _) => text!("§ has §been executed", fact, not),
                    (RunWord::Later, _) => text!("§ will §be executed later", fact, not),
                    (_, read) => {
                        text!("§ will §read § before that is next assigned", fact, not, read)
                    }
                },
                _ => return None,
            }
        }
        TestTerm::EqualFacts(left, right) => {
            let is_no_label = matches!(right.form, FactForm::NoLabel);
            match (as_question(checked, left), as_question(checked, right)) {
                (Some((RunWord::Now, left)), Some((RunWord::Now, right))) => {
                    let values = either("the same value", "different values");
                    text!("§ and § have §", left, right, values)
                }
                (Some((RunWord::Last, variable)), _) if is_no_label => {
                    text!("§ has §been assigned", variable, either("not ", ""))
                }
                (Some((RunWord::Next, variable)), _) if is_no_label => {
                    text!("§ will §be assigned again", variable, either("not ", ""))
                }
                _ => {
                    let [left, right] = [left, right].map(|side| number_in_words(checked, side));
                    text!("§ is §§", left, either("", "not "), right)
                }
            }
        }
        TestTerm::Order(left, relation, right) => {
            let is_zero =
                matches!(&right.form, FactForm::Number(number) if *number == Integer::ZERO);
            if let Some((RunWord::Uses, expression)) = as_question(checked, left)
                && is_zero
                && *relation == Relation::Greater
            {
                let template = "§ will §be evaluated before any of its variables is assigned";
                return Some(text!(template, expression, either("", "not ")));
            }
            let relation = match relation {
                Relation::Less => "less than",
                Relation::AtMost => "at most",
                Relation::Greater => "greater than",
                _ => "at least",
            };
            let [left, right] = [left, right].map(|side| number_in_words(checked, side));
            text!("§ is §§ §", left, either("", "not "), relation, right)
        }
        _ => return None,
    })
}
