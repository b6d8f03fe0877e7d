//! The sentences that describe paths and reachability.

use super::community_captions::cost_sum;
use super::numbers::number_in_words;
use crate::network::{TimeAxis, during_snapshot, snapshot_name};
use crate::paths::{ComparisonPath, PathCriterion, PathModel, PathRules};
use crate::text::{capitalised, counted, in_sentence, listed, with_commas};
use crate::worker::{IndexedHop, IndexedPath, NoPathReason, PathOutcome, PathResponse, Reachability};

const MOST_STOPS_NAMED: usize = 9;

/// Describes one `PathResponse`, using its data's own time labels.
#[derive(Clone, Copy)]
pub(crate) struct PathCaptions<'a> {
    pub(crate) path_response: &'a PathResponse,
    pub(crate) axis: &'a TimeAxis,
    /// What one snapshot is called.
    pub(crate) unit: &'a str,
    pub(crate) model: PathModel,
}

/// Writes a fraction exactly: as a decimal if three places are enough, and else like `2/3`.
pub(crate) fn fraction(part: usize, whole: usize) -> String {
    if (1000 * part as u64).is_multiple_of(whole as u64) {
        return (part as f64 / whole as f64).to_string();
    }
    let (mut divisor, mut rest) = (whole, part);
    while rest > 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    format!("{}/{}", part / divisor, whole / divisor)
}

/// The rules in force, as a sentence.
pub(crate) fn rules_sentence(rules: PathRules, unit: &str) -> String {
    capitalised(rules.describe(unit)) + "."
}

/// The name of a path that can be asked for, and its definition. `None` is the shortest-fastest path.
pub(crate) fn path_question(alternative: Option<ComparisonPath>) -> (&'static str, &'static str) {
    match alternative {
        None => ("Cheapest", "Least cost in hops and waiting"),
        Some(ComparisonPath::Classic(PathCriterion::EarliestArrival)) => ("Earliest arrival", "Gets there first"),
        Some(ComparisonPath::Classic(PathCriterion::LatestDeparture)) => {
            ("Latest departure", "Sets out last, and still gets there")
        }
        Some(ComparisonPath::Classic(PathCriterion::Fastest)) => ("Fastest", "Least time from first hop to last"),
        Some(ComparisonPath::Classic(PathCriterion::Shortest)) => ("Shortest", "Fewest hops"),
        Some(ComparisonPath::Back) => ("The way back", "The cheapest in the other direction"),
    }
}

