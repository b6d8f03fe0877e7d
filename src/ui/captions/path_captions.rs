//! Paths put into words.

use super::community_captions::{cost_sum, number};
use crate::network::TimeAxis;
use crate::paths::{Alpha, Alternative, Classic, Offer, replay};
use crate::text::{counted, grouped, in_sentence, listed};
use crate::worker::{Finding, Obstacle, Reach, Survey, Way};

const MOST_STOPS_NAMED: usize = 9;

/// Speaks of one survey, in its data's own times.
#[derive(Clone, Copy)]
pub(crate) struct Narrator<'a> {
    pub(crate) survey: &'a Survey,
    pub(crate) axis: &'a TimeAxis,
    /// What one snapshot is called.
    pub(crate) unit: &'a str,
    pub(crate) alpha: Alpha,
}

/// Exactly: as a decimal if three places are enough, and else like `2/3`.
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

/// Its name, and what it is best at.
pub(crate) fn alternative_name(alternative: Alternative) -> (&'static str, &'static str) {
    match alternative {
        Alternative::Classic(Classic::EarliestArrival) => ("Earliest arrival", "gets there first"),
        Alternative::Classic(Classic::LatestDeparture) => ("Latest departure", "sets out last"),
        Alternative::Classic(Classic::Fastest) => ("Fastest", "waits least"),
        Alternative::Classic(Classic::Shortest) => ("Shortest", "has the fewest hops"),
        Alternative::Back => ("The way back", "is the cheapest in the other direction"),
    }
}

