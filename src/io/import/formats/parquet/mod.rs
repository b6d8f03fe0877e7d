//! Reads Apache Parquet as a table, with a column for each of its leaves: `sender.id` for a field, and a list in a cell
//! for a repeated one.

mod column_cells;
mod pages;
mod row_reader;
mod value_text;

pub(super) use row_reader::read_parquet;
