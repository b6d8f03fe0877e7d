//! Which windows the evolution chart shows, and where each lies.

use std::ops::Range;

use super::community_timeline::CommunityTimeline;
use super::geometry::name_gutter_width;

const MOST_COLUMN_WIDTH: f64 = 90.0;
/// Room for the scales of the series, and a scroll bar.
pub(super) const RIGHT_MARGIN: f64 = 44.0;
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

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct EvolutionColumns {
    pub(crate) range: Range<usize>,
    pub(super) gutter: f64,
    pub(super) column_width: f64,
    pub(super) width: f64,
}

impl EvolutionColumns {
    pub(crate) fn new(timeline: &CommunityTimeline, zoom: EvolutionZoom, width: f64) -> Self {
        let gutter =
            name_gutter_width(timeline.rows.iter().map(|row| row.name.as_str()).chain(["inefficiency"]), width);
        let range = zoom.range(timeline.windows.max(1));
        Self {
            column_width: ((width - gutter - RIGHT_MARGIN) / range.len() as f64).min(MOST_COLUMN_WIDTH),
            range,
            gutter,
            width,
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
