//! The options that override what the importer would detect.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::row_filter::RowFilter;
use super::times::parse_zone;
use crate::error::{Error, Result};
use crate::network::offset_name;
use crate::text::quoted;

/// How to read a file's rows. Whatever is `None` is detected.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Which columns hold a contact.
    pub columns: Option<Columns>,
    /// Whether the first row names the columns.
    pub header: Option<bool>,
    /// How to read a date like `03/04/2020`.
    pub date_order: Option<DateOrder>,
    /// Makes a bad row an error, instead of an entry in the [`Report`](super::Report).
    pub strict: bool,
    pub(crate) contents: Option<TableContents>,
    /// The one file of an archive, or sheet of a workbook, to read.
    pub part: Option<String>,
    /// A name from the WHATWG Encoding Standard, such as `windows-1252`.
    pub encoding: Option<String>,
    /// What separates the cells of a row.
    pub delimiter: Option<Delimiter>,
    /// How many lines lie above the table and its header.
    pub skip_lines: Option<usize>,
    /// The columns with the groups of the source and the target. In GEXF, one attribute.
    pub groups: Option<ColumnList>,
    /// The columns with their labels.
    pub labels: Option<ColumnList>,
    /// The id, label and group columns of a list of vertices.
    pub vertex_columns: Option<ColumnList>,
    /// Keeps sources and targets apart, even where their ids are the same.
    pub bipartite: bool,
    /// What a time that is written as a number stands for.
    pub time_unit: Option<TimeUnit>,
    /// The decimal mark in times.
    pub decimal: Option<DecimalMark>,
    /// What a cell like `[1, 5]` holds.
    pub brackets: Option<BracketMeaning>,
    /// The clock that snapshots align to, and that dates with no zone are in. The default is UTC.
    pub utc_offset: Option<UtcOffset>,
    /// An IANA zone such as `Europe/Berlin`, with its summer time, in place of `utc_offset`.
    pub time_zone: Option<String>,
    /// What a row stands for. `members` and `event` imply it.
    pub row_meaning: Option<RowMeaning>,
    /// The column that lists everyone who meets, or several joined by `+`. With `event`, it names one member.
    pub members: Option<String>,
    /// The column that names an event. The members with the same event and time meet.
    pub event: Option<String>,
    /// The time column, then any end of an interval, where `columns` is not given.
    pub time: Option<ColumnList>,
    /// What separates the names in a cell. `none` keeps each cell whole.
    pub split: Option<String>,
    /// Groups with more members than this are left out, and counted in the report. The default is 500.
    pub max_group: Option<usize>,
    /// Whether times come from the rows, or each file or sheet is a snapshot.
    pub time_from: Option<TimeSource>,
    /// The column that says how long a row lasts from its time.
    pub duration: Option<String>,
    /// Only the rows that pass all of these are read.
    pub filters: Vec<RowFilter>,
    /// Ids that mean nobody, such as `-1`.
    pub ignore: Vec<String>,
    /// Makes one vertex of names that differ only in case or spacing.
    pub merge_similar: bool,
    /// Takes every row as a pair, and never doubts the first guess at its columns. Work that was stored by a release
    /// which did so must give the same network again.
    pub(crate) trusts_first_guess: bool,
}

impl ReadOptions {
    /// A group of 500 already gives 124,750 contacts.
    pub(crate) const DEFAULT_MAX_GROUP: usize = 500;

    pub(crate) fn largest_group(&self) -> usize {
        self.max_group.unwrap_or(Self::DEFAULT_MAX_GROUP)
    }

    /// Whether the user has said which columns hold the vertices.
    pub(crate) fn chooses_vertices(&self) -> bool {
        self.columns.is_some() || self.members.is_some()
    }

    pub(crate) fn keeps_cells_whole(&self) -> bool {
        self.split.as_deref() == Some("none") || self.row_meaning == Some(RowMeaning::Pair)
    }