impl PathCaptions<'_> {
    pub(crate) fn name(self, vertex: usize) -> String {
        in_sentence(&self.path_response.names[vertex], 40)
    }

    /// `day 3`, `the week of 31 May 2004`
    pub(crate) fn when(self, snapshot: usize) -> String {
        snapshot_name(self.axis, self.unit, snapshot)
    }

    /// `on day 3`
    pub(crate) fn during(self, snapshot: usize) -> String {
        during_snapshot(self.axis, self.unit, snapshot)
    }

    /// `Ada (day 3)`
    pub(crate) fn copy(self, (vertex, snapshot): (usize, usize)) -> String {
        format!("{} ({})", self.name(vertex), self.when(snapshot))
    }

    /// `1 → 2 → 4`
    pub(crate) fn vertex_sequence(self, way: &IndexedPath) -> String {
        let mut vertex_sequence: Vec<_> =
            way.vertices().map(|vertex| in_sentence(&self.path_response.names[vertex], 24)).collect();
        if vertex_sequence.len() > MOST_STOPS_NAMED {
            vertex_sequence
                .splice(4..vertex_sequence.len() - 3, [format!("{} more", with_commas(vertex_sequence.len() - 7))]);
        }
        vertex_sequence.join(" → ")
    }

    /// The answer, and a line to go under it.
    pub(crate) fn headline(self) -> (String, String) {
        let from = self.name(self.path_response.from);
        let to = self.path_response.to.map(|to| self.name(to)).unwrap_or_default();
        match (&self.path_response.outcome, self.path_response.featured(self.model)) {
            (PathOutcome::Reach(reach), _) => self.reach(reach),
            (PathOutcome::Blocked { obstacle, .. }, _) => {
                (format!("No path leads from {from} to {to}."), self.obstacle(obstacle, &from, &to))
            }
            (_, way) => way.map(|way| self.route_answer(way)).unwrap_or_default(),
        }
    }

    pub(crate) fn sum(self, way: &IndexedPath) -> String {
        format!("{} = {}.", cost_sum(self.model, way.hops(), way.wait(), self.unit), way.distance(self.model).cost())
    }

    /// The model, if the featured path is to be labelled with its costs.
    pub(crate) fn priced_model(self) -> Option<PathModel> {
        (!self.path_response.winners().is_empty() && self.path_response.criterion().is_none()).then_some(self.model)
    }

    /// The winner with this index, for a picture's legend.
    pub(crate) fn legend_entry(self, place: usize) -> String {
        format!("{} ({})", self.vertex_sequence(&self.path_response.winners()[place]), self.winning_range(place))
    }

    /// What the winner with this index is best at, and for which α it wins.
    pub(crate) fn winning_range(self, place: usize) -> String {
        let winners = self.path_response.winners();
        let break_after = |place: usize| {
            let (part, whole) = winners[place].break_point(winners.get(place + 1)?);
            Some(fraction(part, whole))
        };
        match (place.checked_sub(1).and_then(break_after), break_after(place)) {
            (None, None) => "fastest and shortest · wins for every α".to_owned(),
            (None, Some(until)) => format!("fastest · wins for α below {until}"),
            (Some(since), Some(until)) => format!("a compromise · wins for α from {since} to below {until}"),
            (Some(since), None) => format!("shortest · wins for α from {since} on"),
        }
    }

    fn obstacle(self, obstacle: &NoPathReason, from: &str, to: &str) -> String {
        match obstacle {
            NoPathReason::Idle { is_source } => {
                format!("{} meets nobody in this window.", if *is_source { from } else { to })
            }
            NoPathReason::Time(way) => {
                let turn = way.0.windows(2).find(|pair| pair[1].snapshot < pair[0].snapshot).map(|pair| {
                    let [middle, next] = [pair[1].from, pair[1].to].map(|vertex| self.name(vertex));
                    let [reached, met] = [pair[0].snapshot, pair[1].snapshot].map(|snapshot| self.when(snapshot));
                    format!(": it gets to {middle} ({reached}) after {middle} has met {next} ({met})")
                });
                format!(
                    "{} would work only if time ran backwards{}.",
                    self.vertex_sequence(way),
                    turn.unwrap_or_default()
                )
            }
            NoPathReason::Rule(way) => {
                let rules = self.model.rules();
                let gap = |pair: &[IndexedHop]| pair[1].snapshot - pair[0].snapshot;
                let breach = way.0.windows(2).find(|pair| !rules.allow(gap(pair) as u32)).map(|pair| {
                    let (middle, when) = (self.name(pair[1].from), self.when(pair[0].snapshot));
                    match gap(pair) {
                        0 => format!(", but it reaches and leaves {middle} in one {} ({when})", self.unit),
                        waited => format!(", but it waits {} at {middle}", counted(waited, self.unit)),
                    }
                });
                format!(
                    "{} is in time order{}. Your rules allow no way round that.",
                    self.vertex_sequence(way),
                    breach.unwrap_or_default()
                )
            }
            NoPathReason::Direction(way) => {
                format!(
                    "Contacts link them, as in {}, but every such chain takes one against its direction.",
                    self.vertex_sequence(way)
                )
            }
            NoPathReason::Apart => "No chain of contacts links them in this window, in any order.".to_owned(),
        }
    }

    fn reach(self, reach: &Reachability) -> (String, String) {
        let (from, others) = (self.name(self.path_response.from), reach.count + reach.unreached_count);
        let Some(last) = reach.last_arrival.map(|snapshot| self.when(snapshot)) else {
            return (format!("{from} reaches nobody."), format!("No contact leads from {from} in this window."));
        };
        if reach.unreached_count == 0 {
            return (format!("{from} reaches everyone by {last}."), String::new());
        }
        let mut unreached: Vec<_> = reach.unreached.iter().map(|&vertex| self.name(vertex)).collect();
        if reach.unreached_count > 3 {
            unreached.splice(2.., [format!("{} others", with_commas(reach.unreached_count - 2))]);
        }
        (
            format!(
                "{from} reaches {} of the {} others by {last}.",
                number_in_words(reach.count),
                number_in_words(others)
            ),
            format!("Never reached: {}.", listed(&unreached)),
        )
    }

    /// What the picture leaves out.
    pub(crate) fn hidden(self) -> Option<String> {
        let path_response = self.path_response;
        let counts = [(path_response.hidden_vertices, "vertex"), (path_response.hidden_contacts, "contact")];
        let parts: Vec<_> =
            counts.iter().filter(|(count, _)| *count > 0).map(|&(count, noun)| counted(count, noun)).collect();
        let is_cut = path_response.featured(self.model).is_some_and(|way| {
            way.0
                .iter()
                .any(|hop| hop.to >= path_response.rows || path_response.columns.binary_search(&hop.snapshot).is_err())
        });
        let sentences = [
            (!parts.is_empty()).then(|| format!("Not drawn: {}.", listed(&parts))),
            (path_response.hidden_snapshots() > 0).then(|| {
                format!("Folded into the dotted lines: {}.", counted(path_response.hidden_snapshots(), self.unit))
            }),
            is_cut.then(|| "The route is too long to draw whole; the table has its steps.".to_owned()),
        ];
        sentences.into_iter().flatten().reduce(|all, next| format!("{all} {next}"))
    }
}
