//! The one rule for combining settings: a value that is given wins, and every other value stays as it was.

use std::num::NonZeroUsize;
use std::str::FromStr;

use serde::Deserialize;

use super::query::TrackSettings;
use crate::community::{Question, Solver, SolverMethod};
use crate::error::{Error, Result};
use crate::paths::{Alpha, MaxWait, PathRules, SnapshotScale};
use crate::text::quoted;

/// The settings that one source gives: flags, a line of a batch, a link or a Spark job.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SettingsOverrides {
    pub(crate) window: Option<NonZeroUsize>,
    pub(crate) alpha: Option<Alpha>,
    pub(crate) one_hop: Option<bool>,
    pub(crate) max_wait: Option<MaxWait>,
    /// A longest wait that is a duration is counted in these snapshots.
    #[serde(skip)]
    pub(crate) scale: Option<SnapshotScale>,
    pub(crate) solver: Option<SolverKind>,
    /// Only the best solver has a budget.
    pub(crate) budget: Option<f64>,
    /// Only the paper's solver has a depth.
    pub(crate) depth: Option<u8>,
    /// Zero turns the rule off.
    pub(crate) lambda_in: Option<usize>,
    /// Zero turns the rule off.
    pub(crate) lambda_out: Option<usize>,
    /// At most one of these three may be given. Each replaces the question.
    pub(crate) community: Option<bool>,
    pub(crate) connectors: Option<usize>,
    pub(crate) circle: Option<CircleSize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(try_from = "String")]
pub(crate) enum SolverKind {
    /// The optimum, with a proof if the budget allows
    Best,
    /// The paper's heuristic: Steiner trees, then peeling
    Paper,
}

/// The question for a circle, read from a number or from `auto`.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "serde_json::Value")]
pub(crate) struct CircleSize(Question);

impl SettingsOverrides {
    /// Fails if a budget or a depth is out of range, even one that the chosen solver does not use.
    pub(crate) fn apply_to(self, base: TrackSettings) -> Result<TrackSettings> {
        let (kind, best, paper) = match base.solver.0 {
            SolverMethod::Best { .. } => (SolverKind::Best, base.solver, base.solver.other_solver()),
            SolverMethod::Paper { .. } => (SolverKind::Paper, base.solver.other_solver(), base.solver),
        };
        let (best, paper) = (self.budget.map_or(Ok(best), Solver::best)?, self.depth.map_or(Ok(paper), Solver::paper)?);
        Ok(TrackSettings {
            window: self.window.unwrap_or(base.window),
            alpha: self.alpha.unwrap_or(base.alpha),
            solver: if self.solver.unwrap_or(kind) == SolverKind::Best { best } else { paper },
            lambda_in: self.lambda_in.map_or(base.lambda_in, NonZeroUsize::new),
            lambda_out: self.lambda_out.map_or(base.lambda_out, NonZeroUsize::new),
            question: self.question()?.unwrap_or(base.question),
            rules: PathRules {
                one_hop: self.one_hop.unwrap_or(base.rules.one_hop),
                max_wait: self.max_wait.map_or(Ok(base.rules.max_wait), |limit| limit.in_snapshots(self.scale))?,
            },
        })
    }

    fn question(self) -> Result<Option<Question>> {
        let community = self.community.filter(|&is_asked| is_asked).map(|_| Question::Community);
        let given = [community, self.connectors.map(Question::Connectors), self.circle.map(|size| size.0)];
        match given.into_iter().flatten().collect::<Vec<_>>()[..] {
            [] => Ok(None),
            [question] => question.checked().map(Some),
            _ => Err(Error::usage("community, connectors and circle are different questions. Give one of them")),
        }
    }
}

impl TryFrom<String> for SolverKind {
    type Error = Error;

    fn try_from(name: String) -> Result<Self> {
        match name.as_str() {
            "best" => Ok(Self::Best),
            "paper" => Ok(Self::Paper),
            other => Err(Error::usage(format!("there is no solver {}. Choose best or paper", quoted(other)))),
        }
    }
}

impl FromStr for CircleSize {
    type Err = Error;

    fn from_str(size: &str) -> Result<Self> {
        Question::parse_circle(size).map(Self)
    }
}

impl TryFrom<serde_json::Value> for CircleSize {
    type Error = Error;

    fn try_from(size: serde_json::Value) -> Result<Self> {
        size.as_str().map_or_else(|| size.to_string().parse(), str::parse)
    }
}
