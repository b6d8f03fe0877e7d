//! Puts the rows' own times to a path, and finds out whether it works only because its snapshots hide their order.

use super::request_and_response::{RouteTiming, WrongOrder};
use crate::network::{CalendarUnit, MOST_SNAPSHOTS, SnapshotWidth, Time, TimeAxis, WidthKind};

/// `rows` has, for each hop, the first and last instant of each of its rows. Returns `None` if they say no more than the
/// snapshots do.
///
/// Each hop takes the earliest row that is not before the last hop's. No other choice leaves more for the later hops,
/// so if this one fails then all do.
pub(super) fn route_timing(axis: &TimeAxis, rows: &[Vec<[Time; 2]>]) -> Option<RouteTiming> {
    let (mut times, mut wrong_order) = (Vec::<Time>::new(), None);
    for (hop, rows) in rows.iter().enumerate() {
        let arrival = times.last().copied();
        match rows.iter().find(|[_, last]| Some(*last) >= arrival) {
            Some(&[first, _]) => times.push(arrival.unwrap_or(first).max(first)),
            None => {
                let latest = rows.iter().map(|&[_, last]| last).max()?;
                wrong_order.get_or_insert(WrongOrder { hop, finer_width: width_between(axis, [latest, arrival?]) });
                times.push(latest);
            }
        }
    }
    let is_start = |&time: &Time| {
        axis.width.bin(time, axis.clock).is_ok_and(|bin| axis.width.start(bin, axis.clock) == Some(time))
    };
    let is_one_unit = matches!(axis.width.0, WidthKind::Clock(1, unit) if unit != CalendarUnit::Week)
        || axis.width.0 == WidthKind::Plain(Time::whole(1));
    // An interval's excluded end is stored a billionth away from its written time.
    let written =
        |time: Time| Time([time.0 + 1, time.0 - 1].into_iter().find(|near| near % 1000 == 0).unwrap_or(time.0));
    (!is_one_unit || !times.iter().all(is_start)).then(|| RouteTiming {
        times: times.into_iter().map(|time| axis.instant_label(written(time))).collect(),
        wrong_order,
    })
}

/// The widest round width, finer than the present one, that puts two times in different snapshots. Returns `None` if
/// that would make too many.
fn width_between(axis: &TimeAxis, times: [Time; 2]) -> Option<SnapshotWidth> {
    let units =
        [CalendarUnit::Month, CalendarUnit::Day, CalendarUnit::Hour, CalendarUnit::Minute, CalendarUnit::Second];
    let widths: Vec<_> = match axis.is_dated() {
        true => units.map(|unit| WidthKind::Clock(1, unit)).into(),
        false => (0..33).rev().map(|power| WidthKind::Plain(Time(10_i128.pow(power)))).collect(),
    };
    let apart = |width: SnapshotWidth, [one, other]: [Time; 2]| {
        width.bin(other, axis.clock).and_then(|last| Ok(last - width.bin(one, axis.clock)?)).unwrap_or(0)
    };
    let (snapshot, whole) = (axis.instants([0, 0])?, axis.instants([0, axis.len() - 1])?);
    let is_finer = |width| apart(width, whole) > apart(axis.width, whole) && apart(width, snapshot) > 0;
    (widths.into_iter().map(SnapshotWidth))
        .find(|&width| is_finer(width) && apart(width, times) > 0)
        .filter(|&width| apart(width, whole) < MOST_SNAPSHOTS as i128)
}
