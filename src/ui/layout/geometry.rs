//! The points, curves and text labels that all layouts are built from.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use crate::text::shortened_in_middle;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

pub(super) fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub(crate) fn distance(self, other: Self) -> f64 {
        (self.x - other.x).hypot(self.y - other.y)
    }

    pub(super) fn towards(self, other: Self, share: f64) -> Self {
        point(self.x + (other.x - self.x) * share, self.y + (other.y - self.y) * share)
    }
}

impl fmt::Display for Point {
    /// Writes the point as in SVG path data.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.1} {:.1}", self.x, self.y)
    }
}

/// A line that may bow to one side.
#[derive(Clone, Copy)]
pub(super) struct QuadraticCurve {
    from: Point,
    control: Point,
    to: Point,
}

impl QuadraticCurve {
    /// The curve's middle lies `bow` to the left of the straight line, looking from `from` to `to`.
    pub(super) fn new(from: Point, to: Point, bow: f64) -> Self {
        let (middle, scale) = (from.towards(to, 0.5), 2.0 * bow / from.distance(to).max(1.0));
        Self { from, control: point(middle.x + (to.y - from.y) * scale, middle.y - (to.x - from.x) * scale), to }
    }

    pub(super) fn at(self, share: f64) -> Point {
        self.from.towards(self.control, share).towards(self.control.towards(self.to, share), share)
    }

    /// SVG path data, stopping `gap` short of the end so that an arrowhead clears the vertex.
    pub(super) fn path(self, gap: f64) -> String {
        let end = self.to.towards(self.control, gap / self.to.distance(self.control).max(1.0));
        format!("M{} Q{} {end}", self.from, self.control)
    }
}

/// A generous guess at the width of text in the pictures' font. Measuring would need a browser.
pub(super) fn text_width(text: &str) -> f64 {
    7.2 * text.width() as f64
}

/// `text`, cut short to fit in `room`.
pub(super) fn truncated_to_width(text: &str, room: f64) -> String {
    let longest = (room / text_width("n")) as usize;
    (2..=longest)
        .rev()
        .map(|limit| shortened_in_middle(text, limit))
        .find(|text| text_width(text) <= room)
        .unwrap_or_else(|| shortened_in_middle(text, 2))
}

/// `text` as lines that fit in `room`, as far as its words allow.
pub(crate) fn wrapped(text: &str, room: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if text_width(line) + text_width(word) < room => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TextAnchor {
    Start,
    Middle,
    End,
}

impl TextAnchor {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Middle => "middle",
            Self::End => "end",
        }
    }
}

/// One line of text, centred vertically on its point.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TextLabel {
    pub(crate) text: String,
    pub(crate) at: Point,
    pub(crate) anchor: TextAnchor,
}

impl TextLabel {
    pub(crate) const HEIGHT: f64 = 15.0;

    /// Its left and right edges.
    pub(crate) fn span(&self) -> (f64, f64) {
        let width = text_width(&self.text);
        let before = match self.anchor {
            TextAnchor::Start => 0.0,
            TextAnchor::Middle => width / 2.0,
            TextAnchor::End => width,
        };
        (self.at.x - before, self.at.x - before + width)
    }

    pub(super) fn overlaps(&self, other: &Self) -> bool {
        let ((left, right), (other_left, other_right)) = (self.span(), other.span());
        (self.at.y - other.at.y).abs() < Self::HEIGHT && left < other_right && other_left < right
    }

    pub(super) fn covers(&self, centre: Point, radius: f64) -> bool {
        let (left, right) = self.span();
        (self.at.y - centre.y).abs() < radius + Self::HEIGHT / 2.0
            && (left - radius..right + radius).contains(&centre.x)
    }
}

/// The width of the column of names down the left of a chart.
pub(super) fn name_gutter_width<'a>(names: impl Iterator<Item = &'a str>, chart_width: f64) -> f64 {
    names.map(text_width).fold(0.0, f64::max).min((0.28 * chart_width).min(190.0)) + 14.0
}

pub(super) fn row_label(name: &str, gutter: f64, y: f64) -> TextLabel {
    TextLabel { text: truncated_to_width(name, gutter - 13.0), at: point(gutter - 12.0, y), anchor: TextAnchor::End }
}
