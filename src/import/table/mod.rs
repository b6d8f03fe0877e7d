//! Rows of cells, from whatever format: where they start, what their columns mean, and the pass over all of them.

mod annotation_columns;
mod body;
mod cells;
mod chosen;
mod column;
mod column_times;
mod count_line;
mod date_columns;
mod doubts;
mod edge_pass;
mod edge_table;
mod endpoints;
mod heading;
mod hints;
mod precedent;
mod reading;
mod record;
mod roles;
mod row_reader;
mod rows;
mod shape;
mod survey;
mod time_candidates;
mod time_choice;
mod vertex_list;
mod vertex_table;

pub(crate) use cells::Cells;
pub(crate) use hints::{Hint, group_rank, hint, is_missing_mark};
pub(crate) use precedent::Precedent;
pub(crate) use reading::read_table;
pub(crate) use record::{Mark, Record};
pub(crate) use row_reader::RowReader;
pub(crate) use rows::{PlainLayout, Rows, Table};
pub(crate) use shape::Shape;
