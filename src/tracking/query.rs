//! A query and its settings. Files, streams, Spark and the page all use this one type.

use std::num::NonZeroUsize;

use serde::{Deserialize, Serialize};

use crate::community::{CommunitySearch, Question, Solver};
use crate::error::Result;
use crate::network::{VertexId, Window};
use crate::paths::{Alpha, PathModel, PathRules};

/// The vertices whose community is wanted, by name, and how to find it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Query {
    /// Where there are several queries, each one's answers are marked with this.
    pub(crate) id: Option<String>,
    /// The vertices keep the order that the user gave, which is the order that the page draws them in.
    pub(crate) vertices: Vec<String>,
    pub(crate) settings: TrackSettings,
}

impl Query {
    pub(crate) fn new(vertices: &[impl AsRef<str>], settings: TrackSettings) -> Self {
        Self { id: None, vertices: vertices.iter().map(|name| name.as_ref().to_owned()).collect(), settings }
    }
}

/// How a [`Tracker`](crate::Tracker) slides, solves and adapts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TrackSettings {
    /// The number of snapshots in a window.
    pub window: NonZeroUsize,
    /// The cost of a hop.
    pub alpha: Alpha,
    /// How each window is solved.
    pub solver: Solver,
    /// A connector in this many answers in a row joins the query. `None` turns the rule off.
    pub lambda_in: Option<NonZeroUsize>,
    /// An outlier in this many answers in a row leaves the query. `None` turns the rule off.
    pub lambda_out: Option<NonZeroUsize>,
    /// What is found in each window. The query of a circle never adapts.
    #[serde(default)]
    pub question: Question,
    /// Which contact of a path may follow which.
    #[serde(default, skip_serializing_if = "PathRules::are_default")]
    pub rules: PathRules,
}

impl TrackSettings {
    /// The paper's community with the default α and solver, and a query that does not adapt.
    pub fn new(window: NonZeroUsize) -> Self {
        Self {
            window,
            alpha: Alpha::default(),
            solver: Solver::default(),
            lambda_in: None,
            lambda_out: None,
            question: Question::default(),
            rules: PathRules::default(),
        }
    }

    /// These settings for another question. A circle drops the λ values, which it would ignore.
    pub(crate) fn asking(self, question: Question) -> Self {
        Self { question, ..if question.is_circle() { self.without_adapting() } else { self } }
    }

    /// The rules and costs of the paths that these settings ask for.
    pub fn path_model(&self) -> PathModel {
        PathModel::new(self.alpha).with_rules(self.rules)
    }

    pub(crate) fn search(&self, window: Window, query: &[VertexId]) -> Result<CommunitySearch> {
        CommunitySearch::asking(window, self.path_model(), query, self.question, self.solver)
    }

    pub(crate) fn adapts(&self) -> bool {
        self.lambda_in.or(self.lambda_out).is_some() && !self.question.is_circle()
    }

    pub(crate) fn without_adapting(self) -> Self {
        Self { lambda_in: None, lambda_out: None, ..self }
    }
}
