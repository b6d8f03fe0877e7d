//! What a format hands over.

use super::record::{Mark, Record};
use crate::error::{Error, Result};
use crate::io::import::store::Store;
use crate::io::import::table_preview::Format;

const SAMPLE_ROWS: usize = 20_000;
const SAMPLE_BYTES: usize = 8_000_000;

/// A table of edges that needs nothing from a row but two names and a number.
pub(crate) struct PlainLayout {
    pub(crate) columns: usize,
    /// The source, the target and the time.
    pub(crate) places: [usize; 3],
}

pub(crate) trait Rows {
    /// Returns false at the end, and whenever it is called after that.
    fn next_into(&mut self, record: &mut Record) -> Result<bool>;

    /// May take the next rows straight to the store, if they are as plain as they can be.
    fn take_plain(&mut self, _layout: &PlainLayout, _store: &mut Store) -> Result<()> {
        Ok(())
    }

    /// The columns' names so far, in a format that keeps them apart from the rows.
    fn names(&self) -> Option<Vec<String>> {
        None
    }
}

/// Rows, of which the first are at hand to be judged.
pub(crate) struct Table<'a> {
    pub(super) format: Format,
    /// Whether empty cells at a row's end are left out, so that its length says nothing.
    pub(super) is_ragged: bool,
    pub(super) sample: Vec<Record>,
    pub(super) rest: &'a mut dyn Rows,
}

impl<'a> Table<'a> {
    pub(crate) fn new(format: Format, rest: &'a mut dyn Rows) -> Result<Self> {
        let (mut sample, mut record, mut bytes) = (Vec::new(), Record::default(), 0);
        let mut rows = 0;
        while rows < SAMPLE_ROWS && bytes < SAMPLE_BYTES && rest.next_into(&mut record)? {
            rows += usize::from(record.mark != Mark::Comment);
            bytes += 64 + record.cells.text.len() + 16 * record.cells.len();
            sample.push(record.clone());
        }
        if rows == 0 && bytes >= SAMPLE_BYTES {
            return Err(Error::not_edges("it starts with megabytes of comments. Remove them"));
        }
        Ok(Self { is_ragged: format == Format::Sheet || rest.names().is_some(), format, sample, rest })
    }
}
