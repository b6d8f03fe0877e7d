//! Detecting which delimiter a text uses, by trying each on its first rows.

use foldhash::HashSet;

use super::known_delimiters::{BY_PREFERENCE, TsvDialect};
use super::record_reader::RecordReader;
use crate::io::import::decoding::TextDecoder;
use crate::io::import::read_options::Delimiter;
use crate::io::import::table::{CommentMark, Record, RowShape, RowSource};
use crate::io::import::times::guess_time_cell;

const TELLING_ROWS: usize = 500;

/// The first rows as one delimiter would split them.
struct DelimiterTrial {
    delimiter: Delimiter,
    columns: usize,
    /// The rows that have the usual shape.
    rows: Vec<Record>,
    /// The share of all rows that are in `rows`.
    evenness: f64,
    /// Whether the first row has the usual shape, and is all words.
    has_header: bool,
}

impl DelimiterTrial {
    fn new(head: &str, delimiter: Delimiter, skipped_lines: usize) -> Self {
        let (mut bytes, mut record, mut all) = (head.as_bytes(), Record::default(), Vec::new());
        if let Ok(mut text) = TextDecoder::new(Vec::new(), &mut bytes, Some("utf-8")) {
            let mut records = RecordReader::new(&mut text, delimiter, TsvDialect::Usual);
            while all.len() < TELLING_ROWS && matches!(records.next_into(&mut record), Ok(true)) {
                all.extend(
                    (record.line > skipped_lines && record.mark != CommentMark::Comment).then(|| record.clone()),
                );
            }
        }
        let all = RowShape::uncommented(&all);
        let shape = RowShape::usual(&all, false);
        // A cell that holds half of a quoted text shows that the row was split in the wrong place.
        let is_cut = |cell: &str| cell.contains(" \"") && cell.matches('"').count() % 2 == 1;
        let is_even = |row: &&Record| shape.holds(row) && !row.cells.iter().any(is_cut);
        let rows: Vec<_> = all.iter().copied().filter(is_even).cloned().collect();
        let has_header = all.first().is_some_and(|first| {
            shape.holds(first) && first.cells.values().all(|cell| cell.starts_with(char::is_alphabetic))
        });
        Self {
            delimiter,
            has_header,
            columns: shape.columns,
            evenness: rows.len() as f64 / all.len().max(1) as f64,
            rows,
        }
    }

    /// The rows without the first, which may be a header.
    fn body(&self) -> &[Record] {
        &self.rows[usize::from(self.rows.len() > 1)..]
    }

    fn is_time(&self, column: usize) -> bool {
        2 * self.body().iter().filter(|row| guess_time_cell(row.cells.get(column)).is_some()).count()
            > self.body().len()
    }

    fn has_time(&self) -> bool {
        (0..self.columns.min(100)).any(|column| self.is_time(column))
    }

    fn is_all_times(&self) -> bool {
        (0..self.columns.min(100)).all(|column| self.is_time(column))
    }

    /// Whether its two columns share a name, as sources and targets do.
    fn is_pair_of_ends(&self) -> bool {
        let sources: HashSet<_> = self.rows.iter().map(|row| row.cells.get(0)).collect();
        self.rows.iter().any(|row| sources.contains(row.cells.get(1)))
    }

    /// Whether another delimiter turns up only inside its times, as the comma does in `1,5`.
    fn explains(&self, other: Delimiter) -> bool {
        let holds_other = |cell: &&str| cell.as_bytes().contains(&other.bytes()[0]);
        self.body()
            .iter()
            .flat_map(|row| row.cells.iter())
            .filter(holds_other)
            .all(|cell| guess_time_cell(cell).is_some())
    }
}

/// The delimiter that most evenly gives three or more columns, unless another plainly gives two.
pub(super) fn detect_delimiter(head: &str, skipped_lines: usize) -> Delimiter {
    let mut trials: Vec<_> =
        BY_PREFERENCE.into_iter().map(|delimiter| DelimiterTrial::new(head, delimiter, skipped_lines)).collect();
    trials.retain(|trial| trial.columns >= 2);
    let most_even = trials.iter().map(|trial| trial.evenness).fold(0.0, f64::max);
    trials.retain(|trial| trial.evenness >= 0.8 * most_even);
    let Some(preferred) = trials.first() else { return Delimiter::Comma };
    let is_better = |other: &&DelimiterTrial| match preferred.columns {
        // What the header lacks separates the names inside a cell.
        _ if other.has_header
            && !preferred.has_header
            && other.delimiter != Delimiter::Spaces
            && other.evenness > preferred.evenness
            && other.has_time()
            && !preferred.has_time() =>
        {
            true
        }
        // `1 2<tab>3<tab>4` has even rows by tabs too, but only spaces give numbers.
        _ if other.delimiter == Delimiter::Spaces && other.is_all_times() && !preferred.is_all_times() => {
            preferred.delimiter == Delimiter::Tab || other.explains(preferred.delimiter)
        }
        2 if other.delimiter == Delimiter::Spaces => {
            other.columns > 2 && other.has_time() && other.explains(preferred.delimiter) && !preferred.is_pair_of_ends()
        }
        2 => other.columns > 2 && !preferred.is_pair_of_ends(),
        // The preferred delimiter may only separate a list inside one cell, if just the other gives a time column.
        _ => other.delimiter != Delimiter::Spaces && other.columns > 2 && other.has_time() && !preferred.has_time(),
    };
    trials[1..].iter().find(is_better).unwrap_or(preferred).delimiter
}
