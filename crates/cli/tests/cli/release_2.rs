//! The commands, the JSON and the saved definitions of release 2 still work.
//!
//! Each line of `release_2.jsonl` has a command, its files, and what it answered. Add lines, and change
//! one only to correct a wrong result.

use serde_json::Value;

use crate::command::{file, whilelab};

/// Whether `now` has every field of `then`, with the same value. It may have gained others.
fn has_values(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => {
            then.iter().all(|(key, then)| now.get(key).is_some_and(|now| has_values(now, then)))
        }
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|(now, then)| has_values(now, then))
        }
        _ => now == then,
    }
}

/// The same with only their types, since wording may change and a search may find another witness.
fn has_shape(now: &Value, then: &Value) -> bool {
    /// The keys of these are the variables of the witness.
    const STATES: [&str; 4] = ["state", "start", "first", "second"];
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => then.iter().all(|(key, then)| {
            let is_state = STATES.contains(&&**key) && then.is_object();
            now.get(key)
                .is_some_and(|now| if is_state { now.is_object() } else { has_shape(now, then) })
        }),
        (Value::Array(now), Value::Array(then)) => match (now.first(), then.first()) {
            (Some(now), Some(then)) => has_shape(now, then),
            (now, then) => now.is_some() || then.is_none(),
        },
        _ => std::mem::discriminant(now) == std::mem::discriminant(then),
    }
}

#[test]
fn each_command_still_answers_as_it_did() {
    for line in include_str!("release_2.jsonl").lines() {
        let sample: Value = serde_json::from_str(line).unwrap();
        let mut command = format!("{} --format json", sample["command"].as_str().unwrap());
        for (name, text) in sample["files"].as_object().unwrap() {
            // Other tests write files into the same folder.
            let own_name = format!("release-2-{name}");
            file(&own_name, text.as_str().unwrap());
            command = command.replace(name, &own_name);
        }
        let answer = whilelab(&command, "").json();
        let is_kept = if sample["compare"] == "values" { has_values } else { has_shape };
        assert!(is_kept(&answer, &sample["answer"]), "{line}\nnow gives {answer}");
    }
}
