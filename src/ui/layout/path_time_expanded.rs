//! Lays out the time-expanded graph of a `PathResponse`. The names and the times are laid out separately from the grid,
//! so that they can stay in view while it scrolls.

use std::collections::{BTreeMap, BTreeSet};

use super::column_times::column_times;
use super::geometry::{Point, QuadraticCurve, TextAnchor, TextLabel, name_gutter_width, point, row_label, text_width};
use super::time_expanded_grid::TimeExpandedGrid;
use crate::network::{TimeAxis, snapshot_lead};
use crate::paths::PathModel;
use crate::shared_sort::CollectByInserting;
use crate::text::with_commas;
use crate::worker::{IndexedHop, PathResponse};

const MARGIN: f64 = 12.0;
const LEAST_FOLD_WIDTH: f64 = 38.0;
const DUMMY_WIDTH: f64 = 50.0;
const DUMMY_RISE: f64 = 16.0;
/// At this width a price fits beside each hop. Columns shrink further only if that saves scrolling.
const COMFORTABLE_WIDTH: f64 = 84.0;
const LEAST_WIDTH: f64 = 54.0;
/// Columns with no costs beside them can be this narrow, so that a lesson fits on a phone.
const LEAST_UNPRICED_WIDTH: f64 = 40.0;

/// What the layout depends on besides the `PathResponse`.
pub(crate) struct TimeExpandedOptions<'a> {
    pub(crate) width: f64,
    pub(crate) zoom: f64,
    pub(crate) shows_dummies: bool,
    pub(crate) is_priced: bool,
    pub(crate) axis: &'a TimeAxis,
    pub(crate) unit: &'a str,
    pub(crate) directed: bool,
}

#[derive(Debug, PartialEq)]
pub(crate) struct PathTimeExpandedLayout {
    pub(crate) grid: TimeExpandedGrid,
    pub(crate) height: f64,
    pub(crate) gutter: f64,
    pub(crate) names: Vec<TextLabel>,
    pub(crate) times_height: f64,
    /// What stands before the times, such as `week of`.
    pub(crate) times_lead: Option<TextLabel>,
    pub(crate) times: Vec<TextLabel>,
    /// A label for each run of snapshots that is left out, with their number.
    pub(crate) folds: Vec<TextLabel>,
    /// The copies that have a contact.
    pub(crate) busy: BTreeSet<(usize, usize)>,
    pub(crate) dummies: Vec<DummyTerminal>,
}

/// The dummy source or the dummy sink.
#[derive(Debug, PartialEq)]
pub(crate) struct DummyTerminal {
    pub(crate) at: Point,
    pub(crate) name: TextLabel,
    /// Its arcs, by the snapshot of the vertex copy that each is joined to.
    pub(crate) arcs: BTreeMap<usize, String>,
}

impl PathTimeExpandedLayout {
    pub(crate) fn new(path_response: &PathResponse, framing: &TimeExpandedOptions) -> Self {
        let names = &path_response.names[..path_response.rows];
        let room = name_gutter_width(names.iter().map(String::as_str), framing.width);
        // The names of the source and the target are in bold, which is wider.
        let lead = snapshot_lead(framing.axis);
        let gutter = (1.16 * room).max(lead.map_or(0.0, |lead| text_width(lead) + 12.0)).ceil();
        let dummy = |is_drawn: bool| if framing.shows_dummies && is_drawn { DUMMY_WIDTH } else { 0.0 };
        let (before, after) = (dummy(true), dummy(path_response.to.is_some()));

        let [first, last] = path_response.path_request.span;
        let starts = [first].into_iter().chain(path_response.columns.iter().map(|column| column + 1));
        let gaps: Vec<_> =
            starts.zip(path_response.columns.iter().chain([&(last + 1)])).map(|(start, end)| end - start).collect();
        let fold_text = |gap: usize| format!("+{}", with_commas(gap));
        let fold_width = |gap: usize| (text_width(&fold_text(gap)) + 4.0).max(LEAST_FOLD_WIDTH);
        let hidden_snapshots: f64 = gaps.iter().filter(|&&gap| gap > 0).map(|&gap| fold_width(gap)).sum();
        let least = if framing.is_priced { LEAST_WIDTH } else { LEAST_UNPRICED_WIDTH };
        let fitting =
            ((framing.width - gutter - before - after - hidden_snapshots) / path_response.columns.len() as f64).floor();
        let column_width = framing.zoom * if fitting < least { COMFORTABLE_WIDTH } else { fitting.min(320.0) };
        let row_height =
            (framing.zoom.sqrt() * (310.0 / names.len() as f64).clamp(28.0, 56.0)).max(TextLabel::HEIGHT + 2.0);

        let (mut xs, mut folds, mut x) = (BTreeMap::new(), Vec::new(), before);
        for (index, &gap) in gaps.iter().enumerate() {
            if gap > 0 {
                folds.push(TextLabel {
                    text: fold_text(gap),
                    at: point(x + fold_width(gap) / 2.0, 0.0),
                    anchor: TextAnchor::Middle,
                });
                x += fold_width(gap);
            }
            if let Some(&snapshot) = path_response.columns.get(index) {
                xs.insert(snapshot, x + column_width / 2.0);
                x += column_width;
            }
        }
        let top = MARGIN + if framing.shows_dummies { DUMMY_RISE } else { 0.0 };
        let grid = TimeExpandedGrid {
            ys: (0..names.len()).map(|row| (row, top + row_height * (row as f64 + 0.5))).collect_by_inserting(),
            xs,
            row_height,
            column_width,
            width: x + after,
            dot_radius: (row_height.min(column_width) / 7.5).clamp(4.0, 7.0),
            directed: framing.directed,
        };
        let times = column_times(&grid, framing.axis, framing.unit);
        let height = 2.0 * top + row_height * names.len() as f64;
        folds.iter_mut().for_each(|fold| fold.at.y = height - 6.0);
        let mut layout = Self {
            height,
            gutter,
            names: names
                .iter()
                .zip(grid.ys.values())
                .map(|(name, &y)| TextLabel { at: point(gutter - 12.0, y), ..row_label(name, room, y) })
                .collect(),
            times_height: times.iter().map(|label| label.at.y).fold(0.0, f64::max) + 11.0,
            times,
            times_lead: lead.map(|lead| TextLabel {
                text: lead.to_owned(),
                at: point(gutter - 12.0, 9.0),
                anchor: TextAnchor::End,
            }),
            folds,
            busy: path_response
                .contacts
                .iter()
                .flat_map(|hop| [hop.from, hop.to].map(|end| (end, hop.snapshot)))
                .collect_by_inserting(),
            dummies: Vec::new(),
            grid,
        };
        if framing.shows_dummies {
            let sink = path_response.to.map(|to| layout.dummy(to, false));
            layout.dummies = [layout.dummy(path_response.from, true)].into_iter().chain(sink).collect();
        }
        layout
    }

