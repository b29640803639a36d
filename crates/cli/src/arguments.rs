//! The command line.

use std::path::{Path, PathBuf};

use clap::{Args, Parser, Subcommand, ValueEnum};
use whilelab_core::catalogue::Named;
use whilelab_lab::link::Choice;
use whilelab_lab::practise::Level;

/// Analyses, runs and checks programs of the labelled WHILE language.
#[derive(Parser)]
#[command(name = "whilelab", version)]
#[command(after_help = "Exit status: 0 answered, 1 input refused, 2 wrong usage.")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the flow of a program and the table of an analysis
    #[command(alias = "analyze")]
    Analyse(Analyse),
    /// Run a program by the small-step semantics
    Run(Run),
    /// Judge a table of an analysis, and search for runs that refute it
    Check(Check),
    /// Unfold the proof of Theorem 2 on one step of two runs
    Prove(Prove),
    /// Try to prove a definition of an analysis wrong
    Vet(Vet),
    /// Make a link that opens a program in the playground
    Link(Link),
    /// Print the exercise that Practise gives for a seed
    Exercise(Exercise),
    /// Mark the links that students handed in
    Mark(Mark),
}

#[derive(Args)]
pub struct Common {
    /// The program, or - for standard input
    pub file: PathBuf,
    /// How to write the answer
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
}

#[derive(Args)]
pub struct AnalysisOptions {
    #[arg(long, default_value = "lv", help = analysis_keys())]
    pub analysis: Named,
    /// A file that defines an analysis of your own, or - for standard input
    #[arg(long, value_name = "FILE", conflicts_with = "analysis")]
    pub definition: Option<PathBuf>,
    /// The variables live at the end, or a definition's Chosen, such as x,y, or all
    #[arg(long, visible_alias = "chosen", value_name = "VARIABLES")]
    pub live_at_end: Option<String>,
}

impl AnalysisOptions {
    /// The analysis that they name, unless a definition takes its place.
    pub fn named(&self) -> Option<Named> {
        self.definition.is_none().then_some(self.analysis)
    }
}

#[derive(Args)]
pub struct Analyse {
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    pub choice: AnalysisOptions,
    /// Give final labels nothing but those at their exit, as many course notes do
    #[arg(long)]
    pub assume_isolated_exits: bool,
    /// What to write as text or LaTeX
    #[arg(long, value_enum, default_value = "table")]
    pub part: Part,
}

fn analysis_keys() -> String {
    let keys: Vec<&str> = Named::all().map(Named::key).collect();
    format!("One of {}", keys.join(", "))
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub common: Common,
    /// The start state, such as x=4,y=-1. Other variables start at 0
    #[arg(long)]
    pub state: Option<String>,
    /// Stop after this many steps [default: 10000000]
    #[arg(long, value_name = "N")]
    pub max_steps: Option<u64>,
    /// List every step. LaTeX, Markdown and CSV always do
    #[arg(long)]
    pub trace: bool,
    /// Write the derivation of the transition from this step, counted from 0, as text or LaTeX
    #[arg(long, value_name = "STEP")]
    pub derivation: Option<u64>,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub common: Common,
    /// A CSV file with the columns Label, Entry and Exit, or the JSON that analyse writes
    #[arg(long)]
    pub table: PathBuf,
    #[command(flatten)]
    pub choice: AnalysisOptions,
}

#[derive(Args)]
pub struct Prove {
    #[command(flatten)]
    pub common: Common,
    /// The start state of run 1, such as x=4,y=-1. Other variables start at 0
    #[arg(long)]
    pub state: Option<String>,
    /// The start state of run 2 [default: that of run 1]
    #[arg(long, value_name = "STATE")]
    pub second: Option<String>,
    /// The step that the transition starts from, counted from 0
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub step: u64,
    /// A table as for check [default: the least solution]
    #[arg(long)]
    pub table: Option<PathBuf>,
    /// The variables live at the end, such as x,y, or all
    #[arg(long, visible_alias = "chosen", value_name = "VARIABLES")]
    pub live_at_end: Option<String>,
}

#[derive(Args)]
#[command(mut_arg("file", |file| file.help("The definition, or - for standard input")))]
pub struct Vet {
    #[command(flatten)]
    pub common: Common,
    /// A program to try first, or - for standard input
    #[arg(long, value_name = "FILE")]
    pub program: Option<PathBuf>,
    /// Another seed tries other programs
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,
}

