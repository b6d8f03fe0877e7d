//! The flags that say what to read, and how.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::Args;
use clap::builder::BoolishValueParser;

use super::value_checks::at_least_one;
use crate::error::SettingHint;
use crate::io::import::{
    BracketMeaning, ColumnList, Columns, DateOrder, DecimalMark, Delimiter, ReadOptions, RowFilter, RowMeaning,
    TableContents, TimeSource, TimeUnit, UtcOffset,
};
use crate::network::{Binning, SnapshotWidth};

const SNAPSHOTS: &str = "Snapshots";
const ROWS: &str = "What a row means (detected unless given)";
const FILTERS: &str = "Which rows and ids";
const READING: &str = "Reading (detected unless given)";

#[derive(Args)]
pub(crate) struct InputFlags {
    /// Delimited text, JSON, GEXF, GraphML, xlsx, Parquet, a bibliography or a project; plain, gzip, zip or tar. Several are one network; - is standard input
    #[arg(required = true, value_name = "FILE")]
    pub(crate) files: Vec<PathBuf>,
    /// A table with a row per vertex, which gives labels and groups
    #[arg(long, value_name = "FILE")]
    pub(crate) vertices: Option<PathBuf>,
    /// Stop at a bad row, instead of reporting it and going on
    #[arg(long)]
    strict: bool,
    /// List each rejected row, instead of one for each cause
    #[arg(long)]
    pub(crate) list_rejected: bool,

    /// Width of a snapshot: a number in the file's unit, or 20s, 15min, 1h, 1d, 1w, 1mo, 1y [default: chosen to suit]
    #[arg(long, value_name = "WIDTH", allow_negative_numbers = true, help_heading = SNAPSHOTS)]
    snapshot: Option<SnapshotWidth>,
    /// Close up snapshots that have no edge
    #[arg(long, help_heading = SNAPSHOTS)]
    skip_empty: bool,
    /// An edge needs N rows in its snapshot [default: 1]
    #[arg(long, value_name = "N", value_parser = at_least_one, help_heading = SNAPSHOTS)]
    min_contacts: Option<NonZeroUsize>,
    /// A contact leads only from its source to its target
    #[arg(long, help_heading = SNAPSHOTS)]
    directed: bool,
    /// The clock that snapshots align to, and that dates with no zone are in, such as +02:00 [default: UTC]
    #[arg(long, value_name = "OFFSET", allow_hyphen_values = true, help_heading = SNAPSHOTS)]
    utc_offset: Option<UtcOffset>,

    /// An IANA zone such as Europe/Berlin, with its summer time, in place of --utc-offset
    #[arg(long, value_name = "NAME", conflicts_with = "utc_offset", help_heading = SNAPSHOTS)]
    time_zone: Option<String>,

    /// What a row stands for; its columns are then guessed
    #[arg(long, value_enum, value_name = "KIND", help_heading = ROWS)]
    row_is: Option<RowMeaning>,
    /// Names, or positions from 1. Leave out TIME for one snapshot. + joins the parts of a time or an id; FROM,TO+CC,DATE has two lists of targets
    #[arg(long, value_name = "S,T,TIME[,END]", help_heading = ROWS)]
    columns: Option<Columns>,
    /// Everyone listed in this cell meets, or in these cells if joined by +
    #[arg(long, value_name = "COLUMN", conflicts_with = "columns", help_heading = ROWS)]
    members: Option<String>,
    /// With --members: everyone with the same event and time meets
    #[arg(long, value_name = "COLUMN", requires = "members", help_heading = ROWS)]
    event: Option<String>,
    /// The time, where --columns does not give it
    #[arg(long, value_name = "TIME[,END]|none", help_heading = ROWS)]
    time: Option<ColumnList>,
    /// What separates the names in a cell; none keeps a cell whole
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, help_heading = ROWS)]
    split: Option<String>,
    /// Leave out groups with more than N members [default: 500]
    #[arg(long, value_name = "N", help_heading = ROWS)]
    max_group: Option<usize>,
    /// A row lasts this long from its time
    #[arg(long, value_name = "COLUMN", help_heading = ROWS)]
    duration: Option<String>,
    /// Where the times come from
    #[arg(long, value_enum, value_name = "SOURCE", help_heading = ROWS)]
    time_from: Option<TimeSource>,

    /// Keep the rows that pass, such as 'weight>0'. The signs are = != < <= > >=; may be repeated
    #[arg(long = "where", value_name = "CONDITION", help_heading = FILTERS)]
    filters: Vec<RowFilter>,
    /// This id means nobody; may be repeated
    #[arg(long, value_name = "ID", allow_negative_numbers = true, help_heading = FILTERS)]
    ignore: Vec<String>,
    /// Make one vertex of names that differ only in case or spacing
    #[arg(long, help_heading = FILTERS)]
    merge_similar: bool,

    /// How to read a date like 03/04/2020
    #[arg(long, value_name = "dmy|mdy|ymd", help_heading = READING)]
    date_order: Option<DateOrder>,
    /// What a time that is a number stands for
    #[arg(long, value_enum, value_name = "UNIT", help_heading = READING)]
    time_unit: Option<TimeUnit>,
    /// The decimal mark in times
    #[arg(long, value_enum, value_name = "MARK", help_heading = READING)]
    decimal: Option<DecimalMark>,
    /// What a cell like [1, 5] holds
    #[arg(long, value_enum, value_name = "KIND", help_heading = READING)]
    brackets: Option<BracketMeaning>,
    /// What separates the cells
    #[arg(long, value_enum, help_heading = READING)]
    delimiter: Option<Delimiter>,
    /// Whether the first row names the columns
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true, help_heading = READING)]
    header: Option<bool>,
    /// How many lines lie above the table and its header
    #[arg(long, value_name = "N", help_heading = READING)]
    skip_lines: Option<usize>,
    /// Such as utf-8, windows-1252 or shift_jis
    #[arg(long, value_name = "NAME", help_heading = READING)]
    encoding: Option<String>,
    /// The one sheet of a workbook, or file of an archive, to read
    #[arg(long, value_name = "NAME", help_heading = READING)]
    part: Option<String>,
    /// The columns with the groups of the source and the target; one for members, and one attribute in GEXF and GraphML
    #[arg(long, value_name = "S,T|none", help_heading = READING)]
    groups: Option<ColumnList>,
    /// The columns with their labels
    #[arg(long, value_name = "S,T|none", help_heading = READING)]
    labels: Option<ColumnList>,
    /// The columns of a list of vertices; any but the id may be blank
    #[arg(long, value_name = "ID,LABEL,GROUP", help_heading = READING)]
    vertex_columns: Option<ColumnList>,
    /// Keep sources and targets apart even where their ids are the same, as user:7 and item:7
    #[arg(long, help_heading = READING)]
    bipartite: bool,
}

