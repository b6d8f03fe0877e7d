//! The flags that choose the solver, and how flags override a project's settings.

use std::num::NonZeroUsize;

use clap::Args;

use super::value_checks::at_least_one;
use crate::cli::stderr_messages::print_message;
use crate::community::SolverMethod;
use crate::error::Result;
use crate::tracking::{Query, SettingsOverrides, SolverKind, TrackSettings};

const PAPER_FINDS_NO_CONNECTORS: &str = "the paper's solver cannot find the best connectors, so best is used with a budget of 1. Give --solver best to choose a budget";

#[derive(Args)]
pub(crate) struct SolverFlags {
    /// How to search [default: best]
    #[arg(long, value_enum)]
    solver: Option<SolverKind>,
    /// For best: a multiple of the default effort; 0 skips the proof [default: 1]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    budget: Option<f64>,
    /// For paper: the depth of the Steiner trees, 1, 2 or 3 [default: 1]
    #[arg(long, value_name = "N")]
    depth: Option<u8>,
    /// For a batch, a study, several queries, or windows whose query does not adapt. Threads never change an answer [default: all cores]
    #[arg(long, value_name = "N", value_parser = at_least_one)]
    pub(crate) threads: Option<NonZeroUsize>,
}

impl SolverFlags {
    /// Overrides `base` with these flags and the command's `other` ones, and warns of a flag that then has no effect.
    pub(crate) fn apply_to(&self, base: TrackSettings, other: SettingsOverrides) -> Result<TrackSettings> {
        let Self { solver, budget, depth, .. } = *self;
        let settings = SettingsOverrides { solver, budget, depth, ..other }.apply_to(base)?;
        let has_lambda = other.lambda_in.max(other.lambda_out) > Some(0);
        if has_lambda && settings.question.is_circle() {
            print_message(
                "warning",
                "--lambda-in and --lambda-out have no effect on a circle, whose query does not adapt",
            );
        }
        let unused = match (settings.solver.0, solver) {
            _ if settings.question.is_circle() => (solver.is_some() || budget.is_some() || depth.is_some())
                .then_some("--solver, --budget and --depth have no effect on a circle"),
            (SolverMethod::Paper { .. }, _) if settings.question.is_connectors() => Some(PAPER_FINDS_NO_CONNECTORS),
            (SolverMethod::Best { .. }, _) => depth.map(|_| "--depth has no effect without --solver paper"),
            (SolverMethod::Paper { .. }, Some(_)) => budget.map(|_| "--budget has no effect with --solver paper"),
            (SolverMethod::Paper { .. }, None) => {
                budget.map(|_| "--budget has no effect on the project's solver, which is paper. Add --solver best")
            }
        };
        unused.inspect(|warning| print_message("warning", warning));
        Ok(settings)
    }
}

/// Warns if the lines of a file ask the paper's solver for connectors, unless the `shared` settings have had that warning.
pub(crate) fn warn_of_replaced_solver<'a>(shared: TrackSettings, lines: impl IntoIterator<Item = &'a Query>) {
    let is_replaced = |settings: TrackSettings| {
        settings.question.is_connectors() && matches!(settings.solver.0, SolverMethod::Paper { .. })
    };
    if !is_replaced(shared) && lines.into_iter().any(|query| is_replaced(query.settings)) {
        print_message("warning", PAPER_FINDS_NO_CONNECTORS);
    }
}