#[derive(Args)]
pub struct Link {
    #[command(flatten)]
    pub common: Common,
    /// The address of the playground
    #[arg(long, value_name = "URL")]
    pub base: String,
    /// The start state, such as x=4,y=-1
    #[arg(long)]
    pub state: Option<String>,
    /// Any other key of a link, such as mode=solve. May be repeated
    #[arg(long, value_name = "KEY=VALUE")]
    pub set: Vec<String>,
}

#[derive(Args)]
pub struct Exercise {
    /// Each seed gives the same exercise in every release
    #[arg(long, value_name = "N")]
    pub seed: u64,
    /// One of loops, branches, straight
    #[arg(long, default_value = "loops", value_parser = level)]
    pub level: Level,
    /// How to write the answer
    #[arg(long, value_enum, default_value = "text")]
    pub format: Format,
}

fn level(key: &str) -> Result<Level, &'static str> {
    Level::from_key(key).ok_or("the levels are loops, branches and straight")
}

#[derive(Args)]
#[command(mut_arg("file", |file| file.help("The CSV file with the links, or - for standard input")))]
pub struct Mark {
    #[command(flatten)]
    pub common: Common,
    /// The link that was set. A student who changed its program, task or analysis gets no marks
    #[arg(long, value_name = "LINK")]
    pub expect: Option<String>,
    /// The heading or the number of the column to mark [default: the one with the most answers]
    #[arg(long)]
    pub column: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[value(alias = "table")]
    Text,
    Json,
    #[value(alias = "tex")]
    Latex,
    #[value(alias = "md")]
    Markdown,
    Csv,
    Svg,
    Dot,
    Tikz,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Part {
    Table,
    Program,
    Equations,
    Constraints,
}

impl Command {
    pub fn format(&self) -> Format {
        match self {
            Self::Analyse(Analyse { common, .. })
            | Self::Run(Run { common, .. })
            | Self::Check(Check { common, .. })
            | Self::Prove(Prove { common, .. })
            | Self::Vet(Vet { common, .. })
            | Self::Link(Link { common, .. })
            | Self::Mark(Mark { common, .. }) => common.format,
            Self::Exercise(exercise) => exercise.format,
        }
    }

    /// The file with the program, if there is one.
    pub fn program(&self) -> Option<&Path> {
        match self {
            Self::Analyse(Analyse { common, .. })
            | Self::Run(Run { common, .. })
            | Self::Check(Check { common, .. })
            | Self::Prove(Prove { common, .. })
            | Self::Link(Link { common, .. }) => Some(&common.file),
            Self::Vet(vet) => vet.program.as_deref(),
            Self::Exercise(_) | Self::Mark(_) => None,
        }
    }

    /// The file with the definition of the analysis, if there is one.
    pub fn definition(&self) -> Option<&Path> {
        match self {
            Self::Analyse(Analyse { choice, .. }) | Self::Check(Check { choice, .. }) => {
                choice.definition.as_deref()
            }
            Self::Vet(vet) => Some(&vet.common.file),
            _ => None,
        }
    }

    /// Why the options do not go together, if they do not.
    pub fn conflict(&self) -> Option<&'static str> {
        use Format::*;
        let is_piped = |path: Option<&Path>| path.is_some_and(|path| path.as_os_str() == "-");
        let (allowed, message): (&[Format], _) = match self {
            _ if is_piped(self.program()) && is_piped(self.definition()) => {
                return Some("the program and the definition cannot both come from standard input");
            }
            Self::Check(check) if is_piped(Some(&check.table)) && is_piped(self.definition()) => {
                return Some("the table and the definition cannot both come from standard input");
            }
            Self::Analyse(analyse) if analyse.part == Part::Table => return None,
            Self::Analyse(_) => (&[Text, Latex], "this --part is written as text or latex"),
            Self::Run(run) if run.derivation.is_some() => {
                (&[Text, Latex], "a derivation is written as text or latex")
            }
            Self::Run(_) => (
                &[Text, Json, Latex, Markdown, Csv],
                "a run is written as text, json, latex, markdown or csv",
            ),
            Self::Check(Check { table, common, .. })
            | Self::Prove(Prove { table: Some(table), common, .. })
                if table.as_os_str() == "-" && common.file.as_os_str() == "-" =>
            {
                return Some("the program and the table cannot both come from standard input");
            }
            Self::Prove(_) => (&[Text, Json, Latex], "a proof is written as text, json or latex"),
            Self::Mark(_) => (&[Text, Json, Csv], "marks are written as text, json or csv"),
            Self::Check(_) | Self::Vet(_) | Self::Link(_) | Self::Exercise(_) => {
                (&[Text, Json], "this command writes text or json")
            }
        };
        (!allowed.contains(&self.format())).then_some(message)
    }
}
