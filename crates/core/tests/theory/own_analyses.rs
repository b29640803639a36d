//! Analyses that are put together outside the core, at run time: one with infinite chains and branches that
//! refine, and some that break the rules.

use std::rc::Rc;

use whilelab_core::analysis::{DataFlowAnalysis, Failure, Method, Side, Start, Status};
use whilelab_core::budget::Budget;
use whilelab_core::catalogue::Named;
use whilelab_core::diagnostic::{Problem, Result, Span};
use whilelab_core::expressions::Expressions;
use whilelab_core::integer::Operator;
use whilelab_core::lattice::{Lattice, Lift, Lifted, Map, Mapping, Powerset, Universe};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::presentation::{AnalysisSpec, AnySolver, Description, Formulas, ValueNotation};
use whilelab_core::set::Set;
use whilelab_core::syntax::{AExp, BExp, Block, Label, Program, Relation};
use whilelab_core::{AnalyseOptions, Analysis, analyse_with};
use whilelab_testing::case::{Case, for_programs};

use super::lattices::assert_lattice;
use super::solver::every_method;

const INFINITY: i64 = i64::MAX;

/// Upper bounds on integers, written `[,9]`. They climb for ever unless they are widened.
struct UpperBounds;

impl Lattice for UpperBounds {
    type Value = i64;

    fn bottom(&self) -> i64 {
        i64::MIN
    }

    fn top(&self) -> i64 {
        INFINITY
    }

    fn join(&self, value: &mut i64, other: &i64) -> bool {
        *other > std::mem::replace(value, (*value).max(*other))
    }

    fn widen(&self, old: &i64, new: &i64) -> i64 {
        if new > old { INFINITY } else { *old }
    }
}

impl ValueNotation for UpperBounds {
    fn write(&self, value: &i64, _: Printer) -> Text {
        Text::math(&if *value == INFINITY { "⊤".to_owned() } else { format!("[,{value}]") })
    }

    fn read(&self, _: &str, text: &str) -> std::result::Result<i64, String> {
        let digits = text.strip_prefix("[,").and_then(|rest| rest.strip_suffix(']'));
        digits.and_then(|digits| digits.parse().ok()).ok_or_else(|| "It is no bound.".to_owned())
    }

    fn example(&self) -> String {
        "[,9]".to_owned()
    }
}

type Bounds = Lift<Mapping<i64>>;

struct BoundsAnalysis {
    program: Rc<Program>,
    lattice: Lifted<Map<UpperBounds>>,
}

fn bound(expression: &AExp, bounds: &Mapping<i64>) -> i64 {
    match expression {
        AExp::Number(number) => number.to_small().unwrap_or(INFINITY),
        AExp::Variable(variable) => bounds[variable.0],
        AExp::Binary(left, Operator::Add, right) => {
            match [left, right].map(|side| bound(side, bounds)) {
                [INFINITY, _] | [_, INFINITY] => INFINITY,
                [left, right] => left.saturating_add(right),
            }
        }
        _ => INFINITY,
    }
}

impl DataFlowAnalysis for BoundsAnalysis {
    type Lattice = Lifted<Map<UpperBounds>>;

    fn lattice(&self) -> &Self::Lattice {
        &self.lattice
    }

    fn extremal_value(&self) -> Bounds {
        self.lattice.top()
    }

    fn transfer(&self, label: Label, value: &Bounds, _: &mut Budget) -> Result<Bounds> {
        let mut result = value.clone();
        if let (Lift::Value(bounds), Block::Assign(x, a)) = (&mut result, self.program.block(label))
        {
            bounds.set(x.0, bound(a, bounds));
        }
        Ok(result)
    }

    fn refine(&self, test: Label, outcome: bool, value: &Bounds, _: &mut Budget) -> Result<Bounds> {
        let mut result = value.clone();
        match (&mut result, self.program.block(test)) {
            (_, Block::Test(BExp::Constant(always))) if *always != outcome => result = Lift::Bottom,
            (
                Lift::Value(bounds),
                Block::Test(BExp::Compare(AExp::Variable(x), Relation::AtMost, a)),
            ) if outcome => {
                bounds.set(x.0, bounds[x.0].min(bound(a, bounds)));
            }
            _ => {}
        }
        Ok(result)
    }
}

impl Formulas for BoundsAnalysis {}

fn description(name: &str) -> Description {
    let forward = Named::from(Analysis::ConstantPropagation).spec().description().clone();
    Description { key: name.to_lowercase(), name: name.to_owned(), ..forward }
}

fn upper_bounds() -> AnalysisSpec {
    AnalysisSpec::new(description("Bounds"), 100_000, |subject, _| {
        let lattice =
            Lifted(Map { keys: Universe::variables(&subject.program), values: UpperBounds });
        Ok(BoundsAnalysis { program: subject.program.clone(), lattice })
    })
}

fn solver(analysis: &AnalysisSpec, case: &Case, method: Method) -> AnySolver {
    analysis.solver(&case.subject, method).unwrap()
}

