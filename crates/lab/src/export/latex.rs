//! Styled text as LaTeX in the textbook's notation, for pdfLaTeX with amsmath and amssymb.

use std::fmt::{Result, Write};

use whilelab_core::notation::format::lines;
use whilelab_core::notation::{Style, Text};
use whilelab_core::syntax::Program;

use super::names::{definitions, letter_or_code, name};
use crate::explain::derivation::{Derivation, rule_name};
use crate::panes::pieces::{Pieces, fragments, whole};

/// About how many characters of a formula fit across a page.
pub const LINE: usize = 76;

const SYMBOLS: [(&str, &str); 52] = [
    (":=", "\\mathrel{:=}"),
    ("<=", "\\leq "),
    (">=", "\\geq "),
    ("!=", "\\neq "),
    ("%", "\\mathbin{\\%}"),
    ("{", "\\{"),
    ("}", "\\}"),
    (";", ";\\;"),
    ("?", "{?}"),
    ("∅", "\\emptyset "),
    ("∪", "\\cup "),
    ("∩", "\\cap "),
    ("⊔", "\\sqcup "),
    ("∖", "\\setminus "),
    ("⊇", "\\supseteq "),
    ("⊆", "\\subseteq "),
    ("⊒", "\\sqsupseteq "),
    ("⊉", "\\nsupseteq "),
    ("⊨", "\\models "),
    ("∈", "\\in "),
    ("∼", "\\sim "),
    ("⋃", "\\bigcup "),
    ("|", "\\mid "),
    ("ι", "\\iota "),
    ("′", "'"),
    ("↦", "\\mapsto "),
    ("⇒", "\\Rightarrow "),
    ("⟨", "\\langle "),
    ("⟩", "\\rangle "),
    ("⟦", "[\\![ "),
    ("⟧", "]\\!]"),
    ("⊤", "\\top "),
    ("⊥", "\\bot "),
    ("…", "\\ldots "),
    ("≈", "{\\approx}"),
    ("ℓ", "\\ell "),
    ("∞", "\\infty "),
    ("∉", "\\notin "),
    ("≠", "\\neq "),
    ("≤", "\\leq "),
    ("≥", "\\geq "),
    ("×", "\\times "),
    ("¬", "\\neg "),
    ("∧", "\\land "),
    ("∨", "\\lor "),
    ("$", "\\$"),
    ("#", "\\#"),
    ("&", "\\&"),
    ("\\", "\\backslash "),
    ("^", "{\\wedge}"),
    ("~", "{\\sim}"),
    (" ", " "),
];

/// The rows of one box. A page can break only between boxes, and more than this is too small on a slide.
pub const BOX_ROWS: usize = 24;
/// A configuration often takes two lines.
const BOX_STEPS: usize = 8;

