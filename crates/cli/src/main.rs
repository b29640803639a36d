//! The `whilelab` command: a thin shell over the core.

mod arguments;
mod class_list;
mod commands;
mod files;
mod findings;
mod link_entries;
mod marking;
mod messages;
mod output;
mod spreadsheet;
mod tables;

use std::path::Path;
use std::process::ExitCode;

use arguments::{Arguments, Command, Format};
use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};

fn main() -> ExitCode {
    let command = Arguments::parse().command;
    if let Some(conflict) = command.conflict() {
        Arguments::command().error(ErrorKind::ArgumentConflict, conflict).exit();
    }
    let (format, mut out) = (command.format(), output::Output::new());
    let source = command.program().map_or(Ok(String::new()), files::source);
    let definition = command.definition().map(files::definition).transpose();
    let answer = source.as_deref().map_err(Clone::clone).and_then(|source| match &command {
        Command::Analyse(analyse) => {
            commands::analyse(analyse, source, definition.clone()?.as_deref(), &mut out)
        }
        Command::Run(run) => commands::run(run, source, &mut out),
        Command::Check(check) => {
            commands::check(check, source, definition.clone()?.as_deref(), &mut out)
        }
        Command::Vet(vet) => {
            findings::vet(vet, source, &definition.clone()?.unwrap_or_default(), &mut out)
        }
        Command::Prove(prove) => commands::prove(prove, source, &mut out),
        Command::Link(link) => commands::link(link, source, &mut out),
        Command::Exercise(exercise) => marking::exercise(exercise, &mut out),
        Command::Mark(mark) => marking::mark(mark, &mut out),
    });
    if let (Format::Json, Err(refusal)) = (format, &answer) {
        let _ = out.json(refusal);
    }
    let written = out
        .finish()
        .inspect_err(|error| eprintln!("error: The answer could not be written: {error}."));
    if format != Format::Json {
        let diagnostics = answer.as_ref().unwrap_or_else(|refusal| &refusal.diagnostics);
        let source =
            (source.as_deref().unwrap_or_default(), command.program().unwrap_or(Path::new("-")));
        let text = definition.ok().flatten();
        let definition = text.as_deref().zip(command.definition());
        messages::print(diagnostics, [source, definition.unwrap_or(source)]);
    }
    if answer.is_ok() && written.is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
