//! What a table says of a fact, and what a run has really done.

use whilelab_core::correctness::claims::{
    Doubt, Effect, Evidence, Finding, Happening, MOST_RECORDED_STEPS, Observations, SecondRun,
};
use whilelab_core::counts::counted;
use whilelab_core::definition::{Sense, Truth};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::{BExp, Block, Label};
use whilelab_core::text;

/// `a`, `a and b`, or `a, b and c`.
pub(super) fn listed(items: impl IntoIterator<Item = Text>) -> Text {
    let mut items: Vec<Text> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    match items.into_iter().reduce(|list, next| text!("§, §", list, next)) {
        Some(list) => text!("§ and §", list, last),
        None => last,
    }
}

/// The variables in which the second run begins differently, with their values in it.
pub(super) fn changes(printer: Printer, run: &SecondRun) -> Text {
    let changed = run.first.differences(&run.from.state);
    printer.list(changed.map(|variable| printer.binding(&run.from.state, variable)))
}

fn second_run(printer: Printer, run: &SecondRun) -> Text {
    let (changes, variable) = (changes(printer, run), printer.variable(run.variable));
    let place = |label: Option<Label>| label.map_or(text!("the end"), |it| printer.label(it));
    match &run.effect {
        Effect::Turns(test, [ours, theirs]) => {
            let template = "with § here the run would go from § to §, and not to §";
            text!(template, changes, printer.labelled(*test), place(*theirs), place(*ours))
        }
        Effect::Ends(result, [ours, theirs]) => text!(
            "with § here the run would end with § at $§$, and not $§$",
            changes,
            printer.variable(*result),
            printer.number(theirs),
            printer.number(ours)
        ),
        Effect::Differs([ours, theirs]) => {
            let template = "§ is $§$ here, and $§$ in a run that starts with §";
            text!(template, variable, printer.number(ours), printer.number(theirs), changes)
        }
    }
}

/// Whether a run may leave a part of `test` unevaluated.
fn can_skip(test: &BExp) -> bool {
    match test {
        BExp::Not(inner) => can_skip(inner),
        BExp::Binary(..) => true,
        BExp::Constant(_) | BExp::Compare(..) => false,
    }
}

fn happening(printer: Printer, happening: &Happening) -> Text {
    use Happening::*;
    let (name, label) = (|it| printer.variable(it), |it| printer.label(it));
    let formula = |it| printer.arithmetic(it);
    match happening {
        Now(e, value) => text!("§ is $§$", formula(e), printer.number(value)),
        Initial(e, value) => text!("§ started as $§$", formula(e), printer.number(value)),
        Executed { is_later, asked: Some(asked), labels } => {
            let template =
                if *is_later { "§ will §be executed later" } else { "§ has §been executed" };
            text!(template, printer.labelled(*asked), if labels.is_empty() { "not " } else { "" })
        }
        Executed { is_later, labels, .. } => {
            let when = if *is_later { "still to be executed" } else { "executed so far" };
            text!("the labels § are §", when, printer.labels(labels))
        }
        Last(v, Some(at)) => text!("§ was last assigned at §", name(*v), label(*at)),
        Last(v, None) => text!("§ has not been assigned", name(*v)),
        Next(v, Some(at)) => text!("§ will next be assigned at §", name(*v), label(*at)),
        Next(v, None) => text!("§ will not be assigned again", name(*v)),
        Computed { expression, evaluated: Some(at), .. } if matches!(printer.program.block(*at), Block::Test(test) if can_skip(test)) =>
        {
            let template = "§ counts as evaluated at §, even if $and$ or $or$ skipped it, with none of its variables assigned since";
            text!(template, formula(expression), label(*at))
        }
        Computed { expression, evaluated: Some(at), .. } => text!(
            "§ was evaluated at §, with none of its variables assigned since",
            formula(expression),
            label(*at)
        ),
        Computed { expression, assigned: Some(at), .. } => {
            let (expression, block) = (formula(expression), printer.labelled(*at));
            text!("§ has not been evaluated since § ran", expression, block)
        }
        Computed { expression, .. } => text!("§ has not been evaluated", formula(expression)),
        Readers(v, readers) if readers.is_empty() => {
            text!("the value in § will never be read", name(*v))
        }
        Readers(v, readers) => {
            let places = readers.iter().rev().take(8).rev();
            let places = places.map(|it| it.map_or(text!("the end"), label));
            let among = if readers.len() > 8 { ", among others" } else { "" };
            text!("the value in § will be read at §§", name(*v), listed(places), among)
        }
        Uses(e, 0) => {
            text!("§ will not be evaluated again while its variables stay as they are", formula(e))
        }
        Uses(e, count) => text!(
            "§ will be evaluated § before any of its variables is assigned",
            formula(e),
            if *count == 1 { "once".to_owned() } else { counted(*count, "time") }
        ),
        SecondRun(run) => second_run(printer, run),
    }
}

