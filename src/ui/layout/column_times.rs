//! The times over the columns of a path's time-expanded graph. Columns need not be consecutive, so each gets its own.

use super::geometry::{TextAnchor, TextLabel, point, text_width};
use super::time_expanded_grid::TimeExpandedGrid;
use crate::network::{TimeAxis, snapshot_name};

/// A date is stacked from its finest part down, and a coarser part is given only where it changes. A bare number gets
/// its unit where there is room, as in `day 3`.
pub(super) fn column_times(grid: &TimeExpandedGrid, axis: &TimeAxis, unit: &str) -> Vec<TextLabel> {
    let fits = |text: String| text_width(&text) + 3.0 < grid.column_width;
    let has_room = grid.xs.keys().all(|&snapshot| fits(snapshot_name(axis, unit, snapshot)));
    let lines = |snapshot: usize| -> Vec<String> {
        let moment = axis.start_label(snapshot);
        if !axis.is_dated() {
            return vec![if has_room { snapshot_name(axis, unit, snapshot) } else { moment.date }];
        }
        let with_year = moment.date.rsplit_once(' ').filter(|(day, _)| *day != "day");
        let date = with_year.map_or(vec![&*moment.date], |(day, year)| vec![day, year]);
        moment.clock.iter().cloned().chain(date.into_iter().map(str::to_owned)).collect()
    };
    let (mut labels, mut shown) = (Vec::<TextLabel>::new(), Vec::new());
    for (&snapshot, &x) in &grid.xs {
        let own = lines(snapshot);
        let changed = (1..own.len()).rfind(|&line| shown.get(line) != own.get(line)).unwrap_or(0);
        let stack = own[..=changed].iter().zip(0..).map(|(text, line)| TextLabel {
            text: text.clone(),
            at: point(x, 9.0 + f64::from(line) * TextLabel::HEIGHT),
            anchor: TextAnchor::Middle,
        });
        let stack: Vec<_> = stack.collect();
        let is_clear = |label: &TextLabel| {
            label.span().0 >= 0.0 && label.span().1 <= grid.width && !labels.iter().any(|other| label.overlaps(other))
        };
        if stack.iter().all(is_clear) {
            labels.extend(stack);
            shown = own;
        }
    }
    labels
}
