//! The analyses that are compiled in. Each is a file with a function `spec`, and a line in the list below.
//!
//! The menu, the table, the graph, Solve, Practise, links, exports, the command line, the JavaScript
//! package and the tests of the solver all take their analyses from this list.

use super::spec::AnalysisSpec;

/// Declares each module, and lists its `spec` in [`SPECS`].
macro_rules! analyses {
    ($($module:ident,)*) => {
        $(pub mod $module;)*

        pub(super) const SPECS: &[fn() -> AnalysisSpec] = &[$($module::spec),*];
    };
}

// The menu has them in this order.
analyses! {
    live_variables,
    reaching_definitions,
    available_expressions,
    very_busy_expressions,
    constant_propagation,
}
