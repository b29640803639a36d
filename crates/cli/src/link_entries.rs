//! Finds the `cell.`, `overwrite.` and `answer.` keys of a link that the playground would pass over.

use whilelab_core::analysis::{KillGenColumn, Method, Side, Subject};
use whilelab_core::catalogue::Named;
use whilelab_core::diagnostic::excerpt;
use whilelab_core::syntax::Program;
use whilelab_core::{Diagnostic, fields};
use whilelab_lab::link::Session;

/// What is wrong with an entry, if anything is.
type Checked = Result<(), String>;

/// A warning for each entry of `session` that names nothing in the program, or cannot be read.
pub fn warnings(session: &Session, subject: &Subject) -> Vec<Diagnostic> {
    let (program, mut warnings) = (&*subject.program, Vec::new());
    let mut note = |prefix: &str, name: &str, checked: Checked, help: &str| {
        if let Err(fault) = checked {
            let message = format!("In the key `{prefix}.{}`: {fault}", excerpt(name));
            warnings.push(Diagnostic::warning(&message, help));
        }
    };
    for (name, value) in session.cells.iter() {
        let help = "Write it as `cell.entry.LABEL=x,y` or `cell.exit.LABEL=x,y`.";
        note("cell", name, cell(name, value, subject), help);
    }
    for (name, value) in session.overwrites.iter() {
        let help = "Write it as `overwrite.STEP=x=1`.";
        note("overwrite", name, overwrite(name, value, program), help);
    }
    for (name, _) in session.answers.iter() {
        let help = "After `answer.` write `init`, `final`, `flow`, `ANALYSIS.COLUMN.LABEL`, `rule.STEP`, \
                    `next.STEP` or `state.STEP`.";
        note("answer", name, answer(name, subject), help);
    }
    warnings
}

/// The part of a key before its first dot, and the rest.
fn split(name: &str) -> (&str, &str) {
    name.split_once('.').unwrap_or((name, ""))
}

fn one_of(word: &str, what: &str, allowed: &[&str]) -> Checked {
    match word {
        _ if allowed.contains(&word) => Ok(()),
        "" => Err(format!("the {what} is missing.")),
        _ => Err(format!(
            "the {what} must be one of {}, not `{}`.",
            allowed.join(", "),
            excerpt(word)
        )),
    }
}

/// Entries are looked up by the very name that the playground shows, so no other spelling will do.
fn label(name: &str, program: &Program) -> Checked {
    if name.is_empty() {
        return Err("the label is missing.".to_owned());
    }
    match program.label_name(fields::label(name, program)?) {
        shown if shown == name => Ok(()),
        shown => Err(format!("the label must be written `{}`.", excerpt(shown))),
    }
}

fn step(name: &str) -> Result<u64, String> {
    name.parse().map_err(|_| match name {
        "" => "the step is missing.".to_owned(),
        _ => format!("the step must be a whole number, 0 or more, not `{}`.", excerpt(name)),
    })
}

/// The key of a user's own analysis is made from its name, after `own`.
fn is_own(key: &str) -> bool {
    key == "own" || key.starts_with("own-")
}

fn is_analysis(key: &str) -> bool {
    is_own(key) || Named::all().any(|named| named.key() == key)
}

fn cell(name: &str, value: &str, subject: &Subject) -> Checked {
    let ((side, rest), program) = (split(name), &*subject.program);
    if is_analysis(side) {
        let (side, rest) = split(rest);
        one_of(side, "side", &Side::BOTH.map(Side::name))?;
        return label(rest, program);
    }
    one_of(side, "side", &Side::BOTH.map(Side::name))?;
    label(rest, program)?;
    fields::variables(value, program).remark().map_or(Ok(()), Err)
}

fn overwrite(name: &str, value: &str, program: &Program) -> Checked {
    step(name)?;
    fields::state(value, program)?.remark().map_or(Ok(()), Err)
}

fn answer(name: &str, subject: &Subject) -> Checked {
    let (first, rest) = split(name);
    match first {
        "init" | "final" | "flow" if first == name => Ok(()),
        "init" | "final" | "flow" => Err(format!("nothing may follow `{first}`.")),
        "rule" | "next" | "state" => match step(rest)?.to_string() {
            plain if plain == rest => Ok(()),
            plain => Err(format!("the step must be written `{plain}`.")),
        },
        _ if !is_analysis(first) => {
            Err(format!("`{}` is neither a question nor an analysis.", excerpt(first)))
        }
        _ => {
            let has_kill_gen = |analysis: Named| {
                let solver = analysis.spec().solver(subject, Method::FASTEST);
                solver.is_ok_and(|solver| solver.solution().analysis().kill_gen().is_some())
            };
            let mut columns = Side::BOTH.map(Side::name).to_vec();
            if Named::all().find(|it| it.key() == first).is_none_or(has_kill_gen) {
                columns.extend(KillGenColumn::BOTH.map(KillGenColumn::name));
            }
            let (column, rest) = split(rest);
            one_of(column, "column", &columns)?;
            label(rest, &subject.program)
        }
    }
}
