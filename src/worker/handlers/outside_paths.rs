//! What the paths that leave an answer's members could still do for its query.

use serde::{Deserialize, Serialize};

use crate::community::{QueryReach, query_reach};
use crate::error::Result;
use crate::network::{Network, Window};
use crate::paths::PathModel;
use crate::tracking::{MemberRole, WindowResult};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct OutsidePaths {
    /// The separation through the whole window.
    pub(crate) floor: f64,
    /// The outliers that some path joins to another query vertex.
    pub(crate) linkable: Vec<String>,
    /// How many ordered pairs of the query have a path in the window, but none through the members.
    pub(crate) missing_paths: usize,
    /// The ends of one such path, an outlier's if there is one, and how many non-members it passes through.
    pub(crate) example: Option<([String; 2], usize)>,
}

impl OutsidePaths {
    pub(super) fn new(network: &Network, window: &Window, model: PathModel, result: &WindowResult) -> Result<Self> {
        let (query, members) = (result.query(network)?, result.vertices(network)?);
        let QueryReach { floor, mut missing_pairs } = query_reach(window, model, &query, &members);
        let mut linkable = result.named(MemberRole::Outlier);
        linkable.retain(|name| missing_pairs.iter().flatten().any(|&end| network.title(end) == *name));
        missing_pairs.sort_by_cached_key(|ends| !ends.iter().any(|&end| linkable.contains(&network.title(end))));
        let example = missing_pairs.first().and_then(|&[from, to]| {
            let steps = model.shortest_fastest_path(window, from, to)?.steps;
            let outsiders = steps.iter().filter(|step| !members.contains(&step.to)).count();
            Some(([from, to].map(|end| network.title(end).to_owned()), outsiders))
        });
        let linkable = linkable.into_iter().map(str::to_owned).collect();
        Ok(Self { floor, linkable, missing_paths: missing_pairs.len(), example })
    }
}
