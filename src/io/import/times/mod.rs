//! Reading time cells: numbers, dates, times of day, intervals and lists of them.
//!
//! jiff does the calendar arithmetic. The spellings are told apart here, because jiff's parsers need to know the
//! pattern, and the importer has to find out whether a file fits more than one.

mod date_parser;
mod durations;
mod gephi_intervals;
mod number_parser;
mod numeric_time_units;
#[cfg(test)]
mod tests;
mod time_format_detection;
mod time_reader;
mod time_span;
mod timestamp_parser;
mod tokens;
mod utc_offset_parser;
mod zone_database;

pub(crate) use durations::DurationUnit;
pub(crate) use numeric_time_units::{from_digits, unix_unit};
pub(crate) use time_format_detection::{TimeCellGuess, TimeColumnContext, guess_time_cell};
pub(crate) use time_reader::{TimeCells, TimeReadError, TimeReader};
pub(crate) use time_span::{TimeSpan, is_open_end};
pub(crate) use timestamp_parser::{CELL_SEPARATOR, without_zone_of_date};
pub(crate) use utc_offset_parser::parse_zone;
pub(crate) use zone_database::named_zone;
