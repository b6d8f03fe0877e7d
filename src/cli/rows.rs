//! The fields of each result. JSON and CSV fields are a promise to scripts; a table is for people.

use serde_json::{Value, json};

use super::arguments::Format;
use super::output::Printer;
use crate::network::Time;
use crate::{Answer, Distance, Network, Path, Update, VertexId};

pub(super) struct Rows<'a> {
    network: &'a Network,
    for_people: bool,
}

/// A string, as JSON readers would round a large or long number.
fn exact(time: Option<Time>) -> Value {
    json!(time.map(|time| time.to_string()))
}

impl<'a> Rows<'a> {
    pub(super) fn new(network: &'a Network, printer: &Printer) -> Self {
        Self { network, for_people: printer.format() == Format::Table }
    }

    pub(super) fn times(&self, first: usize, last: usize) -> Value {
        let axis = &self.network.axis;
        if self.for_people {
            return json!({ "time": axis.range_label(first, last) });
        }
        json!({ "first_time": exact(axis.start(first)), "last_time": exact(axis.start(last)) })
    }

    pub(super) fn distance(&self, from: VertexId, to: VertexId, distance: Option<Distance>) -> Value {
        let no_path = if self.for_people { json!("no path") } else { Value::Null };
        json!({
            "from": self.network.name(from),
            "to": self.network.name(to),
            "distance": distance.map_or(no_path, |distance| distance.cost().into()),
            "hops": distance.map(Distance::hops),
            "wait": distance.map(Distance::wait),
        })
    }

    pub(super) fn steps(&self, path: Option<&Path>) -> Value {
        let axis = &self.network.axis;
        let steps = path.iter().flat_map(|path| &path.steps).map(|step| {
            let (from, to) = (self.network.name(step.from), self.network.name(step.to));
            if self.for_people {
                return json!(format!("{from} → {to} at {}", axis.label(step.snapshot)));
            }
            json!({ "from": from, "to": to, "snapshot": step.snapshot, "time": exact(axis.start(step.snapshot)) })
        });
        let steps: Vec<_> = steps.collect();
        if self.for_people {
            return json!({ "steps": steps, "rule": "hops inside one snapshot may follow each other" });
        }
        json!({ "steps": steps })
    }

    pub(super) fn answer(&self, answer: &Answer) -> [Value; 3] {
        let names = |vertices| self.network.names(vertices);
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

    pub(super) fn changes(&self, update: &Update) -> Value {
        json!({ "joined": self.network.names(&update.joined), "left": self.network.names(&update.left) })
    }
}
