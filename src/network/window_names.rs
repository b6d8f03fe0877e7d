//! What a snapshot and a window are called, in the data's own word for a time.

use crate::network::{CalendarUnit, Time, TimeAxis, TimeKind, TimeWord, WidthKind};
use crate::text::capitalised;

/// What one snapshot is called: `hour`, `decade`, `book`, or else `snapshot`. `given` is a sample's word for its times.
pub(crate) fn snapshot_noun(axis: &TimeAxis, given: Option<&'static str>) -> &'static str {
    match axis.width.0 {
        WidthKind::Clock(1, unit) => unit.name(),
        WidthKind::Clock(10, CalendarUnit::Year) => "decade",
        WidthKind::Plain(width) if width == Time::whole(10) && axis.counts_calendar_years() => "decade",
        WidthKind::Plain(width) if width == Time::whole(1) => word(axis, given).unwrap_or("snapshot"),
        _ => "snapshot",
    }
}

/// A window as it starts a sentence: `Scenes 4–9`, `1988–1997`, `1 Oct 2009 08:00–11:00`.
pub(crate) fn window_name(axis: &TimeAxis, given: Option<&'static str>, [first, last]: [usize; 2]) -> String {
    let range = axis.range_label(first, last);
    let is_single = first == last && axis.width.0 == WidthKind::Plain(Time::whole(1));
    capitalised(match word(axis, given).filter(|_| axis.is_counted()) {
        _ if axis.is_dated() || axis.counts_calendar_years() || axis.clock.kind == TimeKind::Absent => range,
        Some(word) if is_single => format!("{word} {range}"),
        Some(word) => format!("{word}s {range}"),
        None => format!("time {range}"),
    })
}

/// One snapshot, by the time that it stands for: `day 3`, `1990–1999`, `the week of 31 May 2004`. `unit` is its noun.
pub(crate) fn snapshot_name(axis: &TimeAxis, unit: &str, snapshot: usize) -> String {
    let (label, range) = (axis.label(snapshot), axis.range_label(snapshot, snapshot));
    match (axis.width.0, unit) {
        (WidthKind::Clock(1, CalendarUnit::Week), _) => format!("the week of {label}"),
        (WidthKind::Clock(1, CalendarUnit::Minute | CalendarUnit::Second), _) => label,
        _ if axis.is_dated() || axis.counts_calendar_years() || axis.clock.kind == TimeKind::Absent => range,
        (_, "snapshot") => match axis.clock.word.filter(|_| axis.is_counted()) {
            Some(word) => format!("{}s {range}", word.name()),
            None => format!("time {range}"),
        },
        _ => format!("{unit} {label}"),
    }
}

/// A snapshot in a table's cell: its start, unless that would pass a week off as a day.
pub(crate) fn snapshot_cell(axis: &TimeAxis, snapshot: usize) -> String {
    let lead = snapshot_lead(axis).map(|lead| format!("{lead} ")).unwrap_or_default();
    lead + &axis.label(snapshot)
}

/// The words to put before a snapshot's start, where that alone would read as a day.
pub(crate) fn snapshot_lead(axis: &TimeAxis) -> Option<&'static str> {
    (axis.width.0 == WidthKind::Clock(1, CalendarUnit::Week)).then_some("week of")
}

/// A snapshot's name with its preposition: `on day 3`, `in scene 4`, `at time 5`.
pub(crate) fn during_snapshot(axis: &TimeAxis, unit: &str, snapshot: usize) -> String {
    let name = snapshot_name(axis, unit, snapshot);
    let preposition = match unit {
        _ if name.contains('–') => "during",
        "day" => "on",
        "snapshot" | "moment" | "minute" | "second" => "at",
        _ => "in",
    };
    format!("{preposition} {name}")
}

fn word(axis: &TimeAxis, given: Option<&'static str>) -> Option<&'static str> {
    given.or(axis.clock.word.map(TimeWord::name))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::io::import::{Importer, ReadOptions};
    use crate::network::Binning;

    #[test]
    fn a_snapshot_is_named_by_all_the_time_that_it_stands_for() {
        for (column, time, width, name) in [
            ("time", "2004-06-02", "1w", "in the week of 31 May 2004"),
            ("time", "2004-06-02", "1d", "on 2 Jun 2004"),
            ("time", "2004-06-02", "1mo", "in Jun 2004"),
            ("time", "2004-06-02", "3mo", "during Apr 2004 – Jun 2004"),
            ("time", "2004-06-02 14:20", "1h", "during 2 Jun 2004 14:00–15:00"),
            ("time", "2004-06-02 14:20", "1min", "at 2 Jun 2004 14:20"),
            ("scene", "4", "1", "in scene 4"),
            ("day", "4", "2", "during days 4–5"),
            ("time", "4", "1", "at time 4"),
        ] {
            let (mut importer, text) = (Importer::default(), format!("from,to,{column}\na,b,{time}\nb,c,{time}"));
            importer.read("file", text.as_bytes(), &ReadOptions::default()).unwrap();
            let axis = importer.network(Binning { width: width.parse().ok(), ..Binning::default() }).unwrap().axis;
            assert_eq!(during_snapshot(&axis, snapshot_noun(&axis, None), 0), name);
        }
    }

    #[test]
    fn times_are_called_as_their_column_calls_them() {
        for (column, [first, last], width, noun, all, opening) in [
            ("year", [1988, 1997], "1", "year", "1988–1997", "1988"),
            ("Jahr", [1988, 1997], "1y", "year", "1988–1997", "1988"),
            ("time", [1988, 1997], "10y", "decade", "1980–1999", "1980–1989"),
            ("pub_year", [1988, 1997], "5", "snapshot", "1985–1999", "1985–1989"),
            ("season", [1988, 1997], "1", "year", "1988–1997", "1988"),
            ("step", [1988, 1997], "1", "step", "Steps 1988–1997", "Step 1988"),
            ("year", [1, 4], "1", "year", "Years 1–4", "Year 1"),
            ("book", [4, 5], "1", "book", "Books 4–5", "Book 4"),
            ("day", [0, 20], "1w", "snapshot", "Days 0–20", "Days 0–6"),
            ("time_of_day", [4, 5], "1", "snapshot", "Time 4–5", "Time 4"),
            ("day", [0, 172_800], "1d", "day", "Day 1 – day 3", "Day 1"),
            ("time", [4, 9], "5", "snapshot", "Time 0–10", "Time 0–5"),
        ] {
            let (mut importer, text) = (Importer::default(), format!("from,to,{column}\na,b,{first}\nb,c,{last}"));
            importer.read("file", text.as_bytes(), &ReadOptions::default()).unwrap();
            let axis = importer.network(Binning { width: width.parse().ok(), ..Binning::default() }).unwrap().axis;
            let [whole, start] = [axis.len() - 1, 0].map(|last| window_name(&axis, None, [0, last]));
            assert_eq!([snapshot_noun(&axis, None), &whole, &start], [noun, all, opening], "{column} at {width}");
        }
    }
}
