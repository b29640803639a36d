//! The site archive and the JavaScript package.

use std::fs;

use anyhow::Result;

use crate::shell::{announce, cargo_target, command, run, sh, unless_fresh};
use crate::{compiler, site, tools};

pub fn pack() -> Result<()> {
    site::dist()?;
    tools::for_building()?;
    let inputs = [
        "Cargo.toml",
        "Cargo.lock",
        "package-lock.json",
        "crates/core/src",
        "crates/wasm",
        "crates/xtask/src",
    ];
    unless_fresh("package", &inputs, "target/package-files", &build_package)?;
    fs::create_dir_all("target/packages")?;
    sh("npm pack ./target/package-files --pack-destination target/packages --loglevel warn")?;
    sh("tar -czf target/packages/whilelab-site.tar.gz -C dist .")?;
    eprintln!("The site archive and the JavaScript package are in target/packages/.");
    Ok(())
}

fn build_package() -> Result<()> {
    announce("Building the JavaScript package");
    let build =
        "cargo build --locked -p whilelab-wasm --target wasm32-unknown-unknown --profile web";
    // A folder of its own, since these flags are not the site's and each would rebuild all that the other made.
    let target = cargo_target().join("api");
    run(command(build).envs(compiler::plain()).env("CARGO_TARGET_DIR", &target))?;
    let bind = "wasm-bindgen --target web --no-typescript --omit-default-module-path \
                --remove-name-section --out-dir target/bindings";
    run(command(bind).arg(target.join("wasm32-unknown-unknown/web/whilelab_wasm.wasm")))?;
    sh("esbuild crates/wasm/package/index.ts --outfile=target/package-files/index.js \
        --bundle --format=esm --target=es2021 --loader:.wasm=base64 --log-level=warning \
        --alias:bindings=./target/bindings/whilelab_wasm.js \
        --alias:binary=./target/bindings/whilelab_wasm_bg.wasm")?;
    sh("tsc --project crates/wasm/package --outDir target/package-files")?;
    for file in [
        "crates/wasm/package/package.json",
        "crates/wasm/package/README.md",
        "LICENSE-MIT",
        "LICENSE-APACHE",
    ] {
        fs::copy(
            file,
            format!("target/package-files/{}", file.rsplit('/').next().unwrap_or(file)),
        )?;
    }
    Ok(())
}
