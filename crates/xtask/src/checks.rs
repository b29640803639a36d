//! The tests and the benchmarks.

use std::path::Path;

use anyhow::Result;

use crate::shell::{announce, cargo_target, command, files, run, sh};
use crate::tools::{self, CHROMIUM, FIREFOX};
use crate::{package, site};

pub fn test() -> Result<()> {
    tools::for_building()?;
    tools::for_linting()?;
    let browsers = [(CHROMIUM.variable, CHROMIUM.path()?), (FIREFOX.variable, FIREFOX.path()?)];

    announce("Formatting, lints and types");
    sh("cargo fmt --all --check")?;
    sh("cargo clippy --locked --workspace --all-targets -- -D warnings")?;
    sh("oxlint --deny-warnings web crates/wasm tests")?;
    sh("tsc")?;

    announce("Unit and property tests");
    sh("cargo test --locked --workspace")?;

    package::pack()?;
    announce("The size of the download");
    site::check_download()?;

    announce("Browser tests");
    let suites = files(Path::new("tests"))
        .into_iter()
        .filter(|file| file.to_string_lossy().ends_with(".test.js"));
    run(command("node --test --test-reporter=spec --test-concurrency=2")
        .args(suites)
        .envs(browsers))
}

pub fn bench() -> Result<()> {
    site::dist()?;
    tools::for_building()?;
    let chromium = CHROMIUM.path()?;
    sh("cargo build --locked --release --package whilelab-cli")?;
    announce("The size of the download");
    site::check_download()?;
    announce("The core, natively");
    let cli = std::path::absolute(cargo_target().join("release/whilelab"))?;
    run(
        command("cargo bench --locked --package whilelab-core --bench native").env("WHILELAB", cli)
    )?;
    announce("The release build in Chromium");
    run(command("node tests/bench/browser.js").env(CHROMIUM.variable, chromium))
}