#[test]
fn widening_ends_the_climb_and_narrowing_comes_down_again() {
    let case = Case::new("i := 0; while i <= 999999 do i := i + 1; skip", "");
    let head = case.cell(Side::Entry, 2);
    for method in every_method(Start::Bottom) {
        let (mut solver, mut widened) = (solver(&upper_bounds(), &case, method), Vec::new());
        while solver.progress().status == Status::Iterating {
            solver.step();
            widened.extend(solver.progress().widened.clone());
        }
        assert_eq!((widened, &solver.progress().status), (vec![head], &Status::Narrowing));
        assert_eq!(case.shown(solver.solution(), head), "[i↦⊤]");
        let table = solver.finish().unwrap();
        assert_eq!(case.shown(&table, head), "[i↦[,1000000]]", "{method:?}");
        assert_eq!(case.shown(&table, case.cell(Side::Entry, 3)), "[i↦[,999999]]");
    }
}

#[test]
fn without_widening_the_climb_ends_at_the_work_limit() {
    let case = Case::new("i := 0; while true do i := i + 1", "");
    let mut solver = solver(&upper_bounds(), &case, Method { widening: false, ..Method::FASTEST });
    assert!(solver.solve().err().unwrap().message.contains("past the limit on work"));
    assert_eq!(solver.progress().status, Status::Failed(Failure::TooMuchWork));
}

#[test]
fn a_cycle_made_only_of_repeated_labels_is_widened_too() {
    let case = Case::new("[i := 0]^1; [i := i + 1]^2; [skip]^3; [i := i + 1]^2", "");
    let table = upper_bounds().solve(&case.subject).unwrap();
    assert_eq!(case.shown(&table, case.cell(Side::Exit, 3)), "[i↦⊤]");
}

#[test]
fn the_widened_table_covers_every_run() {
    for_programs(300, |_, case, random| {
        let methods: Vec<Method> = every_method(Start::Bottom).collect();
        let table = solver(&upper_bounds(), case, *random.pick(&methods)).finish().unwrap();
        let mut run = case.run(case.state("a = 1, b = -2, x = 3"));
        run.complete(40);
        for (_, at) in run.from(0).take(40) {
            let Some(label) = case.semantics.label(&at) else { break };
            let small = |x| Some((case.name(x), at.state[x].to_small()?));
            let Some(values) = case.program.variables().map(small).collect::<Option<Vec<_>>>()
            else {
                break;
            };
            let exact: Vec<String> = values.iter().map(|(x, n)| format!("{x} = [,{n}]")).collect();
            // An answer is too high only where the table does not cover it.
            let compared = case.compare(&table, Side::Entry.of(label), &exact.join(", "));
            assert_eq!(compared.unwrap().too_high, None);
        }
    });
}

#[test]
fn the_report_of_such_an_analysis_shows_a_branch_that_no_run_takes() {
    let source = "if true then x := 1 else x := 2";
    let report = analyse_with(&upper_bounds(), source, &AnalyseOptions::default()).unwrap();
    let exits: Vec<String> = report.rows().map(|row| row.exit.join(", ")).collect();
    assert_eq!(exits, ["x↦⊤", "x↦[,1]", "⊥"]);
}

#[test]
fn a_map_reads_keys_and_values_that_have_spaces_and_brackets() {
    let case = Case::new("x := (a + 1) * -b", "");
    let keys = Universe::expressions(&Expressions::of(&case.program).unwrap());
    let lattice = Map { keys, values: UpperBounds };
    let mut map = lattice.filled(-4);
    map.set(1, INFINITY);
    assert_lattice(&lattice, &case.program, vec![map, lattice.filled(7)]);
}

type Transfer = Rc<dyn Fn(&Set) -> Result<Set>>;

/// Sets of variables, with one function for every block.
struct AnyFunction(Powerset, Transfer);

impl DataFlowAnalysis for AnyFunction {
    type Lattice = Powerset;

    fn lattice(&self) -> &Powerset {
        &self.0
    }

    fn extremal_value(&self) -> Set {
        self.0.bottom()
    }

    fn transfer(&self, _: Label, value: &Set, _: &mut Budget) -> Result<Set> {
        self.1(value)
    }
}

impl Formulas for AnyFunction {}

fn with_transfer(transfer: Transfer) -> AnalysisSpec {
    AnalysisSpec::new(description("Any"), u64::MAX, move |subject, _| {
        Ok(AnyFunction(Powerset::new(Universe::variables(&subject.program)), transfer.clone()))
    })
}

#[test]
fn a_function_that_is_not_monotone_stops_the_solver_at_the_cell_that_goes_down() {
    let complement = with_transfer(Rc::new(|value| Ok(Set::full(1).without(value))));
    let case = Case::new("while x > 0 do (skip; skip)", "");
    for method in every_method(Start::Bottom).chain(every_method(Start::Top)) {
        let mut solver = solver(&complement, &case, method);
        assert!(solver.solve().err().unwrap().message.contains("not monotone"));
        let Status::Failed(Failure::NotMonotone(cell)) = solver.progress().status else { panic!() };
        assert_eq!(cell.side, Side::Exit, "only a transfer function can be at fault");
    }
}

#[test]
fn an_error_of_a_transfer_function_reaches_the_caller() {
    let failing =
        with_transfer(Rc::new(|_| Err(Problem::error(Span::at(0), "It is no fact.", "").into())));
    let refusal = analyse_with(&failing, "skip", &AnalyseOptions::default()).err().unwrap();
    assert_eq!(refusal.diagnostics[0].message, "It is no fact.");
}
