//! Runs the built command.

use std::io::Write;
use std::path::Path;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

#[derive(Debug)]
pub struct Answer {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Answer {
    #[track_caller]
    pub fn json(&self) -> Value {
        assert_eq!(self.err, "", "JSON holds its own diagnostics");
        serde_json::from_str(&self.out).unwrap()
    }

    /// The output of a command that had nothing to complain of.
    #[track_caller]
    pub fn text(self) -> String {
        assert_eq!((self.status, &*self.err), (0, ""));
        self.out
    }
}

const FOLDER: &str = env!("CARGO_TARGET_TMPDIR");

/// Writes a file into the folder that commands run in.
pub fn file(name: &str, content: impl AsRef<[u8]>) {
    std::fs::write(Path::new(FOLDER).join(name), content).unwrap();
}

/// `arguments` are separated by spaces.
pub fn start(arguments: &str, input: impl AsRef<[u8]>) -> Child {
    let mut child = Command::new(env!("CARGO_BIN_EXE_whilelab"))
        .args(arguments.split_whitespace())
        .current_dir(FOLDER)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A command that refuses its arguments does not wait for its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    child
}

pub fn finish(child: Child) -> Answer {
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Answer { status: output.status.code().unwrap(), out, err }
}

pub fn whilelab(arguments: &str, input: impl AsRef<[u8]>) -> Answer {
    finish(start(arguments, input))
}
