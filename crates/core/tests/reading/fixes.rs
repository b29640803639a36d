//! No fix leads to an error of its own making, or changes what the program means.

use std::cell::Cell;

use proptest::prelude::*;
use whilelab_core::diagnostic::{Edit, Intent, Span, apply};
use whilelab_core::notation::{Printer, WHOLE};
use whilelab_core::random::Random;
use whilelab_core::syntax::{Block, Colour, Program, parse};
use whilelab_core::{RunOptions, run};

use super::checks::{assert_means, error, fixed, formatted, printed};
use whilelab_testing::support::{for_all, program, statements};

/// Statements that nest properly, with brackets, closers, line breaks and indentation put in anyhow.
fn nonsense(random: &mut Random, depth: usize) -> String {
    let gap = |random: &mut Random| match random.below(3) {
        0 => " ".to_owned(),
        _ => format!("\n{}", "  ".repeat(random.below(4))),
    };
    let mut text = String::new();
    for index in 0..1 + random.below(3) {
        text += if index > 0 { ";" } else { "" };
        text += &gap(random);
        let number = random.below(1000);
        let body = |random: &mut Random| {
            let (open, close) =
                *random.pick(&[("", ""), ("", ""), ("", ""), (" (", ")"), (" begin", " end")]);
            format!("{open}{}{close}", nonsense(random, depth - 1))
        };
        let closers: &[&str] = match if depth == 0 { 0 } else { random.below(5) } {
            0 | 1 => {
                text += &format!("{} := {number}", random.pick(&["x", "y"]));
                continue;
            }
            2 => {
                text += &format!(
                    "while x > {number}{}{}",
                    random.pick(&[" do", " do", ":"]),
                    body(random)
                );
                &["od", "end"]
            }
            _ => {
                text += &format!("if y > {number} then{}", body(random));
                if random.one_in(2) {
                    text += &format!("{}else{}", gap(random), body(random));
                }
                &["fi", "end"]
            }
        };
        if random.one_in(5) {
            text += &format!("{}{}", gap(random), random.pick(closers));
        }
    }
    text
}

/// The blocks other than skips, in source order.
fn blocks(program: &Program) -> Vec<String> {
    let labels = program.labels().filter(|&label| *program.block(label) != Block::Skip);
    labels.map(|label| Printer::new(program, WHOLE).block(label).plain()).collect()
}

#[test]
fn on_any_layout_the_fixes_of_a_warning_give_the_readings_that_they_promise() {
    let (warnings, without_fix) = (Cell::new(0), Cell::new(0));
    for_all(3000, any::<u64>(), |seed| {
        let source = nonsense(&mut Random::new(seed), 2);
        let parsed = parse(&source);
        let Some(read) = &parsed.program else { return };
        for warning in &parsed.problems {
            warnings.set(warnings.get() + 1);
            without_fix.set(without_fix.get() + usize::from(warning.fixes.is_empty()));
            for fix in &warning.fixes {
                let mended = program(&fixed(&source, fix));
                assert_eq!(blocks(&mended), blocks(read), "{source}\n{}", fix.title);
                let is_same = printed(&mended) == printed(read);
                assert_eq!(is_same, fix.intent == Intent::KeepReading, "{source}\n{}", fix.title);
            }
        }
    });
    // Offering no fixes at all must not pass.
    let (warnings, without_fix) = (warnings.get(), without_fix.get());
    assert!(warnings > 3000 && without_fix * 20 < warnings, "{without_fix} of {warnings}");
}

/// `plain` with `edit` made to each token of this `colour`.
fn with_each(plain: &str, colour: Colour, edit: impl Fn(Span) -> Option<Edit>) -> String {
    let tokens = parse(plain).tokens.colours().into_iter().filter(|token| token.1 == colour);
    apply(plain, &tokens.filter_map(|(span, _)| edit(span)).collect::<Vec<_>>())
}

/// `plain` with each block and the number of its label put through `write`.
fn with_blocks(plain: &str, write: impl Fn(&str, &str) -> String) -> String {
    let read = program(plain);
    let edits = read.occurrences().iter().map(|block| {
        Edit::new(block.span, write(block.inner.of(plain), read.label_name(block.label)))
    });
    apply(plain, &edits.collect::<Vec<_>>())
}

