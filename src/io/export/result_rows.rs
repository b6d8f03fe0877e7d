//! The fields of each kind of result. Scripts rely on the JSON and CSV fields, so those must stay stable; the fields of
//! a table for people may change.

use serde_json::{Value, json};

use crate::community::{Answer, VertexReach};
use crate::network::{Network, VertexActivity, VertexId};
use crate::paths::{Distance, Path, PathRules, WinningPath};
use crate::tracking::{NamedAnswer, NamedUpdate, Query, Update, VertexNaming};

pub(crate) struct ResultRowBuilder<'a> {
    network: &'a Network,
    for_people: bool,
}

impl<'a> ResultRowBuilder<'a> {
    pub(crate) fn new(network: &'a Network, for_people: bool) -> Self {
        Self { network, for_people }
    }

    pub(crate) fn for_programs(network: &'a Network) -> Self {
        Self::new(network, false)
    }

    pub(crate) fn vertex(&self, vertex: VertexId) -> Value {
        let network = self.network;
        json!({ "vertex": network.name(vertex), "label": network.label(vertex), "group": network.group(vertex) })
    }

    /// One row of `activity`. Its last two fields are there only if the reach was worked out.
    pub(crate) fn activity(
        &self,
        vertex: VertexId,
        activity: VertexActivity,
        reach: Option<VertexReach>,
    ) -> [Value; 3] {
        let axis = &self.network.axis;
        let time =
            |position| if self.for_people { json!(axis.label(position)) } else { json!(axis.exact_start(position)) };
        let [first, last] = [0, 1].map(|end| activity.seen.map(|seen| time(seen[end])));
        [
            self.vertex(vertex),
            json!({ "partners": activity.partners, "contacts": activity.contacts, "first_seen": first, "last_seen": last }),
            reach.map_or(Value::Null, |reach| json!({ "reaches": reach.reached, "closeness": reach.closeness })),
        ]
    }

    /// People are shown a vertex's label, and programs its id.
    fn name(&self, vertex: VertexId) -> &str {
        self.naming()(self.network, vertex)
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

    pub(crate) fn hop_rule(&self, rules: PathRules) -> Value {
        if self.for_people { json!({ "rule": rules.describe("snapshot") }) } else { json!({}) }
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

    fn naming(&self) -> VertexNaming {
        if self.for_people { Network::title } else { Network::name }
    }

    pub(crate) fn answer(&self, answer: &Answer) -> Value {
        answer_fields(&NamedAnswer::with_naming(self.network, answer, self.naming()), self.for_people)
    }

    pub(crate) fn named_update(&self, update: &Update) -> NamedUpdate {
        NamedUpdate::with_naming(self.network, update, self.naming())
    }
}

/// A row for people has the columns of every question, so that one table can hold a batch that mixes them.
fn answer_fields(answer: &NamedAnswer, for_people: bool) -> Value {
    if !for_people {
        return json!(answer);
    }
    let rounded = |value: f64| format!("{value:.4}");
    let score = answer.separation.filter(|_| answer.question.is_connectors()).unwrap_or(answer.inefficiency);
    let circle = answer.scores.iter().flatten().map(|member| format!("{} ({})", member.vertex, rounded(member.score)));
    json!({
        "first": answer.first,
        "last": answer.last,
        "time": answer.time_label(),
        "inefficiency": rounded(answer.inefficiency),
        "separation": answer.separation.map(rounded),
        "floor": answer.separation_floor.map(rounded),
        "proof": match answer.lower_bound {
            _ if answer.optimal => json!("optimal"),
            // A gap that rounds to zero would read as a proof.
            bound => json!(bound.map(|bound| format!("within {}", rounded((score - bound).max(1e-4))))),
        },
        "edges": answer.edges,
        "connectors": answer.connectors().filter(|_| !answer.question.is_circle()).collect::<Vec<_>>(),
        "outliers": answer.outliers,
        "query": answer.query,
        "circle": circle.collect::<Vec<_>>(),
    })
}

/// One row of `track`, whether it comes from a file or from a stream.
pub(crate) fn update_fields(query: &Query, update: &NamedUpdate, for_people: bool) -> [Value; 4] {
    let mut answer = answer_fields(&update.answer, for_people);
    // These come last, so that the columns of a CSV file that were released first keep their places.
    let last_fields = ["separation", "separation_floor", "scores"].into_iter().filter(|_| !for_people);
    let last_fields = last_fields.filter_map(|name| answer.as_object_mut()?.shift_remove_entry(name)).collect();
    [
        query.id.as_ref().map_or(Value::Null, |id| json!({ "id": id })),
        answer,
        json!({ "joined": update.joined, "left": update.left }),
        Value::Object(last_fields),
    ]
}
