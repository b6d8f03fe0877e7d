//! Which windows the evolution chart shows, and where each lies.

use std::ops::Range;

use super::community_timeline::CommunityTimeline;
use super::geometry::name_gutter_width;

const MOST_COLUMN_WIDTH: f64 = 90.0;
/// Room for the scales of the series, and a scroll bar.
const RIGHT_MARGIN: f64 = 44.0;
/// Narrower columns have no room for the roles' shapes.
const NARROW_COLUMN: f64 = 14.0;
const FEWEST_WINDOWS: usize = 8;

/// The windows in view.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct EvolutionZoom {
    start: usize,
    /// How many windows are in view, or `None` for all.
    count: Option<usize>,
}

impl EvolutionZoom {
    pub(crate) fn range(self, windows: usize) -> Range<usize> {
        let count = self.count.unwrap_or(windows).min(windows);
        let start = self.start.min(windows - count);
        start..start + count
    }

    pub(crate) fn can_close_in(self, windows: usize) -> bool {
        self.range(windows).len() > FEWEST_WINDOWS
    }

    /// Zooms by `factor`, keeping the window `anchor` where it is in the chart.
    pub(crate) fn scaled(self, factor: f64, anchor: usize, windows: usize) -> Self {
        let range = self.range(windows);
        let count = ((range.len() as f64 / factor).round() as usize).max(FEWEST_WINDOWS);
        let before = anchor.clamp(range.start, range.end - 1) - range.start;
        Self {
            start: anchor.saturating_sub((2 * before + 1) * count / (2 * range.len())),
            count: (count < windows).then_some(count),
        }
    }

    /// Pans to bring `window` into view: by one step if it is just outside, and else so that it is in the middle.
    pub(crate) fn following(self, window: usize, windows: usize) -> Self {
        let range = self.range(windows);
        let start = match window {
            _ if range.contains(&window) => return self,
            _ if window == range.end => range.start + 1,
            _ if window + 1 == range.start => window,
            _ => window.saturating_sub(range.len() / 2),
        };
        Self { start, ..self }
    }
}

/// Where each snapshot lies when all windows are in view. A window's column is above its first snapshot, so the last
/// snapshots, at which no window starts, lie to the right of all columns.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct SnapshotScale {
    left: f64,
    windows: usize,
    step: f64,
    /// The width of each of those last snapshots. It is less than `step` only where they would crowd out the windows.
    last_step: f64,
}

impl SnapshotScale {
    fn new(windows: usize, window_length: usize, left: f64, room: f64) -> Self {
        let (columns, last) = (windows as f64, (window_length - 1) as f64);
        let step = (room / (columns + last)).max((room / 2.0 / columns).min(NARROW_COLUMN)).min(MOST_COLUMN_WIDTH);
        Self {
            left,
            windows,
            step,
            last_step: if last > 0.0 { step.min((room - step * columns) / last) } else { step },
        }
    }

    /// The left edge of a snapshot.
    pub(super) fn left(self, snapshot: usize) -> f64 {
        self.left
            + self.step * snapshot.min(self.windows) as f64
            + self.last_step * snapshot.saturating_sub(self.windows) as f64
    }

    /// The window that starts at the snapshot under `x`, or else the last.
    pub(super) fn window_at(self, x: f64) -> Option<usize> {
        (x >= self.left).then(|| (((x - self.left) / self.step) as usize).min(self.windows - 1))
    }

    /// The snapshots in runs that are each at least `least` wide. The runs start afresh after the last window.
    pub(super) fn runs(self, snapshots: usize, least: f64) -> impl Iterator<Item = Range<usize>> {
        let split = self.windows.min(snapshots);
        [(0..split, self.step), (split..snapshots, self.last_step)].into_iter().flat_map(move |(part, step)| {
            let length = ((least / step).ceil() as usize).clamp(1, snapshots);
            part.clone().step_by(length).map(move |start| start..part.end.min(start + length))
        })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct EvolutionColumns {
    pub(crate) range: Range<usize>,
    pub(super) gutter: f64,
    pub(super) column_width: f64,
    pub(super) width: f64,
    pub(super) snapshots: SnapshotScale,
}

impl EvolutionColumns {
    pub(crate) fn new(timeline: &CommunityTimeline, zoom: EvolutionZoom, width: f64) -> Self {
        let gutter =
            name_gutter_width(timeline.rows.iter().map(|row| row.name.as_str()).chain(["inefficiency"]), width);
        let (windows, room) = (timeline.windows.max(1), width - gutter - RIGHT_MARGIN);
        let range = zoom.range(windows);
        let snapshots = SnapshotScale::new(windows, timeline.query.settings.window.get(), gutter, room);
        let zoomed_width = (room / range.len() as f64).min(MOST_COLUMN_WIDTH);
        Self {
            column_width: if range.len() == windows { snapshots.step } else { zoomed_width },
            range,
            gutter,
            width,
            snapshots,
        }
    }

    /// The left edge and width of the band that marks a window, if it is in view.
    pub(crate) fn band(&self, window: usize) -> Option<(f64, f64)> {
        let width = self.column_width.max(5.0);
        self.range.contains(&window).then(|| (self.centre(window) - width / 2.0, width))
    }

    /// The window under `x`, or `None` if `x` is over the names.
    pub(crate) fn window_at(&self, x: f64) -> Option<usize> {
        (x >= self.gutter)
            .then(|| (self.range.start + ((x - self.gutter) / self.column_width) as usize).min(self.range.end - 1))
    }

    pub(super) fn left(&self, window: usize) -> f64 {
        self.gutter + self.column_width * (window as f64 - self.range.start as f64)
    }

    pub(super) fn centre(&self, window: usize) -> f64 {
        self.left(window) + self.column_width / 2.0
    }

    pub(super) fn right(&self) -> f64 {
        self.left(self.range.end)
    }
}
