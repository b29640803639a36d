//! The core and the command line, natively. `cargo xtask bench` runs this, with the CLI's path in `WHILELAB`.

mod measure;

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use measure::{Cost, cost, report};
use whilelab_core::analysis::{Side, Subject, live_variables};
use whilelab_core::budget::Pausable;
use whilelab_core::catalogue::Named;
use whilelab_core::correctness::claims::{Vetting, VettingOptions};
use whilelab_core::counts::grouped;
use whilelab_core::definition::Definition;
use whilelab_core::flow::Flow;
use whilelab_core::syntax::{Program, parse};
use whilelab_core::{AnalyseOptions, RunOptions, analyse, analyse_with, run, shipped_definition};

/// Ten labels, with capitals for its variables. The browser's benchmark repeats it too.
const ROUND: &str = include_str!("../round.while");

fn program(labels: usize, variables: usize) -> String {
    let round = |index: usize| {
        "ABCD".chars().enumerate().fold(ROUND.to_owned(), |text, (offset, capital)| {
            text.replace(capital, &format!("v{}", (index * 3 + offset * 7) % variables))
        })
    };
    (0..labels / 10).map(round).collect()
}

fn nest(depth: usize) -> String {
    let heads: String = (0..depth)
        .map(|level| format!("while v{level} > 0 do (v{level} := v{} - 1;\n", level + 1))
        .collect();
    format!("{heads}skip{}", ")".repeat(depth))
}

fn analysing(source: &str, analysis: Named) -> Cost {
    let options = AnalyseOptions::default();
    cost(9, || analyse_with(&analysis.spec(), source, &options).expect("it is a program"))
}

/// Each shipped definition, from its text to its table. A page has 50 ms for a keystroke.
fn definitions() {
    for (labels, target) in [(100, 10.0), (1_000, 1_000.0)] {
        // Every round of the second program has numerals of its own, and so expressions too.
        let same = program(labels, 26);
        let numbered =
            |(index, line): (usize, &str)| line.replace(" 1", &format!(" {}", index / 9 + 1));
        let varied: Vec<String> = same.lines().enumerate().map(numbered).collect();
        let sources = [same.clone(), varied.join("\n")];
        for named in Named::shipped() {
            let mut options = AnalyseOptions::default();
            options.definition = Some(named.text().to_owned());
            options.live_at_end = "v0".to_owned();
            let costs = sources.each_ref().map(|source| {
                cost(5, || analyse(source, &options).expect("it is within the limits")).milliseconds
            });
            let what =
                format!("Read, parse and solve {}, {} labels", named.key(), grouped(labels as u64));
            report(&what, costs[0].max(costs[1]), "ms", Some(target));
        }
    }
}

/// The time of a whole search, and that of its longest turn, in milliseconds.
fn vetted(text: &str) -> (f64, f64) {
    let definition = Definition::new(text).expect("it is a definition");
    let mut longest = Duration::ZERO;
    let whole = cost(1, || {
        let (mut vetting, mut has_more) =
            (Vetting::new(&definition, VettingOptions::default()), true);
        while has_more {
            let start = Instant::now();
            has_more = vetting.advance(10_000);
            longest = longest.max(start.elapsed());
        }
    });
    (whole.milliseconds, longest.as_secs_f64() * 1e3)
}

/// Vetting of each shipped definition, and of some slips in them.
fn vetting() {
    let slips = [
        ("copies", " or q = x", ""),
        ("live", "gen [b] = FV(b)", ""),
        ("signs", "pos / pos -> {zero, pos}", "pos / pos -> pos"),
        ("use-counts", "then 0 else S(e)", "then S(e) else S(e)"),
        ("strongly-live", "if x in S", "if x notin S"),
    ];
    for (key, old, new) in slips {
        let text = shipped_definition(key).expect("it ships").replace(old, new);
        report(&format!("Vet a slip in {key}"), vetted(&text).0, "ms", Some(1_000.0));
    }
    let mut longest: f64 = 0.0;
    for named in Named::shipped() {
        let (whole, turn) = vetted(named.text());
        report(&format!("Vet {}", named.key()), whole, "ms", Some(2_500.0));
        longest = longest.max(turn);
    }
    report("The longest turn of vetting", longest, "ms", Some(16.0));
}

fn running(source: &str, state: &str, steps: u64) -> Cost {
    let mut options = RunOptions::default();
    (options.state, options.max_steps) = (state.to_owned(), Some(steps));
    cost(5, || run(source, &options).expect("it is a program"))
}

/// The exit sets of live variables, by passes over every label with ordinary sets.
fn textbook(program: &Program, flow: &Flow) -> Vec<BTreeSet<usize>> {
    let mut entries = vec![BTreeSet::new(); program.labels().len()];
    let mut exits = entries.clone();
    loop {
        let mut has_changed = false;
        for label in program.labels().rev() {
            let block = program.block(label);
            exits[label.0] =
                flow.successors(label).flat_map(|next| entries[next.0].clone()).collect();
            let kept = exits[label.0]
                .iter()
                .copied()
                .filter(|&x| block.assigns().is_none_or(|killed| killed.0 != x));
            let entry: BTreeSet<usize> = kept.chain(block.reads().iter().map(|x| x.0)).collect();
            has_changed |= entry != entries[label.0];
            entries[label.0] = entry;
        }
        if !has_changed {
            return exits;
        }
    }
}

