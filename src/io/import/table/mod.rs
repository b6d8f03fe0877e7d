//! Reads rows of cells from any format as edges or as vertices. It detects the header and the columns' roles from the
//! first rows, and then passes over all of them. `table_reader` is the entry point.

mod cells;
mod chosen_roles;
mod column_lookup;
mod column_name_hints;
mod column_roles;
mod column_sample;
mod column_time_sample;
mod column_warnings;
mod contact_reader;
mod count_line;
mod date_columns;
mod edge_row_loop;
mod edge_table_reader;
mod endpoint_detection;
mod header_detection;
mod header_evidence;
mod label_and_group_columns;
mod lists;
mod reader_setup;
mod record;
mod review;
mod role_detection;
mod row_conditions;
mod row_names;
mod row_shape;
mod row_source;
mod schema;
mod table_reader;
mod table_sample;
mod time_column_candidates;
mod time_column_choice;
mod vertex_table_detection;
mod vertex_table_reader;

pub(crate) use cells::RowCells;
pub(crate) use column_name_hints::{ColumnNameHint, group_rank, is_missing_mark, name_hint, time_word};
pub(crate) use contact_reader::{ContactReader, RowContent};
pub(crate) use record::{CommentMark, Record};
pub(crate) use row_conditions::CellCondition;
pub(crate) use row_shape::RowShape;
pub(crate) use row_source::{FastPathLayout, RowSource, TableInput};
pub(crate) use schema::Schema;
pub(crate) use table_reader::read_table;
