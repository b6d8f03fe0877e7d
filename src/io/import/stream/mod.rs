//! Reading a stream's rows as they arrive. Its first lines are imported as a file, and the rest are read in the same way.

mod column_order;
mod head;
mod head_import;
mod late_features;
mod record_splitter;
mod row_reader;

pub(crate) use column_order::ColumnOrder;
pub(crate) use head::StreamHead;
pub(crate) use row_reader::{StreamRow, StreamRowReader};
