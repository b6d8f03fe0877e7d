//! Builds a `PathResponse` from the paths or the reachability, and the subgraph to draw them in.

use super::drawn_subgraph::DrawnSubgraph;
use super::name_table::NameTable;
use super::pair_paths::PairPaths;
use super::reachability::{reachability, sample_branches};
use super::request_and_response::{PathOutcome, PathRequest, PathResponse};
use super::route_timing::route_timing;
use super::suggested_endpoints::suggested_ends;
use crate::error::Result;
use crate::io::import::Importer;
use crate::network::{Network, Window};
use crate::paths::dijkstra_steps;

/// Answers path requests in one network. It caches the last window and pair, since most requests change neither.
#[derive(Default)]
pub(crate) struct PathHandler {
    window: Option<Window>,
    pair_paths: Option<PairPaths>,
}

impl PathHandler {
    pub(crate) fn find_paths(
        &mut self,
        (network, importer): (&Network, &Importer),
        path_request: &PathRequest,
    ) -> Result<PathResponse> {
        let ([first, last], model) = (path_request.span, path_request.model);
        if self.window.take_if(|window| [window.first(), window.last()] != path_request.span).is_some() {
            self.pair_paths = None;
        }
        let window = &*self.window.get_or_insert(network.window(first..=last)?);
        let [from, to] =
            path_request.ends.each_ref().map(|end| end.as_deref().map(|name| network.find(name)).transpose());
        let (from, to) = match (from?, to?) {
            (Some(from), to) => (from, to.filter(|&to| to != from)),
            (None, _) => suggested_ends(network, window, model, &path_request.query),
        };

        self.pair_paths.take_if(|pair_paths| !to.is_some_and(|to| pair_paths.are_for(model, from, to)));
        let pair_paths =
            to.map(|to| &*self.pair_paths.get_or_insert_with(|| PairPaths::new(network, window, model, from, to)));
        let arrivals = if to.is_none() { model.earliest_arrivals(window, from) } else { Vec::new() };
        let branches = sample_branches(&arrivals, model.rules());
        let chains = match pair_paths {
            Some(pair_paths) => pair_paths.drawn(path_request.alternative),
            None => branches.iter().map(Vec::as_slice).collect(),
        };
        let subgraph = DrawnSubgraph::new(network, window, (from, to), &chains, path_request.draws_all);

        let mut name_table = NameTable::new(network, &subgraph.rows);
        let contacts: Vec<_> = subgraph.window.contacts().filter_map(|contact| name_table.drawn(&contact)).collect();
        let search = path_request
            .records_search
            .then(|| dijkstra_steps(&subgraph.window, model, (from, to), |vertex| name_table.places[&vertex]));
        let routes = if pair_paths.is_some_and(PairPaths::has_path) { &chains[..] } else { &[] };
        let mut rows = if routes.is_empty() { Vec::new() } else { importer.row_times(network, &routes.concat()) };
        let timings = routes.iter().filter_map(|route| {
            let timing = route_timing(&network.axis, rows.drain(..route.len()).as_slice())?;
            Some((name_table.indexed_path(route), timing))
        });
        let timings = timings.collect();
        let ties = pair_paths.iter().flat_map(|pair_paths| pair_paths.ties(window, path_request.alternative));
        Ok(PathResponse {
            ties: ties.map(|tie| tie.map(|route| name_table.indexed_path(&route))).collect(),
            timings,
            path_request: path_request.clone(),
            rows: subgraph.rows.len(),
            bystanders_from: subgraph.bystanders_from,
            columns: subgraph.columns,
            hidden_vertices: network.vertices().len() - subgraph.rows.len(),
            hidden_contacts: window.edge_count() - contacts.len(),
            contacts,
            from: name_table.index_of(from),
            to: to.map(|to| name_table.index_of(to)),
            outcome: match pair_paths {
                Some(pair_paths) => pair_paths.outcome(|chain| name_table.indexed_path(chain)),
                None => PathOutcome::Reach(reachability(window, model, from, &arrivals, &mut name_table)),
            },
            back: pair_paths
                .iter()
                .flat_map(|pair_paths| &pair_paths.back)
                .map(|chain| name_table.indexed_path(chain))
                .collect(),
            search: search.unwrap_or_default(),
            names: name_table.names,
        })
    }
}