impl InputFlags {
    /// The read options for each file, followed by those for the list of vertices if there is one.
    pub(crate) fn options(&self) -> Vec<ReadOptions> {
        let shared = ReadOptions {
            strict: self.strict,
            encoding: self.encoding.clone(),
            vertex_columns: self.vertex_columns.clone(),
            ..ReadOptions::default()
        };
        let for_vertices = ReadOptions { contents: Some(TableContents::Vertices), ..shared.clone() };
        let for_edges = ReadOptions {
            // With the list named, no other file need be suspected of being one.
            contents: self.vertices.as_ref().map(|_| TableContents::Edges),
            columns: self.columns.clone(),
            header: self.header,
            date_order: self.date_order,
            part: self.part.clone(),
            delimiter: self.delimiter,
            skip_lines: self.skip_lines,
            groups: self.groups.clone(),
            labels: self.labels.clone(),
            bipartite: self.bipartite,
            time_unit: self.time_unit,
            decimal: self.decimal,
            brackets: self.brackets,
            utc_offset: self.utc_offset,
            time_zone: self.time_zone.clone(),
            row_meaning: self.row_is,
            members: self.members.clone(),
            event: self.event.clone(),
            time: self.time.clone(),
            split: self.split.clone(),
            max_group: self.max_group,
            time_from: self.time_from,
            duration: self.duration.clone(),
            filters: self.filters.clone(),
            ignore: self.ignore.clone(),
            merge_similar: self.merge_similar,
            ..shared
        };
        self.files.iter().map(|_| for_edges.clone()).chain(self.vertices.as_ref().map(|_| for_vertices)).collect()
    }

    /// The binning that a project file saved, overridden by the flags.
    pub(crate) fn binning(&self, saved: Binning) -> Binning {
        Binning {
            width: self.snapshot.or(saved.width),
            skip_empty: self.skip_empty || saved.skip_empty,
            directed: self.directed || saved.directed,
            min_contacts: self.min_contacts.map_or(saved.min_contacts, NonZeroUsize::get),
        }
    }
}

pub(crate) fn flag_for(setting: SettingHint) -> &'static str {
    match setting {
        SettingHint::Brackets => "--brackets intervals|timestamps",
        SettingHint::Columns => "--columns SOURCE,TARGET,TIME[,END]",
        SettingHint::DateOrder => "--date-order dmy|mdy",
        SettingHint::DateOrderWithYear => "--date-order dmy|mdy|ymd",
        SettingHint::Decimal => "--decimal point|comma",
        SettingHint::Delimiter => "--delimiter",
        SettingHint::Depth => "--depth",
        SettingHint::Encoding => "--encoding",
        SettingHint::Members => "--members COLUMN --time COLUMN",
        SettingHint::MinContacts => "--min-contacts",
        SettingHint::Part => "--part",
        SettingHint::RowMeaning => "--row-is group",
        SettingHint::SnapshotWidth => "--snapshot",
        SettingHint::TimeUnit => "--time-unit",
        SettingHint::VertexColumns => "--vertex-columns ID,LABEL,GROUP",
        SettingHint::Vertices => "--vertices FILE",
    }
}
