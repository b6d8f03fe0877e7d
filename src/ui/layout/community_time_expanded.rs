//! Lays out the time-expanded graph of a community, with a row for each member and a column for each snapshot.

use std::collections::{BTreeMap, BTreeSet};

use super::axis_ticks::time_ticks;
use super::geometry::{TextLabel, name_gutter_width, row_label};
use super::time_expanded_grid::{PathLayout, StepLabels, TimeExpandedGrid};
use crate::network::TimeAxis;
use crate::shared_sort::CollectByInserting;
use crate::worker::{IndexedHop, WindowDetail};

const MOST_ROWS: usize = 24;
const MOST_COLUMNS: usize = 24;
const LEAST_COLUMN_WIDTH: f64 = 64.0;
const TOP: f64 = 8.0;

#[derive(Debug, PartialEq)]
pub(crate) struct CommunityTimeExpandedLayout {
    /// Its width may exceed the one offered; the picture then scrolls.
    pub(crate) grid: TimeExpandedGrid,
    pub(crate) height: f64,
    /// The height of the columns, without their labels.
    pub(crate) column_height: f64,
    /// Each drawn member's index and name label.
    pub(crate) rows: Vec<(usize, TextLabel)>,
    pub(crate) ticks: Vec<TextLabel>,
    pub(crate) contacts: Vec<String>,
    pub(crate) route: PathLayout,
}

impl CommunityTimeExpandedLayout {
    pub(crate) fn new(detail: &WindowDetail, (axis, unit): (&TimeAxis, &str), directed: bool, width: f64) -> Self {
        let (members, snapshots) = drawn(detail);
        let gutter = name_gutter_width(members.iter().map(|&member| detail.name(member)), width);
        let column_width = ((width - gutter) / snapshots.len() as f64).max(LEAST_COLUMN_WIDTH);
        let width = gutter + column_width * snapshots.len() as f64;
        let row_height = (220.0 / members.len() as f64).clamp(26.0, 56.0);
        let column_height = 2.0 * TOP + row_height * members.len() as f64;

        let ys: BTreeMap<_, _> = members
            .iter()
            .zip(0..)
            .map(|(&member, row)| (member, TOP + row_height * (f64::from(row) + 0.5)))
            .collect_by_inserting();
        let xs: BTreeMap<_, _> = snapshots
            .iter()
            .zip(0..)
            .map(|(&snapshot, column)| (snapshot, gutter + column_width * (f64::from(column) + 0.5)))
            .collect_by_inserting();
        let grid = TimeExpandedGrid { ys, xs, row_height, column_width, width, dot_radius: 4.5, directed };
        let contacts = detail.links.iter().flat_map(|link| {
            link.snapshots
                .iter()
                .filter_map(|&snapshot| grid.contact(IndexedHop { from: link.from, to: link.to, snapshot }))
        });
        let hops = detail.route.as_ref().map_or(&[][..], |route| &route.hops);
        Self {
            height: column_height + 2.0 * TextLabel::HEIGHT + 6.0,
            column_height,
            rows: grid.ys.iter().map(|(&member, &y)| (member, row_label(detail.name(member), gutter, y))).collect(),
            ticks: time_ticks(
                axis,
                grid.xs.iter().map(|(&snapshot, &x)| (snapshot, x)),
                column_height + 12.0,
                0.0..width,
            ),
            contacts: contacts.collect(),
            route: grid.route(hops, StepLabels { unit: Some(unit), costs: Some(detail.model) }, |_| false, &[]),
            grid,
        }
    }
}

/// The members and snapshots to draw: always the path's, then the first others that fit.
/// A long window loses its idle snapshots first.
fn drawn(detail: &WindowDetail) -> (BTreeSet<usize>, BTreeSet<usize>) {
    let hops = || detail.route.iter().flat_map(|route| &route.hops);
    let ends = detail.route.iter().flat_map(|route| [route.from, route.to]);
    let members = filled(ends.chain(hops().map(|hop| hop.to)).collect(), 0..detail.result.members.len(), MOST_ROWS);

    let (first, last) = (detail.result.first, detail.result.last);
    if last - first < MOST_COLUMNS {
        return (members, (first..=last).collect());
    }
    let busy: BTreeSet<_> =
        detail.links.iter().flat_map(|link| link.snapshots.iter().copied()).chain([first]).collect_by_inserting();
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