fn against_textbook(source: &str) {
    let program = parse(source).program.expect("it is a program");
    let subject = Subject::of(&program);
    let flow = &subject.flow;
    let solve = || live_variables(&subject);
    let (ours, theirs) = (solve(), textbook(&program, flow));
    assert!(program.labels().all(|label| {
        ours.table[Side::Exit.of(label)].members().eq(theirs[label.0].iter().copied())
    }));
    let ratio = cost(9, || textbook(&program, flow)).milliseconds / cost(9, solve).milliseconds;
    report("Textbook iteration over ordinary sets / the solver", ratio, "times", None);
}

/// The instructions that a command takes, as callgrind counts them.
fn instructions(binary: &OsStr, arguments: &[&str]) -> Option<f64> {
    let profile = format!("--callgrind-out-file={}/callgrind.out", env!("CARGO_TARGET_TMPDIR"));
    let mut valgrind = Command::new("valgrind");
    let output = valgrind.args(["--tool=callgrind", &profile]).arg(binary).args(arguments).output();
    let summary = String::from_utf8(output.ok()?.stderr).ok()?;
    summary.rsplit_once("refs:")?.1.trim().replace(',', "").parse().ok()
}

/// A class of a thousand, with a variant for each student and an answer in the first cells.
fn marking(binary: &OsStr) {
    let answers = "answer.rd.entry.1=(x,?)&answer.rd.exit.1=(x,1)&answer.rd.entry.2=-";
    // A link from Hand in holds the program as well as its seed.
    let row = |seed: u32| {
        let output = Command::new(binary).args(["exercise", "--seed", &seed.to_string()]).output();
        let text = String::from_utf8(output.expect("the command has been built").stdout);
        let code = text.expect("it writes UTF-8").replace('\n', "%0A");
        format!("S{seed};\"#mode=practise&analysis=rd&seed={seed}&{answers}&code={code}\"\n")
    };
    let rows: String = (1..=1_000).map(row).collect();
    let file = format!("{}/class.csv", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&file, format!("Name;Link\n{rows}"))
        .expect("the target folder can be written to");
    let mut command = Command::new(binary);
    command.args(["mark", &file, "--expect", "#mode=practise&analysis=rd"]);
    let whole = cost(1, || {
        let output = command.output().expect("the command has been built");
        assert!(output.stdout.ends_with(b"Marked 1000 of 1000.\n"));
    });
    report("whilelab mark, 1,000 links with a seed each", whole.milliseconds, "ms", Some(5_000.0));
}

fn command_line(source: &str) {
    let Some(binary) = std::env::var_os("WHILELAB") else { return };
    let file = format!("{}/labels.while", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&file, source).expect("the target folder can be written to");
    let arguments = ["analyse", &file, "--format", "json"];
    match instructions(&binary, &arguments) {
        Some(count) => {
            report("whilelab analyse --format json, instructions", count / 1e6, "M", None)
        }
        None => println!("Install valgrind to count the instructions of the command line."),
    }
    marking(&binary);
    let mut command = Command::new(binary);
    command.args(arguments).stdout(Stdio::null());
    let whole = cost(21, || assert!(command.status().is_ok_and(|status| status.success())));
    report(
        "whilelab analyse --format json, 5,000 labels, 26 variables",
        whole.milliseconds,
        "ms",
        None,
    );
}

fn growth(what: &str, small: &Cost, large: &Cost) {
    report(
        &format!("Ten times {what}: time"),
        large.milliseconds / small.milliseconds,
        "times",
        Some(13.0),
    );
    report(
        &format!("Ten times {what}: memory"),
        large.megabytes / small.megabytes,
        "times",
        Some(13.0),
    );
}

fn main() {
    command_line(&program(5_000, 26));
    against_textbook(&program(5_000, 26));

    let shapes = [
        ("10,000 labels", program(10_000, 26)),
        ("10,000 labels, 1,000 variables", program(10_000, 1_000)),
        ("199 nested loops", nest(199)),
    ];
    for analysis in Named::all().filter(|named| named.is_built_in()) {
        let key = analysis.key();
        let costs = shapes.each_ref().map(|(_, source)| analysing(source, analysis));
        for ((shape, _), cost) in shapes.iter().zip(&costs) {
            report(
                &format!("Parse and solve {key}, {shape} ({:.0} MB)", cost.megabytes),
                cost.milliseconds,
                "ms",
                None,
            );
        }
        growth(&format!("the labels, {key}"), &analysing(&program(1_000, 26), analysis), &costs[0]);
    }

    definitions();
    vetting();

    let sum = "while n > 0 do (s := s + n; n := n - 1)";
    let [short, long] = [333_333, 3_333_333].map(|n| running(sum, &format!("n = {n}"), 10_000_000));
    report("Ten million steps", long.milliseconds, "ms", None);
    report("Ten million steps, heap", long.megabytes, "MB", Some(32.0));
    growth("the steps", &short, &long);
    let digits = running(sum, &format!("n = {}", "9".repeat(5_000)), 100_000);
    report(
        &format!("100,000 steps on 5,000 digits ({:.0} MB)", digits.megabytes),
        digits.milliseconds,
        "ms",
        None,
    );
}
