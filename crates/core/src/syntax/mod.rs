//! The syntax of labelled WHILE programs, and the way to it from text.
//!
//! [`parse`] gives a [`Program`], which is the tree with its labels and variables, or says why the
//! text is none. Two private modules do the work:
//!
//! - `read` goes from text to tokens, to clauses, to the tree. It reports a typed fault where it
//!   must stop, and a typed guess where the text could mean two things.
//! - `advice` words each fault and guess for a student, and offers fixes. It imports from `read`,
//!   never the reverse, so no change to a message can change how a program is read.
//!
//! Code that makes up a program, or rewrites one, does so as a [`Sketch`] and never as text.
//!
//! ```
//! use whilelab_core::syntax::parse;
//!
//! let program = parse("while x > 0 do x := x - 1").program.unwrap();
//! assert_eq!(program.labels().len(), 2);
//!
//! let refused = parse("while x > 0 x := x - 1");
//! assert_eq!(refused.problems[0].message, "`do` is missing after this test.");
//! ```

mod advice;
mod builder;
pub mod encoding;
pub mod lines;
mod precedence;
mod read;
mod renamed_labels;
mod sketch;
mod tree;
pub mod words;

use std::rc::Rc;

pub use advice::too_long;
pub use builder::WrittenBlock;
pub use precedence::Precedence;
pub use read::{Colour, Tokens, arithmetic};
use read::{Earlier, Reading};
pub use renamed_labels::renamed_labels;
pub use sketch::{Name, Sketch};
pub use tree::{
    AExp, BExp, Block, Connective, Label, Occurrence, Program, Relation, Statement, StatementId,
    Variable, Written,
};

use crate::diagnostic::{Problem, Span};
use crate::limits::SOURCE_BYTES;

/// All that reading a text gives.
#[derive(Clone, Debug)]
pub struct Parsed {
    /// The program, or `None` when the text is refused.
    pub program: Option<Rc<Program>>,
    /// The error that refuses the text, or else the warnings in source order.
    pub problems: Vec<Problem>,
    /// The tokens, which are there even when the text is refused.
    pub tokens: Tokens,
}

impl Parsed {
    /// Where the comments and the skipped assertions are, in source order.
    pub fn comments(&self) -> &[Span] {
        &self.tokens.comments
    }
}

/// Reads `source` as a program, in any of the forms that `docs/language.md` lists.
pub fn parse(source: &str) -> Parsed {
    parse_with(source, None)
}

/// The same as [`parse`], and quicker if `source` is a small edit away from the text that gave `parsed`.
pub fn parse_edited(source: &str, earlier_source: &str, parsed: &Parsed) -> Parsed {
    parse_with(source, Some(Earlier { source: earlier_source, tokens: &parsed.tokens }))
}

fn parse_with(source: &str, earlier: Option<Earlier>) -> Parsed {
    if source.len() > SOURCE_BYTES {
        return Parsed { program: None, problems: vec![too_long()], tokens: Tokens::default() };
    }
    let Reading { tokens, result } = read::edited_text(source, earlier);
    match result {
        Ok((program, guesses)) => {
            let problems = advice::warnings(source, &tokens, &program, &guesses);
            Parsed { program: Some(Rc::new(program)), problems, tokens }
        }
        Err(fault) => {
            Parsed { program: None, problems: vec![advice::error(source, &tokens, &fault)], tokens }
        }
    }
}
