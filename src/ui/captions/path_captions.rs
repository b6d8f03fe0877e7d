//! The sentences that describe paths, reachability and the steps of Dijkstra's search.

use super::community_captions::cost_sum;
use super::numbers::number_in_words;
use crate::network::TimeAxis;
use crate::paths::{ComparisonPath, FrontierEntry, PathCriterion, PathModel, PathRules, replay_dijkstra};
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

/// The name of a comparison path, and what it is best at.
pub(crate) fn alternative_name(alternative: ComparisonPath) -> (&'static str, &'static str) {
    match alternative {
        ComparisonPath::Classic(PathCriterion::EarliestArrival) => ("Earliest arrival", "gets there first"),
        ComparisonPath::Classic(PathCriterion::LatestDeparture) => ("Latest departure", "sets out last"),
        ComparisonPath::Classic(PathCriterion::Fastest) => ("Fastest", "waits least"),
        ComparisonPath::Classic(PathCriterion::Shortest) => ("Shortest", "has the fewest hops"),
        ComparisonPath::Back => ("The way back", "is the cheapest in the other direction"),
    }
}

impl PathCaptions<'_> {
    pub(crate) fn name(self, vertex: usize) -> String {
        in_sentence(&self.path_response.names[vertex], 40)
    }

    /// `day 3`, `1990–1999`, `1 Oct 2009 08:00`
    pub(crate) fn when(self, snapshot: usize) -> String {
        let label = self.axis.label(snapshot);
        match self.unit {
            _ if self.axis.counts_calendar_years() => self.axis.range_label(snapshot, snapshot),
            _ if self.axis.is_dated() || label.parse::<f64>().is_err() => label,
            "snapshot" => format!("time {label}"),
            unit => format!("{unit} {label}"),
        }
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
        match (&self.path_response.outcome, self.path_response.winner(self.model)) {
            (PathOutcome::Reach(reach), _) => self.reach(reach),
            (PathOutcome::Blocked { obstacle, .. }, _) => {
                (format!("No path leads from {from} to {to}."), self.obstacle(obstacle, &from, &to))
            }
            (_, Some((_, way))) => {
                let in_words =
                    |count, noun| format!("{} {noun}{}", number_in_words(count), if count == 1 { "" } else { "s" });
                let waiting =
                    if way.wait() == 0 { "no".to_owned() } else { format!("{} of", in_words(way.wait(), self.unit)) };
                let cost = way.distance(self.model).cost();
                (
                    format!("From {from} to {to} costs {cost}: {}, {waiting} waiting.", in_words(way.hops(), "hop")),
                    self.sum(way) + &self.return_note(way).unwrap_or_default(),
                )
            }
            (_, None) => Default::default(),
        }
    }

    /// Says why a path visits a vertex twice, which only a limit on waiting makes it do.
    fn return_note(self, way: &IndexedPath) -> Option<String> {
        let mut seen = std::collections::BTreeSet::new();
        let name = self.name(way.vertices().find(|&vertex| !seen.insert(vertex))?);
        Some(format!(" It returns to {name}, because each arrival starts the limit on waiting again."))
    }

    pub(crate) fn sum(self, way: &IndexedPath) -> String {
        format!("{} = {}.", cost_sum(self.model, way.hops(), way.wait(), self.unit), way.distance(self.model).cost())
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

    pub(crate) fn search_step(self, index: usize) -> String {
        let (path_response, from) = (self.path_response, self.name(self.path_response.from));
        let step = &path_response.search[index];
        let Some(settled) = step.settled else {
            return match step.offers.len() {
                0 => format!("{from} has no contact, so the search has nowhere to start."),
                1 => format!(
                    "The search leaves the dummy source. The one copy of {from} that has a contact is the frontier, at cost 0."
                ),
                count => format!(
                    "The search leaves the dummy source. Setting out is free at any time, so the {} copies of {from} that have a contact form the frontier, at cost 0.",
                    number_in_words(count)
                ),
            };
        };
        let opening = format!(
            "{} is the cheapest on the frontier, so it is settled at {}.",
            self.copy(settled.copy),
            settled.cost
        );
        if Some(settled.copy.0) == path_response.to {
            return format!("{opening} From there the dummy sink is free, so the search is over: no path costs less.");
        }
        let (waits, hops): (Vec<&FrontierEntry>, Vec<_>) =
            step.offers.iter().partition(|offer| offer.copy.0 == settled.copy.0);
        let met = listed(&hops.iter().map(|offer| self.name(offer.copy.0)).collect::<Vec<_>>());
        let hop = hops.first().map(|offer| format!(" A hop reaches {met} at {}.", offer.cost));
        let wait = waits.first().map(|offer| format!(" Waiting reaches {} at {}.", self.copy(offer.copy), offer.cost));
        let onward = if self.model.rules().are_default() {
            hop.into_iter().chain(wait).reduce(|hop, wait| hop + &wait)
        } else {
            let reached: Vec<_> =
                hops.iter().map(|offer| format!("{} at {}", self.copy(offer.copy), offer.cost)).collect();
            (!reached.is_empty()).then(|| format!(" The hops that the rules allow next reach {}.", listed(&reached)))
        };
        let ending = match path_response.to {
            _ if index + 1 < path_response.search.len() => String::new(),
            _ if path_response.hidden_contacts > 0 => {
                " The frontier is empty: that was all of the part that is drawn.".to_owned()
            }
            Some(to) => format!(" The frontier is empty, and {} was never reached.", self.name(to)),
            None => {
                format!(
                    " The frontier is empty, with {} settled.",
                    counted(replay_dijkstra(&path_response.search).0.len(), "copy")
                )
            }
        };
        format!("{opening}{}{ending}", onward.unwrap_or(" It leads nowhere new.".to_owned()))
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
