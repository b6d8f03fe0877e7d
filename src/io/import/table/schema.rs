//! Remembers the first table of edges, so that later tables with the same columns are read in the same way.

use super::column_roles::ColumnRoles;
use crate::io::import::table_preview::InputFormat;
use crate::network::TimeKind;

/// The format, columns and roles of the first table of edges, with which the later ones are compared.
#[derive(Debug)]
pub(crate) struct Schema {
    pub(super) format: InputFormat,
    pub(super) names: Vec<String>,
    /// For each column, what kind of time it could be, and whether a Unix one.
    pub(super) kinds: Vec<(Option<TimeKind>, bool)>,
    pub(super) roles: ColumnRoles,
}

impl Schema {
    pub(super) fn has_header(&self) -> bool {
        !self.names.is_empty()
    }
}
