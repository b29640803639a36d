//! The text that defines the analysis on screen, and what was made of it.

use whilelab_core::catalogue::Named;
use whilelab_core::definition::{Definition, read};
use whilelab_lab::link::{Mode, Session};
use whilelab_lab::panes::definition::DefinitionSource;
use whilelab_lab::panes::{Shared, shared};

use super::memo::Memo;
use whilelab_lab::panes::program::line_feeds;

#[derive(Default)]
pub struct DefinitionCache {
    source: Memo<String, Shared<DefinitionSource>>,
    shipped: Memo<Named, Definition>,
    /// The last definition that could be read, which stands in while the text has an error.
    last_read: Option<Definition>,
}

impl DefinitionCache {
    /// The definition of the analysis on screen, if it is being edited or is the student's own.
    pub fn source(&mut self, session: &Session) -> Option<Shared<DefinitionSource>> {
        if session.mode != Mode::Design && session.analysis.is_some() {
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

    /// The definition of the analysis on screen unless it has an error, and the name that it goes by.
    pub fn analysis(&mut self, session: &Session) -> Option<(Option<Named>, Definition)> {
        let is_designing = session.mode == Mode::Design;
        match (session.shown_analysis(), self.source(session)) {
            // In Design a built-in analysis is solved by its definition, whose clauses explain its cells.
            (Some(named), _) if !is_designing || !named.is_built_in() => {
                Some((Some(named), self.shipped.get(named, || named.definition())))
            }
            _ if is_designing => Some((None, self.last_read.clone()?)),
            (_, source) => Some((None, source?.reading.definition.clone()?)),
        }
    }
}
