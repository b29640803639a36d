//! What every task needs: a shell in the repository's root, and ways to find programs and files.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use walkdir::WalkDir;
use xshell::{Cmd, Shell};

/// Moves this process to the root of the repository, so that every path in a task is relative to it.
pub fn at_root() -> Result<Shell> {
    // The variable is read at run time too, since one built xtask can serve several checkouts.
    let manifest = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    env::set_current_dir(Path::new(&manifest).join("../.."))?;
    Ok(Shell::new()?)
}

/// Where cargo builds, which need not be `target/`.
pub fn cargo_target() -> PathBuf {
    env::var_os("CARGO_TARGET_DIR").map_or("target".into(), PathBuf::from)
}

pub fn announce(stage: &str) {
    eprintln!("\n==> {stage}");
}

/// The full path of a program. Windows needs it to start npm and npm's tools, which are `.cmd` scripts there.
pub fn find(sh: &Shell, program: &str) -> Result<PathBuf> {
    which::which_in(program, sh.var_os("PATH"), sh.current_dir())
        .with_context(|| format!("`{program}` is not on the path"))
}

/// What a command prints, or `None` if it is missing or fails.
pub fn probe(command: Cmd) -> Option<String> {
    command.ignore_stderr().read().ok()
}

/// The files at or under `path`, in a fixed order. There are none if it does not exist.
pub fn files(path: impl AsRef<Path>) -> impl Iterator<Item = PathBuf> {
    let entries = WalkDir::new(path).sort_by_file_name().into_iter().flatten();
    entries.filter(|entry| entry.file_type().is_file()).map(|entry| entry.into_path())
}
