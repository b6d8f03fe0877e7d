//! The file of standing queries behind `track --queries`.

use std::collections::BTreeSet;
use std::num::NonZeroUsize;
use std::path::Path;

use serde::Deserialize;

use super::batch::read_lines;
use super::commands::required;
use crate::error::{Error, Result};
use crate::paths::Alpha;
use crate::text::quoted;
use crate::tracking::{Standing, TrackSettings};

const EXAMPLE: &str = r#"Each line should be like {"id": "team", "query": ["a", "b"], "window": 3, "alpha": 0.5, "lambda_in": 2, "lambda_out": 0}"#;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Asked {
    id: String,
    query: Vec<String>,
    window: Option<NonZeroUsize>,
    alpha: Option<Alpha>,
    lambda_in: Option<usize>,
    lambda_out: Option<usize>,
}

impl Asked {
    /// What it leaves out comes from `window`, and the rest from `shared`.
    pub(super) fn standing(self, window: Option<NonZeroUsize>, shared: TrackSettings) -> Result<Standing> {
        if self.query.is_empty() {
            return Err(Error::data(format!("the query {} is empty. Name at least one vertex", quoted(&self.id))));
        }
        let settings = TrackSettings {
            window: required(self.window.or(window), "--window N")?,
            alpha: self.alpha.unwrap_or(shared.alpha),
            lambda_in: self.lambda_in.map_or(shared.lambda_in, NonZeroUsize::new),
            lambda_out: self.lambda_out.map_or(shared.lambda_out, NonZeroUsize::new),
            ..shared
        };
        Ok(Standing { id: Some(self.id), query: self.query, settings })
    }
}

pub(super) fn read_standing(path: &Path, window: Option<NonZeroUsize>, shared: TrackSettings) -> Result<Vec<Standing>> {
    let mut ids = BTreeSet::new();
    let lines = read_lines(path, EXAMPLE, |asked: Asked| {
        if !ids.insert(asked.id.clone()) {
            return Err(Error::data(format!("the id {} is used twice. Give each query its own", quoted(&asked.id))));
        }
        asked.standing(window, shared)
    })?;
    Ok(lines.into_iter().map(|(_, standing)| standing).collect())
}
