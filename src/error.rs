//! The one error type that every front end shows.

/// Why a file, a setting or a question was refused. The message names the cause and the way out.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: String,
    pub(crate) fault: Fault,
    /// The setting that would mend it, which each front end names in its own way.
    pub(crate) setting: Option<SettingHint>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    Data,
    /// Bad data that is no list of edges at all, which an archive may hold beside its edges.
    NotEdges,
    Usage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) enum SettingHint {
    Brackets,
    Columns,
    DateOrder,
    Decimal,
    Delimiter,
    Depth,
    Encoding,
    MinContacts,
    Part,
    SnapshotWidth,
    TimeUnit,
    VertexColumns,
    Vertices,
    /// The date order, where the year may come first.
    YearPlace,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn data(message: impl Into<String>) -> Self {
        Self { message: message.into(), fault: Fault::Data, setting: None }
    }

    pub(crate) fn not_edges(message: impl Into<String>) -> Self {
        Self { fault: Fault::NotEdges, ..Self::data(message) }
    }

    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self { message: message.into(), fault: Fault::Usage, setting: None }
    }

    pub(crate) fn with_hint(self, setting: SettingHint) -> Self {
        Self { setting: Some(setting), ..self }
    }

    /// Says where it happened: in which file, line or window.
    pub(crate) fn at(self, place: impl std::fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }
}
