//! The release site in `dist/`, and the size of its download.

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Result, ensure};
use xshell::{Cmd, Shell, cmd};

use crate::freshness::unless_fresh;
use crate::shell::{announce, files, find};
use crate::{one_file, tools};

/// What both the site and the JavaScript package are built from.
pub const SHARED_INPUTS: &[&str] =
    &["Cargo.toml", "Cargo.lock", "package-lock.json", "crates/core", "crates/lab", "crates/xtask"];

/// The most that the first screen may download, in gzipped bytes.
const DOWNLOAD_LIMIT: usize = 2_000_000;
/// The header and the trailer that gzip puts round deflated data.
const GZIP_FRAME: usize = 18;

pub fn dist(sh: &Shell) -> Result<()> {
    let inputs = [SHARED_INPUTS, &["Trunk.toml", "index.html", "web"]].concat();
    unless_fresh("dist", &inputs, "dist", || {
        tools::for_building(sh)?;
        announce("Compiling the playground to WebAssembly");
        // Trunk would run this too. Here it fetches the crates, and is a stage that can be announced.
        compile_to_wasm(sh, "whilelab-web")?;
        announce("Bundling the site, and optimising its WebAssembly");
        without_machine_paths(sh, trunk(sh)?.args(["build", "--release"]))?.run()?;
        sh.write_file("dist/whilelab.html", one_file::page(&first_screen())?)?;
        Ok(())
    })?;
    eprintln!("The site is in dist/.");
    Ok(())
}

pub fn trunk(sh: &Shell) -> Result<Cmd<'_>> {
    // Trunk reads this variable as its own flag, and refuses the usual value 1.
    Ok(sh.cmd(find(sh, "trunk")?).env_remove("NO_COLOR"))
}

/// Builds a package of the workspace as people will download it.
pub fn compile_to_wasm(sh: &Shell, package: &str) -> Result<()> {
    let target = "wasm32-unknown-unknown";
    let build =
        cmd!(sh, "cargo build --locked --package {package} --target {target} --profile web");
    Ok(without_machine_paths(sh, build)?.run()?)
}

/// A panic names its source file. This has the compiler leave out the folders of the machine that built it.
fn without_machine_paths<'a>(sh: &Shell, build: Cmd<'a>) -> Result<Cmd<'a>> {
    let cargo_home = env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or(env::home_dir().map(|home| home.join(".cargo")));
    let registries = cargo_home.unwrap_or_default().join("registry").join("src");
    let mut folders = sh.read_dir(registries).unwrap_or_default();
    folders.push(cmd!(sh, "rustc --print sysroot").read()?.into());
    let flags: Vec<_> =
        folders.iter().map(|folder| format!("--remap-path-prefix={}=", folder.display())).collect();
    // Unlike `RUSTFLAGS`, this variable allows a space in a path.
    Ok(build.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f")))
}

/// The files of `dist/` that the first screen downloads. Every font counts, whether or not it is used.
fn first_screen() -> Vec<PathBuf> {
    let is_downloaded = |file: &Path| match file.extension().and_then(|ending| ending.to_str()) {
        Some("html") => file.ends_with("index.html"),
        Some("js") => !file.ends_with("embed.js"),
        Some("css" | "svg" | "woff2" | "wasm") => true,
        _ => false,
    };
    files("dist").filter(|file| is_downloaded(file)).collect()
}

pub fn check_download() -> Result<()> {
    announce("The size of the download");
    let mut total = 0;
    for file in first_screen() {
        let size = miniz_oxide::deflate::compress_to_vec(&fs::read(&file)?, 9).len() + GZIP_FRAME;
        println!("{size:>9}  {}", file.display());
        total += size;
    }
    println!("{total:>9}  bytes gzipped in all, of at most {DOWNLOAD_LIMIT}");
    ensure!(total <= DOWNLOAD_LIMIT, "the download has outgrown its limit");
    Ok(())
}
