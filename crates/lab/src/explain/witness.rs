//! A run that contradicts a table, laid out row by row, and the line that let it through.

use std::rc::Rc;

use whilelab_core::analysis::{Direction, Side};
use whilelab_core::correctness::claims::{
    Culprit, Effect, Evidence, Finding, Happening, Point, Role, Row, Witness,
};
use whilelab_core::counts::counted;
use whilelab_core::definition::{Sense, Truth};
use whilelab_core::fields::write_variables;
use whilelab_core::notation::format::plain_source;
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::State;
use whilelab_core::syntax::{Label, Program};
use whilelab_core::text;

use super::claims::{changes, happened, sentence};
use super::clauses::Reason;
use super::equations::EquationWriter;
use super::rules;

/// The characters of a cell or a block.
pub(super) const MOST_CHARACTERS: usize = 200;

/// One line of a run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RunRow {
    /// `start`, the block that has just run, or `before` a block.
    pub place: Text,
    pub state: State,
    /// What the table says there. It is empty in the rest of a run and in a second run.
    pub says: Text,
    pub finding: Option<Finding>,
    /// A few words on what fails.
    pub remark: Text,
}

/// All that there is to show of a [`Witness`].
#[derive(Clone, Debug, PartialEq)]
pub struct WitnessView {
    pub program: Rc<Program>,
    /// The program, the start state and the chosen variables, as they would be typed.
    pub source: String,
    pub start: String,
    pub chosen: String,
    /// The steps made before the disagreement.
    pub step: u64,
    /// Where the run starts, and where it disagrees with the table.
    pub setting: Text,
    /// The points up to the disagreement, which is the last.
    pub rows: Vec<RunRow>,
    /// The steps after it, if the claim is about them.
    pub rest: Vec<RunRow>,
    /// The caption and the rows of the second run, if the claim is about two.
    pub second: Option<(Text, Vec<RunRow>)>,
    /// What the table says, and what really happened.
    pub sentence: Text,
}

/// Every variable with its value, as the field of the start state takes them.
fn typed(program: &Program, state: &State) -> String {
    let binding = |variable| format!("{} = {}", program.variable_name(variable), state[variable]);
    program.variables().map(binding).collect::<Vec<_>>().join(", ")
}

fn remark(printer: Printer, sense: Sense, evidence: &Evidence) -> Text {
    match (&evidence.happenings[..], &evidence.truth) {
        _ if evidence.fact.is_none() => text!("the run is here"),
        ([Happening::Now(_, left), Happening::Now(_, right)], Truth::Is(false))
            if left != right =>
        {
            text!("$§ ≠ §$", printer.number(left), printer.number(right))
        }
        ([Happening::Now(..)], _) if sense != Sense::May => happened(printer, evidence),
        (_, Truth::Gives(number, _)) => {
            text!("§ misses $§$", evidence.member, printer.number(number))
        }
        (_, Truth::Is(true)) => text!("§ is missing", evidence.member),
        _ => text!("§ is false", evidence.member),
    }
}

