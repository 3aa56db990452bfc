//! The functions that a problem may hold, and the names of those that it may not.

use std::sync::Arc;

use num_rational::Rational64;
use polysol_core::Context;
use polysol_core::solve::{Expression, Problem};

use crate::base::error::{Error, Result};
use crate::language::syntax::ast::{Expr, ExprKind};
use crate::language::syntax::tokens::FUNCTIONS;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Function {
    Sqrt,
    Abs,
    Sin,
    Cos,
    Tan,
}

/// Names that are never read as a variable times a bracket, although no problem may hold them.
const REFUSED: &[&str] = &[
    "acos", "acosh", "arccos", "arcsin", "arctan", "asin", "asinh", "atan", "atan2", "atanh",
    "cbrt", "cosh", "cot", "csc", "erf", "exp", "ln", "log", "log10", "log2", "max", "min",
    "rootof", "sinh", "tanh",
];

impl Function {
    /// Capitals make no difference, because Mathematica and SymPy write some.
    pub fn named(word: &str) -> Option<Function> {
        use Function::*;
        let mut all = FUNCTIONS.into_iter().zip([Sqrt, Abs, Sin, Cos, Tan]);
        Some(all.find(|entry| entry.0.eq_ignore_ascii_case(word))?.1)
    }

    pub fn takes_angle(self) -> bool {
        matches!(self, Function::Sin | Function::Cos | Function::Tan)
    }

    pub(super) fn apply(
        self,
        problem: &mut Problem,
        argument: Expression,
        context: &Context,
    ) -> Result<Expression> {
        Ok(match self {
            Function::Sqrt => problem.pow(argument, Rational64::new(1, 2), context)?,
            Function::Abs => problem.abs(argument, context)?,
            Function::Sin => problem.sin(argument, context)?,
            Function::Cos => problem.cos(argument, context)?,
            Function::Tan => problem.tan(argument, context)?,
        })
    }
}

/// Whether the word names a function, be it one that a problem may hold or not.
pub(crate) fn is_function(word: &str) -> bool {
    Function::named(word).is_some() || REFUSED.iter().any(|name| name.eq_ignore_ascii_case(word))
}

pub(crate) fn is_pi(word: &str) -> bool {
    word == "π" || word.eq_ignore_ascii_case("pi")
}

/// The name and the arguments of `sin(t)`, or of `Sin[t]`.
pub(crate) fn application(tree: &Expr) -> Option<(Arc<str>, &[Expr])> {
    let (ExprKind::Call(head, arguments) | ExprKind::Index(head, arguments)) = &tree.kind else {
        return None;
    };
    let name = head.as_name()?.text();
    is_function(&name).then_some((name, arguments))
}

/// The error for a function where it cannot stand.
pub(crate) fn not_a_polynomial(function: &str) -> Error {
    let error = Error::new(format!("`{function}(…)` is not a polynomial"));
    match Function::named(function) {
        Some(_) => error.note(format!(
            "it may stand in the equations of `solve`, as in `solve({function}(x) = 1/2)`"
        )),
        None => error
            .note("a problem may hold fractions, roots, `abs`, `sin`, `cos` and `tan`, but no other function")
            .note("if the unknown occurs only inside it, solve for the function's value instead"),
    }
}
