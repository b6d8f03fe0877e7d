//! The start of each table as it was understood, for the import dialog.

use serde::{Deserialize, Serialize};

use super::read_options::{BracketMeaning, DateOrder, DecimalMark, Delimiter, RowMeaning, TableContents, TimeUnit};
use crate::network::TimeKind;

pub(super) const PREVIEW_ROWS: usize = 6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TablePreview {
    /// The index of the user's file that the table is in.
    pub(crate) input: usize,
    pub(crate) name: String,
    pub(crate) format: InputFormat,
    pub(crate) contents: TableContents,
    #[serde(default)]
    pub(crate) meaning: RowMeaning,
    /// Lines above the table and its header.
    pub(crate) skipped_lines: usize,
    /// The column names, or empty if there is no header.
    pub(crate) header: Vec<String>,
    /// The role of each column shown.
    pub(crate) roles: Vec<ColumnRole>,
    pub(crate) rows: Vec<PreviewRow>,
    pub(crate) times: TimeStyle,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PreviewRow {
    pub(crate) line: usize,
    pub(crate) cells: Vec<String>,
    /// What the row was read as, or why it was not.
    pub(crate) reading: Result<String, String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum InputFormat {
    Text {
        delimiter: Delimiter,
        encoding: String,
    },
    Sheet,
    Json,
    Gexf,
    GraphMl,
    Parquet,
    /// A bibliography with a line for each field.
    Tagged,
}

/// What a column is used for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum ColumnRole {
    Unused,
    Source,
    Target,
    Time,
    /// Joined to the time, as a time of day is to a date.
    MoreTime,
    End,
    MoreEnd,
    SourceGroup,
    TargetGroup,
    SourceLabel,
    TargetLabel,
    Id,
    Label,
    Group,
    /// The rest of an id, or for targets perhaps another list of them.
    MoreSource,
    MoreTarget,
    Members,
    MoreMembers,
    Event,
    MoreEvent,
    Duration,
}

impl ColumnRole {
    /// The role of the columns that are joined to one with this role.
    pub(crate) fn continuation(self) -> Option<Self> {
        match self {
            Self::Source => Some(Self::MoreSource),
            Self::Target => Some(Self::MoreTarget),
            Self::Members => Some(Self::MoreMembers),
            Self::Event => Some(Self::MoreEvent),
            Self::Time => Some(Self::MoreTime),
            Self::End => Some(Self::MoreEnd),
            _ => None,
        }
    }
}

/// How a table writes its times. A field is `None` if it does not apply or nothing has shown it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct TimeStyle {
    pub(crate) kind: TimeKind,
    pub(crate) unit: Option<TimeUnit>,
    pub(crate) order: Option<DateOrder>,
    pub(crate) decimal: Option<DecimalMark>,
    pub(crate) brackets: Option<BracketMeaning>,
}
