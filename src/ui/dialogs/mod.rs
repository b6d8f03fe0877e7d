//! The Import, Export and Share dialogs.

pub(crate) mod export;
pub(crate) mod import;
pub(crate) mod share;
