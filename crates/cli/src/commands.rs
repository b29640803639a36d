//! Each command: calls the core, and writes its answer in the chosen format.

use std::fmt::{self, Write};

use whilelab_core::analysis::{Subject, live_variables};
use whilelab_core::catalogue::Named;
use whilelab_core::notation::{Printer, WHOLE};
use whilelab_core::{
    AnalyseOptions, AnalysisReport, CheckOptions, ProveOptions, Refusal, RunOptions,
};
use whilelab_lab::explain::liveness;
use whilelab_lab::explain::outcome;
use whilelab_lab::export;
use whilelab_lab::link::{Session, address};
use whilelab_lab::panes::analysis::grid;

use crate::arguments::{Analyse, Check, Format, Link, Part, Prove, Run};
use crate::output::{Answered, Output};
use crate::{files, findings, link_entries};

impl From<Format> for export::Format {
    fn from(format: Format) -> Self {
        match format {
            Format::Text | Format::Json => Self::Text,
            Format::Latex | Format::Tikz => Self::Latex,
            Format::Markdown => Self::Markdown,
            Format::Csv => Self::Csv,
            Format::Svg => Self::Svg,
            Format::Dot => Self::Dot,
        }
    }
}

pub fn analyse(
    command: &Analyse,
    source: &str,
    definition: Option<&str>,
    out: &mut Output,
) -> Answered {
    let mut options = AnalyseOptions::default();
    options.live_at_end = command.choice.live_at_end.clone().unwrap_or_default();
    options.definition = definition.map(str::to_owned);
    options.assume_isolated_exits = command.assume_isolated_exits;
    let report = whilelab_core::analyse_with(&command.choice.analysis.spec(), source, &options)?;
    let (table, format) = (report.table(), command.common.format);
    let _ = match (format, command.part) {
        (Format::Json, _) => out.json(&report),
        (Format::Svg | Format::Dot | Format::Tikz, _) => export::graph(table, format.into(), out),
        (_, Part::Program) => export::program(table.program(), format.into(), out),
        (_, part @ (Part::Equations | Part::Constraints)) => {
            export::system(table, part == Part::Constraints, format.into(), out)
        }
        (Format::Text, Part::Table) => table_and_flow(&report, command, out),
        (_, Part::Table) => export::table(&grid(table), format.into(), out),
    };
    Ok(report.diagnostics().to_vec())
}

fn table_and_flow(report: &AnalysisReport, command: &Analyse, out: &mut Output) -> fmt::Result {
    export::table(&grid(report.table()), export::Format::Text, out)?;
    writeln!(out)?;
    export::flow(report.table(), out)?;
    if command.choice.named() == Some(Named::LIVE_VARIABLES) {
        let least = live_variables(&Subject { isolated: false, ..report.subject().clone() });
        if let Some((headline, remark)) = liveness::trap(&least, report.subject().isolated) {
            writeln!(out, "\n{headline} {}", remark.plain())?;
        }
    }
    Ok(())
}

pub fn run(command: &Run, source: &str, out: &mut Output) -> Answered {
    let mut options = RunOptions::default();
    options.state = command.state.clone().unwrap_or_default();
    options.max_steps = command.max_steps;
    options.trace = command.trace;
    let report = whilelab_core::run(source, &options)?;
    let (run, steps, format) = (report.run(), report.steps(), command.common.format);
    let (printer, last) = (Printer::new(&run.machine.program, WHOLE), run.at(steps));
    let summary = outcome::sentence(printer, run.extent(), run.machine.label(&last)).plain();
    let _ = match (format, command.derivation) {
        (_, Some(step)) => export::derivation(run, step, format.into(), out).ok_or_else(|| {
            Refusal::because(&format!("There is no transition from step {step}."), &summary)
        })?,
        (Format::Json, _) => out.json(&report),
        (Format::Text, _) => {
            let trace =
                command.trace.then(|| export::trace(run, 0, steps, export::Format::Text, out));
            let trace = trace.map_or(Ok(()), |written| written.and_then(|()| writeln!(out)));
            trace.and_then(|()| writeln!(out, "{summary}\n{}", printer.state(&last.state).plain()))
        }
        _ => export::trace(run, 0, steps, format.into(), out),
    };
    Ok(report.diagnostics().to_vec())
}

pub fn check(
    command: &Check,
    source: &str,
    definition: Option<&str>,
    out: &mut Output,
) -> Answered {
    let is_live = command.choice.named() == Some(Named::LIVE_VARIABLES);
    let table = files::table(&command.table, source, is_live)?;
    let mut options = CheckOptions::default();
    options.live_at_end = command.choice.live_at_end.clone().unwrap_or_default();
    let analysis = (command.choice.named(), definition.unwrap_or_default());
    let mut checked = whilelab_core::check_with(analysis, source, &table, &options);
    // An error with no place in the program is the table's.
    if let Some(error) = checked.as_mut().err().and_then(|it| it.diagnostics.first_mut())
        && is_live
        && error.problem.is_none()
    {
        error.help +=
            " If the table is not of live variables, add `--analysis`, as in `--analysis rd`.";
    }
    let report = checked?;
    let _ = match command.common.format {
        Format::Json => out.json(&report),
        _ => findings::verdict(&report, out),
    };
    Ok(report.diagnostics().to_vec())
}

pub fn prove(command: &Prove, source: &str, out: &mut Output) -> Answered {
    let mut options = ProveOptions::default();
    options.state = command.state.clone().unwrap_or_default();
    options.second = command.second.clone().unwrap_or_default();
    options.step = command.step;
    options.table =
        command.table.as_deref().map(|path| files::table(path, source, true)).transpose()?;
    options.live_at_end = command.live_at_end.clone().unwrap_or_default();
    let report = whilelab_core::prove(source, &options)?;
    let (proof, printer) = report.proof();
    let _ = match command.common.format {
        Format::Json => out.json(&report),
        format => export::proof(proof, printer, false, format.into(), out),
    };
    Ok(report.diagnostics().to_vec())
}

pub fn link(command: &Link, source: &str, out: &mut Output) -> Answered {
    let state = command.state.clone().unwrap_or_default();
    let mut session = Session { code: source.to_owned(), state, ..Session::default() };
    for setting in &command.set {
        let (key, value) = setting.split_once('=').unwrap_or((setting, ""));
        if !Session::has_key(key) {
            let message = format!("Links have no key `{key}`.");
            return Err(Refusal::because(&message, "The keys are listed in docs/links.md."));
        }
        session.set(key, value).map_err(|error| Refusal::because(&error, ""))?;
    }
    // A build script should fail on a program or a state that the page would refuse.
    let mut options = RunOptions::default();
    options.state.clone_from(&session.state);
    options.max_steps = Some(0);
    let report = whilelab_core::run(source, &options)?;
    let mut diagnostics = report.diagnostics().to_vec();
    diagnostics
        .extend(link_entries::warnings(&session, &Subject::of(&report.run().machine.program)));
    let link = address(&command.base, &session).map_err(|error| Refusal::because(error, ""))?;
    let _ = match command.common.format {
        Format::Json => out.json(&serde_json::json!({ "link": link, "diagnostics": diagnostics })),
        _ => writeln!(out, "{link}"),
    };
    Ok(diagnostics)
}