/// The box is raised to have no depth, which beamer would leave out when it breaks a frame.
const FITTED: &str = r"\par\smallskip\noindent\makebox[\linewidth]{\raisebox{\depth}{%
\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%
\resizebox*{!}{\ifdim\totalheight>.8\textheight.8\textheight\else\totalheight\fi}{%";

/// Writes `content` as a box that shrinks to fit the page or the slide, if it must. It needs graphicx.
pub fn fitted(out: &mut dyn Write, content: impl FnOnce(&mut dyn Write) -> Result) -> Result {
    writeln!(out, "{FITTED}")?;
    content(out)?;
    writeln!(out, "}}}}}}}}\\par\\smallskip")
}

/// Writes the rows of an alignment in boxes, each between `open` and `close`.
pub fn boxes<Row>(
    rows: impl Iterator<Item = Row>,
    most: usize,
    [open, close]: [&str; 2],
    out: &mut dyn Write,
    write_row: impl Fn(Row, &mut dyn Write) -> Result,
) -> Result {
    let mut rows = rows.peekable();
    while rows.peek().is_some() {
        fitted(out, |out| {
            out.write_str(open)?;
            for (index, row) in rows.by_ref().take(most).enumerate() {
                out.write_str(if index > 0 { " \\\\\n  " } else { "\n  " })?;
                write_row(row, out)?;
            }
            write!(out, "\n{close}")
        })?;
    }
    Ok(())
}

/// The comment that starts an export, and names the packages that it needs.
pub fn preamble(program: &Program, packages: &str, out: &mut dyn Write) -> Result {
    writeln!(out, "% Needs \\usepackage{{{packages}}}.")?;
    definitions(program, out)
}

/// For running text or a table's cell.
pub fn inline(text: &Text) -> String {
    let is_prose = text.runs().all(|(_, style, _)| style == Style::Words);
    if is_prose { words(text.as_str()) } else { format!("${}$", math(text)) }
}

/// For a paragraph, which can break between words and if it must after the commas of a formula.
pub fn prose(text: &Text) -> String {
    let (mut latex, mut formula) = (String::new(), Text::default());
    let close = |formula: &mut Text, latex: &mut String| {
        if !formula.is_empty() {
            *latex +=
                &format!("${}$", math(&std::mem::take(formula)).replace(", ", ",\\penalty900 "));
        }
    };
    for (characters, style, _) in text.runs() {
        if !matches!(style, Style::Words | Style::Strong) {
            formula.push(style, characters);
            continue;
        }
        close(&mut formula, &mut latex);
        let words = words(characters).replace('…', "\\ldots{}").replace('≈', "$\\approx$");
        latex += &if style == Style::Strong { format!("\\textbf{{{words}}}") } else { words };
    }
    close(&mut formula, &mut latex);
    latex
}

/// [`inline`] for a text in pieces, on lines of about `most_characters`.
pub fn cell(mut pieces: Pieces, most_characters: usize, out: &mut dyn Write) -> Result {
    let mut start = Text::default();
    while start.as_str().chars().count() <= most_characters {
        let Some(piece) = pieces.next() else { return out.write_str(&inline(&start)) };
        start.append(&piece);
    }
    out.write_str("$\\begin{array}[t]{@{}l@{}}")?;
    wrapped(Box::new(whole(start).chain(pieces)), most_characters, "\\ ", out)?;
    out.write_str("\\end{array}$")
}

/// A formula in an alignment, which goes on to a new line with `next_line` when `most_characters` runs out.
fn wrapped(pieces: Pieces, most_characters: usize, next_line: &str, out: &mut dyn Write) -> Result {
    let length = |text: &Text| text.as_str().chars().count();
    let mut used = 0;
    // A piece is cut only if it is too long for a line of its own.
    let cut = |piece| if length(&piece) > most_characters { fragments(piece) } else { vec![piece] };
    for fragment in pieces.flat_map(cut) {
        if used > 0 && used + length(&fragment) > most_characters {
            write!(out, " \\\\\n    {next_line}")?;
            used = 0;
        }
        write!(out, " {}", math(&fragment))?;
        used += length(&fragment);
    }
    Ok(())
}

/// For math mode.
pub fn math(text: &Text) -> String {
    let (mut latex, mut after_keyword) = (String::new(), false);
    let mut runs = text.runs().peekable();
    while let Some((characters, style, _)) = runs.next() {
        let before_keyword = runs.peek().is_some_and(|next| next.1 == Style::Keyword);
        latex += &match style {
            Style::Words | Style::Strong => format!("\\text{{{}}}", words(characters)),
            Style::Keyword => format!("\\mathbf{{{characters}}}"),
            Style::Variable(_) | Style::Label(_) => name(characters),
            Style::Raised(_) => format!("^{{{}}}", name(characters)),
            Style::Superscript => format!("^{{{}}}", symbols(characters)),
            Style::Subscript => format!("_{{{}}}", symbols(characters)),
            Style::Bracket | Style::Math => {
                // Math mode drops spaces, but a keyword needs them.
                let before = after_keyword && characters.starts_with(' ');
                let is_a_gap = characters.ends_with(' ') && !(before && characters.len() == 1);
                let after = before_keyword && is_a_gap && !characters.ends_with("; ");
                let gaps = [if before { "\\;" } else { "" }, if after { "\\;" } else { " " }];
                format!("{}{}{}", gaps[0], symbols(characters.trim_matches(' ')), gaps[1])
            }
        };
        after_keyword = style == Style::Keyword;
    }
    latex.trim_end().to_owned()
}

fn words(text: &str) -> String {
    text.replace('_', "\\_")
}

/// Symbols and words, some of which may come from a user's definition.
fn symbols(mut text: &str) -> String {
    let mut latex = String::new();
    while let Some(first) = text.chars().next() {
        let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
        let (length, piece) = match SYMBOLS.iter().find(|symbol| text.starts_with(symbol.0)) {
            Some((symbol, command)) => (symbol.len(), (*command).to_owned()),
            None if letters > 1 => (letters, format!("\\mathsf{{{}}}", &text[..letters])),
            None => (first.len_utf8(), letter_or_code(first)),
        };
        latex += &piece;
        text = &text[length..];
    }
    latex
}

const ALIGNED: [&str; 2] = ["$\\begin{aligned}", "\\end{aligned}$"];

pub fn program(program: &Program, out: &mut dyn Write) -> Result {
    boxes(lines(program, true).into_iter(), BOX_ROWS, ALIGNED, out, |line, out| {
        write!(out, "& {}{}", "\\quad ".repeat(line.depth), math(&line.text))
    })
}

/// Lines of the form `left relation right`, aligned on the relation.
pub fn aligned<'a>(
    rows: impl Iterator<Item = (Text, Pieces<'a>)>,
    relation: &Text,
    out: &mut dyn Write,
) -> Result {
    boxes(rows, BOX_ROWS, ALIGNED, out, |(left, right), out| {
        write!(out, "{} &{}", math(&left), math(relation))?;
        wrapped(right, LINE - 14, "&\\qquad", out)
    })
}

/// Each row is the arrow with its rule, and the configuration.
pub fn trace<'a>(
    rows: impl Iterator<Item = (Option<Text>, Pieces<'a>)>,
    out: &mut dyn Write,
) -> Result {
    boxes(rows, BOX_STEPS, ALIGNED, out, |(rule, configuration), out| {
        let arrow = rule.map(|rule| format!("\\underset{{{}}}{{\\Rightarrow}}\\;", math(&rule)));
        write!(out, "{} &", arrow.unwrap_or_default())?;
        wrapped(configuration, LINE, "&\\qquad", out)
    })
}

pub fn derivation(derivation: &Derivation, notes: &[Text], out: &mut dyn Write) -> Result {
    fitted(out, |out| {
        writeln!(out, "$\\begin{{gathered}}\n  {}", "\\dfrac{".repeat(derivation.lines.len()))?;
        for (conclusion, rule) in &derivation.lines {
            let (conclusion, rule) = (math(conclusion), math(&rule_name(*rule)));
            writeln!(out, "  }}{{{conclusion}}}\\,{{\\scriptstyle {rule}}}")?;
        }
        for note in derivation.legend.iter().chain(notes) {
            write!(out, "  \\\\ {{}}")?;
            wrapped(whole(note.clone()), LINE, "{}", out)?;
            writeln!(out)?;
        }
        write!(out, "\\end{{gathered}}$")
    })
}
