//! Bytes to a network, with a report of every guess and every row left out.
//!
//! `bytes` unpacks and decodes. Each of the `formats` then gives a `table`, whose columns get their roles in one
//! place; only GEXF has no table. `times` reads the time cells, the `store` holds the contacts, and `binning` cuts
//! them into snapshots.

mod archive_members;
mod binning;
mod bytes;
mod feed;
mod formats;
mod importer;
mod limits;
mod options;
mod part;
mod preview;
mod project;
mod report;
mod role_choice;
mod store;
mod table;
mod times;

pub(crate) use binning::{Binned, Tally};
pub(crate) use bytes::{SeekableInput, Stream};
pub(crate) use feed::{Feed, Line};
pub use importer::Importer;
pub(crate) use limits::LONGEST_LINE;
pub(crate) use options::{Brackets, ColumnList, Contents, Decimal, Delimiter, TimeUnit, UtcOffset};
pub use options::{Columns, DateOrder, ReadOptions};
pub(crate) use preview::{Format, Preview, Role};
pub(crate) use project::{Cover, gzipped, sketch_project};
pub use report::{Rejection, Report};
