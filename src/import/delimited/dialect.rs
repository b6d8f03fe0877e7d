//! Which delimiter a file uses, and how many cells its rows have.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::cells::Cells;
use super::records::{Record, Records};
use crate::error::Result;
use crate::import::Delimiter;
use crate::network::Time;

/// Those least likely to turn up inside a name or a number come first.
const BY_PREFERENCE: [Delimiter; 5] =
    [Delimiter::Tab, Delimiter::Semicolon, Delimiter::Bar, Delimiter::Comma, Delimiter::Spaces];

/// The size of a file's usual row.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Shape {
    cells: usize,
    /// Less than `cells` if rows end in a delimiter.
    pub(super) columns: usize,
}

impl Shape {
    /// A row of another size may have its cells in the wrong columns.
    pub(super) fn fits(self, cells: &Cells) -> bool {
        cells.len() == self.cells || (cells.filled()..=cells.len()).contains(&self.columns)
    }
}

/// The first rows of a file that have its usual shape.
pub(super) struct Sample {
    pub(super) shape: Shape,
    pub(super) rows: Vec<Record>,
    /// The rows seen, of any shape.
    pub(super) seen: usize,
}

impl Sample {
    pub(super) fn take(head: &[u8], delimiter: Delimiter, most_rows: usize) -> Result<Self> {
        let mut records = Records::new(head, delimiter);
        let mut record = Record::default();
        let mut rows = Vec::new();
        while rows.len() < most_rows && records.next_into(&mut record)? {
            if !record.is_plain_comment() {
                rows.push(record.clone());
            }
        }
        // Lines with a comment mark count only if they are most of the file, as in a network of hashtags.
        if 2 * rows.iter().filter(|row| row.is_marked()).count() <= rows.len() {
            rows.retain(|row| !row.is_marked());
        }
        let seen = rows.len();
        rows.retain(|row| row.bad_quote.is_none());
        let shape = usual_shape(&rows);
        rows.retain(|row| shape.fits(&row.cells));
        Ok(Self { shape, rows, seen })
    }

    fn is_all_numbers(&self) -> bool {
        self.rows.iter().all(|row| row.cells.iter().all(|cell| Time::parse(cell).is_some()))
    }
}

fn usual_shape(rows: &[Record]) -> Shape {
    let mut counts: BTreeMap<usize, (usize, Reverse<usize>)> = BTreeMap::new();
    for row in rows {
        counts.entry(row.cells.len()).or_insert((0, Reverse(row.line))).0 += 1;
    }
    let usual = counts.into_iter().max_by_key(|&(cells, (count, first_line))| (count, cells >= 3, first_line));
    let cells = usual.map_or(0, |(cells, _)| cells);
    let columns = rows.iter().filter(|row| row.cells.len() == cells).map(|row| row.cells.filled()).max();
    Shape { cells, columns: columns.unwrap_or(0) }
}

/// The delimiter that most evenly gives three or more columns; else the one that gives most.
pub(super) fn detect_delimiter(head: &[u8]) -> Result<Delimiter> {
    let samples: Vec<_> = BY_PREFERENCE
        .into_iter()
        .map(|delimiter| Ok((delimiter, Sample::take(head, delimiter, 500)?)))
        .collect::<Result<_>>()?;
    let evenness =
        |sample: &Sample| if sample.shape.columns >= 3 { sample.rows.len() as f64 / sample.seen as f64 } else { 0.0 };
    let most_even = samples.iter().map(|(_, sample)| evenness(sample)).fold(0.0, f64::max);
    let contenders = || samples.iter().filter(|(_, sample)| evenness(sample) >= 0.8 * most_even);

    // In `1 2<tab>3<tab>4`, tabs give even rows too, but only spaces give numbers.
    let all_numbers = contenders().find(|(_, sample)| most_even > 0.0 && sample.is_all_numbers());
    let preferred = contenders().min_by_key(|(_, sample)| Reverse(sample.shape.columns.min(3)));
    Ok(all_numbers.or(preferred).map_or(Delimiter::Comma, |&(delimiter, _)| delimiter))
}