    /// Leaves the meaning of a row, and all its columns, to detection again.
    pub(crate) fn forget_columns(&mut self) {
        (self.row_meaning, self.columns, self.members, self.event) = Default::default();
        (self.time, self.duration, self.groups, self.labels) = Default::default();
    }
}

/// What a row of a table stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum RowMeaning {
    /// A source meets a target
    #[default]
    Pair,
    /// A source meets each of several targets, as in an email
    OneToMany,
    /// Everyone that it lists meets, as the authors of a paper do
    Group,
    /// One member of an event, who meets the other members
    Member,
}

/// Where the times come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum TimeSource {
    /// Each file or sheet is a snapshot, timed by its name or else by its order
    File,
    /// The time column. Files with none are one snapshot, whatever their names
    Rows,
}

/// The source and target columns, then any time, then any end of an interval.
///
/// They are parsed from names or positions from 1: `from,to,year` or `2,3,1`. `date+time` joins two columns, as
/// `household+member` joins the parts of an id. In `from,to+cc,date` the one source meets everyone in both columns.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Columns(pub(crate) Vec<String>);

impl FromStr for Columns {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let parts = split(text);
        if (2..=4).contains(&parts.len()) && parts.iter().all(|part| !part.is_empty()) {
            return Ok(Self(parts));
        }
        Err(Error::usage(format!(
            "{} is not two to four columns. Give the source, the target, any time and any end, as names or as positions from 1, like 2,3,1",
            quoted(text)
        )))
    }
}

/// Column names or positions from 1, made from text such as `"id,,class".into()`. `none` gives an empty list.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColumnList(pub(crate) Vec<String>);

impl From<&str> for ColumnList {
    fn from(text: &str) -> Self {
        Self(if text == "none" { Vec::new() } else { split(text) })
    }
}

fn split(text: &str) -> Vec<String> {
    text.split(',').map(|part| part.trim().to_owned()).collect()
}

/// The order of a date's three numbers. A date that starts with a year of four digits needs none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DateOrder {
    /// `31/12/2020`
    DayFirst,
    /// `12/31/2020`
    MonthFirst,
    /// `20/12/31`
    YearFirst,
}

impl FromStr for DateOrder {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.to_ascii_lowercase().as_str() {
            "dmy" => Ok(Self::DayFirst),
            "mdy" => Ok(Self::MonthFirst),
            "ymd" => Ok(Self::YearFirst),
            _ => Err(Error::usage(format!("{} is no order of a date. Give dmy, mdy or ymd", quoted(text)))),
        }
    }
}

/// What a table lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum TableContents {
    Edges,
    Vertices,
}

/// What separates the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Delimiter {
    /// A tab
    Tab,
    /// A semicolon
    Semicolon,
    /// A vertical bar
    Bar,
    /// A comma
    Comma,
    /// Any run of spaces and tabs
    Spaces,
}

/// What a time that is written as a number stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum TimeUnit {
    /// Just a number
    Plain,
    /// Unix seconds
    S,
    /// Unix milliseconds
    Ms,
    /// Unix microseconds
    Us,
    /// Unix nanoseconds
    Ns,
    /// A date's digits, such as 20201231 or 20201231235959
    Yyyymmdd,
    /// A spreadsheet's days since 1900
    Excel,
}

/// What comes before a number's decimals. The other mark may group its thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum DecimalMark {
    /// As in 1.5
    Point,
    /// As in 1,5
    Comma,
}

/// What a cell like `[1, 5]` holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum BracketMeaning {
    /// From 1 to 5
    Intervals,
    /// At 1 and at 5
    Timestamps,
}

/// A fixed offset from UTC, parsed from text such as `+02:00`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct UtcOffset(
    /// The offset in seconds.
    pub(crate) i32,
);

impl FromStr for UtcOffset {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        parse_zone(text).map(Self).ok_or_else(|| {
            Error::usage(format!("{} is no offset from UTC. Give one like +02:00 or -05:00", quoted(text)))
        })
    }
}

impl fmt::Display for UtcOffset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&offset_name(self.0))
    }
}
