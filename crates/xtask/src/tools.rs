//! Installs the build tools that a new machine lacks.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use xshell::{Shell, cmd};

use crate::freshness::unless_fresh;
use crate::shell::{announce, find, probe};

/// A program that is kept in a cache, which every clone on this machine shares.
struct Tool {
    program: &'static str,
    version: &'static str,
    /// Whether a later version that is already installed will do.
    accepts_later: bool,
    crate_name: &'static str,
    conda_package: Option<&'static str>,
}

const TRUNK: Tool = Tool {
    program: "trunk",
    version: "0.21.14",
    accepts_later: true,
    crate_name: "trunk",
    conda_package: Some("trunk"),
};

/// Its version must be that of the wasm-bindgen crate in `Cargo.toml`.
const WASM_BINDGEN: Tool = Tool {
    program: "wasm-bindgen",
    version: "0.2.129",
    accepts_later: false,
    crate_name: "wasm-bindgen-cli",
    conda_package: None,
};

const TOOLS: [Tool; 2] = [TRUNK, WASM_BINDGEN];

/// Trunk locks a libdeflate whose AVX-512 code GCC 16 refuses. These are libdeflate's switches to leave that code out.
const PORTABLE_LIBDEFLATE: &str = "-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_AVX512VNNI \
    -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_VPCLMULQDQ";

/// Puts the cached tools and npm's before the machine's own.
pub fn put_on_path(sh: &Shell) -> Result<()> {
    let mut folders = Vec::from(TOOLS.map(|tool| tool.folder(sh).join("bin")));
    folders.push(sh.current_dir().join("node_modules").join(".bin"));
    folders.extend(env::split_paths(&sh.var_os("PATH").unwrap_or_default()));
    sh.set_var("PATH", env::join_paths(folders)?);
    Ok(())
}

/// All that building the site needs.
pub fn for_building(sh: &Shell) -> Result<()> {
    node_modules(sh)?;
    let libraries = probe(cmd!(sh, "rustc --print target-libdir --target wasm32-unknown-unknown"));
    if !libraries.is_some_and(|folder| Path::new(&folder).is_dir()) {
        announce("Adding Rust's WebAssembly target");
        cmd!(sh, "rustup target add wasm32-unknown-unknown")
            .run()
            .context("install the wasm32-unknown-unknown target the way that you installed Rust")?;
    }
    for tool in TOOLS {
        if !tool.is_installed(sh) {
            tool.install(sh)?;
        }
    }
    Ok(())
}

pub fn for_linting(sh: &Shell) -> Result<()> {
    node_modules(sh)?;
    let has = |subcommand: &str| probe(cmd!(sh, "cargo {subcommand} --version")).is_some();
    if !has("fmt") || !has("clippy") {
        announce("Adding rustfmt and clippy");
        cmd!(sh, "rustup component add rustfmt clippy").run()?;
    }
    Ok(())
}

/// `.npmrc` makes npm refuse a Node that `package.json`, or any tool in it, does not support.
fn node_modules(sh: &Shell) -> Result<()> {
    let node = probe(cmd!(sh, "node --version"))
        .context("`node` was not found. The README says which versions of Node will do")?;
    let inputs = [".npmrc", "package.json", "package-lock.json"];
    unless_fresh(&format!("npm-{node}"), &inputs, "node_modules/.package-lock.json", || {
        announce("Installing the JavaScript tools");
        let npm = find(sh, "npm")?;
        Ok(cmd!(sh, "{npm} ci --no-audit --no-fund").run()?)
    })
}

/// Installs Debian packages, where that needs no password.
pub fn apt_install(sh: &Shell, packages: &[&str]) -> Result<()> {
    let is_root = probe(cmd!(sh, "id -u")).as_deref() == Some("0");
    let apt_get = || if is_root { cmd!(sh, "apt-get") } else { cmd!(sh, "sudo -n apt-get") };
    let names = packages.join(" ");
    let has_apt = probe(apt_get().arg("--version")).is_some();
    ensure!(has_apt, "on Debian, run `sudo apt-get install {names}`");
    announce(&format!("Installing {names}"));
    apt_get().arg("update").run()?;
    let install = apt_get().args(["install", "--yes", "--no-install-recommends"]).args(packages);
    Ok(install.env("DEBIAN_FRONTEND", "noninteractive").run()?)
}

