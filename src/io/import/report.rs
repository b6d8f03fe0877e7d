//! The report of an import: its row counts, rejected rows, notes and warnings.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::suggestions::{OptionChange, OptionOffer, SuggestedReading};
use super::table_preview::TablePreview;
use crate::io::project_file::ProjectMetadata;
use crate::text::counted;

/// What an [`Importer`](super::Importer) read, guessed and left out.
///
/// Every data row gives contacts, or is counted once among those that give none.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Report {
    /// Data rows: all but titles, headers, comments and blank lines. In GEXF, the edges.
    pub rows: usize,
    /// Rows that could not be read.
    pub rejected: usize,
    /// Rows that join a vertex to itself, which no path can use.
    pub self_loops: usize,
    /// Rows that fail a filter, or in which an end means nobody.
    pub filtered: usize,
    /// Rows whose vertex has nobody to meet, such as a paper with one author.
    pub alone: usize,
    /// Rows of groups that are larger than [`ReadOptions::max_group`](crate::ReadOptions::max_group).
    pub in_large_groups: usize,
    /// The contacts that the other rows give: one for a pair, and one for each two members of a group.
    pub contacts: usize,
    /// The first 10,000 rejected rows.
    pub rejections: Vec<Rejection>,
    /// How each file was read, as sentences for people.
    pub notes: Vec<String>,
    /// What was read but may not be what was meant, as sentences for people.
    pub warnings: Vec<String>,
    pub(crate) offers: Vec<OptionOffer>,
    /// The best ways to read the table that the import stopped at.
    pub(crate) readings: Vec<SuggestedReading>,
    /// Whether it stopped at a guess that had raised no question by itself.
    pub(crate) has_doubted_guess: bool,
    /// For each cause of a note or warning, its first message and how often it has come again.
    causes: BTreeMap<String, (String, usize)>,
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
        let text = text.to_string();
        add_once(&mut self.notes, &mut self.causes, format!("note {text}"), format!("{file}: {text}"));
    }

    pub(super) fn warn(&mut self, file: &str, text: impl fmt::Display) {
        let text = text.to_string();
        // Any names of files inside an archive come first.
        let cause = cause_of(text.rsplit(": ").next().unwrap_or_default());
        add_once(&mut self.warnings, &mut self.causes, cause, format!("{file}: {text}"));
    }

    /// Warns, and proposes the change that would settle it.
    pub(super) fn offer(&mut self, (input, file): (usize, &str), text: impl fmt::Display, change: OptionChange) {
        let known = self.warnings.len();
        self.warn(file, text);
        self.offers.extend(self.warnings.get(known).map(|warning| OptionOffer {
            warning: warning.clone(),
            input,
            change,
        }));
    }

    pub(crate) fn offer_for(&self, warning: &str) -> Option<&OptionOffer> {
        self.offers.iter().find(|offer| warning.starts_with(&offer.warning))
    }

    /// The listed rejections, gathered by cause in the order of their first rows.
    pub(crate) fn rejections_by_cause(&self) -> Vec<Vec<&Rejection>> {
        let (mut places, mut groups) = (BTreeMap::new(), Vec::<Vec<_>>::new());
        for rejection in &self.rejections {
            let place = *places.entry(cause_of(&rejection.reason)).or_insert(groups.len());
            groups.resize(groups.len().max(place + 1), Vec::new());
            groups[place].push(rejection);
        }
        groups
    }

    pub(super) fn show(&mut self, preview: TablePreview) {
        // Every input needs a preview, or its settings could not be changed.
        if self.previews.len() < MOST_PREVIEWS || self.previews.iter().all(|shown| shown.input != preview.input) {
            self.previews.push(preview);
        }
    }
}

/// A message without its quotations and numbers, which is what messages with one cause share.
fn cause_of(message: &str) -> String {
    let mut pieces = message.split('"');
    let (first, last) = (pieces.next().unwrap_or_default(), pieces.next_back().unwrap_or_default());
    let words =
        first.split(' ').chain(last.split(' ')).filter(|word| !word.starts_with(|first: char| first.is_ascii_digit()));
    words.map(|word| word.trim_end_matches('s')).collect()
}

/// Adds the first message of a cause, and counts the later ones at its end.
fn add_once(
    messages: &mut Vec<String>,
    causes: &mut BTreeMap<String, (String, usize)>,
    cause: String,
    message: String,
) {
    let Some((first, repeats)) = causes.get_mut(&cause) else {
        causes.insert(cause, (message.clone(), 0));
        return messages.push(message);
    };
    *repeats += 1;
    if let Some(shown) = messages.iter_mut().find(|shown| shown.starts_with(&**first)) {
        *shown = format!("{first} (and likewise in {})", counted(*repeats, "more file"));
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
