//! Slips of one token in the shipped definitions: how many vetting catches, and why the rest are harmless.

use whilelab_core::budget::Pausable;
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::Comparison;
use whilelab_core::definition::Definition;
use whilelab_core::random::Random;

use super::support::{definition, vetted};

/// Each token may slip to any other in its row.
const CONFUSED: [&[&str]; 16] = [
    &["forward", "backward"],
    &["union", "intersection", "inter", "\\"],
    &["kill", "gen"],
    &["in", "notin"],
    &["=", "!="],
    &["and", "or"],
    &["x", "y", "a", "e", "p", "q", "v"],
    &["Var", "Lab", "AExp", "Facts", "Chosen", "Defs", "S", "{}"],
    &["FV", "AExp"],
    &["0", "1", "top"],
    &["+", "-", "*", "/"],
    &["neg", "zero", "pos", "_"],
    &["even", "odd", "_"],
    &["true", "false"],
    &["<", "="],
    &["constants", "intervals"],
];
const SLIPS_PER_DEFINITION: usize = 70;

/// The slips that are not caught although they cannot be shown to say less than the original.
const EXPLAINED: [(&str, &str); 10] = [
    // These functions are exact along each path, so the other join gives another analysis that is true to the claim.
    ("reaching", "join: inter"),
    ("available", "join: union"),
    ("very-busy", "join: union"),
    ("initialised", "join: union"),
    ("dominators", "join: union"),
    ("exposed-uses", "join: inter"),
    // These now claim that each listed variable matters. Finding no second run is no evidence against that.
    ("live", "join: inter"),
    ("strongly-live", "join: inter"),
    // This is the interval analysis without refinement, which is more precise and still true to the claim.
    ("constants", "values: intervals"),
    // `top` covers the 1 that it replaces. Widening is not monotone, so the table can still be tighter somewhere.
    ("use-counts", "f [b] (e) = S(e) + (if e in AExp(b) then top"),
];

/// Every slip that still reads, as its line and its whole text. Claims and classes say what is meant, so they stay.
fn slips(text: &str) -> Vec<(String, String)> {
    let mut slips = Vec::new();
    for line in text.lines() {
        if ["#", "name", "short", "claim", "value "].iter().any(|start| line.starts_with(start)) {
            continue;
        }
        for row in CONFUSED {
            for (at, old) in row.iter().flat_map(|old| line.match_indices(old)) {
                let (before, after) = (&line[..at], &line[at + old.len()..]);
                let joins = |c: char| old.starts_with(char::is_alphanumeric) && c.is_alphanumeric();
                if !before.ends_with(joins) && !after.starts_with(joins) {
                    let lines = row
                        .iter()
                        .filter(|new| **new != old)
                        .map(|new| format!("{before}{new}{after}"));
                    slips.extend(lines.map(|new| (new.clone(), text.replacen(line, &new, 1))));
                }
            }
        }
    }
    slips
}

/// Whether no program is found on which `slip` says more than `original`, which is true to the same claim.
fn is_no_bolder(slip: &Definition, original: &Definition) -> bool {
    let mut comparison = Comparison::with_percent(slip, original, None, 10);
    while comparison.advance(u64::MAX) {}
    let is_comparable =
        slip.direction() == original.direction() && comparison.verdict().programs > 0;
    is_comparable && comparison.verdict().differences.iter().all(|it| !it.is_own_better)
}

#[test]
fn a_slip_is_caught_or_is_harmless() {
    let (mut random, mut caught, mut timid, mut rest) = (Random::new(16), 0, 0, Vec::new());
    // Taint is false to its claim as it stands.
    for named in Named::shipped().filter(|named| named.key() != "taint") {
        let (original, mut taken) = (definition(named.text()), 0);
        let mut slips = slips(original.text());
        while taken < SLIPS_PER_DEFINITION && !slips.is_empty() {
            let (line, text) = slips.swap_remove(random.below(slips.len()));
            let Ok(slip) = Definition::new(&text) else { continue };
            taken += 1;
            let vetting = vetted(&text, 4);
            assert!(vetting.unsound().is_none_or(|it| it.program().labels().len() <= 4), "{text}");
            let is_refuted = vetting.unsound().is_some() || vetting.not_monotone().is_some();
            if is_refuted || vetting.failure.is_some() || !vetting.wrong_rules().is_empty() {
                caught += 1;
            } else if is_no_bolder(&slip, &original) {
                timid += 1;
            } else {
                rest.push((named.key(), line));
            }
        }
    }
    println!(
        "{caught} slips are caught, {timid} say no more than the original, and {} are explained.",
        rest.len()
    );
    for (key, line) in &rest {
        assert!(EXPLAINED.iter().any(|it| it.0 == *key && line.starts_with(it.1)), "{key}: {line}");
    }
    assert!(caught > timid + rest.len());
}
