//! Why a cell has its value, in an analysis that is written in clauses: which one fired, and on what.

use whilelab_core::analysis::{Cell, Direction};
use whilelab_core::diagnostic::Span;
use whilelab_core::notation::Text;
use whilelab_core::presentation::{AnyTable, Firing};
use whilelab_core::syntax::Label;
use whilelab_core::table::Side;
use whilelab_core::text;

use super::equations::EquationWriter;

/// The most clauses, or branches, that are spelt out for one cell.
const MOST_REASONS: usize = 8;

/// One sentence on a cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reason {
    pub text: Text,
    /// The clause that it is about, as a place in the definition.
    pub clause: Option<Span>,
}

impl From<Text> for Reason {
    fn from(text: Text) -> Self {
        Self { text, clause: None }
    }
}

/// What there is to say about `cell` of a solved table, beside its [equation](EquationWriter::worked).
pub fn reasons(writer: EquationWriter, cell: Cell) -> Vec<Reason> {
    let EquationWriter { table, printer, .. } = writer;
    let block = printer.labelled(cell.label);
    if table.is_unreachable(cell.label) {
        return vec![
            text!("*Unreachable:* this analysis finds that no run comes to §.", block).into(),
        ];
    } else if cell.side == table.system().incoming() {
        return branches(writer, cell.label);
    }
    match table.analysis().firings(cell.label, &table[cell.across()], printer) {
        None => Vec::new(),
        Some(firings) if firings.is_empty() => {
            vec![text!("No clause applies at §, so what flows in passes through.", block).into()]
        }
        Some(firings) => firings.into_iter().take(MOST_REASONS).map(fired).collect(),
    }
}

fn fired(Firing { span, clause, letters, result }: Firing) -> Reason {
    let letters = letters.iter().map(|(letter, part)| text!("$§$ as §", *letter, part));
    let text = match letters.reduce(|list, next| text!("§ and §", list, next)) {
        Some(letters) => {
            text!("The clause § applies with §, and gives §.", clause, letters, result)
        }
        None => text!("The clause § applies, and gives §.", clause, result),
    };
    Reason { text, clause: Some(span) }
}

/// What the tests that lead to `label` have taught it.
fn branches(EquationWriter { table, printer, .. }: EquationWriter, label: Label) -> Vec<Reason> {
    let system = table.system();
    let edges = system.sources(label).flat_map(|source| system.branches(source, label));
    let sentence = |(test, outcome): (Label, bool)| {
        let template = "Control comes from § only when that is $§$, so $refine$ keeps the values that allow it. It can narrow only a variable that stands alone on one side of a comparison.";
        text!(template, printer.labelled(test), outcome.to_string()).into()
    };
    edges.filter(|_| table.analysis().refines()).take(MOST_REASONS).map(sentence).collect()
}

/// The note that goes with a solved table in which widening has had a part.
pub fn widening_note(table: &AnyTable) -> Option<Text> {
    let side = match table.system().direction {
        Direction::Forward => "entry",
        Direction::Backward => "exit",
    };
    let template = "*Widening was used* at the § of a loop's test, so this table may be above the least solution.";
    table.is_widened.then(|| text!(template, side))
}

/// The places of the clauses that give the two cells of `label` their values.
pub fn clauses_at(table: &AnyTable, label: Label) -> Vec<Span> {
    let writer = EquationWriter::new(table, 0);
    let reasons = Side::BOTH.into_iter().flat_map(|side| reasons(writer, side.of(label)));
    reasons.filter_map(|reason| reason.clause).collect()
}
