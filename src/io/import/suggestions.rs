//! Changes to the read options that the importer proposes. The command line prints them as flags, and the import dialog
//! makes buttons of them.

use serde::{Deserialize, Serialize};

use super::read_options::{ColumnList, Columns, ReadOptions, RowMeaning, TimeSource};
use super::row_filter::RowFilter;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum OptionChange {
    /// Each column is given as the user would type it.
    Ends(Vec<String>),
    Members {
        members: String,
        event: Option<String>,
        time: Vec<String>,
    },
    OneToMany,
    Duration(String),
    Filter(RowFilter),
    Ignore(Vec<String>),
    MaxGroup(usize),
    MergeSimilar,
    TimeFromFile,
}

impl OptionChange {
    pub(crate) fn apply(&self, options: &mut ReadOptions) {
        if matches!(self, Self::Ends(_) | Self::Members { .. }) {
            options.forget_columns();
        }
        match self.clone() {
            Self::Ends(columns) => options.columns = Some(Columns(columns)),
            Self::Members { members, event, time } => {
                (options.members, options.event, options.time) = (Some(members), event, Some(ColumnList(time)))
            }
            Self::OneToMany => options.row_meaning = Some(RowMeaning::OneToMany),
            Self::Duration(column) => options.duration = Some(column),
            Self::Filter(filter) => options.filters.push(filter),
            Self::Ignore(ids) => options.ignore.extend(ids),
            Self::MaxGroup(most) => options.max_group = Some(most),
            Self::MergeSimilar => options.merge_similar = true,
            Self::TimeFromFile => options.time_from = Some(TimeSource::File),
        }
    }

    /// Whether it concerns all files, whatever their columns.
    pub(crate) fn is_for_all_files(&self) -> bool {
        matches!(self, Self::Ignore(_) | Self::MaxGroup(_) | Self::MergeSimilar | Self::TimeFromFile)
    }
}

/// A change that would settle one of the report's warnings.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct OptionOffer {
    /// How that warning starts.
    pub(crate) warning: String,
    /// The index of the file that it is about.
    pub(crate) input: usize,
    pub(crate) change: OptionChange,
}

/// One way to read a table that the importer is unsure of, with what its first rows would give.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SuggestedReading {
    pub(crate) meaning: RowMeaning,
    pub(crate) change: OptionChange,
    /// Such as `"from" meets "to" at "date"`.
    pub(crate) sentence: String,
    /// Such as `6 vertices and 8 pairs, in one piece`.
    pub(crate) network: String,
    /// The first few contacts, each as its two vertices and its time.
    pub(crate) examples: Vec<[String; 3]>,
}
