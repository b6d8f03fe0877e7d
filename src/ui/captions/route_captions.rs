//! The answer to each question about a pair of vertices, and what a reader should know about its route: that it ties,
//! returns to a vertex, or has its contacts in the wrong order.

use std::collections::BTreeSet;

use super::numbers::number_in_words;
use super::path_captions::PathCaptions;
use crate::paths::{ComparisonPath, PathCriterion};
use crate::worker::{IndexedPath, PathOutcome};

/// `two hops`
fn in_words(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", number_in_words(count), if count == 1 { "" } else { "s" })
}

impl PathCaptions<'_> {
    /// The headline for the path that was asked for, and a line to go under it.
    pub(super) fn route_answer(self, way: &IndexedPath) -> (String, String) {
        let [from, to] = [way.0[0].from, way.0[way.hops() - 1].to].map(|end| self.name(end));
        let (hops, waited) = (in_words(way.hops(), "hop"), in_words(way.wait(), self.unit));
        let waiting = if way.wait() == 0 { "no waiting".to_owned() } else { format!("{waited} of waiting") };
        let [leaves, arrives] = [way.departure(), way.arrival()].map(|snapshot| self.during(snapshot));
        let criterion = self.path_response.criterion();
        let answer = match criterion {
            None => format!("From {from} to {to} costs {}: {hops}, {waiting}.", way.distance(self.model).cost()),
            Some(PathCriterion::EarliestArrival) => format!("{from} can first reach {to} {arrives}."),
            Some(PathCriterion::LatestDeparture) => {
                format!("The last chance for {from} to set out for {to} is {leaves}.")
            }
            Some(PathCriterion::Fastest) if way.wait() == 0 => {
                format!("{from} can reach {to} within one {}.", self.unit)
            }
            Some(PathCriterion::Fastest) => format!("The fastest path from {from} to {to} takes {waited}."),
            Some(PathCriterion::Shortest) => format!("The shortest path from {from} to {to} has {hops}."),
        };
        let route = self.vertex_sequence(way);
        let detail = match criterion {
            None => self.sum(way),
            _ if way.wait() == 0 => format!("{route} takes {hops} {leaves}."),
            _ => format!("{route} leaves {leaves} and arrives {arrives}: {hops}, {waiting}."),
        };
        (
            answer,
            [Some(detail), self.tie_note(way), self.return_note(way)]
                .into_iter()
                .flatten()
                .collect::<Vec<_>>()
                .join(" "),
        )
    }

    /// Names a route that answers the question as well as `way` does, if one is known.
    fn tie_note(self, way: &IndexedPath) -> Option<String> {
        let response = self.path_response;
        if let Some([_, other]) = response.ties.iter().find(|[own, other]| own == way && self.are_level(way, other)) {
            return Some(format!(
                "It ties with {}, which has as many hops and as much waiting.",
                self.vertex_sequence(other)
            ));
        }
        let PathOutcome::Routes { winners, classics } = &response.outcome else { return None };
        let is_rival = |other: &&IndexedPath| {
            other.0[0].from == way.0[0].from && !other.vertices().eq(way.vertices()) && self.are_level(way, other)
        };
        let other = winners.iter().chain(classics).find(is_rival)?;
        let rule = if other.hops() == way.hops() { "less waiting" } else { "fewer hops" };
        let rule =
            (other.hops() != way.hops() || other.wait() != way.wait()).then(|| format!(", and a tie goes to {rule}"));
        Some(format!("It ties with {}{}.", self.vertex_sequence(other), rule.unwrap_or_default()))
    }

    fn are_level(self, one: &IndexedPath, other: &IndexedPath) -> bool {
        let measure = |way: &IndexedPath| match self.path_response.criterion() {
            None => way.distance(self.model).cost(),
            Some(PathCriterion::EarliestArrival) => way.arrival() as f64,
            Some(PathCriterion::LatestDeparture) => way.departure() as f64,
            Some(PathCriterion::Fastest) => way.wait() as f64,
            Some(PathCriterion::Shortest) => way.hops() as f64,
        };
        measure(one) == measure(other)
    }

    /// Says why a path visits a vertex twice, which only a limit on waiting makes it do.
    fn return_note(self, way: &IndexedPath) -> Option<String> {
        let mut seen = BTreeSet::new();
        let name = self.name(way.vertices().find(|&vertex| !seen.insert(vertex))?);
        Some(format!("It returns to {name}, because each arrival starts the limit on waiting again."))
    }

    /// When the target can first be reached, if the cheapest path is shown and gets there later.
    pub(crate) fn sooner_arrival(self) -> Option<String> {
        let (_, cheapest) =
            self.path_response.winner(self.model).filter(|_| self.path_response.path_request.alternative.is_none())?;
        let earliest =
            self.path_response.alternative(ComparisonPath::Classic(PathCriterion::EarliestArrival), self.model)?;
        (earliest.arrival() < cheapest.arrival())
            .then(|| format!("Another path arrives sooner, {}", self.during(earliest.arrival())))
    }

    /// Says where the shown path goes back in time within a snapshot, if it does.
    pub(crate) fn wrong_order(self) -> Option<String> {
        let way = self.path_response.featured(self.model)?;
        let timing = self.path_response.timing(way)?;
        let hop = timing.wrong_order?.hop;
        let [middle, next] = [way.0[hop].from, way.0[hop].to].map(|vertex| self.name(vertex));
        Some(format!(
            "This path works only because one {} hides the order of its contacts. It reaches {middle} no sooner than {}, but the last contact from {middle} to {next} in that {0} is earlier: {}.",
            self.unit,
            timing.times[hop - 1],
            timing.times[hop]
        ))
    }
}
