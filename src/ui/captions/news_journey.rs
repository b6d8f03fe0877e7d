//! Turns the solver's paths into the steps of an animation: in each, the news waits for a snapshot or makes one hop.

use std::collections::{BTreeMap, BTreeSet};

use super::path_captions::PathCaptions;
use crate::shared_sort::CollectByInserting;
use crate::text::{capitalised, counted, listed};
use crate::worker::{IndexedHop, IndexedPath};

/// The two ends of a hop or a wait. Each is a vertex and a snapshot.
pub(crate) type CopyArc = [(usize, usize); 2];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct NewsJourney {
    /// The vertex that has the news first, and the snapshot in which it sets out.
    pub(crate) start: (usize, usize),
    /// The first step has no arcs, so it gives nothing away.
    pub(crate) steps: Vec<JourneyStep>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct JourneyStep {
    pub(crate) snapshot: usize,
    pub(crate) arcs: Vec<CopyArc>,
    pub(crate) sentence: String,
}

impl NewsJourney {
    /// Follows the featured path, or with no target, the spread to everyone.
    pub(crate) fn new(captions: PathCaptions) -> Option<Self> {
        let response = captions.path_response;
        let start = (response.from, response.path_request.span[0]);
        let opening = format!("{} has the news.", captions.name(response.from));
        let mut journey =
            Self { start, steps: vec![JourneyStep { snapshot: start.1, arcs: Vec::new(), sentence: opening }] };
        match response.reach() {
            Some(reach) => journey.spread(captions, &reach.tree),
            None => journey.follow(captions, response.featured(captions.model)?),
        }
        Some(journey)
    }

    /// The arcs that have been taken by the end of this step.
    pub(crate) fn arcs_until(&self, step: usize) -> impl Iterator<Item = CopyArc> {
        self.steps.iter().take(step.saturating_add(1)).flat_map(|step| step.arcs.iter().copied())
    }

    fn push(&mut self, captions: PathCaptions, snapshot: usize, arcs: Vec<CopyArc>, event: &str) {
        let sentence = format!("{}: {event}", capitalised(captions.when(snapshot)));
        self.steps.push(JourneyStep { snapshot, arcs, sentence });
    }

    fn follow(&mut self, captions: PathCaptions, way: &IndexedPath) {
        self.start.1 = way.departure();
        let mut now = way.departure();
        for hop in &way.0 {
            // A long wait passes only the snapshots that are drawn.
            for &snapshot in &captions.path_response.columns {
                if (now + 1..=hop.snapshot).contains(&snapshot) {
                    let event = format!("the news has waited with {}.", captions.name(hop.from));
                    self.push(captions, snapshot, vec![[(hop.from, now), (hop.from, snapshot)]], &event);
                    now = snapshot;
                }
            }
            now = hop.snapshot;
            let event = format!("{} tells {}.", captions.name(hop.from), captions.name(hop.to));
            self.push(captions, now, vec![hop_arc(hop)], &event);
        }
        let (hops, waited) = (counted(way.hops(), "hop"), counted(way.wait(), captions.unit));
        let sentence = format!("{} has {hops}, and takes {waited}.", captions.vertex_sequence(way));
        self.steps.push(JourneyStep { snapshot: now, arcs: Vec::new(), sentence });
    }

    fn spread(&mut self, captions: PathCaptions, tree: &[IndexedHop]) {
        let (response, rules) = (captions.path_response, captions.model.rules());
        let [first, last] = response.path_request.span;
        let names =
            |vertices: &[usize]| listed(&vertices.iter().map(|&vertex| captions.name(vertex)).collect::<Vec<_>>());
        // When each vertex that can still pass the news on last heard it. The source can set out at any time.
        let mut holders = BTreeMap::from([(response.from, first)]);
        for now in first..=last {
            if now > first {
                let is_stale =
                    |&vertex: &usize| vertex != response.from && rules.is_too_long((now - holders[&vertex]) as u32);
                let stale: Vec<_> = holders.keys().copied().filter(is_stale).collect();
                holders.retain(|vertex, _| !stale.contains(vertex));
                let event = match stale.is_empty() {
                    true => "whoever has the news keeps it.".to_owned(),
                    false => format!("the news is now too old for {} to pass on.", names(&stale)),
                };
                self.push(
                    captions,
                    now,
                    holders.keys().map(|&vertex| [(vertex, now - 1), (vertex, now)]).collect(),
                    &event,
                );
            }
            let mut waiting: Vec<_> = tree.iter().filter(|hop| hop.snapshot == now).collect();
            while waiting.iter().any(|hop| holders.contains_key(&hop.from)) {
                let ready: Vec<_> = waiting.extract_if(.., |hop| holders.contains_key(&hop.from)).collect();
                let told = |hop: &&IndexedHop| {
                    let again = if holders.contains_key(&hop.to) { " again" } else { "" };
                    format!("{} tells {}{again}", captions.name(hop.from), captions.name(hop.to))
                };
                let event = ready.iter().map(told).collect::<Vec<_>>().join(", and ") + ".";
                self.push(captions, now, ready.iter().copied().map(hop_arc).collect(), &event);
                holders.extend(ready.iter().map(|hop| (hop.to, now)));
            }
        }
        let reached: BTreeSet<_> = tree.iter().map(|hop| hop.to).chain([response.from]).collect_by_inserting();
        let missed: Vec<_> = (0..response.rows).filter(|vertex| !reached.contains(vertex)).collect();
        let sentence = match missed.is_empty() {
            true => "In the end everyone has heard it.".to_owned(),
            false => format!("In the end it has not reached {}.", names(&missed)),
        };
        self.steps.push(JourneyStep { snapshot: last, arcs: Vec::new(), sentence });
    }
}

fn hop_arc(hop: &IndexedHop) -> CopyArc {
    [(hop.from, hop.snapshot), (hop.to, hop.snapshot)]
}
