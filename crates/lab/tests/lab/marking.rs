//! Marking a student's answers, and the hints.

use whilelab_core::Analysis;
use whilelab_core::Analysis::*;
use whilelab_core::analysis::Side;
use whilelab_core::catalogue::Named;
use whilelab_core::semantics::Configuration;
use whilelab_lab::entries::Entries;
use whilelab_lab::practise::{AnswerSheet, Grade, Mark, Question, Task};
use whilelab_testing::case::built_in;
use whilelab_testing::case::{Case, for_programs};

use crate::explanations::assert_reads;

fn with_sheet<T>(
    (case, analysis, configuration): (&Case, impl Into<Named>, &Configuration),
    answers: &Entries,
    look: impl FnOnce(&AnswerSheet) -> T,
) -> T {
    let (solution, semantics) = (&*case.solve(analysis), &case.semantics);
    look(&AnswerSheet { solution, unwidened: None, semantics, configuration, step: 0, answers })
}

/// The mark for the first of `answers`, which are named by their keys.
fn mark(source: &str, analysis: Analysis, answers: &[(&str, &str)]) -> Mark {
    let (case, mut entries) = (Case::new(source, ""), Entries::default());
    answers.iter().for_each(|(key, answer)| entries.set(key, answer));
    with_sheet((&case, analysis, &case.semantics.start(case.state(""))), &entries, |sheet| {
        let mut questions = TASKS.into_iter().flat_map(|task| sheet.questions(task));
        sheet.mark(questions.find(|&question| sheet.key(question) == answers[0].0).unwrap())
    })
}

const TASKS: [Task; 4] = [Task::Flow, Task::KillGen, Task::Solution, Task::Step];

/// What a student would copy from the last hint.
fn copied(question: Question, hint: &str) -> &str {
    let after = |mark| hint.split_once(mark).unwrap().1;
    match question {
        Question::NextState => hint,
        Question::NextLabel if hint.ends_with("Write end.") => "end",
        Question::Rule | Question::NextLabel => after(" is ").trim_end_matches('.'),
        _ => after(" = "),
    }
}

#[test]
fn every_answer_that_a_hint_gives_is_marked_right() {
    for_programs(200, |_, case, random| {
        let mut run = case.run(case.state("a = 2, b = -1, x = 3"));
        run.complete(random.below(3) as u64);
        let at = run.at(run.extent().steps);
        let (exercise, mut answers) = ((case, *random.pick(&built_in()), &at), Entries::default());
        let questions = with_sheet(exercise, &Entries::default(), |sheet| {
            let questions = TASKS.map(|task| sheet.questions(task)).concat();
            for &question in &questions {
                assert_eq!(sheet.mark(question).grade, Grade::Blank);
                let hints = sheet.hints(question);
                hints.iter().for_each(assert_reads);
                answers.set(&sheet.key(question), copied(question, &hints[2].plain()));
            }
            questions
        });
        with_sheet(exercise, &answers, |sheet| {
            for question in questions {
                let mark = sheet.mark(question);
                assert_eq!(mark.grade, Grade::Right, "{question:?} {}", sheet.answer(question));
            }
        });
    });
}

const PROGRAM: &str = "x := 2; y := a + b; while y > a * b do (a := a + 1; z := a + b)";

#[test]
fn missing_and_extra_facts_are_told_apart_the_right_way_round() {
    use Grade::*;
    for (analysis, key, answer, grade) in [
        (LiveVariables, "lv.entry.3", "y b a a", Right),
        (LiveVariables, "lv.entry.3", "a, b", Unsafe),
        (LiveVariables, "lv.entry.3", "{a, b, x, y}", Imprecise),
        (LiveVariables, "lv.entry.3", "a, b, x", Unsafe),
        (LiveVariables, "lv.entry.3", "a, q", Unreadable),
        (LiveVariables, "lv.kill.3", "-", Right),
        (LiveVariables, "lv.gen.4", "∅", Wrong),
        (ReachingDefinitions, "rd.exit.1", "(x,1) (y,?) (z,?) (a,?) (b,?)", Right),
        (ReachingDefinitions, "rd.exit.1", "(x,1)", Unsafe),
        (ReachingDefinitions, "rd.exit.1", "x 1 x ? y ? z ? a ? b ?", Imprecise),
        (ReachingDefinitions, "rd.exit.1", "(x,1), y", Unreadable),
        (AvailableExpressions, "ae.entry.3", "(a+b)", Right),
        (AvailableExpressions, "ae.entry.3", "{}", Imprecise),
        (AvailableExpressions, "ae.entry.3", "a + b, a × b", Unsafe),
        (AvailableExpressions, "ae.entry.3", "a", Unreadable),
        (VeryBusyExpressions, "vb.entry.1", "a*b; a+b", Right),
        (VeryBusyExpressions, "vb.entry.1", "a+b", Imprecise),
        (VeryBusyExpressions, "vb.entry.1", "a*b, a+b, a+1", Unsafe),
        (ConstantPropagation, "cp.exit.2", "x = 2, y = T", Right),
        (ConstantPropagation, "cp.exit.2", "⊤", Imprecise),
        (ConstantPropagation, "cp.exit.2", "x = 3", Unsafe),
        (ConstantPropagation, "cp.exit.2", "x = 2, y = 0", Unsafe),
        (ConstantPropagation, "cp.exit.2", "⊥", Unsafe),
        (LiveVariables, "final", "5", Wrong),
        (LiveVariables, "flow", "1->2, 2→3, (3,4) (4,5) (5,3)", Right),
        (LiveVariables, "rule.0", "Assignment", Right),
        (LiveVariables, "rule.0", "whᵀ", Wrong),
        (LiveVariables, "rule.0", "seqT", Unreadable),
        (LiveVariables, "state.0", "x = 2", Right),
        (LiveVariables, "state.0", "s₀[x ↦ 2]", Right),
        (LiveVariables, "state.0", "same", Wrong),
        (LiveVariables, "state.0", "q = 2", Unreadable),
    ] {
        let mark = mark(PROGRAM, analysis, &[(key, answer)]);
        assert_eq!(mark.grade, grade, "{key} = {answer}: {}", mark.comment.plain());
        assert_eq!(mark.comment.is_empty(), grade == Right);
    }
    assert_eq!(mark("skip; x := 1", LiveVariables, &[("state.0", "s")]).grade, Right);
}

