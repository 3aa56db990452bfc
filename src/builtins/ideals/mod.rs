//! Built-ins on ideals and modules.

pub(crate) mod bases;
pub(crate) mod decomposition;
pub(crate) mod dimension;
pub(crate) mod division;
pub(crate) mod module_operations;
pub(crate) mod modules;
pub(crate) mod operations;
pub(crate) mod splitting;
