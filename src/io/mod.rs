//! Everything that enters or leaves the program: importers, exporters, and the stored formats.

pub(crate) mod checkpoint;
pub(crate) mod export;
pub(crate) mod import;
pub(crate) mod packed_project;
pub(crate) mod permalink;
pub(crate) mod project_file;
pub(crate) mod stored_read_options;
