//! Puts the columns of a Parquet file together into rows.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use bytes::Bytes;
use parquet::basic::Compression;
use parquet::errors::ParquetError;
use parquet::file::metadata::{ParquetMetaData, ParquetMetaDataReader};
use parquet::schema::types::ColumnDescPtr;

use super::column_cells::ColumnCells;
use super::pages::CheckedPages;
use crate::error::{Error, Result};
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits;
use crate::io::import::store::ImportStore;
use crate::io::import::table::{Record, RowCells, RowSource, TableInput, read_table};
use crate::io::import::table_preview::InputFormat;

const BATCH_ROWS: usize = 256;

pub(crate) fn read_parquet(part: &InputPart, whole: Vec<u8>, store: &mut ImportStore) -> Result<ReadOutcome> {
    let file = Arc::new(Bytes::from(whole));
    let metadata = guarded(|| ParquetMetaDataReader::new().parse_and_finish(&*file))?;
    limits::PARQUET_COLUMNS.check(metadata.file_metadata().schema_descr().num_columns())?;
    let mut chunks = metadata.row_groups().iter().flat_map(|group| group.columns());
    if chunks.any(|chunk| matches!(chunk.compression(), Compression::BROTLI(_) | Compression::LZO)) {
        return Err(Error::data(
            "its columns are packed with Brotli or LZO. Write it with Snappy, gzip, LZ4 or Zstandard",
        ));
    }
    let mut rows = ParquetRows {
        file,
        metadata,
        next_group: 0,
        left_in_group: 0,
        columns: Vec::new(),
        batch: Vec::new(),
        place: 0,
        line: 0,
    };
    read_table(part, TableInput::new(InputFormat::Parquet, &mut rows)?, store)
}

/// The `parquet` crate panics on some damaged files, and that must not end the program.
fn guarded<T>(read: impl FnOnce() -> std::result::Result<T, ParquetError>) -> Result<T> {
    let outcome = catch_unwind(AssertUnwindSafe(read))
        .unwrap_or_else(|_| Err(ParquetError::General("its values make no sense".to_owned())));
    outcome.map_err(|error| {
        let cause = error.to_string().replace("Parquet error: ", "");
        Error::data(format!(
            "the Parquet file is damaged, encrypted or too large ({cause}). Download it again, or export it as CSV"
        ))
    })
}

struct ParquetRows {
    file: Arc<Bytes>,
    metadata: ParquetMetaData,
    next_group: usize,
    left_in_group: usize,
    columns: Vec<ColumnCells>,
    /// The cells of each column, and the place of the next row in them.
    batch: Vec<RowCells>,
    place: usize,
    line: usize,
}

impl ParquetRows {
    /// Returns false at the end of the file.
    fn next_batch(&mut self) -> std::result::Result<bool, ParquetError> {
        while self.left_in_group == 0 {
            let Some(group) = self.metadata.row_groups().get(self.next_group) else { return Ok(false) };
            let (rows, held) = (usize::try_from(group.num_rows())?, Arc::default());
            self.columns.clear();
            for chunk in group.columns() {
                self.columns.push(ColumnCells::new(
                    chunk.column_descr_ptr(),
                    CheckedPages::new(&self.file, chunk, rows, Arc::clone(&held))?,
                ));
            }
            (self.next_group, self.left_in_group) = (self.next_group + 1, rows);
        }
        let (rows, mut bytes) = (self.left_in_group.min(BATCH_ROWS), 0);
        (self.batch, self.place, self.left_in_group) = (Vec::new(), 0, self.left_in_group - rows);
        for column in &mut self.columns {
            let cells = column.next_batch(rows)?;
            bytes += cells.text.len();
            if cells.len() != rows || bytes > BATCH_ROWS * limits::LONGEST_LINE {
                return Err(ParquetError::General("a column is cut short, or rows are longer than 1 MB".to_owned()));
            }
            self.batch.push(cells);
        }
        Ok(!self.batch.is_empty())
    }
}

impl RowSource for ParquetRows {
    fn next_into(&mut self, record: &mut Record) -> Result<bool> {
        if self.batch.first().is_none_or(|cells| self.place == cells.len()) && !guarded(|| self.next_batch())? {
            return Ok(false);
        }
        record.cells.clear();
        self.batch.iter().for_each(|cells| record.cells.push(cells.get(self.place)));
        (self.place, self.line) = (self.place + 1, self.line + 1);
        record.line = self.line;
        Ok(true)
    }

    fn names(&self) -> Option<Vec<String>> {
        Some(self.metadata.file_metadata().schema_descr().columns().iter().map(column_name).collect())
    }
}

/// Leaves out the levels that only wrap a list. pandas' row numbers get no name, as in its CSV files.
fn column_name(column: &ColumnDescPtr) -> String {
    let is_wrapper = |part: &str| {
        column.max_rep_level() > 0 && ["list", "element", "item", "array", "bag", "array_element"].contains(&part)
    };
    let parts = column
        .path()
        .parts()
        .iter()
        .enumerate()
        .filter(|&(depth, part)| (depth == 0 || !is_wrapper(part)) && part != "__index_level_0__");
    parts.map(|(_, part)| &**part).collect::<Vec<_>>().join(".")
}
