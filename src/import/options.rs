use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::network::SnapshotWidth;
use crate::text::quoted;

/// How to read a file's rows. Whatever is `None` is detected.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Which columns hold a contact.
    pub columns: Option<Columns>,
    /// Whether the first row names the columns.
    pub header: Option<bool>,
    /// Makes a bad row an error, instead of an entry in the [`Report`](super::Report).
    pub strict: bool,
    pub(crate) delimiter: Option<Delimiter>,
}

/// How rows become snapshots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Binning {
    /// `None` chooses 1 for whole times that span at most 500, else a round width giving 20 to 200 snapshots.
    pub width: Option<SnapshotWidth>,
    /// Closes up snapshots that have no contact, so that they do not count as waiting.
    pub skip_empty: bool,
    /// A contact leads only from its source to its target.
    pub directed: bool,
}

/// The source, target and time columns, parsed from names or positions from 1: `from,to,year` or `2,3,1`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Columns(pub(crate) [String; 3]);

impl FromStr for Columns {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let parts: Vec<_> = text.split(',').map(|part| part.trim().to_owned()).collect();
        match <[String; 3]>::try_from(parts) {
            Ok(parts) if parts.iter().all(|part| !part.is_empty()) => Ok(Self(parts)),
            _ => Err(Error::usage(format!(
                "{} is not three columns. Give the source, the target and the time, as names or as positions from 1, like 2,3,1",
                quoted(text)
            ))),
        }
    }
}

/// What separates the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Delimiter {
    Tab,
    Semicolon,
    Bar,
    Comma,
    /// Any run of spaces and tabs
    Spaces,
}