/// What really happened, as a clause.
pub(super) fn happened(printer: Printer, evidence: &Evidence) -> Text {
    let told = listed(evidence.happenings.iter().map(|it| happening(printer, it)));
    match (&evidence.truth, &evidence.happenings[..]) {
        _ if evidence.fact.is_none() => text!("this run comes here"),
        (Truth::Gives(number, _), []) => text!("its claim gives $§$", printer.number(number)),
        (Truth::Gives(number, _), [Happening::Now(_, own) | Happening::Initial(_, own)])
            if own == number =>
        {
            told
        }
        (Truth::Gives(number, _), [Happening::Uses(_, uses)])
            if number.to_small() == Some(*uses as i64) =>
        {
            told
        }
        (Truth::Gives(number, _), _) => {
            text!("§, so its claim gives $§$", told, printer.number(number))
        }
        (truth, []) => text!("its claim is §", (*truth == Truth::Is(true)).to_string()),
        _ => told,
    }
}

/// What the table says and what the run has, as a sentence.
pub fn sentence(printer: Printer, sense: Sense, evidence: &Evidence) -> Text {
    let Evidence { member, finding, doubt, .. } = evidence;
    let template = match (doubt, finding, sense) {
        _ if evidence.fact.is_none() => "The table has §, for no run at all, but §.",
        (Some(Doubt::NoSecondRun), ..) => {
            return text!("§ is listed. No second run was found that bears on it.", member);
        }
        (Some(Doubt::DivisionByZero), ..) => {
            return text!("§ cannot be judged here, since its claim divides by zero.", member);
        }
        (Some(_), ..) => return text!("§ cannot be judged here.", member),
        (None, Finding::Fails, Sense::May) => "The table leaves out §, but §.",
        (None, Finding::Fails, Sense::Must) => "The table lists §, but §.",
        (None, Finding::Fails, Sense::Map) => "The table says §, but §.",
        (None, Finding::Holds, Sense::Map) => "§ is predicted, and §.",
        (None, Finding::Holds, _) => "§ is listed, and §.",
        (None, Finding::Inconclusive, _) => "§ is listed, which is safe, though in this run §.",
    };
    text!(template, member, happened(printer, evidence))
}

/// A sentence for each fact that is explained, with its finding.
pub fn observed(printer: Printer, seen: &Observations) -> Vec<(Finding, Text)> {
    seen.evidence.iter().map(|it| (it.finding, sentence(printer, seen.sense, it))).collect()
}

/// What there is to say under those sentences: how many are left out, and what could not be judged.
pub fn footnotes(seen: &Observations) -> Vec<Text> {
    let ([fail, hold, open], mut notes) = (seen.counts, Vec::new());
    if fail + hold + open > seen.evidence.len() as u64 {
        let template = "Only the first are listed. In all, the run bears out § and contradicts §, and is no evidence on §.";
        notes.push(text!(template, hold, fail, open));
    }
    let facts = |count| counted(count, "fact");
    match seen.unjudged {
        Some((_, Doubt::NoEnd)) => notes.push(text!(
            "This analysis speaks of the rest of a run, so it is judged only on runs that terminate, within § steps. This one does not.",
            MOST_RECORDED_STEPS
        )),
        Some((count, Doubt::TooLate)) => notes.push(text!(
            "§ cannot be judged this far into the run: its past is kept for § steps at most.",
            facts(count),
            MOST_RECORDED_STEPS
        )),
        Some((count, _)) => notes.push(text!("§ would take too long to judge here.", facts(count))),
        None if seen.evidence.is_empty() => notes.push(text!("There is nothing to check at this point.")),
        None => {}
    }
    notes
}
