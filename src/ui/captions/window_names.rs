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

fn word(axis: &TimeAxis, given: Option<&'static str>) -> Option<&'static str> {
    given.or(axis.clock.word.map(TimeWord::name))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::io::import::{Importer, ReadOptions};
    use crate::network::Binning;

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
