//! Results as files for notes, slides and spreadsheets.

mod grid;
mod html;
mod latex;
mod names;
mod picture;
mod proof;

use std::fmt::{Result, Write};

pub use html::escaped;
pub use proof::{proof, twin_runs};

use crate::explain::derivation::{Derivation, evaluation, folded_statement, rule_name, state_name};
use crate::explain::equations::EquationWriter;
use crate::panes::Grid;
use crate::panes::pieces::{self, Pieces, whole, write_plain};
use whilelab_core::analysis::Side;
use whilelab_core::notation::format::lines;
use whilelab_core::notation::{Printer, Text, WHOLE};
use whilelab_core::presentation::AnyTable;
use whilelab_core::semantics::{Configuration, Run, Semantics};
use whilelab_core::syntax::Program;
use whilelab_core::text;

const PACKAGES: &str = "amsmath,amssymb,graphicx";
/// Characters of one statement in a LaTeX trace or derivation, past which it would run off any page.
const STATEMENT_CHARACTERS: usize = 400;

/// The kinds of file. What has no form of its own in one is written as plain text, or a graph as SVG.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Markdown,
    Csv,
    /// For a graph, this is TikZ.
    Latex,
    /// The markup that previews and pictures are made from.
    Html,
    Svg,
    Dot,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Markdown => "md",
            Self::Csv => "csv",
            Self::Latex => "tex",
            Self::Html => "html",
            Self::Svg => "svg",
            Self::Dot => "dot",
        }
    }
}

pub fn table(grid: &Grid, format: Format, out: &mut dyn Write) -> Result {
    match format {
        Format::Markdown => grid.markdown(out),
        Format::Csv => grid.csv(out),
        Format::Html => html::table(&grid.heads, grid.rows(), out),
        Format::Latex => {
            latex::preamble(grid.program, PACKAGES, out)?;
            grid.latex(out)
        }
        _ => grid.aligned(out),
    }
}

/// The program with every label. As text, it reads back.
pub fn program(program: &Program, format: Format, out: &mut dyn Write) -> Result {
    if format == Format::Latex {
        latex::preamble(program, PACKAGES, out)?;
        return latex::program(program, out);
    }
    for line in lines(program, true) {
        match format {
            Format::Html => html::paragraph(line.depth, &line.text, out)?,
            _ => writeln!(out, "{}{}", "  ".repeat(line.depth), line.text.plain())?,
        }
    }
    Ok(())
}

/// init, final and flow as sets, a line for each.
pub fn flow(table: &AnyTable, out: &mut dyn Write) -> Result {
    let (printer, flow) = (Printer::new(table.program(), WHOLE), &table.system().flow);
    let (init, finals) = (printer.label(flow.init), printer.labels(&flow.finals));
    write!(out, "init = {}\nfinal = {}\nflow = ", init.plain(), finals.plain())?;
    write_plain(pieces::set(Box::new(flow.edges.iter().map(|&edge| printer.edge(edge)))), out)?;
    writeln!(out)
}

/// The whole system, as equations or as constraints.
pub fn system(table: &AnyTable, constraints: bool, format: Format, out: &mut dyn Write) -> Result {
    let writer = EquationWriter::new(table, WHOLE);
    let relation = Text::math(if constraints { table.lattice().symbols().at_least } else { "=" });
    let cells =
        writer.printer.program.labels().flat_map(|label| Side::BOTH.map(|side| side.of(label)));
    let mut rows = cells.map(|cell| (writer.name(cell), pieces::right_side(writer, cell)));
    match format {
        Format::Latex => {
            latex::preamble(writer.printer.program, PACKAGES, out)?;
            latex::aligned(rows, &relation, out)
        }
        Format::Html => {
            let row = |(left, right)| vec![whole(left), whole(relation.clone()), right];
            html::table(&[], rows.map(row), out)
        }
        _ => rows.try_for_each(|(left, right)| {
            write!(out, "{} {} ", left.plain(), relation.plain())?;
            write_plain(right, out)?;
            writeln!(out)
        }),
    }
}

