//! Lays out the membership chart, with a row for each vertex and a column for each window. Only the rows in view are
//! laid out.

use std::ops::Range;

use super::community_timeline::{CommunityTimeline, TimelineRow};
use super::evolution_columns::EvolutionColumns;
use super::geometry::{TextLabel, point, row_label};
use super::role_markers::{marker, rectangle};
use super::timeline_row_order::LEADING_ROWS;

/// In narrower columns shapes would touch, so runs of windows become bars.
const LEAST_MARKER_COLUMN: f64 = 13.0;
const TOP: f64 = 4.0;
const SHADES: usize = 6;

#[derive(Debug, PartialEq)]
pub(crate) struct MembershipLayout {
    /// The height of all rows, in view or not.
    pub(crate) height: f64,
    pub(crate) rows: Vec<MembershipRow>,
    /// Whether roles are drawn as bars rather than shapes.
    pub(crate) is_dense: bool,
}

#[derive(Debug, PartialEq)]
pub(crate) struct MembershipRow {
    pub(crate) name: String,
    pub(crate) label: TextLabel,
    /// Path data for the line through the windows of membership.
    pub(crate) thread: String,
    /// Path data for each role, in their order: one element per role keeps thousands of windows cheap to draw.
    pub(crate) marks: [String; 4],
    /// Path data for a circle's cells in each shade, from the weakest to the strongest.
    pub(crate) shades: [String; SHADES],
}

impl MembershipLayout {
    /// `in_view` is the stretch of its height that is scrolled into sight.
    pub(crate) fn new(timeline: &CommunityTimeline, columns: &EvolutionColumns, in_view: Range<f64>) -> Self {
        let row_height = row_height(timeline);
        let is_dense = columns.column_width < LEAST_MARKER_COLUMN;
        let (first, last) = ((in_view.start / row_height) as usize, (in_view.end / row_height) as usize + 1);
        let rows = timeline.order.iter().enumerate().take(last).skip(first.saturating_sub(1));
        let rows = rows.map(|(place, &index)| {
            let (shown, y) = (&timeline.rows[index], TOP + row_height * (place as f64 + 0.5));
            let shades = shaded_cells(&shown.scores, timeline.highest_score, columns, y, row_height - 3.0);
            MembershipRow { shades, ..row(shown, columns, is_dense, y) }
        });
        Self { height: 2.0 * TOP + row_height * timeline.rows.len() as f64, rows: rows.collect(), is_dense }
    }

    /// The height of a circle's leading rows, which are all that an exported picture has.
    pub(crate) fn leading_height(timeline: &CommunityTimeline) -> f64 {
        TOP + row_height(timeline) * timeline.rows.len().min(LEADING_ROWS) as f64
    }

    /// How far down a vertex's row is.
    pub(crate) fn depth_of(timeline: &CommunityTimeline, name: &str) -> Option<f64> {
        let place = timeline.order.iter().position(|&row| timeline.rows[row].name == name)?;
        Some(TOP + row_height(timeline) * (place as f64 + 0.5))
    }
}

fn row_height(timeline: &CommunityTimeline) -> f64 {
    if timeline.rows.len() > 12 { 18.0 } else { 24.0 }
}

fn row(row: &TimelineRow, columns: &EvolutionColumns, is_dense: bool, y: f64) -> MembershipRow {
    let (mut thread, mut marks) = (String::new(), <[String; 4]>::default());
    let mut end_before = None;
    // Runs that touch on the screen are drawn as one.
    let mut bars: [Vec<Range<f64>>; 4] = Default::default();
    let in_view = &row.runs[row.runs.partition_point(|run| run.windows.end <= columns.range.start)..];
    for run in in_view.iter().take_while(|run| run.windows.start < columns.range.end) {
        let (first, end) = (run.windows.start.max(columns.range.start), run.windows.end.min(columns.range.end));
        if is_dense {
            let (left, bars) = (columns.left(first), &mut bars[run.role as usize]);
            let right = columns.left(end).max(left + 1.5);
            match bars.last_mut() {
                Some(bar) if left < bar.end + 0.5 => bar.end = right,
                _ => bars.push(left..right),
            }
        } else {
            let from = if end_before.replace(end) == Some(first) { first - 1 } else { first };
            thread += &format!("M{}H{:.1}", point(columns.centre(from), y), columns.centre(end - 1));
            marks[run.role as usize]
                .extend((first..end).map(|window| marker(run.role, point(columns.centre(window), y), 5.0)));
        }
    }
    for ((marks, bars), height) in marks.iter_mut().zip(bars).zip([8.0, 14.0, 5.0, 2.0]) {
        marks.extend(
            bars.into_iter().map(|bar| rectangle(point(bar.start, y - height / 2.0), bar.end - bar.start, height)),
        );
    }
    MembershipRow {
        name: row.name.clone(),
        label: row_label(&row.name, columns.gutter, y),
        thread,
        marks,
        shades: Default::default(),
    }
}

/// Each shade stands for half the score of the next stronger one.
fn shaded_cells(
    scores: &[(usize, f64)],
    highest: f64,
    columns: &EvolutionColumns,
    y: f64,
    height: f64,
) -> [String; SHADES] {
    let gap = if columns.column_width < 6.0 { 0.0 } else { 1.0 };
    let mut cells: [Vec<Range<f64>>; SHADES] = Default::default();
    for &(window, score) in scores.iter().filter(|(window, _)| columns.range.contains(window)) {
        let halvings = ((highest / score).log2() as usize).min(SHADES - 1);
        let (left, cells) = (columns.left(window) + gap, &mut cells[SHADES - 1 - halvings]);
        let right = (columns.left(window + 1) - gap).max(left + 1.5);
        match cells.last_mut() {
            Some(cell) if left < cell.end + 0.5 => cell.end = right,
            _ => cells.push(left..right),
        }
    }
    let outline = |cell: Range<f64>| rectangle(point(cell.start, y - height / 2.0), cell.end - cell.start, height);
    cells.map(|cells| cells.into_iter().map(outline).collect())
}
