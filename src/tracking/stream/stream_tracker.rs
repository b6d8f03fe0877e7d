//! The standing queries, and the last few snapshots that they are solved on.

use super::contact_counts::Slice;
use super::stream_binner::StreamBinner;
use crate::community::solve;
use crate::error::Result;
use crate::io::export::{ResultRows, TableRow, merged_row};
use crate::network::{LabelsAndGroups, Network, Snapshot, TimeAxis, VertexNames};
use crate::tracking::adaptive_query::AdaptiveQuery;
use crate::tracking::tracker::TrackSettings;
use std::collections::VecDeque;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::json;

/// A query as it was asked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Standing {
    /// What its answers are marked with, where there are several.
    pub(crate) id: Option<String>,
    pub(crate) query: Vec<String>,
    pub(crate) settings: TrackSettings,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct StreamTracker {
    pub(crate) cutter: StreamBinner,
    pub(crate) standing: Vec<Standing>,
    /// One for each of those.
    adapting: Vec<AdaptiveQuery<String>>,
    /// As many as the longest window has, each with its bin.
    recent: VecDeque<(i128, Slice)>,
    /// That of the next snapshot.
    pub(crate) position: usize,
}

impl StreamTracker {
    pub(crate) fn new(cutter: StreamBinner, standing: Vec<Standing>) -> Self {
        let adapting = standing.iter().map(|standing| AdaptiveQuery::new(standing.query.clone())).collect();
        Self { cutter, standing, adapting, recent: VecDeque::new(), position: 0 }
    }

    /// If another snapshot has closed, the answer of each query whose window is full, as `track` prints it.
    pub(crate) fn advance(&mut self, for_people: bool) -> Result<Option<Vec<TableRow>>> {
        let Some(closed) = self.cutter.closed() else { return Ok(None) };
        let lengths = || self.standing.iter().map(|standing| standing.settings.window.get());
        if Some(self.recent.len()) >= lengths().max() {
            self.recent.pop_front();
        }
        self.recent.push_back(closed);
        self.position += 1;
        let (held, end) = (self.recent.len(), self.position);
        if lengths().all(|length| length > held) {
            return Ok(Some(Vec::new()));
        }

        let network = self.network();
        let rows = ResultRows::new(&network, for_people);
        let answer = |(Standing { id, settings, .. }, adapting): (&Standing, &mut AdaptiveQuery<String>)| {
            let (length, query) = (settings.window.get(), network.resolve(&adapting.query)?);
            let answer = solve(&network.window(held - length..=held - 1)?, settings.alpha, &query, settings.solver)?;
            let [joined, left] = adapting
                .adapt(&answer, [settings.lambda_in, settings.lambda_out], |vertex| network.name(vertex).to_owned());
            let [_, times, community] = rows.answer(&answer);
            let (place, changes) =
                (json!({ "first": end - length, "last": end - 1 }), json!({ "joined": joined, "left": left }));
            Ok(merged_row([ResultRows::id(id.as_deref()), place, times, community, changes]))
        };
        let due = self
            .standing
            .par_iter()
            .zip(&mut self.adapting)
            .filter(|(standing, _)| standing.settings.window.get() <= held);
        due.map(answer).collect::<Result<_>>().map(Some)
    }

    /// Its ids are in the order of the names, as a whole file's are, so every tie falls the same way.
    fn network(&self) -> Network {
        let asked = self.adapting.iter().flat_map(|adapting| &adapting.query).map(String::as_str);
        let mut names: Vec<_> =
            self.recent.iter().flat_map(|(_, slice)| &slice.names).map(|name| &**name).chain(asked).collect();
        names.sort_unstable();
        names.dedup();
        let vertices = VertexNames::new(names.into_iter().map(Box::from).collect());
        let (cutting, clock) = (self.cutter.cutting, self.cutter.clock);
        let snapshot = |(_, slice): &(_, Slice)| {
            let ids: Vec<_> = slice.names.iter().filter_map(|name| vertices.find(name)).collect();
            let pairs: Vec<_> =
                slice.pairs.iter().map(|&[from, to, _]| (ids[from as usize], ids[to as usize])).collect();
            Snapshot::new(&pairs, cutting.directed)
        };
        let snapshots = self.recent.iter().map(snapshot).collect();
        let axis = TimeAxis { width: cutting.width, clock, bins: self.recent.iter().map(|&(bin, _)| bin).collect() };
        Network { vertices, annotations: LabelsAndGroups::default(), snapshots, axis }
    }
}
