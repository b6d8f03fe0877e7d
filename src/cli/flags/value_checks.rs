//! Checks on the values of flags.

use std::num::NonZeroUsize;

use crate::error::Error;

pub(crate) fn at_least_one(text: &str) -> Result<NonZeroUsize, &'static str> {
    text.parse().map_err(|_| "give a whole number, 1 or more")
}

/// Fails if a setting was given neither by its flag nor by a project file.
pub(crate) fn required<T>(value: Option<T>, flag: &str) -> Result<T, Error> {
    value.ok_or_else(|| Error::usage(format!("{flag} is required. Give it, or open a project file that has it")))
}
