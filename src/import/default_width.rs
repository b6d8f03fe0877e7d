//! The snapshot width used when the user gives none.

use crate::network::{SnapshotWidth, Time, Unit, Width};

const FEWEST_SNAPSHOTS: i128 = 20;
const MOST_SNAPSHOTS: i128 = 200;
/// Whole times that span at most this are already snapshots: scenes, years, steps.
const LONGEST_COUNTED_SPAN: Time = Time::whole(500);

const CLOCK_WIDTHS: [(u32, Unit); 13] = [
    (5, Unit::Year),
    (1, Unit::Year),
    (3, Unit::Month),
    (1, Unit::Month),
    (1, Unit::Week),
    (1, Unit::Day),
    (6, Unit::Hour),
    (1, Unit::Hour),
    (15, Unit::Minute),
    (5, Unit::Minute),
    (1, Unit::Minute),
    (20, Unit::Second),
    (5, Unit::Second),
];
/// A day and an hour. Long spans of whole numbers are most often seconds, and these do no harm if not.
const WIDTHS_IN_SECONDS: [i64; 2] = [86_400, 3600];

/// From 1973 to 2100, as Unix seconds.
pub(super) fn looks_like_unix_seconds(time: Time) -> bool {
    (100_000_000..4_102_444_800).contains(&time.floor())
}

/// 1 for whole times over a short span; else the widest round width that gives 20 to 200 snapshots.
pub(super) fn default_width(earliest: Time, latest: Time, all_whole: bool) -> SnapshotWidth {
    let unit = SnapshotWidth(Width::Plain(Time::whole(1)));
    if all_whole && latest.0 - earliest.0 <= LONGEST_COUNTED_SPAN.0 {
        return unit;
    }
    let is_unix = looks_like_unix_seconds(earliest) && looks_like_unix_seconds(latest);
    let clock = CLOCK_WIDTHS.into_iter().filter(|_| is_unix).map(|(count, unit)| Width::Clock(count, unit));
    let seconds = WIDTHS_IN_SECONDS.into_iter().filter(|_| all_whole).map(Time::whole).map(Width::Plain);
    let decimal = (0..33).rev().flat_map(|power| [5, 2, 1].map(|digit| Width::Plain(Time(digit * 10_i128.pow(power)))));
    let suits = |width: &SnapshotWidth| match (width.bin(earliest), width.bin(latest)) {
        (Ok(first), Ok(last)) => (FEWEST_SNAPSHOTS..=MOST_SNAPSHOTS).contains(&(last - first + 1)),
        _ => false,
    };
    clock.chain(seconds).chain(decimal).map(SnapshotWidth).find(suits).unwrap_or(unit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_width_suits_the_span() {
        for (earliest, latest, width) in [
            ("1975", "2015", "1"),
            ("0", "500", "1"),
            ("0", "501", "20"),
            ("0.5", "0.5", "1"),
            ("0.25", "1.5", "0.05"),
            ("31220", "148120", "3600"),
            ("1254386420", "1254503320", "1h"),
            ("1082040961", "1098777142", "1w"),
        ] {
            let [earliest, latest] = [earliest, latest].map(|time| Time::parse(time).unwrap());
            assert_eq!(default_width(earliest, latest, earliest.is_whole()).to_string(), width);
        }
    }
}
