//! Lays out a study's chart of means over the windows, each line in its confidence band.

use super::axis_ticks::{round_step, time_ticks};
use super::geometry::{Point, TextAnchor, TextLabel, point, text_width};
use super::role_markers::dots;
use crate::experiments::MeanEstimate;
use crate::network::TimeAxis;
use crate::ui::captions::StudyChart;

const TOP: f64 = 10.0;
const TICKS_HEIGHT: f64 = 42.0;
const RIGHT_MARGIN: f64 = 22.0;
/// Dots any closer than this would merge into the line.
const LEAST_DOT_GAP: f64 = 12.0;

#[derive(Debug, PartialEq)]
pub(crate) struct ConfidenceBandLayout {
    pub(crate) grid: String,
    pub(crate) scales: Vec<TextLabel>,
    /// Each line's band, mean and dots, as path data.
    pub(crate) lines: Vec<[String; 3]>,
}

impl ConfidenceBandLayout {
    pub(crate) fn new(chart: &StudyChart, axis: &TimeAxis, [width, height]: [f64; 2]) -> Self {
        let estimates = chart.lines.iter().flat_map(|(_, line)| line.iter().flatten());
        let highest = estimates.map(|estimate| estimate.interval.map_or(estimate.mean, |[_, high]| high));
        let most = if chart.is_share { 1.0 } else { highest.fold(0.01, f64::max) };
        let step = round_step(most, -3);
        let marks: Vec<_> =
            (0..=(most / step).ceil() as u32).map(|index| (f64::from(index) * step * 1e3).round() / 1e3).collect();
        let ceiling = marks[marks.len() - 1];
        let left = marks.iter().map(|mark| text_width(&mark.to_string())).fold(0.0, f64::max) + 12.0;
        let (right, bottom) = (width - RIGHT_MARGIN, height - TICKS_HEIGHT);
        let windows = chart.lines.first().map_or(1, |(_, line)| line.len());
        let gap = (right - left) / windows as f64;
        let at = |window: usize, value: f64| {
            point(left + gap * (window as f64 + 0.5), bottom - value / ceiling * (bottom - TOP))
        };

        let line = |estimates: &[Option<MeanEstimate>]| {
            let known: Vec<_> =
                estimates.iter().enumerate().filter_map(|(window, estimate)| Some((window, (*estimate)?))).collect();
            let [mut band, mut mean, mut marked] = [String::new(), String::new(), String::new()];
            for stretch in known.chunk_by(|one, next| one.0 + 1 == next.0) {
                let edge = |end: usize| {
                    stretch.iter().map(move |(window, estimate)| {
                        at(*window, estimate.interval.map_or(estimate.mean, |ends| ends[end]))
                    })
                };
                let centres = || stretch.iter().map(|(window, estimate)| at(*window, estimate.mean));
                band += &(polyline(edge(1).chain(edge(0).rev())) + "Z");
                mean += &polyline(centres());
                if stretch.len() == 1 || gap >= LEAST_DOT_GAP {
                    marked += &dots(centres(), 2.6);
                }
            }
            [band, mean, marked]
        };
        let y = |mark: f64| at(0, mark).y;
        let values = marks.iter().map(|&mark| TextLabel {
            text: mark.to_string(),
            at: point(left - 7.0, y(mark)),
            anchor: TextAnchor::End,
        });
        let times = time_ticks(axis, (0..windows).map(|window| (window, at(window, 0.0).x)), bottom + 14.0, 0.0..width);
        Self {
            grid: marks.iter().map(|&mark| format!("M{}H{right}", point(left, y(mark)))).collect(),
            scales: values.chain(times).collect(),
            lines: chart.lines.iter().map(|(_, estimates)| line(estimates)).collect(),
        }
    }
}

fn polyline(points: impl Iterator<Item = Point>) -> String {
    points.enumerate().map(|(index, point)| format!("{}{point}", if index == 0 { 'M' } else { 'L' })).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::network;

    #[test]
    fn a_wide_band_fits_the_scale_and_the_caption_counts_its_own_queries() {
        let estimates = vec![
            Some(MeanEstimate { count: 2, mean: 0.6, interval: Some([0.0, 4.4]) }),
            Some(MeanEstimate { count: 9, mean: 0.5, interval: Some([0.3, 0.7]) }),
        ];
        let (title, explanation, name) = Default::default();
        let chart = StudyChart { title, explanation, is_share: false, lines: vec![(name, estimates)] };
        let layout = ConfidenceBandLayout::new(&chart, &network("a b 1; a b 2", false).axis, [400.0, 300.0]);
        let marks = layout.scales.iter().filter(|label| label.anchor == TextAnchor::End);
        assert!(marks.filter_map(|label| label.text.parse::<f64>().ok()).any(|mark| mark >= 4.4));
        assert_eq!(chart.basis(), "Each point is a mean of 2 to 9 queries: those that have a value there.");
    }
}