    /// The cost of each contact, and of each wait between two contacts of a vertex.
    pub(crate) fn weights(&self, contacts: &[IndexedHop], model: PathModel) -> Vec<TextLabel> {
        let grid = &self.grid;
        let hops = contacts.iter().filter_map(|hop| {
            let (from, to) = (grid.copy((hop.from, hop.snapshot))?, grid.copy((hop.to, hop.snapshot))?);
            let beside = grid.beside_contact(from, to, grid.bow(from, to));
            let (shift, anchor) = if beside.x > from.x { (4.0, TextAnchor::Start) } else { (-4.0, TextAnchor::End) };
            Some(TextLabel { text: model.alpha().to_string(), at: point(beside.x + shift, beside.y), anchor })
        });
        let waits = self.busy.iter().zip(self.busy.iter().skip(1)).filter(|(one, next)| one.0 == next.0);
        let waits = waits.filter_map(|(&one, &next)| {
            let middle = grid.copy(one)?.towards(grid.copy(next)?, 0.5);
            let text = model.price(0, (next.1 - one.1) as u32).cost().to_string();
            Some(TextLabel { text, at: point(middle.x, middle.y - 9.0), anchor: TextAnchor::Middle })
        });
        hops.chain(waits).collect()
    }

    /// The copy whose cell holds this point, and whether the point is on its dot.
    pub(crate) fn copy_near(&self, at: Point) -> Option<((usize, usize), bool)> {
        let nearest = |places: &BTreeMap<usize, f64>, wanted: f64| {
            places.iter().min_by(|a, b| (a.1 - wanted).abs().total_cmp(&(b.1 - wanted).abs())).map(|(&key, _)| key)
        };
        let copy = nearest(&self.grid.ys, at.y).zip(nearest(&self.grid.xs, at.x))?;
        Some((copy, self.grid.copy(copy)?.distance(at) <= self.grip_radius()))
    }

    /// How near a dot a press must be. It leaves part of a contact between neighbouring rows free to be clicked.
    pub(crate) fn grip_radius(&self) -> f64 {
        (0.36 * self.grid.row_height).min(18.0)
    }

    /// The source's arcs pass above its row, and the sink's below.
    fn dummy(&self, vertex: usize, is_source: bool) -> DummyTerminal {
        let (name, x, side) = if is_source {
            ("source", DUMMY_WIDTH / 2.0, 1.0)
        } else {
            ("sink", self.grid.width - DUMMY_WIDTH / 2.0, -1.0)
        };
        let at = point(x, self.grid.ys[&vertex]);
        let arc = |&(_, snapshot): &(usize, usize)| {
            let copy = self.grid.copy((vertex, snapshot))?;
            let (from, to) = if is_source { (at, copy) } else { (copy, at) };
            let bow = (1.3 * from.distance(to).sqrt()).min(self.grid.row_height / 2.0 + DUMMY_RISE);
            Some((snapshot, QuadraticCurve::new(from, to, side * bow).path(self.grid.gap())))
        };
        DummyTerminal {
            at,
            name: TextLabel { text: name.to_owned(), at: point(x, at.y + side * 18.0), anchor: TextAnchor::Middle },
            arcs: self.busy.range((vertex, 0)..(vertex + 1, 0)).filter_map(arc).collect_by_inserting(),
        }
    }
}
