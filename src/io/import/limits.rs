//! How much one import may hold. Together these limits refuse an input before it takes more than 3 GB of memory.
//! `docs/input.md` lists them.

use crate::error::{Error, Result};
use crate::text::with_commas;

/// Bytes in a line, a JSON row, or an XML tag or text.
pub(crate) const LONGEST_LINE: usize = 1_000_000;
/// Bytes that one file may decompress to.
pub(super) const MOST_UNPACKED: u64 = 4_000_000_000;
/// Bytes of an archive that must be held in memory, because it comes through a pipe, gzip or another archive.
pub(super) const LARGEST_HELD_ARCHIVE: usize = 250_000_000;

/// Bytes of a Parquet file, which is held in memory, and of one of its pages once that is unpacked.
pub(super) const LARGEST_PARQUET: usize = 500_000_000;

/// The largest count that is allowed, with what to say when it is exceeded.
pub(super) struct ImportLimit {
    pub(super) most: usize,
    what: &'static str,
    way_out: &'static str,
}

const A_PART: &str = "Open a part of the data";

pub(super) const ROWS: ImportLimit = ImportLimit { most: 70_000_000, what: "rows", way_out: A_PART };
pub(super) const CONTACTS: ImportLimit = ImportLimit {
    most: 70_000_000,
    what: "contacts",
    way_out: "Lower the size of the largest group, or open a part of the data",
};
pub(super) const EVENT_ROWS: ImportLimit = ImportLimit { most: 20_000_000, what: "members of events", way_out: A_PART };
pub(super) const LINES: ImportLimit = ImportLimit { most: 150_000_000, what: "lines", way_out: A_PART };
pub(super) const INTERVALS: ImportLimit =
    ImportLimit { most: 20_000_000, what: "intervals and listed times", way_out: A_PART };
pub(super) const NAMES: ImportLimit = ImportLimit { most: 10_000_000, what: "different names", way_out: A_PART };
pub(super) const NAME_BYTES: ImportLimit = ImportLimit {
    most: 250_000_000,
    what: "bytes of names",
    way_out: "Check that the source and target are the right columns",
};
pub(super) const COLUMNS: ImportLimit =
    ImportLimit { most: 16_384, what: "columns", way_out: "Each contact needs a row of its own" };
pub(super) const DEPTH: ImportLimit =
    ImportLimit { most: 64, what: "levels of nesting", way_out: "Export the edges as a flat list" };
pub(super) const COMPRESSION_DEPTH: ImportLimit =
    ImportLimit { most: 3, what: "archives inside each other", way_out: "Unpack it first" };
pub(super) const PARTS: ImportLimit =
    ImportLimit { most: 10_000, what: "files, sheets or lists in it", way_out: "Join them into fewer" };
pub(super) const XML_ATTRIBUTES: ImportLimit =
    ImportLimit { most: 1000, what: "attributes", way_out: "Export it with fewer" };
pub(super) const XML_VALUES: ImportLimit =
    ImportLimit { most: 1_000_000, what: "values for one node or edge", way_out: "Export it with fewer" };
pub(super) const PARQUET_COLUMNS: ImportLimit =
    ImportLimit { most: 1000, what: "columns", way_out: "Export just those that are needed" };

/// Only this many distinct JSON keys become columns. Later ones are ignored.
pub(super) const JSON_KEYS: usize = 1000;
pub(super) const CONTACTS_FROM_INTERVALS: usize = 20_000_000;

impl ImportLimit {
    #[inline]
    pub(super) fn check(&self, count: usize) -> Result<()> {
        if count <= self.most { Ok(()) } else { Err(self.exceeded()) }
    }

    #[cold]
    fn exceeded(&self) -> Error {
        Error::data(format!(
            "there are more than {} {}, which is the limit. {}",
            with_commas(self.most),
            self.what,
            self.way_out
        ))
    }
}
