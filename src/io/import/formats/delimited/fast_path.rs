//! A short cut for the rows that most large files are made of: bare ASCII cells, and a whole number for a time.
//! It reads them straight from the chunk, and stops at any other line.

use crate::error::Result;
use crate::io::import::read_options::Delimiter;
use crate::io::import::store::ImportStore;
use crate::io::import::table::FastPathLayout;
use crate::io::import::times::TimeSpan;
use crate::network::Time;

/// Reads such lines from the start of `text` into the store, and returns their length in bytes and their number.
pub(super) fn read_fast_path(
    text: &str,
    delimiter: Delimiter,
    layout: &FastPathLayout,
    store: &mut ImportStore,
) -> Result<[usize; 2]> {
    let (mut taken, mut lines) = (0, 0);
    while let Some(([source, target, time], length)) = plain_line(&text[taken..], delimiter.bytes(), layout) {
        let Ok(time) = time.parse() else { break };
        let ends = store.intern_ends([source, target])?;
        store.add_row(ends, &[TimeSpan::at(Time::whole(time))])?;
        (taken, lines) = (taken + length, lines + 1);
    }
    Ok([taken, lines])
}

/// The first line's source, target and time, and its length with its line end.
#[inline]
fn plain_line<'a>(text: &'a str, [one, other]: [u8; 2], layout: &FastPathLayout) -> Option<([&'a str; 3], usize)> {
    let bytes = text.as_bytes();
    if matches!(bytes.first()?, b'#' | b'%') {
        return None;
    }
    let (mut cells, mut at) = ([""; 3], 0);
    for column in 0..layout.columns {
        let start = at;
        while matches!(*bytes.get(at)?, byte @ b'#'..=b'~' if byte != one) {
            at += 1;
        }
        let is_last = column + 1 == layout.columns;
        if at == start || !is_last && bytes[at] != one && bytes[at] != other {
            return None;
        }
        if let Some(role) = layout.places.iter().position(|&index| index == column) {
            cells[role] = &text[start..at];
        }
        at += usize::from(!is_last);
    }
    match bytes[at..] {
        [b'\n', ..] => Some((cells, at + 1)),
        [b'\r', b'\n', ..] => Some((cells, at + 2)),
        _ => None,
    }
}
