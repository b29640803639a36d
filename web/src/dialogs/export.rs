//! The core's exports, to copy or download.

use std::fmt;

use whilelab_core::analysis::AnyTable;
use whilelab_lab::export::{self, GraphFormat, TableFormat};
use yew::prelude::*;

use super::copyable::Copyable;
use crate::browser::glue;
use crate::lab::{Given, Message};
use crate::markup::{Child, div, fragment, span, tag};
use crate::state::Results;
use crate::widgets::{button, select};

const MOST_BYTES: usize = 2 << 20;
/// A longer trace is exported from the current step on.
const MOST_STEPS: u64 = 200;

type Options = &'static [(&'static str, &'static str)];

const SUBJECTS: Options = &[
    ("table", "The table"),
    ("program", "The labelled program"),
    ("equations", "The equations"),
    ("constraints", "The constraints"),
    ("graph", "The flow graph"),
    ("trace", "The trace"),
    ("derivation", "The derivation of the next step"),
];

/// Each is named by the ending of its file.
fn formats(subject: &str) -> Options {
    match subject {
        "graph" => &[("svg", "SVG"), ("tex", "TikZ"), ("dot", "DOT")],
        "table" | "trace" => {
            &[("tex", "LaTeX"), ("md", "Markdown"), ("csv", "CSV"), ("txt", "Plain text")]
        }
        _ => &[("tex", "LaTeX"), ("txt", "Plain text")],
    }
}

/// Stops the writing of an export that a text field could not hold.
struct Bounded(String);

impl fmt::Write for Bounded {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.push_str(text);
        if self.0.len() > MOST_BYTES { Err(fmt::Error) } else { Ok(()) }
    }
}

/// The first and last step of the trace to export.
fn steps(results: &Results, wanted: u64) -> (u64, u64) {
    let exploration = results.run.borrow();
    match exploration.run.extent().steps {
        steps if steps <= MOST_STEPS => (0, steps),
        _ => (exploration.clamp(wanted), exploration.clamp(wanted.saturating_add(MOST_STEPS))),
    }
}

fn written(
    results: &Results,
    step: u64,
    subject: &str,
    format: &str,
) -> Result<String, &'static str> {
    let (table, exploration, as_latex, out) =
        (&*results.table, results.run.borrow(), format == "tex", &mut Bounded(String::new()));
    let (as_table, as_graph) = match format {
        "tex" => (TableFormat::Latex, GraphFormat::Tikz),
        "md" => (TableFormat::Markdown, GraphFormat::Svg),
        "csv" => (TableFormat::Csv, GraphFormat::Svg),
        "dot" => (TableFormat::Text, GraphFormat::Dot),
        _ => (TableFormat::Text, GraphFormat::Svg),
    };
    let (first, last) = steps(results, step);
    let solver = results.solving.as_ref().map(|solving| solving.0.borrow());
    let shown: &dyn AnyTable = match (&results.trial, &solver) {
        (Some(trial), _) => &trial.tested.live,
        (_, Some(solver)) => solver.iteration.table(),
        _ => table,
    };
    let outcome = match subject {
        "program" => export::program(table, as_latex, out),
        "trace" => export::trace(&exploration.run, first, last, as_table, out),
        "derivation" => {
            export::derivation(&exploration.run, exploration.clamp(step), as_latex, out)
                .ok_or("The run takes no step from here. Go back a step first.")?
        }
        _ if results.refusal.is_some() => {
            return Err("The program is too large for this analysis.");
        }
        "table" => export::table(shown, as_table, out),
        "graph" => export::graph(shown, as_graph, out),
        _ => export::system(table, subject == "constraints", as_latex, out),
    };
    outcome.map(|()| std::mem::take(&mut out.0)).map_err(
        |_| "This export is past the page's limit of 2 MB. The whilelab command can write it.",
    )
}

#[component]
pub fn Export(Given { lab }: &Given) -> Html {
    let chosen = use_state(|| [SUBJECTS[0].0.to_owned(), String::new()]);
    let Some(results) = lab.results.as_ref().filter(|_| !lab.is_stale()) else {
        return tag("p").with("There is nothing to export until the program can be read.").html();
    };
    let (subject, formats) = (chosen[0].as_str(), formats(&chosen[0]));
    let format = formats.iter().find(|format| format.0 == chosen[1]).unwrap_or(&formats[0]).0;
    let set = |index: usize| {
        let chosen = chosen.clone();
        Callback::from(move |key| {
            let mut next = (*chosen).clone();
            next[index] = key;
            chosen.set(next);
        })
    };
    let (first, last) = steps(results, lab.session.step);
    let result = match written(results, lab.session.step, subject, format).map(AttrValue::from) {
        Ok(text) => {
            let (name, file) = (format!("{subject}.{format}"), text.clone());
            let download =
                button("Download").calls(Callback::from(move |_| glue::download(&name, &file)));
            html!(<Copyable name="Exported text" {text} rows=14>{download}</Copyable>)
        }
        Err(message) => tag("p").class("remark warning").set("role", "alert").with(message).html(),
    };
    fragment()
        .with(
            div("tools")
                .with(select("What to export", SUBJECTS, subject, set(0)))
                .with(select("Format", formats, format, set(1)))
                .with(
                    (subject == "trace")
                        .then(|| span("muted").with(format!("Steps {first} to {last}"))),
                )
                .with(button("Print the page").sends(lab, Message::Print)),
        )
        .with(result)
        .html()
}
