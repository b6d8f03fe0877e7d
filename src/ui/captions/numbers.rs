//! How numbers are written in sentences.

use crate::text::with_commas;

/// Spells out a small count, which also keeps it apart from numeric ids.
pub(super) fn number_in_words(count: usize) -> String {
    let words =
        ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];
    words.get(count).map_or_else(|| with_commas(count), ToString::to_string)
}

/// Enough decimals that a difference this small can be seen.
pub(super) fn places_to_show(difference: f64) -> usize {
    if difference.abs() < 1e-9 { 2 } else { (-difference.abs().log10()).ceil().clamp(2.0, 9.0) as usize }
}