/// The formatted program `plain`, as other sources would print it.
fn disguises(plain: &str) -> Vec<String> {
    let bare = with_blocks(plain, |block, _| block.to_owned());
    let is_read = |name: Span| !bare[name.end..].starts_with(" :=");
    let dereferenced = with_each(&bare, Colour::Variable, |name| {
        is_read(name).then(|| Edit::insert(name.start, "!"))
    });
    let bold = with_each(plain, Colour::Keyword, |word| {
        Some(Edit::new(word, format!("\\mathbf{{{}}}", word.of(plain))))
    });
    let latex = bold.replace('%', "\\%").replace('*', "\\times").replace("<=", "\\leq");
    let mut texts = vec![
        latex.replace("  ", "\\quad ").lines().map(|line| format!("& {line} \\\\\n")).collect(),
        format!("<pre>{}</pre>", plain.replace('<', "&lt;").replace('>', "&gt;")),
        format!("program p;\nvar a, b, x, y : integer;\nread x, y;\n{bare};\nprint a + b."),
        with_blocks(plain, |block, label| format!("{block} [{label}]")),
        with_each(plain, Colour::Keyword, |word| Some(Edit::insert(word.start + 1, "\u{200B}"))),
        plain.replace('-', "\u{AD}"),
        plain.lines().zip(1..).map(|(line, number)| format!("{number:2}: {line}\n")).collect(),
    ];
    if plain.contains(":=") {
        texts.push(format!("{{x = 1}}\n{}", plain.replace('\n', " {y = x}\n")));
    }
    // With no `!` where only a number can stand, each is a negation.
    if parse(&dereferenced).program.is_none() {
        texts.push(dereferenced);
    }
    texts
}

#[test]
fn first_fixes_lead_from_any_disguise_back_to_the_program() {
    for_all(400, statements(), |tree| {
        let plain = formatted(&tree.to_string());
        for disguise in disguises(&plain) {
            let mut text = disguise.clone();
            for _ in 0..plain.len() {
                let Some(problem) = parse(&text).problems.into_iter().next() else { break };
                let fix = problem.fixes.first().unwrap_or_else(|| panic!("{text}\n{problem:?}"));
                text = fixed(&text, fix);
            }
            assert_means(&text, &plain);
        }
    });
}

#[test]
fn assigning_one_at_a_time_gives_the_same_values() {
    let mut options = RunOptions::default();
    options.state = "a = 2, b = 30, t = 500".to_owned();
    let results = |source: &str| {
        let report = run(source, &options).unwrap();
        ["a", "b", "t"].map(|name| report.value(name).unwrap())
    };
    let value = prop::sample::select(&["a", "b", "t", "a + b", "t - a", "b * (t + 1)", "7"][..]);
    for_all(200, prop::array::uniform3(value), |[p, q, r]| {
        let source = format!("if true then a, b, t := {p}, {q}, {r} else skip; a := a + 1");
        let at_once = format!("p := {p}; q := {q}; r := {r}; a := p + 1; b := q; t := r");
        assert_eq!(results(&fixed(&source, &error(&source).fixes[0])), results(&at_once));
    });
}

#[test]
fn a_fix_for_the_only_slip_in_a_program_leaves_no_error() {
    const SLIPS: [&str; 16] =
        ["", ";", ",", "(", ")", "]", "}", "=", "&", "|", "!", "?", ".", "😀", "od", "else"];
    let offered = Cell::new(0);
    let slip = (any::<usize>(), prop::sample::select(&SLIPS[..]));
    for_all(4000, (statements(), any::<bool>(), slip), |(tree, labelled, (at, slip))| {
        // After a slip, nobody could tell a remainder from a comment.
        let mut plain = formatted(&tree.to_string()).replace('%', "/");
        if !labelled {
            plain = with_blocks(&plain, |block, _| block.to_owned());
        }
        let mut words: Vec<&str> = plain.split(' ').collect();
        let at = at % words.len();
        if slip.is_empty() && ["do", "then", ":=", "+", "and"].contains(&words[at].trim()) {
            words.remove(at);
        } else {
            words.insert(at, slip);
        }
        let source = words.join(" ");
        for problem in parse(&source).problems {
            for fix in &problem.fixes {
                offered.set(offered.get() + 1);
                program(&fixed(&source, fix));
            }
        }
    });
    assert!(offered.get() > 500, "{offered:?}");
}