impl Tool {
    fn folder(&self, sh: &Shell) -> PathBuf {
        let cache = env::var_os("XDG_CACHE_HOME")
            .map(PathBuf::from)
            .or(env::home_dir().map(|home| home.join(".cache")))
            .unwrap_or_else(|| sh.current_dir().join("target"));
        cache.join("whilelab").join(format!("{}-{}", self.program, self.version))
    }

    fn is_installed(&self, sh: &Shell) -> bool {
        let Ok(program) = find(sh, self.program) else { return false };
        probe(cmd!(sh, "{program} --version")).is_some_and(|answer| self.accepts(&answer))
    }

    /// Whether an answer to `--version`, such as `trunk 0.21.14`, names a version that will do.
    fn accepts(&self, answer: &str) -> bool {
        let numbers = |version: &str| -> Option<Vec<u32>> {
            version.split('.').map(|number| number.parse().ok()).collect()
        };
        let found = answer.split_whitespace().nth(1).and_then(numbers);
        let wanted = numbers(self.version);
        found == wanted || (self.accepts_later && found > wanted)
    }

    /// Tries the quickest way first. A ready-built program may not run on this machine, so each is checked.
    fn install(&self, sh: &Shell) -> Result<()> {
        for way in [Self::fetch_with_binstall, Self::fetch_from_conda_forge, Self::compile] {
            // An earlier attempt may have left files that the next installer would refuse to replace.
            sh.remove_path(self.folder(sh))?;
            if let Err(error) = way(self, sh) {
                eprintln!("warning: {error:#}");
            }
            if self.is_installed(sh) {
                return Ok(());
            }
        }
        let Self { program, version, .. } = self;
        bail!("could not install {program} {version}. Put it on the path, and try again")
    }

    fn fetch_with_binstall(&self, sh: &Shell) -> Result<()> {
        let Self { program, version, crate_name, .. } = self;
        if let Ok(binstall) = find(sh, "cargo-binstall") {
            announce(&format!("Fetching {program} {version} with cargo-binstall"));
            // This one strategy takes only what the tool's own makers have released.
            let find = cmd!(sh, "{binstall} {crate_name}@{version} --strategies crate-meta-data");
            find.args(["--no-confirm", "--root"]).arg(self.folder(sh)).run()?;
        }
        Ok(())
    }

    fn fetch_from_conda_forge(&self, sh: &Shell) -> Result<()> {
        let Self { program, version, .. } = self;
        if let (Some(package), Ok(micromamba)) = (self.conda_package, find(sh, "micromamba")) {
            announce(&format!("Fetching {program} {version} from conda-forge"));
            let create = cmd!(sh, "{micromamba} create {package}={version} --yes --quiet");
            let create = create.args(["--channel", "conda-forge", "--override-channels"]);
            create.arg("--prefix").arg(self.folder(sh)).run()?;
        }
        Ok(())
    }

    fn compile(&self, sh: &Shell) -> Result<()> {
        let Self { program, version, crate_name, .. } = self;
        announce(&format!(
            "Compiling {program} {version}, once for this machine. With cargo-binstall installed it is fetched instead"
        ));
        let c_flags = format!("{} {PORTABLE_LIBDEFLATE}", sh.var("CFLAGS").unwrap_or_default());
        // An unoptimised build takes a third of the time, and is quick enough for what these tools do.
        cmd!(sh, "cargo install {crate_name}@{version} --bin {program} --no-default-features --locked --debug --root")
            .arg(self.folder(sh))
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .env("CFLAGS", c_flags)
            .run()?;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_later_trunk_will_do_but_only_the_one_wasm_bindgen() {
        for (answer, will_do) in [
            ("trunk 0.21.14", true),
            ("trunk 0.22.1\n", true),
            ("trunk 0.21.9", false),
            ("trunk 0.22.0-beta.1", false),
            ("", false),
        ] {
            assert_eq!(TRUNK.accepts(answer), will_do, "{answer}");
        }
        assert!(WASM_BINDGEN.accepts(&format!("wasm-bindgen {} (1a2b3c)", WASM_BINDGEN.version)));
        assert!(!WASM_BINDGEN.accepts("wasm-bindgen 0.3.0"));
    }

    #[test]
    fn the_wasm_bindgen_tool_has_the_version_of_the_crate() {
        let requirement = format!("wasm-bindgen = \"={}\"", WASM_BINDGEN.version);
        assert!(include_str!("../../../Cargo.toml").lines().any(|line| line == requirement));
    }
}
