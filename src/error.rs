//! The one error type that every front end shows.

/// Why a file, a setting or a query was refused. The message names the cause and the way out.
///
/// ```
/// use throughline::{ErrorKind, Network};
///
/// let network = Network::read("a,b,1".as_bytes())?;
/// assert_eq!(network.vertex("c").unwrap_err().kind(), ErrorKind::UnknownVertex);
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: String,
    kind: ErrorKind,
    hint: Option<SettingHint>,
    /// An archive may hold a file that is no list of edges at all, and the importer then passes over it.
    is_not_edges: bool,
    /// Ways out for the user to choose among, a line each.
    choices: Box<[String]>,
}

/// What kind of thing an [`Error`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The data cannot be read, is past a limit, or can be read in two ways.
    InvalidData,
    /// A setting is out of range, or does not suit the network.
    InvalidArgument,
    /// No vertex has this name.
    UnknownVertex,
    /// The search would take too much memory or time. A shorter window or a smaller query may do.
    TooCostly,
}

/// The setting that may mend an [`Error`]. Each front end names it in its own way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum SettingHint {
    /// Set [`ReadOptions::brackets`](crate::ReadOptions::brackets).
    Brackets,
    /// Set [`ReadOptions::columns`](crate::ReadOptions::columns).
    Columns,
    /// Set [`ReadOptions::date_order`](crate::ReadOptions::date_order) to day first or month first.
    DateOrder,
    /// Set the same, where the year may also come first.
    DateOrderWithYear,
    /// Set [`ReadOptions::decimal`](crate::ReadOptions::decimal).
    Decimal,
    /// Set [`ReadOptions::delimiter`](crate::ReadOptions::delimiter).
    Delimiter,
    /// Give [`Solver::paper`](crate::Solver::paper) a smaller depth.
    Depth,
    /// Set [`ReadOptions::encoding`](crate::ReadOptions::encoding).
    Encoding,
    /// Set [`Binning::min_contacts`](crate::Binning::min_contacts).
    MinContacts,
    /// Set [`ReadOptions::part`](crate::ReadOptions::part).
    Part,
    /// Set [`Binning::width`](crate::Binning::width).
    SnapshotWidth,
    /// Set [`ReadOptions::time_unit`](crate::ReadOptions::time_unit).
    TimeUnit,
    /// Set [`ReadOptions::vertex_columns`](crate::ReadOptions::vertex_columns).
    VertexColumns,
    /// Read the file with [`Importer::read_vertices`](crate::Importer::read_vertices).
    Vertices,
    /// Set [`ReadOptions::members`](crate::ReadOptions::members) and [`ReadOptions::time`](crate::ReadOptions::time).
    Members,
    /// Set [`ReadOptions::row_meaning`](crate::ReadOptions::row_meaning) to a group.
    RowMeaning,
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The setting that may mend it, if there is one.
    pub fn setting_hint(&self) -> Option<SettingHint> {
        self.hint
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { message: message.into(), kind, hint: None, is_not_edges: false, choices: Box::default() }
    }

    pub(crate) fn data(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidData, message)
    }

    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidArgument, message)
    }

    pub(crate) fn too_costly(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::TooCostly, message)
    }

    pub(crate) fn not_edges(message: impl Into<String>) -> Self {
        Self::data(message).into_not_edges()
    }

    pub(crate) fn into_not_edges(self) -> Self {
        Self { kind: ErrorKind::InvalidData, is_not_edges: true, ..self }
    }

    pub(crate) fn is_not_edges(&self) -> bool {
        self.is_not_edges
    }

    pub(crate) fn with_hint(self, hint: SettingHint) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub(crate) fn with_choices(self, choices: Vec<String>) -> Self {
        Self { choices: choices.into(), ..self }
    }

    pub(crate) fn choices(&self) -> &[String] {
        &self.choices
    }

    /// Says where it happened: in which file, line or window.
    pub(crate) fn at(self, location: impl std::fmt::Display) -> Self {
        Self { message: format!("{location}: {}", self.message), ..self }
    }
}
