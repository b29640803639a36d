//! `cargo xtask TASK`: everything that is done to this repository, on any machine with Rust and Node.

mod browsers;
mod checks;
mod fonts;
mod freshness;
mod one_file;
mod package;
mod serve;
mod shell;
mod site;
mod tools;

use std::env;
use std::process::ExitCode;

use anyhow::Result;
use xshell::Shell;

const USAGE: &str = "\
cargo xtask serve   Build the playground and serve it on loopback (set PORT to choose the port)
cargo xtask dev     Serve a quick build, which is rebuilt and reloaded as you edit (PORT likewise)
cargo xtask check   Run formatting, lints, type checks, and unit and property tests
cargo xtask test    Run all of that, then build the release and test it in browsers
cargo xtask dist    Write the release site to dist/
cargo xtask pack    Write the site archive and the JavaScript package to target/packages/
cargo xtask bench   Run the benchmarks, and print each figure beside its budget
cargo xtask fonts   Make the font subsets in web/fonts/ again (on Debian)";

type Task = fn(&Shell) -> Result<()>;

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let task: Task = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["serve"] => serve::serve,
        ["dev"] => serve::dev,
        ["check"] => checks::check,
        ["test"] => checks::test,
        ["dist"] => site::dist,
        ["pack"] => package::pack,
        ["bench"] => checks::bench,
        ["fonts"] => fonts::make,
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            return ExitCode::SUCCESS;
        }
        _ => {
            eprintln!("There is no such task.\n\n{USAGE}");
            return ExitCode::from(2);
        }
    };
    match run(task) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(task: Task) -> Result<()> {
    let sh = shell::at_root()?;
    tools::put_on_path(&sh)?;
    task(&sh)
}