impl Narrator<'_> {
    pub(crate) fn name(self, vertex: usize) -> String {
        in_sentence(&self.survey.names[vertex], 40)
    }

    /// `day 3`, `1 Oct 2009 08:00`
    pub(crate) fn when(self, snapshot: usize) -> String {
        let label = self.axis.label(snapshot);
        match self.unit {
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
    pub(crate) fn stops(self, way: &Way) -> String {
        let mut stops: Vec<_> = way.vertices().map(|vertex| in_sentence(&self.survey.names[vertex], 24)).collect();
        if stops.len() > MOST_STOPS_NAMED {
            stops.splice(4..stops.len() - 3, [format!("{} more", grouped(stops.len() - 7))]);
        }
        stops.join(" → ")
    }

    /// The answer, and a line to go under it.
    pub(crate) fn headline(self) -> (String, String) {
        let from = self.name(self.survey.from);
        let to = self.survey.to.map(|to| self.name(to)).unwrap_or_default();
        match (&self.survey.finding, self.survey.winner(self.alpha)) {
            (Finding::Reach(reach), _) => self.reach(reach),
            (Finding::Blocked { obstacle, .. }, _) => {
                (format!("No path leads from {from} to {to}."), self.obstacle(obstacle, &from, &to))
            }
            (_, Some((_, way))) => {
                let in_words = |count, noun| format!("{} {noun}{}", number(count), if count == 1 { "" } else { "s" });
                let waiting =
                    if way.wait() == 0 { "no".to_owned() } else { format!("{} of", in_words(way.wait(), self.unit)) };
                let cost = way.distance(self.alpha).cost();
                (
                    format!("From {from} to {to} costs {cost}: {}, {waiting} waiting.", in_words(way.hops(), "hop")),
                    self.sum(way),
                )
            }
            (_, None) => Default::default(),
        }
    }

    pub(crate) fn sum(self, way: &Way) -> String {
        format!("{} = {}.", cost_sum(self.alpha, way.hops(), way.wait(), self.unit), way.distance(self.alpha).cost())
    }

    /// What the winner in this place is best at, and for which α it wins.
    pub(crate) fn standing(self, place: usize) -> String {
        let winners = self.survey.winners();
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

    fn obstacle(self, obstacle: &Obstacle, from: &str, to: &str) -> String {
        match obstacle {
            Obstacle::Idle { is_source } => {
                format!("{} meets nobody in this window.", if *is_source { from } else { to })
            }
            Obstacle::Time(way) => {
                let turn = way.0.windows(2).find(|pair| pair[1].snapshot < pair[0].snapshot).map(|pair| {
                    let [middle, next] = [pair[1].from, pair[1].to].map(|vertex| self.name(vertex));
                    let [reached, met] = [pair[0].snapshot, pair[1].snapshot].map(|snapshot| self.when(snapshot));
                    format!(": it gets to {middle} ({reached}) after {middle} has met {next} ({met})")
                });
                format!("{} would work only if time ran backwards{}.", self.stops(way), turn.unwrap_or_default())
            }
            Obstacle::Direction(way) => {
                format!(
                    "Contacts link them, as in {}, but every such chain takes one against its direction.",
                    self.stops(way)
                )
            }
            Obstacle::Apart => "No chain of contacts links them in this window, in any order.".to_owned(),
        }
    }

    fn reach(self, reach: &Reach) -> (String, String) {
        let (from, others) = (self.name(self.survey.from), reach.count + reach.unreached_count);
        let Some(last) = reach.last_arrival.map(|snapshot| self.when(snapshot)) else {
            return (format!("{from} reaches nobody."), format!("No contact leads from {from} in this window."));
        };
        if reach.unreached_count == 0 {
            return (format!("{from} reaches everyone by {last}."), String::new());
        }
        let mut unreached: Vec<_> = reach.unreached.iter().map(|&vertex| self.name(vertex)).collect();
        if reach.unreached_count > 3 {
            unreached.splice(2.., [format!("{} others", grouped(reach.unreached_count - 2))]);
        }
        (
            format!("{from} reaches {} of the {} others by {last}.", number(reach.count), number(others)),
            format!("Never reached: {}.", listed(&unreached)),
        )
    }

    pub(crate) fn search_step(self, index: usize) -> String {
        let (survey, from) = (self.survey, self.name(self.survey.from));
        let step = &survey.search[index];
        let Some(settled) = step.settled else {
            return match step.offers.len() {
                0 => format!("{from} has no contact, so the search has nowhere to start."),
                1 => format!(
                    "The search leaves the dummy source. The one copy of {from} that has a contact is the frontier, at cost 0."
                ),
                count => format!(
                    "The search leaves the dummy source. Setting out is free at any time, so the {} copies of {from} that have a contact form the frontier, at cost 0.",
                    number(count)
                ),
            };
        };
        let opening = format!(
            "{} is the cheapest on the frontier, so it is settled at {}.",
            self.copy(settled.copy),
            settled.cost
        );
        if Some(settled.copy.0) == survey.to {
            return format!("{opening} From there the dummy sink is free, so the search is over: no path costs less.");
        }
        let (waits, hops): (Vec<&Offer>, Vec<_>) = step.offers.iter().partition(|offer| offer.copy.0 == settled.copy.0);
        let met = listed(&hops.iter().map(|offer| self.name(offer.copy.0)).collect::<Vec<_>>());
        let hop = hops.first().map(|offer| format!(" A hop reaches {met} at {}.", offer.cost));
        let wait = waits.first().map(|offer| format!(" Waiting reaches {} at {}.", self.copy(offer.copy), offer.cost));
        let onward = hop.into_iter().chain(wait).reduce(|hop, wait| hop + &wait);
        let ending = match survey.to {
            _ if index + 1 < survey.search.len() => String::new(),
            _ if survey.hidden_contacts > 0 => {
                " The frontier is empty: that was all of the part that is drawn.".to_owned()
            }
            Some(to) => format!(" The frontier is empty, and {} was never reached.", self.name(to)),
            None => {
                format!(" The frontier is empty, with {} settled.", counted(replay(&survey.search).0.len(), "copy"))
            }
        };
        format!("{opening}{}{ending}", onward.unwrap_or(" It leads nowhere new.".to_owned()))
    }

    /// What the picture leaves out.
    pub(crate) fn hidden(self) -> Option<String> {
        let survey = self.survey;
        let counts = [(survey.hidden_vertices, "vertex"), (survey.hidden_contacts, "contact")];
        let parts: Vec<_> =
            counts.iter().filter(|(count, _)| *count > 0).map(|&(count, noun)| counted(count, noun)).collect();
        let is_cut = survey.featured(self.alpha).is_some_and(|way| {
            way.0.iter().any(|hop| hop.to >= survey.rows || survey.columns.binary_search(&hop.snapshot).is_err())
        });
        let sentences = [
            (!parts.is_empty()).then(|| format!("Not drawn: {}.", listed(&parts))),
            (survey.folded() > 0)
                .then(|| format!("Folded into the dotted lines: {}.", counted(survey.folded(), self.unit))),
            is_cut.then(|| "The route is too long to draw whole; the table has its steps.".to_owned()),
        ];
        sentences.into_iter().flatten().reduce(|all, next| format!("{all} {next}"))
    }
}
