use super::drawn_subgraph::Excerpt;
use super::name_table::Roll;
use super::pair_paths::Findings;
use super::reachability::{reach, sample_branches};
use super::request_and_response::{Finding, Journey, Survey};
use super::suggested_endpoints::suggested_ends;
use crate::error::Result;
use crate::network::{Network, Window};
use crate::paths::{first_arrivals, search_steps};

/// Answers journeys in one network. It keeps the last window and pair, since most changes touch neither.
#[derive(Default)]
pub(crate) struct Surveyor {
    window: Option<Window>,
    findings: Option<Findings>,
}

impl Surveyor {
    pub(crate) fn survey(&mut self, network: &Network, journey: &Journey) -> Result<Survey> {
        let ([first, last], alpha) = (journey.span, journey.alpha.unwrap_or_default());
        if self.window.take_if(|window| [window.first(), window.last()] != journey.span).is_some() {
            self.findings = None;
        }
        let window = &*self.window.get_or_insert(network.window(first..=last)?);
        let [from, to] = journey.ends.each_ref().map(|end| end.as_deref().map(|name| network.find(name)).transpose());
        let (from, to) = match (from?, to?) {
            (Some(from), to) => (from, to.filter(|&to| to != from)),
            (None, _) => suggested_ends(network, window),
        };

        self.findings.take_if(|findings| Some(findings.ends) != to.map(|to| (from, to)));
        let findings = to.map(|to| &*self.findings.get_or_insert_with(|| Findings::new(network, window, from, to)));
        let arrivals = if to.is_none() { first_arrivals(window, from) } else { Vec::new() };
        let branches = sample_branches(&arrivals);
        let chains = match findings {
            Some(findings) => findings.drawn(journey.alternative),
            None => branches.iter().map(Vec::as_slice).collect(),
        };
        let excerpt = Excerpt::new(network, window, (from, to), &chains, journey.draws_all);

        let mut roll = Roll::new(network, &excerpt.rows);
        let contacts: Vec<_> = excerpt.window.contacts().filter_map(|contact| roll.drawn(&contact)).collect();
        let search = journey
            .records_search
            .then(|| search_steps(&excerpt.window, alpha, (from, to), |vertex| roll.places[&vertex]));
        Ok(Survey {
            journey: journey.clone(),
            rows: excerpt.rows.len(),
            bystanders_from: excerpt.bystanders_from,
            columns: excerpt.columns,
            hidden_vertices: network.vertices().len() - excerpt.rows.len(),
            hidden_contacts: window.edge_count() - contacts.len(),
            contacts,
            from: roll.place(from),
            to: to.map(|to| roll.place(to)),
            finding: match findings {
                Some(findings) => findings.finding(|chain| roll.way(chain)),
                None => Finding::Reach(reach(window, alpha, from, &arrivals, &mut roll)),
            },
            back: findings.iter().flat_map(|findings| &findings.back).map(|chain| roll.way(chain)).collect(),
            search: search.unwrap_or_default(),
            names: roll.names,
        })
    }
}
