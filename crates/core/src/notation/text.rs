//! Text that knows what each part of it is, so that a page, LaTeX and a terminal can each set it.

use crate::counts::grouped;
use crate::diagnostic::Span;
use crate::syntax::{Label, Variable};

/// What a stretch of text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Ordinary prose.
    Words,
    /// Prose that stands out.
    Strong,
    /// Symbols, numbers and the names of a formula.
    Math,
    /// A lowered part of a formula.
    Subscript,
    /// A raised part of a formula.
    Superscript,
    /// A keyword of WHILE.
    Keyword,
    /// The square brackets of a block.
    Bracket,
    /// The name of a variable.
    Variable(Variable),
    /// The name of a label.
    Label(Label),
    /// A label as it stands on its block.
    Raised(Label),
}

/// Characters in stretches, each with a [`Style`]. A user's names are only ever characters, never markup.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    characters: String,
    /// Where each stretch of one style ends.
    runs: Vec<(usize, Style)>,
    /// The part to draw the eye to.
    marked: Span,
}

/// Builds a [`Text`] from a template, in which `§` stands for the next argument, `$…$` is a formula,
/// `*…*` is strong, and `_{…}` and `^{…}` lower and raise. Arguments are never read as markup.
#[macro_export]
macro_rules! text {
    ($template:expr $(, $argument:expr)* $(,)?) => {
        $crate::notation::Text::from_template($template, &[$(&$argument),*])
    };
}

/// What can fill a `§`.
pub trait Argument {
    /// Adds itself to `text`, in `style` unless it has styles of its own.
    fn write(&self, text: &mut Text, style: Style);
}

impl Argument for Text {
    fn write(&self, text: &mut Text, _: Style) {
        text.append(self);
    }
}

impl Argument for str {
    fn write(&self, text: &mut Text, style: Style) {
        text.push(style, self);
    }
}

impl Argument for String {
    fn write(&self, text: &mut Text, style: Style) {
        text.push(style, self);
    }
}

impl Argument for u64 {
    fn write(&self, text: &mut Text, style: Style) {
        let is_prose = matches!(style, Style::Words | Style::Strong);
        text.push(style, &if is_prose { grouped(*self) } else { self.to_string() });
    }
}

impl<T: Argument + ?Sized> Argument for &T {
    fn write(&self, text: &mut Text, style: Style) {
        (**self).write(text, style);
    }
}

impl Text {
    /// An empty text with room for a usual block, which then never has to grow.
    pub(super) fn for_a_block() -> Self {
        let (characters, runs) = (String::with_capacity(24), Vec::with_capacity(8));
        Self { characters, runs, ..Self::default() }
    }

    /// `characters` in one style.
    pub fn styled(style: Style, characters: &str) -> Self {
        let mut text = Self::default();
        text.push(style, characters);
        text
    }

    /// `characters` as a formula.
    pub fn math(characters: &str) -> Self {
        Self::styled(Style::Math, characters)
    }

    /// A message whose code is between backticks.
    pub fn from_message(message: &str) -> Self {
        let mut text = Self::default();
        for (index, part) in message.split('`').enumerate() {
            text.push(if index % 2 == 0 { Style::Words } else { Style::Math }, part);
        }
        text
    }

    /// Fills in a template. [`text!`](crate::text) describes its marks.
    pub fn from_template(template: &str, arguments: &[&dyn Argument]) -> Self {
        let mut text = Self::default();
        let mut arguments = arguments.iter();
        let (mut formula, mut strong, mut script) = (false, false, None);
        let mut characters = template.chars().peekable();
        while let Some(c) = characters.next() {
            let prose = if strong { Style::Strong } else { Style::Words };
            let style = script.unwrap_or(if formula { Style::Math } else { prose });
            match c {
                '$' => formula = !formula,
                '*' if !formula => strong = !strong,
                '_' if characters.next_if_eq(&'{').is_some() => script = Some(Style::Subscript),
                '^' if characters.next_if_eq(&'{').is_some() => script = Some(Style::Superscript),
                '}' if script.is_some() => script = None,
                '§' => {
                    let argument = arguments.next();
                    debug_assert!(argument.is_some(), "too few arguments for {template:?}");
                    if let Some(argument) = argument {
                        argument.write(&mut text, style);
                    }
                }
                _ => text.push(style, c.encode_utf8(&mut [0; 4])),
            }
        }
        // A slip in a template would otherwise drop words or styles without a trace.
        debug_assert!(arguments.next().is_none(), "too many arguments for {template:?}");
        let is_closed = !formula && !strong && script.is_none();
        debug_assert!(is_closed, "a mark is left open in {template:?}");
        text
    }

