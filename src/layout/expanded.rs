//! The time-expanded graph of a community: one row a member, one column a snapshot.

use std::collections::{BTreeMap, BTreeSet};

use super::geometry::{Anchor, Curve, Label, Point, gutter, point, row_label};
use super::ticks::time_ticks;
use crate::engine::Detail;
use crate::network::TimeAxis;

const MOST_ROWS: usize = 24;
const MOST_COLUMNS: usize = 24;
const LEAST_COLUMN_WIDTH: f64 = 64.0;
const TOP: f64 = 8.0;
const DOT_GAP: f64 = 7.0;

#[derive(Debug, PartialEq)]
pub(crate) struct ExpandedLayout {
    /// May exceed the width offered; the picture then scrolls.
    pub(crate) width: f64,
    pub(crate) height: f64,
    pub(crate) column_width: f64,
    /// The height of the columns, without their labels.
    pub(crate) column_height: f64,
    /// Each drawn member, with its name and its line through time.
    pub(crate) rows: Vec<(usize, Label)>,
    /// The x of each drawn snapshot.
    pub(crate) columns: BTreeMap<usize, f64>,
    pub(crate) ticks: Vec<Label>,
    pub(crate) contacts: Vec<String>,
    pub(crate) hops: Vec<String>,
    pub(crate) waits: Vec<String>,
    pub(crate) prices: Vec<Label>,
}

impl ExpandedLayout {
    pub(crate) fn new(detail: &Detail, axis: &TimeAxis, directed: bool, width: f64) -> Self {
        let (members, snapshots) = drawn(detail);
        let gutter = gutter(members.iter().map(|&member| detail.name(member)), width);
        let column_width = ((width - gutter) / snapshots.len() as f64).max(LEAST_COLUMN_WIDTH);
        let width = gutter + column_width * snapshots.len() as f64;
        let row_height = (220.0 / members.len() as f64).clamp(26.0, 56.0);
        let column_height = 2.0 * TOP + row_height * members.len() as f64;

        let ys: BTreeMap<_, _> =
            members.iter().zip(0..).map(|(&member, row)| (member, TOP + row_height * (f64::from(row) + 0.5))).collect();
        let columns: BTreeMap<_, _> = snapshots
            .iter()
            .zip(0..)
            .map(|(&snapshot, column)| (snapshot, gutter + column_width * (f64::from(column) + 0.5)))
            .collect();
        let copy = |member, snapshot| Some(point(*columns.get(&snapshot)?, *ys.get(&member)?));
        // A contact that skips rows bows out past them: to the right, or if directed upwards, to the left.
        let curve = |from: Point, to: Point| {
            let skipped = ((from.y - to.y).abs() / row_height - 1.0).round();
            let bow = (11.0 * skipped.sqrt() + if directed { 3.0 } else { 0.0 }).min(0.42 * column_width);
            Curve::new(from, to, if directed || from.y < to.y { bow } else { -bow })
        };

        let contact = |from, to, snapshot| {
            Some(curve(copy(from, snapshot)?, copy(to, snapshot)?).path(if directed { DOT_GAP } else { 0.0 }))
        };
        let contacts = detail
            .links
            .iter()
            .flat_map(|link| link.snapshots.iter().filter_map(|&snapshot| contact(link.from, link.to, snapshot)));
        let mut layout = Self {
            width,
            height: column_height + 2.0 * Label::HEIGHT + 6.0,
            column_width,
            column_height,
            rows: ys.iter().map(|(&member, &y)| (member, row_label(detail.name(member), gutter, y))).collect(),
            ticks: time_ticks(
                axis,
                columns.iter().map(|(&snapshot, &x)| (snapshot, x)),
                column_height + 12.0,
                0.0..width,
            ),
            contacts: contacts.collect(),
            columns: columns.clone(),
            hops: Vec::new(),
            waits: Vec::new(),
            prices: Vec::new(),
        };

        let mut arrived: Option<(Point, usize)> = None;
        for hop in detail.route.iter().flat_map(|route| &route.hops) {
            let (Some(from), Some(to)) = (copy(hop.from, hop.snapshot), copy(hop.to, hop.snapshot)) else { continue };
            if let Some((at, since)) = arrived.filter(|&(_, since)| since < hop.snapshot) {
                layout.waits.push(Curve::new(at, from, 0.0).path(DOT_GAP));
                let cost = detail.alpha.price(0, (hop.snapshot - since) as u32).cost();
                let middle = at.towards(from, 0.5);
                layout.add_price(
                    format!("wait {cost}"),
                    [-11.0, 12.0].map(|rise| (point(middle.x, middle.y + rise), Anchor::Middle)),
                );
            }
            let curve = curve(from, to);
            layout.hops.push(curve.path(DOT_GAP));
            // Between two rows, so that the label crosses no row's line.
            let rows_crossed = ((from.y - to.y).abs() / row_height).round();
            let beside = curve.at((((rows_crossed - 1.0) / 2.0).floor() + 0.5) / rows_crossed);
            let sides = [
                (point(beside.x + 7.0, beside.y), Anchor::Start),
                (point(beside.x.min(from.x) - 7.0, beside.y), Anchor::End),
            ];
            layout.add_price(format!("hop {}", detail.alpha), sides);
            arrived = Some((to, hop.snapshot));
        }
        layout
    }

    fn add_price(&mut self, text: String, places: [(Point, Anchor); 2]) {
        let is_clear =
            |label: &Label| label.span().1 <= self.width && !self.prices.iter().any(|other| label.overlaps(other));
        let label = places.into_iter().map(|(at, anchor)| Label { text: text.clone(), at, anchor }).find(is_clear);
        self.prices.extend(label);
    }
}

/// The members and snapshots to draw: always the path's, then the first others that fit.
/// A long window loses its idle snapshots first.
fn drawn(detail: &Detail) -> (BTreeSet<usize>, BTreeSet<usize>) {
    let hops = || detail.route.iter().flat_map(|route| &route.hops);
    let ends = detail.route.iter().flat_map(|route| [route.from, route.to]);
    let members = filled(ends.chain(hops().map(|hop| hop.to)).collect(), 0..detail.frame.members.len(), MOST_ROWS);

    let (first, last) = (detail.frame.first, detail.frame.last);
    if last - first < MOST_COLUMNS {
        return (members, (first..=last).collect());
    }
    let busy: BTreeSet<_> =
        detail.links.iter().flat_map(|link| link.snapshots.iter().copied()).chain([first]).collect();
    (members, filled(hops().map(|hop| hop.snapshot).collect(), busy.into_iter(), MOST_COLUMNS))
}

fn filled(mut set: BTreeSet<usize>, mut more: impl Iterator<Item = usize>, size: usize) -> BTreeSet<usize> {
    while set.len() < size
        && let Some(item) = more.next()
    {
        set.insert(item);
    }
    set
}
