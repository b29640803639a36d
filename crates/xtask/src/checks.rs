//! The tests and the benchmarks.

use std::env::consts::EXE_SUFFIX;
use std::panic::resume_unwind;
use std::thread;

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::browsers::{CHROMIUM, FIREFOX, provide_webkit};
use crate::shell::{announce, cargo_target, files, find};
use crate::{package, site, tools};

/// The part of [`test()`] that needs no release build and no browser.
pub fn check(sh: &Shell) -> Result<()> {
    tools::for_linting(sh)?;
    lint(sh)?;
    announce("Unit and property tests");
    Ok(cmd!(sh, "cargo test --locked --workspace").run()?)
}

pub fn test(sh: &Shell) -> Result<()> {
    tools::for_building(sh)?;
    CHROMIUM.provide(sh)?;
    FIREFOX.provide(sh)?;
    provide_webkit(sh)?;

    // Most of the release build keeps only one core busy, so the other checks go on beside it.
    let packing = sh.clone();
    thread::scope(|scope| {
        let packed = scope.spawn(move || package::pack(&packing));
        check(sh)?;
        check_the_rest(sh)?;
        packed.join().unwrap_or_else(|panic| resume_unwind(panic))
    })?;
    site::check_download()?;

    announce("Browser tests");
    let suites = files("tests").filter(|file| file.to_string_lossy().ends_with(".test.js"));
    cmd!(sh, "node --test --test-reporter=spec --test-concurrency=2").args(suites).run()?;
    Ok(())
}

fn lint(sh: &Shell) -> Result<()> {
    announce("Formatting, lints and types");
    cmd!(sh, "cargo fmt --all --check").run()?;
    cmd!(sh, "cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
    let oxlint = find(sh, "oxlint")?;
    cmd!(sh, "{oxlint} --deny-warnings web crates/wasm tests").run()?;
    sh.cmd(find(sh, "tsc")?).run()?;
    Ok(())
}

/// An edit seldom breaks these, so [`check`] leaves them out.
fn check_the_rest(sh: &Shell) -> Result<()> {
    announce("The fuzz targets");
    let target = cargo_target();
    cmd!(sh, "cargo fmt --manifest-path fuzz/Cargo.toml --check").run()?;
    // The default feature builds libFuzzer itself, which needs a C++ compiler.
    cmd!(sh, "cargo clippy --manifest-path fuzz/Cargo.toml --locked --no-default-features --target-dir {target} -- -D warnings").run()?;

    announce("The Rust documentation");
    cmd!(sh, "cargo doc --locked --workspace --no-deps")
        .env("RUSTDOCFLAGS", "-D warnings")
        .run()?;
    Ok(())
}

pub fn bench(sh: &Shell) -> Result<()> {
    tools::for_building(sh)?;
    CHROMIUM.provide(sh)?;
    site::dist(sh)?;
    cmd!(sh, "cargo build --locked --release --package whilelab-cli").run()?;
    site::check_download()?;

    announce("The core, natively");
    let cli = std::path::absolute(cargo_target().join(format!("release/whilelab{EXE_SUFFIX}")))?;
    cmd!(sh, "cargo bench --locked --package whilelab-core --bench native")
        .env("WHILELAB", cli)
        .run()?;

    announce("The release build in Chromium");
    cmd!(sh, "node tests/bench/browser.js").run()?;
    Ok(())
}
