//! Applies the user's filters to cells.

use std::cmp::Ordering;

use super::column_name_hints::is_missing_mark;
use crate::error::{Error, SettingHint};
use crate::io::import::read_options::ReadOptions;
use crate::io::import::row_filter::RowFilter;
use crate::io::import::times::{TimeCells, TimeColumnContext, TimeReadError, TimeReader, guess_time_cell};
use crate::network::{Time, TimeKind};
use crate::text::quoted;

/// A filter, ready for the cells of its column.
#[derive(Clone, Debug)]
pub(crate) struct CellCondition {
    filter: RowFilter,
    /// If the filter's value is a date or a time of day, the reader of such cells.
    times: Option<TimeReader>,
}

impl CellCondition {
    /// `cells` are the column's first.
    pub(crate) fn new(filter: &RowFilter, cells: &[&str], options: &ReadOptions) -> Self {
        let is_time =
            guess_time_cell(&filter.value).is_some_and(|guess| guess.kind != TimeKind::Number && !guess.is_set);
        let times = is_time.then(|| {
            let examples = if cells.is_empty() { &[&*filter.value] } else { cells };
            let mut reader = TimeReader::detect(examples, options, TimeColumnContext::default());
            // Reading them shows the order of day and month.
            cells.iter().for_each(|cell| drop(reader.read(TimeCells::At(cell), &mut Vec::new())));
            reader
        });
        Self { filter: filter.clone(), times }
    }

    pub(crate) fn passes(&mut self, cell: &str) -> Result<bool, TimeReadError> {
        let value = &self.filter.value;
        let order = match &mut self.times {
            _ if cell == value => Some(Ordering::Equal),
            _ if cell.is_empty() || is_missing_mark(cell) => return Ok(self.filter.admits(None)),
            Some(reader) => Some(compare_times(reader, cell, value)?),
            None => match (number(cell), number(value)) {
                (Some(cell), Some(value)) => cell.partial_cmp(&value),
                (None, Some(_)) if guess_time_cell(cell).is_some() && self.filter.needs_order() => {
                    let message = format!(
                        "the filter compares times like {} with the number {value}. Write it as in 2020-12-31",
                        quoted(cell)
                    );
                    return Err(TimeReadError::File(Error::usage(message)));
                }
                (None, Some(_)) if self.filter.needs_order() => {
                    return Err(TimeReadError::Row(format!("the filter needs a number, and {} is none", quoted(cell))));
                }
                _ => Some(cell.cmp(value)),
            },
        };
        Ok(self.filter.admits(order))
    }
}

/// A float, and then the exact value, which tells long ids apart.
fn number(text: &str) -> Option<(f64, Option<Time>)> {
    let exact =
        guess_time_cell(text).filter(|guess| guess.kind == TimeKind::Number && !guess.is_set).map(|guess| guess.time);
    Some((text.parse().ok().filter(|float: &f64| !float.is_nan()).or(exact.map(f64::from))?, exact))
}

fn compare_times(reader: &mut TimeReader, cell: &str, value: &str) -> Result<Ordering, TimeReadError> {
    let mut spans = Vec::new();
    reader.read(TimeCells::At(cell), &mut spans).map_err(|error| match error {
        TimeReadError::Undecided => {
            let message = format!(
                "the filter meets dates like {}, which could be day first or month first. Choose their order",
                quoted(cell)
            );
            TimeReadError::File(Error::data(message).with_hint(SettingHint::DateOrder))
        }
        error => error,
    })?;
    let value = reader.date_or_own_time(value).map_err(TimeReadError::File)?;
    Ok(spans.first().map_or(Ordering::Less, |span| span.first.cmp(&value)))
}
