use super::geometry::{Anchor, Label, point};
use crate::network::TimeAxis;

/// Labels for snapshots at these x, as many as fit in `width`. Clock times get their date on a second
/// line, each time that it changes.
pub(super) fn time_ticks(
    axis: &TimeAxis,
    places: impl Iterator<Item = (usize, f64)>,
    y: f64,
    width: f64,
) -> Vec<Label> {
    let mut labels = Vec::new();
    let mut free_from = [0.0; 2];
    let mut date_shown = String::new();
    let mut place = |line: usize, text: &str, x: f64| {
        let label =
            Label { text: text.to_owned(), at: point(x, y + line as f64 * Label::HEIGHT), anchor: Anchor::Middle };
        let (left, right) = label.span();
        let fits = left >= free_from[line] && right <= width;
        if fits {
            free_from[line] = right + 8.0;
            labels.push(label);
        }
        fits
    };
    for (position, x) in places {
        let moment = axis.start_moment(position);
        let is_placed = place(0, moment.clock.as_ref().unwrap_or(&moment.date), x);
        if is_placed && moment.clock.is_some() && moment.date != date_shown && place(1, &moment.date, x) {
            date_shown = moment.date;
        }
    }
    labels
}
