//! Lays out the Network page's time bar, which has a bar for the contacts of each snapshot.

use super::axis_ticks::time_ticks;
use super::geometry::TextLabel;
use crate::network::TimeAxis;

/// Narrower bars are merged, so that a long axis takes no more drawing than a short one.
const LEAST_BAR_WIDTH: f64 = 1.5;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TimeBarLayout {
    width: f64,
    snapshots: usize,
    pub(crate) bars: String,
    pub(crate) ticks: Vec<TextLabel>,
    pub(crate) height: f64,
}

impl TimeBarLayout {
    pub(crate) const BARS_HEIGHT: f64 = 50.0;

    pub(crate) fn new(activity: &[usize], axis: &TimeAxis, width: f64) -> Self {
        let step = width / axis.len() as f64;
        let places = (0..axis.len())
            .step_by((8.0 / step).ceil() as usize)
            .map(|position| (position, step * (position as f64 + 0.5)));
        let ticks = time_ticks(axis, places, Self::BARS_HEIGHT + 11.0, 0.0..width);
        let height = ticks.iter().map(|tick| tick.at.y).fold(Self::BARS_HEIGHT, f64::max) + 9.0;
        let layout = Self { width, snapshots: axis.len(), bars: String::new(), ticks, height };
        Self { bars: layout.bars_of(activity, 0.9), ..layout }
    }

    /// SVG path data for counts that divide the whole axis evenly. Each bar fills this share of its room.
    pub(crate) fn bars_of(&self, counts: &[usize], fill: f64) -> String {
        let (step, highest) = (self.width / counts.len() as f64, counts.iter().copied().max().unwrap_or(1) as f64);
        let merged = (LEAST_BAR_WIDTH / step).ceil() as usize;
        let bar = |(index, run): (usize, &[usize])| {
            let (room, count) = (step * run.len() as f64, *run.iter().max().filter(|&&count| count > 0)?);
            let (width, height) =
                ((fill * room).max(1.2), ((Self::BARS_HEIGHT - 4.0) * count as f64 / highest).max(1.5));
            let left = step * (index * merged) as f64 + (room - width) / 2.0;
            Some(format!("M{left:.1} {}v-{height:.1}h{width:.1}v{height:.1}z", Self::BARS_HEIGHT))
        };
        counts.chunks(merged.max(1)).enumerate().filter_map(bar).collect()
    }

    /// The left edge and width of a window.
    pub(crate) fn place_of(&self, [first, last]: [usize; 2]) -> [f64; 2] {
        let step = self.width / self.snapshots as f64;
        [step * first as f64, (step * (last + 1 - first) as f64).max(4.0)]
    }

    /// The position on the axis at `x`, in snapshots from its start.
    pub(crate) fn position_at(&self, x: f64) -> f64 {
        x / self.width * self.snapshots as f64
    }
}
