//! Results as files for notes, slides and spreadsheets.

mod grid;
mod html;
mod latex;
mod names;
mod picture;
mod pieces;
mod proof;

use std::fmt::{Result, Write};

use grid::Grid;
pub use html::escaped;
use pieces::{Pieces, whole, write_plain};
pub use proof::{proof, twin_runs};

use crate::explain::derivation::{Derivation, evaluation, folded_statement, rule_name, state_name};
use crate::explain::equations::EquationWriter;
use whilelab_core::analysis::{AnyTable, Side};
use whilelab_core::notation::format::lines;
use whilelab_core::notation::{Printer, Text, WHOLE};
use whilelab_core::semantics::{Configuration, Run, Semantics};
use whilelab_core::text;

const PACKAGES: &str = "amsmath,amssymb,graphicx";
/// Characters of one statement in a LaTeX trace or derivation, past which it would run off any page.
const STATEMENT_CHARACTERS: usize = 400;

/// The ways to write a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableFormat {
    Text,
    Markdown,
    Csv,
    Latex,
    Html,
}

/// The ways to write what is not a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    Text,
    Latex,
    Html,
}

/// The ways to draw a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GraphFormat {
    Svg,
    Dot,
    Tikz,
}

fn write_grid(grid: &Grid, printer: Printer, format: TableFormat, out: &mut dyn Write) -> Result {
    match format {
        TableFormat::Text => grid.aligned(out),
        TableFormat::Markdown => grid.markdown(out),
        TableFormat::Csv => grid.csv(out),
        TableFormat::Html => html::table(&grid.heads, (grid.rows)(), out),
        TableFormat::Latex => {
            latex::preamble(printer.program, PACKAGES, out)?;
            grid.latex(out)
        }
    }
}

/// The program with every label. As text, it reads back.
pub fn program(table: &dyn AnyTable, markup: Markup, out: &mut dyn Write) -> Result {
    let program = &table.system().program;
    if markup == Markup::Latex {
        latex::preamble(program, PACKAGES, out)?;
        return latex::program(program, out);
    }
    for line in lines(program, true) {
        match markup {
            Markup::Html => html::paragraph(line.depth, &line.text, out)?,
            _ => writeln!(out, "{}{}", "  ".repeat(line.depth), line.text.plain())?,
        }
    }
    Ok(())
}

pub fn table(table: &dyn AnyTable, format: TableFormat, out: &mut dyn Write) -> Result {
    let writer = EquationWriter::new(table, WHOLE);
    let grid = Grid {
        heads: writer.heads(),
        rows: Box::new(move || {
            Box::new(writer.printer.program.labels().map(move |label| pieces::row(writer, label)))
        }),
    };
    write_grid(&grid, writer.printer, format, out)
}

/// The tables of an iteration side by side, each under its name, with what changed marked.
/// There is at least one.
pub fn rounds(
    rounds: &[(Text, &dyn AnyTable)],
    format: TableFormat,
    out: &mut dyn Write,
) -> Result {
    let writer = EquationWriter::new(rounds[0].1, WHOLE);
    let printer = writer.printer;
    let row = move |cell| {
        let values = rounds.iter().enumerate().map(|(round, (_, table))| -> Pieces {
            let (value, before) = (table.value(cell, printer), rounds[round.saturating_sub(1)].1);
            let pieces = pieces::value(value, printer);
            let is_same = table.are_equal(&table.value_in(cell), &before.value_in(cell));
            if is_same { pieces } else { Box::new(pieces.map(Text::marked)) }
        });
        [whole(writer.name(cell))].into_iter().chain(values).collect()
    };
    let grid = Grid {
        heads: [text!("Unknown")]
            .into_iter()
            .chain(rounds.iter().map(|(name, _)| name.clone()))
            .collect(),
        rows: Box::new(move || Box::new(writer.table.system().cells().map(row))),
    };
    write_grid(&grid, printer, format, out)
}

/// init, final and flow as sets, a line for each.
pub fn flow(table: &dyn AnyTable, out: &mut dyn Write) -> Result {
    let (printer, flow) = (Printer::new(&table.system().program, WHOLE), &table.system().flow);
    let (init, finals) = (printer.label(flow.init), printer.labels(&flow.finals));
    write!(out, "init = {}\nfinal = {}\nflow = ", init.plain(), finals.plain())?;
    write_plain(pieces::set(Box::new(flow.edges.iter().map(|&edge| printer.edge(edge)))), out)?;
    writeln!(out)
}

/// The whole system, as equations or as constraints.
pub fn system(
    table: &dyn AnyTable,
    constraints: bool,
    markup: Markup,
    out: &mut dyn Write,
) -> Result {
    let writer = EquationWriter::new(table, WHOLE);
    let relation = Text::math(if constraints { table.symbols().at_least } else { "=" });
    let cells =
        writer.printer.program.labels().flat_map(|label| Side::BOTH.map(|side| side.of(label)));
    let mut rows = cells.map(|cell| (writer.name(cell), pieces::right_side(writer, cell)));
    match markup {
        Markup::Latex => {
            latex::preamble(writer.printer.program, PACKAGES, out)?;
            latex::aligned(rows, &relation, out)
        }
        Markup::Html => {
            let row = |(left, right)| vec![whole(left), whole(relation.clone()), right];
            html::table(&[], rows.map(row), out)
        }
        Markup::Text => rows.try_for_each(|(left, right)| {
            write!(out, "{} {} ", left.plain(), relation.plain())?;
            write_plain(right, out)?;
            writeln!(out)
        }),
    }
}

pub fn graph(table: &dyn AnyTable, format: GraphFormat, out: &mut dyn Write) -> Result {
    match format {
        GraphFormat::Svg => picture::svg(table, out),
        GraphFormat::Dot => picture::dot(table, out),
        GraphFormat::Tikz => picture::tikz(table, out),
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
    format: TableFormat,
    out: &mut dyn Write,
) -> Result {
    let semantics = &run.machine;
    let printer = Printer::new(&semantics.program, WHOLE);
    if format == TableFormat::Latex {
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
    write_grid(
        &Grid { heads, rows: Box::new(move || Box::new(steps(run, first, last).map(row))) },
        printer,
        format,
        out,
    )
}

/// The derivation of the transition from configuration `step`. `None` if there is no such transition.
pub fn derivation(
    run: &Run<Semantics>,
    step: u64,
    markup: Markup,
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
    Some(match markup {
        Markup::Latex => latex::preamble(printer.program, PACKAGES, out)
            .and_then(|()| latex::derivation(&derivation, &notes, out)),
        Markup::Html => html::derivation(&derivation, &notes, out),
        Markup::Text => {
            let Derivation { lines, legend } = derivation;
            let lines = lines.iter().map(|(line, rule)| text!("§  [§]", line, rule_name(*rule)));
            lines.chain(legend).chain(notes).try_for_each(|line| writeln!(out, "{}", line.plain()))
        }
    })
}
