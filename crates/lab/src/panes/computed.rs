//! Results that are shared among panes, and results that may be missing.

use std::rc::Rc;

use by_address::ByAddress;
use whilelab_core::diagnostic::Problem;

use super::Remark;

const SOLVING: &str = "This analysis has much to work out here. Solving…";
const UNREADABLE: &str = "The definition has an error, which Design shows.";

/// An `Rc` that is equal only to its own clones, so panes and cache keys compare it in no time.
pub type Shared<T> = ByAddress<Rc<T>>;

pub fn shared<T>(value: T) -> Shared<T> {
    ByAddress(Rc::new(value))
}

/// A result, or the reason why there is none. Nothing ever stands in for it.
pub type Computed<T> = Result<T, Missing>;

#[derive(Clone, Debug, PartialEq)]
pub enum Missing {
    /// It is being worked out in the background.
    Pending,
    /// The definition of the analysis cannot be read.
    Unreadable,
    /// Working it out met this error, whose place is in the definition.
    Refused(Box<Problem>),
}

impl Missing {
    /// What a pane says in place of the table of an analysis.
    pub fn remark(&self) -> Remark {
        match self {
            Self::Pending => Remark::warning(SOLVING.into()),
            Self::Unreadable => Remark::error(UNREADABLE.into()),
            Self::Refused(it) => Remark::error(format!("{} {}", it.message, it.help)),
        }
    }
}
