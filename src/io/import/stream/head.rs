//! A stream's first lines, collected until they show its format.

use crate::io::import::formats::StreamedRecords;
use crate::io::import::read_options::Delimiter;
use crate::io::import::table::Record;

#[derive(Default)]
pub(crate) struct StreamHead {
    pub(crate) text: String,
    /// How many rows are complete. Blank lines and comments are no rows.
    pub(crate) rows: usize,
    /// The lines of a row with an open quote. Its middle lines would pass for rows, and mislead the detection.
    open_row: Option<StreamedRecords>,
}

impl StreamHead {
    /// Returns whether the line completes a row. `delimiter` is the one that the user gave, if any.
    pub(crate) fn push_line(&mut self, line: &str, delimiter: Option<Delimiter>) -> bool {
        self.text.push_str(line);
        let is_json = line.trim_start().starts_with(['{', '[']);
        if self.open_row.is_none() && !is_json && line.matches('"').count() % 2 == 1 {
            self.open_row = Some(StreamedRecords::new(&format!("{}\"", self.text), delimiter));
        }
        self.text.push('\n');
        self.open_row.take_if(|lines| {
            lines.push_line(0, line);
            lines.next_into(&mut Record::default(), false)
        });
        let is_remark = line.trim().is_empty() || line.starts_with("# ") || line.starts_with("% ");
        let is_row = self.open_row.is_none() && !is_remark;
        self.rows += usize::from(is_row);
        is_row
    }
}
