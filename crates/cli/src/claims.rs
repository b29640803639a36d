//! `vet`, and `check` for an analysis other than live variables.

use std::fmt::{self, Write};

use whilelab_core::VetOptions;
use whilelab_core::correctness::claims::{Finding, TableCheck, Vetting};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::Program;
use whilelab_core::syntax::lines::Places;
use whilelab_lab::explain::witness::{RunRow, WitnessView};
use whilelab_lab::explain::{edited, vetting, witness};

use crate::arguments::{Format, Vet};
use crate::output::{Answered, Output};

/// The characters of a state.
const STATE_CHARACTERS: usize = 100;

pub fn vet(command: &Vet, source: &str, definition: &str, out: &mut Output) -> Answered {
    let mut options = VetOptions::default();
    options.program = command.program.as_ref().map(|_| source.to_owned());
    options.seed = command.seed;
    let report = whilelab_core::vet(definition, &options)?;
    let _ = match command.common.format {
        Format::Json => out.json(&report),
        _ => findings(report.vetting(), out),
    };
    Ok(report.diagnostics().to_vec())
}

fn findings(vetting: &Vetting, out: &mut Output) -> fmt::Result {
    for (index, section) in vetting::sections(vetting).into_iter().enumerate() {
        writeln!(out, "{}{}", if index > 0 { "\n" } else { "" }, section.headline.plain())?;
        if let Some((view, witness)) = section.run.as_ref().zip(vetting.unsound()) {
            writeln!(out, "  Program: {}", view.source)?;
            run(view, witness.program(), out)?;
        }
        if let Some(law) = &section.law {
            writeln!(out, "  {}", law.setting.plain())?;
            for line in &law.lines {
                writeln!(out, "    {}", line.plain())?;
            }
            writeln!(out, "  {}", law.conclusion.plain())?;
        }
        for remark in &section.remarks {
            let line = |start| Places::new(vetting.definition.text()).at(start).line + 1;
            let place = remark.clause.map(|span| format!("Line {}: ", line(span.start)));
            writeln!(out, "  {}{}", place.unwrap_or_default(), remark.text.plain())?;
        }
    }
    Ok(())
}

fn run(view: &WitnessView, program: &Program, out: &mut Output) -> fmt::Result {
    writeln!(out, "  {}", view.setting.plain())?;
    rows(&[&view.rows[..], &view.rest].concat(), program, out)?;
    if let Some((caption, second)) = &view.second {
        writeln!(out, "  {}:", caption.plain())?;
        rows(second, program, out)?;
    }
    Ok(())
}

fn rows(rows: &[RunRow], program: &Program, out: &mut Output) -> fmt::Result {
    let cells = |row: &RunRow| {
        let sign = match row.finding {
            Some(Finding::Holds) => "✓",
            Some(Finding::Fails) => "✕",
            Some(Finding::Inconclusive) => "?",
            None => "",
        };
        let state = Printer::new(program, STATE_CHARACTERS).state(&row.state);
        [&row.place, &state, &row.says, &Text::math(sign), &row.remark].map(Text::plain)
    };
    let rows: Vec<[String; 5]> = rows.iter().map(cells).collect();
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let [first, second, third] = [0, 1, 2].map(width);
    for [place, state, says, sign, remark] in &rows {
        let line = format!("    {place:first$}  {state:second$}  {says:third$}  {sign} {remark}");
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}

/// The three verdicts on a table.
pub fn answers(
    [constraints, equations]: [bool; 2],
    least: Option<bool>,
    out: &mut Output,
) -> fmt::Result {
    let answer = |holds| if holds { "yes" } else { "no" };
    writeln!(out, "Solves the constraints  {}", answer(constraints))?;
    writeln!(out, "Solves the equations    {}", answer(equations))?;
    writeln!(out, "Is the least solution   {}\n", least.map_or("not known", answer))
}

pub fn verdict(check: &TableCheck, out: &mut Output) -> fmt::Result {
    answers([check.solves_constraints(), check.solves_equations()], check.is_least(), out)?;
    for violation in &check.violations {
        writeln!(out, "{}", edited::violation(check, violation).plain())?;
    }
    let Some(found) = check.refutation() else {
        return writeln!(out, "{}", edited::unrefuted(check).plain());
    };
    let view = witness::view(found);
    writeln!(out, "Refutation: {}", view.sentence.plain())?;
    run(&view, found.program(), out)
}
