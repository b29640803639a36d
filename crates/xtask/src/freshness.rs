//! Skips a stage whose inputs and output are as it last left them.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use anyhow::Result;

use crate::shell::files;

/// Calls `make` unless the files under `inputs` and `output` are as they were after its last call.
pub fn unless_fresh(
    stage: &str,
    inputs: &[&str],
    output: &str,
    make: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let stamp_file = format!("target/stamps/{stage}");
    // The inputs are read first, so that a file edited during the build counts as not built.
    let inputs = fingerprint(inputs);
    let stamp = || format!("{inputs} {}", fingerprint(&[output]));
    if fs::read_to_string(&stamp_file).ok() != Some(stamp()) {
        make()?;
        fs::create_dir_all("target/stamps")?;
        fs::write(stamp_file, stamp())?;
    }
    Ok(())
}

fn fingerprint(paths: &[&str]) -> u64 {
    let mut hasher = DefaultHasher::new();
    for file in paths.iter().flat_map(files).filter(|file| !is_test(file)) {
        (&file, fs::read(&file).ok()).hash(&mut hasher);
    }
    hasher.finish()
}

/// A crate's tests and benchmarks are part of nothing that is built from it.
fn is_test(file: &Path) -> bool {
    file.iter().any(|folder| folder == "tests" || folder == "benches")
}
