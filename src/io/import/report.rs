//! The report of an import: its row counts, rejected rows, notes and warnings.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::table_preview::TablePreview;
use crate::io::project_file::ProjectMetadata;
use crate::text::counted;

/// What an [`Importer`](super::Importer) read, guessed and left out.
///
/// Every data row is kept, a self-loop or rejected.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// Data rows: all but titles, headers, comments and blank lines. In GEXF, the edges.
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
    /// The first few tables, including one that was refused.
    pub(crate) previews: Vec<TablePreview>,
    /// The files of each archive and the sheets of each workbook, with the input that they are in.
    pub(crate) parts: Vec<(usize, String)>,
    /// The metadata of the project file, if one was read.
    // The field was released under this name, so its serialised form keeps it.
    #[serde(rename = "cover")]
    pub(crate) metadata: Option<ProjectMetadata>,
}

const MOST_REJECTIONS_LISTED: usize = 10_000;
const MOST_PREVIEWS: usize = 100;

impl Report {
    pub(super) fn reject(&mut self, file: &str, line: usize, reason: String) {
        self.rejected += 1;
        if self.rejections.len() < MOST_REJECTIONS_LISTED {
            self.rejections.push(Rejection { file: file.to_owned(), line, reason });
        }
    }

    pub(super) fn note(&mut self, file: &str, text: impl fmt::Display) {
        self.notes.push(format!("{file}: {text}"));
    }

    pub(super) fn warn(&mut self, file: &str, text: impl fmt::Display) {
        self.warnings.push(format!("{file}: {text}"));
    }

    pub(super) fn show(&mut self, preview: TablePreview) {
        // Every input needs a preview, or its settings could not be changed.
        if self.previews.len() < MOST_PREVIEWS || self.previews.iter().all(|shown| shown.input != preview.input) {
            self.previews.push(preview);
        }
    }
}

/// A row that could not be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rejection {
    /// The name that the file was read under.
    pub file: String,
    /// The line on which the row starts, from 1. In a workbook, the row's number.
    pub line: usize,
    /// What is wrong with it.
    pub reason: String,
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: line {}: {}", self.file, self.line, self.reason)
    }
}

/// Lines that were not rejected, but that the user should hear of.
#[derive(Default)]
pub(super) struct NotedLines {
    lines: usize,
    first: Option<usize>,
}

impl NotedLines {
    pub(super) fn count(&mut self, line: usize) {
        self.lines += 1;
        self.first.get_or_insert(line);
    }

    /// Returns a sentence like `2 lines skipped, from line 7`, or `None` if there were no such lines.
    pub(super) fn sentence(&self, noun: &str, what: &str) -> Option<String> {
        Some(format!("{} {what}, from line {}", counted(self.lines, noun), self.first?))
    }
}