pub fn view(witness: &Witness) -> WitnessView {
    let (writer, sense) =
        (EquationWriter::new(&witness.table, MOST_CHARACTERS), witness.claims.sense());
    let (printer, program) = (writer.printer, &**witness.program());
    let row = |Row { point: Point { steps, cell }, state, finding, contradiction }| RunRow {
        place: match cell.side {
            Side::Entry if steps == 0 => text!("start"),
            Side::Entry => text!("before §", printer.labelled(cell.label)),
            Side::Exit => printer.labelled(cell.label),
        },
        state,
        says: writer.value(cell),
        finding: Some(finding),
        remark: contradiction.map(|it| remark(printer, sense, &it)).unwrap_or_default(),
    };
    let bare =
        |place, state| RunRow { place, state, says: text!(""), finding: None, remark: text!("") };
    let step = |(label, state): (Label, State)| bare(printer.labelled(label), state);
    let second = witness.evidence.second_run().map(|run| {
        let (caption, place) = match run.effect {
            Effect::Differs(_) => ("A second run, which starts with §", "start"),
            _ => ("The same run from that point, but with §", "there"),
        };
        let mut rows = vec![bare(text!(place), run.from.state.clone())];
        rows.extend(witness.second_steps().into_iter().map(step));
        (text!(caption, changes(printer, run)), rows)
    });
    let (Point { steps, cell }, chosen) = (witness.point(), &witness.claims.subject.chosen);
    let with = match chosen.is_empty() {
        true => Text::default(),
        false => text!(", with § chosen,", printer.variables(chosen)),
    };
    let after = format!("after {}", counted(steps, "step"));
    let when = if steps == 0 { "before its first step" } else { &after };
    WitnessView {
        program: witness.program().clone(),
        source: plain_source(program),
        start: typed(program, witness.start()),
        chosen: write_variables(chosen, program),
        step: steps,
        setting: text!(
            "The run from §§ contradicts § §.",
            printer.state(witness.start()),
            with,
            writer.name(cell),
            when
        ),
        rows: witness.rows().into_iter().map(row).collect(),
        rest: witness.rest().into_iter().map(step).collect(),
        second,
        sentence: sentence(printer, sense, &witness.evidence),
    }
}

/// Which line let the wrong cell through. The words that name that line are [marked](Text::marked).
pub fn culprit(witness: &Witness, Culprit { role, label, line }: Culprit) -> Reason {
    let printer = Printer::new(witness.program(), MOST_CHARACTERS);
    let (block, member) = (printer.labelled(label), &witness.evidence.member);
    let is_forward = witness.table.system().direction == Direction::Forward;
    let named = |words: &str| if line.is_some() { text!(words).marked() } else { text!(words) };
    let turns = |truth: &str| match is_forward {
        true => text!("The claim about § becomes § at §", member, truth, block),
        false => text!("The claim about § is § before §", member, truth, block),
    };
    let text = match (role, line.is_some()) {
        (Role::Extremal, _) => {
            let place = if is_forward { "start" } else { "end" };
            let extremal = named("extremal value");
            text!("That is wrong at the very § of the run, where the § decides.", place, extremal)
        }
        (Role::KillKeeps, true) => {
            text!("§, and the § for that block leaves it in.", turns("false"), named("kill clause"))
        }
        (Role::KillKeeps, false) => {
            text!("§, and no kill clause matches that block.", turns("false"))
        }
        (Role::KillRemoves, _) => {
            let template =
                "The § for § removes §, whose claim stays true, and gen does not put it back.";
            text!(template, named("kill clause"), block, member)
        }
        (Role::GenAdds, _) => {
            text!("The § for § adds §, whose claim is false.", named("gen clause"), block, member)
        }
        (Role::GenOmits, true) => text!(
            "§, and the § for that block does not add it.",
            turns("true"),
            named("gen clause")
        ),
        (Role::GenOmits, false) => text!("§, and no gen clause matches that block.", turns("true")),
        (Role::Function, true) => {
            text!("The § for § gives this wrong result.", named("f clause"), block)
        }
        (Role::Function, false) => {
            text!("No clause matches at §, so what flows in passes through unchanged.", block)
        }
        (Role::Rule(wrong), _) => {
            text!("A § is wrong about §: §.", named("rule"), block, rules::refutation(&wrong))
        }
        (Role::Refinement, _) => text!(
            "With §, the branch learns from § something that is not so.",
            named("tests: refine"),
            block
        ),
        (Role::Parting, true) => {
            let template = "The two runs go different ways at §, and the § for that test does not allow for it.";
            text!(template, block, named("clause"))
        }
        (Role::Parting, false) => text!(
            "The two runs go different ways at §, and no clause for tests allows for that.",
            block
        ),
        (Role::Meeting, _) => {
            text!("The table goes wrong on the way into §, where no clause applies.", block)
        }
    };
    Reason { text, clause: line }
}
