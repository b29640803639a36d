//! The words round a proof: every line reads, every quiz has one answer, and every export is well formed.

use whilelab_core::budget::Pausable;
use whilelab_core::correctness::live::proof::{self, Chains, Proof, Row, Step, Theorem};
use whilelab_core::correctness::live::search::RefutationSearch;
use whilelab_core::notation::{Printer, WHOLE};
use whilelab_core::random::Random;
use whilelab_lab::explain::proof::{RULES, chain_sentences, rule_example};
use whilelab_lab::explain::{quiz, refutation};
use whilelab_lab::export::{self, Format};
use whilelab_testing::case::{Case, for_programs};

use crate::explanations::assert_reads;
use crate::exports::{assert_is_well_formed, written};

/// Proofs of every result, on a table and on states that may be right or wrong.
fn any_proofs(case: &Case, printer: Printer, random: &mut Random) -> Vec<Proof> {
    let broken = case.broken_table(random).filter(|_| random.one_in(2));
    let tested = case.live.with_table(broken.unwrap_or_else(|| case.any_solution(random)));
    let (twins, first) = (case.twins(tested.table.clone()), case.any_state(random));
    let second =
        if random.one_in(4) { case.any_state(random) } else { twins.scrambled(&first, random) };
    let mut run = twins.clone().run(first, second);
    run.complete(6);
    let (chains, from) = (Chains::of(&case.live, &tested.table), random.below(3) as u64);
    for steps in [0, 1, 2, 99] {
        chain_sentences(&case.live, &chains, steps).iter().for_each(assert_reads);
    }
    let mut proofs = vec![
        proof::theorem_1(&case.live, &chains, printer),
        proof::corollary_1(&run, &tested, printer, from..6, None),
    ];
    for (_, pair) in run.from(0).take(4) {
        let Ok(step) = Step::of_twins(&twins, &tested, &pair) else { break };
        proofs.extend([proof::theorem_2, proof::lemma_1].map(|prove| prove(&step, printer, 0)));
        let lemmas = [proof::lemma_2, proof::lemma_3, proof::lemma_4, proof::lemma_5];
        proofs.extend(lemmas.into_iter().filter_map(|lemma| lemma(&step, printer)));
    }
    let latex = written(|out| export::twin_runs(&run, 0, 6, Format::Latex, out));
    assert_is_well_formed(&latex);
    assert!(latex.is_ascii(), "{latex}");
    proofs
}

#[test]
fn every_line_reads_and_has_a_quiz_with_one_right_answer() {
    for theorem in Theorem::ALL {
        theorem.statement().iter().for_each(assert_reads);
    }
    for_programs(150, |_, case, random| {
        let printer = Printer::new(&case.program, *random.pick(&[1, 30, WHOLE]));
        for proof in any_proofs(case, printer, random) {
            let mut wordings = vec![&proof.goal];
            wordings.extend(proof.given.iter().map(|given| &given.wording));
            for row in &proof.rows {
                match row {
                    Row::Case(case) => wordings.push(&case.wording),
                    Row::Line(line) => {
                        wordings.extend([&line.wording].into_iter().chain(&line.aside))
                    }
                }
            }
            wordings.iter().flat_map(|it| [&it.instance, &it.general]).for_each(assert_reads);
            [&proof.method, &proof.summary].into_iter().for_each(assert_reads);
            for line in proof.lines() {
                line.remark.iter().for_each(assert_reads);
                let choices = quiz::choices(proof.theorem, line);
                let right = choices.iter().filter(|choice| choice.is_right).map(|it| it.reason);
                assert!(right.eq(line.main_reason()));
                assert!(choices.is_empty() || choices.len() >= 3);
                for choice in &choices {
                    assert_reads(&choice.explanation);
                    assert_eq!(choices.iter().filter(|it| it.reason == choice.reason).count(), 1);
                }
            }
        }
    });
}

#[test]
fn proofs_export_as_well_formed_ascii_latex() {
    for_programs(60, |_, case, random| {
        let printer = Printer::new(&case.program, *random.pick(&[7, 120]));
        for proof in any_proofs(case, printer, random) {
            let latex =
                written(|out| export::proof(&proof, printer, random.one_in(2), Format::Latex, out));
            assert_is_well_formed(&latex);
            assert!(latex.is_ascii(), "{latex}");
            assert_eq!(latex.matches("\n\\whileline{").count(), proof.lines().count());
        }
    });
}

#[test]
fn each_rule_has_an_example_with_states_that_differ_in_dead_variables() {
    for rule in RULES {
        let example = rule_example(rule);
        let case = Case::new(example.code, example.live);
        let twins = case.twins(case.live.table.clone());
        let mut run = twins.clone().run(case.state(example.state), case.state(example.second));
        run.complete(example.step);
        let step = Step::of_twins(&twins, &case.live, &run.at(example.step)).unwrap();
        assert!(step.rules.contains(&rule) && step.is_related_before(), "{rule:?}");
        assert_ne!(step.states[0], step.states[1], "{rule:?}");
    }
}

#[test]
fn refutations_and_their_obstacles_read() {
    for_programs(200, |_, case, random| {
        let Some(table) = case.broken_table(random) else { return };
        let violations = case.missing(&table);
        let mut search = RefutationSearch::new(case.twins(table.clone()), violations.clone(), None);
        search.advance(5000);
        if let Some(found) = search.found() {
            return assert_reads(&refutation::refutation(case.printer(), &table, found));
        }
        for (cell, lacking) in violations {
            let obstacle = search.obstacle(cell, &case.subject.flow).unwrap();
            assert_reads(&refutation::obstacle(
                case.printer(),
                cell,
                case.printer().variables(&lacking),
                obstacle,
            ));
        }
    });
}
