//! The claims of the shipped definitions, word for word, on the plain semantics.

use dashu_int::IBig;
use whilelab_core::analysis::Side;
use whilelab_core::budget::Budget;
use whilelab_core::correctness::claims::{LawWitness, Vetted, Witness};
use whilelab_core::definition::{Sense, WrongRule};
use whilelab_core::fields::write_variables;
use whilelab_core::lattice::Fact;
use whilelab_core::notation::format::plain_source;
use whilelab_core::presentation::{AnyTable, AnyValue};
use whilelab_core::semantics::{Halt, State};
use whilelab_core::syntax::{AExp, Variable};
use whilelab_testing::case::Case;
use whilelab_testing::oracle::rules::{self, Store};
use whilelab_testing::oracle::{self, Name};
use whilelab_testing::support::{A, S};

const MOST_STEPS: usize = 700;

/// A run by the rules, and the blocks that it executes.
pub struct PlainRun<'a> {
    case: &'a Case,
    trace: Vec<(Option<S>, Store)>,
    halt: Option<Halt>,
    blocks: Vec<S>,
}

fn first_block(statement: &S) -> S {
    oracle::blocks(statement)[&oracle::init(statement)].clone()
}

fn evaluates(block: &S, expression: &A) -> bool {
    match expression {
        A::Variable(x) => oracle::reads(block).contains(x),
        _ => oracle::expressions(block).contains(expression),
    }
}

fn spoils(block: &S, expression: &A) -> bool {
    oracle::assigns(block).is_some_and(|x| oracle::contains(expression, x))
}

impl<'a> PlainRun<'a> {
    pub fn new(case: &'a Case, start: &State, most: usize) -> Self {
        let (statement, store) = case.configuration(&case.semantics.start(start.clone()));
        Self::from(case, &statement, store, most)
    }

    fn from(case: &'a Case, statement: &Option<S>, store: Store, most: usize) -> Self {
        let (trace, halt) = match statement {
            Some(statement) => rules::run(statement, store, most),
            None => (vec![(None, store)], Some(Halt::Terminated)),
        };
        let blocks = trace[..trace.len() - 1].iter().map(|(s, _)| first_block(s.as_ref().unwrap()));
        Self { case, blocks: blocks.collect(), trace, halt }
    }

    pub fn terminates(&self) -> bool {
        self.halt == Some(Halt::Terminated)
    }

    fn is_chosen(&self, name: Name) -> bool {
        self.case.subject.chosen.members().any(|member| self.case.name(Variable(member)) == name)
    }

    /// The label at a point, if the run has that point.
    fn label(&self, steps: usize, side: Side) -> Option<usize> {
        match side {
            Side::Entry => self.trace.get(steps)?.0.as_ref().map(oracle::init),
            Side::Exit => self.blocks.get(steps.checked_sub(1)?).map(oracle::init),
        }
    }

    fn expression(&self, fact: &Fact) -> A {
        match fact {
            Fact::Variable(variable) => self.case.arithmetic(&AExp::Variable(*variable)),
            Fact::Expression(expression) => self.case.arithmetic(expression),
            other => panic!("{other:?} is no expression"),
        }
    }

    fn fact_label(&self, fact: &Fact) -> Option<usize> {
        if let Fact::Label(label) = fact { Some(self.case.number(*label)) } else { None }
    }

    /// The blocks from here up to and with the first that assigns a variable of `expression`.
    fn ahead(&self, steps: usize, expression: &A) -> &[S] {
        let rest = &self.blocks[steps..];
        let end = rest.iter().position(|block| spoils(block, expression));
        &rest[..end.map_or(rest.len(), |end| end + 1)]
    }

    /// The integer that the `claim` of a map gives.
    pub fn number(&self, claim: &str, fact: &Fact, steps: usize) -> IBig {
        let expression = self.expression(fact);
        match claim {
            "now(v)" => rules::value(&expression, &self.trace[steps].1).unwrap(),
            "uses(e)" => {
                assert!(self.terminates());
                self.ahead(steps, &expression)
                    .iter()
                    .filter(|it| evaluates(it, &expression))
                    .count()
                    .into()
            }
            _ => panic!("the claim `{claim}` has no plain form"),
        }
    }

