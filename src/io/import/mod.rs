//! Bytes to a network, with a report of every guess and every row left out.
//!
//! `bytes` unpacks and decodes. Each of the `formats` then gives a `table`, whose columns get their roles in one
//! place; only GEXF has no table. `times` reads the time cells, the `store` holds the contacts, and `binning` cuts
//! them into snapshots.

mod archive_members;
mod binning;
mod column_role_overrides;
mod decoding;
mod formats;
mod importer;
mod input_part;
mod limits;
mod network_builder;
mod project;
mod read_options;
mod report;
mod store;
mod stream_line_reader;
mod table;
mod table_preview;
mod times;

pub(crate) use binning::{BinnedNetwork, RowCounts};
pub(crate) use decoding::{SeekableInput, UnseekableInput};
pub use importer::Importer;
pub(crate) use limits::LONGEST_LINE;
pub use network_builder::NetworkBuilder;
pub(crate) use project::{drawing_as_project, gzipped};
pub(crate) use read_options::TableContents;
pub use read_options::{
    BracketMeaning, ColumnList, Columns, DateOrder, DecimalMark, Delimiter, ReadOptions, TimeUnit, UtcOffset,
};
pub use report::{Rejection, Report};
pub(crate) use stream_line_reader::{StreamLine, StreamLineReader};
pub(crate) use table_preview::{ColumnRole, InputFormat, TablePreview};
