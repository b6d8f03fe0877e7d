//! Lays out the charts under the membership chart: a strip for each series, the windows' times, and the whole network's
//! activity.

use std::ops::Range;

use super::axis_ticks::time_ticks;
use super::community_timeline::CommunityTimeline;
use super::evolution_columns::{EvolutionColumns, SnapshotScale};
use super::geometry::{TextAnchor, TextLabel, point, row_label, text_width};
use super::role_markers::rectangle;
use crate::network::TimeAxis;

const GAP: f64 = 6.0;
const ACTIVITY_HEIGHT: f64 = 22.0;

#[derive(Debug, PartialEq)]
pub(crate) struct SeriesLayout {
    pub(crate) height: f64,
    pub(crate) bars: String,
    pub(crate) labels: Vec<TextLabel>,
    strips: Vec<Strip>,
    columns: EvolutionColumns,
}

#[derive(Debug, PartialEq)]
struct Strip {
    /// Its index in `CommunityTimeline::series`.
    series: usize,
    name: &'static str,
    height: f64,
    /// The y that its bars stand on.
    baseline: f64,
    /// The value of a bar of the full height.
    scale: f64,
}

fn strips(timeline: &CommunityTimeline, peaks: [f64; 4]) -> Vec<Strip> {
    let score = timeline.query.settings.question.score_name();
    let all = [(0, "query |Q|", 16.0), (1, "members |S|", 16.0), (2, "contacts", 16.0), (3, score, 30.0)];
    let mut baseline = 0.0;
    let strip = |&(series, name, height): &(usize, _, f64)| {
        baseline += GAP + height;
        // |Q| and |S| share a scale, so that their difference shows.
        Strip { series, name, height, baseline, scale: peaks[series.max(1)] }
    };
    // A circle's query never changes, and it minimises no score.
    if timeline.is_circle() { &all[1..3] } else { &all[..] }.iter().map(strip).collect()
}

impl SeriesLayout {
    pub(crate) fn new(timeline: &CommunityTimeline, axis: &TimeAxis, columns: &EvolutionColumns) -> Self {
        let peaks = [0, 1, 2, 3].map(|series| timeline.series.iter().map(|values| values[series]).fold(0.0, f64::max));
        let strips = strips(timeline, peaks);
        let baseline = strips.last().map_or(0.0, |strip| strip.baseline);
        let ticks = window_ticks(timeline, axis, columns, baseline + 13.0);
        let height = ticks.iter().map(|tick| tick.at.y).fold(0.0, f64::max) + 10.0;
        let mut layout = Self { height, bars: String::new(), labels: ticks, strips, columns: columns.clone() };

        // Where several windows share a pixel, their tallest bar stands for them.
        let per_bar = (1.5 / columns.column_width).ceil() as usize;
        let solved =
            timeline.series.get(columns.range.start..columns.range.end.min(timeline.series.len())).unwrap_or_default();
        let tallest =
            |run: &[[f64; 4]]| [0, 1, 2, 3].map(|series| run.iter().map(|values| values[series]).fold(0.0, f64::max));
        layout.bars = solved
            .chunks(per_bar)
            .enumerate()
            .map(|(index, run)| layout.bars_of(columns.range.start + index * per_bar, per_bar, tallest(run)))
            .collect();
        let right = columns.right().max(columns.snapshots.left(axis.len()));
        for &Strip { series, name, height, baseline, .. } in &layout.strips {
            layout.labels.push(row_label(name, columns.gutter, baseline - height / 2.0));
            layout.labels.push(scale_label(peaks[series], right, baseline - height / 2.0));
        }
        layout.labels.push(TextLabel {
            text: "peak".to_owned(),
            at: point(right + 6.0, baseline + 13.0),
            anchor: TextAnchor::Start,
        });
        layout
    }

    /// Path data for a bar in each strip, over `count` windows.
    pub(crate) fn bars_of(&self, window: usize, count: usize, values: [f64; 4]) -> String {
        let room = self.columns.column_width * count as f64;
        let width = if room < 4.0 { room.max(1.5) } else { (0.7 * room).min(18.0) };
        let bar = |&Strip { series, height, baseline, scale, .. }: &Strip| {
            let height = (height * values[series] / scale.max(1e-9)).max(0.8);
            rectangle(point(self.columns.left(window) + (room - width) / 2.0, baseline - height), width, height)
        };
        self.strips.iter().map(bar).collect()
    }
}

