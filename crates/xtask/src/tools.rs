//! Installs whatever a new machine lacks.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use crate::shell::{
    TRUNK, Tool, WASM_BINDGEN, announce, command, find, output, run, sh, unless_fresh,
};

/// All that building the site needs.
pub fn for_building() -> Result<()> {
    let node =
        output("node --version").context("Node 20 or later is needed, and `node` was not found")?;
    let major: u32 = node.trim_start_matches('v').split('.').next().unwrap_or_default().parse()?;
    ensure!(major >= 20, "Node 20 or later is needed, and this is {node}");
    unless_fresh(
        "npm",
        &["package.json", "package-lock.json"],
        "node_modules/.package-lock.json",
        &|| {
            announce("Installing the JavaScript tools");
            sh("npm ci --no-audit --no-fund")
        },
    )?;
    let libraries = output("rustc --print target-libdir --target wasm32-unknown-unknown");
    if !libraries.is_some_and(|folder| Path::new(&folder).is_dir()) {
        announce("Adding Rust's WebAssembly target");
        sh("rustup target add wasm32-unknown-unknown")
            .context("install the wasm32-unknown-unknown target the way that you installed Rust")?;
    }
    [WASM_BINDGEN, TRUNK].into_iter().try_for_each(install)
}

fn install(tool: Tool) -> Result<()> {
    let Tool { program, version, package } = tool;
    if output(&format!("{program} --version"))
        .is_some_and(|found| found.split(' ').any(|word| word == version))
    {
        return Ok(());
    }
    announce(&format!(
        "Building {program} {version}. This takes a few minutes, once for this machine"
    ));
    // A debug build takes a third of the time, and is quick enough for what it does.
    run(command(&format!(
        "cargo install {package} --version {version} --locked --debug --force --root"
    ))
    .arg(tool.folder()))
}

pub fn for_linting() -> Result<()> {
    if output("cargo fmt --version").and(output("cargo clippy --version")).is_none() {
        announce("Adding rustfmt and clippy");
        sh("rustup component add rustfmt clippy")?;
    }
    Ok(())
}

pub struct Browser {
    /// The environment variable that names it, to the tests and to this search.
    pub variable: &'static str,
    programs: &'static [&'static str],
    elsewhere: &'static [&'static str],
    debian_package: &'static str,
}

pub const CHROMIUM: Browser = Browser {
    variable: "CHROMIUM",
    programs: &["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
    elsewhere: &[
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ],
    debian_package: "chromium",
};

pub const FIREFOX: Browser = Browser {
    variable: "FIREFOX",
    programs: &["firefox-esr", "firefox"],
    elsewhere: &[
        "/Applications/Firefox.app/Contents/MacOS/firefox",
        r"C:\Program Files\Mozilla Firefox\firefox.exe",
    ],
    debian_package: "firefox-esr",
};

impl Browser {
    fn found(&self) -> Option<PathBuf> {
        let named = std::env::var_os(self.variable).map(PathBuf::from);
        let on_path = || self.programs.iter().find_map(|program| find(program));
        named
            .or_else(on_path)
            .or_else(|| self.elsewhere.iter().map(PathBuf::from).find(|path| path.is_file()))
    }

    /// Installs it only where that needs no password.
    pub fn path(&self) -> Result<PathBuf> {
        let Self { variable, debian_package, .. } = self;
        let sudo = if output("id -u").as_deref() == Some("0") { "" } else { "sudo -n " };
        if self.found().is_none() && output(&format!("{sudo}apt-get --version")).is_some() {
            announce(&format!("Installing {debian_package} for the browser tests"));
            let install =
                format!("{sudo}apt-get install -y --no-install-recommends {debian_package}");
            // The message below says what to do if this fails.
            let _ = sh(&format!("{sudo}apt-get update"))
                .and_then(|()| run(command(&install).env("DEBIAN_FRONTEND", "noninteractive")));
        }
        match self.found() {
            Some(path) => Ok(path),
            None => bail!(
                "the browser tests need {debian_package}. Install it (on Debian, `sudo apt-get install {debian_package}`), \
                 or set {variable} to the path of its program"
            ),
        }
    }
}
