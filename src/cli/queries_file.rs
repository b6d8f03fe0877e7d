//! The queries that `track --queries` and Spark are given, each with an id and any settings of its own.

use std::collections::BTreeSet;
use std::num::NonZeroUsize;
use std::path::Path;

use serde::Deserialize;

use super::flags::required;
use super::json_lines::read_json_lines;
use super::query_groups::{GroupNames, with_groups};
use crate::error::{Error, Result};
use crate::network::Network;
use crate::paths::{Alpha, MaxWait, SnapshotScale};
use crate::text::quoted;
use crate::tracking::{CircleSize, Query, SettingsOverrides, TrackSettings};

const EXAMPLE: &str = r#"Each line should be like {"id": "team", "query": ["a", "b"], "window": 3, "alpha": 0.5, "lambda_in": 2, "lambda_out": 0}"#;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct QueryLine {
    id: String,
    #[serde(default)]
    query: Vec<String>,
    query_group: Option<GroupNames>,
    community: Option<bool>,
    connectors: Option<usize>,
    circle: Option<CircleSize>,
    window: Option<NonZeroUsize>,
    alpha: Option<Alpha>,
    one_hop: Option<bool>,
    max_wait: Option<MaxWait>,
    lambda_in: Option<usize>,
    lambda_out: Option<usize>,
}

impl QueryLine {
    pub(crate) fn into_query(
        self,
        (shared, scale): (TrackSettings, SnapshotScale),
        network: Option<&Network>,
    ) -> Result<Query> {
        let Self {
            id,
            query,
            query_group,
            community,
            connectors,
            circle,
            window,
            alpha,
            one_hop,
            max_wait,
            lambda_in,
            lambda_out,
        } = self;
        let query = with_groups(query, &GroupNames::list(query_group), network)?;
        if query.is_empty() {
            return Err(Error::data(format!("the query {} is empty. Name at least one vertex", quoted(&id))));
        }
        let overrides = SettingsOverrides {
            window,
            alpha,
            one_hop,
            max_wait,
            scale: Some(scale),
            lambda_in,
            lambda_out,
            community,
            connectors,
            circle,
            ..SettingsOverrides::default()
        };
        let settings = overrides.apply_to(shared).map_err(|error| error.at(format!("the query {}", quoted(&id))))?;
        Ok(Query { id: Some(id), vertices: query, settings })
    }
}

/// A window has no default, so each line needs its own unless `shared_window` was given.
pub(crate) fn read_queries(
    path: &Path,
    (shared, scale): (TrackSettings, SnapshotScale),
    shared_window: Option<NonZeroUsize>,
    network: Option<&Network>,
) -> Result<Vec<Query>> {
    let mut ids = BTreeSet::new();
    let lines = read_json_lines(path, EXAMPLE, |line: QueryLine| {
        if !ids.insert(line.id.clone()) {
            return Err(Error::data(format!("the id {} is used twice. Give each query its own", quoted(&line.id))));
        }
        let (window, query) = (line.window.or(shared_window), line.into_query((shared, scale), network)?);
        required(window, "--window N").map(|_| query)
    })?;
    Ok(lines.into_iter().map(|(_, query)| query).collect())
}