pub fn graph(table: &AnyTable, format: Format, out: &mut dyn Write) -> Result {
    match format {
        Format::Dot => picture::dot(table, out),
        Format::Latex => picture::tikz(table, out),
        _ => picture::svg(table, out),
    }
}

/// Steps `first` to `last` of a run, each with the rule that led to it.
fn steps(
    run: &Run<Semantics>,
    first: u64,
    last: u64,
) -> impl Iterator<Item = (u64, Option<Text>, Configuration)> {
    let mut rule = None;
    run.from(first).take_while(move |(step, _)| *step <= last).map(move |(step, configuration)| {
        let next = run.machine.rules(&configuration).ok().and_then(|rules| rules.last().copied());
        (step, std::mem::replace(&mut rule, next).map(rule_name), configuration)
    })
}

/// Steps `first` to `last`: in LaTeX as a chain of configurations, and otherwise as a table.
pub fn trace(
    run: &Run<Semantics>,
    first: u64,
    last: u64,
    format: Format,
    out: &mut dyn Write,
) -> Result {
    let semantics = &run.machine;
    let printer = Printer::new(&semantics.program, WHOLE);
    if format == Format::Latex {
        let short = Printer::new(&semantics.program, 70);
        let rows = steps(run, first, last).map(|(_, rule, at)| {
            let statement = folded_statement(short, &semantics.parts(&at)).0;
            let state = Printer::new(&semantics.program, STATEMENT_CHARACTERS).state(&at.state);
            let configuration: Pieces = match at.statement {
                Some(_) => Box::new([text!("$⟨§, $", statement), text!("$§⟩$", state)].into_iter()),
                None => whole(state),
            };
            (rule, configuration)
        });
        latex::preamble(printer.program, PACKAGES, out)?;
        return latex::trace(rows, out);
    }
    let mut heads = vec![text!("Step"), text!("Rule"), text!("Next block")];
    heads.extend(printer.program.variables().map(|variable| printer.variable(variable)));
    let row = move |(step, rule, at): (u64, Option<Text>, Configuration)| {
        let block = semantics.label(&at).map(|label| printer.labelled(label));
        let names = [text!("$§$", step), rule.unwrap_or_default(), block.unwrap_or_default()];
        let values = printer.program.variables().map(|variable| {
            let value = at.state[variable].clone();
            pieces::lazy(move || Text::math(&printer.number(&value)))
        });
        names.into_iter().map(whole).chain(values).collect()
    };
    table(&Grid::new(printer.program, heads, move || steps(run, first, last).map(row)), format, out)
}

/// The derivation of the transition from configuration `step`. `None` if there is no such transition.
pub fn derivation(
    run: &Run<Semantics>,
    step: u64,
    format: Format,
    out: &mut dyn Write,
) -> Option<Result> {
    if step > run.extent().last_step() {
        return None;
    }
    let (semantics, at) = (&run.machine, run.at(step));
    let printer = Printer::new(&semantics.program, STATEMENT_CHARACTERS);
    let derivation = Derivation::of(semantics, printer, &at, step)?;
    let mut notes = vec![text!("$§ = §$", state_name(step), printer.state(&at.state))];
    notes.extend(evaluation(semantics, printer, semantics.label(&at)?, &at.state, step));
    Some(match format {
        Format::Latex => latex::preamble(printer.program, PACKAGES, out)
            .and_then(|()| latex::derivation(&derivation, &notes, out)),
        Format::Html => html::derivation(&derivation, &notes, out),
        _ => {
            let Derivation { lines, legend } = derivation;
            let lines = lines.iter().map(|(line, rule)| text!("§  [§]", line, rule_name(*rule)));
            lines.chain(legend).chain(notes).try_for_each(|line| writeln!(out, "{}", line.plain()))
        }
    })
}
