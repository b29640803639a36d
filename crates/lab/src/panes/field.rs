//! What the student typed in a field, and what the app has to say about it.

use whilelab_core::fields::Field;

/// A message that stands beside a field or in place of a result.
#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub message: String,
    /// The input could not be used at all. Otherwise only a part of it was left out.
    pub is_error: bool,
}

impl Remark {
    pub fn error(message: String) -> Self {
        Self { message, is_error: true }
    }

    pub fn warning(message: String) -> Self {
        Self { message, is_error: false }
    }

    /// The remark on a field that has been read, if it needs one.
    pub fn of<T>(field: &Result<Field<T>, String>) -> Option<Self> {
        match field {
            Ok(field) => field.remark().map(Self::warning),
            Err(message) => Some(Self::error(message.clone())),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct FieldText {
    pub text: String,
    pub remark: Option<Remark>,
}

impl FieldText {
    pub fn new(text: &str, remark: Option<Remark>) -> Self {
        Self { text: text.to_owned(), remark }
    }

    pub fn has_error(&self) -> bool {
        self.remark.as_ref().is_some_and(|remark| remark.is_error)
    }
}

/// The field for the variables that an analysis asks the student to choose.
#[derive(Clone, Debug, PartialEq)]
pub struct ChosenVariables {
    /// What they are to the analysis, as in "Live at the end".
    pub caption: String,
    pub field: FieldText,
}