    /// Whether the `claim` of a set is true. It is not one that needs a second run.
    pub fn truth(&self, claim: &str, fact: &Fact, steps: usize) -> bool {
        let past = &self.blocks[..steps];
        let part = |index: usize| {
            if let Fact::Tuple(parts) = fact { parts[index].clone() } else { fact.clone() }
        };
        let subject = || self.expression(&part(0));
        let last = || past.iter().rfind(|block| spoils(block, &subject())).map(oracle::init);
        let is_chosen = || matches!(subject(), A::Variable(x) if self.is_chosen(x));
        let is_the_label = |block: &S| Some(oracle::init(block)) == self.fact_label(&part(1));
        match claim {
            "last(v) = k" => last() == self.fact_label(&part(1)),
            "v in Chosen or last(v) != ?" => is_chosen() || last().is_some(),
            "next(v) != ?" => self.blocks[steps..].iter().any(|block| spoils(block, &subject())),
            "now(v) = initial(v)" => {
                self.number("now(v)", fact, steps) == self.number("now(v)", fact, 0)
            }
            "now(p) = now(q)" => {
                self.number("now(v)", &part(0), steps) == self.number("now(v)", &part(1), steps)
            }
            "k in Earlier" => past.iter().any(is_the_label),
            "k in Later" => self.blocks[steps..].iter().any(is_the_label),
            "uses(e) > 0" => self.number("uses(e)", fact, steps) > IBig::ZERO,
            "computed(e)" => {
                let mut since = past.iter().rev().take_while(|block| !spoils(block, &subject()));
                since.any(|block| evaluates(block, &subject()))
            }
            "k in readers(v)" => {
                let ahead = self.ahead(steps, &subject());
                match part(1) {
                    Fact::NoLabel => is_chosen() && !ahead.iter().any(|it| spoils(it, &subject())),
                    _ => ahead.iter().any(|it| is_the_label(it) && evaluates(it, &subject())),
                }
            }
            _ => panic!("the claim `{claim}` has no plain form"),
        }
    }

    /// Whether the run from `second` shows that `variable` matters, or depends on the chosen ones.
    pub fn is_shown_by(
        &self,
        claim: &str,
        second: &State,
        variable: Variable,
        (steps, side): (usize, Side),
    ) -> bool {
        let (name, store) = (self.case.name(variable), self.case.store(second));
        let differs = |ours: &Store, theirs: &Store| -> Vec<Name> {
            ours.keys().copied().filter(|x| ours[x] != theirs[x]).collect()
        };
        if claim == "matters(v)" {
            assert!(self.terminates());
            assert_eq!(differs(&self.trace[steps].1, &store), [name]);
            let other =
                Self::from(self.case, &self.trace[steps].0, store, self.trace.len() - steps - 1);
            let next = |(statement, _): &(Option<S>, Store)| statement.as_ref().map(oracle::init);
            let turns =
                self.trace[steps..].iter().zip(&other.trace).any(|(a, b)| next(a) != next(b));
            let ends = differs(&self.trace.last().unwrap().1, &other.trace.last().unwrap().1);
            return turns || (other.terminates() && ends.into_iter().any(|x| self.is_chosen(x)));
        }
        assert_eq!(claim, "depends(v)");
        assert!(differs(&self.trace[0].1, &store).into_iter().all(|x| self.is_chosen(x)));
        let other = Self::from(
            self.case,
            &self.trace[0].0,
            store,
            2 * (steps + self.case.program.labels().len()) + 20,
        );
        let label = self.label(steps, side);
        let visit = (0..steps).filter(|&it| self.label(it, side) == label).count();
        let same = (0..other.trace.len()).filter(|&it| other.label(it, side) == label).nth(visit);
        other.trace[same.unwrap()].1[name] != self.trace[steps].1[name]
    }
}

/// The formula of the one claim in `text`.
pub fn claim_of(text: &str) -> &str {
    text.lines().find(|line| line.starts_with("claim")).unwrap().split_once(": ").unwrap().1
}

fn classes(number: &IBig) -> [&'static str; 2] {
    let sign = ["neg", "zero", "pos"][(number.cmp(&IBig::ZERO) as i8 + 1) as usize];
    [sign, if number % IBig::from(2) == IBig::ZERO { "even" } else { "odd" }]
}

/// Whether a value, as it is written, covers `number`.
fn covers(value: &str, number: &IBig) -> bool {
    let bound = |text: &str| text.parse::<IBig>().ok();
    match value.trim_matches(['[', ']']).split_once(',').filter(|_| value.starts_with('[')) {
        Some((low, high)) => {
            bound(low).is_none_or(|it| it <= *number) && bound(high).is_none_or(|it| it >= *number)
        }
        None => {
            let is_named = classes(number).iter().any(|class| value.contains(class));
            value == "⊤" || is_named || bound(value).as_ref() == Some(number)
        }
    }
}

