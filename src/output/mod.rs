//! Values as more than plain text: LaTeX, JSON, pictures and explanations.

pub(crate) mod csv;
pub(crate) mod explain;
pub(crate) mod highlight;
pub(crate) mod json;
pub(crate) mod latex;
pub(crate) mod plot;
pub(crate) mod typeset;
