//! The table of vertices, whose columns of reach are worked out a few vertices at a time.

use std::io;

use super::messages::{TABLE_PAGE, TablePage, TableRequest, VertexListing};
use crate::community::{VertexReach, vertex_reach};
use crate::error::Result;
use crate::io::export::{ResultRowBuilder, TableFormat, merged_row, write_table};
use crate::network::{Network, VertexActivity, VertexId, Window, snapshot_cell, vertex_activity};
use crate::paths::PathModel;
use crate::text::with_commas;

/// One request searches about this many contacts in all, so that the worker soon answers again.
const CONTACTS_PER_REQUEST: usize = 4_000_000;

pub(super) struct VertexTable {
    window: Window,
    activity: Vec<VertexActivity>,
    model: Option<PathModel>,
    /// The reach of the first so many vertices under `model`.
    reach: Vec<VertexReach>,
}

/// Cells compare as numbers where they are numbers, and else as text.
#[derive(PartialEq, PartialOrd)]
enum SortKey {
    Number(f64),
    Text(String),
}

impl VertexTable {
    pub(super) fn new(network: &Network, [first, last]: [usize; 2]) -> Result<Self> {
        let window = network.window(first..=last)?;
        Ok(Self { window, activity: vertex_activity(network, first..=last), model: None, reach: Vec::new() })
    }

    pub(super) fn span(&self) -> [usize; 2] {
        [self.window.first(), self.window.last()]
    }

    fn reach_for(&self, request: &TableRequest) -> Option<&[VertexReach]> {
        (request.reach.is_some() && request.reach == self.model && self.reach.len() == self.activity.len())
            .then_some(&self.reach)
    }

    pub(super) fn page(&mut self, network: &Network, request: &TableRequest) -> TablePage {
        if let Some(model) = request.reach {
            if self.model.replace(model) != Some(model) {
                self.reach.clear();
            }
            let sources = CONTACTS_PER_REQUEST.div_ceil(self.window.edge_count() + self.activity.len());
            let next = network.vertices().skip(self.reach.len()).take(sources);
            self.reach.extend(next.map(|source| vertex_reach(network, &self.window, model, source)));
        }
        let (reach, has_groups) = (self.reach_for(request), network.labels_and_groups.group_count() > 0);
        let heads = ["Vertex", "Group", "Partners", "Contacts", "First seen", "Last seen", "Reaches", "Closeness"];
        let columns: Vec<_> =
            (0..if reach.is_some() { 8 } else { 6 }).filter(|&column| has_groups || column != 1).collect();
        let text = |vertex, column| {
            if column == 0 { network.title(vertex) } else { network.group(vertex).unwrap_or_default() }
        };
        let number = |vertex: VertexId, column: usize| {
            let (own, reach) = (self.activity[vertex.index()], reach.map(|all| all[vertex.index()]));
            match column {
                2 => Some(own.partners as f64),
                3 => Some(own.contacts as f64),
                4 | 5 => own.seen.map(|seen| seen[column - 4] as f64),
                6 => reach.map(|reach| reach.reached as f64),
                _ => reach.map(|reach| reach.closeness),
            }
        };
        let (heading, is_descending) = &request.order;
        let sorted_by = columns.iter().copied().find(|&column| heads[column] == heading).unwrap_or(2);
        let key = |vertex| match sorted_by {
            0 | 1 => Some(text(vertex, sorted_by).parse::<i64>().map_or_else(
                |_| SortKey::Text(text(vertex, sorted_by).to_lowercase()),
                |id| SortKey::Number(id as f64),
            )),
            _ => number(vertex, sorted_by).map(SortKey::Number),
        };
        let mut order: Vec<_> = network.vertices().map(|vertex| (key(vertex), vertex)).collect();
        order.sort_by(|(one, _), (other, _)| {
            let rising = one.partial_cmp(other).unwrap_or(std::cmp::Ordering::Equal);
            // A vertex that is never seen comes last either way.
            one.is_none().cmp(&other.is_none()).then(if *is_descending { rising.reverse() } else { rising })
        });
        let cell = |vertex, column: usize| match (column, number(vertex, column.max(2))) {
            (0 | 1, _) => text(vertex, column).to_owned(),
            (_, None) => "–".to_owned(),
            (4 | 5, Some(snapshot)) => snapshot_cell(&network.axis, snapshot as usize),
            (7, Some(closeness)) => format!("{closeness:.4}"),
            (_, Some(count)) => with_commas(count),
        };
        let shown = order.iter().skip(request.first_row).take(TABLE_PAGE);
        TablePage {
            listing: VertexListing {
                heads: columns.iter().map(|&column| heads[column].to_owned()).collect(),
                rows: shown.map(|&(_, vertex)| columns.iter().map(|&column| cell(vertex, column)).collect()).collect(),
            },
            progress: (request.reach.is_some() && reach.is_none())
                .then(|| self.reach.len() as f64 / self.activity.len() as f64),
        }
    }

    /// The rows of `throughline activity`. They have the reach only if that has been worked out.
    pub(super) fn file(&self, network: &Network, request: &TableRequest, format: TableFormat) -> io::Result<Vec<u8>> {
        let (reach, rows) = (self.reach_for(request), ResultRowBuilder::for_programs(network));
        let columns = "vertex label group partners contacts first_seen last_seen".to_owned()
            + reach.map_or("", |_| " reaches closeness");
        let row = |vertex: VertexId| {
            merged_row(rows.activity(vertex, self.activity[vertex.index()], reach.map(|all| all[vertex.index()])))
        };
        write_table(format, &columns, network.vertices().map(row))
    }
}
