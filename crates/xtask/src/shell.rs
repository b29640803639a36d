//! Running commands, and telling when their outputs are out of date.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

/// A program that `cargo install` puts in a cache, which every clone on this machine shares.
#[derive(Clone, Copy)]
pub struct Tool {
    pub program: &'static str,
    pub version: &'static str,
    pub package: &'static str,
}

pub const TRUNK: Tool =
    Tool { program: "trunk", version: "0.21.14", package: "trunk --no-default-features" };
pub const WASM_BINDGEN: Tool = Tool {
    program: "wasm-bindgen",
    version: "0.2.129",
    package: "wasm-bindgen-cli --bin wasm-bindgen",
};

impl Tool {
    pub fn folder(self) -> PathBuf {
        let cache = env::var_os("XDG_CACHE_HOME")
            .map(PathBuf::from)
            .or(env::home_dir().map(|home| home.join(".cache")));
        cache
            .unwrap_or_else(|| root().join("target"))
            .join(format!("whilelab/{}-{}", self.program, self.version))
    }
}

pub fn root() -> PathBuf {
    let manifest = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&manifest).ancestors().nth(2).map(Path::to_owned).unwrap_or_default()
}

/// Where cargo builds, which need not be `target/`.
pub fn cargo_target() -> PathBuf {
    env::var_os("CARGO_TARGET_DIR").map_or("target".into(), PathBuf::from)
}

pub fn announce(what: &str) {
    eprintln!("\n==> {what}");
}

fn search_path() -> Vec<PathBuf> {
    let inherited = env::var_os("PATH").unwrap_or_default();
    [TRUNK, WASM_BINDGEN]
        .map(|tool| tool.folder().join("bin"))
        .into_iter()
        .chain([root().join("node_modules/.bin")])
        .chain(env::split_paths(&inherited))
        .collect()
}

pub fn find(program: &str) -> Option<PathBuf> {
    let endings: &[&str] = if cfg!(windows) { &[".exe", ".cmd"] } else { &[""] };
    let names = |folder: PathBuf| {
        endings.iter().map(move |ending| folder.join(format!("{program}{ending}")))
    };
    search_path().into_iter().flat_map(names).find(|path| path.is_file())
}

/// The words of `line` as a command, with the project's own tools first on its path.
pub fn command(line: &str) -> Command {
    let mut words = line.split_whitespace();
    let program = words.next().unwrap_or_default();
    let mut command = Command::new(find(program).unwrap_or(program.into()));
    command.args(words).envs(env::join_paths(search_path()).map(|path| ("PATH", path)));
    // What `cargo run` says about this package would make cargo rebuild dependencies that watch for it.
    for (name, _) in env::vars_os() {
        if name.to_str().is_some_and(|name| {
            name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")
        }) {
            command.env_remove(name);
        }
    }
    command
}

pub fn run(command: &mut Command) -> Result<()> {
    let words = [command.get_program()].into_iter().chain(command.get_args());
    let line = words.map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ");
    let status = command.status().with_context(|| format!("could not start `{line}`"))?;
    ensure!(status.success(), "`{line}` failed");
    Ok(())
}

pub fn sh(line: &str) -> Result<()> {
    run(&mut command(line))
}

/// What `line` prints, if it succeeds.
pub fn output(line: &str) -> Option<String> {
    let output = command(line).output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

/// The files at or under `path`, in order.
pub fn files(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(path) else {
        return path.is_file().then(|| path.to_owned()).into_iter().collect();
    };
    let mut found: Vec<_> = entries.flatten().flat_map(|entry| files(&entry.path())).collect();
    found.sort();
    found
}

/// Calls `make` unless the files under `inputs` and `made` are as they were at its last call.
pub fn unless_fresh(
    name: &str,
    inputs: &[&str],
    made: &str,
    make: &dyn Fn() -> Result<()>,
) -> Result<()> {
    let fingerprint = |paths: &[&str]| {
        let mut hasher = DefaultHasher::new();
        for file in paths.iter().flat_map(|path| files(Path::new(path))) {
            (&file, fs::read(&file).ok()).hash(&mut hasher);
        }
        hasher.finish()
    };
    let stamp = format!("target/stamps/{name}");
    // Read first, so that a file edited during the build counts as not built.
    let read = fingerprint(inputs);
    if fs::read_to_string(&stamp).ok() != Some(format!("{read} {}", fingerprint(&[made]))) {
        make()?;
        fs::create_dir_all("target/stamps")?;
        fs::write(stamp, format!("{read} {}", fingerprint(&[made])))?;
    }
    Ok(())
}
