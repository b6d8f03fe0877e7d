//! The snapshot width used when the user gives none.

use crate::network::{CalendarUnit, Clock, SnapshotWidth, Time, TimeKind, WidthKind};

const FEWEST_SNAPSHOTS: i128 = 20;
const MOST_SNAPSHOTS: i128 = 200;
/// Whole-number times that span at most this are taken to count snapshots already, as scenes, years or steps do.
pub(super) const LONGEST_COUNTED_SPAN: Time = Time::whole(500);

const CLOCK_WIDTHS: [(u32, CalendarUnit); 16] = [
    (100, CalendarUnit::Year),
    (25, CalendarUnit::Year),
    (5, CalendarUnit::Year),
    (1, CalendarUnit::Year),
    (3, CalendarUnit::Month),
    (1, CalendarUnit::Month),
    (1, CalendarUnit::Week),
    (1, CalendarUnit::Day),
    (6, CalendarUnit::Hour),
    (1, CalendarUnit::Hour),
    (15, CalendarUnit::Minute),
    (5, CalendarUnit::Minute),
    (1, CalendarUnit::Minute),
    (20, CalendarUnit::Second),
    (5, CalendarUnit::Second),
    (1, CalendarUnit::Second),
];
/// A day and an hour. Long spans of whole numbers are most often seconds, and these do no harm if not.
const WIDTHS_IN_SECONDS: [i64; 2] = [86_400, 3600];

/// Returns 1 for whole numbers over a short span, and otherwise the widest round width that gives 20 to 200 snapshots.
/// Dates get no width finer than they are written. `real` is the times' clock if they are known to be dates, times of
/// day or Unix times.
pub(super) fn default_width<I: Iterator<Item = Time>>(
    [earliest, latest]: [Time; 2],
    real: Option<Clock>,
    times: impl Fn() -> I,
) -> SnapshotWidth {
    let clock = real.unwrap_or_default();
    let lie_on = |width: WidthKind| {
        let width = SnapshotWidth(width);
        // An interval's excluded end is stored a billionth away from its written time, so that much is allowed.
        let is_start = |time: Time| {
            let start = width.bin(Time(time.0 + 1), clock).ok().and_then(|bin| width.start(bin, clock));
            start.is_some_and(|start| time.0 - start.0 <= 1)
        };
        times().all(is_start)
    };
    let count = |width: WidthKind| {
        let bin = |time| SnapshotWidth(width).bin(time, clock).ok();
        bin(latest).zip(bin(earliest)).map_or(0, |(last, first)| last - first + 1)
    };

    let unit = WidthKind::Plain(Time::whole(1));
    let is_number = clock.kind == TimeKind::Number;
    let all_whole = is_number && lie_on(unit);
    if all_whole && latest.0 - earliest.0 <= LONGEST_COUNTED_SPAN.0 {
        return SnapshotWidth(unit);
    }
    if !is_number {
        let grains = [
            CalendarUnit::Year,
            CalendarUnit::Month,
            CalendarUnit::Day,
            CalendarUnit::Hour,
            CalendarUnit::Minute,
            CalendarUnit::Second,
        ];
        // Times of day all lie within their days, so they have no coarser grain than hours.
        let grains = grains.into_iter().filter(|&unit| clock.kind == TimeKind::Date || unit <= CalendarUnit::Hour);
        let grain = grains.map(|unit| WidthKind::Clock(1, unit)).find(|&width| lie_on(width));
        if let Some(grain) = grain.filter(|&grain| count(grain) < FEWEST_SNAPSHOTS) {
            return SnapshotWidth(grain);
        }
    }
    let on_the_clock =
        CLOCK_WIDTHS.into_iter().filter(|_| real.is_some()).map(|(count, unit)| WidthKind::Clock(count, unit));
    let seconds = WIDTHS_IN_SECONDS.into_iter().filter(|_| all_whole).map(Time::whole).map(WidthKind::Plain);
    let decimal =
        (0..33).rev().flat_map(|power| [5, 2, 1].map(|digit| WidthKind::Plain(Time(digit * 10_i128.pow(power)))));
    let suits = |&width: &WidthKind| (FEWEST_SNAPSHOTS..=MOST_SNAPSHOTS).contains(&count(width));
    SnapshotWidth(on_the_clock.chain(seconds).chain(decimal).find(suits).unwrap_or(unit))
}

#[cfg(test)]
mod tests {
    use crate::network::Network;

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
            ("1254386420000", "1254503320000", "1h"),
            ("1082040961", "1098777142", "1w"),
            ("2020-01-30", "2020-02-02", "1d"),
            ("2020-01-30 08:10", "2020-02-02 09:00", "1h"),
            ("2020-01", "2020-07", "1mo"),
            ("1872-11-30", "2026-03-01", "5y"),
            ("09:00", "12:00", "1h"),
        ] {
            let network = Network::read(format!("a,b,{earliest}\nb,c,{latest}").as_bytes()).unwrap();
            assert_eq!(network.axis.width.to_string(), width, "{earliest}");
        }
    }
}