/// Checks that the run of `witness` contradicts what `table` says, by the one claim of `text`.
pub fn replay(text: &str, witness: &Witness, case: &Case, table: &AnyTable) {
    let (point, claim) = (witness.point(), claim_of(text));
    let (steps, side) = (point.steps as usize, point.cell.side);
    let run = PlainRun::new(
        case,
        witness.start(),
        if witness.claims.look_ahead() { MOST_STEPS } else { steps },
    );
    let about = format!("{text}\non {}\n{:?}", plain_source(&case.program), witness.evidence);
    assert_eq!(run.label(steps, side), Some(case.number(point.cell.label)), "{about}");
    assert!(run.terminates() || !witness.claims.look_ahead(), "{about}");
    let members = table.value(point.cell, case.printer()).members;
    let cell: Vec<String> = members.map(|member| member.text(case.printer()).plain()).collect();
    let Some((_, fact)) = &witness.evidence.fact else {
        return assert_eq!(cell, ["⊥"], "{about}");
    };
    let name = fact.text(case.printer()).plain();
    let is_contradicted = match (witness.claims.sense(), witness.evidence.second_run()) {
        (Sense::Map, _) => {
            let value = cell.iter().find_map(|member| member.strip_prefix(&format!("{name}↦")));
            !covers(value.unwrap(), &run.number(claim, fact, steps))
        }
        (sense, Some(second)) => {
            assert_eq!((sense, fact), (Sense::May, &Fact::Variable(second.variable)));
            !cell.contains(&name)
                && run.is_shown_by(claim, &second.from.state, second.variable, (steps, side))
        }
        (Sense::May, _) => !cell.contains(&name) && run.truth(claim, fact, steps),
        (Sense::Must, _) => cell.contains(&name) && !run.truth(claim, fact, steps),
    };
    assert!(is_contradicted, "{about}");
}

fn replay_rule(vetting: &Vetted, wrong: &WrongRule) {
    let number = |it: &whilelab_core::integer::Integer| it.to_string().parse::<IBig>().unwrap();
    let (left, right) = (wrong.left.as_ref().map_or(IBig::ZERO, number), number(&wrong.right));
    let table = &vetting.definition.rule_tables()[wrong.place.table];
    let cell = &table.cells[wrong.place.row][wrong.place.column];
    assert!(wrong.left.is_none() || covers(&table.rows[wrong.place.row], &left));
    assert!(covers(&table.columns[wrong.place.column], &right));
    assert_eq!(cell.rule, Some(wrong.rule));
    if let "<" | "=" = wrong.operator {
        let truth = if wrong.operator == "<" { left < right } else { left == right };
        assert!(!cell.result.plain().contains(&truth.to_string()), "{wrong:?}");
    } else {
        let result = rules::apply(left, wrong.operator, right).unwrap();
        assert_eq!(result.to_string(), wrong.result);
        assert!(!covers(&cell.result.plain(), &result), "{wrong:?}");
    }
}

/// f(S₁), f(S₂) and f(S₁ ⊔ S₂), worked out afresh from the written values.
fn replay_law(witness: &LawWitness, is_about_monotonicity: bool) {
    let table = &*witness.table;
    let case = Case::new(&plain_source(table.program()), "");
    let [first, second] = [0, 1].map(|index| {
        let members = table.lattice().write(&witness.inputs[index], case.printer()).members;
        let typed: Vec<String> =
            members.map(|member| member.text(case.printer()).plain()).collect();
        table.read(&typed.join(", ")).unwrap().value
    });
    let lattice = table.lattice();
    let f =
        |value| table.analysis().transfer(witness.label, value, &mut Budget::unlimited()).unwrap();
    let join = |mut value: AnyValue, other: &AnyValue| {
        lattice.join(&mut value, other);
        value
    };
    let joined = join(first.clone(), &second);
    assert!(f(&joined) != join(f(&first), &f(&second)));
    if is_about_monotonicity {
        assert!(lattice.is_below(&first, &second) && !lattice.is_below(&f(&first), &f(&second)));
    }
}

/// Replays every finding from its text alone.
pub fn replay_all(vetting: &Vetted) {
    if let Some(witness) = vetting.unsound() {
        let chosen = write_variables(&witness.claims.subject.chosen, witness.program());
        let case = Case::new(&plain_source(witness.program()), &chosen);
        assert_eq!(case.program, *witness.program());
        let table = vetting.definition.spec().solve(&case.subject).unwrap();
        replay(vetting.definition.text(), witness, &case, &table);
    }
    for wrong in vetting.wrong_rules() {
        replay_rule(vetting, wrong);
    }
    for (found, is_about_monotonicity) in
        [(vetting.not_monotone(), true), (vetting.not_distributive(), false)]
    {
        if let Some(witness) = found {
            replay_law(witness, is_about_monotonicity);
        }
    }
}
