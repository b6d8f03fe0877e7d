//! The costs between the vertices of a query, and the separation that they give.

use wide::f64x8;

use super::floor_search::FloorSearch;
use crate::community::scoring::{
    CompactSubgraph, DistanceTable, FixedPointScore, LANES, NO_PATH_COST, SimdLanes, SolverContext, SubgraphExtent,
};
use crate::network::{Direction, VertexId, Window, sorted_set};
use crate::paths::PathModel;
use crate::shared_sort::SharedSort;

/// What paths through the whole window do for a query, beyond those through some members.
pub(crate) struct QueryReach {
    pub(crate) floor: f64,
    /// The ordered pairs that have a path in the window but none through the members, with the cheapest first.
    pub(crate) missing_pairs: Vec<[VertexId; 2]>,
}

/// The `members` must include the query.
pub(crate) fn query_reach(window: &Window, model: PathModel, query: &[VertexId], members: &[VertexId]) -> QueryReach {
    let context = &mut SolverContext::new(window.clone(), model, sorted_set(query));
    let inside = QueryCosts::through(context, &sorted_set(members));
    let least = inside.clone().through_window(context);
    let size = context.query.len();
    let mut missing: Vec<_> = (0..size * size).map(|pair| (pair / size, pair % size)).collect();
    missing.retain(|&(from, to)| from != to && inside.0[from][to] >= NO_PATH_COST && least.0[from][to] < NO_PATH_COST);
    missing.shared_sort_by(|a, b| least.0[a.0][a.1].total_cmp(&least.0[b.0][b.1]));
    QueryReach {
        floor: least.separation(context).value(),
        missing_pairs: missing.into_iter().map(|(from, to)| [context.query[from], context.query[to]]).collect(),
    }
}

/// The cost from each query vertex to each other, with a row for each source.
#[derive(Clone)]
pub(crate) struct QueryCosts(Vec<Vec<f64>>);

impl QueryCosts {
    /// The costs by paths through the sorted `members` only.
    pub(crate) fn through(context: &mut SolverContext, members: &[VertexId]) -> Self {
        let subgraph = CompactSubgraph::new(context, members, SubgraphExtent::Among);
        let query: Vec<_> = context.query.iter().filter_map(|vertex| members.binary_search(vertex).ok()).collect();
        let passable = vec![true; members.len()];
        // Eight targets at a time keep the memory small, however large the query is.
        let mut rows = vec![Vec::with_capacity(query.len()); query.len()];
        for targets in query.chunks(LANES) {
            let table = DistanceTable::<f64x8>::search(context, &subgraph, targets, &passable, Direction::Backward);
            for (row, &source) in rows.iter_mut().zip(&query) {
                row.extend((0..targets.len()).map(|lane| table.row(source)[0].get(lane)));
            }
        }
        Self(rows)
    }

    pub(crate) fn separation(&self, context: &SolverContext) -> FixedPointScore {
        let rows = self.0.iter().enumerate();
        let costs = rows.flat_map(|(source, row)| row[..source].iter().chain(&row[source + 1..]));
        costs.map(|&cost| context.loss(cost)).sum()
    }

    /// The separation by paths through the whole window. The lower these costs are, the less there is to search.
    pub(crate) fn floor(self, context: &SolverContext) -> FixedPointScore {
        self.through_window(context).separation(context)
    }

    fn through_window(mut self, context: &SolverContext) -> Self {
        let mut search = FloorSearch::new(context);
        for (source, row) in self.0.iter_mut().enumerate() {
            search.lower(source, row);
        }
        self
    }
}
