//! Reads one Parquet column as cells, a batch of rows at a time.

use parquet::column::reader::{ColumnReader, ColumnReaderImpl, get_column_reader};
use parquet::data_type::DataType;
use parquet::errors::{ParquetError, Result};
use parquet::schema::types::ColumnDescPtr;

use super::pages::CheckedPages;
use super::value_text::{ValueKind, float, legacy_timestamp};
use crate::io::import::limits::LONGEST_LINE;
use crate::io::import::table::RowCells;

/// What one batch of a column may take. A dictionary can repeat a long value at no cost to the file.
const MOST_BATCH_BYTES: usize = 64 * LONGEST_LINE;

pub(super) struct ColumnCells {
    column: ColumnDescPtr,
    reader: ColumnReader,
}

impl ColumnCells {
    pub(super) fn new(column: ColumnDescPtr, pages: CheckedPages) -> Self {
        Self { reader: get_column_reader(column.clone(), Box::new(pages)), column }
    }

    /// The cells of the next `rows` rows, or of those that are left.
    pub(super) fn next_batch(&mut self, rows: usize) -> Result<RowCells> {
        let (column, kind) = (&self.column, ValueKind::of(&self.column));
        match &mut self.reader {
            ColumnReader::BoolColumnReader(reader) => cells(reader, column, rows, &bool::to_string),
            ColumnReader::Int32ColumnReader(reader) => {
                cells(reader, column, rows, &|&value| kind.integer(value.into(), value.cast_unsigned().into()))
            }
            ColumnReader::Int64ColumnReader(reader) => {
                cells(reader, column, rows, &|&value| kind.integer(value.into(), value.cast_unsigned()))
            }
            ColumnReader::Int96ColumnReader(reader) => cells(reader, column, rows, &legacy_timestamp),
            ColumnReader::FloatColumnReader(reader) => cells(reader, column, rows, &|value| float(value.to_string())),
            ColumnReader::DoubleColumnReader(reader) => cells(reader, column, rows, &|value| float(value.to_string())),
            ColumnReader::ByteArrayColumnReader(reader) => {
                cells(reader, column, rows, &|value| kind.bytes(value.data()))
            }
            ColumnReader::FixedLenByteArrayColumnReader(reader) => {
                cells(reader, column, rows, &|value| kind.bytes(value.data()))
            }
        }
    }
}

/// A list is written as the JSON reader writes one: `<["a", "b"]>`.
fn cells<T: DataType>(
    reader: &mut ColumnReaderImpl<T>,
    column: &ColumnDescPtr,
    rows: usize,
    text: &dyn Fn(&T::T) -> String,
) -> Result<RowCells> {
    let (mut definitions, mut repetitions, mut values) = (Vec::new(), Vec::new(), Vec::new());
    let (_, _, levels) = reader.read_records(rows, Some(&mut definitions), Some(&mut repetitions), &mut values)?;
    let (mut cells, mut cell, mut values) = (RowCells::default(), String::new(), values.iter());
    for level in 0..levels {
        let is_present = definitions.get(level).is_none_or(|&definition| definition == column.max_def_level());
        match is_present.then(|| values.next()).flatten().map(text) {
            Some(value) if column.max_rep_level() > 0 => {
                cell.extend([if cell.is_empty() { "<[" } else { ", " }, &serde_json::Value::from(value).to_string()])
            }
            Some(value) => cell = value,
            None => {}
        }
        if cell.len() > LONGEST_LINE || cells.text.len() > MOST_BATCH_BYTES {
            return Err(ParquetError::General(format!("column {} has cells of about 1 MB or more", column.name())));
        }
        if repetitions.get(level + 1).is_none_or(|&repetition| repetition == 0) {
            cell.push_str(if column.max_rep_level() > 0 && !cell.is_empty() { "]>" } else { "" });
            cells.push(&cell);
            cell.clear();
        }
    }
    Ok(cells)
}
