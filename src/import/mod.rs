//! Bytes to a network, with a report of every guess and every row left out.

mod binning;
mod contacts;
mod default_width;
mod delimited;
mod importer;
mod look_alikes;
mod options;
mod report;
mod unpack;

pub use importer::Importer;
pub(crate) use options::Delimiter;
pub use options::{Binning, Columns, ReadOptions};
pub use report::{Rejection, Report};
