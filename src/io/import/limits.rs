//! How much one import may hold. Together these keep a refusal within 3 GB of memory. `docs/input.md` lists them.

use crate::error::{Error, Result};
use crate::text::grouped;

/// Bytes in a line, a JSON row, or an XML tag or text.
pub(crate) const LONGEST_LINE: usize = 1_000_000;
/// Bytes that one file may unpack to.
pub(super) const MOST_UNPACKED: u64 = 4_000_000_000;
/// Bytes of a zip that must be held whole, as it comes through a pipe or inside another.
pub(super) const LARGEST_HELD_ARCHIVE: usize = 250_000_000;

/// A count, with what to say when it is exceeded.
pub(super) struct Limit {
    pub(super) most: usize,
    what: &'static str,
    way_out: &'static str,
}

const A_PART: &str = "Open a part of the data";

pub(super) const ROWS: Limit = Limit { most: 70_000_000, what: "rows", way_out: A_PART };
pub(super) const LINES: Limit = Limit { most: 150_000_000, what: "lines", way_out: A_PART };
pub(super) const INTERVALS: Limit = Limit { most: 20_000_000, what: "intervals and listed times", way_out: A_PART };
pub(super) const NAMES: Limit = Limit { most: 10_000_000, what: "different names", way_out: A_PART };
pub(super) const NAME_BYTES: Limit = Limit {
    most: 250_000_000,
    what: "bytes of names",
    way_out: "Check that the source and target are the right columns",
};
pub(super) const COLUMNS: Limit =
    Limit { most: 16_384, what: "columns", way_out: "Each contact needs a row of its own" };
pub(super) const DEPTH: Limit =
    Limit { most: 64, what: "levels of nesting", way_out: "Export the edges as a flat list" };
pub(super) const PACKINGS: Limit = Limit { most: 3, what: "archives inside each other", way_out: "Unpack it first" };
pub(super) const PARTS: Limit =
    Limit { most: 10_000, what: "files, sheets or lists in it", way_out: "Join them into fewer" };
/// Later keys are no columns.
pub(super) const JSON_KEYS: usize = 1000;
pub(super) const CONTACTS_FROM_INTERVALS: usize = 20_000_000;

impl Limit {
    #[inline]
    pub(super) fn check(&self, count: usize) -> Result<()> {
        if count <= self.most { Ok(()) } else { Err(self.exceeded()) }
    }

    #[cold]
    fn exceeded(&self) -> Error {
        Error::data(format!(
            "there are more than {} {}, which is the limit. {}",
            grouped(self.most),
            self.what,
            self.way_out
        ))
    }
}
