//! The interface through which a format hands over its rows, and the sample that is taken from the first of them.

use super::record::{CommentMark, Record};
use crate::error::{Error, Result};
use crate::io::import::store::ImportStore;
use crate::io::import::table_preview::InputFormat;

const SAMPLE_ROWS: usize = 20_000;
const SAMPLE_BYTES: usize = 8_000_000;

/// A table of edges that needs nothing from a row but two names and a number.
pub(crate) struct FastPathLayout {
    pub(crate) columns: usize,
    /// The column indices of the source, the target and the time.
    pub(crate) places: [usize; 3],
}

pub(crate) trait RowSource {
    /// Returns false at the end, and whenever it is called after that.
    fn next_into(&mut self, record: &mut Record) -> Result<bool>;

    /// Lets a format put its next rows straight into the store, as long as they are plain enough for its fast path.
    fn read_fast_path(&mut self, _layout: &FastPathLayout, _store: &mut ImportStore) -> Result<()> {
        Ok(())
    }

    /// Whether a number that stands for a date counts the days from 1904.
    fn counts_days_from_1904(&self) -> bool {
        false
    }

    /// The columns' names so far, in a format that keeps them apart from the rows.
    fn names(&self) -> Option<Vec<String>> {
        None
    }
}

/// A table's rows: a sample of the first, from which its layout is detected, and the source of the rest.
pub(crate) struct TableInput<'a> {
    pub(super) format: InputFormat,
    /// Whether empty cells at a row's end are left out, so that its length says nothing.
    pub(super) is_ragged: bool,
    pub(super) sample: Vec<Record>,
    pub(super) rest: &'a mut dyn RowSource,
}

impl<'a> TableInput<'a> {
    pub(crate) fn new(format: InputFormat, rest: &'a mut dyn RowSource) -> Result<Self> {
        let (mut sample, mut record, mut bytes) = (Vec::new(), Record::default(), 0);
        let mut rows = 0;
        while rows < SAMPLE_ROWS && bytes < SAMPLE_BYTES && rest.next_into(&mut record)? {
            rows += usize::from(record.mark != CommentMark::Comment);
            bytes += 64 + record.cells.text.len() + 16 * record.cells.len();
            sample.push(record.clone());
        }
        if rows == 0 && bytes >= SAMPLE_BYTES {
            return Err(Error::not_edges("it starts with megabytes of comments. Remove them"));
        }
        Ok(Self { is_ragged: format == InputFormat::Sheet || rest.names().is_some(), format, sample, rest })
    }
}
