//! Reading time cells: numbers, dates, times of day, intervals and lists of them.
//!
//! jiff does the calendar. The spellings are told apart here, since its parsers need to know the pattern, and
//! whether a file allows two patterns is just what has to be found out.

mod brackets;
mod date;
mod detection;
mod number;
mod reader;
mod span;
mod stamp;
#[cfg(test)]
mod tests;
mod tokens;
mod units;
mod zone;

pub(crate) use detection::{Context, Glimpse, glimpse};
pub(crate) use reader::{Problem, TimeReader, When};
pub(crate) use span::{Span, is_open_end};
pub(crate) use stamp::JOINT;
pub(crate) use units::{from_digits, unix_unit};
pub(crate) use zone::parse_zone;
