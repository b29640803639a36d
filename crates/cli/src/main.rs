//! The `whilelab` command: a thin shell over the core.

mod arguments;
mod commands;
mod files;
mod link_entries;
mod messages;
mod output;

use std::process::ExitCode;

use arguments::{Arguments, Command, Format};
use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};

fn main() -> ExitCode {
    let command = Arguments::parse().command;
    if let Some(conflict) = command.conflict() {
        Arguments::command().error(ErrorKind::ArgumentConflict, conflict).exit();
    }
    let (common, mut out) = (command.common(), output::Output::new());
    let source = files::source(&common.file);
    let answer = source.as_deref().map_err(Clone::clone).and_then(|source| match &command {
        Command::Analyse(analyse) => commands::analyse(analyse, source, &mut out),
        Command::Run(run) => commands::run(run, source, &mut out),
        Command::Check(check) => commands::check(check, source, &mut out),
        Command::Prove(prove) => commands::prove(prove, source, &mut out),
        Command::Link(link) => commands::link(link, source, &mut out),
    });
    if let (Format::Json, Err(refusal)) = (common.format, &answer) {
        let _ = out.json(refusal);
    }
    let written = out
        .finish()
        .inspect_err(|error| eprintln!("error: The answer could not be written: {error}."));
    if common.format != Format::Json {
        let diagnostics = answer.as_ref().unwrap_or_else(|refusal| &refusal.diagnostics);
        let is_piped = common.file.as_os_str() == "-";
        let name = if is_piped { "<stdin>".into() } else { common.file.to_string_lossy() };
        messages::print(diagnostics, source.as_deref().unwrap_or_default(), &name);
    }
    if answer.is_ok() && written.is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
