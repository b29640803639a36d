//! `cargo xtask TASK`: everything that is done to this repository, on any machine with Rust and Node.

mod checks;
mod compiler;
mod imports;
mod package;
mod serve;
mod shell;
mod site;
mod tools;

use std::process::ExitCode;

const USAGE: &str = "\
cargo xtask serve   Build the playground and serve it on loopback (set PORT to choose the port)
cargo xtask test    Run formatting, lints, type checks, and unit, property and browser tests
cargo xtask dist    Write the release site to dist/
cargo xtask pack    Write the site archive and the JavaScript package to target/packages/
cargo xtask bench   Run the benchmarks, and print each figure beside its budget";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let task: fn() -> anyhow::Result<()> =
        match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            ["serve"] => serve::serve,
            ["test"] => checks::test,
            ["dist"] => site::dist,
            ["pack"] => package::pack,
            ["bench"] => checks::bench,
            [] | ["help" | "--help" | "-h"] => || {
                println!("{USAGE}");
                Ok(())
            },
            _ => {
                eprintln!("There is no such task.\n\n{USAGE}");
                return ExitCode::from(2);
            }
        };
    match std::env::set_current_dir(shell::root()).map_err(Into::into).and_then(|()| task()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