    /// Adds `characters` in one style.
    pub fn push(&mut self, style: Style, characters: &str) {
        let at_mark = self.characters.len() == self.marked.end;
        self.characters.push_str(characters);
        match self.runs.last_mut() {
            _ if characters.is_empty() => {}
            Some((end, last)) if *last == style && !at_mark => *end = self.characters.len(),
            _ => self.runs.push((self.characters.len(), style)),
        }
    }

    /// Adds `other` with its styles and its mark.
    pub fn append(&mut self, other: &Text) {
        let shift = self.characters.len();
        if other.marked.end > 0 {
            self.marked = Span::new(other.marked.start + shift, other.marked.end + shift);
        }
        self.characters.push_str(&other.characters);
        self.runs.extend(other.runs.iter().map(|&(end, style)| (end + shift, style)));
    }

    /// This text, with all of it marked.
    pub fn marked(mut self) -> Self {
        self.marked = Span::new(0, self.characters.len());
        self
    }

    /// With brackets and variables as plain symbols, which halves the stretches that a page must lay out.
    pub fn quiet(&self) -> Self {
        let mut quiet = Self::default();
        for (characters, style, is_marked) in self.runs() {
            let is_plain = matches!(style, Style::Bracket | Style::Variable(_));
            let style = if is_plain { Style::Math } else { style };
            match quiet.runs.last_mut() {
                Some((end, last)) if *last == style && is_marked == self.is_marked(*end) => {
                    *end += characters.len()
                }
                _ => quiet.runs.push((quiet.characters.len() + characters.len(), style)),
            }
            quiet.characters.push_str(characters);
        }
        Self { marked: self.marked, ..quiet }
    }

    /// Whether the stretch that ends at `end` is marked.
    fn is_marked(&self, end: usize) -> bool {
        self.marked.start < end && end <= self.marked.end
    }

    /// `items` with `separator` between them.
    pub fn joined(items: impl IntoIterator<Item = Text>, separator: &str) -> Self {
        let mut text = Self::default();
        for item in items {
            text.push(Style::Math, if text.is_empty() { "" } else { separator });
            text.append(&item);
        }
        text
    }

    /// Each stretch with its style, and whether it is marked.
    pub fn runs(&self) -> impl Iterator<Item = (&str, Style, bool)> {
        let mut start = 0;
        self.runs.iter().map(move |&(end, style)| {
            let characters = &self.characters[std::mem::replace(&mut start, end)..end];
            (characters, style, self.is_marked(end))
        })
    }

    /// Its characters, with no sign of their styles.
    pub fn as_str(&self) -> &str {
        &self.characters
    }

    /// Whether it has no characters.
    pub fn is_empty(&self) -> bool {
        self.characters.is_empty()
    }

    /// Its length in bytes, which bounds the room it takes.
    pub fn len(&self) -> usize {
        self.characters.len()
    }

    /// Keeps the first `most` characters, and ends with `…` if there were more.
    pub fn shortened(mut self, most: usize) -> Self {
        if let Some((cut, _)) = self.characters.char_indices().nth(most) {
            self.characters.truncate(cut);
            self.runs.truncate(self.runs.partition_point(|&(end, _)| end < cut) + 1);
            if let Some((end, _)) = self.runs.last_mut() {
                *end = cut;
            }
            self.push(Style::Math, "…");
        }
        self
    }

    /// On one level, with `^` and `_` for what was raised and lowered.
    pub fn plain(&self) -> String {
        let mut plain = String::with_capacity(self.len());
        for (characters, style, _) in self.runs() {
            match style {
                Style::Superscript | Style::Raised(_) => plain.push('^'),
                Style::Subscript => plain.push('_'),
                _ => {}
            }
            plain.push_str(characters);
        }
        plain
    }
}
