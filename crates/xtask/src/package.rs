//! The site archive and the JavaScript package.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::freshness::unless_fresh;
use crate::shell::{announce, cargo_target, find};
use crate::{site, tools};

/// Where the files of the JavaScript package are gathered for `npm pack`.
const CONTENTS: &str = "target/package-files";

pub fn pack(sh: &Shell) -> Result<()> {
    site::dist(sh)?;
    let inputs = [site::SHARED_INPUTS, &["crates/wasm", "tsconfig.json"]].concat();
    unless_fresh("package", &inputs, CONTENTS, || build_package(sh))?;
    sh.create_dir("target/packages")?;
    let npm = find(sh, "npm")?;
    cmd!(sh, "{npm} pack ./{CONTENTS} --pack-destination target/packages --loglevel warn").run()?;
    cmd!(sh, "tar -czf target/packages/whilelab-site.tar.gz -C dist .").run()?;
    eprintln!("The site archive and the JavaScript package are in target/packages/.");
    Ok(())
}

fn build_package(sh: &Shell) -> Result<()> {
    tools::for_building(sh)?;
    announce("Building the JavaScript package");
    site::compile_to_wasm(sh, "whilelab-wasm")?;
    sh.cmd(find(sh, "wasm-bindgen")?)
        .arg(cargo_target().join("wasm32-unknown-unknown/web/whilelab_wasm.wasm"))
        .args(["--target=no-modules", "--out-dir=target/bindings", "--no-typescript"])
        .args(["--omit-default-module-path", "--remove-name-section"])
        .run()?;
    // The script holds one instance for good. Inside a function it can be run again after a trap.
    let script = sh.read_file("target/bindings/whilelab_wasm.js")?;
    let factory = format!("export function newBindings() {{\n{script}\nreturn wasm_bindgen;\n}}\n");
    sh.write_file("target/bindings/factory.js", factory)?;

    sh.remove_path(CONTENTS)?;
    let esbuild = find(sh, "esbuild")?;
    cmd!(sh, "{esbuild} crates/wasm/package/index.ts --outfile={CONTENTS}/index.js")
        .args(["--bundle", "--format=esm", "--target=es2021", "--log-level=warning"])
        .arg("--alias:bindings=./target/bindings/factory.js")
        .arg("--alias:binary=./target/bindings/whilelab_wasm_bg.wasm")
        .arg("--loader:.wasm=base64")
        .run()?;
    let tsc = find(sh, "tsc")?;
    cmd!(sh, "{tsc} --project crates/wasm/package --outDir {CONTENTS}").run()?;
    let own = ["crates/wasm/package/package.json", "crates/wasm/package/README.md"];
    for file in own.into_iter().chain(["LICENSE-MIT", "LICENSE-APACHE"]) {
        sh.copy_file(file, CONTENTS)?;
    }
    Ok(())
}
