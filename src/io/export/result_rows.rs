//! The fields of each result. JSON and CSV fields are a promise to scripts; a table is for people.

use serde_json::{Value, json};

use crate::community::Answer;
use crate::network::{Network, VertexId};
use crate::paths::{Distance, Path, WinningPath};
use crate::tracking::Update;

pub(crate) struct ResultRows<'a> {
    network: &'a Network,
    for_people: bool,
}

impl<'a> ResultRows<'a> {
    pub(crate) fn new(network: &'a Network, for_people: bool) -> Self {
        Self { network, for_people }
    }

    pub(crate) fn for_programs(network: &'a Network) -> Self {
        Self::new(network, false)
    }

    /// Which of several queries a row is about.
    pub(crate) fn id(id: Option<&str>) -> Value {
        id.map_or(Value::Null, |id| json!({ "id": id }))
    }

    pub(crate) fn vertex(&self, vertex: VertexId) -> Value {
        let network = self.network;
        json!({ "vertex": network.name(vertex), "label": network.label(vertex), "group": network.group(vertex) })
    }

    /// People are shown a vertex's label, and programs its id.
    fn name(&self, vertex: VertexId) -> &str {
        if self.for_people { self.network.title(vertex) } else { self.network.name(vertex) }
    }

    fn names(&self, vertices: &[VertexId]) -> Vec<&str> {
        vertices.iter().map(|&vertex| self.name(vertex)).collect()
    }

    pub(crate) fn times(&self, first: usize, last: usize) -> Value {
        let axis = &self.network.axis;
        if self.for_people {
            return json!({ "time": axis.range_label(first, last) });
        }
        json!({ "first_time": axis.exact_start(first), "last_time": axis.exact_start(last) })
    }

    pub(crate) fn distance(&self, from: VertexId, to: VertexId, distance: Option<Distance>) -> Value {
        let no_path = if self.for_people { json!("no path") } else { Value::Null };
        json!({
            "from": self.name(from),
            "to": self.name(to),
            "distance": distance.map_or(no_path, |distance| distance.cost().into()),
            "hops": distance.map(Distance::hops),
            "wait": distance.map(Distance::wait),
        })
    }

    pub(crate) fn steps(&self, path: Option<&Path>) -> Value {
        let axis = &self.network.axis;
        let steps = path.iter().flat_map(|path| &path.steps).map(|step| {
            let (from, to) = (self.name(step.from), self.name(step.to));
            if self.for_people {
                return json!(format!("{from} → {to} at {}", axis.label(step.snapshot)));
            }
            json!({ "from": from, "to": to, "snapshot": step.snapshot, "time": axis.exact_start(step.snapshot) })
        });
        json!({ "steps": steps.collect::<Vec<_>>() })
    }

    pub(crate) fn hop_rule(&self) -> Value {
        if self.for_people { json!({ "rule": "hops inside one snapshot may follow each other" }) } else { json!({}) }
    }

    pub(crate) fn route(&self, from: VertexId, to: VertexId, winner: Option<&WinningPath>) -> [Value; 3] {
        let range = if self.for_people {
            let short = |alpha: f64| (alpha * 1e4).round() / 1e4;
            json!({ "wins for α": winner.map(|winner| format!("{} to {}", short(winner.alpha_from), short(winner.alpha_to))) })
        } else {
            json!({ "alpha_from": winner.map(|winner| winner.alpha_from), "alpha_to": winner.map(|winner| winner.alpha_to) })
        };
        let path = winner.map(|winner| &winner.path);
        [self.distance(from, to, path.map(|path| path.distance)), range, self.steps(path)]
    }

    pub(crate) fn answer(&self, answer: &Answer) -> [Value; 3] {
        let names = |vertices| self.names(vertices);
        let connectors: Vec<_> = answer.connectors().collect();
        let community = if self.for_people {
            json!({
                "inefficiency": format!("{:.4}", answer.inefficiency),
                "proof": match answer.lower_bound {
                    _ if answer.optimal => json!("optimal"),
                    bound => json!(bound.map(|bound| format!("within {:.4}", answer.inefficiency - bound))),
                },
                "edges": answer.edges,
                "connectors": names(&connectors),
                "outliers": names(&answer.outliers),
                "query": names(&answer.query),
            })
        } else {
            json!({
                "query": names(&answer.query),
                "members": names(&answer.members),
                "outliers": names(&answer.outliers),
                "edges": answer.edges,
                "inefficiency": answer.inefficiency,
                "lower_bound": answer.lower_bound,
                "optimal": answer.optimal,
            })
        };
        [json!({ "first": answer.first, "last": answer.last }), self.times(answer.first, answer.last), community]
    }

    pub(crate) fn changes(&self, update: &Update) -> Value {
        json!({ "joined": self.names(&update.joined), "left": self.names(&update.left) })
    }
}
