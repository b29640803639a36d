//! Styled text as HTML, which the page shows as a preview and makes into a picture.
//!
//! The classes are those of `web/styles/sheet.css`.

use std::fmt::{Result, Write};

use whilelab_core::notation::{Style, Text};

use crate::explain::derivation::{Derivation, rule_name};
use crate::panes::pieces::Pieces;

/// Text as the content or an attribute of XML or HTML.
pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

pub fn inline(text: &Text) -> String {
    let run = |(characters, style, is_marked)| {
        let (tag, class) = match style {
            Style::Words => return escaped(characters),
            Style::Strong => ("strong", ""),
            Style::Math | Style::Variable(_) => ("span", "math"),
            Style::Subscript => ("sub", "math"),
            Style::Superscript => ("sup", "math"),
            Style::Keyword => ("span", "math keyword"),
            Style::Bracket => ("span", "math bracket"),
            Style::Label(_) => ("span", "math label"),
            Style::Raised(_) => ("sup", "math label"),
        };
        // A line may break between two bindings, and never within one.
        let characters =
            escaped(characters).replace(" ↦ ", "&nbsp;↦&nbsp;").replace("-∞", "-&#8288;∞");
        let marked = if is_marked { " marked" } else { "" };
        format!("<{tag} class=\"{class}{marked}\">{characters}</{tag}>")
    };
    text.runs().map(run).collect()
}

/// A paragraph that is indented by `depth` steps.
pub fn paragraph(depth: usize, text: &Text, out: &mut dyn Write) -> Result {
    writeln!(out, "<p style=\"--depth:{depth}\">{}</p>", inline(text))
}

/// A table with no headings has no rules between its rows either.
pub fn table<'a>(
    heads: &[Text],
    rows: impl Iterator<Item = Vec<Pieces<'a>>>,
    out: &mut dyn Write,
) -> Result {
    if heads.is_empty() {
        writeln!(out, "<table class=\"aligned\">")?;
    } else {
        let heads: String = heads.iter().map(|head| format!("<th>{}</th>", inline(head))).collect();
        writeln!(out, "<table><tr>{heads}</tr>")?;
    }
    for row in rows {
        out.write_str("<tr>")?;
        for cell in row {
            out.write_str("<td>")?;
            for piece in cell {
                out.write_str(&inline(&piece.quiet()))?;
            }
            out.write_str("</td>")?;
        }
        writeln!(out, "</tr>")?;
    }
    writeln!(out, "</table>")
}

pub fn derivation(derivation: &Derivation, notes: &[Text], out: &mut dyn Write) -> Result {
    let openings = "<div class=\"inference\">".repeat(derivation.lines.len());
    writeln!(out, "<div class=\"derivation\">{openings}")?;
    for (conclusion, rule) in &derivation.lines {
        let (conclusion, rule) = (inline(conclusion), inline(&rule_name(*rule)));
        write!(out, "<span class=\"conclusion\">{conclusion}</span>")?;
        writeln!(out, "<span class=\"rule\">{rule}</span></div>")?;
    }
    writeln!(out, "</div>")?;
    for note in derivation.legend.iter().chain(notes) {
        paragraph(0, &note.quiet(), out)?;
    }
    Ok(())
}
