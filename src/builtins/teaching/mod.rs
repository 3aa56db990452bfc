//! Built-ins for a class: explanations, pictures, lessons and the steps of a textbook.

pub(crate) mod classroom;
pub(crate) mod explain;
pub(crate) mod lessons;
pub(crate) mod pictures;
pub(crate) mod textbook;
