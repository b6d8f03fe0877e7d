//! Rows of cells, from whatever format: where they start, what their columns mean, and the pass over all of them.

mod annotation_columns;
mod body;
mod cells;
mod chosen;
mod column;
mod column_times;
mod count_line;
mod doubts;
mod edge_pass;
mod edge_table;
mod endpoints;
mod heading;
mod hints;
mod precedent;
mod reading;
mod roles;
mod row_reader;
mod rows;
mod shape;
mod survey;
mod time_candidates;
mod time_choice;
mod vertex_list;
mod vertex_table;

pub(super) use cells::Cells;
pub(super) use hints::{Hint, group_rank, hint, is_missing_mark};
pub(super) use precedent::Precedent;
pub(super) use reading::read;
pub(super) use row_reader::RowReader;
pub(super) use rows::{Mark, PlainLayout, Record, Rows, Table};
pub(super) use shape::Shape;
