//! How the compiler is set up for WebAssembly that people download.

use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::shell::{announce, command, output, sh};

/// A panic becomes a bare trap, with no message, place or formatting code to ship. SIMD makes copies shorter.
const LEAN: &str = "-Zunstable-options -Cpanic=immediate-abort -Zlocation-detail=none -Zfmt-debug=none \
    -Ctarget-feature=+simd128";

type Variables = Vec<(&'static str, String)>;

/// Names source files without the folders of the machine that built them.
pub fn plain() -> Variables {
    let home = env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or(env::home_dir().map(|home| home.join(".cargo")));
    let registries =
        fs::read_dir(home.unwrap_or_default().join("registry/src")).into_iter().flatten().flatten();
    let flags =
        registries.map(|registry| format!("--remap-path-prefix={}/=", registry.path().display()));
    vec![("CARGO_ENCODED_RUSTFLAGS", flags.collect::<Vec<_>>().join("\x1f"))]
}

/// Builds the standard library for size too, which takes a tenth off the WebAssembly.
/// Its options are unstable, so a compiler that does not have them gets the plain build.
pub fn lean() -> Variables {
    let probe = command(&format!("rustc {LEAN} --target wasm32-unknown-unknown --print sysroot"))
        .env("RUSTC_BOOTSTRAP", "1")
        .output();
    let has_source = || {
        output("rustc --print sysroot")
            .is_some_and(|root| Path::new(&root).join("lib/rustlib/src/rust/library").is_dir())
    };
    if !probe.is_ok_and(|probe| probe.status.success())
        || !(has_source() || sh("rustup component add rust-src").is_ok())
    {
        announce(
            "This Rust cannot build its library for size, so the download will be past its budget",
        );
        return plain();
    }
    let variables = [
        ("RUSTC_BOOTSTRAP", "1"),
        ("RUSTFLAGS", LEAN),
        ("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort"),
        ("CARGO_UNSTABLE_BUILD_STD_FEATURES", "optimize_for_size"),
    ];
    variables.map(|(name, value)| (name, value.to_owned())).to_vec()
}
