//! What `vet` and `check` have found, as text.

use std::fmt::{self, Write};

use whilelab_core::correctness::claims::{Finding, Vetted};
use whilelab_core::correctness::table::Outcome;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::syntax::Program;
use whilelab_core::syntax::lines::Places;
use whilelab_core::{CheckReport, VetOptions};
use whilelab_lab::explain::witness::{RunRow, WitnessView};
use whilelab_lab::explain::{reports, vetting, witness};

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

fn findings(vetting: &Vetted, out: &mut Output) -> fmt::Result {
    for (index, section) in vetting::sections(vetting).into_iter().enumerate() {
        writeln!(out, "{}{}", if index > 0 { "\n" } else { "" }, section.headline.plain())?;
        if let Some(view) = &section.run {
            writeln!(out, "  Program: {}", view.source)?;
            run(view, out)?;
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

fn run(view: &WitnessView, out: &mut Output) -> fmt::Result {
    writeln!(out, "  {}", view.setting.plain())?;
    rows(&[&view.rows[..], &view.rest].concat(), &view.program, out)?;
    if let Some((caption, second)) = &view.second {
        writeln!(out, "  {}:", caption.plain())?;
        rows(second, &view.program, out)?;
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

pub fn verdict(report: &CheckReport, out: &mut Output) -> fmt::Result {
    let (answer, verdict) = (|holds| if holds { "yes" } else { "no" }, report.verdict());
    let is_least = verdict.judgement.as_ref().and_then(|judgement| judgement.is_least);
    writeln!(out, "Solves the constraints  {}", answer(report.solves_constraints()))?;
    writeln!(out, "Solves the equations    {}", answer(report.solves_equations()))?;
    writeln!(out, "Is the least solution   {}\n", is_least.map_or("not known", answer))?;
    for finding in reports::findings(report) {
        writeln!(out, "{}", finding.plain())?;
    }
    match &verdict.outcome {
        Outcome::Contradicted(found) => run(&witness::view(found), out),
        _ => Ok(()),
    }
}
