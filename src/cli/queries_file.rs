//! The queries that `track --queries` and Spark are given, each with an id and any settings of its own.

use std::collections::BTreeSet;
use std::num::NonZeroUsize;
use std::path::Path;

use serde::Deserialize;

use super::flags::required;
use super::json_lines::read_json_lines;
use crate::error::{Error, Result};
use crate::paths::Alpha;
use crate::text::quoted;
use crate::tracking::{Query, SettingsOverrides, TrackSettings};

const EXAMPLE: &str = r#"Each line should be like {"id": "team", "query": ["a", "b"], "window": 3, "alpha": 0.5, "lambda_in": 2, "lambda_out": 0}"#;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct QueryLine {
    id: String,
    query: Vec<String>,
    window: Option<NonZeroUsize>,
    alpha: Option<Alpha>,
    lambda_in: Option<usize>,
    lambda_out: Option<usize>,
}

impl QueryLine {
    pub(crate) fn into_query(self, shared: TrackSettings) -> Result<Query> {
        let Self { id, query, window, alpha, lambda_in, lambda_out } = self;
        if query.is_empty() {
            return Err(Error::data(format!("the query {} is empty. Name at least one vertex", quoted(&id))));
        }
        let overrides = SettingsOverrides { window, alpha, lambda_in, lambda_out, ..SettingsOverrides::default() };
        Ok(Query { id: Some(id), vertices: query, settings: overrides.apply_to(shared)? })
    }
}

/// A window has no default, so each line needs its own unless `shared_window` was given.
pub(crate) fn read_queries(
    path: &Path,
    shared: TrackSettings,
    shared_window: Option<NonZeroUsize>,
) -> Result<Vec<Query>> {
    let mut ids = BTreeSet::new();
    let lines = read_json_lines(path, EXAMPLE, |line: QueryLine| {
        if !ids.insert(line.id.clone()) {
            return Err(Error::data(format!("the id {} is used twice. Give each query its own", quoted(&line.id))));
        }
        let (window, query) = (line.window.or(shared_window), line.into_query(shared)?);
        required(window, "--window N").map(|_| query)
    })?;
    Ok(lines.into_iter().map(|(_, query)| query).collect())
}
