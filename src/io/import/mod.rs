//! Turns files into a network, with a report of every guess and every row left out.
//!
//! The sub-folders follow each other in this order:
//!
//! 1. `decoding` detects compression, and turns bytes into text.
//! 2. `formats` detects the file's format, decompresses it, and splits it into rows of cells.
//! 3. `table` finds the header, what a row means and the columns' roles, for all formats but GEXF alike. `table/review`
//!    judges that guess by the network that it gives.
//! 4. `times` parses the time cells.
//! 5. `store` collects the contacts, names, labels and groups of all the files.
//! 6. `binning` sorts the contacts into snapshots, and builds the network.
//!
//! `project` saves the store as a project file, and reads one straight back into it. `importer` is the entry point.
//! `stream` reads rows as they arrive, in the way that the importer read the first of them.

mod archive_members;
mod binning;
mod column_role_overrides;
mod decoding;
mod formats;
mod importer;
mod input_part;
mod limits;
mod network_builder;
mod option_checks;
mod project;
mod python_literal;
mod read_options;
mod report;
mod row_filter;
mod row_times;
mod snapshot_files;
mod store;
mod stream;
mod suggestions;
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
    BracketMeaning, ColumnList, Columns, DateOrder, DecimalMark, Delimiter, ReadOptions, RowMeaning, TimeSource,
    TimeUnit, UtcOffset,
};
pub use report::{Rejection, Report};
pub use row_filter::RowFilter;
pub(crate) use stream::{ColumnOrder, StreamHead, StreamRow, StreamRowReader};
pub(crate) use suggestions::{OptionChange, SuggestedReading};
pub(crate) use table_preview::{ColumnRole, InputFormat, TablePreview};
