//! A proof as text, LaTeX or HTML, and twin runs as a table.

use std::fmt::{Result, Write};

use whilelab_core::correctness::live::proof::{Line, Proof, Row, Standing};
use whilelab_core::correctness::live::twins::{Pair, Twins};
use whilelab_core::notation::{Printer, Text};
use whilelab_core::semantics::Run;
use whilelab_core::text;

use super::html;
use super::latex::{self, prose};
use super::{Format, PACKAGES, STATEMENT_CHARACTERS, table};
use crate::panes::Grid;
use crate::panes::pieces::whole;

/// Deeper cases are indented no further, so that their lines keep their room.
const MOST_INDENTS: usize = 6;

/// `\whileline{indent}{number}{claim}{reasons}{mark}` sets one line. A page can break between lines.
const LINE_COMMAND: &str = r"\providecommand\whileline[5]{\par\smallskip\noindent\raisebox{\depth}{\makebox[\linewidth]{%
\hspace*{#1em}\makebox[1.8em][l]{#2}%
\parbox[t]{\dimexpr.68\linewidth-#1em-1.8em\relax}{\raggedright#3}\hfill
\parbox[t]{.26\linewidth}{\raggedright\small#4\strut}\makebox[.04\linewidth][r]{#5}}}\par}%";

/// The instance of `proof`, or its general case.
pub fn proof(
    proof: &Proof,
    printer: Printer,
    is_general: bool,
    format: Format,
    out: &mut dyn Write,
) -> Result {
    let page = Page { printer, is_general };
    match format {
        Format::Latex => page.latex(proof, out),
        Format::Html => page.html(proof, out),
        _ => page.text(proof, out),
    }
}

#[derive(Clone, Copy)]
struct Page<'a> {
    printer: Printer<'a>,
    is_general: bool,
}

impl Page<'_> {
    /// The paragraphs before the first line.
    fn opening(self, proof: &Proof) -> Vec<Text> {
        let mut paragraphs = vec![text!("*§.* §", proof.theorem.name(), proof.method)];
        for given in &proof.given {
            let unmet = given.unmet.as_ref().filter(|_| !self.is_general);
            let unmet = unmet.map(|why| text!(" Not so here: §.", why)).unwrap_or_default();
            paragraphs.push(text!("*Given:* §§", given.wording.text(self.is_general), unmet));
        }
        paragraphs.push(text!("*To show:* §", proof.goal.text(self.is_general)));
        paragraphs
    }

    fn reasons(self, line: &Line) -> Text {
        let mut reasons = Text::default();
        for reason in &line.reasons {
            let name =
                if self.is_general { reason.general_name() } else { reason.name(self.printer) };
            reasons.append(&text!(if reasons.is_empty() { "§" } else { ", §" }, name));
        }
        reasons
    }

    /// What is said under a line. Only the first aside is shown, as the rest make the same point.
    fn notes<'a>(self, proof: &Proof, line: &'a Line) -> impl Iterator<Item = Text> + use<'a> {
        let is_first = || proof.lines().find(|it| it.aside.is_some()).map(|it| it.number);
        let aside = line.aside.as_ref().filter(|_| is_first() == Some(line.number));
        let remark = line.remark.as_ref().filter(|_| !self.is_general);
        let aside =
            aside.map(|aside| text!("*§* §", Line::ASIDE_TITLE, aside.text(self.is_general)));
        remark.cloned().into_iter().chain(aside)
    }

    fn text(self, proof: &Proof, out: &mut dyn Write) -> Result {
        for paragraph in self.opening(proof) {
            writeln!(out, "{}", paragraph.plain())?;
        }
        writeln!(out)?;
        let indent = |depth: usize| "    ".repeat(depth.min(MOST_INDENTS));
        for row in &proof.rows {
            let line = match row {
                Row::Line(line) => line,
                Row::Case(case) => {
                    let heading = case.wording.text(self.is_general).plain();
                    writeln!(out, "{}{heading}", indent(case.depth))?;
                    continue;
                }
            };
            let (indent, claim) = (indent(line.depth), line.wording.text(self.is_general).plain());
            writeln!(out, "{indent}{:<3} {claim}  [{}]", line.number, self.reasons(line).plain())?;
            for note in self.notes(proof, line) {
                writeln!(out, "{indent}    {}", note.plain())?;
            }
        }
        if self.is_general { Ok(()) } else { writeln!(out, "\n{}", proof.summary.plain()) }
    }

    fn html(self, proof: &Proof, out: &mut dyn Write) -> Result {
        for text in self.opening(proof) {
            html::paragraph(0, &text, out)?;
        }
        for row in &proof.rows {
            let line = match row {
                Row::Line(line) => line,
                Row::Case(case) => {
                    let depth = case.depth.min(MOST_INDENTS);
                    html::paragraph(depth, case.wording.text(self.is_general), out)?;
                    continue;
                }
            };
            let mut claim = html::inline(line.wording.text(self.is_general));
            for note in self.notes(proof, line) {
                write!(claim, "<small>{}</small>", html::inline(&note))?;
            }
            let mark = self.mark(line, ["✓", "✗", "?", "–"]);
            let (depth, reasons) =
                (line.depth.min(MOST_INDENTS), html::inline(&self.reasons(line)));
            writeln!(
                out,
                "<div class=\"proof-line\" style=\"--depth:{depth}\"><span>{}</span>\
                 <span>{claim}</span><span>{reasons}</span><span>{mark}</span></div>",
                line.number
            )?;
        }
        if self.is_general { Ok(()) } else { html::paragraph(0, &proof.summary, out) }
    }

    /// The one of `marks` for how `line` stands. The general case has none.
    fn mark(self, line: &Line, marks: [&'static str; 4]) -> &'static str {
        let [justified, gives_way, unsupported, does_not_apply] = marks;
        match line.standing {
            _ if self.is_general => "",
            Standing::Justified => justified,
            Standing::GivesWay => gives_way,
            Standing::Unsupported => unsupported,
            Standing::DoesNotApply => does_not_apply,
        }
    }

    fn latex(self, proof: &Proof, out: &mut dyn Write) -> Result {
        latex::preamble(self.printer.program, PACKAGES, out)?;
        writeln!(out, "{LINE_COMMAND}")?;
        let paragraph = |depth: usize, text: &Text, out: &mut dyn Write| {
            let (indent, text) = (2 * depth.min(MOST_INDENTS), prose(text));
            let shape = format!("\\raggedright\\leftskip={indent}em\\noindent");
            writeln!(out, "\\par\\smallskip{{{shape} {text}\\par}}")
        };
        for text in self.opening(proof) {
            paragraph(0, &text, out)?;
        }
        for row in &proof.rows {
            let line = match row {
                Row::Line(line) => line,
                Row::Case(case) => {
                    paragraph(case.depth, case.wording.text(self.is_general), out)?;
                    continue;
                }
            };
            let mut claim = prose(line.wording.text(self.is_general)) + "\\strut";
            for note in self.notes(proof, line) {
                write!(claim, "\\par{{\\footnotesize {}\\strut\\par}}", prose(&note))?;
            }
            let mark = self.mark(line, ["$\\checkmark$", "$\\times$", "?", "--"]);
            let (indent, reasons) = (2 * line.depth.min(MOST_INDENTS), prose(&self.reasons(line)));
            write!(out, "\\whileline{{{indent}}}{{{}}}", line.number)?;
            writeln!(out, "{{{claim}}}{{{reasons}}}{{{mark}}}")?;
        }
        if self.is_general { Ok(()) } else { paragraph(0, &proof.summary, out) }
    }
}

/// Steps `first` to `last` of twin runs: both states, the set that they should agree on, and whether they do.
pub fn twin_runs(
    run: &Run<Twins>,
    first: u64,
    last: u64,
    format: Format,
    out: &mut dyn Write,
) -> Result {
    let twins = &*run.machine;
    let printer = Printer::new(&twins.semantics.program, STATEMENT_CHARACTERS);
    let heads = ["Step", "Next block", "Run 1", "Run 2", "Live", "Related"].map(|head| text!(head));
    let row = move |(step, pair): (u64, Pair)| {
        let label = |run: usize| twins.semantics.label(&pair.runs[run]);
        let next = |run| label(run).map_or(text!("end"), |label| printer.labelled(label));
        let is_together = pair.runs[0].statement == pair.runs[1].statement;
        let cells = [
            text!("$§$", step),
            if is_together { next(0) } else { text!("§ and §", next(0), next(1)) },
            printer.state(&pair.runs[0].state),
            printer.state(&pair.runs[1].state),
            printer.variables(&twins.table[twins.cell(&pair)]),
            text!(if twins.agree(&pair) { "yes" } else { "no" }),
        ];
        cells.into_iter().map(whole).collect()
    };
    let steps = move || run.from(first).take_while(move |(step, _)| *step <= last);
    table(&Grid::new(printer.program, heads.to_vec(), move || steps().map(row)), format, out)
}
