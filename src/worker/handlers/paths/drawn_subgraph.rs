//! Chooses the part of a network that the Paths page draws: the paths, and the vertices and snapshots near them.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use crate::network::{Contact, Network, VertexId, Window};
use crate::shared_sort::{CollectByInserting, SharedSort};

/// Up to this many vertices are all drawn, and so are up to this many snapshots.
pub(crate) const MOST_DRAWN_WHOLE: usize = 12;
const FEWEST_BYSTANDERS: usize = 3;
const MOST_BYSTANDERS: usize = 5;
const FILLED_COLUMNS: usize = 8;
/// The limit on rows and on columns. Only an absurdly long path reaches it.
const MOST_DRAWN: usize = 150;

pub(super) struct DrawnSubgraph {
    pub(super) rows: Vec<VertexId>,
    pub(super) bystanders_from: usize,
    pub(super) columns: Vec<usize>,
    /// The contacts among those rows, in those columns.
    pub(super) window: Window,
}

impl DrawnSubgraph {
    pub(super) fn new(
        network: &Network,
        window: &Window,
        (from, to): (VertexId, Option<VertexId>),
        chains: &[&[Contact]],
        draws_all: bool,
    ) -> Self {
        let hops = || chains.iter().copied().flatten();
        let mut columns: BTreeSet<_> = hops().map(|hop| hop.snapshot).collect_by_inserting();
        let (rows, bystanders_from) = if draws_all || network.vertices().len() <= MOST_DRAWN_WHOLE {
            (in_reading_order(network), network.vertices().len())
        } else {
            let mut seen: BTreeSet<_> = [from].into_iter().chain(to).collect_by_inserting();
            let between = hops().map(|hop| hop.to).filter(|&vertex| seen.insert(vertex)).take(MOST_DRAWN);
            let on_routes: Vec<_> = [from].into_iter().chain(between).chain(to).collect();
            ([&on_routes[..], &bystanders(window, &on_routes, &columns)].concat(), on_routes.len())
        };

        let among_rows = window.induced(&rows);
        if draws_all || window.last() - window.first() < MOST_DRAWN_WHOLE {
            columns.extend(window.first()..=window.last());
        } else {
            let busy = among_rows.layers().iter().map(|&(position, _)| position);
            let mut others: Vec<_> = busy.filter(|position| !columns.contains(position)).collect();
            // Prefer snapshots between the paths' first and last, since they show what happens while a path waits.
            let (first, last) = (columns.first().copied().unwrap_or(0), columns.last().copied().unwrap_or(0));
            others.shared_sort_by_key(|&position| position.abs_diff(position.clamp(first, last)));
            for position in others.into_iter().take(FILLED_COLUMNS.saturating_sub(columns.len())) {
                // A fold takes room too, and the extra columns must not push a path's end out of view.
                let folds = columns.iter().zip(columns.iter().skip(1)).filter(|(one, next)| *next - *one > 1).count();
                if columns.len() + folds < FILLED_COLUMNS {
                    columns.insert(position);
                }
            }
            columns.extend(columns.is_empty().then_some(window.first()));
        }
        let columns: Vec<_> = columns.into_iter().take(MOST_DRAWN).collect();
        Self { rows, bystanders_from, window: among_rows.only_snapshots(&columns), columns }
    }
}

/// All vertices sorted by title, with 9 before 10.
fn in_reading_order(network: &Network) -> Vec<VertexId> {
    let mut vertices: Vec<_> = network.vertices().collect();
    vertices.shared_sort_by_key(|&vertex| {
        let title = network.title(vertex);
        let stem = title.trim_end_matches(|character: char| character.is_ascii_digit());
        (stem.to_lowercase(), title.len(), title)
    });
    vertices
}

/// The other vertices that meet the paths' vertices most often. If there are paths, only their snapshots count.
fn bystanders(window: &Window, on_routes: &[VertexId], columns: &BTreeSet<usize>) -> Vec<VertexId> {
    let mut meetings: BTreeMap<VertexId, usize> = BTreeMap::new();
    for (_, snapshot) in window.layers().iter().filter(|(position, _)| columns.is_empty() || columns.contains(position))
    {
        for partner in on_routes.iter().flat_map(|&vertex| snapshot.partners(vertex)) {
            *meetings.entry(partner).or_default() += 1;
        }
    }
    let mut ranked: Vec<_> = meetings.into_iter().filter(|(vertex, _)| !on_routes.contains(vertex)).collect();
    ranked.shared_sort_by_key(|&(_, count)| Reverse(count));
    let wanted = MOST_DRAWN_WHOLE.saturating_sub(on_routes.len()).clamp(FEWEST_BYSTANDERS, MOST_BYSTANDERS);
    ranked.into_iter().take(wanted).map(|(vertex, _)| vertex).collect()
}