#[test]
fn a_comment_names_what_is_extra_but_only_counts_what_is_missing() {
    let comment = |analysis, key, answer| mark(PROGRAM, analysis, &[(key, answer)]).comment.plain();
    assert!(
        comment(LiveVariables, "lv.entry.3", "a, x")
            .starts_with("Unsafe: 2 members are missing. Also, x does not belong.")
    );
    assert!(
        comment(AvailableExpressions, "ae.entry.3", "b + a")
            .ends_with("The program has no b + a: expressions are compared as they are written.")
    );
    assert!(
        comment(LiveVariables, "state.0", "y = 1").starts_with("The values of x, y are not right.")
    );
}

#[test]
fn a_mistake_that_only_follows_points_to_the_fresh_one() {
    let answers =
        [("lv.exit.1", "a"), ("lv.entry.2", "a"), ("lv.exit.2", "a, y"), ("lv.entry.1", "a")];
    let source = "x := 2; y := a; z := y + b + a";
    let following = mark(source, LiveVariables, &answers);
    assert!(following.follows && following.comment.plain().contains("from your LV_exit(2)"));
    let alone = mark(source, LiveVariables, &[answers[2], answers[0], answers[1]]);
    assert!(!alone.follows && alone.comment.plain().contains("a cell that you left blank"));
    let mixed = mark(source, LiveVariables, &[("lv.exit.1", "a, z"), answers[1]]);
    assert!(
        !mixed.follows && mixed.comment.plain().contains("depends on a cell that is wrong too")
    );
    let fresh = mark(source, LiveVariables, &[answers[2], ("lv.entry.3", "a, b, y")]);
    assert!(!fresh.follows && fresh.comment.plain().contains("The mistake starts here"));
}

#[test]
fn a_fact_that_supports_itself_round_a_loop_is_explained() {
    let answers = ["lv.entry.2", "lv.exit.2", "lv.entry.3", "lv.exit.3"].map(|key| (key, "x"));
    let mark = mark("x := 1; while true do skip", LiveVariables, &answers);
    assert_eq!((mark.grade, mark.follows), (Grade::Imprecise, true));
    assert!(mark.comment.plain().contains("round a loop"));
}

#[test]
fn the_wrong_branch_follows_from_the_wrong_rule() {
    let follows = |rule| {
        let mark = mark(
            "while x > 0 do x := 1; skip",
            LiveVariables,
            &[("next.0", "2"), ("rule.0", rule)],
        );
        (mark.grade, mark.follows)
    };
    assert_eq!(follows("while true"), (Grade::Wrong, true));
    assert_eq!(follows("wh^F"), (Grade::Wrong, false));
}

#[test]
fn only_wrong_cells_are_carried_to_the_table_under_test() {
    let (case, mut answers) = (Case::new("x := y; z := x", ""), Entries::default());
    answers.set("lv.entry.1", "y");
    answers.set("lv.exit.1", "{}");
    let start = case.semantics.start(case.state(""));
    with_sheet((&case, LiveVariables, &start), &answers, |sheet| {
        assert_eq!(sheet.table_cells().iter().collect::<Vec<_>>(), [("exit.1", "{}")]);
        let hints =
            sheet.hints(Question::Value(case.cell(Side::Entry, 1))).map(|hint| hint.plain());
        let expected = ["(LV_exit(1) ∖ {x}) ∪ {y}", "({x} ∖ {x}) ∪ {y}", "{y}"];
        assert_eq!(hints, expected.map(|side| format!("LV_entry(1) = {side}")));
    });
}
