//! What stands round a proof: why there is none to show, where to find one, and the chains of Theorem 1.

use whilelab_core::analysis::Live;
use whilelab_core::correctness::live::proof::{Chain, Chains, Theorem, rule_name};
use whilelab_core::counts::counted;
use whilelab_core::notation::Text;
use whilelab_core::semantics::{Halt, Rule};
use whilelab_core::text;

/// The eight rules, in the order of the textbook.
pub const RULES: [Rule; 8] =
    [Rule::Ass, Rule::Skip, Rule::Seq1, Rule::SeqT, Rule::IfT, Rule::IfF, Rule::WhT, Rule::WhF];

/// A small program whose step shows one rule. The fields are the link keys of the same names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleExample {
    pub code: &'static str,
    pub live: &'static str,
    pub state: &'static str,
    pub second: &'static str,
    pub step: u64,
}

/// The derivation of its step uses `rule`, and its states differ in dead variables only.
pub fn rule_example(rule: Rule) -> RuleExample {
    const CONDITIONAL: &str = "if x > 0 then y := x else y := z";
    const LOOP: &str = "while x > 0 do (\n  t := x - 1;\n  x := t\n)";
    let (code, live, state, second) = match rule {
        Rule::Ass => ("x := y + z", "x", "y = 1, z = 2", "x = 7, y = 1, z = 2"),
        Rule::Skip => ("skip;\ny := x", "y", "x = 1", "x = 1, y = 7"),
        Rule::Seq1 => ("(y := x; z := y);\nx := z", "x", "x = 1", "x = 1, y = 7, z = 9"),
        Rule::SeqT => ("y := x;\nz := y", "z", "x = 1", "x = 1, y = 7, z = 9"),
        Rule::IfT => (CONDITIONAL, "y", "x = 1, z = 2", "x = 1, y = 7, z = 2"),
        Rule::IfF => (CONDITIONAL, "y", "z = 2", "y = 7, z = 2"),
        Rule::WhT => (LOOP, "x", "x = 2", "x = 2, t = 7"),
        Rule::WhF => (LOOP, "x", "x = 0", "t = 7"),
    };
    RuleExample { code, live, state, second, step: 0 }
}

/// Why run 1 has no step for a proof to be about.
pub fn no_step(halt: Halt) -> Text {
    text!(match halt {
        Halt::Terminated => "Run 1 has ended, so there is no step left to prove anything about.",
        Halt::Stuck => {
            "Run 1 divides by zero here, so it takes no step. The results speak only of steps that are \
             taken, so they have nothing to say and nothing is wrong."
        }
        Halt::TooLarge | Halt::TooCostly => {
            "The next step of run 1 is past a limit on arithmetic, so it cannot be worked out here. The \
             results hold of it all the same."
        }
    })
}

/// Why one of Lemmas 2 to 5 has no instance on a step that ends the run.
pub fn no_instance(lemma: Theorem) -> Text {
    let lacks = match lemma {
        Theorem::Lemma4 | Theorem::Lemma5 => "takes no edge",
        _ => "leaves no statement",
    };
    let template = "This step ends the run and §, so it has no need of §. Go to another step.";
    text!(template, lacks, lemma.name())
}

/// That no step was found to use `rule`. `gave_up` says that the run was too long to search to its end.
pub fn rule_not_used(rule: Rule, gave_up: bool) -> Text {
    let as_far = "No step uses § as far as this run was searched.";
    let template = if gave_up { as_far } else { "No step of this run uses §." };
    text!(template, rule_name(rule))
}

/// That no step was found at which the proof breaks, though the table is no solution.
pub fn no_break(gave_up: bool) -> Text {
    text!(
        "The table is wrong, but no step §rests on a wrong cell, so the proof goes through for each.",
        if gave_up { "that was searched " } else { "of this run " }
    )
}

/// The name of the table after `steps` applications of F to `live`, or to ⊥.
pub fn chain_name(is_down: bool, steps: usize) -> Text {
    let start = if is_down { "live" } else { "⊥" };
    match steps {
        0 => Text::math(start),
        1 => text!("$F(§)$", start),
        _ => text!("$F^{§}(§)$", steps as u64, start),
    }
}

/// What the chain down and the chain up show after `steps` applications of F.
pub fn chain_sentences(least: &Live, chains: &Chains, steps: usize) -> [Text; 2] {
    let sentence = |chain: &Chain, is_down: bool| {
        let (has_stopped, steps) = (steps > chain.steps(), steps.min(chain.steps()));
        let (name, changed) = (chain_name(is_down, steps), chain.changed(steps).len() as u64);
        let change = match (steps, is_down) {
            _ if has_stopped && chain.is_complete => text!("$F$ changes nothing. "),
            (0, true) => Text::default(),
            (0, false) => text!("Every set starts empty. "),
            (_, true) => text!("$F$ shrinks §. ", counted(changed, "set")),
            (_, false) => text!("$F$ adds to §. ", counted(changed, "set")),
        };
        let standing = match (steps == chain.steps(), chain.is_complete, is_down) {
            (true, true, _) if *chain.at(steps) == least.table => {
                "§ is a fixed point, and the least: it solves the equations and the constraints."
            }
            (true, true, _) => {
                "§ is a fixed point, so it solves the equations. It is not the least: a loop keeps alive a \
                 variable whose value is never read."
            }
            (true, false, _) => "The chain goes on beyond §, but is too long to show.",
            (false, _, true) => "§ solves the constraints, but not the equations.",
            (false, _, false) => "§ solves neither yet, and lies below every solution.",
        };
        text!("§§", change, text!(standing, name))
    };
    [sentence(&chains.down, true), sentence(&chains.up, false)]
}
