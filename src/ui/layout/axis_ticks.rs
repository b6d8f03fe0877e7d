//! Chooses the tick labels of time axes and the step of value axes.

use std::ops::Range;

use super::geometry::{TextAnchor, TextLabel, point};
use crate::network::TimeAxis;

/// Labels for snapshots at these x, as many as fit in `room`. Clock times get their date on a second
/// line, each time that it changes.
pub(super) fn time_ticks(
    axis: &TimeAxis,
    places: impl Iterator<Item = (usize, f64)>,
    y: f64,
    room: Range<f64>,
) -> Vec<TextLabel> {
    let mut labels = Vec::new();
    // The line of dates may start at 0, because it has no heading to keep clear of.
    let mut free_from = [room.start, 0.0];
    let mut date_shown = String::new();
    let mut place = |line: usize, text: &str, x: f64| {
        let label = TextLabel {
            text: text.to_owned(),
            at: point(x, y + line as f64 * TextLabel::HEIGHT),
            anchor: TextAnchor::Middle,
        };
        let (left, right) = label.span();
        let fits = left >= free_from[line] && right <= room.end;
        if fits {
            free_from[line] = right + 14.0;
            labels.push(label);
        }
        fits
    };
    for (position, x) in places {
        let moment = axis.start_label(position);
        let is_placed = place(0, moment.clock.as_ref().unwrap_or(&moment.date), x);
        if is_placed && moment.clock.is_some() && moment.date != date_shown && place(1, &moment.date, x) {
            date_shown = moment.date;
        }
    }
    labels
}

/// The smallest step that reaches `most` in five steps and is 1, 2 or 5 times a power of ten, from `least_power` up.
pub(super) fn round_step(most: f64, least_power: i32) -> f64 {
    let mut steps = (least_power..).flat_map(|power| [1.0, 2.0, 5.0].map(|step| step * 10_f64.powi(power)));
    steps.find(|step| 5.0 * step >= most).unwrap_or(1.0)
}
