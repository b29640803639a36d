//! The text that defines the analysis on screen, and what was made of it.

use whilelab_core::analysis::{AnalysisSpec, Named};
use whilelab_core::definition::{Definition, Reading, read};
use whilelab_lab::link::{AnalysisChoice, Mode, Session};

use super::memo::Memo;
use super::shared::{Shared, shared};
use super::source::line_feeds;

pub struct DefinitionSource {
    pub text: String,
    pub reading: Reading,
}

/// An analysis that can be solved. Two are equal if they come from the same name or text.
#[derive(Clone, PartialEq)]
pub enum ChosenAnalysis {
    Named(Named),
    Defined(Definition),
}

impl ChosenAnalysis {
    pub fn spec(&self) -> AnalysisSpec {
        match self {
            Self::Named(named) => named.spec(),
            Self::Defined(definition) => definition.spec(),
        }
    }

    /// The definition that says what its facts claim, if it has one.
    pub fn definition(&self) -> Option<Definition> {
        match self {
            Self::Named(named) => named.as_definition(),
            Self::Defined(definition) => Some(definition.clone()),
        }
    }
}

#[derive(Default)]
pub struct DefinitionCache {
    source: Memo<String, Shared<DefinitionSource>>,
    /// The last definition that could be read, which stands in while the text has an error.
    last_read: Option<Definition>,
}

impl DefinitionCache {
    /// The definition of the analysis on screen, if it is being edited or is the student's own.
    pub fn source(&mut self, session: &Session) -> Option<Shared<DefinitionSource>> {
        if session.mode != Mode::Design && session.analysis != AnalysisChoice::Own {
            return None;
        }
        let text = line_feeds(session.shown_definition());
        let source = self
            .source
            .get(text.clone(), || shared(DefinitionSource { reading: read(&text), text }));
        if source.reading.definition.is_some() {
            self.last_read.clone_from(&source.reading.definition);
        }
        Some(source)
    }

    /// The analysis to solve, unless it is defined by a text with an error.
    pub fn analysis(&mut self, session: &Session) -> Option<ChosenAnalysis> {
        let is_designing = session.mode == Mode::Design;
        match (session.shown_analysis(), self.source(session)) {
            // In Design a built-in analysis is solved by its definition, whose clauses explain its cells.
            (AnalysisChoice::Named(named), _) if !is_designing || named.built_in().is_none() => {
                Some(ChosenAnalysis::Named(named))
            }
            _ if is_designing => self.last_read.clone().map(ChosenAnalysis::Defined),
            (_, source) => source?.reading.definition.clone().map(ChosenAnalysis::Defined),
        }
    }
}
