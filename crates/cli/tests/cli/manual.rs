//! The sessions in `docs/cli.md` print what it says.

use crate::command::{file, whilelab};

const PAGE: &str = include_str!("../../../../docs/cli.md");

#[test]
fn each_command_prints_what_is_shown() {
    let (page, mut commands) = (PAGE.replace('\r', ""), 0);
    let sessions = page.split("```").filter_map(|block| block.strip_prefix("console"));
    for entry in sessions.flat_map(|session| session.split("\n$ ").skip(1)) {
        let (command, shown) = entry.split_once('\n').unwrap();
        if let Some(name) = command.strip_prefix("cat ") {
            file(name, format!("{}\n", shown.trim_end()));
            continue;
        }
        let (before, arguments) = command.split_once("whilelab ").unwrap();
        let answer = whilelab(arguments, before.split('\'').nth(1).unwrap_or_default());
        assert_eq!((answer.err + &answer.out).trim_end(), shown.trim_end(), "{command}");
        commands += 1;
    }
    assert!(commands >= 12, "only {commands} commands were found");
}
