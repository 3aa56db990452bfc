//! The functions of analysis, whose names are neither variables nor slips.

use crate::base::error::Error;

/// Names that are never read as a variable times a bracket.
const FUNCTIONS: &[&str] = &[
    "abs", "acos", "arccos", "arcsin", "arctan", "asin", "atan", "cos", "cosh", "cot", "exp", "ln",
    "log", "max", "min", "sin", "sinh", "sqrt", "tan", "tanh",
];

pub(crate) fn not_a_polynomial(function: &str) -> Error {
    Error::new(format!("`{function}(…)` is not a polynomial"))
        .note("give its value a variable of its own, and add the equation that it satisfies")
}

pub(crate) fn is_function(word: &str) -> bool {
    FUNCTIONS
        .iter()
        .any(|function| function.eq_ignore_ascii_case(word))
}
