//! The laws of each lattice, and that its notation reads back and marks by its order.

use std::fmt::Debug;

use whilelab_core::lattice::{
    Constant, Constants, Dual, Fact, FactKind, Lattice, Lift, Lifted, Map, Powerset, Universe,
};
use whilelab_core::notation::{Printer, WHOLE};
use whilelab_core::presentation::{Answer, Marking, Notation};
use whilelab_core::random::Random;
use whilelab_core::set::Set;
use whilelab_core::syntax::Program;
use whilelab_testing::support::program;

fn assert_laws<L: Lattice<Value: Debug>>(lattice: &L, values: &[L::Value]) {
    let join = |a: &L::Value, b: &L::Value| {
        let mut joined = a.clone();
        let has_changed = lattice.join(&mut joined, b);
        assert_eq!(has_changed, joined != *a);
        joined
    };
    for a in values {
        assert_eq!(join(a, a), *a);
        assert_eq!(join(a, &lattice.bottom()), *a);
        assert_eq!(join(a, &lattice.top()), lattice.top());
        for b in values {
            assert_eq!(join(a, b), join(b, a));
            assert_eq!(lattice.is_below(a, b), join(a, b) == *b);
            assert!(lattice.is_below(&join(a, b), &lattice.widen(a, &join(a, b))));
            for c in values {
                assert_eq!(join(&join(a, b), c), join(a, &join(b, c)));
            }
        }
    }
}

/// Holds `lattice` to its laws, and its notation to its order, on `values`, ⊥ and ⊤.
pub fn assert_lattice<L: Marking<Value: Debug>>(
    lattice: &L,
    program: &Program,
    mut values: Vec<L::Value>,
) {
    values.extend([lattice.bottom(), lattice.top()]);
    assert_laws(lattice, &values);
    let printer = Printer::new(program, WHOLE);
    for given in &values {
        let text = lattice.write(given, printer).text(printer).plain();
        let answer = lattice.read(&text, program).unwrap();
        assert_eq!(answer, Answer::new(given.clone()), "{text}");
        for expected in &values {
            let comparison = lattice.compare(&answer, expected, printer);
            assert_eq!(comparison.too_low.is_none(), lattice.is_below(expected, given));
            assert_eq!(comparison.is_equal(), given == expected);
        }
    }
}

#[test]
fn powersets_of_every_kind_of_fact_and_their_duals() {
    let program = program("x := (a + 1) * -(b - 2); while x < 0 do y := x / (1 + a)");
    let expression = |text| FactKind::Expression.read_list(text, &program).unwrap();
    let variables: Vec<Fact> = program.variables().map(Fact::Variable).collect();
    let places: Vec<Fact> = program.labels().map(Fact::Label).chain([Fact::NoLabel]).collect();
    let expressions = expression("a + 1, (a + 1) * -(b - 2), x / (1 + a), (a + 1) * b");
    let numerals = FactKind::Numeral.read_list("0 1 -2", &program).unwrap();
    let pairs = |firsts: &[Fact], seconds: &[Fact]| -> Vec<Fact> {
        let with = |first: &Fact| {
            seconds
                .iter()
                .map(|second| Fact::pair(first.clone(), second.clone()))
                .collect::<Vec<_>>()
        };
        firsts.iter().flat_map(with).collect()
    };
    let place = || FactKind::Label.or(FactKind::NoLabel);
    let tuple = |first, second| FactKind::Tuple(vec![first, second]);
    let universes = [
        (FactKind::Variable, variables.clone()),
        (place(), places.clone()),
        (FactKind::Expression, expressions.clone()),
        (tuple(FactKind::Variable, place()), pairs(&variables, &places)),
        (tuple(FactKind::Variable, FactKind::Numeral), pairs(&variables, &numerals)),
        (tuple(FactKind::Expression, FactKind::Expression), pairs(&expressions, &expressions)),
        (
            tuple(tuple(FactKind::Variable, FactKind::Expression), place()),
            pairs(&pairs(&variables, &expressions), &places),
        ),
    ];
    let mut random = Random::new(1);
    for (kind, facts) in universes {
        let size = facts.len();
        let sets: Vec<Set> =
            (0..8).map(|_| Set::of(size, (0..size).filter(|_| random.one_in(2)))).collect();
        let powerset = Powerset::new(Universe::new(kind, facts));
        assert_lattice(&powerset, &program, sets.clone());
        assert_lattice(&Dual(powerset), &program, sets);
    }
}

#[test]
fn constants_and_lifted_maps_to_them() {
    let known = [-1, 0, 7].map(|n| Constant::Known(n.into()));
    assert_laws(&Constants, &[&known[..], &[Constant::Bottom, Constant::Top]].concat());

    // Forty keys take more than one chunk.
    let program = program(&(0..40).map(|n| format!("v{n} := 0;")).collect::<String>());
    let lattice = Lifted(Map { keys: Universe::variables(&program), values: Constants });
    let mut random = Random::new(2);
    let any_map = |_| {
        let mut map = lattice.0.top();
        for key in [0, 31, 32, 39] {
            if !random.one_in(3) {
                map.set(key, random.pick(&known).clone());
            }
        }
        Lift::Value(map)
    };
    let maps = (0..12).map(any_map).collect();
    assert_lattice(&lattice, &program, maps);
}

#[test]
fn a_fact_outside_the_universe_is_kept_apart() {
    let program = program("x := a + b");
    let facts = FactKind::Expression.read_list("a + b, b + a", &program).unwrap();
    let lattice = Powerset::new(Universe::new(FactKind::Expression, facts[..1].to_vec()));
    let answer = lattice.read("b + a, a + b, b+a", &program).unwrap();
    assert_eq!(answer, Answer { value: lattice.top(), foreign: facts[1..].to_vec() });
}
