//! The evolution chart: one row a vertex, one column a window, and each window's inefficiency below.

use super::geometry::{Anchor, Label, gutter, point, row_label, text_width};
use super::markers::{marker, rectangle};
use super::ticks::time_ticks;
use crate::network::TimeAxis;
use crate::story::{Row, Timeline};

const MOST_ROWS: usize = 60;
/// In narrower columns shapes would touch, so runs of windows become bars.
const LEAST_MARKER_COLUMN: f64 = 13.0;
const MOST_COLUMN_WIDTH: f64 = 90.0;
const TOP: f64 = 6.0;
const BAR_HEIGHT: f64 = 44.0;

#[derive(Debug, PartialEq)]
pub(crate) struct EvolutionLayout {
    pub(crate) height: f64,
    gutter: f64,
    column_width: f64,
    windows: usize,
    pub(crate) rows: Vec<EvolutionRow>,
    pub(crate) hidden_rows: usize,
    /// Whether roles are drawn as bars rather than shapes.
    pub(crate) is_dense: bool,
    pub(crate) bars: String,
    /// The y that bars stand on, and the inefficiency of the tallest.
    baseline: f64,
    highest: f64,
    pub(crate) labels: Vec<Label>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct EvolutionRow {
    pub(crate) name: String,
    pub(crate) label: Label,
    /// Path data for the line through the windows of membership.
    pub(crate) thread: String,
    /// Path data for each role, in their order: one element per role keeps thousands of windows cheap to draw.
    pub(crate) marks: [String; 4],
}

impl EvolutionLayout {
    pub(crate) fn new(timeline: &Timeline, axis: &TimeAxis, width: f64) -> Self {
        let rows = &timeline.rows[..timeline.rows.len().min(MOST_ROWS)];
        let gutter = gutter(rows.iter().map(|row| row.name.as_str()).chain(["inefficiency"]), width);
        let windows = timeline.windows.max(1);
        let column_width = ((width - gutter - 4.0) / windows as f64).min(MOST_COLUMN_WIDTH);
        let row_height = if rows.len() > 12 { 19.0 } else { 26.0 };
        let baseline = TOP + row_height * rows.len() as f64 + 12.0 + BAR_HEIGHT;
        let mut layout = Self {
            height: baseline + 2.0 * Label::HEIGHT + 10.0,
            gutter,
            column_width,
            windows,
            rows: Vec::new(),
            hidden_rows: timeline.rows.len() - rows.len(),
            is_dense: column_width < LEAST_MARKER_COLUMN,
            bars: String::new(),
            baseline,
            highest: timeline.frames.iter().map(|frame| frame.inefficiency).fold(0.0, f64::max),
            labels: Vec::new(),
        };
        layout.rows = rows
            .iter()
            .zip(0..)
            .map(|(row, index)| layout.row(row, TOP + row_height * (f64::from(index) + 0.5)))
            .collect();
        // Where several windows share a pixel, their tallest bar stands for them.
        let per_bar = (1.0 / column_width).ceil() as usize;
        let tallest = timeline
            .frames
            .chunks(per_bar)
            .map(|frames| frames.iter().map(|frame| frame.inefficiency).fold(0.0, f64::max));
        layout.bars =
            tallest.enumerate().map(|(index, inefficiency)| layout.bar(index * per_bar, inefficiency)).collect();
        layout.labels = layout.axis_labels(timeline, axis, width);
        layout
    }

    fn row(&self, row: &Row, y: f64) -> EvolutionRow {
        let (mut thread, mut marks) = (String::new(), <[String; 4]>::default());
        let mut end_before = None;
        let mut drawn_until = [f64::MIN; 4];
        for run in &row.runs {
            let (first, last, role) = (run.windows.start, run.windows.end - 1, run.role as usize);
            if self.is_dense {
                let left = self.left(first);
                let right = self.left(last + 1).max(left + 1.5);
                if right > drawn_until[role] + 0.5 {
                    let height = [8.0, 14.0, 8.0, 2.0][role];
                    marks[role] += &rectangle(point(left, y - height / 2.0), right - left, height);
                    drawn_until[role] = right;
                }
            } else {
                let from = if end_before == Some(first) { first - 1 } else { first };
                thread += &format!("M{}H{:.1}", point(self.centre(from), y), self.centre(last));
                marks[role]
                    .extend(run.windows.clone().map(|window| marker(run.role, point(self.centre(window), y), 5.0)));
                end_before = Some(last + 1);
            }
        }
        EvolutionRow { name: row.name.clone(), label: row_label(&row.name, self.gutter, y), thread, marks }
    }

    /// Whole ranges if each fits under its column; else the times at which some windows start.
    fn axis_labels(&self, timeline: &Timeline, axis: &TimeAxis, width: f64) -> Vec<Label> {
        let y = self.baseline + 14.0;
        let length = timeline.request.settings.window.get();
        let range = |window| axis.range_label(window, window + length - 1);
        let ranges_fit =
            !self.is_dense && (0..self.windows).all(|window| text_width(&range(window)) + 4.0 < self.column_width);
        let mut labels = if ranges_fit {
            (0..self.windows)
                .map(|window| Label { text: range(window), at: point(self.centre(window), y), anchor: Anchor::Middle })
                .collect()
        } else {
            let windows = (0..self.windows).step_by((8.0 / self.column_width).ceil() as usize);
            let mut ticks = time_ticks(axis, windows.map(|window| (window, self.centre(window))), y, width);
            ticks.retain(|tick| tick.at.y > y || tick.span().0 > self.gutter - 10.0);
            ticks
        };
        labels.push(row_label("inefficiency", self.gutter, self.baseline - BAR_HEIGHT / 2.0));
        labels.push(row_label(if ranges_fit { "window" } else { "from" }, self.gutter, y));
        labels
    }

    /// Path data for one window's bar.
    pub(crate) fn bar(&self, window: usize, inefficiency: f64) -> String {
        let height = (BAR_HEIGHT * inefficiency / self.highest.max(1e-9)).max(1.0);
        let width =
            if self.column_width < 4.0 { self.column_width.max(1.5) } else { (0.7 * self.column_width).min(18.0) };
        rectangle(point(self.centre(window) - width / 2.0, self.baseline - height), width, height)
    }

    /// The left edge and width of the band that marks a window.
    pub(crate) fn band(&self, window: usize) -> (f64, f64) {
        let width = self.column_width.max(5.0);
        (self.centre(window) - width / 2.0, width)
    }

    /// The window under `x`; `None` over the names.
    pub(crate) fn window_at(&self, x: f64) -> Option<usize> {
        (x >= self.gutter).then(|| (((x - self.gutter) / self.column_width) as usize).min(self.windows - 1))
    }

    fn left(&self, window: usize) -> f64 {
        self.gutter + self.column_width * window as f64
    }

    fn centre(&self, window: usize) -> f64 {
        self.left(window) + self.column_width / 2.0
    }
}
