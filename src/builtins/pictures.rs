//! Pictures and LaTeX.

use super::Definition::Function;
use super::{Builtin, Topic};
use crate::render::latex;

pub(super) const TOPIC: Topic = Topic {
    title: "Pictures and LaTeX",
    builtins: &[Builtin {
        names: &["latex"],
        summary: "Any value as LaTeX for math mode, with the packages `amsmath` and `amssymb`.",
        example: "ring r = 0,(x,y),dp;\nlatex(ideal(x2-1/2y, xy-1));",
        definition: Function(&[form!(|_, value: Any| -> String { latex::value(value) })]),
    }],
};
