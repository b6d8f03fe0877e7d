use std::fmt;

use serde::{Deserialize, Serialize};

/// What an [`Importer`](super::Importer) read, guessed and left out.
///
/// Every data row is kept, a self-loop or rejected.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// Data rows: all but headers, comments and blank lines.
    pub rows: usize,
    /// Rows that could not be read.
    pub rejected: usize,
    /// Rows that join a vertex to itself, which no path can use.
    pub self_loops: usize,
    /// The first 10,000 rejected rows.
    pub rejections: Vec<Rejection>,
    /// How each file was read, as sentences for people.
    pub notes: Vec<String>,
    /// What was read but may not be what was meant, as sentences for people.
    pub warnings: Vec<String>,
    /// The last file's header, or else its first row, for choosing columns. Set even if that file was refused.
    pub(crate) column_titles: Vec<String>,
    /// The source, target and time columns used in the last file, from 0.
    pub(crate) columns_used: Option<[usize; 3]>,
}

const MOST_REJECTIONS_LISTED: usize = 10_000;

impl Report {
    pub(super) fn reject(&mut self, rejection: Rejection) {
        self.rejected += 1;
        if self.rejections.len() < MOST_REJECTIONS_LISTED {
            self.rejections.push(rejection);
        }
    }
}

/// A row that could not be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rejection {
    /// The name that the file was read under.
    pub file: String,
    /// The line on which the row starts, from 1.
    pub line: usize,
    /// What is wrong with it.
    pub reason: String,
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: line {}: {}", self.file, self.line, self.reason)
    }
}
