//! A sentence for each step of Dijkstra's search.

use super::numbers::number_in_words;
use super::path_captions::PathCaptions;
use crate::paths::{FrontierEntry, replay_dijkstra};
use crate::text::{counted, listed};

impl PathCaptions<'_> {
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
        let lowered = step.offers.iter().filter_map(|offer| {
            let known = self.lowered_from(index, offer)?;
            Some(format!(" That lowers {} from {known} to {}.", self.copy(offer.copy), offer.cost))
        });
        let lowered: String = lowered.take(2).collect();
        format!("{opening}{}{lowered}{ending}", onward.unwrap_or(" It leads nowhere new.".to_owned()))
    }

    /// The cost that a copy had on the frontier, if the step with this index has lowered it.
    pub(crate) fn lowered_from(self, index: usize, offer: &FrontierEntry) -> Option<f64> {
        let earlier = self.path_response.search[..index].iter().flat_map(|step| &step.offers);
        let known = earlier.rev().find(|known| known.copy == offer.copy)?.cost;
        (known > offer.cost && self.path_response.search[index].offers.contains(offer)).then_some(known)
    }
}
