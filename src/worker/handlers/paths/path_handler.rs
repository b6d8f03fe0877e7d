use super::drawn_subgraph::DrawnSubgraph;
use super::name_table::NameTable;
use super::pair_paths::PairPaths;
use super::reachability::{reach, sample_branches};
use super::request_and_response::{PathOutcome, PathRequest, PathResponse};
use super::suggested_endpoints::suggested_ends;
use crate::error::Result;
use crate::network::{Network, Window};
use crate::paths::dijkstra_steps;

/// Answers journeys in one network. It keeps the last window and pair, since most changes touch neither.
#[derive(Default)]
pub(crate) struct PathHandler {
    window: Option<Window>,
    findings: Option<PairPaths>,
}

impl PathHandler {
    pub(crate) fn find_paths(&mut self, network: &Network, path_request: &PathRequest) -> Result<PathResponse> {
        let ([first, last], model) = (path_request.span, path_request.model);
        if self.window.take_if(|window| [window.first(), window.last()] != path_request.span).is_some() {
            self.findings = None;
        }
        let window = &*self.window.get_or_insert(network.window(first..=last)?);
        let [from, to] =
            path_request.ends.each_ref().map(|end| end.as_deref().map(|name| network.find(name)).transpose());
        let (from, to) = match (from?, to?) {
            (Some(from), to) => (from, to.filter(|&to| to != from)),
            (None, _) => suggested_ends(network, window, model),
        };

        self.findings.take_if(|findings| !to.is_some_and(|to| findings.are_for(model, from, to)));
        let findings =
            to.map(|to| &*self.findings.get_or_insert_with(|| PairPaths::new(network, window, model, from, to)));
        let arrivals = if to.is_none() { model.earliest_arrivals(window, from) } else { Vec::new() };
        let branches = sample_branches(&arrivals);
        let chains = match findings {
            Some(findings) => findings.drawn(path_request.alternative),
            None => branches.iter().map(Vec::as_slice).collect(),
        };
        let excerpt = DrawnSubgraph::new(network, window, (from, to), &chains, path_request.draws_all);

        let mut name_table = NameTable::new(network, &excerpt.rows);
        let contacts: Vec<_> = excerpt.window.contacts().filter_map(|contact| name_table.drawn(&contact)).collect();
        let search = path_request
            .records_search
            .then(|| dijkstra_steps(&excerpt.window, model, (from, to), |vertex| name_table.places[&vertex]));
        Ok(PathResponse {
            path_request: path_request.clone(),
            rows: excerpt.rows.len(),
            bystanders_from: excerpt.bystanders_from,
            columns: excerpt.columns,
            hidden_vertices: network.vertices().len() - excerpt.rows.len(),
            hidden_contacts: window.edge_count() - contacts.len(),
            contacts,
            from: name_table.place(from),
            to: to.map(|to| name_table.place(to)),
            finding: match findings {
                Some(findings) => findings.finding(|chain| name_table.way(chain)),
                None => PathOutcome::Reach(reach(window, model, from, &arrivals, &mut name_table)),
            },
            back: findings.iter().flat_map(|findings| &findings.back).map(|chain| name_table.way(chain)).collect(),
            search: search.unwrap_or_default(),
            names: name_table.names,
        })
    }
}
