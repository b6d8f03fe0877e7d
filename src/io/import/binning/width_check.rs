//! Decides what a calendar width such as `1d` means for times that are plain numbers.

use super::default_width::LONGEST_COUNTED_SPAN;
use crate::error::{Error, Result, SettingHint};
use crate::network::{CalendarUnit, Clock, DAY, SnapshotWidth, Time, WidthKind};

/// The width to bin with, for numbers with this extent that are not known to be Unix times.
///
/// # Errors
/// If it is a calendar width, and the numbers are evidently no seconds.
pub(super) fn width_for_plain_numbers(width: SnapshotWidth, clock: Clock, extent: [Time; 2]) -> Result<SnapshotWidth> {
    let width =
        width.in_unit_of(clock, "snapshot width").map_err(|error| error.with_hint(SettingHint::SnapshotWidth))?;
    let [earliest, latest] = extent;
    let are_counted = latest.0 - earliest.0 <= LONGEST_COUNTED_SPAN.0 && latest.floor().abs() < DAY;
    if are_counted && merges_all_as_seconds(width, clock, extent).is_some() {
        return Err(Error::data(format!(
            "a snapshot width of {width} needs dates or Unix times, and these run only from {earliest} to {latest}. If \
             they are seconds, read them as Unix seconds. Otherwise give a plain number, such as 1"
        ))
        .with_hint(SettingHint::SnapshotWidth));
    }
    Ok(width)
}

/// A warning for numbers that may well be seconds, but that a width of days or more puts in one snapshot.
pub(super) fn seconds_warning(width: SnapshotWidth, clock: Clock, extent: [Time; 2]) -> Option<String> {
    merges_all_as_seconds(width, clock, extent).filter(|&unit| unit >= CalendarUnit::Day).map(|_| {
        format!(
            "a width of {width} takes the times as seconds, so they all fall in one snapshot. If they count something else, give a plain number such as 1"
        )
    })
}

/// The unit of a calendar width that puts different times all in one snapshot.
fn merges_all_as_seconds(width: SnapshotWidth, clock: Clock, [earliest, latest]: [Time; 2]) -> Option<CalendarUnit> {
    let WidthKind::Clock(_, unit) = width.0 else { return None };
    (earliest < latest && width.bin(earliest, clock).ok()? == width.bin(latest, clock).ok()?).then_some(unit)
}