/// A strip's greatest value, in at most five characters.
fn scale_label(highest: f64, x: f64, y: f64) -> TextLabel {
    let text = match highest {
        1e6.. => format!("{:.0}M", highest / 1e6),
        1e4.. => format!("{:.0}k", highest / 1e3),
        _ if highest >= 100.0 || highest.fract() == 0.0 => format!("{highest:.0}"),
        _ => format!("{highest:.1}"),
    };
    TextLabel { text, at: point(x + 6.0, y), anchor: TextAnchor::Start }
}

/// Labels each window with its whole range if all fit, and else some windows with their start times.
fn window_ticks(timeline: &CommunityTimeline, axis: &TimeAxis, columns: &EvolutionColumns, y: f64) -> Vec<TextLabel> {
    let length = timeline.query.settings.window.get();
    let range = |window| axis.range_label(window, window + length - 1);
    let ranges_fit = columns.range.clone().all(|window| text_width(&range(window)) + 2.0 < columns.column_width);
    let mut labels = if ranges_fit {
        let label = |window| TextLabel {
            text: range(window),
            at: point(columns.centre(window), y),
            anchor: TextAnchor::Middle,
        };
        columns.range.clone().map(label).collect()
    } else {
        let windows = columns.range.clone().step_by((8.0 / columns.column_width).ceil() as usize);
        time_ticks(
            axis,
            windows.map(|window| (window, columns.centre(window))),
            y,
            columns.gutter - 8.0..columns.right().max(columns.snapshots.left(axis.len())),
        )
    };
    labels.push(row_label(if ranges_fit { "window" } else { "window from" }, columns.gutter, y));
    labels
}

/// The contacts of the whole network over all its time, whatever the zoom. Its axis is that of the series while all
/// windows are in view, and otherwise it shows which of them are.
#[derive(Debug, PartialEq)]
pub(crate) struct ActivityLayout {
    pub(crate) height: f64,
    pub(crate) bars: String,
    pub(crate) labels: Vec<TextLabel>,
    scale: SnapshotScale,
}

impl ActivityLayout {
    pub(crate) const STRIP_HEIGHT: f64 = ACTIVITY_HEIGHT + GAP;

    pub(crate) fn new(activity: &[usize], axis: &TimeAxis, columns: &EvolutionColumns) -> Self {
        let (left, scale) = (columns.gutter, columns.snapshots);
        let highest = activity.iter().copied().max().unwrap_or(1) as f64;
        let bar = |run: Range<usize>| {
            let (x, width) = (scale.left(run.start), scale.left(run.end) - scale.left(run.start));
            let height =
                (ACTIVITY_HEIGHT * *activity[run].iter().max().filter(|&&edges| edges > 0)? as f64 / highest).max(1.0);
            Some(rectangle(
                point(x, Self::STRIP_HEIGHT - height),
                if width > 4.0 { width - 1.0 } else { width },
                height,
            ))
        };
        let ticks = (scale.runs(activity.len(), 8.0))
            .map(|run| (run.start, (scale.left(run.start) + scale.left(run.start + 1)) / 2.0));
        let mut labels = time_ticks(axis, ticks, Self::STRIP_HEIGHT + 11.0, left - 8.0..columns.width);
        let height = labels.iter().map(|tick| tick.at.y).fold(Self::STRIP_HEIGHT, f64::max) + 9.0;
        labels.push(row_label("all contacts", left, Self::STRIP_HEIGHT - ACTIVITY_HEIGHT / 2.0));
        labels.push(scale_label(highest, scale.left(activity.len()), GAP + 7.0));
        Self { height, bars: scale.runs(activity.len(), 1.5).filter_map(bar).collect(), labels, scale }
    }

    /// The left edge and width of these snapshots.
    pub(crate) fn span(&self, snapshots: Range<usize>) -> (f64, f64) {
        let left = self.scale.left(snapshots.start);
        (left, (self.scale.left(snapshots.end) - left).max(3.0))
    }

    /// The window that starts at the snapshot under `x`, or else the last.
    pub(crate) fn window_at(&self, x: f64) -> Option<usize> {
        self.scale.window_at(x)
    }
}
